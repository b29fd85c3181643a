// The seam of the signal module. native/entry/signal.cpp and fallback/ both implement it.
import { kernelsOf } from '../backend/index.js';
import type { Job } from '../common/jobs.js';
import { fallback } from './fallback/index.js';
import type { Detrend, Measure, Reduction } from './kinds.js';

/**
 * Work on `count` segments of `window.length` samples. Segment s starts at sample s·hop − lead, and reads zeros outside
 * the signal. It is detrended, weighted, padded to `fftLength` and transformed, with no further scaling.
 *
 * Rows are summed in groups of `group`, and then the groups in order, so that threads and chunks change no bit.
 */
export type SegmentWork = [
  x: Float64Array,
  y: Float64Array | undefined,
  parts: 1 | 2,
  window: Float64Array,
  hop: number,
  fftLength: number,
  lead: number,
  count: number,
  group: number,
  detrend: Detrend,
  measure: Measure,
  reduction: Reduction,
];

/** A signal has `parts` doubles to a sample: 1 if it is real, 2 if it is interleaved complex. */
export interface SignalKernels {
  analyze(out: Float64Array, ...work: SegmentWork): void;
  /** The same in the background, from a zeroed output. */
  analyzeAsync(...work: SegmentWork): Job<[Float64Array]>;
  /** The same with no copies, for inputs that nothing else holds. The addon must always copy, and has none. */
  adoptAsync?(...work: SegmentWork): Job<[Float64Array]>;
  /** Inverts each row of `spectra`, unscaled, weights it, and adds it to `out` where its segment lies. */
  overlapAdd(
    out: Float64Array,
    spectra: Float64Array,
    parts: 1 | 2,
    window: Float64Array,
    hop: number,
    fftLength: number,
    lead: number,
  ): void;
  /** Fills `out` with the real convolution from index `start` on, term by term. */
  convolveDirectly(out: Float64Array, signal: Float64Array, taps: Float64Array, start: number): void;
  /**
   * The same by overlap-save, `step` values to each transform of `fftLength` points, which must leave no aliasing.
   * Returns whether every value is finite; if not, some are NaN that should not be.
   */
  convolveInBlocks(
    out: Float64Array,
    signal: Float64Array,
    taps: Float64Array,
    start: number,
    parts: 1 | 2,
    step: number,
    fftLength: number,
  ): boolean;
}

/** The kernels of the back end in use. */
export function signalKernels(): SignalKernels {
  return kernelsOf('signal', fallback);
}
