// A signal named on the command line. Its errors and warnings name the file, and speak of flags rather than options.
import { basename } from 'node:path';
import { SECONDS, type TimeUnit } from '../../common/time-units.js';
import { openSignal, type ReadOptions, type SignalInfo, type SignalSource, type SignalStream } from '../../io/index.js';
import { type AnySamples, checkReadOptions, collect, formatError } from '../../io/internal.js';
import { quantity, timeSymbol } from '../../plot/internal.js';
import type { Context } from '../command.js';
import { inputName, readInput } from '../input.js';
import { formatCount, formatNumber } from '../output/text.js';
import type { InputFlags, Span } from '../signal-flags.js';
import { asUsage, flagFor, UsageError } from '../usage.js';

const LONG_UNITS = ['year', 'day', 'hour', 'minute'] as const;

/** A signal that is being read. It can be iterated once. */
export class SignalInput implements AsyncIterable<AnySamples> {
  readonly #path: string;
  readonly #stream: SignalStream<'auto'>;
  readonly #chunks: AsyncIterator<AnySamples>;
  readonly #context: Context;
  readonly #isRow: boolean;
  readonly #ahead: AnySamples[] = [];
  #length = 0;
  #hasEnded = false;

  private constructor(path: string, stream: SignalStream<'auto'>, context: Context, isRow: boolean) {
    this.#isRow = isRow;
    this.#path = path;
    this.#stream = stream;
    this.#chunks = stream[Symbol.asyncIterator]();
    this.#context = context;
  }

  /** Opens the signal at `path`, or in `source` if its bytes are already at hand, for the time that `work` takes. */
  static async using<T>(
    path: string,
    flags: InputFlags,
    context: Context,
    work: (input: SignalInput) => Promise<T>,
    source: SignalSource = readInput(path, context),
  ): Promise<T> {
    const options = asUsage((): ReadOptions => checkReadOptions(readOptionsOf(flags))) as { complex: 'auto' };
    const stream = await openSignal(source, options).catch((error: Error): never => blame(path, error));
    try {
      return await work(new SignalInput(path, stream, context, flags.row !== undefined));
    } finally {
      await stream.close();
    }
  }

  /** It is final once all samples have been read. */
  get info(): SignalInfo {
    return this.#stream.info;
  }

  /** The sample rate, or 1 if none is known. */
  get rate(): number {
    return this.info.sampleRate ?? 1;
  }

  /** How many doubles a sample takes. */
  get parts(): 1 | 2 {
    return this.info.complex ? 2 : 1;
  }

  /** How many samples have been read. */
  get length(): number {
    return this.#length;
  }

  /** For JSON: what was read, and the doubts about it. */
  get provenance(): { column: number; name: string | null; warnings: string[] } {
    const { column, name = null, warnings } = this.info;
    return { column, name, warnings: warnings.map(withFlags) };
  }

  /** A title for pictures. */
  get title(): string {
    const { name, columns, column, format } = this.info;
    const part = name ?? (format === 'wav' && columns > 1 ? `channel ${column}` : undefined);
    return [basename(inputName(this.#path)), part ?? []].flat().join(', ');
  }

  /** The signal's length, or `limit` if it is longer. It reads ahead as far as it must. */
  async lengthUpTo(limit: number): Promise<number> {
    while (this.#length < limit && !this.#hasEnded) await this.#readAhead();
    return Math.min(this.#length, limit);
  }

  /** All the samples. */
  all(): Promise<AnySamples> {
    return collect(this, this.info.complex);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<AnySamples> {
    for (;;) {
      yield* this.#ahead.splice(0);
      if (this.#hasEnded) return;
      await this.#readAhead();
    }
  }

  /** A length in samples or seconds, as a number of samples. */
  samplesIn({ amount, unit }: Span, flag: string): number {
    if (unit === 'samples') return amount;
    if (this.info.timeUnit === 'second') return Math.round(amount * this.rate);
    throw new UsageError(
      `${flag} is in seconds, but the signal has no rate in hertz: give --rate, or a count of samples`,
    );
  }

  /** For a summary: what was read, and at what rate. */
  describe(label: string = 'Signal'): [string, string][] {
    const { format, column, columns, name, complex, sampleRate, timeUnit } = this.info;
    const noun = format === 'wav' ? 'channel' : this.#isRow ? 'row' : 'column';
    const place = `${noun} ${column}${name ? ` (${name})` : columns > 1 ? ` of ${columns}` : ''}`;
    const count = formatCount(this.#length, complex ? 'complex sample' : 'sample');
    let timing = `${count}; no rate is given, so it is 1 (see --rate)`;
    if (sampleRate !== undefined) {
      const rate =
        timeUnit === 'second' ? quantity(sampleRate, 'Hz', 7) : `${formatNumber(sampleRate)} per ${timeUnit}`;
      timing = `${count} at ${rate}, ${formatDuration(this.#length / sampleRate, timeUnit)}`;
    }
    return [
      [label, `${inputName(this.#path)}, ${place}`],
      ['Length', timing],
    ];
  }

  async #readAhead(): Promise<void> {
    const { done, value } = await this.#chunks.next().catch((error: Error): never => blame(this.#path, error));
    if (!done) {
      this.#length += value.length;
      this.#ahead.push(value);
      return;
    }
    this.#hasEnded = true;
    if (this.#length === 0) blame(this.#path, formatError('the file holds no samples'));
    for (const warning of this.provenance.warnings) this.#context.warn(`${inputName(this.#path)}: ${warning}`);
  }
}

/** A length of time in the unit that a person would choose: `2.27 ms`, `11.1 years`. */
export function formatDuration(duration: number, unit: TimeUnit): string {
  if (unit !== 'second') return `${formatNumber(duration, 5)} ${duration === 1 ? unit : timeSymbol(unit)}`;
  const long = LONG_UNITS.find((name: (typeof LONG_UNITS)[number]): boolean => Math.abs(duration) >= 2 * SECONDS[name]);
  return long ? formatDuration(duration / SECONDS[long], long) : quantity(duration, 's', 5).replace('−', '-');
}

function readOptionsOf(flags: InputFlags): ReadOptions {
  const { column = flags.channel, row, rate, complex = 'auto', allowTruncated } = flags;
  const { timeColumn, delimiter, decimal, dateOrder, encoding, skipLines } = flags;
  const ofText = { timeColumn, delimiter, decimal, dateOrder, encoding, skipLines };
  return { column, row, sampleRate: rate, complex, allowTruncated, ...ofText };
}

function blame(path: string, error: NodeJS.ErrnoException): never {
  if (error.code?.startsWith('ERR_ARGAND_')) error.message = `${inputName(path)}: ${withFlags(error.message)}`;
  throw error;
}

function withFlags(message: string): string {
  return message.replace(/\bthe (\w+) option\b/g, (_: string, option: string): string => flagFor(option));
}
