// The real roots where floating point can decide, and those of them that lie on an end of the range.
import { dyadicOf, vanishesAt } from '../../numbers/index.js';
import { clearDenominators } from '../coefficients.js';
import { rootKernels } from '../dispatch.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import { Bracket } from './bracket.js';
import { type Term, toExactPolynomial, toExpansions, writeTerms } from './coefficients.js';
import { isInRange, type RealRoot, toRealRoot } from './exact.js';
import { linearRoot } from './linear.js';
import { ERROR, ROOTS, slate } from './slate.js';

/** The roots whose enclosures meet the range, if floating point can decide. */
export function quickRealRoots(
  terms: readonly Term[],
  errors: Float64Array | undefined,
  min: number,
  max: number,
): RealRoot[] | undefined {
  if (terms.length > MAX_QUICK_REAL_DEGREE + 1) return undefined;
  return rootsOnSlate(terms.length - 1, writeTerms(terms, errors), min, max);
}

/** The same for the polynomial on the slate. A plain one has only high parts. */
export function rootsOnSlate(degree: number, isPlain: boolean, min: number, max: number): RealRoot[] | undefined {
  const count = rootKernels().encloseReal(slate, degree, isPlain, min, max);
  if (count < 0) return undefined;
  const found: RealRoot[] = new Array(count);
  for (let index = 0, place = ROOTS; index < count; index++, place += 3) {
    const value = slate[place];
    let multiplicity = 1;
    while (value === 0 && slate[multiplicity] === 0 && (isPlain || slate[ERROR + multiplicity] === 0)) multiplicity++;
    found[index] = { value, lower: slate[place + 1], upper: slate[place + 2], multiplicity };
  }
  return found;
}

/** The roots in the closed range, if floating point can decide. All but zero are then simple. */
export function simpleRoots(terms: readonly Term[], min: number, max: number): RealRoot[] | undefined {
  const found = (terms.length === 2 && linearRoot(terms, min, max)) || quickRealRoots(terms, undefined, min, max);
  return !found || isWithin(found, min, max) ? found : trimToRange(found, terms, min, max);
}

/** Whether all of the ascending enclosures lie in the range. */
export function isWithin(found: RealRoot[], min: number, max: number): boolean {
  return found.length === 0 || (found[0].lower >= min && found[found.length - 1].upper <= max);
}

/** Those of the kernel's roots that are in the range. Only exact arithmetic can tell, if an enclosure holds an end. */
export function trimToRange(found: RealRoot[], terms: readonly Term[], min: number, max: number): RealRoot[] {
  const kept: RealRoot[] = [];
  for (const root of found) {
    const inside = root.lower >= min && root.upper <= max ? root : settleAtEnd(root, terms, min, max);
    if (inside) kept.push(inside);
  }
  return kept;
}

// Most often the root is the end itself, which takes no bigints to prove.
function settleAtEnd(
  { lower, upper }: RealRoot,
  terms: readonly Term[],
  min: number,
  max: number,
): RealRoot | undefined {
  const end = lower < min ? min : max;
  const p = toExpansions(terms);
  if (p && vanishesAt(p, end)) return { value: end, lower: end, upper: end, multiplicity: 1 };
  const bracket = new Bracket(clearDenominators(toExactPolynomial(terms)).re, dyadicOf(lower), dyadicOf(upper));
  return isInRange(bracket, min, max) ? toRealRoot(bracket, 1) : undefined;
}
