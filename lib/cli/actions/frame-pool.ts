import { GrowingArray } from '../../io/internal.js';

/**
 * The frames of a spectrogram, in bounded memory. Whenever there would be more rows than the limit, each pair of
 * neighbours merges into one that keeps the larger power in each bin.
 */
export class FramePool {
  readonly #bins: number;
  readonly #mostRows: number;
  readonly #power = new GrowingArray<Float64Array>(Float64Array);
  #framesPerRow = 1;
  #frames = 0;

  /** `mostRows` is even, or infinite. */
  constructor(bins: number, mostRows: number) {
    this.#bins = bins;
    this.#mostRows = mostRows;
  }

  /** How many frames were added. */
  get frames(): number {
    return this.#frames;
  }

  /** How many frames each row but the last stands for. */
  get framesPerRow(): number {
    return this.#framesPerRow;
  }

  get rows(): number {
    return this.#power.length / this.#bins;
  }

  /** Row after row. */
  get power(): Float64Array {
    return this.#power.view();
  }

  add(frame: Float64Array): void {
    if (this.#frames === this.#mostRows * this.#framesPerRow) this.#halve();
    if (this.#frames++ % this.#framesPerRow === 0) this.#power.append(frame);
    else keepLarger(this.power.subarray(-this.#bins), frame);
  }

  #halve(): void {
    const { power, rows } = this;
    const row = (index: number): Float64Array => power.subarray(index * this.#bins, (index + 1) * this.#bins);
    // The merged rows gather at the end, from the last back, so that none is overwritten before it is read.
    for (let pair = rows / 2 - 1; pair >= 0; pair--) {
      keepLarger(row(2 * pair + 1), row(2 * pair));
      row(rows / 2 + pair).set(row(2 * pair + 1));
    }
    this.#power.drop(power.length / 2);
    this.#framesPerRow *= 2;
  }
}

function keepLarger(target: Float64Array, other: Float64Array): void {
  for (let bin = 0; bin < target.length; bin++) if (other[bin] > target[bin]) target[bin] = other[bin];
}
