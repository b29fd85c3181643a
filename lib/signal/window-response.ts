import { copyOf } from '../common/arrays.js';
import { rfft } from '../fft/index.js';

// A longer window is resampled to this many points, which keeps its response over the nearest few hundred bins.
const MOST_POINTS = 1024;
const STEPS_PER_BIN = 32;
const BISECTIONS = 20;

/**
 * How a window spreads one tone over a spectrum. Amplitudes are relative to the largest, and distances are in bins of
 * an unpadded transform.
 */
export class WindowResponse {
  readonly #amplitudes: Float64Array;
  readonly #envelope: Float64Array;

  constructor(window: Float64Array) {
    const points = window.length > MOST_POINTS ? resampled(window, MOST_POINTS) : window;
    const moduli = rfft(points, { n: STEPS_PER_BIN * points.length }).abs();
    const envelope = copyOf(moduli);
    for (let step = envelope.length - 2; step >= 0; step--)
      envelope[step] = Math.max(envelope[step], envelope[step + 1]);
    const relative = (amplitude: number): number => amplitude / envelope[0];
    this.#amplitudes = moduli.map(relative);
    this.#envelope = envelope.map(relative);
  }

  /** The amplitude at this distance from a tone. */
  at(distance: number): number {
    const position = Math.min(Math.abs(distance) * STEPS_PER_BIN, this.#amplitudes.length - 1);
    const step = Math.min(Math.floor(position), this.#amplitudes.length - 2);
    return this.#amplitudes[step] + (position - step) * (this.#amplitudes[step + 1] - this.#amplitudes[step]);
  }

  /** The most that a tone leaks to this distance or beyond. Past the table, it falls as slowly as any window's does. */
  leakage(distance: number): number {
    // The last bin is left out, since the table may end in a null.
    const last = Math.max(1, this.#envelope.length - 1 - STEPS_PER_BIN);
    const step = Math.floor(distance * STEPS_PER_BIN);
    return step <= last ? this.#envelope[step] : (this.#envelope[last] * last) / step;
  }

  /**
   * Where a tone lies, within half a bin of the middle one of three amplitudes that are `spacing` bins apart.
   * It is the place at which this window would make them as lopsided as they are.
   */
  locate(below: number, middle: number, above: number, spacing: number): number {
    const observed = lopsidedness(below, middle, above);
    if (observed === 0) return 0;
    let [low, high] = [0, 0.5];
    for (let round = 0; round < BISECTIONS; round++) {
      const offset = (low + high) / 2;
      const expected = lopsidedness(this.at(spacing + offset), this.at(offset), this.at(spacing - offset));
      if (expected < Math.abs(observed)) low = offset;
      else high = offset;
    }
    return Math.sign(observed) * low;
  }
}

function lopsidedness(below: number, middle: number, above: number): number {
  return (above - below) / (below + middle + above);
}

function resampled(window: Float64Array, length: number): Float64Array {
  return Float64Array.from({ length }, (_: unknown, index: number): number => {
    const position = (index * window.length) / length;
    const before = Math.floor(position);
    return window[before] + (position - before) * (window[before + 1] - window[before]);
  });
}
