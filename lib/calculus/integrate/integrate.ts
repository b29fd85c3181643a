import { type RealInput, toFloat64Array } from '../../common/arrays.js';
import { requireFunction, requireNumber, requireOptions, requirePositive, requireSize } from '../../common/checks.js';
import { outOfRange } from '../../common/errors.js';
import { checkOptionNames } from '../../common/options.js';
import { compensatedSum } from '../../numbers/index.js';
import { MAX_EVALUATIONS, MAX_POINTS } from '../limits.js';
import { Approach, type Panel, sumOf } from './approach.js';
import type { Approximation } from './extrapolate.js';
import { Integrand } from './panel.js';

/** The options of {@link integrate}. */
export interface IntegrateOptions {
  /** The error to reach, relative to the integral of |f|. The default is 1e-10. */
  tolerance?: number;
  /** Places inside the range where f is singular, jumps or has a narrow peak. It is not called there. */
  points?: RealInput;
  /** After this many calls of f, no more panels are split. The default is 200,000. */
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

// An infinite range has no scale of its own, so it starts with a ring for each of these octaves below and above 1.
const OCTAVES_BELOW = 12;
const OCTAVES_ABOVE = 20;
// Each round splits the panels whose error is at least this share of the largest.
const WORST_SHARE = 1 / 4;
// Where f has been 0 at every node, all panels are split this many times, and then the tips alone this many.
const EVEN_PROBES = 5;
const END_PROBES = 50;
// A larger error, relative to ∫|f|, is no estimate: the integral may as well diverge.
const CREDIBLE_ERROR = 0.01;

/**
 * The integral of `f` from `a` to `b`, by adaptive Gauss quadrature. Either end may be infinite, and `f` may be singular
 * at either: it is not called there, unless the range is only some hundreds of ulps wide.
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
  const integrand = new Integrand(requireFunction('f', f));
  const tolerance = requirePositive('tolerance', requireOptions(options).tolerance ?? 1e-10);
  const maxEvaluations = requireSize('maxEvaluations', options.maxEvaluations ?? 200_000, 1, MAX_EVALUATIONS);
  const ends = readEnds(a, b, options.points ?? []);
  const approaches = ends
    .slice(1)
    .flatMap((upper: number, index: number): Approach[] => cover(integrand, ends[index], upper));

  const hasCallsLeft = (): boolean => integrand.evaluations < maxEvaluations;
  explore(approaches, hasCallsLeft);

  for (;;) {
    const panels = approaches.flatMap((approach: Approach): Panel[] => approach.panels);
    const magnitude = compensatedSum(panels.map((panel: Panel): number => panel.magnitude));
    const goal = tolerance * magnitude;
    const errors = panels.map(({ isFinal, error }: Panel): number => (isFinal ? 0 : error));
    // Half the goal is left for the panels that cannot be improved.
    if (!(compensatedSum(errors) > goal / 2) || !hasCallsLeft()) {
      const { value, error } = sumOf(approaches.map((approach: Approach): Approximation => approach.total()));
      const isCredible = Number.isFinite(value + error) && error <= Math.max(goal, CREDIBLE_ERROR * magnitude);
      return {
        value: a <= b ? value : 0 - value,
        error: isCredible ? error : Infinity,
        converged: isCredible && error <= goal,
        evaluations: integrand.evaluations,
      };
    }
    const threshold = WORST_SHARE * errors.reduce((most: number, error: number): number => Math.max(most, error));
    const isWanted = ({ isFinal, error }: Panel): boolean => !isFinal && error >= threshold && hasCallsLeft();
    for (const approach of approaches) approach.refine(isWanted);
  }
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

// The two approaches that make up a piece with at least one finite end.
function cover(f: Integrand, lower: number, upper: number): Approach[] {
  const isBounded = Number.isFinite(lower) && Number.isFinite(upper);
  const [near, far] = Number.isFinite(lower) ? [lower, upper] : [upper, lower];
  const x = isBounded ? lower / 2 + upper / 2 : near + Math.sign(far) * Math.max(1, Math.abs(near));
  const start = { x, value: f.at(x) };
  const approaches = [new Approach(f, start, near, near), new Approach(f, start, far, near)];
  for (let octave = 0; !isBounded && octave < OCTAVES_ABOVE; octave++) {
    if (octave < OCTAVES_BELOW) approaches[0].refine(isTip);
    approaches[1].refine(isTip);
  }
  return approaches;
}

// Looks further for anything but zeros, as over a long range on which f soon underflows.
function explore(approaches: readonly Approach[], hasCallsLeft: () => boolean): void {
  const isBlank = ({ panels }: Approach): boolean => panels.every(({ error }: Panel): boolean => error === 0);
  for (let probe = 0; probe < EVEN_PROBES + END_PROBES && approaches.every(isBlank); probe++) {
    const isWanted = (panel: Panel): boolean => (probe < EVEN_PROBES || isTip(panel)) && hasCallsLeft();
    for (const approach of approaches) approach.refine(isWanted);
  }
}

function isTip({ ring, isFinal }: Panel): boolean {
  return ring === undefined && !isFinal;
}
