import { requireLength, toFloat64Array } from '../../common/arrays.js';
import { requireFunction, requireNumber, requireOptions } from '../../common/checks.js';
import { outOfRange } from '../../common/errors.js';
import { dyadicOf } from '../../common/rational.js';
import type { ComplexArray } from '../../complex/array.js';
import type { ExactPolynomial } from '../coefficients.js';
import { clearDenominators } from '../exact/integers.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import { rootKernels } from '../work.js';
import { Bracket } from './bracket.js';
import { type RealCoefficient, readTerms, type Term, toExactPolynomial, writeTerms } from './coefficients.js';
import { exactRealRoots, isInRange, type RealRoot, toRealRoot } from './exact.js';
import { ERROR, ROOTS, slate } from './slate.js';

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
  if (found && (found.length === 0 || (found[0].lower >= min && found[found.length - 1].upper <= max))) return found;
  const polynomial = toExactPolynomial(bounds && exact ? readTerms(exact()) : terms);
  return found ? trimToRange(found, polynomial, min, max) : exactRealRoots(polynomial, min, max);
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

// Only an exact sign can tell on which side of an end of the range a root lies, when its enclosure holds that end.
function trimToRange(found: RealRoot[], polynomial: ExactPolynomial, min: number, max: number): RealRoot[] {
  const whole = clearDenominators(polynomial).re;
  return found.flatMap((root: RealRoot): RealRoot[] => {
    if (root.lower >= min && root.upper <= max) return [root];
    const bracket = new Bracket(whole, dyadicOf(root.lower), dyadicOf(root.upper));
    return isInRange(bracket, min, max) ? [toRealRoot(bracket, 1)] : [];
  });
}
