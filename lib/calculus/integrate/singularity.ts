// Finds, to the ulp, the singularities and jumps inside a range, so that they can become break points.
import { indexOfLargest } from '../../common/arithmetic.js';
import type { Approach, Panel } from './approach.js';
import type { Integrand } from './integrand.js';

// Each step of the search samples a grid of this many cells, and keeps the steepest one with its two neighbours.
const CELLS = 16;
const MAX_STEPS = 8;
// A singularity within about this many ulps of an end is taken to lie on it.
const NEAR_END = 4;

/** The singular points in those panels of an approach that cannot be split, yet have an error above `negligible`. */
export function findSingularities(f: Integrand, { panels, end }: Approach, negligible: number): number[] {
  const isStuck = ({ isFinal, ring, rule, error, pole }: Panel): boolean =>
    isFinal && ring !== undefined && (pole !== undefined || (rule.isRough && error > negligible));
  const points: number[] = [];
  for (const { inner, outer, pole } of panels.filter(isStuck)) {
    // A singularity just outside a panel makes it rough too, so the search reaches a little beyond it.
    const margin = Math.min(Math.abs(outer.x - inner.x), Math.abs(end - outer.x)) / 2;
    const [lower, upper] = [Math.min(inner.x, outer.x) - margin, Math.max(inner.x, outer.x) + margin];
    const isKnown = points.length > 0 && points[points.length - 1] >= lower && points[points.length - 1] <= upper;
    const point = pole ?? (isKnown ? undefined : locate(f, lower, upper));
    if (point !== undefined) points.push(point);
  }

  // The tip may hold a singularity that its end has just missed. A search that arrives at the end has found nothing new.
  const { inner, isFinal, error } = panels[panels.length - 1];
  if (isFinal && error > negligible && Number.isFinite(end) && end !== 0) {
    const step = Math.sign(inner.x - end) * Number.EPSILON * Math.abs(end);
    const offEnd = { ...f, at: (x: number): number => f.at((x - end) / step < 1 ? end + step : x) };
    const point = locate(offEnd, Math.min(end, inner.x), Math.max(end, inner.x));
    if (point !== undefined && (point - end) / step > NEAR_END) points.push(point);
  }
  return points;
}

function locate(f: Integrand, from: number, to: number): number | undefined {
  if (from <= 0 && to >= 0) return 0;
  let [lower, upper] = [from, to];
  for (let step = 0; step < MAX_STEPS && f.callsLeft() > CELLS; step++) {
    const grid = Array.from(
      { length: CELLS + 1 },
      (_: unknown, k: number): number => lower + ((upper - lower) * k) / CELLS,
    );
    const xs = [...new Set(grid)];
    const values = Float64Array.from(xs, (x: number): number => f.at(x));
    const pole = values.findIndex((value: number): boolean => !Number.isFinite(value));
    if (pole >= 0) return xs[pole];
    const steepest = indexOfLargest(values.subarray(1).map((value: number, k: number): number => value - values[k]));
    if (steepest < 0) return undefined;
    // Repeated grid points mean that every double in the bracket has been sampled.
    if (xs.length <= CELLS) return xs[singularIndex(values, steepest)];
    [lower, upper] = [xs[Math.max(steepest - 1, 0)], xs[Math.min(steepest + 2, CELLS)]];
    const least = (Number.EPSILON * Math.abs(lower) * CELLS) / 8;
    if (upper - lower < 2 * least) [lower, upper] = [lower - least, upper + least];
  }
  return undefined;
}

// The singular one among consecutive doubles at which f is finite. It is the one with the largest value, unless f is
// singular on one side only, or is defined to be small at the point itself: then the values drop at once beside the peak.
function singularIndex(values: Float64Array, steepest: number): number {
  const sizes = values.map(Math.abs);
  const [peak, foot] = sizes[steepest] > sizes[steepest + 1] ? [steepest, steepest + 1] : [steepest + 1, steepest];
  return sizes[foot] <= sizes[2 * foot - peak] ? foot : peak;
}
