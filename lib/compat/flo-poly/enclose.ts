// The steps of `realRoots`, in the order that suits curves. Those that touch give repeated roots, so these are looked for
// first. Those that overlap give the zero polynomial, which is no error.
import { isArrayLike } from '../../common/arrays.js';
import { outOfRange, wrongType } from '../../common/errors.js';
import { type RealRoot, realRoots } from '../../roots/index.js';
import {
  hardRealRoots,
  hasOnlyZeros,
  isWithin,
  MAX_PARTS,
  MAX_QUICK_REAL_DEGREE,
  readTerms,
  repeatedRealRoots,
  rootsOnSlate,
  suspectRepeat,
  type Term,
  trimToRange,
  writePart,
  writeSum,
} from '../../roots/internal.js';
import { disjoint } from './intervals.js';

type Coefficient = number | number[];

/** What is known of coefficients that are not exact. Each is off by at most `unit` times its error. */
interface Approximation {
  readonly errors: number[];
  readonly unit: number;
  exact(): number[][];
}

/** The roots in the closed range, in enclosures that are apart, or `undefined` for the zero polynomial. */
export function enclose(p: Coefficient[], min: number, max: number, rough?: Approximation): RealRoot[] | undefined {
  const degree = degreeOf(p, rough?.errors);
  const isRange = typeof min === 'number' && typeof max === 'number' && min <= max;
  if (degree < 0 || degree > MAX_QUICK_REAL_DEGREE || !isRange || !write(p, degree, rough)) {
    if (rough) return enclose(rough.exact(), min, max);
    if (degree < 0) return undefined;
    return min > max ? [] : disjoint(realRoots(ascending(p), { min, max }));
  }

  const suspicion = suspectRepeat(degree, min, max);
  const found = suspicion ? undefined : rootsOnSlate(degree, false, min, max);
  if (found && isWithin(found, min, max)) return disjoint(found);
  // The errors are often so loose that the exact coefficients deserve a try of their own.
  if (rough && !found && !suspicion) return enclose(rough.exact(), min, max);

  const terms = checked(ascending(rough ? rough.exact() : p));
  if (terms.length === 0) return undefined;
  if (found) return disjoint(trimToRange(found, terms, min, max));
  if (!suspicion) return disjoint(hardRealRoots(terms, min, max));
  return disjoint(repeatedRealRoots(terms, min, max, suspicion) ?? realRoots(terms, { min, max }));
}

/** The coefficients from the constant up, less leading zeros. */
export function ascending(p: Coefficient[]): Coefficient[] {
  const terms: Coefficient[] = new Array(degreeOf(p) + 1);
  for (let k = 0; k < terms.length; k++) terms[k] = p[p.length - 1 - k];
  return terms;
}

// The highest power whose coefficient is not known to be zero.
function degreeOf(p: Coefficient[], errors?: number[]): number {
  if (!isArrayLike(p)) throw wrongType('p', 'an array of coefficients', p);
  let start = 0;
  while (start < p.length && isZero(p[start]) && !errors?.[start]) start++;
  return p.length - 1 - start;
}

function isZero(term: Coefficient): boolean {
  return Array.isArray(term) ? hasOnlyZeros(term) : term === 0;
}

// Writes p to the slate, unless a coefficient is in some other form than flo-poly's, or is not finite.
function write(p: Coefficient[], degree: number, rough: Approximation | undefined): boolean {
  for (let k = 0, place = p.length - 1; k <= degree; k++, place--) {
    const term = p[place];
    const error = rough ? rough.unit * rough.errors[place] : 0;
    if (!(error >= 0)) throw outOfRange(`the error of coefficient ${place}`, 'at least 0', rough?.errors[place]);
    if (!isFiniteSum(term)) return false;
    if (typeof term === 'number') writePart(k, term, error);
    else writeSum(k, term, error);
  }
  return true;
}

// The copy that `readTerms` makes would take a good part of the time at a low degree.
function checked(terms: Coefficient[]): Term[] {
  for (let k = 0; k < terms.length; k++) if (!isFiniteSum(terms[k])) return readTerms(terms);
  return terms;
}

function isFiniteSum(term: Coefficient): boolean {
  if (!Array.isArray(term)) return Number.isFinite(term);
  for (let k = 0; k < term.length; k++) if (!Number.isFinite(term[k])) return false;
  return term.length <= MAX_PARTS;
}
