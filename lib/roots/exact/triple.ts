// Numbers of about 150 bits, which are enough to recognise the ratio of two doubles.
import { productError, sumError } from '../../common/error-free.js';

/** The sum of three doubles. Each holds the rounding errors of the one before it. */
export class Triple {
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
    const carry = sumError(this.high, addend, high);
    const middle = this.middle + carry;
    this.set(high, middle, this.low + sumError(this.middle, carry, middle));
  }

  /** Adds other·x. */
  addProduct(other: Triple, x: number): void {
    const first = other.high * x;
    const second = other.middle * x;
    const high = this.high + first;
    const lostFirst = productError(other.high, x, first);
    const lostHigh = sumError(this.high, first, high);
    const carry = lostFirst + lostHigh;
    const partial = this.middle + second;
    const middle = partial + carry;
    const lost =
      sumError(lostFirst, lostHigh, carry) + sumError(this.middle, second, partial) + sumError(partial, carry, middle);
    this.low += other.low * x + productError(other.middle, x, second) + lost;
    this.middle = middle;
    this.high = high;
  }

  /** Makes `high` the value as a double, and `middle` the next 53 bits, even where the two have cancelled. */
  normalize(): this {
    const sum = this.high + this.middle;
    const lost = sumError(this.high, this.middle, sum);
    const rest = lost + this.low;
    const high = sum + rest;
    this.set(high, rest - (high - sum), sumError(lost, this.low, rest));
    return this;
  }
}
