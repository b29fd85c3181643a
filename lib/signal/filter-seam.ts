// The signal kernels that `argand/filter` runs on.
import type { FloatArray } from '../fft/index.js';

/**
 * Feedback would keep a dying signal among the subnormal numbers for ever, and some processors are a hundred times
 * slower on those. So after each block of this many samples, a memory that holds no normal number is set to zero.
 */
export const BLOCK = 2048;

/** The loops over samples. */
export interface FilterKernels {
  /** Whether no value is NaN or infinite. */
  allFinite(values: FloatArray): boolean;
  /**
   * Filters `x` into `out`, which has its type and may be `x`, from the last sample if `backward`. Each section has
   * b0 b1 b2 a1 a2 in `sections`, and x[n − 1] x[n − 2] y[n − 1] y[n − 2] in `state`. Returns whether `out` is finite.
   */
  runSections(out: FloatArray, x: FloatArray, sections: Float64Array, state: Float64Array, backward: boolean): boolean;
  /**
   * values[n] −= Σ a[k]·values[n − k], for each n in turn. `denominator` runs from the last a[k] down to a[1], and
   * `outputs` has as many of the values before these, oldest first. It is brought up to date.
   */
  feedBack(values: Float64Array, denominator: Float64Array, outputs: Float64Array): void;
}
