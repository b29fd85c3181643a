// Powers, and products of many factors, in any ring.

import { bySquaring } from '../common/arithmetic.js';
import { requireWithinLimit } from '../common/checks.js';
import { MAX_DEGREE } from './limits.js';
import { type Height, type Ring, requireBits } from './rings/ring.js';
import { leadingOf, type Terms } from './terms.js';

// Work is counted in units of what one bit of a long product costs. These constants convert other costs to that unit.
const WORK_PER_COEFFICIENT = 8;
const BIT_PAIRS_PER_WORK = 512;

/** An estimate of the work to make `length` coefficients of some height, which includes reducing each fraction. */
export function workToMake(length: number, { numerator, denominator }: Height): number {
  return length * (WORK_PER_COEFFICIENT + numerator + denominator + (numerator * denominator) / BIT_PAIRS_PER_WORK);
}

/** A bound on the height of a^exponent. */
export function heightOfPower<T>(ring: Ring<T>, a: Terms<T>, exponent: number): Height {
  const { numerator, denominator } = ring.height(a);
  return { numerator: numerator * exponent, denominator: denominator * exponent };
}

/** a^exponent, for an exponent that is not negative. A result that is too large is refused before any work. */
export function power<T>(ring: Ring<T>, a: Terms<T>, exponent: number): Terms<T> {
  if (exponent === 0) return [ring.field.one];
  if (exponent === 1 || a.length === 0) return a;
  const length = requireWithinLimit('the degree of the power', (a.length - 1) * exponent, MAX_DEGREE) + 1;
  const { numerator, denominator } = heightOfPower(ring, a, exponent);
  requireBits('the power', length * (numerator + denominator));
  if (length === 1) return ring.normalize([ring.raise(leadingOf(a), exponent)]);
  return bySquaring(a, exponent, (left: Terms<T>, right: Terms<T>): Terms<T> => ring.mul(left, right));
}

/** Combines a list that is not empty as a balanced tree, so that the two operands of each step are alike in size. */
export function reduceInPairs<Item>(items: readonly Item[], combine: (left: Item, right: Item) => Item): Item {
  const reduce = (start: number, end: number): Item => {
    const middle = (start + end + 1) >> 1;
    return end - start === 1 ? items[start] : combine(reduce(start, middle), reduce(middle, end));
  };
  return reduce(0, items.length);
}
