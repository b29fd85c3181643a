// Moving elements about. Each function that returns an array makes a new one.
import { halvesOf, type Packed } from '../words.js';
import type { PackedField } from './field.js';

// Shorter runs of half-words are quicker to copy one by one than through a view.
const LONG_RUN = 128;
const TILE = 16;

/** Elements 0, step, 2·step, … of `a`, wrapping around, until there are `length`. `step` is below a's count. */
export function strided(field: PackedField, a: Packed, step: number, length: number): Packed {
  const out = field.zeros(length);
  const [source, target, size] = [halvesOf(a), halvesOf(out), 2 * field.words];
  for (let to = 0, from = 0; to < target.length; to += size) {
    copyRun(target, to, source, from, size);
    from += step * size;
    if (from >= source.length) from -= source.length;
  }
  return out;
}

/** Each row of `length` elements, last element first. By default `a` is one row. */
export function reversed(field: PackedField, a: Packed, length: number = field.count(a)): Packed {
  const out = field.zeros(field.count(a));
  const [source, target, size] = [halvesOf(a), halvesOf(out), 2 * field.words];
  for (let row = 0; row < source.length; row += length * size) {
    for (let index = 0; index < length; index++) {
      copyRun(target, row + index * size, source, row + (length - 1 - index) * size, size);
    }
  }
  return out;
}

/** The parts, end to end. */
export function joined(field: PackedField, parts: readonly Packed[]): Packed {
  const out = field.zeros(parts.reduce((total: number, part: Packed): number => total + field.count(part), 0));
  let offset = 0;
  for (const part of parts) {
    out.set(part, offset);
    offset += part.length;
  }
  return out;
}

/** `a`, `times` times over. */
export function repeated(field: PackedField, a: Packed, times: number): Packed {
  const out = field.copy(a, field.count(a) * times);
  for (let filled = a.length; filled < out.length; filled *= 2) out.copyWithin(filled, 0, filled);
  return out;
}

/** From each row of `length` elements, those from `start` on, cut short or padded with zeros to `newLength`. */
export function resizedRows(
  field: PackedField,
  a: Packed,
  length: number,
  newLength: number,
  start: number = 0,
): Packed {
  const rows = field.count(a) / length;
  const out = field.zeros(rows * newLength);
  const [source, target, size] = [halvesOf(a), halvesOf(out), 2 * field.words];
  const run = Math.min(length - start, newLength) * size;
  for (let row = 0; row < rows; row++) {
    copyRun(target, row * newLength * size, source, (row * length + start) * size, run);
  }
  return out;
}

/** The transpose of a matrix whose entries are runs of `entryLength` elements. */
export function transposed(
  field: PackedField,
  a: Packed,
  rows: number,
  columns: number,
  entryLength: number = 1,
): Packed {
  if (rows <= 1 || columns <= 1) return field.copy(a);
  const out = field.zeros(field.count(a));
  const [source, target, size] = [halvesOf(a), halvesOf(out), 2 * field.words * entryLength];
  for (let top = 0; top < rows; top += TILE) {
    const bottom = Math.min(top + TILE, rows);
    for (let column = 0; column < columns; column++) {
      for (let row = top; row < bottom; row++) {
        copyRun(target, (column * rows + row) * size, source, (row * columns + column) * size, size);
      }
    }
  }
  return out;
}

/** Overwrites one column of `matrix`, which has a row for each of the values. */
export function setColumn(field: PackedField, matrix: Packed, column: number, values: Packed): void {
  const [source, target, size] = [halvesOf(values), halvesOf(matrix), 2 * field.words];
  const columns = matrix.length / values.length;
  for (let from = 0; from < source.length; from += size) {
    copyRun(target, from * columns + column * size, source, from, size);
  }
}

function copyRun(target: Int32Array, to: number, source: Int32Array, from: number, length: number): void {
  if (length >= LONG_RUN) target.set(source.subarray(from, from + length), to);
  else for (let offset = 0; offset < length; offset++) target[to + offset] = source[from + offset];
}
