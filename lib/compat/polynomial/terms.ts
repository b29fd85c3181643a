// Polynomial.js's sparse `coeff` objects, as tables for the schoolbook algorithms of argand/polynomial. They cannot
// become its `Polynomial`, which is dense and needs a true field: here a degree may be vast, and a ring may have zero
// divisors, not commute, or hold NaN.
import { requireWithinLimit } from '../../common/checks.js';
import { type Dividend, Schoolbook, type Support, type Table } from '../../polynomial/internal.js';
import { failure } from './errors.js';
import type { Operators } from './fields.js';
import { MAX_PASSES, MAX_PRODUCTS } from './limits.js';

/** Coefficients by exponent, with no prototype. Some may be zero. */
export type Terms<T = unknown> = Table<T>;

/** The zero polynomial. */
export function noTerms(): Terms {
  return Object.create(null);
}

/** The polynomials over one of the fields of `setField`. */
export class SparseRing extends Schoolbook<unknown> {
  readonly field: Operators;

  constructor(field: Operators) {
    super();
    this.field = field;
  }

  isZero(value: unknown): boolean {
    return this.field.empty(value);
  }

  integer(count: number): unknown {
    return this.field.parse(count);
  }

  /** The exponents whose coefficients are not zero, ascending. */
  exponents(terms: Terms): number[] {
    const exponents: number[] = [];
    for (const key of Object.keys(terms)) if (!this.field.empty(terms[+key])) exponents.push(+key);
    // Keys come in order only while they are array indices.
    const isInOrder = exponents[exponents.length - 1] < 2 ** 32 - 1;
    return isInOrder ? exponents : exponents.sort((a: number, b: number): number => a - b);
  }

  /** The terms that are not zero. */
  support(table: Terms): Support<unknown> {
    return { table, exponents: this.exponents(table) };
  }

  /** The degree; −Infinity for the zero polynomial. */
  degree(terms: Terms): number {
    return this.exponents(terms).pop() ?? -Infinity;
  }

  /** Each term's coefficient changed by `f`, and its exponent raised by `shift`. */
  map(terms: Terms, f: (c: unknown, k: number) => unknown, shift: number = 0): Terms {
    const result = noTerms();
    for (const k of this.exponents(terms)) if (k + shift >= 0) this.#put(result, k + shift, f(terms[k], k));
    return result;
  }

  /** The sum or the difference. Every coefficient goes through the operator, which reduces or converts it. */
  combine(a: Terms, b: Terms, operator: 'add' | 'sub'): Terms {
    const { field } = this;
    const result = noTerms();
    const zero = field.parse(0);
    for (const key of Object.keys(a)) this.#put(result, +key, field[operator](a[+key], b[+key] ?? zero));
    for (const key of Object.keys(b)) if (!(key in a)) this.#put(result, +key, field[operator](zero, b[+key]));
    return result;
  }

  /** The product, term by term. */
  product(a: Support<unknown>, b: Support<unknown>): Terms {
    requireWithinLimit('the products of coefficients', a.exponents.length * b.exponents.length, MAX_PRODUCTS);
    const result = noTerms();
    this.addProduct(result, a, b);
    return this.#withoutZeros(result);
  }

  /** a = quotient·b + remainder. */
  divmod(a: Terms, b: Terms): { quotient: Terms; remainder: Terms } {
    const divisor = this.support(b);
    if (divisor.exponents.length === 0) throw failure('DIV/0');
    const [quotient, remainder] = [noTerms(), this.map(a, (c: unknown): unknown => c)];
    let count = 0;
    this.longDivision(dividendOf(remainder), divisor, (exponent: number, digit: unknown): void => {
      requireWithinLimit('the terms of the quotient', ++count, MAX_PASSES);
      this.#put(quotient, exponent, digit);
    });
    return { quotient, remainder: this.#withoutZeros(remainder) };
  }

  #put(terms: Terms, exponent: number, coefficient: unknown): void {
    if (!this.field.empty(coefficient)) terms[exponent] = coefficient;
  }

  #withoutZeros(terms: Terms): Terms {
    for (const key of Object.keys(terms)) if (this.field.empty(terms[+key])) delete terms[+key];
    return terms;
  }
}

function dividendOf(table: Terms): Dividend<unknown> {
  const higher = (highest: number, key: string): number => Math.max(highest, +key);
  let dropped = 0;
  return {
    table,
    top: (): number => (dropped - 1 in table ? dropped - 1 : Object.keys(table).reduce(higher, -1)),
    drop(exponent: number): void {
      delete table[exponent];
      dropped = exponent;
    },
  };
}
