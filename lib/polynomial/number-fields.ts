// The three fields of numbers that come with the package.
import type Fraction from 'fraction.js';
import type { Complex } from '../complex/complex.js';
import type { Field } from './field.js';
import { complexRing } from './rings/complex.js';
import { rationalRing } from './rings/rational.js';
import { realRing } from './rings/real.js';
import { divisionByZero, type Ring } from './rings/ring.js';
import { parse } from './text/parser.js';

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
