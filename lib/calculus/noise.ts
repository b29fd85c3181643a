// The rounding noise in a function's values, from a high difference of close samples (Moré and Wild 2011).

// The places of the samples, in steps. Even spacing could fall in time with the rounding.
const OFFSETS = [0, 1, 2.414, 3.732, 5.236, 7.162];

/** How often {@link noiseNear} calls the function. */
export const NOISE_SAMPLES = 6;

/**
 * The size of the random errors in `f` near `x`. The step must be a few ulps of x at least, and so short that a quartic
 * follows the true function over eight steps.
 */
export function noiseNear(f: (x: number) => number, x: number, step: number): number {
  const xs = OFFSETS.map((offset: number): number => x + offset * step);
  const weightAt = (node: number): number =>
    1 / xs.reduce((product: number, other: number): number => product * ((node - other) / step || 1), 1);
  const weights = xs.map(weightAt);
  const difference = xs.reduce((sum: number, node: number, k: number): number => sum + weights[k] * f(node), 0);
  return Math.abs(difference) / Math.hypot(...weights);
}
