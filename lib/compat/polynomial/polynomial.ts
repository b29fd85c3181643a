// The methods of a polynomial, and the two global settings that they read.

import { bySquaring } from '../../common/arithmetic.js';
import { lengthOfList } from '../../common/arrays.js';
import { requireSize, requireWithinLimit } from '../../common/checks.js';
import { wrongType } from '../../common/errors.js';
import { greatestDivisor, multiply } from './dense.js';
import { failure } from './errors.js';
import { reals } from './fields.js';
import { MAX_PASSES, MAX_PRODUCTS, MAX_TERMS_OF_VAST_POWER, VAST_EXPONENT } from './limits.js';
import { noTerms, SparseRing, type Terms } from './terms.js';
import { formatHorner, formatTerms, parseTerms } from './text.js';

/** A polynomial, its text, a constant, an array with the lowest power first, or an object keyed by exponent. */
export type PolynomialInput = string | number | object | null;

/** What `setField` and `trace` set. */
export const settings: { ring: SparseRing; trace: unknown } = {
  ring: /* @__PURE__ */ new SparseRing(reals),
  trace: null,
};

/** A polynomial in x. No method changes it. */
export class SparsePolynomial<T> {
  /** The coefficients by exponent. */
  coeff: Record<number | string, T>;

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
    // Each factor passes over all the terms so far.
    const count = lengthOfList('roots', roots, Math.sqrt(MAX_PRODUCTS));
    const { field } = settings.ring;
    const [zero, one] = [field.parse(0), field.parse(1)];
    const timesFactor = (product: Terms, root: unknown): Terms =>
      multiply(settings.ring, product, { 0: field.sub(zero, field.parse(root)), 1: one });
    return new SparsePolynomial(roots.slice(0, count).reduce(timesFactor, termsOf(1)));
  }

  /** The sum. */
  add(other: PolynomialInput): SparsePolynomial<T> {
    return new SparsePolynomial(settings.ring.combine(this.coeff, termsOf(other), 'add'));
  }

  /** The difference. */
  sub(other: PolynomialInput): SparsePolynomial<T> {
    return new SparsePolynomial(settings.ring.combine(this.coeff, termsOf(other), 'sub'));
  }

  /** The product. */
  mul(other: PolynomialInput): SparsePolynomial<T> {
    return new SparsePolynomial(multiply(settings.ring, this.coeff, termsOf(other)));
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
    return new SparsePolynomial(greatestDivisor(settings.ring, this.coeff, termsOf(other), remainderOf));
  }

  /** A power. The exponent is an integer, and not negative. */
  pow(n: number): SparsePolynomial<T> {
    // The original takes text such as '2' too.
    const exponent = typeof n === 'string' ? Number(n) : n;
    if (!Number.isSafeInteger(exponent) || exponent < 0) throw failure('Invalid');
    const mul = (a: Terms, b: Terms): Terms => {
      if (exponent >= VAST_EXPONENT) {
        requireWithinLimit('the number of terms in so high a power', Object.keys(a).length, MAX_TERMS_OF_VAST_POWER);
      }
      return multiply(settings.ring, a, b);
    };
    return new SparsePolynomial(exponent === 0 ? termsOf(1) : bySquaring(mul(this.coeff, termsOf(1)), exponent, mul));
  }

  /** The negative. */
  neg(): SparsePolynomial<T> {
    return new SparsePolynomial(settings.ring.combine(noTerms(), this.coeff, 'sub'));
  }

  /** The polynomial with the coefficients in reverse order. */
  reciprocal(): SparsePolynomial<T> {
    const [terms, degree] = [noTerms(), this.degree()];
    for (const k of settings.ring.exponents(this.coeff)) terms[degree - k] = this.coeff[k];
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
    const { field } = settings.ring;
    const leading = this.lc();
    if (leading !== undefined && field.empty(leading)) throw failure('DIV/0');
    return new SparsePolynomial(settings.ring.map(this.coeff, (c: unknown): unknown => field.div(c, leading)));
  }

  /** The nth derivative, by default the first; `null` for a negative n. */
  derive(n: number = 1): SparsePolynomial<T> {
    // The original's typings leave the null out too.
    if (n < 0) return null as never;
    const { ring } = settings;
    const order = requireSize('n', Math.min(n, Math.max(0, this.degree() + 1)), 0, MAX_PASSES);
    if (order === 0) return this.clone();
    return new SparsePolynomial(
      ring.map(this.coeff, (c: unknown, k: number): unknown => ring.timesRange(c, k - order + 1, k), -order),
    );
  }

  /** The nth integral, by default the first, with constants of 0; `null` for a negative n. */
  integrate(n: number = 1): SparsePolynomial<T> {
    if (n < 0) return null as never;
    const { ring } = settings;
    if (requireSize('n', n, 0, MAX_PASSES) === 0) return this.clone();
    return new SparsePolynomial(
      ring.map(this.coeff, (c: unknown, k: number): unknown => ring.overRange(c, k + 1, k + n), n),
    );
  }

  /** The value at x, which is anything that the field reads. */
  eval(x: unknown): T {
    const { ring } = settings;
    return ring.horner(ring.support(this.coeff), ring.field.parse(x)) as T;
  }

  /** Another name for `eval`. */
  result(x: unknown): T {
    return this.eval(x);
  }

  /** The degree; −Infinity for the zero polynomial. */
  degree(): number {
    return settings.ring.degree(this.coeff);
  }

  /** A copy. */
  clone(): SparsePolynomial<T> {
    return new SparsePolynomial(Object.assign(noTerms(), this.coeff));
  }

  /** Text such as `-x^2+0.5x+1`. */
  toString(): string {
    return formatTerms(settings.ring, this.coeff, 'text');
  }

  /** The same in LaTeX, where Q has fractions. */
  toLatex(): string {
    return formatTerms(settings.ring, this.coeff, 'latex');
  }

  /** Horner's form, such as `(1x^2-3)x+1`. */
  toHorner(): string {
    return formatHorner(settings.ring, this.coeff);
  }

  static #divide(a: Terms, b: Terms): { quotient: Terms; remainder: Terms } {
    const { ring } = settings;
    const result = ring.divmod(a, b);
    if (settings.trace === null) return result;
    const { quotient, remainder } = result;
    const productAt = (k: number): Terms => ring.map(b, (c: unknown): unknown => ring.field.mul(quotient[k], c), k);
    const lines = [...ring.exponents(quotient).reverse().map(productAt), remainder];
    settings.trace = lines.map((terms: Terms): unknown => new SparsePolynomial(terms));
    return result;
  }
}

// The terms of any input. A polynomial's own are returned without a copy.
function termsOf(value: unknown): Terms {
  if (value instanceof SparsePolynomial) return value.coeff;
  const { field } = settings.ring;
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
