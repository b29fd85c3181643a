// A signal named on the command line. Its errors and warnings name the file, and speak of flags rather than options.
import { basename } from 'node:path';
import { SECONDS, type TimeUnit } from '../../common/time-units.js';
import type { ReadOptions, SignalInfo } from '../../io/index.js';
import {
  type AnySamples,
  asSamples,
  type Chunks,
  checkReadOptions,
  collect,
  doublesOf,
  type Frame,
  type FrameStream,
  forEveryChannel,
  formatError,
  isRecording,
} from '../../io/internal.js';
import { quantity, timeSymbol } from '../../plot/internal.js';
import type { Context } from '../command.js';
import { inputName } from '../input.js';
import { formatCount, formatNumber } from '../output/text.js';
import { openSignalFile } from '../signal-file.js';
import type { InputFlags, Span } from '../signal-flags.js';
import { asUsage, flagFor, UsageError } from '../usage.js';

const LONG_UNITS = ['year', 'day', 'hour', 'minute'] as const;

/** A signal that is being read. It can be iterated once. */
export class SignalInput implements AsyncIterable<AnySamples> {
  readonly #path: string;
  readonly #stream: FrameStream;
  readonly #chunks: AsyncIterator<AnySamples>;
  readonly #context: Context;
  readonly #isRow: boolean;
  readonly #ahead: AnySamples[] = [];
  #length = 0;
  #hasEnded = false;

  private constructor(path: string, stream: FrameStream, context: Context, isRow: boolean) {
    this.#isRow = isRow;
    this.#path = path;
    this.#stream = stream;
    this.#chunks = asSamples(stream);
    this.#context = context;
  }

  /** Opens the signal at `path`, or in `source` if its bytes are already at hand, for the time that `work` takes. */
  static async using<T>(
    path: string,
    flags: InputFlags & { everyChannel?: boolean },
    context: Context,
    work: (input: SignalInput) => Promise<T>,
    source?: Chunks,
  ): Promise<T> {
    const options = asUsage((): ReadOptions => checkReadOptions(readOptionsOf(flags)));
    const request = flags.everyChannel ? forEveryChannel(options) : options;
    const stream = await openSignalFile(path, request, context, source).catch((error: Error): never =>
      blame(path, error),
    );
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

  /** What each chunk holds for one instant. */
  get frame(): Frame {
    return this.#stream.frame;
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
    const part = name ?? (isRecording(format) && columns > 1 ? `channel ${column}` : undefined);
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
    const noun = isRecording(format) ? 'channel' : this.#isRow ? 'row' : 'column';
    const signals = this.frame.width / this.parts;
    const which = name ? ` (${name})` : columns > 1 ? ` of ${columns}` : '';
    const place = signals > 1 ? formatCount(signals, noun) : `${noun} ${column}${which}`;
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
      this.#length += doublesOf(value).length / this.frame.width;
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
  const { column = flags.channel, row, rate, complex = 'auto', allowTruncated, raw, channels } = flags;
  if (channels !== undefined && raw === undefined)
    throw new UsageError('--channels needs --raw; --channel chooses one');
  const { timeColumn, uneven, delimiter, decimal, dateOrder, encoding, skipLines } = flags;
  const ofText = { timeColumn, uneven, delimiter, decimal, dateOrder, encoding, skipLines };
  return { column, row, sampleRate: rate, complex, allowTruncated, raw, channels, ...ofText };
}

function blame(path: string, error: NodeJS.ErrnoException): never {
  if (error.code?.startsWith('ERR_ARGAND_')) error.message = `${inputName(path)}: ${withFlags(error.message)}`;
  throw error;
}

function withFlags(message: string): string {
  return message.replace(/\bthe (\w+) option\b/g, (_: string, option: string): string => flagFor(option));
}
