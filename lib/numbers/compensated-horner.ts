// The compensated Horner scheme (Graillat, Langlois and Louvet, 2005), with a certified bound on its error.
import { ROUNDOFF } from './doubles.js';
import { twoProductError, twoSumError } from './error-free.js';

/** Ascending coefficients, each within error[k] of high[k] + low[k]. */
export interface RealBalls {
  readonly high: Float64Array;
  readonly low: Float64Array;
  /** Each must be at least u·|low[k]|. A bound that must allow for underflow needs each to be at least 2^-1000 too. */
  readonly error: Float64Array;
  degree: number;
}

/** A polynomial's value as if computed in twice the precision. It is within `error` of high + low. */
export class CompensatedValue {
  high = Number.NaN;
  low = Number.NaN;
  error = Number.NaN;

  /** Becomes the value at `x`. Overflow makes it NaN. */
  evaluate(polynomial: RealBalls, x: number): this {
    let high = 0;
    let low = 0;
    let error = 0;
    for (let k = polynomial.degree; k >= 0; k--) {
      const product = high * x;
      const total = product + polynomial.high[k];
      const lost = twoProductError(high, x, product) + twoSumError(product, polynomial.high[k], total);
      high = total;
      low = low * x + (lost + polynomial.low[k]);
      error = error * Math.abs(x) + (2 * ROUNDOFF * (Math.abs(low) + Math.abs(lost)) + polynomial.error[k]);
    }
    this.high = high;
    this.low = low;
    this.error = 1.001 * error;
    return this;
  }

  /** 1 or −1 if the sign is certain, and otherwise 0. */
  certainSign(): number {
    const value = this.high + this.low;
    return Math.abs(value) > this.error ? Math.sign(value) : 0;
  }
}
