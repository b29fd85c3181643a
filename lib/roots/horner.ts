// Horner's rule on a table's coefficients, with the exponent kept apart, so that nothing overflows and nothing that
// matters underflows. docs/radii.md derives the bounds on the errors. The fallback's kernels use all of it. The search
// and `laguerreRoot` also evaluate single points with it, on every back end.
import { ROUNDOFF, sumNorm, twoProductError, twoSumError, twoToThe } from '../numbers/index.js';
import type { DoubleDoubles } from './double-doubles.js';
import type { Derivatives } from './isolate/aberth.js';
import type { Table } from './table.js';

// A factor below 2^-400 is raised to that, which keeps the arithmetic clear of the slow subnormals.
const NEGLIGIBLE = -400;
// Accumulators above this, 2^64, are scaled back down.
const RESCALING = 4294967296 * 4294967296;

// What the loops below share: the point, and each step's coefficient, scaled to the unit of the accumulators.
class Scaling {
  x = Number.NaN;
  y = Number.NaN;
  modulus = Number.NaN;
  /** The exponent of the accumulators' unit. */
  exponent = Number.NaN;
  /** The power of two by which this step multiplies the accumulators. */
  keep = Number.NaN;
  /** The power of two by which this step multiplies the coefficient, and the high parts of that product. */
  add = Number.NaN;
  termRe = Number.NaN;
  termIm = Number.NaN;
  pointExponent = Number.NaN;

  /** Takes the point's mantissa as x + iy. */
  start({ re, im, exponent }: DoubleDoubles, row: number): this {
    this.x = re[row];
    this.y = im[row];
    this.modulus = Math.sqrt(this.x * this.x + this.y * this.y);
    this.pointExponent = exponent[row];
    return this;
  }

  /** Moves on to coefficient k. `size` bounds the accumulators: it is 0 before the first step, and then about 1 or more. */
  advance({ re, im, exponent }: DoubleDoubles, k: number, size: number): this {
    const carried = size === 0 ? exponent[k] : this.exponent + this.pointExponent;
    this.exponent = Math.max(size > RESCALING ? carried + 64 : carried, exponent[k]);
    this.keep = twoToThe(Math.max(carried - this.exponent, NEGLIGIBLE));
    this.add = twoToThe(Math.max(exponent[k] - this.exponent, NEGLIGIBLE));
    this.termRe = re[k] * this.add;
    this.termIm = im[k] * this.add;
    return this;
  }
}

const scaling = /* @__PURE__ */ new Scaling();

/** Writes p, p′ and p″/2 at one of the points, in doubles. */
export function evaluateDerivatives(
  { degree, coefficients }: Table,
  points: DoubleDoubles,
  row: number,
  p: Derivatives,
): void {
  const { x, y, modulus } = scaling.start(points, row);
  let re = 0;
  let im = 0;
  let firstRe = 0;
  let firstIm = 0;
  let secondRe = 0;
  let secondIm = 0;
  let size = 0;
  for (let k = degree; k >= 0; k--) {
    const { keep, termRe, termIm } = scaling.advance(coefficients, k, size);
    const nextSecondRe = (secondRe * x - secondIm * y + firstRe) * keep;
    secondIm = (secondIm * x + secondRe * y + firstIm) * keep;
    secondRe = nextSecondRe;
    const nextFirstRe = (firstRe * x - firstIm * y + re) * keep;
    firstIm = (firstIm * x + firstRe * y + im) * keep;
    firstRe = nextFirstRe;
    const nextRe = (re * x - im * y) * keep + termRe;
    im = (im * x + re * y) * keep + termIm;
    re = nextRe;
    size = size * keep * modulus + sumNorm(termRe, termIm);
  }
  p.value.set(re, im);
  p.first.set(firstRe, firstIm);
  p.halfSecond.set(secondRe, secondIm);
  p.size = size;
  p.exponent = scaling.exponent;
  p.noise = 4 * ROUNDOFF * (degree + 1);
}

/** Fills in the value at a node that has no low part, in doubles, with a running bound on its error. */
export function evaluate({ degree, coefficients, nodes, values }: Table, row: number): void {
  const { x, y, modulus } = scaling.start(nodes, row);
  let re = 0;
  let im = 0;
  let size = 0;
  for (let k = degree; k >= 0; k--) {
    const { keep, termRe, termIm } = scaling.advance(coefficients, k, size);
    const keptRe = re * keep;
    const keptIm = im * keep;
    re = keptRe * x + (termRe - keptIm * y);
    im = keptIm * x + (termIm + keptRe * y);
    size = size * keep * modulus + (sumNorm(re, im) + sumNorm(termRe, termIm));
  }
  values.re[row] = re;
  values.im[row] = im;
  values.exponent[row] = scaling.exponent;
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

/**
 * Fills in the value at a node as if in double-double, by the compensated Horner scheme (Graillat, Langlois and Louvet,
 * 2005): a second recurrence sums the rounding errors of the first.
 */
export function evaluateCompensated({ degree, coefficients, nodes, values }: Table, row: number): void {
  const { x, y, modulus } = scaling.start(nodes, row);
  const xLow = nodes.reLow[row];
  const yLow = nodes.imLow[row];
  let re = 0;
  let im = 0;
  let correctionRe = 0;
  let correctionIm = 0;
  let size = 0;
  for (let k = degree; k >= 0; k--) {
    const { keep, termRe, termIm } = scaling.advance(coefficients, k, size);
    const keptRe = re * keep;
    const keptIm = im * keep;
    re = keptRe * x - keptIm * y + termRe;
    im = keptIm * x + keptRe * y + termIm;

    const fromLowRe = keptRe * xLow + (coefficients.reLow[k] * scaling.add - keptIm * yLow);
    const fromLowIm = keptIm * xLow + (coefficients.imLow[k] * scaling.add + keptRe * yLow);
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
  values.exponent[row] = scaling.exponent;
  values.error[row] = 128 * ROUNDOFF * ROUNDOFF * size;
}
