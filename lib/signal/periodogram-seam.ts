// The kernels of the Lomb–Scargle periodogram, which native/entry/signal_analysis.cpp and fallback/periodogram.ts both
// implement.

/** Times about 0, weights that sum to 1, and values with a weighted mean of 0 and a weighted variance of 1. */
export type Observations = [times: Float64Array, weights: Float64Array, values: Float64Array];

/** Stands for a power that direct sums are yet to find. */
export const UNRESOLVED = -1;

/** Both kernels give the share of the variance that a sinusoid and a constant explain. */
export interface PeriodogramKernels {
  /**
   * Sets power[k] for the frequency first + k·step, by three non-uniform FFTs on grids of `gridLength` points, which is
   * at least twice the length of `power`. A fit that is too ill-conditioned for their accuracy is left `UNRESOLVED`.
   */
  periodogramOnGrid(
    power: Float64Array,
    ...work: [...observations: Observations, first: number, step: number, gridLength: number]
  ): void;
  /** Replaces each power that is `UNRESOLVED`, by direct sums. `span` is the last time less the first. */
  periodogramDirectly(
    power: Float64Array,
    ...work: [...observations: Observations, frequencies: Float64Array, span: number]
  ): void;
}
