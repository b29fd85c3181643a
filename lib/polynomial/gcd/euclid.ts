// Euclid's algorithm, in any ring whose arithmetic is exact.
import { type Ring, requireSteps } from '../rings/ring.js';
import { leadingOf, type Terms } from '../terms.js';

/** A monic greatest common divisor, which is s·a + t·b. */
export interface Bezout<P> {
  /** The greatest common divisor. */
  gcd: P;
  /** The multiplier of the first polynomial. */
  s: P;
  /** The multiplier of the second. */
  t: P;
}

/** The monic greatest common divisor; 0 for two zeros. */
export function euclid<T>(ring: Ring<T>, a: Terms<T>, b: Terms<T>): Terms<T> {
  requireSteps('the gcd', Math.min(a.length, b.length) ** 2);
  let [larger, smaller] = [a, b];
  while (smaller.length > 0) [larger, smaller] = [smaller, ring.divmod(larger, smaller).remainder];
  return ring.monic(larger);
}

/** The gcd with its multipliers of least degree. */
export function extendedEuclid<T>(ring: Ring<T>, a: Terms<T>, b: Terms<T>): Bezout<Terms<T>> {
  requireSteps('the gcd', a.length * b.length);
  let older: Bezout<Terms<T>> = { gcd: a, s: [ring.field.one], t: [] };
  let newer: Bezout<Terms<T>> = { gcd: b, s: [], t: [ring.field.one] };
  while (newer.gcd.length > 0) [older, newer] = [newer, eliminate(ring, older, newer)];
  return monicRow(ring, older);
}

/**
 * {@link extendedEuclid} for fractions, where `aScale`·a and `bScale`·b have integer coefficients. Each row is scaled
 * as in the subresultant sequence (Collins 1967), which keeps it integral and short without reducing any fraction.
 */
export function subresultantEuclid<T>(ring: Ring<T>, a: Terms<T>, b: Terms<T>, aScale: T, bScale: T): Bezout<Terms<T>> {
  const { field } = ring;
  // The coefficients' lengths grow in proportion to the degree, and the cost of their products as its square.
  requireSteps('the gcd', (a.length * b.length) ** 2 / 64);
  let older: Bezout<Terms<T>> = { gcd: ring.times(a, aScale), s: [aScale], t: [] };
  let newer: Bezout<Terms<T>> = { gcd: ring.times(b, bScale), s: [], t: [bScale] };
  if (a.length < b.length) [older, newer] = [newer, older];
  let [leading, subresultant] = [field.one, field.one];
  while (newer.gcd.length > 0) {
    const drop = older.gcd.length - newer.gcd.length;
    const multiplier = ring.raise(leadingOf(newer.gcd), drop + 1);
    const divisor = field.mul(leading, ring.raise(subresultant, drop));
    const scaled = mapRow(older, (terms: Terms<T>): Terms<T> => ring.times(terms, multiplier));
    const row = eliminate(ring, scaled, newer);
    [older, newer] = [newer, mapRow(row, (terms: Terms<T>): Terms<T> => ring.over(terms, divisor))];
    leading = leadingOf(older.gcd);
    if (drop > 0) subresultant = field.div(ring.raise(leading, drop), ring.raise(subresultant, drop - 1));
  }
  return monicRow(ring, older);
}

/** Applies one function to the gcd and to both multipliers. */
export function mapRow<From, To>({ gcd, s, t }: Bezout<From>, map: (polynomial: From) => To): Bezout<To> {
  return { gcd: map(gcd), s: map(s), t: map(t) };
}

function eliminate<T>(ring: Ring<T>, older: Bezout<Terms<T>>, newer: Bezout<Terms<T>>): Bezout<Terms<T>> {
  const { quotient, remainder } = ring.divmod(older.gcd, newer.gcd);
  return {
    gcd: remainder,
    s: ring.sub(older.s, ring.mul(quotient, newer.s)),
    t: ring.sub(older.t, ring.mul(quotient, newer.t)),
  };
}

function monicRow<T>(ring: Ring<T>, row: Bezout<Terms<T>>): Bezout<Terms<T>> {
  if (row.gcd.length === 0) return { gcd: [], s: [], t: [] };
  return mapRow(row, (terms: Terms<T>): Terms<T> => ring.over(terms, leadingOf(row.gcd)));
}
