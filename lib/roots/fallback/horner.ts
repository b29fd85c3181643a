// Horner's rule with the exponent kept apart, so that nothing overflows, and nothing that matters underflows.
import { ROUNDOFF, sumNorm, twoProductError, twoSumError, twoToThe } from '../../numbers/index.js';
import type { Numbers, Table } from '../table.js';
import type { Shape } from './shape.js';

const NEGLIGIBLE = -400;
// 2^64.
const RESCALING = 4294967296 * 4294967296;

/** Follows the unit of the accumulators, from the leading coefficient down. */
class Scale {
  exponent = 0.5;
  /** The power of two for the accumulators in this step. */
  keep = 0.5;
  /** The power of two for the coefficient in this step. */
  add = 0.5;

  /** `size` bounds the accumulators. It is about 1 or more, except before the first step, when it is 0. */
  advance(pointExponent: number, coefficientExponent: number, size: number): void {
    const carried = size === 0 ? coefficientExponent : this.exponent + pointExponent;
    this.exponent = Math.max(size > RESCALING ? carried + 64 : carried, coefficientExponent);
    this.keep = twoToThe(Math.max(carried - this.exponent, NEGLIGIBLE));
    this.add = twoToThe(Math.max(coefficientExponent - this.exponent, NEGLIGIBLE));
  }
}

const scale = /* @__PURE__ */ new Scale();

/** Writes the polynomial's shape at a point. */
export function monomialShape({ degree, coefficients }: Table, points: Numbers, row: number, shape: Shape): void {
  const x = points.re[row];
  const y = points.im[row];
  const modulus = Math.sqrt(x * x + y * y);
  let re = 0;
  let im = 0;
  let slopeRe = 0;
  let slopeIm = 0;
  let bendRe = 0;
  let bendIm = 0;
  let size = 0;
  for (let k = degree; k >= 0; k--) {
    scale.advance(points.exponent[row], coefficients.exponent[k], size);
    const { keep, add } = scale;
    const nextBendRe = (bendRe * x - bendIm * y + slopeRe) * keep;
    bendIm = (bendIm * x + bendRe * y + slopeIm) * keep;
    bendRe = nextBendRe;
    const nextSlopeRe = (slopeRe * x - slopeIm * y + re) * keep;
    slopeIm = (slopeIm * x + slopeRe * y + im) * keep;
    slopeRe = nextSlopeRe;
    const nextRe = (re * x - im * y) * keep + coefficients.re[k] * add;
    im = (im * x + re * y) * keep + coefficients.im[k] * add;
    re = nextRe;
    size = size * keep * modulus + sumNorm(coefficients.re[k], coefficients.im[k]) * add;
  }
  shape.value.set(re, im);
  shape.slope.set(slopeRe, slopeIm);
  shape.bend.set(bendRe, bendIm);
  shape.size = size;
  shape.exponent = scale.exponent;
  shape.noise = 4 * ROUNDOFF * (degree + 1);
}

/** Evaluates in doubles, at a node that has no low part. */
export function evaluate({ degree, coefficients, nodes, values }: Table, row: number): void {
  const x = nodes.re[row];
  const y = nodes.im[row];
  const modulus = Math.sqrt(x * x + y * y);
  let re = 0;
  let im = 0;
  let size = 0;
  for (let k = degree; k >= 0; k--) {
    scale.advance(nodes.exponent[row], coefficients.exponent[k], size);
    const { keep, add } = scale;
    const termRe = coefficients.re[k] * add;
    const termIm = coefficients.im[k] * add;
    const keptRe = re * keep;
    const keptIm = im * keep;
    re = keptRe * x + (termRe - keptIm * y);
    im = keptIm * x + (termIm + keptRe * y);
    size = size * keep * modulus + (sumNorm(re, im) + sumNorm(termRe, termIm));
  }
  values.re[row] = re;
  values.im[row] = im;
  values.exponent[row] = scale.exponent;
  values.error[row] = 4 * ROUNDOFF * size;
}

// What rounding loses from (a·b + c·d) + e, summed in doubles.
function lostFrom(a: number, b: number, c: number, d: number, e: number): number {
  const first = a * b;
  const second = c * d;
  const products = first + second;
  const fromProducts = twoProductError(a, b, first) + twoProductError(c, d, second);
  return fromProducts + (twoSumError(first, second, products) + twoSumError(products, e, products + e));
}

/** Evaluates as if in twice the precision: a second recurrence sums what the first one loses. */
export function evaluateCompensated({ degree, coefficients, nodes, values }: Table, row: number): void {
  const x = nodes.re[row];
  const y = nodes.im[row];
  const xLow = nodes.reLow[row];
  const yLow = nodes.imLow[row];
  const modulus = Math.sqrt(x * x + y * y);
  let re = 0;
  let im = 0;
  let correctionRe = 0;
  let correctionIm = 0;
  let size = 0;
  for (let k = degree; k >= 0; k--) {
    scale.advance(nodes.exponent[row], coefficients.exponent[k], size);
    const { keep, add } = scale;
    const termRe = coefficients.re[k] * add;
    const termIm = coefficients.im[k] * add;
    const keptRe = re * keep;
    const keptIm = im * keep;
    re = keptRe * x - keptIm * y + termRe;
    im = keptIm * x + keptRe * y + termIm;

    const fromLowRe = keptRe * xLow + (coefficients.reLow[k] * add - keptIm * yLow);
    const fromLowIm = keptIm * xLow + (coefficients.imLow[k] * add + keptRe * yLow);
    const lostRe = fromLowRe + lostFrom(keptRe, x, keptIm, -y, termRe);
    const lostIm = fromLowIm + lostFrom(keptIm, x, keptRe, y, termIm);
    const nextRe = correctionRe * keep * x + (lostRe - correctionIm * keep * y);
    correctionIm = correctionIm * keep * x + (lostIm + correctionRe * keep * y);
    correctionRe = nextRe;

    const added = sumNorm(correctionRe, correctionIm) / (16 * ROUNDOFF) + (sumNorm(re, im) + sumNorm(termRe, termIm));
    size = size * keep * modulus + added;
  }
  values.re[row] = re + correctionRe;
  values.im[row] = im + correctionIm;
  values.exponent[row] = scale.exponent;
  values.error[row] = 128 * ROUNDOFF * ROUNDOFF * size;
}
