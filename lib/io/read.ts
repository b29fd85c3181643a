import { concatenate, MAX_DOUBLES } from '../common/arrays.js';
import { requireWithinLimit } from '../common/checks.js';
import { ComplexArray } from '../complex/index.js';
import { type Samples, SignalDecoder } from './decoder.js';
import type { SignalInfo } from './format.js';
import { asSamples, channelsOf, forEveryChannel, openFrames } from './frame-stream.js';
import { checkReadOptions, type ReadOptions } from './options.js';
import { openSource, type SignalSource, viewIfBuffer } from './source.js';

/** A whole signal. */
export interface Signal<Complex extends ReadOptions['complex'] = false> extends SignalInfo {
  /** A `Float64Array`, or a `ComplexArray` if the options ask for complex samples. */
  samples: Samples<Complex>;
}

/** All the channels of a file. The info's `column`, `name` and `unit` are those of the first. */
export interface Channels extends SignalInfo {
  /** The samples of each channel, in the file's order. */
  channels: Float64Array[];
  /** The name of each in the header, or `''`. */
  names: string[];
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
 * Reads a WAV, AIFF, SigMF, raw, NumPy `.npy`, JSON, CSV, TSV or plain text file into memory, also from gzip. The
 * contents tell the format.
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
  options: ReadOptions & { complex?: Complex } = {},
): Promise<SignalStream<Complex>> {
  const frames = await openFrames(...(await openSource(source, checkReadOptions(options))));
  const chunks = asSamples(frames) as AsyncIterator<Samples<Complex>>;
  return {
    get info(): SignalInfo {
      return frames.info;
    },
    close: frames.close,
    [Symbol.asyncIterator]: (): AsyncIterator<Samples<Complex>> => chunks,
  };
}

/**
 * Reads all channels of a recording, or all columns of a table but its time and row numbers, in one pass. A complex
 * channel gives two: its real part and its imaginary part.
 *
 * @example
 * const { channels: [left, right], sampleRate } = await readChannels('stereo.wav');
 */
export async function readChannels(source: SignalSource, options: ReadOptions = {}): Promise<Channels> {
  const frames = await openFrames(...(await openSource(source, forEveryChannel(checkReadOptions(options)))));
  const { width, names = [] } = frames.frame;
  const channels = channelsOf(await gather(frames), width);
  return { ...frames.info, channels, names: channels.map((_: unknown, at: number): string => names[at] ?? '') };
}

/** Reads a file that is already in memory, as {@link readSignal} does, but not from gzip. */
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
  return joinSamples(await gather(chunks), isComplex);
}

/** The chunks of a signal that fits in memory. */
async function gather<Chunk extends AnySamples>(chunks: AsyncIterable<Chunk>): Promise<Chunk[]> {
  const kept: Chunk[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length = requireWithinLimit('the number of values held in memory', length + doublesOf(chunk).length, MAX_DOUBLES);
    kept.push(chunk);
  }
  return kept;
}

function joinSamples(chunks: readonly AnySamples[], isComplex: boolean): AnySamples {
  const joined = concatenate(Float64Array, chunks.map(doublesOf));
  return isComplex ? ComplexArray.wrap(joined) : joined;
}

/** The doubles behind real or complex samples. */
export function doublesOf(samples: AnySamples): Float64Array {
  return samples instanceof ComplexArray ? samples.data : samples;
}
