// Columns of complex double-doubles, each with an exponent of its own, so that no coefficient or root can overflow.

import { clamp } from '../common/arithmetic.js';
import { exponentOf, maxNorm, ROUNDOFF, sumNorm, twoSumError, twoToThe } from '../numbers/index.js';
import { MutableComplex } from './mutable-complex.js';

/**
 * Rows of numbers (re + reLow + i·(im + imLow))·2^exponent, where the larger of |re| and |im| is from 1 to 2.
 * 2^exponent is called the number's unit.
 */
export interface DoubleDoubles {
  readonly re: Float64Array;
  readonly im: Float64Array;
  readonly reLow: Float64Array;
  readonly imLow: Float64Array;
  readonly exponent: Float64Array;
}

/** Sets a row to (re + i·im)·2^exponent, with no low parts. */
export function setNumber(numbers: DoubleDoubles, row: number, re: number, im: number, exponent: number): void {
  numbers.re[row] = re;
  numbers.im[row] = im;
  normalize(numbers, row, exponent);
}

/**
 * Multiplies the high parts that a row holds by 2^unit, and brings them into range. Unlike {@link setNumber} it takes
 * only integers: V8 allocates a heap number for each double that is passed to a call it does not inline.
 */
export function normalize({ re, im, reLow, imLow, exponent }: DoubleDoubles, row: number, unit: number): void {
  const size = maxNorm(re[row], im[row]);
  const bits = size === 0 ? 0 : exponentOf(size);
  // A subnormal needs a factor beyond the doubles, hence two steps. Only a negligible smaller part can underflow.
  const first = twoToThe(0 - (bits >> 1));
  const second = twoToThe((bits >> 1) - bits);
  re[row] = re[row] * first * second;
  im[row] = im[row] * first * second;
  reLow[row] = 0;
  imLow[row] = 0;
  exponent[row] = size === 0 ? -Infinity : unit + bits;
}

/** Subtracts `change` from a number, and brings its mantissa back into range. */
export function move({ re, im, reLow, imLow, exponent }: DoubleDoubles, row: number, change: MutableComplex): void {
  // A step that is huge or NaN came from a zero denominator. Any small move gets the point away from that.
  if (!(sumNorm(change.re, change.im) < twoToThe(100))) change.set(0.3, 0.4);
  const oldRe = re[row];
  const oldIm = im[row];
  subtract(re, reLow, row, change.re);
  subtract(im, imLow, row, change.im);
  // Zero is never a root here, and has no exponent. A point that lands on it was heading for a far smaller root.
  if (maxNorm(re[row], im[row]) < twoToThe(-200)) {
    re[row] = oldRe * ROUNDOFF;
    im[row] = oldIm * ROUNDOFF;
  }
  const grown = exponentOf(maxNorm(re[row], im[row]));
  const scale = twoToThe(-grown);
  re[row] *= scale;
  im[row] *= scale;
  reLow[row] *= scale;
  imLow[row] *= scale;
  exponent[row] += grown;
}

function subtract(high: Float64Array, low: Float64Array, row: number, change: number): void {
  const difference = high[row] - change;
  const rest = twoSumError(high[row], -change, difference) + low[row];
  high[row] = difference + rest;
  low[row] = twoSumError(difference, rest, high[row]);
}

/** One number less another, in the unit of the first. */
export class Difference extends MutableComplex {
  /** The second number's unit, measured in the first's. */
  unit = Number.NaN;
  /** This number times 2^excess is within 4u of the true difference, relatively. */
  excess = 0;

  /** Becomes number `i` of `a` less number `j` of `b`. */
  between(a: DoubleDoubles, i: number, b: DoubleDoubles, j: number): this {
    const shift = b.exponent[j] - a.exponent[i];
    const unit = twoToThe(clamp(shift, -600, 100));
    this.unit = unit;
    this.excess = shift > 100 ? shift - 100 : 0;
    this.re = a.re[i] - b.re[j] * unit + (a.reLow[i] - b.reLow[j] * unit);
    this.im = a.im[i] - b.im[j] * unit + (a.imLow[i] - b.imLow[j] * unit);
    return this;
  }

  /** Becomes its reciprocal. Zero stays zero. */
  invert(): this {
    const inverseNorm = 1 / (this.re * this.re + this.im * this.im + 1e-90);
    return this.set(this.re * inverseNorm, -this.im * inverseNorm);
  }
}
