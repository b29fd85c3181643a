import { isAnyIterable, MAX_DOUBLES, typedArrayName } from '../common/arrays.js';
import { requireWithinLimit } from '../common/checks.js';
import { wrongType } from '../common/errors.js';
import { ComplexArray } from '../complex/index.js';
import { type Samples, SignalDecoder } from './decoder.js';
import { type FilePath, readChunks } from './files.js';
import type { SignalInfo } from './format.js';
import type { ReadOptions } from './options.js';
import { concatenate } from './pieces.js';

const BLOB_SLICE_BYTES = 2 ** 20;

/** A path or `file:` URL (in Node), a file's bytes, a `Blob` or `File`, or chunks of bytes: a Node or web stream. */
export type SignalSource =
  FilePath | Uint8Array | ArrayBufferLike | Blob | AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** A whole signal. */
export interface Signal<Complex extends ReadOptions['complex'] = false> extends SignalInfo {
  /** A `Float64Array`, or a `ComplexArray` if the options ask for complex samples. */
  samples: Samples<Complex>;
}

/** A signal to read once, chunk by chunk. Leaving the loop early closes its source. */
export interface SignalStream<Complex extends ReadOptions['complex'] = false> extends AsyncIterable<Samples<Complex>> {
  /** A rate that comes from a column of times is an estimate until the last chunk, as are the warnings. */
  readonly info: SignalInfo;
  /** Closes the source of a signal that will not be read to its end. */
  close(): Promise<void>;
}

/** Real or complex samples. */
export type AnySamples = Float64Array | ComplexArray;

/**
 * Reads a WAV, NumPy `.npy`, CSV, TSV or plain text file into memory. The contents tell the format.
 *
 * @example
 * const { samples, sampleRate } = await readSignal('scope.csv', { column: 'CH2' });
 */
export async function readSignal<Complex extends ReadOptions['complex'] = false>(
  source: SignalSource,
  options?: ReadOptions & { complex?: Complex },
): Promise<Signal<Complex>> {
  const stream = await openSignal(source, options);
  const samples = await collect(stream, stream.info.complex);
  return { ...stream.info, samples: samples as Samples<Complex> };
}

/**
 * Opens a file as {@link readSignal} does and reads its header, leaving the samples to come in bounded memory.
 *
 * @example
 * const signal = await openSignal('long.wav');
 * const spectrum = await new WelchStream({ sampleRate: signal.info.sampleRate }).consume(signal);
 */
export async function openSignal<Complex extends ReadOptions['complex'] = false>(
  source: SignalSource,
  options?: ReadOptions & { complex?: Complex },
): Promise<SignalStream<Complex>> {
  const decoder = new SignalDecoder(options);
  const chunks = decodeAll(bytesOf(source), decoder);
  const first = await chunks.next();
  const close = async (): Promise<void> => void (await chunks.return());
  async function* resume(): AsyncGenerator<Samples<Complex>> {
    try {
      if (!first.done) yield first.value;
      yield* chunks;
    } finally {
      await close();
    }
  }
  const rest = resume();
  return {
    get info(): SignalInfo {
      return decoder.info as SignalInfo;
    },
    close,
    [Symbol.asyncIterator]: (): AsyncIterator<Samples<Complex>> => rest,
  };
}

/** Reads a file that is already in memory, as {@link readSignal} does. */
export function decodeSignal<Complex extends ReadOptions['complex'] = false>(
  bytes: Uint8Array | ArrayBufferLike,
  options?: ReadOptions & { complex?: Complex },
): Signal<Complex> {
  const decoder = new SignalDecoder(options);
  const chunks = [decoder.push(viewIfBuffer(bytes) as Uint8Array), decoder.finish()];
  const info = decoder.info as SignalInfo;
  return { ...info, samples: joinSamples(chunks, info.complex) as Samples<Complex> };
}

/** All of `chunks`, end to end. */
export async function collect(chunks: AsyncIterable<AnySamples>, isComplex: boolean): Promise<AnySamples> {
  const kept: AnySamples[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length = requireWithinLimit('the number of values held in memory', length + doublesOf(chunk).length, MAX_DOUBLES);
    kept.push(chunk);
  }
  return joinSamples(kept, isComplex);
}

function joinSamples(chunks: readonly AnySamples[], isComplex: boolean): AnySamples {
  const joined = concatenate<Float64Array>(Float64Array, chunks.map(doublesOf));
  return isComplex ? ComplexArray.wrap(joined) : joined;
}

/** The doubles behind real or complex samples. */
export function doublesOf(samples: AnySamples): Float64Array {
  return samples instanceof ComplexArray ? samples.data : samples;
}

function bytesOf(source: SignalSource): AsyncIterable<Uint8Array> | Iterable<Uint8Array> {
  if (typeof source === 'string' || source instanceof URL) return readChunks(source);
  const bytes = viewIfBuffer(source);
  if (typedArrayName(bytes) !== undefined) return [bytes as Uint8Array];
  if (source instanceof Blob) return slicesOf(source);
  if (isAnyIterable(source)) return source as Iterable<Uint8Array>;
  throw wrongType('source', 'a path, a Uint8Array, an ArrayBuffer, a Blob or a stream of bytes', source);
}

// The tag recognises a buffer from any realm. One that is detached has no bytes, and a view of it would throw.
function viewIfBuffer(source: unknown): unknown {
  if (!/^\[object (?:Shared)?ArrayBuffer\]$/.test(Object.prototype.toString.call(source))) return source;
  return (source as ArrayBuffer).byteLength > 0 ? new Uint8Array(source as ArrayBuffer) : new Uint8Array(0);
}

// Not every browser can iterate over a Blob's stream.
async function* slicesOf(blob: Blob): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < blob.size; start += BLOB_SLICE_BYTES) {
    yield new Uint8Array(await blob.slice(start, start + BLOB_SLICE_BYTES).arrayBuffer());
  }
}

async function* decodeAll<Complex extends ReadOptions['complex']>(
  source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  decoder: SignalDecoder<Complex>,
): AsyncGenerator<Samples<Complex>, void> {
  for await (const bytes of source) {
    const samples = decoder.push(bytes);
    if (samples.length > 0) yield samples;
  }
  const samples = decoder.finish();
  if (samples.length > 0) yield samples;
}
