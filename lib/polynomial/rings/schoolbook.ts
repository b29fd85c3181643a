// Schoolbook multiplication, long division and Horner's rule. They visit only the given exponents and never swap two
// factors, so they serve dense lists and sparse objects, and coefficients that have zero divisors or do not commute.
import { bySquaring } from '../../common/arithmetic.js';
import type { Field } from '../field.js';

/** Coefficients by exponent, in a list or an object. One that is missing is zero. */
export type Table<T> = Record<number, T>;

/** A table, with the exponents of the terms that an algorithm should visit. */
export interface Support<T> {
  readonly table: Readonly<Table<T>>;
  /** Ascending. */
  readonly exponents: readonly number[];
}

/** A dividend, which long division changes in place into the remainder. */
export interface Dividend<T> {
  readonly table: Table<T>;
  /** The highest exponent in the table, or a negative number once it is empty. */
  top(): number;
  /** Removes the term of that exponent. */
  drop(exponent: number): void;
}

/** Polynomial arithmetic, built on a subclass's arithmetic of coefficients. */
export abstract class Schoolbook<T> {
  /** The operations on coefficients. */
  abstract readonly field: Pick<Field<T>, 'add' | 'sub' | 'mul' | 'div'>;

  abstract isZero(value: T): boolean;

  /** The sum of `count` ones. */
  abstract integer(count: number): T;

  /** A coefficient to a power that is not negative. */
  raise(base: T, exponent: number): T {
    return exponent === 0 ? this.integer(1) : bySquaring(base, exponent, (a: T, b: T): T => this.field.mul(a, b));
  }

  /** value·last·(last − 1)·…·first. The factors go in one by one, since their product alone may overflow. */
  timesRange(value: T, first: number, last: number): T {
    let result = value;
    for (let k = last; k >= first && !this.isZero(result); k--) result = this.field.mul(result, this.integer(k));
    return result;
  }

  /** value/first/(first + 1)/…/last. */
  overRange(value: T, first: number, last: number): T {
    let result = value;
    for (let k = first; k <= last && !this.isZero(result); k++) result = this.overInteger(result, k);
    return result;
  }

  /** Adds a·b to `target`. */
  addProduct(target: Table<T>, a: Support<T>, b: Support<T>): void {
    for (const exponent of a.exponents) this.addMultiple(target, exponent, a.table[exponent], b);
  }

  /**
   * Long division by a divisor whose last term is not zero: dividend = quotient·divisor + remainder. The terms of the
   * quotient go to `emit`, highest first.
   */
  longDivision(dividend: Dividend<T>, divisor: Support<T>, emit: (exponent: number, digit: T) => void): void {
    const { field } = this;
    const degree = divisor.exponents[divisor.exponents.length - 1];
    const lower = { table: divisor.table, exponents: divisor.exponents.slice(0, -1) };
    const zero = this.integer(0);
    for (let top = dividend.top(); top >= degree; top = dividend.top()) {
      const leading = dividend.table[top];
      // The top term is dropped and not subtracted, because rounding might leave some of it behind.
      dividend.drop(top);
      if (this.isZero(leading)) continue;
      const digit = field.div(leading, divisor.table[degree]);
      emit(top - degree, digit);
      this.addMultiple(dividend.table, top - degree, field.sub(zero, digit), lower);
    }
  }

  /** The value at `x` by Horner's rule, with the coefficients on the left. */
  horner({ table, exponents }: Support<T>, x: T): T {
    const { field } = this;
    let value = this.integer(0);
    for (let index = exponents.length - 1; index >= 0; index--) {
      value = field.add(value, table[exponents[index]]);
      const gap = exponents[index] - (index > 0 ? exponents[index - 1] : 0);
      if (gap > 0) value = field.mul(value, gap === 1 ? x : this.raise(x, gap));
    }
    return value;
  }

  protected overInteger(value: T, divisor: number): T {
    return this.field.div(value, this.integer(divisor));
  }

  /** Adds factor·x^offset·source to `target`. */
  protected addMultiple(target: Table<T>, offset: number, factor: T, { table, exponents }: Support<T>): void {
    const { field } = this;
    for (let index = 0; index < exponents.length; index++) {
      const exponent = exponents[index];
      const product = field.mul(factor, table[exponent]);
      const earlier = target[offset + exponent];
      target[offset + exponent] = earlier === undefined ? product : field.add(earlier, product);
    }
  }
}
