import { concatenate, MAX_DOUBLES, type RealInput, requireUnchanged, toFloat64Array } from '../common/arrays.js';
import { requireChoice, requireInteger, requireOptions, requirePositive } from '../common/checks.js';
import { outOfRange, wrongType } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import type { ComplexInput } from '../complex/index.js';
import { isComplexData, toComplexArray } from '../complex/internal.js';
import { type FilePath, writeWholeFile } from './files.js';
import { FrameEncoder, formatOfPath } from './frame-encoder.js';
import { framesOf } from './frame-stream.js';
import { MAX_CHANNELS, MAX_WAV_VALUES } from './limits.js';

/** How to write a signal. */
export interface WriteOptions {
  /**
   * `'npy'` is float64 or complex128. `'wav'` has complex parts as two channels. `'csv'` has a header, and `'text'` has
   * none. {@link writeSignal} takes its default from the path's extension.
   */
  format?: 'npy' | 'wav' | 'csv' | 'text';
  /** In hertz. WAV needs a whole number, and CSV gains a column of times. */
  sampleRate?: number;
  /** For WAV: 16 or 24 for integers, which clip beyond ±1 with a warning, or 32 for floats, the default. */
  bits?: 16 | 24 | 32;
}

/** Real or complex samples, or real channels of one length. */
export type WritableSignal = RealInput | ComplexInput | { channels: readonly RealInput[] };

const FORMATS = ['npy', 'wav', 'csv', 'text'] as const;
const PIECE_VALUES = 2 ** 14;

/**
 * Writes samples or channels to a file, whole or not at all. They must not change until it is done.
 *
 * @example
 * await writeSignal('filtered.npy', samples);
 * await writeSignal('stereo.wav', { channels: [left, right] }, { sampleRate: 48_000, bits: 16 });
 */
export async function writeSignal(path: FilePath, samples: WritableSignal, options: WriteOptions = {}): Promise<void> {
  checkOptionNames('writeSignal', options, ['format', 'sampleRate', 'bits']);
  if (typeof path !== 'string' && !(path instanceof URL)) throw wrongType('path', 'a string or a URL', path);
  const { format = formatOfPath(String(path)), sampleRate, bits } = requireOptions(options);
  if (format === undefined)
    throw outOfRange('path', 'a .npy, .wav, .csv or .txt file, unless format is given', String(path));
  await writeWholeFile(path, encode(samples, { format, sampleRate, bits }));
}

/** The bytes of the file that {@link writeSignal} would write, on any runtime. The default format is `'npy'`. */
export function encodeSignal(samples: WritableSignal, options: WriteOptions = {}): Uint8Array {
  checkOptionNames('encodeSignal', options, ['format', 'sampleRate', 'bits']);
  const { format = 'npy', sampleRate, bits } = requireOptions(options);
  return concatenate(Uint8Array, [...encode(samples, { format, sampleRate, bits })]);
}

function encode(samples: unknown, { format, sampleRate, bits = 32 }: WriteOptions): Iterable<Uint8Array> {
  const limit = format === 'wav' ? MAX_WAV_VALUES : MAX_DOUBLES;
  const given = (samples as { channels?: unknown } | undefined)?.channels;
  const hasChannels = given !== undefined && typeof (samples as { length?: unknown }).length !== 'number';
  const isComplex = !hasChannels && isComplexData(samples);
  const arrays = hasChannels
    ? toChannels(given, limit)
    : [isComplex ? toComplexArray('samples', samples, limit / 2).data : toFloat64Array('samples', samples, limit)];
  const { length } = arrays[0];
  if (sampleRate !== undefined) requirePositive('sampleRate', sampleRate);
  if (bits !== 16 && bits !== 24 && bits !== 32) throw outOfRange('bits', '16, 24 or 32', bits);
  const coding = { kind: bits === 32 ? 'float' : 'signed', bytes: bits / 8, littleEndian: true } as const;
  const frame = { width: isComplex ? 2 : arrays.length, isComplex, coding };
  const encoder = new FrameEncoder({ format: requireChoice('format', format, FORMATS), sampleRate, ...frame });
  return piecesOf(arrays, length, encoder.header(isComplex ? length / 2 : length), encoder);
}

function toChannels(given: unknown, limit: number): Float64Array[] {
  if (!Array.isArray(given)) throw wrongType('channels', 'an array of channels', given);
  const count = requireInteger('the number of channels', given.length, 1, MAX_CHANNELS);
  const channels = Array.from(
    { length: count },
    (_: unknown, index: number): Float64Array =>
      toFloat64Array(`channels[${index}]`, given[index], Math.floor(limit / count)),
  );
  const odd = channels.findIndex(({ length }: Float64Array): boolean => length !== channels[0].length);
  if (odd < 0) return channels;
  throw outOfRange(`the length of channels[${odd}]`, `${channels[0].length}, as in the first`, channels[odd].length);
}

function* piecesOf(
  arrays: readonly Float64Array[],
  length: number,
  header: Uint8Array,
  encoder: FrameEncoder,
): Generator<Uint8Array> {
  yield header;
  const step = 2 * Math.ceil(PIECE_VALUES / arrays.length);
  for (let start = 0; start < length; start += step) {
    // A file is written over many turns of the event loop. Samples that went away meanwhile would leave it short.
    for (const array of arrays) requireUnchanged('samples', array, length);
    yield encoder.encode(
      framesOf(arrays.map((array: Float64Array): Float64Array => array.subarray(start, start + step))),
    );
  }
  yield encoder.trailer();
  if (encoder.clipping) warn(encoder.clipping);
}

function warn(message: string): void {
  if (globalThis.process?.emitWarning) globalThis.process.emitWarning(message, { code: 'ARGAND_CLIPPING' });
  else console.warn(`argand: ${message}`);
}
