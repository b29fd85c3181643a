import type Fraction from 'fraction.js';
import { listOf, type Terms } from '../terms.js';
import { type Pair, PairRing } from './pairs.js';
import { type RationalRing, rationalRing } from './rational.js';
import { type Arithmetic, checkedDenominator, type Decimal, type Height } from './ring.js';

/** A complex number with rational parts. */
export type Gaussian = Pair<Fraction>;

/** The polynomials with exact complex coefficients. */
class GaussianRing extends PairRing<Fraction, Gaussian> {
  readonly name: string = 'the complex rationals';
  readonly parts: RationalRing = rationalRing;
  override readonly grows: boolean = true;
  readonly field: Arithmetic<Gaussian> = gaussianArithmetic();
  override readonly imaginaryUnit: Gaussian = { re: rationalRing.field.zero, im: rationalRing.field.one };

  pair(re: Fraction, im: Fraction): Gaussian {
    return { re, im };
  }

  element(name: string, value: unknown): Gaussian {
    const { re = value, im = 0 } = (value ?? {}) as { re?: unknown; im?: unknown };
    return { re: this.parts.element(name, re), im: this.parts.element(name, im) };
  }

  override decimal(decimal: Decimal): Gaussian {
    return { re: this.parts.decimal(decimal), im: this.parts.field.zero };
  }

  override raise(base: Gaussian, exponent: number): Gaussian {
    const { parts } = this;
    if (base.im.n === 0n) return { re: parts.raise(base.re, exponent), im: base.im };
    const denominator = parts.element('the denominator', checkedDenominator([base.re, base.im]));
    if (denominator.n === 1n) return super.raise(base, exponent);
    // The power is taken over a common denominator, so only the two parts of the result need reducing to lowest terms.
    const { re, im } = super.raise({ re: base.re.mul(denominator), im: base.im.mul(denominator) }, exponent);
    const scale = parts.raise(denominator, exponent);
    return { re: re.div(scale), im: im.div(scale) };
  }

  override bitsOf({ re, im }: Gaussian): number {
    return this.parts.bitsOf(re) + this.parts.bitsOf(im);
  }

  override height(a: Terms<Gaussian>): Height {
    const values = listOf(a).filter((value: Gaussian): boolean => !this.isZero(value));
    return this.parts.height(values.flatMap(({ re, im }: Gaussian): Fraction[] => [re, im]));
  }
}

function gaussianArithmetic(): Arithmetic<Gaussian> {
  const { zero, one, add, sub, mul, div, neg, equals } = rationalRing.field;
  const times = (a: Gaussian, b: Gaussian): Gaussian =>
    a.im.n === 0n && b.im.n === 0n
      ? { re: mul(a.re, b.re), im: zero }
      : { re: sub(mul(a.re, b.re), mul(a.im, b.im)), im: add(mul(a.re, b.im), mul(a.im, b.re)) };
  return {
    zero: { re: zero, im: zero },
    one: { re: one, im: zero },
    add: (a: Gaussian, b: Gaussian): Gaussian => ({ re: add(a.re, b.re), im: add(a.im, b.im) }),
    sub: (a: Gaussian, b: Gaussian): Gaussian => ({ re: sub(a.re, b.re), im: sub(a.im, b.im) }),
    mul: times,
    div(a: Gaussian, b: Gaussian): Gaussian {
      if (b.im.n === 0n) return { re: div(a.re, b.re), im: div(a.im, b.re) };
      const norm = add(mul(b.re, b.re), mul(b.im, b.im));
      const { re, im } = times(a, { re: b.re, im: neg(b.im) });
      return { re: div(re, norm), im: div(im, norm) };
    },
    neg: (a: Gaussian): Gaussian => ({ re: neg(a.re), im: neg(a.im) }),
    equals: (a: Gaussian, b: Gaussian): boolean => equals(a.re, b.re) && equals(a.im, b.im),
  };
}

/** The ring of polynomials over the complex rationals. */
export const gaussianRing: GaussianRing = /* @__PURE__ */ new GaussianRing();
