// The real roots of any polynomial, in exact arithmetic wherever floating point cannot decide. Each square-free factor
// goes to the kernel, or else to the search for all complex roots, whose discs show where on the axis to subdivide.

import { clamp } from '../../common/arithmetic.js';
import { finish } from '../../common/jobs.js';
import {
  addDyadics,
  bitLength,
  compareDyadics,
  type Dyadic,
  dyadicOf,
  dyadicPowerOfTwo,
  roundToward,
  subtractDyadics,
} from '../../numbers/index.js';
import type { Discs } from '../certify/discs.js';
import { clearDenominators, type ExactPolynomial, rootBoundExponent, squareFreeFactors } from '../coefficients.js';
import { rootKernels } from '../dispatch.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import { readSettings } from '../options.js';
import { solve, solveSquareFree } from '../solve.js';
import { Bracket } from './bracket.js';
import { ROOTS, realBuffer, writeBalls } from './buffer.js';
import { type Interval, subdivide } from './subdivide.js';

/** One real root, with proof. */
export interface RealRoot {
  /** The root as a double. It is infinite if the root is too large for one. */
  value: number;
  /** The root is not below this. */
  lower: number;
  /** The root is not above this. */
  upper: number;
  /** Its exact multiplicity. */
  multiplicity: number;
}

interface Found {
  readonly bracket: Bracket;
  readonly multiplicity: number;
}

// Where the real axis meets a disc, or a little more. `estimate` is given if that disc is proven to hold one real root.
interface AxisInterval extends Interval {
  readonly estimate?: number;
}

/** The roots of a real polynomial in the closed range, ascending. The polynomial loses its roots at zero. */
export function exactRealRoots(polynomial: ExactPolynomial, min: number, max: number): RealRoot[] {
  const { zeros } = polynomial;
  polynomial.zeros = 0;
  const found = polynomial.degree === 0 ? [] : isolate(polynomial);
  if (zeros > 0) found.push({ bracket: new Bracket([0n, 1n], dyadicOf(0), dyadicOf(0)), multiplicity: zeros });
  return found
    .filter(({ bracket }: Found): boolean => isInRange(bracket, min, max))
    .sort((a: Found, b: Found): number => a.bracket.compareToRoot(b.bracket))
    .map(({ bracket, multiplicity }: Found): RealRoot => toRealRoot(bracket, multiplicity));
}

/** Whether the root is in the closed range. If so, its bracket is too, afterwards. */
export function isInRange(bracket: Bracket, min: number, max: number): boolean {
  const compareTo = (end: number): number => (Number.isFinite(end) ? bracket.compareTo(dyadicOf(end)) : -end);
  return compareTo(min) >= 0 && compareTo(max) <= 0;
}

/** A bracket, rounded outward to doubles. */
export function toRealRoot(bracket: Bracket, multiplicity: number): RealRoot {
  // Rounding outward from the largest double gives infinity, so the bracket is first cut there.
  for (const edge of [-Number.MAX_VALUE, Number.MAX_VALUE])
    if (bracket.value() === edge) bracket.compareTo(dyadicOf(edge));
  const value = bracket.value();
  return { value, lower: roundToward(bracket.lower, -1), upper: roundToward(bracket.upper, 1), multiplicity };
}

function isolate(polynomial: ExactPolynomial): Found[] {
  const settings = readSettings({}, polynomial.degree);
  const withMultiplicity = (brackets: Bracket[], multiplicity: number): Found[] =>
    brackets.map((bracket: Bracket): Found => ({ bracket, multiplicity }));

  // At a high degree, proving the roots simple by finding them is quicker than proving it by algebra.
  if (polynomial.degree > MAX_QUICK_REAL_DEGREE) {
    const { discs } = finish(solve(polynomial, settings, { iterations: 0, progress: 0 }));
    const areSimple = discs.multiplicities.every((multiplicity: number): boolean => multiplicity === 1);
    if (areSimple) return withMultiplicity(bracketsFrom(discs, clearDenominators(polynomial).re), 1);
  }

  const found: Found[] = [];
  for (const { polynomial: factor, multiplicity } of finish(squareFreeFactors(polynomial))) {
    const whole = clearDenominators(factor).re;
    const brackets =
      floatingBrackets(factor, whole) ??
      bracketsFrom(finish(solveSquareFree(factor, settings, { iterations: 0, progress: 0 })).discs, whole);
    found.push(...withMultiplicity(brackets, multiplicity));
  }
  return found;
}

function floatingBrackets({ re, degree }: ExactPolynomial, whole: bigint[]): Bracket[] | undefined {
  if (degree > MAX_QUICK_REAL_DEGREE) return undefined;
  writeBalls(re.slice(0, degree + 1), undefined);
  const count = rootKernels().encloseReal(realBuffer, degree, false, -Infinity, Infinity);
  if (count < 0) return undefined;
  return Array.from({ length: count }, (_: unknown, index: number): Bracket => {
    const [value, lower, upper] = realBuffer.subarray(ROOTS + 3 * index);
    return new Bracket(whole, dyadicOf(lower), dyadicOf(upper), value);
  });
}

// Every real root lies where some disc meets the axis. Such an interval is a bracket as it stands if it is proven to
// hold one root and meets no other. The rest are merged and subdivided.
function bracketsFrom(discs: Discs, polynomial: bigint[]): Bracket[] {
  const merged: AxisInterval[] = [];
  for (const interval of axisIntervalsOf(discs, polynomial).sort((a: AxisInterval, b: AxisInterval): number =>
    compareDyadics(a.lower, b.lower),
  )) {
    const last = merged.at(-1);
    if (!last || compareDyadics(last.upper, interval.lower) < 0) merged.push(interval);
    else
      merged[merged.length - 1] = {
        lower: last.lower,
        upper: compareDyadics(last.upper, interval.upper) > 0 ? last.upper : interval.upper,
      };
  }
  return merged.flatMap(({ lower, upper, estimate }: AxisInterval): Bracket[] =>
    estimate === undefined
      ? subdivide(polynomial, { lower, upper })
      : [new Bracket(polynomial, lower, upper, estimate)],
  );
}

function axisIntervalsOf(discs: Discs, polynomial: bigint[]): AxisInterval[] {
  const { count, finiteCount, order, centres, radii, multiplicities, overflowBound } = discs;
  const bound = rootBoundExponent(
    polynomial.map((term: bigint): number => (term === 0n ? -Infinity : bitLength(term) - 1)),
  );
  const [least, most] = [dyadicPowerOfTwo(bound, -1n), dyadicPowerOfTwo(bound)];
  const intervals: AxisInterval[] = [];
  for (const disc of order.subarray(0, finiteCount)) {
    const [re, im, radius] = [centres[2 * disc], centres[2 * disc + 1], radii[disc]];
    if (radius === Infinity) return [{ lower: least, upper: most }];
    if (Math.abs(im) > radius) continue;
    const isNarrow = radius <= 4 * Number.EPSILON * Math.abs(re);
    intervals.push({
      lower: subtractDyadics(dyadicOf(re), dyadicOf(radius)),
      upper: addDyadics(dyadicOf(re), dyadicOf(radius)),
      estimate: multiplicities[disc] === 1 && im === 0 && isNarrow ? re : undefined,
    });
  }
  if (finiteCount < count) {
    const { mantissa, exponent } = dyadicOf(clamp(overflowBound, 0.5, 1) * (1 - Number.EPSILON));
    const edge = (sign: bigint): Dyadic => ({
      mantissa: overflowBound < 0.5 ? 0n : sign * mantissa,
      exponent: exponent + 1024,
    });
    intervals.push({ lower: least, upper: edge(-1n) }, { lower: edge(1n), upper: most });
  }
  return intervals;
}
