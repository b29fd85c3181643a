// Weighted sums over bands of a row: a mel filter bank, or the first rows of a cosine transform.
import type { FloatArray } from '../fft/index.js';
import { allocateLike } from '../fft/internal.js';
import { signalKernels } from './kernels.js';

/** The weights of the columns from `first` on. */
export interface Band {
  first: number;
  weights: Float64Array;
}

/** Bands of rows that have `rowLength` columns, packed for the kernel. */
export class Bank<Data extends FloatArray> {
  readonly #rowLength: number;
  readonly #ranges: Uint32Array;
  readonly #weights: Data;

  /** It works in the precision of `model`. */
  constructor(bands: Band[], rowLength: number, model: Data) {
    this.#rowLength = rowLength;
    this.#ranges = Uint32Array.from(bands.flatMap(({ first, weights }: Band): number[] => [first, weights.length]));
    const total = bands.reduce((sum: number, { weights }: Band): number => sum + weights.length, 0);
    this.#weights = allocateLike(model, total);
    let offset = 0;
    for (const { weights } of bands) {
      this.#weights.set(weights, offset);
      offset += weights.length;
    }
  }

  /** Fills `out` with each band's sum for each row, and returns whether all are finite. */
  sum(rows: Data, out: Data): boolean {
    return signalKernels().sumBands(out, rows, this.#rowLength, this.#ranges, this.#weights);
  }
}
