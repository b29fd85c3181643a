// Triple-double numbers (Lauter, 2005), of about 150 bits: enough to recognise the ratio of two doubles.
import { twoProductError, twoSumError } from './error-free.js';

/** The sum of three doubles. Each holds the rounding errors of the one before it. */
export class TripleDouble {
  high = Number.NaN;
  middle = Number.NaN;
  low = Number.NaN;

  constructor(high: number = 0, middle: number = 0, low: number = 0) {
    this.set(high, middle, low);
  }

  /** Becomes high + middle + low. */
  set(high: number, middle: number, low: number): void {
    this.high = high;
    this.middle = middle;
    this.low = low;
  }

  /** Adds a double. */
  add(addend: number): void {
    const high = this.high + addend;
    const carry = twoSumError(this.high, addend, high);
    const middle = this.middle + carry;
    this.set(high, middle, this.low + twoSumError(this.middle, carry, middle));
  }

  /** Adds other·x. */
  addProduct(other: TripleDouble, x: number): void {
    const first = other.high * x;
    const second = other.middle * x;
    const high = this.high + first;
    const lostFirst = twoProductError(other.high, x, first);
    const lostHigh = twoSumError(this.high, first, high);
    const carry = lostFirst + lostHigh;
    const partial = this.middle + second;
    const middle = partial + carry;
    const lost =
      twoSumError(lostFirst, lostHigh, carry) +
      twoSumError(this.middle, second, partial) +
      twoSumError(partial, carry, middle);
    this.low += other.low * x + twoProductError(other.middle, x, second) + lost;
    this.middle = middle;
    this.high = high;
  }

  /** Makes `high` the value as a double, and `middle` the next 53 bits, even where the two have cancelled. */
  normalize(): this {
    const sum = this.high + this.middle;
    const lost = twoSumError(this.high, this.middle, sum);
    const rest = lost + this.low;
    const high = sum + rest;
    this.set(high, rest - (high - sum), twoSumError(lost, this.low, rest));
    return this;
  }
}
