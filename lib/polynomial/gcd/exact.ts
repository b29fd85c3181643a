// Greatest common divisors over the complex rationals, which hold every double, Complex and fraction exactly.

import type Fraction from 'fraction.js';
import { finish } from '../../common/jobs.js';
import { type IntegerPolynomial, modularGcd } from '../../numbers/index.js';
import { type Gaussian, gaussianRing } from '../rings/gaussian.js';
import { rationalRing } from '../rings/rational.js';
import { requireSteps } from '../rings/ring.js';
import { listOf, type Terms } from '../terms.js';
import { type Bezout, subresultantEuclid } from './euclid.js';

/** The monic gcd, by the modular algorithm (Brown, 1971), which avoids the growth of Euclid's remainders. */
export function exactGcd(a: Terms<Gaussian>, b: Terms<Gaussian>): Terms<Gaussian> {
  if (a.length === 0 || b.length === 0) return gaussianRing.monic(a.length === 0 ? b : a);
  requireSteps('the gcd', a.length * b.length);
  const dividesBoth = (candidate: IntegerPolynomial): boolean => {
    const divisor = toMonic(candidate);
    return [a, b].every(
      (multiple: Terms<Gaussian>): boolean => gaussianRing.divmod(multiple, divisor).remainder.length === 0,
    );
  };
  const gcd = finish(modularGcd(clear(a), clear(b), dividesBoth));
  return gcd ? toMonic(gcd) : [gaussianRing.field.one];
}

/** The monic gcd with its multipliers. */
export function exactExtendedGcd(a: Terms<Gaussian>, b: Terms<Gaussian>): Bezout<Terms<Gaussian>> {
  const scaleOf = (terms: Terms<Gaussian>): Gaussian => gaussianRing.element('a denominator', clear(terms).denominator);
  return subresultantEuclid(gaussianRing, a, b, scaleOf(a), scaleOf(b));
}

function clear(a: Terms<Gaussian>): IntegerPolynomial & { denominator: bigint } {
  const partsOf = (part: 're' | 'im'): Fraction[] => listOf(a).map((value: Gaussian): Fraction => value[part]);
  const { numerators, denominator } = rationalRing.clear(partsOf('re').concat(partsOf('im')));
  return { re: numerators.slice(0, a.length), im: numerators.slice(a.length), denominator };
}

function toMonic({ re, im }: IntegerPolynomial): Terms<Gaussian> {
  return gaussianRing.monic(gaussianRing.join(rationalRing.restore(re, 1n), rationalRing.restore(im, 1n)));
}
