// Division by x − root.
import { toComplex } from '../complex/internal.js';
import type { Ring } from './rings/ring.js';
import { filled, listOf, type Terms } from './terms.js';

// At a rounded root, the value is at most a few ε of the largest term, times the degree.
const ROUNDINGS_PER_TERM = 8;

/**
 * The quotient by x − root, by composite deflation (Peters and Wilkinson 1971).
 *
 * Division from the top leaves its rounding errors in the low coefficients, which ruins them if the root is large. So
 * if the point is a root to within rounding, the coefficients below the largest term are computed from the bottom up.
 */
export function deflate<T>(ring: Ring<T>, a: Terms<T>, root: T): Terms<T> {
  const meeting = ring.rounds ? largestTermAtRoot(ring, listOf(a), root) : 0;
  if (meeting === 0) return ring.divmod(a, ring.linear(root)).quotient;
  const list = listOf(a);
  const upper = ring.divmod(list.slice(meeting), ring.linear(root)).quotient;
  const { field } = ring;
  const lower = filled(meeting, field.zero);
  for (let k = 0; k < meeting; k++) lower[k] = field.div(field.sub(lower[k - 1] ?? field.zero, list[k]), root);
  // The leading coefficient needs no rounding.
  if (meeting === list.length - 1) lower[meeting - 1] = list[meeting];
  return ring.normalize(lower.concat(listOf(upper)));
}

// The exponent of the largest term at x, if the terms cancel there; otherwise 0.
function largestTermAtRoot<T>(ring: Ring<T>, list: readonly T[], x: T): number {
  const sizeOf = (value: T): number => toComplex('a coefficient', value).abs();
  const logSize = Math.log(sizeOf(x));
  if (list.length < 2 || logSize === -Infinity) return 0;
  let [largest, largestLog] = [0, -Infinity];
  for (const [k, value] of list.entries()) {
    const log = Math.log(sizeOf(value)) + k * logSize;
    if (log > largestLog) [largest, largestLog] = [k, log];
  }
  // The value over x^largest, summed from both ends so that no power of x overflows.
  const { field } = ring;
  const above = ring.evaluate(list.slice(largest), x);
  const below = list.slice(0, largest).reduce((sum: T, value: T): T => field.div(field.add(sum, value), x), field.zero);
  const rounding = ROUNDINGS_PER_TERM * list.length * Number.EPSILON * sizeOf(list[largest]);
  return sizeOf(field.add(above, below)) <= rounding ? largest : 0;
}
