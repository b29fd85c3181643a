// Brings a transform's input to the length that was asked for.
import { copyOf, requireNotEmpty } from '../common/arrays.js';
import { requireSize, requireWithinLimit } from '../common/checks.js';
import { MAX_LENGTH } from './limits.js';

/** The length of the transform: `n` if it is given, and otherwise that of `x`. */
export function lengthOf(x: { readonly length: number }, n: number | undefined): number {
  requireNotEmpty('x', x);
  return n === undefined
    ? requireWithinLimit('the length of x', x.length, MAX_LENGTH)
    : requireSize('n', n, 1, MAX_LENGTH);
}

/** `data` cut short, or copied and padded with zeros. */
export function fitted(data: Float64Array, length: number): Float64Array {
  if (data.length === length) return data;
  return data.length > length ? data.subarray(0, length) : copyOf(data, length);
}
