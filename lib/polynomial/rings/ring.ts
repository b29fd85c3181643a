import { requireWithinLimit } from '../../common/checks.js';
import { divisionByZero, rangeError } from '../../common/errors.js';
import { commonDenominator, multiplyIntegers, type Ratio } from '../../numbers/index.js';
import type { Field } from '../field.js';
import { MAX_DEGREE, MAX_EXACT_BITS, MAX_STEPS } from '../limits.js';
import { filled, leadingOf, listOf, type Terms } from '../terms.js';
import { Schoolbook, type Support } from './schoolbook.js';

/** The operations of a field. */
export type Arithmetic<T> = Omit<Field<T>, 'from' | 'format'>;

/** A number as it was written: digits·10^exponent. */
export interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

/** Bounds on the bits of the coefficients over a common denominator. The heights of factors add. */
export interface Height {
  readonly numerator: number;
  readonly denominator: number;
}

/** The result of a division. */
export interface Division<T> {
  readonly quotient: Terms<T>;
  readonly remainder: Terms<T>;
}

/** The error for an argument over the wrong field. */
export function fieldMismatch(name: string, expected: Ring<unknown>, actual: Ring<unknown>): RangeError {
  const found = actual.name === expected.name ? 'another' : actual.name;
  return rangeError('ERR_ARGAND_FIELD_MISMATCH', `${name} must be over ${expected.name}, got one over ${found}`);
}

/** Refuses a quadratic algorithm that would run for minutes. */
export function requireSteps(what: string, steps: number): void {
  requireWithinLimit(`the number of steps in ${what}`, steps, MAX_STEPS);
}

/** Refuses exact coefficients that would fill the memory. */
export function requireBits(what: string, bits: number): void {
  requireWithinLimit(`the number of bits in ${what}`, Math.ceil(bits), MAX_EXACT_BITS);
}

/** The least common denominator, within the limit on the size of an exact result. */
export function checkedDenominator(ratios: readonly Ratio[]): bigint {
  return commonDenominator(ratios, (bits: number): void =>
    requireBits('the numerators over a common denominator', bits),
  );
}

/** The product of two lists of coefficients that are not empty, within the same limit. */
export function checkedProduct(a: readonly bigint[], b: readonly bigint[]): bigint[] {
  return multiplyIntegers(a, b, (bits: number): void => requireBits('the product', bits));
}

/**
 * The polynomials over one field, as dense lists. These methods use the schoolbook algorithms, which work in any field.
 * A subclass overrides those that its field can do faster or more accurately.
 */
export abstract class Ring<T> extends Schoolbook<T> {
  /** The name of the field, as it follows "over" in a message. */
  abstract readonly name: string;
  abstract override readonly field: Arithmetic<T>;
  /** Whether arithmetic rounds. */
  readonly rounds: boolean = false;
  /** Whether coefficients grow in size as they are worked on. */
  readonly grows: boolean = false;
  /** The square root of −1 that text calls i or j. */
  readonly imaginaryUnit: T | undefined = undefined;

  /** An argument as a coefficient. */
  abstract element(name: string, value: unknown): T;

  /** The coefficient that text in square brackets stands for, where the field has a notation of its own. */
  quoted?(text: string): T;

  isZero(value: T): boolean {
    return this.field.equals(value, this.field.zero);
  }

  integer(count: number): T {
    return this.element('an integer', count);
  }

  /** The coefficient that a number in text stands for. */
  decimal({ digits, exponent }: Decimal): T {
    const whole = this.element('a number', digits.length < 16 ? Number(digits) : BigInt(digits));
    if (exponent === 0) return whole;
    const scale = this.raise(this.integer(10), Math.abs(exponent));
    if (exponent > 0) return this.field.mul(whole, scale);
    if (this.isZero(scale)) throw divisionByZero(`over ${this.name}, the denominator of a decimal`);
    return this.field.div(whole, scale);
  }

  /** x − root. */
  linear(root: T): Terms<T> {
    return this.normalize([this.field.neg(root), this.field.one]);
  }

  /** The polynomial with these coefficients. It keeps the list, and removes its high zeros. */
  normalize(list: T[]): Terms<T> {
    while (list.length > 0 && this.isZero(list[list.length - 1])) list.pop();
    return list;
  }

  /** The size of a coefficient; 0 unless coefficients grow. */
  bitsOf(_: T): number {
    return 0;
  }

  /** How many coefficients are not zero. */
  termCount(a: Terms<T>): number {
    return listOf(a).reduce((count: number, value: T): number => count + (this.isZero(value) ? 0 : 1), 0);
  }

  /** Bounds on the bits in the coefficients. They are zero in a field whose elements have a fixed size. */
  height(_: Terms<T>): Height {
    return { numerator: 0, denominator: 0 };
  }

  add(a: Terms<T>, b: Terms<T>): Terms<T> {
    return this.#combine(listOf(a), listOf(b), (x: T, y: T): T => this.field.add(x, y));
  }

  sub(a: Terms<T>, b: Terms<T>): Terms<T> {
    return this.#combine(listOf(a), listOf(b), (x: T, y: T): T => this.field.sub(x, y));
  }

  neg(a: Terms<T>): Terms<T> {
    return this.normalize(listOf(a).map((value: T): T => this.field.neg(value)));
  }

  /** Each coefficient times `factor`. */
  times(a: Terms<T>, factor: T): Terms<T> {
    return this.normalize(listOf(a).map((value: T): T => this.field.mul(value, factor)));
  }

  /** Each coefficient divided by `divisor`, which is not zero. */
  over(a: Terms<T>, divisor: T): Terms<T> {
    if (this.grows) requireBits('the quotient', this.termCount(a) * this.bitsOf(divisor));
    return this.normalize(listOf(a).map((value: T): T => this.field.div(value, divisor)));
  }

  /** The multiple whose leading coefficient is 1; 0 stays 0. */
  monic(a: Terms<T>): Terms<T> {
    if (a.length === 0 || this.field.equals(leadingOf(a), this.field.one)) return a;
    const lower = listOf(this.over(listOf(a).slice(0, -1), leadingOf(a)));
    return this.normalize([...lower, ...filled(a.length - 1 - lower.length, this.field.zero), this.field.one]);
  }

  mul(a: Terms<T>, b: Terms<T>): Terms<T> {
    if (a.length === 0 || b.length === 0) return [];
    requireWithinLimit('the degree of the product', a.length + b.length - 2, MAX_DEGREE);
    return this.product(a, b);
  }

  /** The quotient and remainder by a divisor that is not zero. */
  divmod(dividend: Terms<T>, divisor: Terms<T>): Division<T> {
    const degree = divisor.length - 1;
    if (dividend.length <= degree) return { quotient: [], remainder: dividend };
    requireSteps('the division', (dividend.length - degree) * degree);
    const rest = [...listOf(dividend)];
    const quotient = filled(rest.length - degree, this.field.zero);
    let bits = 0;
    this.longDivision(
      { table: rest, top: (): number => rest.length - 1, drop: (): unknown => rest.pop() },
      this.#support(divisor),
      (exponent: number, digit: T): void => {
        quotient[exponent] = digit;
        bits += this.bitsOf(digit);
        requireBits('the quotient', bits);
      },
    );
    return { quotient: this.normalize(quotient), remainder: this.normalize(rest) };
  }

  /** The value at `x`, by Horner's rule. */
  evaluate(a: Terms<T>, x: T): T {
    // Zero coefficients are not skipped: the power of x that would bridge them can overflow where the value does not.
    const table = listOf(a);
    return this.horner({ table, exponents: [...table.keys()] }, x);
  }

  evaluateMany(a: Terms<T>, points: readonly T[]): T[] {
    requireSteps('the evaluation', a.length * points.length);
    return points.map((x: T): T => this.evaluate(a, x));
  }

  /** The product of two polynomials that are not zero. */
  protected product(a: Terms<T>, b: Terms<T>): Terms<T> {
    const left = this.#support(a);
    requireSteps('the product', left.exponents.length * b.length);
    if (this.grows) {
      const [scalar, other] = a.length === 1 ? [a, b] : [b, a];
      requireBits('the product', this.termCount(other) * this.bitsOf(leadingOf(scalar)));
    }
    const result = filled(a.length + b.length - 1, this.field.zero);
    this.addProduct(result, left, this.#support(b));
    return this.normalize(result);
  }

  protected override overInteger(value: T, k: number): T {
    const divisor = this.integer(k);
    if (!this.isZero(divisor)) return this.field.div(value, divisor);
    throw rangeError('ERR_ARGAND_DIVISION_BY_ZERO', `x^${k - 1} has no integral over ${this.name}, where ${k} is zero`);
  }

  #support(a: Terms<T>): Support<T> {
    const table = listOf(a);
    const exponents = new Array<number>(table.length);
    let count = 0;
    for (let k = 0; k < table.length; k++) if (!this.isZero(table[k])) exponents[count++] = k;
    if (count < table.length) exponents.length = count;
    return { table, exponents };
  }

  #combine(a: readonly T[], b: readonly T[], operate: (x: T, y: T) => T): Terms<T> {
    const { zero } = this.field;
    const result: T[] = [];
    for (let index = 0; index < a.length || index < b.length; index++) {
      result.push(index < b.length ? operate(index < a.length ? a[index] : zero, b[index]) : a[index]);
    }
    return this.normalize(result);
  }
}
