import { requireFunction, requireOptions, requirePositive, requireSize } from '../../common/checks.js';
import { outOfRange } from '../../common/errors.js';
import { checkOptionNames } from '../../common/options.js';
import { type Complex, ComplexArray, type ComplexLike } from '../../complex/index.js';
import { toComplex } from '../../complex/internal.js';
import { exponentOf, timesPowerOfTwo } from '../../numbers/index.js';
import { DEFAULT_CIRCLES, MAX_CIRCLES, MAX_ORDER } from '../limits.js';
import { errorFromCut, type FadedCut, findFadedCut } from './branch.js';
import { type Circle, hasMean, Sampler } from './circle.js';
import { Ladder } from './search.js';

/** The options of {@link derivatives} and {@link taylorCoefficients}. */
export interface DerivativesOptions {
  /** The radius of the first circle. It may be wrong by many orders of magnitude. */
  radius?: number;
  /** The most circles to sample. The default is 100. */
  maxIterations?: number;
  /** The relative accuracy below which a result counts as useless. The default is 1e-6. It does not end the search. */
  tolerance?: number;
}

/** Derivatives or Taylor coefficients. Entry k of each array is for order k. */
export interface DerivativesResult {
  /** A part that cannot be told from 0 is 0. */
  values: ComplexArray;
  /** Estimates of the absolute errors: the sums of the two arrays below. */
  errors: Float64Array;
  /** From the terms that the samples cannot resolve, and from noise in f. */
  truncationErrors: Float64Array;
  /** From the rounding of the samples, and of the points at which they were taken. */
  roundingErrors: Float64Array;
  /** Whether the status is `'converged'` or `'degenerate'`. */
  converged: boolean;
  /**
   * - `'degenerate'`: the series seems to end below the order asked for, as that of a polynomial does.
   * - `'inaccurate'`: no circle gives the highest orders within the tolerance. The errors say which orders are good.
   * - `'notAnalytic'`: f is analytic on no circle around the point.
   * - `'outOfRange'`: some value is too large for a double.
   */
  status: 'converged' | 'degenerate' | 'inaccurate' | 'notAnalytic' | 'outOfRange' | 'maxIterations';
  /** The radius that gave the highest order. It is a good start for a point nearby. */
  radius: number;
  /** How many circles were sampled. */
  iterations: number;
}

type Estimates = Pick<DerivativesResult, 'values' | 'errors' | 'truncationErrors' | 'roundingErrors'>;

// The first radius, in units of max(1, |at|). It is no simple fraction, so circles seldom run through a pole.
const FIRST_RADIUS = 0.61;
// A circle that shows only the constant term counts from this radius up, in units of max(1, |at|). On a smaller one, any
// continuous function looks analytic.
const LEAST_FLAT_RADIUS = 1e-3;

/**
 * The derivatives of an analytic function at a point, of orders 0 to `order`, by the method of Fornberg (1981): Fourier transforms of
 * its values on circles around the point. Each order is taken from the circle that serves it best.
 *
 * @example
 * derivatives((z) => z.exp(), 0, 100).values.at(100); // 1, to 12 digits
 */
export function derivatives(
  f: (z: Complex) => ComplexLike,
  at: ComplexLike,
  order: number,
  options: DerivativesOptions = {},
): DerivativesResult {
  checkOptionNames('derivatives', options, ['radius', 'maxIterations', 'tolerance']);
  return expand(f, at, order, options, (k: number): number => k);
}

/**
 * The first Taylor coefficients of an analytic function at a point: its {@link derivatives}, each over k!.
 *
 * @example
 * taylorCoefficients((z) => z.sin(), 0, 3).values.real(); // 0, 1, 0, −1/6
 */
export function taylorCoefficients(
  f: (z: Complex) => ComplexLike,
  at: ComplexLike,
  order: number,
  options: DerivativesOptions = {},
): DerivativesResult {
  checkOptionNames('taylorCoefficients', options, ['radius', 'maxIterations', 'tolerance']);
  return expand(f, at, order, options, (): number => 1);
}

// Coefficient k is multiplied by factor(1)·factor(2)·…·factor(k).
function expand(
  f: (z: Complex) => ComplexLike,
  at: ComplexLike,
  order: number,
  options: DerivativesOptions,
  factor: (k: number) => number,
): DerivativesResult {
  requireFunction('f', f);
  const centre = toComplex('at', at);
  if (!centre.isFinite()) throw outOfRange('at', 'finite', centre.toString());
  requireSize('order', order, 0, MAX_ORDER);
  const reach = Math.max(1, centre.abs());
  const start = requirePositive('radius', requireOptions(options).radius ?? FIRST_RADIUS * reach);
  const maxIterations = requireSize('maxIterations', options.maxIterations ?? DEFAULT_CIRCLES, 1, MAX_CIRCLES);
  const tolerance = requirePositive('tolerance', options.tolerance ?? 1e-6);
  const sampler = new Sampler(f, centre, order, tolerance);

  const ladder = new Ladder(sampler, order, centre.abs());
  const hasClimbed = ladder.climb(start, maxIterations);
  const cut = findFadedCut(ladder, sampler, maxIterations);
  const value = sampler.valueAtCentre();
  // A function of the distance alone is flat on each circle too, but has another value at the centre.
  const showsSeries = (circle: Circle): boolean =>
    circle.highest > 0 || (circle.radius >= LEAST_FLAT_RADIUS * reach && hasMean(circle, value));
  const isAnalytic = ladder.isPolynomial || ladder.circles.some(showsSeries);
  const estimates = isAnalytic && cut !== 'unfinished' ? collect(ladder, order, factor, cut) : unknown(order);
  preferExactValue(estimates, value);

  let status: DerivativesResult['status'] = 'converged';
  if (!ladder.circles.some(({ highestAccurate }: Circle): boolean => highestAccurate >= order)) {
    status = ladder.isPolynomial ? 'degenerate' : 'inaccurate';
  }
  const isSpoilt = typeof cut === 'object' && spoils(cut, ladder, order, tolerance);
  if (isSpoilt) status = 'inaccurate';
  if (!(estimates.values.data.every(Number.isFinite) && (isSpoilt || estimates.errors.every(Number.isFinite)))) {
    status = 'outOfRange';
  }
  if (!isAnalytic) status = 'notAnalytic';
  if (!hasClimbed || cut === 'unfinished') status = 'maxIterations';
  return {
    ...estimates,
    converged: status === 'converged' || status === 'degenerate',
    status,
    radius: isAnalytic ? ladder.bestFor(order).radius : start,
    iterations: ladder.iterations,
  };
}

function unknown(order: number): Estimates {
  const infinities = (): Float64Array => new Float64Array(order + 1).fill(Infinity);
  return {
    values: new ComplexArray(order + 1),
    errors: infinities(),
    truncationErrors: infinities(),
    roundingErrors: infinities(),
  };
}

// Whether a faded cut costs some order its accuracy, measured against the terms from that order up.
function spoils(cut: FadedCut, ladder: Ladder, order: number, tolerance: number): boolean {
  return Array.from({ length: order + 1 }).some((_: unknown, k: number): boolean => {
    const circle = ladder.bestFor(k);
    return errorFromCut(cut, circle, k) > tolerance * Math.max(...circle.terms.abs().subarray(k));
  });
}

function collect(ladder: Ladder, order: number, factor: (k: number) => number, cut: FadedCut | undefined): Estimates {
  const estimates = unknown(order);
  for (let k = 0; k <= order; k++) {
    const circle = ladder.bestFor(k);
    const rescale = scaleOfTerm(circle, k, factor);
    const { re, im } = circle.terms.at(k);
    const isNoise = (part: number): boolean => Math.abs(part) <= circle.truncation + circle.rounding;
    const dropped = (isNoise(re) ? Math.abs(re) : 0) + (isNoise(im) ? Math.abs(im) : 0);
    estimates.values.set(k, { re: isNoise(re) ? 0 : rescale(re), im: isNoise(im) ? 0 : rescale(im) });
    estimates.truncationErrors[k] = rescale(circle.truncation + (cut ? errorFromCut(cut, circle, k) : 0));
    estimates.roundingErrors[k] = rescale(circle.rounding + dropped) + Number.MIN_VALUE;
    const isInRange = estimates.values.at(k).isFinite();
    estimates.errors[k] = isInRange ? estimates.truncationErrors[k] + estimates.roundingErrors[k] : Infinity;
  }
  return estimates;
}

// Turns term k of a circle into a result. The exponent is kept apart, since both k! and r^k may overflow.
function scaleOfTerm(circle: Circle, k: number, factor: (k: number) => number): (term: number) => number {
  let [scale, exponent] = [1, circle.exponent];
  for (let j = 1; j <= k; j++) {
    scale = (scale * factor(j)) / circle.radius;
    const shift = exponentOf(scale);
    [scale, exponent] = [timesPowerOfTwo(scale, -shift), exponent + shift];
  }
  return (term: number): number => timesPowerOfTwo(term * scale, exponent);
}

// At a removable singularity, or close to one, f itself is wrong and the circles are right.
function preferExactValue({ values, errors }: Estimates, value: Complex): void {
  if (value.isFinite() && value.sub(values.at(0)).abs() <= errors[0] / 2) values.set(0, value);
}
