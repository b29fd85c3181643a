// The kinds of work on segments, numbered as in native/signal/, and the sizes of their results.

/** What is subtracted from each segment before its window is applied. */
export const Detrend = { none: 0, constant: 1, linear: 2 } as const;
export type Detrend = (typeof Detrend)[keyof typeof Detrend];

/** What a segment's row holds, given its transforms X and Y: interleaved X, |X|², or interleaved conj(X)·Y. */
export const Measure = { transform: 0, power: 1, cross: 2 } as const;
export type Measure = (typeof Measure)[keyof typeof Measure];

/** What becomes of the rows: they are laid end to end, added to the output, or give their median by column. */
export const Reduction = { each: 0, sum: 1, median: 2 } as const;
export type Reduction = (typeof Reduction)[keyof typeof Reduction];

/** How many bins a transform has: one-sided for a real signal, two-sided for a complex one. */
export function binCount(fftLength: number, parts: 1 | 2): number {
  return parts === 2 ? fftLength : Math.floor(fftLength / 2) + 1;
}

/** How many doubles one segment's row has. */
export function rowLength(fftLength: number, parts: 1 | 2, measure: Measure): number {
  return binCount(fftLength, parts) * (measure === Measure.power ? 1 : 2);
}
