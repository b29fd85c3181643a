// The few complex numbers that one step of an iteration works with. They are reused, so a sweep makes no garbage.

/** A complex number that its methods change. They do not guard against overflow. */
export class Register {
  re = Number.NaN;
  im = Number.NaN;

  set(re: number, im: number): this {
    this.re = re;
    this.im = im;
    return this;
  }

  copy(z: Register): this {
    return this.set(z.re, z.im);
  }

  /** The squared modulus. */
  norm(): number {
    return this.re * this.re + this.im * this.im;
  }

  scale(factor: number): this {
    return this.set(this.re * factor, this.im * factor);
  }

  /** Adds factor·z. */
  add(z: Register, factor: number): this {
    return this.set(this.re + factor * z.re, this.im + factor * z.im);
  }

  /** Adds factor·a·b. */
  addProduct(a: Register, b: Register, factor: number): this {
    return this.set(this.re + factor * (a.re * b.re - a.im * b.im), this.im + factor * (a.re * b.im + a.im * b.re));
  }

  multiply({ re, im }: Register): this {
    return this.set(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  divide({ re, im }: Register): this {
    const norm = re * re + im * im;
    return this.set((this.re * re + this.im * im) / norm, (this.im * re - this.re * im) / norm);
  }

  /** Becomes the square root that points more along `z` than against it. */
  squareRootAlong(z: Register): this {
    const larger = Math.sqrt(0.5 * (Math.sqrt(this.norm()) + Math.abs(this.re)));
    const smaller = larger === 0 ? 0 : this.im / (2 * larger);
    if (this.re < 0) this.set(smaller, larger);
    else this.set(larger, smaller);
    return this.re * z.re + this.im * z.im < 0 ? this.scale(-1) : this;
  }
}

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
