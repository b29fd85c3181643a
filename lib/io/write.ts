import { MAX_DOUBLES, type RealInput, requireUnchanged, toFloat64Array } from '../common/arrays.js';
import { requireChoice, requireOptions, requirePositive } from '../common/checks.js';
import { outOfRange, wrongType } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import type { ComplexInput } from '../complex/index.js';
import { isComplexData, toComplexArray } from '../complex/internal.js';
import { encodeNpy, encodeWav } from './binary/encode.js';
import { encodeCsv } from './csv-writer.js';
import { type FilePath, writeWholeFile } from './files.js';
import { MAX_WAV_VALUES } from './limits.js';
import { concatenate, inBytes } from './pieces.js';

/** How to write a signal. */
export interface WriteOptions {
  /**
   * `'npy'` is float64 or complex128. `'wav'` is 32-bit float, with complex parts as two channels. `'csv'` has a header,
   * and `'text'` has none. {@link writeSignal} takes its default from the path's extension.
   */
  format?: 'npy' | 'wav' | 'csv' | 'text';
  /** In hertz. WAV needs a whole number, and CSV gains a column of times. */
  sampleRate?: number;
}

const FORMATS = ['npy', 'wav', 'csv', 'text'] as const;

/**
 * Writes real or complex samples to a file, whole or not at all. They must not change until it is done.
 *
 * @example
 * await writeSignal('filtered.npy', samples);
 */
export async function writeSignal(
  path: FilePath,
  samples: RealInput | ComplexInput,
  options: WriteOptions = {},
): Promise<void> {
  checkOptionNames('writeSignal', options, ['format', 'sampleRate']);
  if (typeof path !== 'string' && !(path instanceof URL)) throw wrongType('path', 'a string or a URL', path);
  const extension = /\.(npy|wav|csv|txt)$/i.exec(String(path))?.[1].toLowerCase().replace('txt', 'text');
  const { format = extension, sampleRate } = requireOptions(options);
  if (format === undefined)
    throw outOfRange('path', 'a .npy, .wav, .csv or .txt file, unless format is given', String(path));
  await writeWholeFile(path, encode(samples, format, sampleRate));
}

/** The bytes of the file that {@link writeSignal} would write, on any runtime. The default format is `'npy'`. */
export function encodeSignal(samples: RealInput | ComplexInput, options: WriteOptions = {}): Uint8Array {
  checkOptionNames('encodeSignal', options, ['format', 'sampleRate']);
  const { format = 'npy', sampleRate } = requireOptions(options);
  return concatenate<Uint8Array>(Uint8Array, [...inBytes(encode(samples, format, sampleRate))]);
}

function encode(samples: unknown, format: unknown, sampleRate: number | undefined): Iterable<string | Uint8Array> {
  const parts = isComplexData(samples) ? 2 : 1;
  const limit = (format === 'wav' ? MAX_WAV_VALUES : MAX_DOUBLES) / parts;
  const values =
    parts === 2 ? toComplexArray('samples', samples, limit).data : toFloat64Array('samples', samples, limit);
  if (sampleRate !== undefined) requirePositive('sampleRate', sampleRate);
  return whileUnchanged(values, values.length, piecesOf(values, parts, format, sampleRate));
}

// A file is written over many turns of the event loop. Samples that went away meanwhile would leave it short.
function* whileUnchanged<Piece>(values: Float64Array, length: number, pieces: Iterable<Piece>): Generator<Piece> {
  requireUnchanged('samples', values, length);
  for (const piece of pieces) {
    yield piece;
    requireUnchanged('samples', values, length);
  }
}

function piecesOf(
  values: Float64Array,
  parts: number,
  format: unknown,
  sampleRate: number | undefined,
): Iterable<string | Uint8Array> {
  switch (requireChoice('format', format, FORMATS)) {
    case 'npy':
      return encodeNpy(values, parts);
    case 'wav':
      return encodeWav(values, parts, sampleRate);
    case 'csv': {
      const header = [...(sampleRate ? ['time'] : []), ...(parts === 2 ? ['re', 'im'] : ['value'])];
      return encodeCsv({ header, rows: rowsOf(values, parts, sampleRate) });
    }
    case 'text':
      return linesOf(rowsOf(values, parts, undefined));
  }
}

function* rowsOf(values: Float64Array, parts: number, sampleRate: number | undefined): Generator<number[]> {
  for (let index = 0; index < values.length / parts; index++) {
    const sample = parts === 2 ? [values[2 * index], values[2 * index + 1]] : [values[index]];
    yield sampleRate ? [index / sampleRate, ...sample] : sample;
  }
}

function* linesOf(rows: Iterable<number[]>): Generator<string> {
  for (const row of rows) yield `${row.join(' ')}\n`;
}
