// The approximate gcd of inexact polynomials, by Euclid's algorithm with a tolerance (Noda and Sasaki, 1991).

import { Complex } from '../../complex/index.js';
import { exponentOf, timesPowerOfTwo } from '../../numbers/index.js';
import { complexRing as ring } from '../rings/complex.js';
import { requireSteps } from '../rings/ring.js';
import { leadingOf, listOf, type Terms } from '../terms.js';

/**
 * The first of Euclid's remainders that divides both polynomials to within `tolerance`, made monic.
 *
 * Sizes are compared after x is scaled to bring the roots near 1, so the units of x and of the values play no part.
 */
export function approximateGcd(a: Terms<Complex>, b: Terms<Complex>, tolerance: number): Terms<Complex> {
  if (a.length === 0 || b.length === 0) return ring.monic(a.length === 0 ? b : a);
  requireSteps('the gcd', Math.min(a.length, b.length) ** 2 * Math.max(a.length, b.length));
  const shift = typicalRootExponent(a, b);
  const inputs = [ring.monic(scaleVariable(a, shift)), ring.monic(scaleVariable(b, shift))];
  let [larger, smaller] = a.length < b.length ? [inputs[1], inputs[0]] : inputs;
  while (smaller.length > 1) {
    const candidate = smaller;
    if (inputs.every((input: Terms<Complex>): boolean => nearlyDivides(candidate, input, tolerance))) {
      return ring.monic(scaleVariable(candidate, -shift));
    }
    const remainder = listOf(ring.divmod(larger, smaller).remainder);
    // Drops leading terms that are only rounding error, since the next division would divide by them.
    const noise = tolerance * sizeOf(remainder);
    const length = remainder.findLastIndex((value: Complex): boolean => value.abs() > noise) + 1;
    [larger, smaller] = [smaller, ring.monic(remainder.slice(0, length))];
  }
  return [ring.field.one];
}

// Long division magnifies errors by the powers of the divisor's roots, so for large roots it is done from the other end.
function nearlyDivides(divisor: Terms<Complex>, multiple: Terms<Complex>, tolerance: number): boolean {
  const isSmall = (top: readonly Complex[], bottom: readonly Complex[]): boolean =>
    sizeOf(listOf(ring.divmod(top, bottom).remainder)) <= tolerance * sizeOf(top);
  const [top, bottom] = [listOf(multiple), listOf(divisor)];
  return bottom[0].abs() > 1 ? isSmall([...top].reverse(), [...bottom].reverse()) : isSmall(top, bottom);
}

function sizeOf(values: readonly Complex[]): number {
  return values.reduce((most: number, value: Complex): number => Math.max(most, value.abs()), 0);
}

// The binary exponent of the geometric mean of the roots that are not 0.
function typicalRootExponent(...polynomials: Terms<Complex>[]): number {
  let [exponents, count] = [0, 0];
  for (const terms of polynomials) {
    const lowest = listOf(terms).findIndex((value: Complex): boolean => !ring.isZero(value));
    exponents += exponentOf(listOf(terms)[lowest].abs()) - exponentOf(leadingOf(terms).abs());
    count += terms.length - 1 - lowest;
  }
  return Math.round(exponents / (count || 1));
}

// p(x·2^shift), times the power of two that leaves the leading coefficient alone.
function scaleVariable(a: Terms<Complex>, shift: number): Terms<Complex> {
  return ring.normalize(
    listOf(a).map(({ re, im }: Complex, k: number): Complex => {
      const exponent = shift * (k + 1 - a.length);
      return new Complex(timesPowerOfTwo(re, exponent), timesPowerOfTwo(im, exponent));
    }),
  );
}
