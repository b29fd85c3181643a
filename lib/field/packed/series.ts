// Sequences of powers, and sums weighted by them.
import { finish } from '../../common/jobs.js';
import { powMod } from '../integers/modular.js';
import type { Packed } from '../words.js';
import type { PackedField } from './field.js';
import { type Passes, product } from './passes.js';

// Up to this many terms, bigint arithmetic is faster than further kernel calls.
const FEW = 16;

/** first·ratio^k, for each k below `length`. */
export function* geometricSeries(field: PackedField, first: bigint, ratio: bigint, length: number): Passes<Packed> {
  const out = field.zeros(length);
  for (let index = 0, term = first; index < Math.min(length, FEW); index++, term = (term * ratio) % field.p) {
    field.set(out, index, term);
  }
  let leap = powMod(ratio, BigInt(FEW), field.p);
  for (let filled = FEW; filled < length; filled *= 2, leap = (leap * leap) % field.p) {
    const next = field.view(out, filled, 2 * filled);
    yield product(field, next, field.view(out, 0, field.count(next)), leap);
  }
  return out;
}

/** ratio^(k(k − 1)/2), for each k below `length`. */
export function* chirp(field: PackedField, ratio: bigint, length: number): Passes<Packed> {
  const out = field.zeros(length);
  field.set(out, 0, 1n);
  for (let filled = 1; filled < length; filled *= 2) {
    // With t(k) = k(k − 1)/2, t(filled + k) = t(filled) + filled·k + t(k).
    const next = field.view(out, filled, 2 * filled);
    const count = field.count(next);
    const leap = powMod(ratio, BigInt(filled), field.p);
    const first = powMod(ratio, (BigInt(filled) * BigInt(filled - 1)) / 2n, field.p);
    yield product(field, next, field.view(out, 0, count), yield* geometricSeries(field, first, leap, count));
  }
  return out;
}

/** Σ coefficients[k]·x^k. */
export function valueAt(field: PackedField, coefficients: Packed, x: bigint): bigint {
  // The coefficients are cut into rows of `width`. One matrix product evaluates every row at x, and those values are
  // the coefficients of a shorter polynomial in x^width (Paterson and Stockmeyer 1973).
  const count = field.count(coefficients);
  const width = Math.max(FEW, Math.ceil(Math.sqrt(count)));
  const rows = Math.floor(count / width);
  let value = 0n;
  for (let index = count - 1; index >= rows * width; index--) {
    value = (value * x + field.get(coefficients, index)) % field.p;
  }
  if (rows === 0) return value;

  const powers = finish(geometricSeries(field, 1n, x, width));
  const values = field.matrixProduct(field.view(coefficients, 0, rows * width), powers, rows, width, 1);
  const leap = powMod(x, BigInt(width), field.p);
  for (let row = rows - 1; row >= 0; row--) value = (value * leap + field.get(values, row)) % field.p;
  return value;
}
