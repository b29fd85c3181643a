import type { FloatArray } from '../../fft/index.js';
import { Detrend } from '../seam.js';

/**
 * Subtracts the trend of one part of a segment, and weights it. Measuring from the first sample keeps a large offset
 * out of the sums, and leaves a constant signal exactly zero.
 */
export class Taper {
  readonly #samples: Float64Array;
  readonly #part: number;
  readonly #parts: number;
  readonly #window: FloatArray;
  readonly #detrend: Detrend;
  #first = 0;
  #sum = 0;
  #moment = 0;

  constructor(samples: Float64Array, part: number, parts: number, window: FloatArray, detrend: Detrend) {
    this.#samples = samples;
    this.#part = part;
    this.#parts = parts;
    this.#window = window;
    this.#detrend = detrend;
  }

  /** Takes the next range of samples into the trend. One from 0 starts a new segment. */
  measure(from: number, to: number): void {
    if (this.#detrend === Detrend.none) return;
    const [samples, part, parts] = [this.#samples, this.#part, this.#parts];
    const centre = (this.#window.length - 1) / 2;
    const first = samples[part];
    let sum = from === 0 ? 0 : this.#sum;
    let moment = from === 0 ? 0 : this.#moment;
    for (let index = from; index < to; index++) {
      const rise = samples[index * parts + part] - first;
      sum += rise;
      moment += rise * (index - centre);
    }
    this.#first = first;
    this.#sum = sum;
    this.#moment = moment;
  }

  /** Detrends and weights a range, once the whole segment has been measured. */
  apply(from: number, to: number): void {
    const [samples, part, parts, window] = [this.#samples, this.#part, this.#parts, this.#window];
    if (this.#detrend === Detrend.none) {
      for (let index = from; index < to; index++) samples[index * parts + part] *= window[index];
      return;
    }
    const { length } = window;
    const [first, offset, centre] = [this.#first, this.#sum / length, (length - 1) / 2];
    const isSloped = this.#detrend === Detrend.linear && length > 1;
    const slope = isSloped ? this.#moment / ((length * (length * length - 1)) / 12) : 0;
    for (let index = from; index < to; index++) {
      const at = index * parts + part;
      samples[at] = (samples[at] - first - offset - slope * (index - centre)) * window[index];
    }
  }
}
