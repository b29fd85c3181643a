import { type RealInput, toFloat64Array } from '../../common/arrays.js';
import { requireFunction, requireNumber, requireOptions, requirePositive, requireSize } from '../../common/checks.js';
import { outOfRange } from '../../common/errors.js';
import { checkOptionNames } from '../../common/options.js';
import { MAX_EVALUATIONS, MAX_POINTS } from '../limits.js';
import { countCalls } from './integrand.js';
import { subdivide } from './subdivide.js';

/** The options of {@link integrate}. */
export interface IntegrateOptions {
  /** The error to reach, relative to the integral of |f|. The default is 1e-10. */
  tolerance?: number;
  /** Places inside the range where f is singular, jumps or has a narrow peak. It is not called there. */
  points?: RealInput;
  /** After this many calls of f, no more panels are split. The default is 600,000, and 200 more for each point. */
  maxEvaluations?: number;
}

/** What {@link integrate} found. */
export interface IntegrateResult {
  /** The integral. */
  value: number;
  /** An estimate of the absolute error, meant to be too large. It is infinite if the integral seems to diverge. */
  error: number;
  /** Whether the error is within the tolerance. */
  converged: boolean;
  /** How often f was called. */
  evaluations: number;
}

const DEFAULT_EVALUATIONS = 600_000;
// Each break point adds this many to the default, for the panels and probes on its two sides.
const EVALUATIONS_PER_POINT = 200;
// A larger error, relative to ∫|f|, is no estimate: the integral may as well diverge.
const CREDIBLE_ERROR = 0.01;

/**
 * The integral of `f` from `a` to `b`, by adaptive Gauss quadrature. Either end may be infinite. `f` may be singular
 * at an end or inside, and may oscillate without end. It is not called at an end, unless the range is only some hundreds
 * of ulps wide.
 *
 * @example
 * integrate((x) => Math.exp(-x) / Math.sqrt(x), 0, Infinity).value; // √π
 */
export function integrate(
  f: (x: number) => number,
  a: number,
  b: number,
  options: IntegrateOptions = {},
): IntegrateResult {
  checkOptionNames('integrate', options, ['tolerance', 'points', 'maxEvaluations']);
  requireFunction('f', f);
  const tolerance = requirePositive('tolerance', requireOptions(options).tolerance ?? 1e-10);
  const ends = readEnds(a, b, options.points ?? []);
  const defaultLimit = DEFAULT_EVALUATIONS + EVALUATIONS_PER_POINT * Math.max(0, ends.length - 2);
  const limit = requireSize('maxEvaluations', options.maxEvaluations ?? defaultLimit, 1, MAX_EVALUATIONS);
  const integrand = countCalls(f, limit);

  const { value, error, magnitude } = subdivide(integrand, ends, tolerance);
  const goal = tolerance * magnitude;
  const isCredible = Number.isFinite(value + error) && error <= Math.max(goal, CREDIBLE_ERROR * magnitude);
  return {
    value: a <= b ? value : 0 - value,
    error: isCredible ? error : Infinity,
    converged: isCredible && error <= goal,
    evaluations: limit - integrand.callsLeft(),
  };
}

// The ends of the pieces of the range: distinct, and ascending.
function readEnds(a: number, b: number, points: RealInput): number[] {
  if (Number.isNaN(requireNumber('a', a))) throw outOfRange('a', 'a number or an infinity', a);
  if (Number.isNaN(requireNumber('b', b))) throw outOfRange('b', 'a number or an infinity', b);
  const [lower, upper] = [Math.min(a, b), Math.max(a, b)];
  const inside = toFloat64Array('points', points, MAX_POINTS);
  for (const [index, point] of inside.entries()) {
    if (!(point >= lower && point <= upper)) throw outOfRange(`points[${index}]`, `from ${lower} to ${upper}`, point);
  }
  const ends = [...new Set(Float64Array.of(lower, ...inside, upper).sort())];
  return ends.length === 2 && lower === -Infinity && upper === Infinity ? [lower, 0, upper] : ends;
}
