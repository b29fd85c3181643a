// The Taylor series of a function, as its values on one circle show it (Lyness and Moler 1967, Fornberg 1981).
//
// The transform of N values on a circle of radius r has a[k]·r^k in bin k, plus the terms k + N, k + 2N, … If a
// singularity lies inside, the negative powers of a Laurent series fill the bins from the top down. So the highest bins
// measure at once the aliasing, the noise in f and any failure to be analytic.

import { indexOfLargest } from '../../common/arithmetic.js';
import { Complex, ComplexArray, type ComplexLike } from '../../complex/index.js';
import { modulus, toComplex } from '../../complex/internal.js';
import { fft, ifft, nextPowerOfTwo } from '../../fft/index.js';
import { exponentOf, timesPowerOfTwo } from '../../numbers/index.js';
import { FIRST_POWERS, hidesSingularity } from './hidden.js';

/** A circle on which the function looks analytic. */
export interface Circle {
  readonly radius: number;
  /** The terms a[k]·r^k. They and the two errors are in units of 2^exponent. */
  readonly terms: ComplexArray;
  readonly exponent: number;
  /** Estimates of the error in any one term. */
  readonly truncation: number;
  readonly rounding: number;
  /** The highest bins over `rounding`. Above 1, either f is noisy or the circle crosses a faint singularity. */
  readonly noise: number;
  /** The mean of k, weighted by the squared terms. The circle serves best for the orders near it. */
  readonly centroid: number;
  /** The first and last terms that stand out from the errors, and the last that has the digits wanted; −1 for none. */
  readonly lowest: number;
  readonly highest: number;
  readonly highestAccurate: number;
}

/** A circle on which noise in f hides the series. */
export interface Blur {
  /** The binary logarithm of the highest bins. */
  readonly logNoise: number;
}

const LEAST_POINTS = 64;
const POINTS_PER_ORDER = 8;
// The highest bins pass for noise only if they are this flat, and this small beside the terms.
const FLATNESS = 8;
const LARGEST_NOISE = 1e-3;
// They must also be explained by noise that is measured in f itself, within this factor.
const NOISE_SLACK = 64;
// Noise is measured this far from a sample, in steps of this size. Both are in units of the spacing of the samples.
const NOISE_OFFSET = 1.4;
const NOISE_STEP = 1 / 64;
const SIXTH_DIFFERENCE = [1, -6, 15, -20, 15, -6, 1];
const SIXTH_DIFFERENCE_NORM = 30.4;
// The series is checked at this fraction of a turn, the golden one, which no small multiple brings near a sample.
const CHECK_TURN = 0.381966;
// A term counts as seen if it is this many times its error.
const STANDS_OUT = 4;
// Values below this have lost digits to underflow.
const LEAST_NORMAL = 2.3e-308;

/** Samples one function on circles around one point. */
export class Sampler {
  /**
   * The radii that proved too large. Each has the binary logarithm of the negative powers if those were the cause, as
   * they are when the circle crosses a branch cut.
   */
  readonly failures = new Map<number, number | undefined>();

  readonly #f: (z: Complex) => ComplexLike;
  readonly #centre: Complex;
  readonly #tolerance: number;
  readonly #directions: ComplexArray;

  constructor(f: (z: Complex) => ComplexLike, centre: Complex, order: number, tolerance: number) {
    this.#f = f;
    this.#centre = centre;
    this.#tolerance = tolerance;
    const n = nextPowerOfTwo(Math.max(LEAST_POINTS, POINTS_PER_ORDER * (order + 1)));
    this.#directions = ifft([0, 1], { n, norm: 'forward' });
  }

  /** f at the centre, or NaN if it refuses: it need not be defined there. */
  valueAtCentre(): Complex {
    try {
      return this.#valueAt(0, 0);
    } catch {
      return new Complex(NaN);
    }
  }

  // f at the centre plus an offset.
  #valueAt(re: number, im: number): Complex {
    const f = this.#f;
    return toComplex('the result of f', f(new Complex(this.#centre.re + re, this.#centre.im + im)));
  }

  /** The circle of this radius; `undefined` if it is too large: f overflows, is not analytic or needs more samples. */
  sample(radius: number): Circle | Blur | undefined {
    this.failures.set(radius, undefined);
    const { data: directions, length: n } = this.#directions;
    const values = new Float64Array(2 * n);
    let largest = 0;
    for (let j = 0; j < 2 * n; j += 2) {
      const { re, im } = this.#valueAt(radius * directions[j], radius * directions[j + 1]);
      largest = Math.max(largest, Math.abs(re), Math.abs(im));
      if (!(largest < Infinity)) return undefined;
      values[j] = re;
      values[j + 1] = im;
    }
    const exponent = exponentOf(largest || Number.MIN_VALUE);
    const inUnits = (part: number): number => timesPowerOfTwo(part, -exponent);
    const scaled = ComplexArray.wrap(values.map(inUnits));
    const terms = fft(scaled, { norm: 'forward' });
    const sizes = terms.abs();

    let [power, moment, slopePower] = [0, 0, 0];
    for (let k = 0; k < n; k++) {
      const square = sizes[k] * sizes[k];
      power += square;
      moment += k * square;
      slopePower += k * k * square;
    }
    // Each value is rounded, and so is the point at which it was taken.
    const displacement = 1 + this.#centre.abs() / radius;
    const rounding =
      Number.EPSILON * (4 * Math.sqrt(power) + displacement * Math.sqrt(slopePower)) + inUnits(2 * Number.MIN_VALUE);

    const peak = (from: number, to: number): number => Math.max(...sizes.subarray(from, to));
    const [middle, top] = [peak(n / 2, (3 * n) / 4), peak((3 * n) / 4, n)];
    if (top > rounding) {
      const isFlat = Math.max(top / middle, middle / top) < FLATNESS;
      if (!isFlat || !(NOISE_SLACK * inUnits(this.#noiseOn(radius, terms)) > top * Math.sqrt(n))) {
        if (top > middle) this.failures.set(radius, Math.log2(peak(n - FIRST_POWERS, n)) + exponent);
        return undefined;
      }
      if (top >= LARGEST_NOISE * peak(1, n / 2)) return { logNoise: Math.log2(top) + exponent };
    }
    if (hidesSingularity(scaled, inUnits(LEAST_NORMAL))) return undefined;

    // Terms beyond the last bin, if they are sparse, may alias onto low ones and leave the top clean.
    const direction = Complex.fromPolar(1, 2 * Math.PI * CHECK_TURN);
    const actual = this.#valueAt(radius * direction.re, radius * direction.im);
    const series = sumSeries(terms, direction);
    const miss = modulus(inUnits(actual.re) - series.re, inUnits(actual.im) - series.im);
    if (!(miss <= FLATNESS * Math.sqrt(n) * (top + rounding))) return undefined;

    const truncation = 4 * top + (miss > Math.sqrt(n) * (top + rounding) ? miss : 0);
    this.failures.delete(radius);
    const standsOut = (size: number): boolean => size > STANDS_OUT * (truncation + rounding);
    return {
      radius,
      terms,
      exponent,
      truncation,
      rounding,
      noise: top / rounding,
      centroid: moment / power || 0,
      lowest: sizes.findIndex(standsOut),
      highest: sizes.findLastIndex(standsOut),
      highestAccurate: sizes.findLastIndex((size: number): boolean => size * this.#tolerance > truncation + rounding),
    };
  }

  // The noise in the values of f, from sixth differences over two short arcs. A jump across a branch cut fills the high
  // bins just as noise does, so the arcs lie on either side of the place from which those bins mostly come.
  #noiseOn(radius: number, { data, length: n }: ComplexArray): number {
    const highPass = ifft(ComplexArray.wrap(data.slice().fill(0, 0, n)));
    const worst = indexOfLargest(highPass.abs());
    const noiseFrom = (start: number): number => {
      let [re, im] = [0, 0];
      for (const [j, weight] of SIXTH_DIFFERENCE.entries()) {
        const angle = (2 * Math.PI * (start + j * NOISE_STEP)) / n;
        const value = this.#valueAt(radius * Math.cos(angle), radius * Math.sin(angle));
        re += (weight / SIXTH_DIFFERENCE_NORM) * value.re;
        im += (weight / SIXTH_DIFFERENCE_NORM) * value.im;
      }
      return modulus(re, im);
    };
    return Math.max(noiseFrom(worst - NOISE_OFFSET), noiseFrom(worst + NOISE_OFFSET));
  }
}

function sumSeries({ data, length }: ComplexArray, direction: Complex): Complex {
  let sum = new Complex(0);
  for (let k = length - 1; k >= 0; k--) sum = sum.mul(direction).add(new Complex(data[2 * k], data[2 * k + 1]));
  return sum;
}

/** The binary logarithm of the error in a[k] that a circle gives. */
export function logError({ radius, exponent, truncation, rounding }: Circle, k: number): number {
  return Math.log2(truncation + rounding) + exponent - k * Math.log2(radius);
}

/** Whether the mean of the function on a circle is `value`, within the errors. */
export function hasMean({ terms, exponent, truncation, rounding }: Circle, value: Complex): boolean {
  const inUnits = new Complex(timesPowerOfTwo(value.re, -exponent), timesPowerOfTwo(value.im, -exponent));
  return terms.at(0).sub(inUnits).abs() <= truncation + rounding;
}
