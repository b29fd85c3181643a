// `realRoots` for compat/flo-poly, whose coefficients descend and are doubles or expansions. Its callers intersect
// curves, and curves that touch give repeated roots, so those are looked for first. The zero polynomial is no error.
// The coefficients are read in place, since copying them would be a good part of the time at a low degree.

import { hasDefaultFloatMode, inDefaultFloatMode } from '../../backend/float-mode.js';
import { isArrayLike } from '../../common/arrays.js';
import { outOfRange, wrongType } from '../../common/errors.js';
import { hasOnlyZeros } from '../../numbers/index.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import { guessRepeatedRoots } from '../shortcuts/approximate-gcd.js';
import { repeatedRealRoots } from '../shortcuts/repeated.js';
import type { RealRoot } from './bracket.js';
import { writeBall } from './buffer.js';
import { MAX_PARTS, readTerms, type Term } from './coefficients.js';
import { isWithin, rootsInBuffer, trimToRange } from './floating.js';
import { hardRealRoots, realRoots } from './real-roots.js';

type DoubleOrExpansion = number | number[];

/** What is known of coefficients that are not exact. Each is off by at most `unit` times its error. */
export interface Approximation {
  readonly errors: number[];
  readonly unit: number;
  exact(): number[][];
}

/** The roots in the closed range, or `undefined` for the zero polynomial. */
export function realRootsOfDescending(
  p: DoubleOrExpansion[],
  min: number,
  max: number,
  rough?: Approximation,
): RealRoot[] | undefined {
  if (!hasDefaultFloatMode()) return inDefaultFloatMode(realRootsOfDescending, p, min, max, rough);
  const degree = degreeOf(p, rough?.errors);
  const isRange = typeof min === 'number' && typeof max === 'number' && min <= max;
  if (degree < 0 || degree > MAX_QUICK_REAL_DEGREE || !isRange || !write(p, degree, rough)) {
    if (rough) return realRootsOfDescending(rough.exact(), min, max);
    if (degree < 0) return undefined;
    return min > max ? [] : realRoots(ascending(p), { min, max });
  }

  const guess = guessRepeatedRoots(degree, min, max);
  const found = guess ? undefined : rootsInBuffer(degree, false, min, max);
  if (found && isWithin(found, min, max)) return found;
  // The errors are often so loose that the kernel can decide once it has the exact coefficients.
  if (rough && !found && !guess) return realRootsOfDescending(rough.exact(), min, max);

  const terms = checked(ascending(rough ? rough.exact() : p));
  if (terms.length === 0) return undefined;
  if (found) return trimToRange(found, terms, min, max);
  if (!guess) return hardRealRoots(terms, min, max);
  return repeatedRealRoots(terms, min, max, guess) ?? realRoots(terms, { min, max });
}

/** The coefficients from the constant up, less leading zeros. */
export function ascending(p: DoubleOrExpansion[]): DoubleOrExpansion[] {
  const terms: DoubleOrExpansion[] = new Array(degreeOf(p) + 1);
  for (let k = 0; k < terms.length; k++) terms[k] = p[p.length - 1 - k];
  return terms;
}

// The highest power whose coefficient is not known to be zero.
function degreeOf(p: DoubleOrExpansion[], errors?: number[]): number {
  if (!isArrayLike(p)) throw wrongType('p', 'an array of coefficients', p);
  let start = 0;
  while (start < p.length && isZero(p[start]) && !errors?.[start]) start++;
  return p.length - 1 - start;
}

function isZero(term: DoubleOrExpansion): boolean {
  return Array.isArray(term) ? hasOnlyZeros(term) : term === 0;
}

// Writes p to `realBuffer`. Returns false if some coefficient is not a finite double or expansion.
function write(p: DoubleOrExpansion[], degree: number, rough: Approximation | undefined): boolean {
  for (let k = 0, place = p.length - 1; k <= degree; k++, place--) {
    const term = p[place];
    const error = rough ? rough.unit * rough.errors[place] : 0;
    if (!(error >= 0)) throw outOfRange(`the error of coefficient ${place}`, 'at least 0', rough?.errors[place]);
    if (!isFiniteSum(term)) return false;
    writeBall(k, term, error);
  }
  return true;
}

// The terms, checked. It calls `readTerms`, which copies them, only if some term is not a finite double or expansion.
function checked(terms: DoubleOrExpansion[]): Term[] {
  for (let k = 0; k < terms.length; k++) if (!isFiniteSum(terms[k])) return readTerms(terms);
  return terms;
}

function isFiniteSum(term: DoubleOrExpansion): boolean {
  if (!Array.isArray(term)) return Number.isFinite(term);
  for (let k = 0; k < term.length; k++) if (!Number.isFinite(term[k])) return false;
  return term.length <= MAX_PARTS;
}
