// The few complex numbers that one step of an iteration works with. They are reused, so a sweep makes no garbage.
import { Register } from '../register.js';

/** p, p′ and p″/2 near a point, up to a common factor, with lengths in the point's unit. */
export class Shape {
  readonly value = new Register();
  readonly slope = new Register();
  readonly bend = new Register();
  /** The sum of the moduli of the terms of `value`. */
  size = Number.NaN;
  /** The exponent of the common factor, where that is a power of two. */
  exponent = Number.NaN;
  /** A value at most this fraction of `size` may be all rounding error. */
  noise = Number.NaN;

  /** Changes the common factor so that squares of the parts neither overflow nor underflow. */
  normalize(): void {
    const factor = 1 / (this.size + Math.abs(this.slope.re) + Math.abs(this.slope.im));
    this.value.scale(factor);
    this.slope.scale(factor);
    this.bend.scale(factor);
    this.size *= factor;
  }
}

/** The sums of 1/(z − w) and of its square, over some numbers w. */
export class Poles {
  readonly sum = new Register();
  readonly squares = new Register();

  clear(): void {
    this.sum.set(0, 0);
    this.squares.set(0, 0);
  }

  /** Takes in one more term, 1/(z − w). */
  include(pole: Register): void {
    this.sum.add(pole, 1);
    this.squares.addProduct(pole, pole, 1);
  }
}
