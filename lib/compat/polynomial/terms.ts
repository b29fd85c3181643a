// Arithmetic on the original's sparse `coeff` objects. Its rings go beyond those of argand/polynomial: they may have zero
// divisors, not commute, or hold NaN, and a degree may be vast. What argand/polynomial does better is handed to it.
import { requireWithinLimit } from '../../common/checks.js';
import { MAX_TEXT_DEGREE } from '../../polynomial/limits.js';
import { Polynomial } from '../../polynomial/polynomial.js';
import { failure } from './errors.js';
import type { Operators } from './fields.js';
import { MAX_PASSES, MAX_PRODUCTS } from './limits.js';

/** Coefficients by exponent, with no prototype. Some may be zero. */
export type Terms<T = unknown> = Record<number, T>;

// From this many terms in both factors, converting them costs less than it saves.
const LONG_PRODUCT = 24;
// A polynomial with a smaller share of its terms is not worth making dense.
const LEAST_DENSITY = 1 / 8;
// A leading coefficient this small beside the dividend's largest may be nothing but rounding error.
const SUSPICIOUS = 1e-6;

/** The zero polynomial. */
export function noTerms(): Terms {
  return Object.create(null);
}

/** The exponents whose coefficients are not zero, ascending. */
export function exponentsOf(field: Operators, terms: Terms): number[] {
  const exponents: number[] = [];
  for (const key of Object.keys(terms)) if (!field.empty(terms[+key])) exponents.push(+key);
  // Keys come in order only while they are array indices.
  return exponents[exponents.length - 1] < 2 ** 32 - 1
    ? exponents
    : exponents.sort((a: number, b: number): number => a - b);
}

/** The degree; −Infinity for the zero polynomial. */
export function degreeOf(field: Operators, terms: Terms): number {
  return exponentsOf(field, terms).pop() ?? -Infinity;
}

/** Each term's coefficient changed by `f`, and its exponent raised by `shift`. */
export function mapTerms(
  field: Operators,
  terms: Terms,
  f: (c: unknown, k: number) => unknown,
  shift: number = 0,
): Terms {
  const result = noTerms();
  for (const k of exponentsOf(field, terms)) if (k + shift >= 0) put(field, result, k + shift, f(terms[k], k));
  return result;
}

/** The sum or the difference. */
export function combine(field: Operators, a: Terms, b: Terms, operator: 'add' | 'sub'): Terms {
  const result = noTerms();
  const zero = field.parse(0);
  for (const key of Object.keys(a)) put(field, result, +key, field[operator](a[+key], b[+key] ?? zero));
  for (const key of Object.keys(b)) if (!(key in a)) put(field, result, +key, field[operator](zero, b[+key]));
  return result;
}

/** The product, with the coefficients of `a` on the left. */
export function multiply(field: Operators, a: Terms, b: Terms): Terms {
  const [inA, inB] = [exponentsOf(field, a), exponentsOf(field, b)];
  const byCore = Math.min(inA.length, inB.length) >= LONG_PRODUCT ? inCore(field, a, b, 'mul') : undefined;
  if (byCore) return byCore;
  requireWithinLimit('the products of coefficients', inA.length * inB.length, MAX_PRODUCTS);
  const sums = noTerms();
  for (const i of inA) {
    for (const j of inB) {
      const product = field.mul(a[i], b[j]);
      sums[i + j] = sums[i + j] === undefined ? product : field.add(sums[i + j], product);
    }
  }
  for (const key of Object.keys(sums)) if (field.empty(sums[+key])) delete sums[+key];
  return sums;
}

/** Long division: a = quotient·b + remainder. Each product that is subtracted is appended to `products`. */
export function divide(
  field: Operators,
  a: Terms,
  b: Terms,
  products?: Terms[],
): { quotient: Terms; remainder: Terms } {
  const lower = exponentsOf(field, b);
  const degree = lower.pop();
  if (degree === undefined) throw failure('DIV/0');
  const [quotient, remainder, zero] = [noTerms(), mapTerms(field, a, (c: unknown): unknown => c), field.parse(0)];
  for (let top = degreeOf(field, a), passes = 1; top >= degree; passes++) {
    requireWithinLimit('the terms of the quotient', passes, MAX_PASSES);
    const [digit, shift] = [field.div(remainder[top], b[degree]), top - degree];
    put(field, quotient, shift, digit);
    products?.push(mapTerms(field, b, (c: unknown): unknown => field.mul(digit, c), shift));
    // The top term goes, whatever rounding would leave of it.
    delete remainder[top];
    for (const k of lower)
      put(field, remainder, k + shift, field.sub(remainder[k + shift] ?? zero, field.mul(digit, b[k])));
    top = top - 1 in remainder ? top - 1 : degreeOf(field, remainder);
  }
  return { quotient, remainder };
}

/** The monic gcd by Euclid's algorithm. Where rounding may have hidden a zero remainder, it is found exactly. */
export function greatestDivisor(
  field: Operators,
  a: Terms,
  b: Terms,
  remainderOf: (a: Terms, b: Terms) => Terms,
): Terms {
  let [larger, smaller] = [a, b];
  let isDoubtful = false;
  while (degreeOf(field, smaller) >= 0) {
    const remainder = remainderOf(larger, smaller);
    isDoubtful ||= isMostlyCancelled(field, remainder, larger);
    [larger, smaller] = [smaller, remainder];
  }
  const degree = degreeOf(field, larger);
  const exact = isDoubtful ? inCore(field, a, b, 'gcd') : undefined;
  if (exact && degreeOf(field, exact) >= degree) return exact;
  return mapTerms(field, larger, (c: unknown): unknown => (field.leftDiv ?? field.div)(c, larger[degree]));
}

/** The value at x by Horner's method, with the coefficients on the left. */
export function evaluate(field: Operators, terms: Terms, x: unknown): unknown {
  const exponents = exponentsOf(field, terms);
  let value = field.parse(0);
  for (let index = exponents.length - 1; index >= 0; index--) {
    value = field.add(value, terms[exponents[index]]);
    const gap = exponents[index] - (index > 0 ? exponents[index - 1] : 0);
    if (gap > 0) value = field.mul(value, raise(x, gap, field.mul));
  }
  return value;
}

/** A power with an exponent of 1 or more, by repeated squaring. */
export function raise<T>(base: T, exponent: number, mul: (a: T, b: T) => T): T {
  if (exponent === 1) return base;
  const half = raise(base, Math.floor(exponent / 2), mul);
  return exponent % 2 === 0 ? mul(half, half) : mul(mul(half, half), base);
}

function put(field: Operators, terms: Terms, exponent: number, coefficient: unknown): void {
  if (field.empty(coefficient)) delete terms[exponent];
  else terms[exponent] = coefficient;
}

function isMostlyCancelled(field: Operators, remainder: Terms, dividend: Terms): boolean {
  const { size } = field;
  const leading = size && remainder[degreeOf(field, remainder)];
  if (size === undefined || leading === undefined) return false;
  return Object.values(dividend).some((c: unknown): boolean => size(leading) < SUSPICIOUS * size(c));
}

// The result from argand/polynomial, or `undefined` for what does not suit it: another ring, few terms over a high degree,
// or numbers that are not finite.
function inCore(field: Operators, a: Terms, b: Terms, operation: 'mul' | 'gcd'): Terms | undefined {
  const { core } = field;
  const isDense = (terms: Terms): boolean =>
    degreeOf(field, terms) <= Math.min(MAX_TEXT_DEGREE, LONG_PRODUCT + Object.keys(terms).length / LEAST_DENSITY);
  if (core === undefined || !isDense(a) || !isDense(b)) return undefined;
  const convert = (terms: Terms): Polynomial<unknown> =>
    Polynomial.from<unknown>(mapTerms(field, terms, field.parse), core);
  try {
    const result = noTerms();
    for (const [k, c] of convert(a)[operation](convert(b)).coefficients.entries())
      put(field, result, k, field.parse(c));
    return result;
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_ARGAND_RANGE') return undefined;
    throw error;
  }
}
