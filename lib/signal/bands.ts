// Weighted sums over bands of a row: a mel filter bank, or the first rows of a cosine transform.
import { concatenate } from '../common/arrays.js';
import type { FloatArray } from '../fft/index.js';
import { holdsFloats } from '../fft/internal.js';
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
    const rows = bands.map(({ weights }: Band): Float64Array => weights);
    this.#weights = concatenate<FloatArray>(holdsFloats(model) ? Float32Array : Float64Array, rows) as Data;
  }

  /** Fills `out` with each band's sum for each row, and returns whether all are finite. */
  sum(rows: Data, out: Data): boolean {
    return signalKernels().sumBands(out, rows, this.#rowLength, this.#ranges, this.#weights);
  }
}
