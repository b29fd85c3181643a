// The coefficients that `realRoots` takes, which may also be sums of doubles.

import { isArrayLike } from '../../common/arrays.js';
import { requireWithinLimit } from '../../common/checks.js';
import { outOfRange, wrongType } from '../../common/errors.js';
import { ComplexArray } from '../../complex/array.js';
import {
  dyadicToExpansion,
  dyadicToRatio,
  type ExpansionPolynomial,
  expansionToDyadic,
  type Ratio,
  ROUNDOFF,
  twoSumError,
} from '../../numbers/index.js';
import { type Coefficient, ExactPolynomial, lengthOf, type Part, readPart } from '../coefficients.js';
import { ERROR, LOW, slate, writePart } from './slate.js';

/** An exact real coefficient. An array is the sum of its doubles: a double-double or an expansion, in any order. */
export type RealCoefficient = Coefficient | ArrayLike<number>;

/** A checked coefficient. */
export type Term = Part | number[];

/** The most parts of a term. An expansion whose parts do not overlap has fewer. */
export const MAX_PARTS = 4096;

/** A checked copy of the coefficients. */
export function readTerms(coefficients: unknown): Term[] {
  const length = lengthOf(coefficients);
  const items = coefficients instanceof ComplexArray ? [...coefficients] : (coefficients as ArrayLike<unknown>);
  const terms: Term[] = new Array(length);
  for (let k = 0; k < length; k++) {
    const item = items[k];
    terms[k] = Number.isFinite(item) ? (item as number) : readTerm(item, k);
  }
  return terms;
}

function readTerm(item: unknown, k: number): Term {
  if (isArrayLike(item)) {
    const parts: number[] = new Array(requireWithinLimit('the length of an expansion', item.length, MAX_PARTS));
    for (let index = 0; index < parts.length; index++) {
      const part = item[index];
      if (!Number.isFinite(part)) {
        throw (typeof part === 'number' ? outOfRange : wrongType)(
          `coefficients[${k}][${index}]`,
          'a finite number',
          part,
        );
      }
      parts[index] = part as number;
    }
    return parts;
  }
  if (typeof item !== 'object' || item === null || !('re' in item)) return readPart(item, k, '');
  const { re, im } = item as { re: unknown; im?: unknown };
  if (readPart(im, k, '.im') !== 0)
    throw outOfRange(`coefficients[${k}].im`, 'zero: only real coefficients will do', im);
  return readPart(re, k, '.re');
}

/** Writes the terms to the slate, each with its error if there are any. Says whether they are plain doubles. */
export function writeTerms(terms: readonly Term[], errors: Float64Array | undefined): boolean {
  let plain = 0;
  for (; errors === undefined && typeof terms[plain] === 'number'; plain++) slate[plain] = terms[plain] as number;
  if (plain === terms.length) return true;
  for (let k = 0; k < terms.length; k++) {
    const term = terms[k];
    if (Array.isArray(term)) writeSum(k, term, errors?.[k] ?? 0);
    else writePart(k, term, errors?.[k] ?? 0);
  }
  return false;
}

/** Writes coefficient k as a double-double and a bound on its error, which includes the `given` one. */
export function writeSum(k: number, parts: number[], given: number): void {
  let high = 0;
  let low = 0;
  let error = given;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    const lost = twoSumError(high, part, high + part);
    error += Math.abs(twoSumError(low, lost, low + lost));
    high += part;
    low += lost;
  }
  slate[k] = high + low;
  slate[LOW + k] = twoSumError(high, low, high + low);
  slate[ERROR + k] = error * (1 + 2 * ROUNDOFF * MAX_PARTS);
}

/** The terms up to the last that has a part other than zero, unless one is a fraction or beyond the doubles. */
export function toExpansions(terms: readonly Term[]): ExpansionPolynomial | undefined {
  const p: number[][] = new Array(terms.length);
  for (let k = 0; k < terms.length; k++) {
    const term = terms[k];
    const parts = Array.isArray(term) ? term : typeof term === 'number' ? [term] : partsOf(term);
    if (!parts) return undefined;
    p[k] = parts;
  }
  while (p.length > 0 && hasOnlyZeros(p[p.length - 1])) p.pop();
  return p;
}

/** Whether no part is other than zero. */
export function hasOnlyZeros(parts: number[]): boolean {
  for (let index = parts.length - 1; index >= 0; index--) if (parts[index] !== 0) return false;
  return true;
}

function partsOf({ n, d }: Ratio): number[] | undefined {
  return d === 1n ? dyadicToExpansion({ mantissa: n, exponent: 0 }) : undefined;
}

/** The polynomial with exactly these terms. */
export function toExactPolynomial(terms: readonly Term[]): ExactPolynomial {
  return new ExactPolynomial().read(
    terms.map((term: Term): Part => (Array.isArray(term) ? dyadicToRatio(expansionToDyadic(term)) : term)),
  );
}
