// Greatest common divisors over the complex rationals, which hold every double, Complex and fraction exactly.
import type Fraction from 'fraction.js';
import { greatestCommonDivisor } from '../../common/rational.js';
import { type ExactPolynomial, toRatio } from '../../roots/coefficients.js';
import type { IntegerPolynomial } from '../../roots/exact/integers.js';
import { type ModularFactor, Modulus } from '../../roots/exact/modular.js';
import { Lift, residuesOf } from '../../roots/exact/square-free.js';
import { complete } from '../../roots/work.js';
import { type Gaussian, gaussianRing } from '../rings/gaussian.js';
import { rationalRing } from '../rings/rational.js';
import { requireSteps } from '../rings/ring.js';
import { listOf, type Terms } from '../terms.js';
import { type Bezout, subresultantEuclid } from './euclid.js';

/**
 * The monic gcd. Euclid's remainders have far longer coefficients than the gcd does, so it is found modulo small primes,
 * lifted until it stops changing, and proven by division. One prime nearly always proves that there is none.
 */
export function exactGcd(a: Terms<Gaussian>, b: Terms<Gaussian>): Terms<Gaussian> {
  if (a.length === 0 || b.length === 0) return gaussianRing.monic(a.length === 0 ? b : a);
  requireSteps('the gcd', a.length * b.length);
  const [left, right] = [clear(a), clear(b)];
  const isReal = [...left.im, ...right.im].every((part: bigint): boolean => part === 0n);
  const normOf = ({ re, im }: IntegerPolynomial): bigint =>
    isReal ? re[re.length - 1] : re[re.length - 1] ** 2n + im[im.length - 1] ** 2n;
  const norms = [normOf(left), normOf(right)];
  // By Gauss's lemma, this times the monic gcd has no denominators.
  const leading = greatestCommonDivisor(norms[0], norms[1]);

  let lift: Lift | undefined;
  for (let modulus = new Modulus(); ; modulus = modulus.next()) {
    if (norms.some((norm: bigint): boolean => norm % BigInt(modulus.prime) === 0n)) continue;
    const image = (unit: number): ModularFactor[] => {
      const residues = complete(modulus.gcd(residuesOf(left, modulus, unit), residuesOf(right, modulus, unit)));
      return [{ residues, multiplicity: 1 }];
    };
    const unit = isReal ? 1 : modulus.imaginaryUnit();
    const plus = image(unit);
    if (lengthOf(plus) === 1) return [gaussianRing.field.one];
    const minus = isReal ? plus : image(-unit);

    // An unlucky prime gives too high a degree.
    if (lengthOf(plus) !== lengthOf(minus) || (lift && lengthOf(plus) > lengthOf(lift.sample))) continue;
    if (!lift || lengthOf(plus) < lengthOf(lift.sample)) lift = new Lift(plus);
    if (lift.include({ modulus, unit, plus, minus }, leading)) continue;
    const candidate = gaussianRing.monic(toGaussians(lift.toFactors()[0].polynomial));
    const divides = (multiple: Terms<Gaussian>): boolean =>
      gaussianRing.divmod(multiple, candidate).remainder.length === 0;
    if (divides(a) && divides(b)) return candidate;
  }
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

function lengthOf([{ residues }]: ModularFactor[]): number {
  return residues.length;
}

/** The coefficients of a polynomial in the form that `argand/roots` keeps. */
export function toGaussians({ re, im, degree, zeros }: ExactPolynomial): Gaussian[] {
  return Array.from(
    { length: zeros + degree + 1 },
    (_: unknown, k: number): Gaussian =>
      k < zeros
        ? gaussianRing.field.zero
        : gaussianRing.element('a coefficient', { re: toRatio(re[k - zeros]), im: toRatio(im[k - zeros]) }),
  );
}
