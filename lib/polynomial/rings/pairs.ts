import { filled, listOf, type Terms } from '../terms.js';
import { Ring } from './ring.js';

/** A complex number over any real field. */
export interface Pair<Part> {
  readonly re: Part;
  readonly im: Part;
}

/** Polynomials with complex coefficients, which multiply as two polynomials with real ones. */
export abstract class PairRing<Part, T extends Pair<Part>> extends Ring<T> {
  /** The ring of the real and imaginary parts. */
  abstract readonly parts: Ring<Part>;

  /** re + i·im. */
  abstract pair(re: Part, im: Part): T;

  /** The real and imaginary parts of a polynomial. */
  split(a: Terms<T>): Pair<Terms<Part>> {
    return {
      re: this.parts.normalize(listOf(a).map((value: T): Part => value.re)),
      im: this.parts.normalize(listOf(a).map((value: T): Part => value.im)),
    };
  }

  /** The polynomial with these real and imaginary parts. */
  join(re: Terms<Part>, im: Terms<Part>): Terms<T> {
    const { zero } = this.parts.field;
    const [reals, imaginaries] = [listOf(re), listOf(im)];
    const result = filled(Math.max(re.length, im.length), this.field.zero);
    for (let index = 0; index < result.length; index++) {
      const [x, y] = [reals[index] ?? zero, imaginaries[index] ?? zero];
      if (x !== zero || y !== zero) result[index] = this.pair(x, y);
    }
    return this.normalize(result);
  }

  protected override product(a: Terms<T>, b: Terms<T>): Terms<T> {
    if (a.length === 1 || b.length === 1) return super.product(a, b);
    const { parts } = this;
    const left = this.split(a);
    const right = a === b ? left : this.split(b);
    return this.join(
      parts.sub(parts.mul(left.re, right.re), parts.mul(left.im, right.im)),
      parts.add(parts.mul(left.re, right.im), parts.mul(left.im, right.re)),
    );
  }
}
