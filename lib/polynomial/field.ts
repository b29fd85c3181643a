/**
 * What a {@link Polynomial} needs of its coefficients. No method may change its arguments. A `PrimeField` is one.
 *
 * Two polynomials mix only if they have the same field object, or prime fields with the same modulus.
 */
export interface Field<T> {
  /** The identity of addition. */
  readonly zero: T;
  /** The identity of multiplication. */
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
