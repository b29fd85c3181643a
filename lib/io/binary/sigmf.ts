// SigMF: raw samples in NAME.sigmf-data, which JSON in NAME.sigmf-meta describes, or both in a tar archive.
import { requireWithinLimit } from '../../common/checks.js';
import { describe, rangeError } from '../../common/errors.js';
import { formatError } from '../errors.js';
import type { FormatReader, Frame, Recording, Request, SignalInfo } from '../format.js';
import { GrowingArray } from '../growing-array.js';
import { MAX_CHANNELS, MAX_SIGMF_BYTES } from '../limits.js';
import { parseCoding } from './coding.js';
import { PcmReader } from './pcm.js';
import { type Piece, TarSplitter } from './tar.js';

type Fields = Record<string, unknown> | null | undefined;

/** Gathers the bytes of a recording's metadata. */
export class SigmfMetadata {
  readonly #bytes = new GrowingArray<Uint8Array>(Uint8Array);

  append(bytes: Uint8Array): void {
    requireWithinLimit('the size of the SigMF metadata', this.#bytes.length + bytes.length, MAX_SIGMF_BYTES);
    this.#bytes.append(bytes);
  }

  /** Takes a piece of an archive, and gives the recording if the piece completes its metadata. */
  offer(piece: Piece): Recording | undefined {
    if (!holds(piece, 'meta')) return undefined;
    this.append(piece.bytes);
    return piece.isLast ? this.parse() : undefined;
  }

  parse(): Recording {
    const root = parseJson(this.#bytes.take());
    const global = root?.global as Fields;
    const captures: Fields[] = Array.isArray(root?.captures) ? root.captures : [];
    const field = (name: string, isValid: (value: unknown) => boolean): unknown => {
      const value = global?.[`core:${name}`] ?? undefined;
      if (isValid(value)) return value;
      throw formatError(`the SigMF metadata gives core:${name} as ${describe(value)}`);
    };
    const type = field('datatype', (name: unknown): boolean => typeof name === 'string' && !!parseCoding(name));
    const sampleRate = field('sample_rate', (rate: unknown = 1): boolean => Number.isFinite(rate) && Number(rate) > 0);
    const channels = field(
      'num_channels',
      (count: unknown = 1): boolean => Number.isInteger(count) && Number(count) > 0 && Number(count) <= MAX_CHANNELS,
    );
    const hasHeaders = captures.some((capture: Fields): unknown => capture?.['core:header_bytes']);
    if (hasHeaders || global?.['core:trailing_bytes'])
      throw formatError('the SigMF dataset is non-conforming: it has other bytes among its samples');
    const warnings =
      captures.length > 1
        ? [`${captures.length} captures are read as one, though tuning or time may jump between them`]
        : [];
    const stored = parseCoding(type as string) as Pick<Recording, 'coding' | 'isComplex'>;
    return { format: 'sigmf', ...stored, channels: Number(channels ?? 1), sampleRate: sampleRate as number, warnings };
  }
}

/** Reads the one recording in an archive. Samples that come before their metadata wait for it, unless it is known. */
export class SigmfArchiveReader implements FormatReader {
  readonly #request: Request;
  readonly #archive = new TarSplitter();
  readonly #metadata = new SigmfMetadata();
  readonly #waiting = new GrowingArray<Uint8Array>(Uint8Array);
  #body: PcmReader | undefined;
  #hasData = false;

  constructor(request: Request) {
    this.#request = request;
    this.#body = request.archived && new PcmReader(request.archived, request);
  }

  push(bytes: Uint8Array, samples: GrowingArray<Float64Array>): void {
    for (const piece of this.#archive.push(bytes)) {
      const recording = this.#body ? undefined : this.#metadata.offer(piece);
      if (recording) this.#body = new PcmReader(recording, this.#request);
      if (holds(piece, 'data')) {
        if (this.#hasData) throw formatError('the SigMF archive holds several recordings: unpack it, as with tar -xf');
        this.#hasData = piece.isLast;
        this.#waiting.append(piece.bytes);
      }
      this.#body?.push(this.#waiting.take(), samples);
      if (this.#waiting.length > MAX_SIGMF_BYTES) {
        const fault = `the SigMF archive has over ${MAX_SIGMF_BYTES} bytes of samples before their metadata`;
        throw rangeError('ERR_ARGAND_LIMIT', `${fault}: read it from a path that ends in .sigmf`);
      }
    }
  }

  finish(): void {
    this.#archive.finish();
    if (!this.#body || !this.#hasData) throw formatError('this is a tar archive with no SigMF recording: unpack it');
    this.#body.finish();
  }

  info(): SignalInfo | undefined {
    return this.#body?.info();
  }

  frame(): Frame | undefined {
    return this.#body?.frame();
  }
}

// The tar of macOS stores a file's attributes beside it, under its name with "._" in front.
function holds({ name }: Piece, part: 'meta' | 'data'): boolean {
  return name.endsWith(`.sigmf-${part}`) && !/(?:^|\/)\._/.test(name);
}

function parseJson(bytes: Uint8Array): Fields {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw formatError('the SigMF metadata is not valid JSON');
  }
}
