// The coefficients that `realRoots` takes, which may also be sums of doubles.

import { isArrayLike } from '../../common/arrays.js';
import { requireWithinLimit } from '../../common/checks.js';
import { outOfRange, wrongType } from '../../common/errors.js';
import { ComplexArray } from '../../complex/index.js';
import {
  dyadicToExpansion,
  dyadicToRatio,
  type ExpansionPolynomial,
  expansionToDyadic,
  hasOnlyZeros,
  type Ratio,
} from '../../numbers/index.js';
import { type Coefficient, ExactPolynomial, lengthOf, type Part, readPart } from '../coefficients.js';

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
      const refusal = typeof part === 'number' ? outOfRange : wrongType;
      if (Number.isFinite(part)) parts[index] = part as number;
      else throw refusal(`coefficients[${k}][${index}]`, 'a finite number', part);
    }
    return parts;
  }
  if (typeof item !== 'object' || item === null || !('re' in item)) return readPart(item, k, '');
  const { re, im } = item as { re: unknown; im?: unknown };
  if (readPart(im, k, '.im') !== 0)
    throw outOfRange(`coefficients[${k}].im`, 'zero: only real coefficients will do', im);
  return readPart(re, k, '.re');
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

function partsOf({ n, d }: Ratio): number[] | undefined {
  return d === 1n ? dyadicToExpansion({ mantissa: n, exponent: 0 }) : undefined;
}

/** The polynomial with exactly these terms. */
export function toExactPolynomial(terms: readonly Term[]): ExactPolynomial {
  return new ExactPolynomial().read(
    terms.map((term: Term): Part => (Array.isArray(term) ? dyadicToRatio(expansionToDyadic(term)) : term)),
  );
}
