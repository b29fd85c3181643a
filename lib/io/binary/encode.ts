// Writes .npy and WAV files, in pieces.
import { allocate } from '../../common/arrays.js';
import { requireInteger } from '../../common/checks.js';
import { outOfRange } from '../../common/errors.js';
import { viewOf } from './frames.js';
import { NPY_MAGIC } from './npy.js';

const PIECE_VALUES = 2 ** 15;
const NPY_ALIGNMENT = 64;
const WAV_HEADER_BYTES = 58;

/** A vector, or a matrix with `columns`, of float64 or, if `parts` is 2, complex128: byte for byte as NumPy saves it. */
export function* encodeNpy(values: Float64Array, parts: number, columns?: number): Generator<Uint8Array> {
  const count = values.length / parts;
  const shape = columns === undefined ? `${count},` : `${count / columns}, ${columns}`;
  const type = parts === 2 ? '<c16' : '<f8';
  const dictionary = `{'descr': '${type}', 'fortran_order': False, 'shape': (${shape}), }`;
  const before = NPY_MAGIC.length + 4;
  const length = Math.ceil((before + dictionary.length + 1) / NPY_ALIGNMENT) * NPY_ALIGNMENT - before;
  yield bytesOf(`${NPY_MAGIC}\x01\x00${word(length, 2)}${dictionary.padEnd(length - 1)}\n`);
  yield* encodeFloats(values, 8);
}

/** 32-bit float WAV. The two `parts` of complex samples become two channels. There are at most `MAX_WAV_VALUES`. */
export function* encodeWav(values: Float64Array, parts: number, sampleRate: number | undefined): Generator<Uint8Array> {
  const frameBytes = 4 * parts;
  const rate = requireInteger('sampleRate', sampleRate, 1, Math.floor(0xffffffff / frameBytes));
  const size = 4 * values.length;
  const tooLarge = values.findIndex((value: number): boolean => !Number.isFinite(Math.fround(value)));
  if (tooLarge >= 0)
    throw outOfRange(`samples[${Math.floor(tooLarge / parts)}]`, 'a finite 32-bit float', values[tooLarge]);

  const format = [
    word(3, 2),
    word(parts, 2),
    word(rate, 4),
    word(rate * frameBytes, 4),
    word(frameBytes, 2),
    word(32, 2),
  ];
  yield bytesOf(
    [
      `RIFF${word(WAV_HEADER_BYTES - 8 + size, 4)}WAVE`,
      `fmt ${word(18, 4)}${format.join('')}${word(0, 2)}`,
      `fact${word(4, 4)}${word(values.length / parts, 4)}`,
      `data${word(size, 4)}`,
    ].join(''),
  );
  yield* encodeFloats(values, 4);
}

function* encodeFloats(values: Float64Array, size: 4 | 8): Generator<Uint8Array> {
  for (let start = 0; start < values.length; start += PIECE_VALUES) {
    const piece = values.subarray(start, start + PIECE_VALUES);
    const bytes = allocate(Uint8Array, size * piece.length);
    const view = viewOf(bytes);
    for (let index = 0; index < piece.length; index++) {
      if (size === 8) view.setFloat64(8 * index, piece[index], true);
      else view.setFloat32(4 * index, piece[index], true);
    }
    yield bytes;
  }
}

// A little-endian integer, one byte to a character.
function word(value: number, size: number): string {
  return String.fromCharCode(
    ...Array.from({ length: size }, (_: unknown, byte: number): number => (value >>> (8 * byte)) & 0xff),
  );
}

function bytesOf(text: string): Uint8Array {
  return Uint8Array.from(text, (character: string): number => character.charCodeAt(0));
}
