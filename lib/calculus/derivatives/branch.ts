// Branch cuts that fade into rounding as the circle shrinks.
//
// The jump across the cut of z^p or z^p·log z is about r^p on a circle of radius r. Beside a larger smooth term it sinks
// below rounding while the circle still holds the branch point, so the circle looks analytic, but its orders above p are
// wrong. Here the jump is followed down from the circles that show it, to tell whether it ended or only faded.
import { type Circle, logError, type Sampler } from './circle.js';
import type { Ladder } from './search.js';

/** A cut that may reach inside the circles that look analytic. */
export interface FadedCut {
  /** The least radius on which it shows, and the binary logarithm of the negative powers there. */
  readonly radius: number;
  readonly logSize: number;
  /** They shrink at least as fast as this power of the radius. */
  readonly exponent: number;
  /** A lower estimate of the distance to the branch point. It is 0 if nothing is known. */
  readonly distance: number;
}

// A cut has ended if it would otherwise stand this many bits above the errors of the largest analytic circle.
const VISIBLE_BITS = 4;
// The exponent is assumed to be this large where it cannot be measured.
const LARGEST_EXPONENT = 8;
// The uncertainty of a measured exponent.
const EXPONENT_ERROR = 0.15;

/**
 * The cut that may have faded, `undefined` if there is none, or `'unfinished'` if telling would take the ladder past
 * `maxIterations` circles.
 */
export function findFadedCut(
  ladder: Ladder,
  sampler: Sampler,
  maxIterations: number,
): FadedCut | 'unfinished' | undefined {
  for (let lastOctaves = Infinity; ; ) {
    const top = ladder.circles.at(-1);
    const failures = [...sampler.failures].filter(
      ([radius]: [number, unknown]): boolean => radius > (top?.radius ?? Infinity),
    );
    const [nearest, next] = failures.sort(([a]: [number, unknown], [b]: [number, unknown]): number => a - b);
    if (top === undefined || nearest?.[1] === undefined) return undefined;
    const [radius, logSize] = [nearest[0], nearest[1]];
    const octaves = Math.log2(radius / top.radius);
    const wouldShow = (exponent: number): boolean => logSize - exponent * octaves > logError(top, 0) + VISIBLE_BITS;
    const slope = next?.[1] === undefined ? LARGEST_EXPONENT : (next[1] - logSize) / Math.log2(next[0] / radius);
    if (wouldShow(Math.max(slope, 0))) return undefined;
    if (ladder.iterations >= maxIterations) return 'unfinished';
    if (octaves > 1 && octaves < lastOctaves) {
      lastOctaves = octaves;
      ladder.add(Math.sqrt(radius) * Math.sqrt(top.radius));
      continue;
    }

    if (ladder.iterations + 2 > maxIterations) return 'unfinished';
    ladder.iterations += 2;
    const [twice, fourfold] = [2 * radius, 4 * radius].map((larger: number): number | undefined => {
      sampler.sample(larger);
      return sampler.failures.get(larger);
    });
    if (twice === undefined) return undefined;
    const [inner, outer] = [twice - logSize, (fourfold ?? 2 * twice - logSize) - twice];
    if (wouldShow(Math.max(inner, 0))) return undefined;
    // A jump in proportion to (r − d)^p falls faster in the inner octave than in the outer. This inverts that, from below.
    const steepening = Math.max(0, (4 * Math.LN2 * (inner - outer - 2 * EXPONENT_ERROR)) / Math.max(outer, 1));
    const share = steepening / (1 + steepening);
    const exponent = Math.min(inner + EXPONENT_ERROR, outer * (1 - share / 2)) - EXPONENT_ERROR;
    return { radius, logSize, exponent: Math.max(exponent, 0), distance: share * radius };
  }
}

/** A bound on what a faded cut adds to term k of a circle, in that circle's units. */
export function errorFromCut({ radius, logSize, exponent, distance }: FadedCut, circle: Circle, k: number): number {
  if (circle.radius <= distance) return 0;
  const logOnCircle = logSize + exponent * Math.log2(circle.radius / radius) - circle.exponent;
  const logGrowth = k > exponent ? (k - exponent) * Math.log2(circle.radius / distance) : 0;
  // The cut adds 1/|p − k| of its jump to term k, and 1/(p + 1) of it to the first negative power.
  return ((exponent + 2) / EXPONENT_ERROR) * 2 ** (logOnCircle + logGrowth);
}
