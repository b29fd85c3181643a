// Between the spectrum X of 2·half real samples and the spectrum Z of the same doubles read as `half` complex points
// (Cooley, Lewis and Welch 1970).
//
// The even samples have the transform E = (Z[k] + Z*[half − k])/2 and the odd ones O = (Z[k] − Z*[half − k])/2i.
// Then X[k] = E + w^k·O and X[half − k] = (E − w^k·O)*. The inverse solves for 2·Z by the same steps.
import { RootTable } from '../unit-roots.js';
import type { Stage } from './pipeline.js';

// A short transform keeps all its twiddles. A longer one computes them again on each call, this many at a time.
const TABULATED_PAIRS = 8192;

/**
 * The stage whose item k is the pair of bins k and half − k. It applies the scale.
 *
 * The inverse writes Z[−k] for Z[k], so that a forward transform completes it. `topAt` is where the real bin X[half]
 * lies: at 2·half, or at 1 in Ooura's packing.
 */
export class Untangle implements Stage {
  readonly count: number;
  readonly inPlace: boolean = true;
  readonly bytes: number;
  readonly #half: number;
  readonly #inverse: boolean;
  readonly #topAt: number;
  readonly #roots: RootTable;
  readonly #twiddles: Float64Array;
  #tabulatedFrom = -1;

  constructor(half: number, inverse: boolean, topAt: number) {
    this.count = (half >> 1) + 1;
    this.#half = half | 0;
    this.#inverse = inverse;
    this.#topAt = topAt;
    this.#roots = new RootTable(2 * half);
    this.#twiddles = new Float64Array(2 * Math.min(this.count, TABULATED_PAIRS));
    this.bytes = this.#roots.bytes + this.#twiddles.byteLength;
  }

  run(x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number, scale: number): void {
    if (from === 0) this.#realBins(x, xAt, y, yAt, scale);
    // The table starts at fixed places, so that one serves all the short ranges of a transform that pauses.
    for (let first = Math.max(from, 1); first < to; first = this.#tabulatedFrom + TABULATED_PAIRS) {
      const start = first - ((first - 1) % TABULATED_PAIRS);
      if (this.#tabulatedFrom !== start) this.#tabulate(start);
      this.#pairs(x, xAt, y, yAt, first, Math.min(to, start + TABULATED_PAIRS), this.#inverse ? scale : scale / 2);
    }
  }

  #realBins(x: Float64Array, xAt: number, y: Float64Array, yAt: number, scale: number): void {
    const a = x[xAt];
    const b = x[xAt + (this.#inverse ? this.#topAt : 1)];
    if (!this.#inverse && this.#topAt > 1) y[yAt + 1] = y[yAt + this.#topAt + 1] = 0;
    y[yAt] = (a + b) * scale;
    y[yAt + (this.#inverse ? 1 : this.#topAt)] = (a - b) * scale;
  }

  // The inverse takes −conj(w) for w.
  #tabulate(first: number): void {
    const end = Math.min(this.count, first + TABULATED_PAIRS);
    for (let k = first; k < end; k++)
      this.#roots.write(this.#inverse ? this.#half - k : k, this.#twiddles, 2 * (k - first));
    this.#tabulatedFrom = first;
  }

  #pairs(x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number, factor: number): void {
    const twiddles = this.#twiddles;
    const half = this.#half;
    const step = this.#inverse ? -2 : 2;
    let first = yAt + 2 * (this.#inverse ? half - from : from);
    let second = 2 * (yAt + half) - first;
    let low = xAt + 2 * from;
    let high = xAt + 2 * (half - from);
    const end = 2 * (to - this.#tabulatedFrom);
    for (
      let w = 2 * (from - this.#tabulatedFrom);
      w < end;
      w += 2, low += 2, high -= 2, first += step, second -= step
    ) {
      const evenRe = x[low] + x[high];
      const evenIm = x[low + 1] - x[high + 1];
      const re = x[low] - x[high];
      const im = x[low + 1] + x[high + 1];
      const oddRe = re * twiddles[w] - im * twiddles[w + 1];
      const oddIm = re * twiddles[w + 1] + im * twiddles[w];
      y[second] = (evenRe - oddIm) * factor;
      y[second + 1] = (evenIm + oddRe) * -factor;
      y[first] = (evenRe + oddIm) * factor;
      y[first + 1] = (evenIm - oddRe) * factor;
    }
  }
}
