// Polynomials over the Gaussian integers.
import { greatestCommonDivisor, type Ratio } from '../../common/rational.js';
import { type ExactPolynomial, toRatio } from '../coefficients.js';
import type { Work } from '../work.js';

/** The real and the imaginary parts of the coefficients, ascending. */
export interface IntegerPolynomial {
  readonly re: bigint[];
  readonly im: bigint[];
}

/** A positive multiple of the polynomial, less its roots at zero, that has no denominators. */
export function clearDenominators({ re, im, degree }: ExactPolynomial): IntegerPolynomial {
  const [reals, imaginaries] = [re.slice(0, degree + 1).map(toRatio), im.slice(0, degree + 1).map(toRatio)];
  let common = 1n;
  for (const { d } of [...reals, ...imaginaries]) {
    if (common % d !== 0n) common *= d / greatestCommonDivisor(common, d);
  }
  const cleared = ({ n, d }: Ratio): bigint => (n === 0n ? 0n : n * (common / d));
  return { re: reals.map(cleared), im: imaginaries.map(cleared) };
}

/** factor·p′ */
export function derivative({ re, im }: IntegerPolynomial, factor: number): IntegerPolynomial {
  const term = (value: bigint, k: number): bigint => value * BigInt(factor * (k + 1));
  return { re: re.slice(1).map(term), im: im.slice(1).map(term) };
}

/** Σ a·b over the pairs, whose products all have one length. */
export function* sumOfProducts(...pairs: [IntegerPolynomial, IntegerPolynomial][]): Work<IntegerPolynomial> {
  const length = pairs[0][0].re.length + pairs[0][1].re.length - 1;
  const re: bigint[] = new Array(length).fill(0n);
  const im: bigint[] = new Array(length).fill(0n);
  for (const [a, b] of pairs) {
    for (let k = 0; k < a.re.length; k++) {
      addMultiple(re, k, b.re, a.re[k]);
      addMultiple(im, k, b.im, a.re[k]);
      addMultiple(re, k, b.im, -a.im[k]);
      addMultiple(im, k, b.re, a.im[k]);
      yield;
    }
  }
  return { re, im };
}

function addMultiple(sum: bigint[], offset: number, terms: bigint[], factor: bigint): void {
  if (factor === 0n) return;
  for (let k = 0; k < terms.length; k++) if (terms[k] !== 0n) sum[offset + k] += factor * terms[k];
}
