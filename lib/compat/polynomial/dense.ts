// What the dense `Polynomial` of argand/polynomial does better is handed to it: long products, and gcds in doubt.
import { Polynomial } from '../../polynomial/index.js';
import { MAX_TEXT_DEGREE } from '../../polynomial/internal.js';
import type { SparseRing, Terms } from './terms.js';

// From this many terms in both factors, converting them costs less than it saves.
const LONG_PRODUCT = 24;
// A polynomial with a smaller share of its terms is not worth making dense.
const LEAST_DENSITY = 1 / 8;
// A leading coefficient this small beside the dividend's largest may be nothing but rounding error.
const SUSPICIOUS = 1e-6;

/** The product, with the coefficients of `a` on the left. */
export function multiply(ring: SparseRing, a: Terms, b: Terms): Terms {
  const [left, right] = [ring.support(a), ring.support(b)];
  const isLong = Math.min(left.exponents.length, right.exponents.length) >= LONG_PRODUCT;
  return (isLong ? asDense(ring, a, b, 'mul') : undefined) ?? ring.product(left, right);
}

/**
 * The monic gcd of the original, which runs Euclid's algorithm even where it rounds. Where that may have hidden a zero
 * remainder, the gcd is found exactly.
 */
export function greatestDivisor(
  ring: SparseRing,
  a: Terms,
  b: Terms,
  remainderOf: (a: Terms, b: Terms) => Terms,
): Terms {
  let [larger, smaller] = [a, b];
  let isDoubtful = false;
  while (ring.degree(smaller) >= 0) {
    const remainder = remainderOf(larger, smaller);
    isDoubtful ||= isMostlyCancelled(ring, remainder, larger);
    [larger, smaller] = [smaller, remainder];
  }
  const degree = ring.degree(larger);
  const exact = isDoubtful ? asDense(ring, a, b, 'gcd') : undefined;
  if (exact && ring.degree(exact) >= degree) return exact;
  const { div, leftDiv = div } = ring.field;
  return ring.map(larger, (c: unknown): unknown => leftDiv(c, larger[degree]));
}

function isMostlyCancelled(ring: SparseRing, remainder: Terms, dividend: Terms): boolean {
  const { size } = ring.field;
  const leading = size && remainder[ring.degree(remainder)];
  if (size === undefined || leading === undefined) return false;
  return Object.values(dividend).some((c: unknown): boolean => size(leading) < SUSPICIOUS * size(c));
}

// The operation done by the dense `Polynomial`; `undefined` for another ring, sparse terms or numbers that are not
// finite.
function asDense(ring: SparseRing, a: Terms, b: Terms, operation: 'mul' | 'gcd'): Terms | undefined {
  const { core, parse } = ring.field;
  const isDense = (terms: Terms): boolean =>
    ring.degree(terms) <= Math.min(MAX_TEXT_DEGREE, LONG_PRODUCT + Object.keys(terms).length / LEAST_DENSITY);
  if (core === undefined || !isDense(a) || !isDense(b)) return undefined;
  const convert = (terms: Terms): Polynomial<unknown> => Polynomial.from<unknown>(ring.map(terms, parse), core);
  try {
    return ring.map(convert(a)[operation](convert(b)).coefficients, parse);
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_ARGAND_RANGE') return undefined;
    throw error;
  }
}
