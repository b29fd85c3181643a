// All the real roots in a range, from argand/roots.

import { hasDefaultFloatMode, inDefaultFloatMode } from '../../backend/float-mode.js';
import { exactShift, twoSum } from '../../numbers/index.js';
import { type RealRoot, realRoots, rootsBetween } from '../../roots/index.js';
import { type Approximation, ascending, readTerms, realRootsOfDescending, toExpansions } from '../../roots/internal.js';
import { translated } from './algebra.js';
import { dyadics, toCoefficients, toDyadic } from './arithmetic.js';
import { γγ } from './compensated.js';
import { type RootInterval, type RootIntervalExp, type RootIntervalWithGuess, rootIntervalToExp } from './intervals.js';

/** The real roots in [lb, ub], ascending, without proof. Only a root at zero is repeated by its multiplicity. */
export function allRoots(p: number[], lb: number = -Infinity, ub: number = Infinity): number[] {
  if (!hasDefaultFloatMode()) return inDefaultFloatMode(allRoots, p, lb, ub);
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
  const found = pE && getPExact ? enclose(p, lb, ub, { errors: pE, unit: 1, exact: getPExact }) : enclose(p, lb, ub);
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
  const found =
    pDd_ && getPExact ? enclose(p, lb, ub, { errors: pDd_, unit: γγ(3), exact: getPExact }) : enclose(p, lb, ub);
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
  if (!hasDefaultFloatMode()) return inDefaultFloatMode(refineK1, ri, p);
  const { tS, tE } = ri;
  if (tS === tE) return [rootIntervalToExp(ri)];
  const terms = toExpansions(readTerms(p.toReversed()));
  // Bigints take over where the expansions would underflow.
  const fromStart =
    (terms && exactShift(terms, tS)) ?? toCoefficients(translated(dyadics, p.map(toDyadic), toDyadic([tS])));
  return disjoint(realRoots(fromStart, { min: 0, max: tE - tS })).map(
    ({ lower, upper, multiplicity }: RealRoot): RootIntervalExp => ({
      tS: twoSum(tS, lower),
      tE: twoSum(tS, upper),
      multiplicity,
    }),
  );
}

// The roots in the closed range, in enclosures that are apart, or `undefined` for the zero polynomial.
function enclose(p: number[] | number[][], min: number, max: number, rough?: Approximation): RealRoot[] | undefined {
  const found = realRootsOfDescending(p, min, max, rough);
  return found && disjoint(found);
}

function toIntervals(found: RealRoot[] | undefined, mayBeUndefined: boolean): RootInterval[] | undefined {
  if (!found) return mayBeUndefined ? undefined : [];
  const intervals: RootInterval[] = new Array(found.length);
  for (let k = 0; k < found.length; k++) {
    const { lower, upper, multiplicity } = found[k];
    intervals[k] = { tS: lower, tE: upper, multiplicity };
  }
  return intervals;
}

// Ascending roots, with those whose enclosures meet joined into one, so that each root is in just one interval.
function disjoint(found: RealRoot[]): RealRoot[] {
  for (let k = found.length - 1; k > 0; k--) {
    const before = found[k - 1];
    if (before.upper < found[k].lower) continue;
    const [{ lower, upper, multiplicity }] = found.splice(k, 1);
    before.lower = Math.min(before.lower, lower);
    before.upper = Math.max(before.upper, upper);
    before.multiplicity += multiplicity;
  }
  return found;
}
