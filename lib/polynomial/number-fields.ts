// The three fields of numbers that come with the package.

import type Fraction from 'fraction.js';
import { requireNumber } from '../common/checks.js';
import { divisionByZero } from '../common/errors.js';
import type { Complex } from '../complex/index.js';
import { toComplex } from '../complex/internal.js';
import type { Field } from './field.js';
import { complexRing } from './rings/complex.js';
import { rationalRing } from './rings/rational.js';
import { realRing } from './rings/real.js';
import type { Ring } from './rings/ring.js';
import { parse } from './text/parser.js';

/** Finite doubles. Text and fractions are rounded once, and a `bigint` that no double equals is an error. */
export const Reals: Field<number> = /* @__PURE__ */ publish(realRing, requireNumber, String);

/** Complex numbers with finite parts. */
export const Complexes: Field<Complex> = /* @__PURE__ */ publish(complexRing, toComplex, String);

/** Exact fractions, as fraction.js's `Fraction`. A number means its binary value, and text its decimal value. */
export const Rationals: Field<Fraction> = /* @__PURE__ */ publish(
  rationalRing,
  (name: string, value: unknown): Fraction => readElement(rationalRing, name, value),
  (value: Fraction): string => value.toFraction(),
);

/** An argument as a coefficient. Text is any expression without a variable, unless the field has its own notation. */
export function readElement<T>(ring: Ring<T>, name: string, value: unknown): T {
  if (typeof value !== 'string' || ring.quoted) return ring.element(name, value);
  return parse(ring, value, { constant: true }).at(0) ?? ring.field.zero;
}

// The public form of a ring's field. It checks every operand, which the ring's own arithmetic does not.
function publish<T>(ring: Ring<T>, check: (name: string, value: unknown) => T, format: (value: T) => string): Field<T> {
  const { field } = ring;
  return Object.freeze({
    zero: field.zero,
    one: field.one,
    add: (a: T, b: T): T => field.add(check('a', a), check('b', b)),
    sub: (a: T, b: T): T => field.sub(check('a', a), check('b', b)),
    mul: (a: T, b: T): T => field.mul(check('a', a), check('b', b)),
    div(a: T, b: T): T {
      const divisor = check('b', b);
      if (ring.isZero(divisor)) throw divisionByZero('the divisor');
      return field.div(check('a', a), divisor);
    },
    neg: (a: T): T => field.neg(check('a', a)),
    equals: (a: T, b: T): boolean => field.equals(check('a', a), check('b', b)),
    from: (value: unknown): T => readElement(ring, 'value', value),
    format: (a: T): string => format(check('a', a)),
  });
}
