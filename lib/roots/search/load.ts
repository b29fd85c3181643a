// Rounding exact coefficients into a table.
import { bitLength, exponentOf } from '../../common/rational.js';
import { type ExactPolynomial, type Part, truncated } from '../coefficients.js';
import { maxNorm, scaled } from '../numerics.js';
import type { Numbers, Table } from '../table.js';

const QUOTIENT_BITS = 120;

/**
 * Loads p(2^shift·x) and returns `shift`, which brings the roots' geometric mean near 1. So the search does not
 * depend on the scale of the problem. Each coefficient is off by at most 2u² of its modulus.
 */
export function loadCoefficients(table: Table, { re, im }: ExactPolynomial): number {
  const { degree, coefficients } = table;
  for (let k = 0; k <= degree; k++) setExactly(coefficients, k, re[k], im[k]);
  const { exponent } = coefficients;
  const shift = Math.round((exponent[0] - exponent[degree]) / degree);
  for (let k = 1; k <= degree; k++) exponent[k] += k * shift;
  return shift;
}

/** Sets a row to (re + i·im)·2^exponent, with no low parts. */
export function setNumber(numbers: Numbers, row: number, re: number, im: number, exponent: number): void {
  const isZero = re === 0 && im === 0;
  const size = isZero ? 0 : exponentOf(maxNorm(re, im));
  numbers.re[row] = scaled(re, -size);
  numbers.im[row] = scaled(im, -size);
  numbers.reLow[row] = 0;
  numbers.imLow[row] = 0;
  numbers.exponent[row] = isZero ? -Infinity : exponent + size;
}

/** Sets a row to re + i·im, rounded to twice the precision of a double. */
export function setExactly(numbers: Numbers, row: number, re: Part, im: Part): void {
  if (typeof re === 'number' && typeof im === 'number') {
    setNumber(numbers, row, re, im, 0);
    return;
  }
  const unit = Math.max(roughExponent(re), roughExponent(im)) - QUOTIENT_BITS;
  const [wholeRe, wholeIm] = [truncated(re, -unit), truncated(im, -unit)];
  const [highRe, highIm] = [Number(wholeRe), Number(wholeIm)];
  setNumber(numbers, row, highRe, highIm, unit);
  numbers.reLow[row] = scaled(Number(wholeRe - BigInt(highRe)), unit - numbers.exponent[row]);
  numbers.imLow[row] = scaled(Number(wholeIm - BigInt(highIm)), unit - numbers.exponent[row]);
}

/** Within 1 of log2 |part|. */
export function roughExponent(part: Part): number {
  if (typeof part !== 'number') return bitLength(part.n) - bitLength(part.d);
  return part === 0 ? -Infinity : exponentOf(part);
}
