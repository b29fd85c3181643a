// Resampling's part of the signal module's seam.
import type { FloatArray } from '../../fft/index.js';

/** The rows of a polyphase bank are padded with zeros to a multiple of this many taps. */
export const ROW_UNIT = 8;

/**
 * Each kernel reads `signal` with `lead` zeros before it and any number after it, and fills `out`. It returns whether
 * all that it wrote is finite.
 */
export interface ResamplingKernels {
  /**
   * Overlap-save with a change of length. A block of down·units samples is transformed, multiplied by `response`,
   * which holds its lowest bins, and inverted at up·units points. The first and last `margin` units are discarded.
   */
  resampleInBlocks<Data extends FloatArray>(
    out: Data,
    signal: Data,
    lead: number,
    up: number,
    down: number,
    response: Data,
    units: number,
    margin: number,
  ): boolean;
  /**
   * Value m is the product of a row of `bank` with the `width` samples from ⌊t/up⌋ on, where t = phase + m·down.
   * The row is t mod up. If `isInterpolated`, the rows instead span the phases from 0 to `up` evenly, both included,
   * and the two nearest are blended.
   */
  resampleByPhases<Data extends FloatArray>(
    out: Data,
    signal: Data,
    lead: number,
    up: number,
    down: number,
    bank: Data,
    width: number,
    phase: number,
    isInterpolated: boolean,
  ): boolean;
}
