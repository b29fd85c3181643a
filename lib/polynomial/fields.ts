import type Fraction from 'fraction.js';
import type { Complex } from '../complex/complex.js';
import { complexRing } from './rings/complex.js';
import { rationalRing } from './rings/rational.js';
import { realRing } from './rings/real.js';
import { divisionByZero, type Ring } from './rings/ring.js';
import { parse } from './text/parser.js';

/**
 * What a {@link Polynomial} needs of its coefficients. No method may change its arguments. A `PrimeField` is one.
 *
 * Two polynomials mix only if they have the same field object, or prime fields with the same modulus.
 */
export interface Field<T> {
  /** The element that adds nothing. */
  readonly zero: T;
  /** The element that multiplies by nothing. */
  readonly one: T;
  /** a + b. */
  add(a: T, b: T): T;
  /** a − b. */
  sub(a: T, b: T): T;
  /** a·b. */
  mul(a: T, b: T): T;
  /** a/b. A polynomial never passes a zero divisor. */
  div(a: T, b: T): T;
  /** −a. */
  neg(a: T): T;
  /** Whether the two are the same element. */
  equals(a: T, b: T): boolean;
  /** An element from whatever a caller gave as a coefficient, which may be an element already. It throws if it cannot. */
  from(value: T | number | bigint | string): T;
  /** An element as text. If `from` reads that text, printed polynomials parse back. */
  format(a: T): string;
}

/** Finite doubles. Text and fractions are rounded once, and a `bigint` that no double equals is an error. */
export const Reals: Field<number> = /* @__PURE__ */ publish(realRing, String);

/** Complex numbers with finite parts. */
export const Complexes: Field<Complex> = /* @__PURE__ */ publish(complexRing, String);

/** Exact fractions, as fraction.js's `Fraction`. A number means its binary value, and text its decimal value. */
export const Rationals: Field<Fraction> = /* @__PURE__ */ publish(rationalRing, formatFraction);

/** An argument as a coefficient. Text is any expression without a variable, unless the field has its own notation. */
export function readElement<T>(ring: Ring<T>, name: string, value: unknown): T {
  if (typeof value !== 'string' || ring.quoted) return ring.element(name, value);
  return parse(ring, value, { constant: true }).at(0) ?? ring.field.zero;
}

function publish<T>(ring: Ring<T>, format: (value: T) => string): Field<T> {
  return Object.freeze({
    ...ring.field,
    div(a: T, b: T): T {
      if (ring.isZero(b)) throw divisionByZero('the divisor');
      return ring.field.div(a, b);
    },
    from: (value: unknown): T => readElement(ring, 'value', value),
    format,
  });
}

function formatFraction(value: Fraction): string {
  return value.toFraction();
}
