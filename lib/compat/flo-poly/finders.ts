// All the real roots in a range, from argand/roots.
import { isArrayLike } from '../../common/arrays.js';
import { outOfRange, wrongType } from '../../common/errors.js';
import { MAX_QUICK_REAL_DEGREE } from '../../roots/kernels.js';
import { rootsBetween } from '../../roots/real/between.js';
import { readTerms, type Term } from '../../roots/real/coefficients.js';
import type { RealRoot } from '../../roots/real/exact.js';
import { quickRealRoots, realRoots, repeatedRealRoots, requireRange } from '../../roots/real/real-roots.js';
import { total, translated } from './algebra.js';
import { dyadics, toCoefficients } from './arithmetic.js';
import { pairOfSum } from './double-double.js';
import { expansions, toDyadic } from './expansion.js';
import { γγ } from './gamma.js';
import {
  disjoint,
  type RootInterval,
  type RootIntervalExp,
  type RootIntervalWithGuess,
  rootIntervalToExp,
} from './intervals.js';
import { seemsRepeated } from './repeats.js';

type Coefficient = number | number[];

// Scratch memory for the absolute errors, ascending.
const bounds = /* @__PURE__ */ new Float64Array(MAX_QUICK_REAL_DEGREE + 1);

/** The real roots in [lb, ub], ascending, without proof. Only a root at zero is repeated by its multiplicity. */
export function allRoots(p: number[], lb: number = -Infinity, ub: number = Infinity): number[] {
  const terms = ascending(p);
  if (terms.length === 0 || lb > ub) return [];
  const found: number[] = [];
  for (const root of rootsBetween(terms, lb, ub)) {
    found.push(root);
    for (let k = 1; root === 0 && terms[0] === 0 && terms[k] === 0; k++) found.push(0);
  }
  return found;
}

/** The distinct real roots of a quadratic, ascending. The leading coefficient may be zero. */
export function quadraticRoots(p: number[]): number[] {
  return (enclose(p, -Infinity, Infinity) ?? []).map(({ value }: RealRoot): number => value);
}

/**
 * Proven intervals about the real roots in [lb, ub], which is **[0, 1] by default**, for double-double coefficients. If
 * those are approximate, `pE` bounds the error of each, and `getPExact` gives expansions when the errors matter.
 * The zero polynomial gives `[]`, or `undefined` with `returnUndefinedForZeroPoly`.
 */
export function allRootsCertified(
  p: number[][],
  lb?: number,
  ub?: number,
  pE?: number[],
  getPExact?: () => number[][],
  returnUndefinedForZeroPoly?: false,
): RootInterval[];
export function allRootsCertified(
  p: number[][],
  lb?: number,
  ub?: number,
  pE?: number[],
  getPExact?: () => number[][],
  returnUndefinedForZeroPoly?: true,
): RootInterval[] | undefined;
export function allRootsCertified(
  p: number[][],
  lb?: number,
  ub?: number,
  pE?: number[],
  getPExact?: () => number[][],
  returnUndefinedForZeroPoly?: boolean,
): RootInterval[];
export function allRootsCertified(
  p: number[][],
  lb: number = 0,
  ub: number = 1,
  pE?: number[],
  getPExact?: () => number[][],
  returnUndefinedForZeroPoly: boolean = false,
): RootInterval[] | undefined {
  const found = pE && getPExact ? encloseLazily(p, lb, ub, pE, 1, getPExact) : enclose(p, lb, ub);
  return toIntervals(found, returnUndefinedForZeroPoly);
}

/** {@link allRootsCertified} for coefficients that are exact doubles. The range is the whole line by default. */
export function allRootsCertifiedSimplified(
  p: number[],
  lb?: number,
  ub?: number,
  returnUndefinedForZeroPoly?: false,
): RootInterval[];
export function allRootsCertifiedSimplified(
  p: number[],
  lb?: number,
  ub?: number,
  returnUndefinedForZeroPoly?: true,
): RootInterval[] | undefined;
export function allRootsCertifiedSimplified(
  p: number[],
  lb?: number,
  ub?: number,
  returnUndefinedForZeroPoly?: boolean,
): RootInterval[];
export function allRootsCertifiedSimplified(
  p: number[],
  lb: number = -Infinity,
  ub: number = Infinity,
  returnUndefinedForZeroPoly: boolean = false,
): RootInterval[] | undefined {
  return toIntervals(enclose(p, lb, ub), returnUndefinedForZeroPoly);
}

/**
 * The finder of flo-poly 8: proven intervals about the real roots in [lb, ub], or `undefined` for the zero polynomial.
 * The coefficients are doubles or double-doubles, and `pDd_` bounds their errors **in units of γγ(3)**.
 * `tryReduceInterval` has no effect.
 */
export function roots(
  p: number[] | number[][],
  lb: number = -Infinity,
  ub: number = Infinity,
  pDd_?: number[],
  getPExact?: () => number[][],
  _tryReduceInterval?: boolean,
): RootIntervalWithGuess[] | undefined {
  const found = pDd_ && getPExact ? encloseLazily(p, lb, ub, pDd_, γγ(3), getPExact) : enclose(p, lb, ub);
  return found?.map(
    ({ value, lower, upper, multiplicity }: RealRoot): RootIntervalWithGuess => ({
      t: value,
      tS: lower,
      tE: upper,
      multiplicity,
    }),
  );
}

/** The roots of p, given in expansions, that lie in an interval, to twice the precision. Close ones may come apart. */
export function refineK1(ri: RootInterval, p: number[][]): RootIntervalExp[] {
  const { tS, tE } = ri;
  if (tS === tE) return [rootIntervalToExp(ri)];
  const fromStart = toCoefficients(translated(dyadics, p.map(toDyadic), toDyadic([tS])));
  return disjoint(realRoots(fromStart, { min: 0, max: tE - tS })).map(
    ({ lower, upper, multiplicity }: RealRoot): RootIntervalExp => ({
      tS: pairOfSum(tS, lower),
      tE: pairOfSum(tS, upper),
      multiplicity,
    }),
  );
}

// Gives `undefined` for the zero polynomial.
function enclose(p: Coefficient[], min: number, max: number): RealRoot[] | undefined {
  const terms = ascending(p);
  if (terms.length === 0) return undefined;
  if (min > max) return [];
  if (seemsRepeated(terms)) {
    requireRange(min, max);
    const found = repeatedRealRoots(checkedTerms(terms), min, max);
    if (found) return found;
  }
  return disjoint((max === 1 && quickRootsUpToOne(terms, min)) || realRoots(terms, { min, max }));
}

// Curves often meet at an end, where t = 1. The sum of the coefficients proves that root without any bigints.
function quickRootsUpToOne(given: Coefficient[], min: number): RealRoot[] | undefined {
  requireRange(min, 1);
  const found = quickRealRoots(checkedTerms(given), undefined, min, 1);
  const last = found?.at(-1);
  if (!found || !last) return found;
  if (last.upper > 1) {
    if (expansions.sign(total(expansions, given.map(asExpansion))) !== 0) return undefined;
    last.value = last.lower = last.upper = 1;
  }
  return found[0].lower >= min ? found : undefined;
}

// Copying each double-double would take a good part of the time at a low degree.
function checkedTerms(terms: Coefficient[]): Term[] {
  for (const term of terms) {
    const isPair = Array.isArray(term) && term.length === 2;
    if (!(isPair ? Number.isFinite(term[0]) && Number.isFinite(term[1]) : Number.isFinite(term)))
      return readTerms(terms);
  }
  return terms;
}

function asExpansion(term: Coefficient): number[] {
  return typeof term === 'number' ? [term] : term;
}

// `realRoots` takes errors too, but refuses an exact polynomial that turns out to be zero, as that of two overlapping
// curves does. And flo-poly's bounds are often so loose that the exact coefficients deserve a try in floating point.
function encloseLazily(
  p: Coefficient[],
  min: number,
  max: number,
  errors: number[],
  unit: number,
  exact: () => number[][],
): RealRoot[] | undefined {
  const terms = ascending(p, errors);
  if (terms.length > 0 && terms.length <= bounds.length && min <= max && !seemsRepeated(terms)) {
    const checked = checkedTerms(terms);
    for (let k = 0, place = p.length - 1; k < terms.length; k++, place--) {
      if (!(errors[place] >= 0)) throw outOfRange(`the error of coefficient ${place}`, 'at least 0', errors[place]);
      bounds[k] = unit * errors[place];
    }
    const found = quickRealRoots(checked, bounds, min, max);
    if (found?.every(({ lower, upper }: RealRoot): boolean => lower >= min && upper <= max)) return disjoint(found);
  }
  return enclose(exact(), min, max);
}

// The coefficients from the constant up, less leading ones that are known to be zero.
function ascending(p: Coefficient[], errors?: number[]): Coefficient[] {
  if (!isArrayLike(p)) throw wrongType('p', 'an array of coefficients', p);
  let start = 0;
  while (start < p.length && isZero(p[start]) && !errors?.[start]) start++;
  const terms: Coefficient[] = new Array(p.length - start);
  for (let k = 0; k < terms.length; k++) terms[k] = p[p.length - 1 - k];
  return terms;
}

function isZero(term: Coefficient): boolean {
  if (!Array.isArray(term)) return term === 0;
  for (let k = term.length - 1; k >= 0; k--) if (term[k] !== 0) return false;
  return true;
}

function toIntervals(found: RealRoot[] | undefined, mayBeUndefined: boolean): RootInterval[] | undefined {
  if (!found) return mayBeUndefined ? undefined : [];
  return found.map(
    ({ lower, upper, multiplicity }: RealRoot): RootInterval => ({ tS: lower, tE: upper, multiplicity }),
  );
}
