export type { FieldRoot } from './factor/prime.js';
export { Complexes, type Field, Rationals, Reals } from './fields.js';
export type { Bezout } from './gcd/euclid.js';
export type { DivisionStep } from './long-division.js';
export { type Factorization, Polynomial, type PolynomialLike, type PolynomialScalar } from './polynomial.js';
export type { PolynomialFormatOptions } from './text/format.js';
