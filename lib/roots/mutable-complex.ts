/** A complex number that changes in place, so that loops allocate nothing. No method guards against overflow. */
export class MutableComplex {
  re = Number.NaN;
  im = Number.NaN;

  set(re: number, im: number): this {
    this.re = re;
    this.im = im;
    return this;
  }

  copy(z: MutableComplex): this {
    return this.set(z.re, z.im);
  }

  clone(): MutableComplex {
    return new MutableComplex().copy(this);
  }

  /** The squared modulus. */
  norm(): number {
    return this.re * this.re + this.im * this.im;
  }

  scale(factor: number): this {
    return this.set(this.re * factor, this.im * factor);
  }

  /** Adds factor·z. */
  add(z: MutableComplex, factor: number): this {
    return this.set(this.re + factor * z.re, this.im + factor * z.im);
  }

  /** Adds factor·a·b. */
  addProduct(a: MutableComplex, b: MutableComplex, factor: number): this {
    return this.set(this.re + factor * (a.re * b.re - a.im * b.im), this.im + factor * (a.re * b.im + a.im * b.re));
  }

  multiply({ re, im }: MutableComplex): this {
    return this.set(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  divide({ re, im }: MutableComplex): this {
    const norm = re * re + im * im;
    return this.set((this.re * re + this.im * im) / norm, (this.im * re - this.re * im) / norm);
  }

  /** Becomes the square root that points more along `z` than against it. */
  squareRootAlong(z: MutableComplex): this {
    const larger = Math.sqrt(0.5 * (Math.sqrt(this.norm()) + Math.abs(this.re)));
    const smaller = larger === 0 ? 0 : this.im / (2 * larger);
    if (this.re < 0) this.set(smaller, larger);
    else this.set(larger, smaller);
    return this.re * z.re + this.im * z.im < 0 ? this.scale(-1) : this;
  }
}
