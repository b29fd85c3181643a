import { requireNumber } from '../common/checks.js';
import { wrongType } from '../common/errors.js';

/** A real number, or any object with numeric `re` and `im`. */
export type ComplexLike = number | { re: number; im: number };

/** An immutable complex number. */
export class Complex {
  /** The real part. */
  readonly re: number;
  /** The imaginary part. */
  readonly im: number;

  constructor(re: number, im: number = 0) {
    this.re = requireNumber('re', re);
    this.im = requireNumber('im', im);
  }

  /** `value` as a `Complex`. */
  static from(value: ComplexLike): Complex {
    return toComplex('value', value);
  }

  /** The modulus. */
  abs(): number {
    return Math.hypot(this.re, this.im);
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
