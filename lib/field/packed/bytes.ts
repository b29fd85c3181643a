// Elements as fixed-width bytes.
import { allocate } from '../../common/arrays.js';
import { rangeError } from '../../common/errors.js';
import { bytesOf, halvesOf, isBelow, type Packed } from '../words.js';
import type { PackedField } from './field.js';

/** The order of an element's bytes. */
export type Endian = 'little' | 'big';

/** The bytes of each element of `a`. */
export function encode(field: PackedField, a: Packed, endian: Endian): Uint8Array {
  const bytes = allocate(Uint8Array, field.count(a) * field.byteLength);
  copyElements(bytes, field.byteLength, bytesOf(a), 8 * field.words, endian);
  return bytes;
}

/** The numbers in `bytes`, whose length is a multiple of the width. They are not checked against p. */
export function decode(field: PackedField, bytes: Uint8Array, endian: Endian): Packed {
  const packed = field.zeros(bytes.length / field.byteLength);
  copyElements(bytesOf(packed), 8 * field.words, bytes, field.byteLength, endian);
  return packed;
}

/** Refuses numbers that are not below p. */
export function requireCanonical(name: string, field: PackedField, a: Packed): Packed {
  const halves = halvesOf(a);
  const p = halvesOf(field.modulus);
  for (let at = 0; at < halves.length; at += p.length) {
    if (isBelow(halves, at, p)) continue;
    const index = at / p.length;
    const message = `element ${index} of ${name} must be below the modulus ${field.p}, got ${field.get(a, index)}`;
    throw rangeError('ERR_ARGAND_RANGE', message);
  }
  return a;
}

function copyElements(
  target: Uint8Array,
  targetWidth: number,
  source: Uint8Array,
  sourceWidth: number,
  endian: Endian,
): void {
  if (endian === 'little' && targetWidth === sourceWidth) {
    target.set(source);
    return;
  }
  const width = Math.min(targetWidth, sourceWidth);
  const [first, step] = endian === 'little' ? [0, 1] : [width - 1, -1];
  for (let to = 0, from = first; to < target.length; to += targetWidth, from += sourceWidth) {
    for (let offset = 0; offset < width; offset++) target[to + offset] = source[from + step * offset];
  }
}
