import { requireLength, toFloat64Array } from '../../common/arrays.js';
import { requireFunction, requireNumber, requireOptions } from '../../common/checks.js';
import { productError } from '../../common/error-free.js';
import { outOfRange } from '../../common/errors.js';
import { dyadicOf } from '../../common/rational.js';
import type { ComplexArray } from '../../complex/array.js';
import { clearDenominators } from '../exact/integers.js';
import { smallFactors, toSmallIntegers } from '../exact/small-factors.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import { rootKernels } from '../work.js';
import { Bracket } from './bracket.js';
import { type RealCoefficient, readTerms, type Term, toExactPolynomial, writeTerms } from './coefficients.js';
import { exactRealRoots, isInRange, type RealRoot, toRealRoot } from './exact.js';
import { ERROR, LOW, ROOTS, slate } from './slate.js';

/** The options of {@link realRoots}. */
export interface RealRootsOptions {
  /** The least root wanted. The default is −∞. */
  min?: number;
  /** The greatest root wanted. The default is ∞. */
  max?: number;
  /** For coefficients that are only approximate: a bound on the absolute error of each. It needs `exact`. */
  errors?: ArrayLike<number>;
  /** Gives the exact coefficients. It is called at most once, and only if the approximate ones cannot decide. */
  exact?: () => ArrayLike<RealCoefficient>;
}

const NO_OPTIONS: RealRootsOptions = {};

/**
 * Every distinct real root in the closed range, ascending, with its exact multiplicity, in a proven enclosure a few
 * ulps wide. Two roots that round to the same `value` are both listed. The coefficients ascend, and are taken as exact.
 *
 * @example
 * realRoots([-2, 5, -4, 1]).map(({ value, multiplicity }) => [value, multiplicity]); // [[1, 2], [2, 1]]
 */
export function realRoots(
  coefficients: ArrayLike<RealCoefficient> | ComplexArray,
  options: RealRootsOptions = NO_OPTIONS,
): RealRoot[] {
  const { min = -Infinity, max = Infinity, errors, exact } = requireOptions(options);
  requireRange(min, max);
  const terms = readTerms(coefficients);
  const bounds = errors === undefined ? undefined : readErrors(errors, terms.length);
  if (errors !== undefined || exact !== undefined) requireFunction('exact', exact);

  const found = quickRealRoots(terms, bounds, min, max);
  if (found && isWithin(found, min, max)) return found;
  const exactTerms = bounds && exact ? readTerms(exact()) : terms;
  if (found) return trimToRange(found, exactTerms, min, max);
  return repeatedRealRoots(exactTerms, min, max) ?? exactRealRoots(toExactPolynomial(exactTerms), min, max);
}

/** Refuses a range that is empty, or has NaN for an end. */
export function requireRange(min: number, max: number): void {
  if (Number.isNaN(requireNumber('min', min))) throw outOfRange('min', 'a number other than NaN', min);
  if (!(requireNumber('max', max) >= min)) throw outOfRange('max', `at least min, which is ${min}`, max);
}

function readErrors(errors: unknown, length: number): Float64Array {
  const bounds = toFloat64Array('errors', errors, length + 1);
  requireLength('errors', bounds, length);
  for (let k = 0; k < length; k++) if (!(bounds[k] >= 0)) throw outOfRange(`errors[${k}]`, 'at least 0', bounds[k]);
  return bounds;
}

/** The roots whose enclosures meet the range, if floating point can decide. */
export function quickRealRoots(
  terms: Term[],
  errors: Float64Array | undefined,
  min: number,
  max: number,
): RealRoot[] | undefined {
  if (terms.length > MAX_QUICK_REAL_DEGREE + 1) return undefined;
  const isPlain = writeTerms(terms, errors);
  const count = rootKernels().encloseReal(slate, terms.length - 1, isPlain, min, max);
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

/**
 * The roots in the closed range, if the polynomial has short coefficients and splits into powers of factors that
 * floating point can solve. Enclosures that are apart prove that no two factors share a root there.
 */
export function repeatedRealRoots(terms: Term[], min: number, max: number): RealRoot[] | undefined {
  const integers = asSmallIntegers(terms);
  const factors = integers && smallFactors(integers);
  if (!factors) return undefined;
  const all: RealRoot[] = [];
  for (let m = 0; m < factors.length; m++) {
    const found = rootsOfFactor(factors[m], min, max);
    if (!found) return undefined;
    for (const root of found) {
      root.multiplicity *= m + 1;
      let place = all.length;
      for (; place > 0 && all[place - 1].lower > root.upper; place--) all[place] = all[place - 1];
      if (place > 0 && all[place - 1].upper >= root.lower) return undefined;
      all[place] = root;
    }
  }
  return all;
}

function rootsOfFactor(factor: number[], min: number, max: number): RealRoot[] | undefined {
  if (factor.length <= 2) return factor.length === 2 ? linearRoot(factor[0], factor[1], min, max) : [];
  const found = quickRealRoots(factor, undefined, min, max);
  return !found || isWithin(found, min, max) ? found : trimToRange(found, factor, min, max);
}

function isWithin(found: RealRoot[], min: number, max: number): boolean {
  return found.length === 0 || (found[0].lower >= min && found[found.length - 1].upper <= max);
}

// The root of a + b·x, for integers, between the nearest doubles.
function linearRoot(a: number, b: number, min: number, max: number): RealRoot[] {
  const value = -a / b + 0;
  const product = value * b;
  const excess = (product + a + productError(value, b, product)) * b;
  // A little over half a unit in the last place, so that it rounds to the next double.
  const step = 1.25 * 2 ** -53 * Math.abs(value);
  const lower = excess > 0 ? value - step : value;
  const upper = excess < 0 ? value + step : value;
  return lower >= min && upper <= max ? [{ value, lower, upper, multiplicity: 1 }] : [];
}

// A multiple of the polynomial whose coefficients are integers below 2^52, if a power of two makes one.
function asSmallIntegers(terms: Term[]): number[] | undefined {
  let { length } = terms;
  if (length > MAX_QUICK_REAL_DEGREE + 1) return undefined;
  if (!writeTerms(terms, undefined)) {
    for (let k = 0; k < length; k++) if (slate[LOW + k] !== 0 || slate[ERROR + k] !== 0) return undefined;
  }
  while (length > 0 && slate[length - 1] === 0) length--;
  return toSmallIntegers(slate, length);
}

// Only an exact sign can tell on which side of an end of the range a root lies, when its enclosure holds that end.
function trimToRange(found: RealRoot[], terms: Term[], min: number, max: number): RealRoot[] {
  const whole = clearDenominators(toExactPolynomial(terms)).re;
  return found.flatMap((root: RealRoot): RealRoot[] => {
    if (root.lower >= min && root.upper <= max) return [root];
    const bracket = new Bracket(whole, dyadicOf(root.lower), dyadicOf(root.upper));
    return isInRange(bracket, min, max) ? [toRealRoot(bracket, 1)] : [];
  });
}
