import { requireChoice, requireNumber, requireOptions } from '../common/checks.js';
import { outOfRange, wrongType } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { extremeProduct, extremeQuotient, isModerate, modulus, type Parts, signOf } from './arithmetic.js';
import { acos, asin, atanh, cosh, exp, log, sinh, sqrt, tanh } from './elementary.js';
import { pow } from './power.js';
import { format, parse } from './text.js';

/** A real number, or any object with numeric `re` and `im`. */
export type ComplexLike = number | { re: number; im: number };

/**
 * An immutable complex number.
 *
 * Branch cuts, signed zeros and infinities are those of C99: on a cut, the sign of the zero part says which side is
 * meant. Nothing overflows or underflows on the way to a result that a double can hold.
 */
export class Complex {
  // Declared only: a field that starts as undefined would make V8 box every part.
  /** The real part. */
  declare readonly re: number;
  /** The imaginary part. */
  declare readonly im: number;

  constructor(re: number, im: number = 0) {
    this.re = requireNumber('re', re);
    this.im = requireNumber('im', im);
  }

  /**
   * `value` as a `Complex`. Text may use `i` or `j`.
   *
   * @example
   * Complex.from('3-4i').abs(); // 5
   */
  static from(value: ComplexLike | string): Complex {
    return typeof value === 'string' ? fromParts(parse(value)) : toComplex('value', value);
  }

  /** modulus·e^(i·angle), with the angle in radians. */
  static fromPolar(modulus: number, angle: number): Complex {
    requireNumber('modulus', modulus);
    return new Complex(modulus * Math.cos(requireNumber('angle', angle)), angle && modulus * Math.sin(angle));
  }

  /** The sum. */
  add(other: ComplexLike): Complex {
    const { re: a, im: b } = own(this);
    if (typeof other === 'number') return new Complex(a + other, b);
    const { re, im } = toComplex('other', other);
    return new Complex(a + re, b + im);
  }

  /** The difference. */
  sub(other: ComplexLike): Complex {
    const { re: a, im: b } = own(this);
    const { re, im } = toComplex('other', other);
    return new Complex(a - re, b - im);
  }

  /** The product. */
  mul(other: ComplexLike): Complex {
    const { re: a, im: b } = own(this);
    if (typeof other === 'number') return new Complex(a * other, b * other);
    const { re: c, im: d } = toComplex('other', other);
    const re = a * c - b * d;
    const im = a * d + b * c;
    return Number.isFinite(re + im) ? new Complex(re, im) : fromParts(extremeProduct(a, b, c, d));
  }

  /** The quotient. As with real numbers, dividing by zero gives an infinity, and 0/0 gives NaN. */
  div(other: ComplexLike): Complex {
    const { re: a, im: b } = own(this);
    const { re: c, im: d } = toComplex('other', other);
    if (d === 0 && c !== 0) return new Complex(a / c, b / c);
    const norm = c * c + d * d;
    return norm > 0 && isModerate(a) && isModerate(b) && isModerate(c) && isModerate(d)
      ? new Complex((a * c + b * d) / norm, (b * c - a * d) / norm)
      : fromParts(extremeQuotient(a, b, c, d));
  }

  /** 1/z. */
  inv(): Complex {
    return new Complex(1).div(own(this));
  }

  /** −z. */
  neg(): Complex {
    const { re, im } = own(this);
    return new Complex(-re, -im);
  }

  /** The conjugate. */
  conj(): Complex {
    const { re, im } = own(this);
    return new Complex(re, -im);
  }

  /** The modulus. */
  abs(): number {
    const { re, im } = own(this);
    return modulus(re, im);
  }

  /** The angle, in radians from −π to π. */
  arg(): number {
    const { re, im } = own(this);
    return Math.atan2(im, re);
  }

  /** The arguments that {@link fromPolar} takes. */
  toPolar(): { modulus: number; angle: number } {
    return { modulus: own(this).abs(), angle: this.arg() };
  }

  /** The principal value of z^exponent, cut like {@link log}. Any number to the power 0 is 1. */
  pow(exponent: ComplexLike): Complex {
    const { re: a, im: b } = own(this);
    const { re, im } = toComplex('exponent', exponent);
    return fromParts(pow(a, b, re, im));
  }

  /** The principal square root, cut along the negative real axis. */
  sqrt(): Complex {
    return mapped(sqrt, this);
  }

  /** e^z. */
  exp(): Complex {
    return mapped(exp, this);
  }

  /** The natural logarithm, cut along the negative real axis. */
  log(): Complex {
    return mapped(log, this);
  }

  /** The sine. */
  sin(): Complex {
    return mirrored(sinh, this);
  }

  /** The cosine. */
  cos(): Complex {
    const { re, im } = own(this);
    return fromParts(cosh(-im, re));
  }

  /** The tangent. */
  tan(): Complex {
    return mirrored(tanh, this);
  }

  /** The hyperbolic sine. */
  sinh(): Complex {
    return mapped(sinh, this);
  }

  /** The hyperbolic cosine. */
  cosh(): Complex {
    return mapped(cosh, this);
  }

  /** The hyperbolic tangent. */
  tanh(): Complex {
    return mapped(tanh, this);
  }

  /** The inverse sine, cut along the real axis outside [−1, 1]. */
  asin(): Complex {
    return mapped(asin, this);
  }

  /** The inverse cosine, cut along the real axis outside [−1, 1]. */
  acos(): Complex {
    return mapped(acos, this);
  }

  /** The inverse tangent, cut along the imaginary axis outside (−i, i). */
  atan(): Complex {
    return mirrored(atanh, this);
  }

  /** The inverse hyperbolic sine, cut along the imaginary axis outside [−i, i]. */
  asinh(): Complex {
    return mirrored(asin, this);
  }

  /** The inverse hyperbolic cosine, cut along the real axis below 1. */
  acosh(): Complex {
    const { re, im } = mapped(acos, this);
    return new Complex(Math.abs(im), signOf(this.im) * re);
  }

  /** The inverse hyperbolic tangent, cut along the real axis outside (−1, 1). */
  atanh(): Complex {
    return mapped(atanh, this);
  }

  /** Whether the two are equal, or differ by at most `tolerance` times the larger modulus. */
  equals(other: ComplexLike, options: { tolerance?: number } = {}): boolean {
    checkOptionNames('Complex.equals', options, ['tolerance']);
    const that = toComplex('other', other);
    const { tolerance = 0 } = requireOptions(options);
    if (!(requireNumber('tolerance', tolerance) >= 0)) throw outOfRange('tolerance', 'at least 0', tolerance);
    const { re, im } = own(this);
    if (re === that.re && im === that.im) return true;
    const distance = this.sub(that).abs();
    return distance < Infinity && distance <= Math.max(this.mul(tolerance).abs(), that.mul(tolerance).abs());
  }

  /** Whether both parts are finite. */
  isFinite(): boolean {
    const { re, im } = own(this);
    return Number.isFinite(re) && Number.isFinite(im);
  }

  /** Text such as `3-4i`, which {@link from} reads back exactly. */
  toString(options: { unit?: 'i' | 'j' } = {}): string {
    checkOptionNames('Complex.toString', options, ['unit']);
    const { re, im } = own(this);
    return format(re, im, requireChoice('unit', requireOptions(options).unit ?? 'i', ['i', 'j']));
  }
}

/** An argument as a `Complex`. */
export function toComplex(name: string, value: unknown): Complex {
  if (value instanceof Complex) return value;
  if (typeof value === 'number') return new Complex(value);
  const { re, im } = (value ?? {}) as { re?: unknown; im?: unknown };
  if (typeof re !== 'number' || typeof im !== 'number') throw wrongType(name, 'a number or { re, im }', value);
  return new Complex(re, im);
}

// The receiver of a method, checked in a way that leaves V8 room to inline whole formulas.
function own(z: Complex): Complex {
  if (z instanceof Complex) return z;
  throw notComplex(z);
}

function notComplex(receiver: unknown): TypeError {
  return wrongType('this', 'a Complex', receiver);
}

function mapped(f: (x: number, y: number) => Parts, z: Complex): Complex {
  const { re, im } = own(z);
  return fromParts(f(re, im));
}

function fromParts([re, im]: Parts): Complex {
  return new Complex(re, im);
}

// −i·f(iz), which turns a hyperbolic function into a circular one and back. For an odd f that is real on the real
// axis, this swaps the parts on the way in and on the way out.
function mirrored(f: (x: number, y: number) => Parts, z: Complex): Complex {
  const { re, im } = own(z);
  const [x, y] = f(im, re);
  return new Complex(y, x);
}
