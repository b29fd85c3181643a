// The methods of a polynomial, and the two global settings that they read.
import { requireSize } from '../../common/checks.js';
import { wrongType } from '../../common/errors.js';
import { failure } from './errors.js';
import { type Operators, reals } from './fields.js';
import { MAX_PASSES } from './limits.js';
import {
  combine,
  degreeOf,
  divide,
  evaluate,
  exponentsOf,
  greatestDivisor,
  mapTerms,
  multiply,
  noTerms,
  raise,
  type Terms,
} from './terms.js';
import { formatHorner, formatTerms, parseTerms } from './text.js';

/** A polynomial, its text, a constant, an array with the lowest power first, or an object keyed by exponent. */
export type PolynomialInput = string | number | object | null;

/** What `setField` and `trace` set. */
export const settings: { field: Operators; trace: unknown } = { field: reals, trace: null };

/** A polynomial in x. No method changes it. */
export class SparsePolynomial<T> {
  /** The coefficients by exponent. */
  coeff: Record<number, T>;

  private constructor(terms: Terms) {
    this.coeff = terms as Terms<T>;
  }

  /** @internal */
  static from(value?: PolynomialInput): SparsePolynomial<unknown> {
    return value instanceof SparsePolynomial ? value.clone() : new SparsePolynomial(termsOf(value));
  }

  /** @internal */
  static fromRoots(roots: readonly unknown[]): SparsePolynomial<unknown> {
    if (!Array.isArray(roots)) throw wrongType('roots', 'an array', roots);
    const { field } = settings;
    const [zero, one] = [field.parse(0), field.parse(1)];
    const timesFactor = (product: Terms, root: unknown): Terms =>
      multiply(field, product, { 0: field.sub(zero, field.parse(root)), 1: one });
    return new SparsePolynomial(roots.reduce(timesFactor, termsOf(1)));
  }

  /** The sum. */
  add(other: PolynomialInput): SparsePolynomial<T> {
    return new SparsePolynomial(combine(settings.field, this.coeff, termsOf(other), 'add'));
  }

  /** The difference. */
  sub(other: PolynomialInput): SparsePolynomial<T> {
    return new SparsePolynomial(combine(settings.field, this.coeff, termsOf(other), 'sub'));
  }

  /** The product. */
  mul(other: PolynomialInput): SparsePolynomial<T> {
    return new SparsePolynomial(multiply(settings.field, this.coeff, termsOf(other)));
  }

  /** This plus x·y. */
  addmul(x: PolynomialInput, y: PolynomialInput): SparsePolynomial<T> {
    return this.add(new SparsePolynomial(termsOf(x)).mul(y));
  }

  /** The quotient. */
  div(divisor: PolynomialInput): SparsePolynomial<T> {
    return new SparsePolynomial(SparsePolynomial.#divide(this.coeff, termsOf(divisor)).quotient);
  }

  /** The remainder. */
  mod(divisor: PolynomialInput): SparsePolynomial<T> {
    return new SparsePolynomial(SparsePolynomial.#divide(this.coeff, termsOf(divisor)).remainder);
  }

  /** The monic greatest common divisor. */
  gcd(other: PolynomialInput): SparsePolynomial<T> {
    const remainderOf = (a: Terms, b: Terms): Terms => SparsePolynomial.#divide(a, b).remainder;
    return new SparsePolynomial(greatestDivisor(settings.field, this.coeff, termsOf(other), remainderOf));
  }

  /** A power. The exponent is an integer, and not negative. */
  pow(n: number): SparsePolynomial<T> {
    // The original takes text such as '2' too.
    const exponent = typeof n === 'string' ? Number(n) : n;
    if (!Number.isSafeInteger(exponent) || exponent < 0) throw failure('Invalid');
    const mul = (a: Terms, b: Terms): Terms => multiply(settings.field, a, b);
    return new SparsePolynomial(exponent === 0 ? termsOf(1) : raise(mul(this.coeff, termsOf(1)), exponent, mul));
  }

  /** The negative. */
  neg(): SparsePolynomial<T> {
    return new SparsePolynomial(combine(settings.field, noTerms(), this.coeff, 'sub'));
  }

  /** The polynomial with the coefficients in reverse order. */
  reciprocal(): SparsePolynomial<T> {
    const [terms, degree] = [noTerms(), this.degree()];
    for (const k of exponentsOf(settings.field, this.coeff)) terms[degree - k] = this.coeff[k];
    return new SparsePolynomial(terms);
  }

  /** The leading coefficient. For the zero polynomial it is 0 if that was given, and otherwise `undefined`. */
  lc(): T {
    return this.coeff[Math.max(0, this.degree())];
  }

  /** The leading term. */
  lm(): SparsePolynomial<T> {
    const [terms, degree] = [noTerms(), this.degree()];
    if (degree >= 0) terms[degree] = this.coeff[degree];
    return new SparsePolynomial(terms);
  }

  /** Each coefficient divided by the leading one. */
  monic(): SparsePolynomial<T> {
    const { field } = settings;
    const leading = this.lc();
    if (leading !== undefined && field.empty(leading)) throw failure('DIV/0');
    return new SparsePolynomial(mapTerms(field, this.coeff, (c: unknown): unknown => field.div(c, leading)));
  }

  /** The nth derivative, by default the first; `null` for a negative n. */
  derive(n: number = 1): SparsePolynomial<T> {
    const { field } = settings;
    const order = Math.min(n, Math.max(0, this.degree() + 1));
    return SparsePolynomial.#repeat(this, order, -1, (c: unknown, k: number): unknown => field.mul(c, field.parse(k)));
  }

  /** The nth integral, by default the first, with constants of 0; `null` for a negative n. */
  integrate(n: number = 1): SparsePolynomial<T> {
    const { field } = settings;
    return SparsePolynomial.#repeat(this, n, 1, (c: unknown, k: number): unknown => field.div(c, field.parse(k + 1)));
  }

  /** The value at x, which is anything that the field reads. */
  eval(x: unknown): T {
    return evaluate(settings.field, this.coeff, settings.field.parse(x)) as T;
  }

  /** Another name for `eval`. */
  result(x: unknown): T {
    return this.eval(x);
  }

  /** The degree; −Infinity for the zero polynomial. */
  degree(): number {
    return degreeOf(settings.field, this.coeff);
  }

  /** A copy. */
  clone(): SparsePolynomial<T> {
    return new SparsePolynomial(Object.assign(noTerms(), this.coeff));
  }

  /** Text such as `-x^2+0.5x+1`. */
  toString(): string {
    return formatTerms(settings.field, this.coeff, 'text');
  }

  /** The same in LaTeX, where Q has fractions. */
  toLatex(): string {
    return formatTerms(settings.field, this.coeff, 'latex');
  }

  /** Horner's form, such as `(1x^2-3)x+1`. */
  toHorner(): string {
    return formatHorner(settings.field, this.coeff);
  }

  static #repeat<T>(
    start: SparsePolynomial<T>,
    times: number,
    shift: number,
    f: (c: unknown, k: number) => unknown,
  ): SparsePolynomial<T> {
    // The original's typings leave the null out too.
    if (times < 0) return null as never;
    let terms: Terms = times === 0 ? start.clone().coeff : start.coeff;
    for (let count = requireSize('n', times, 0, MAX_PASSES); count > 0; count--)
      terms = mapTerms(settings.field, terms, f, shift);
    return new SparsePolynomial(terms);
  }

  static #divide(a: Terms, b: Terms): { quotient: Terms; remainder: Terms } {
    if (settings.trace === null) return divide(settings.field, a, b);
    const products: Terms[] = [];
    const result = divide(settings.field, a, b, products);
    settings.trace = [...products, result.remainder].map((terms: Terms): unknown => new SparsePolynomial(terms));
    return result;
  }
}

// Those of a polynomial are not copied.
function termsOf(value: unknown): Terms {
  if (value instanceof SparsePolynomial) return value.coeff;
  const { field } = settings;
  if (typeof value === 'string') return parseTerms(field, value);
  if (typeof value === 'boolean' || typeof value === 'function' || typeof value === 'symbol')
    throw failure('Invalid Param');
  // A polynomial that has been through JSON or `structuredClone`, or comes from the original package.
  const coeff = (value as { coeff?: unknown } | null | undefined)?.coeff;
  if (typeof coeff === 'object' && coeff !== null) return termsOf({ ...coeff });
  const terms = noTerms();
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : undefined;
  // An object with other keys than exponents, such as a Fraction, is a constant.
  if (keys === undefined || !(Array.isArray(value) || keys.every(isExponent))) {
    terms[0] = field.parse(value ?? 0);
    return terms;
  }
  for (const key of keys) {
    const coefficient = field.parse((value as Terms)[+key] ?? 0);
    if (!field.empty(coefficient)) terms[+key] = coefficient;
  }
  return terms;
}

function isExponent(key: string): boolean {
  return Number.isSafeInteger(+key) && +key >= 0;
}
