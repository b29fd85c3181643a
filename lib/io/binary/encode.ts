// Writes .npy files, and the words of binary headers.
import { allocate } from '../../common/arrays.js';
import { viewOf } from './frames.js';
import { NPY_MAGIC } from './npy.js';

const PIECE_VALUES = 2 ** 15;
// NumPy pads a header to a multiple of 64 bytes, which for these types and any vector or matrix is this many.
const NPY_HEADER_BYTES = 128;

/** A vector, or a matrix with `columns`, of float64 or, if `parts` is 2, complex128: byte for byte as NumPy saves it. */
export function* encodeNpy(values: Float64Array, parts: number, columns?: number): Generator<Uint8Array> {
  yield npyHeader(values.length / parts / (columns ?? 1), parts, columns);
  for (let start = 0; start < values.length; start += PIECE_VALUES) {
    yield encodeDoubles(values.subarray(start, start + PIECE_VALUES));
  }
}

/** The start of what {@link encodeNpy} writes. Its size does not depend on the shape. */
export function npyHeader(rows: number, parts: number, columns?: number): Uint8Array {
  const shape = columns === undefined ? `${rows},` : `${rows}, ${columns}`;
  const dictionary = `{'descr': '${parts === 2 ? '<c16' : '<f8'}', 'fortran_order': False, 'shape': (${shape}), }`;
  const length = NPY_HEADER_BYTES - NPY_MAGIC.length - 4;
  return bytesOf(`${NPY_MAGIC}\x01\x00${word(length, 2)}${dictionary.padEnd(length - 1)}\n`);
}

/** Little-endian doubles. */
export function encodeDoubles(values: Float64Array): Uint8Array {
  const bytes = allocate(Uint8Array, 8 * values.length);
  const view = viewOf(bytes);
  for (let index = 0; index < values.length; index++) view.setFloat64(8 * index, values[index], true);
  return bytes;
}

/** A little-endian integer, one byte to a character. */
export function word(value: number, size: number): string {
  return String.fromCharCode(
    ...Array.from({ length: size }, (_: unknown, byte: number): number => Math.floor(value / 256 ** byte) % 256),
  );
}

/** The bytes of text that has one to a character. */
export function bytesOf(text: string): Uint8Array {
  return Uint8Array.from(text, (character: string): number => character.charCodeAt(0));
}
