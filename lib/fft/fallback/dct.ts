// The cosine and sine transforms, each by way of one real Fourier transform.
import { allocate, isFloat64Array } from '../../common/arrays.js';
import { kernels } from '../kernels.js';
import { alternateSigns } from '../pointwise.js';
import type { FloatArray } from '../precision.js';
import { type DctType, Kind } from '../seam.js';
import { RootTable } from '../unit-roots.js';
import { requireUsable } from './index.js';

// The tables and buffers of one transform. Types 2 and 3 have the same.
class Workspace {
  /** The sequence that is being transformed. */
  readonly row: Float64Array;
  readonly #length: number;
  readonly #bins: Float64Array;
  readonly #plan: object;
  readonly #roots: RootTable;

  constructor(n: number, type: DctType, isSine: boolean, row: Float64Array = allocate(Float64Array, n)) {
    const length = type === 1 ? 2 * (isSine ? n + 1 : n - 1) : type === 4 ? 2 * n : n;
    this.row = row;
    this.#length = length;
    this.#bins = allocate(Float64Array, 2 * (length >> 1) + 2);
    this.#plan = kernels().hold(Kind.real, length, 1);
    this.#roots = new RootTable(4 * length);
  }

  transform(type: DctType, isSine: boolean, scale: number, endWeight: number): void {
    if (type === 1) {
      if (isSine) this.#sine1(scale);
      else this.#cosine1(scale, endWeight);
      return;
    }
    if (isSine) type === 2 ? alternateSigns(this.row) : this.row.reverse();
    if (type === 2) this.#cosine2(scale, endWeight);
    else if (type === 3) this.#cosine3(scale, endWeight);
    else this.#cosine4(scale);
    if (isSine) type === 2 ? this.row.reverse() : alternateSigns(this.row);
  }

  #fourier(inverse: boolean, scale: number): void {
    kernels().real(this.#length, inverse, scale, this.#bins, this.#bins, this.#plan);
  }

  #cosine1(scale: number, endWeight: number): void {
    const x = this.row;
    const even = this.#bins;
    const last = x.length - 1;
    for (let j = 1; j < last; j++) even[j] = even[2 * last - j] = x[j];
    even[0] = x[0] * endWeight;
    even[last] = x[last] * endWeight;
    this.#fourier(false, scale);
    for (let k = 0; k <= last; k++) x[k] = even[2 * k];
    x[0] /= endWeight;
    x[last] /= endWeight;
  }

  #sine1(scale: number): void {
    const x = this.row;
    const odd = this.#bins.fill(0);
    for (let j = 0; j < x.length; j++) {
      odd[j + 1] = -x[j];
      odd[this.#length - 1 - j] = x[j];
    }
    this.#fourier(false, scale);
    for (let k = 0; k < x.length; k++) x[k] = odd[2 * k + 3];
  }

  #cosine2(scale: number, endWeight: number): void {
    const x = this.row;
    this.#makhoulBins(scale);
    x[0] = this.#bins[0] / endWeight;
    for (let k = 1; 2 * k <= x.length; k++) this.#turnBin(k, x.length - k, k);
  }

  #cosine3(scale: number, endWeight: number): void {
    const x = this.row;
    const bins = this.#bins;
    const n = x.length;
    bins[0] = x[0] * endWeight;
    bins[1] = 0;
    for (let k = 1; 2 * k <= n; k++) {
      const re = this.#roots.re(k);
      const im = this.#roots.im(k);
      bins[2 * k] = x[k] * re - x[n - k] * im;
      bins[2 * k + 1] = -(x[k] * im + x[n - k] * re);
    }
    this.#fourier(true, scale);
    for (let j = 0; j < n; j++) x[j] = bins[makhoulIndex(j, n)];
  }

  // These are the odd outputs of type 2 at twice the length.
  #cosine4(scale: number): void {
    const n = this.row.length;
    this.#bins.fill(0);
    this.#makhoulBins(scale);
    for (let k = 0; 2 * k < n; k++) this.#turnBin(2 * k + 1, n - 1 - k, k);
  }

  #makhoulBins(scale: number): void {
    const [x, bins, length] = [this.row, this.#bins, this.#length];
    for (let j = 0; j < x.length; j++) bins[makhoulIndex(j, length)] = x[j];
    this.#fourier(false, 2 * scale);
  }

  // Bin k of Makhoul's sequence, turned by exp(−πi·k/2n), is (y[k] − i·y[n − k])/2. Those go to `low` and `high`.
  #turnBin(k: number, high: number, low: number): void {
    const bins = this.#bins;
    const re = this.#roots.re(k);
    const im = this.#roots.im(k);
    // Unlike a negation, subtracting from zero never gives −0.
    this.row[high] = 0 - (bins[2 * k] * im + bins[2 * k + 1] * re);
    this.row[low] = bins[2 * k] * re - bins[2 * k + 1] * im;
  }
}

// The order of Makhoul (1980): the even samples, then the odd ones backwards.
function makhoulIndex(j: number, n: number): number {
  return j % 2 === 0 ? j >> 1 : n - 1 - (j >> 1);
}

/** The seam's `dct`. */
export function dct(
  n: number,
  type: DctType,
  isSine: boolean,
  isOrthogonal: boolean,
  scale: number,
  input: FloatArray,
  output: FloatArray,
  held?: object,
): void {
  requireUsable(input, output);
  const isOneRow = output.length === n;
  const ownRow = isOneRow && isFloat64Array(output) ? output : undefined;
  const workspace = (held as Workspace | undefined) ?? new Workspace(n, type, isSine, ownRow);
  for (let start = 0; start < input.length; start += n) {
    if (isOneRow) workspace.row.set(input);
    else for (let j = 0; j < n; j++) workspace.row[j] = input[start + j];
    workspace.transform(type, isSine, scale, isOrthogonal ? Math.SQRT2 : 1);
    if (workspace.row !== output) output.set(workspace.row, start);
  }
}

/** The seam's `holdDct`. */
export function holdDct(n: number, type: DctType, isSine: boolean): object {
  return new Workspace(n, type, isSine);
}
