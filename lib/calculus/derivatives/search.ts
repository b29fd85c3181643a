// The search for radii, after Fornberg (1981) and Bornemann (2011). A small circle serves the low orders and a large one
// the high orders, so the search builds a ladder of circles, from which each order takes its best.

import { modulus } from '../../complex/internal.js';
import { timesPowerOfTwo } from '../../numbers/index.js';
import { type Blur, type Circle, logError, type Sampler } from './circle.js';

// A circle is added between two others while it might make some order this many bits more accurate.
const WORTHWHILE_BITS = 4;
// Each step of the radius spans twice as many octaves as the last. Steps down are capped, so as not to leap to circles
// on which cancellation has ruined f.
const MOST_OCTAVES_DOWN = 8;
// A function that shows no new term while the radius grows this much is taken for a polynomial.
const POLYNOMIAL_GROWTH = 1e12;
const NEAR_OVERFLOW_EXPONENT = 900;
// Noise in f shows on all circles alike. High bins that are this much fainter on a circle this many times
// smaller come from a singularity instead.
const NOISE_RISE = 8;
const NOISE_RADII_APART = 4;
// The radius stays above these multiples of the centre's distance from 0 and of the first radius.
const LEAST_OF_DISTANCE = 1e-13;
const LEAST_OF_START = 1e-120;
const LEAST_RADIUS = 1e-300;
const LARGEST_RADIUS = 1e300;

/** The circles found so far, and the choice of the next. */
export class Ladder {
  /** The circles that agree with one another, by ascending radius. */
  circles: Circle[] = [];
  /** How many circles were sampled. */
  iterations = 0;

  readonly #sampler: Sampler;
  readonly #order: number;
  readonly #distance: number;
  #leastRadius = LEAST_RADIUS;
  // The least radius known to be too large.
  #ceiling = Infinity;
  // The largest radius on which noise in f is known to hide the series.
  #floor = 0;
  // Of the noisy circles met before any usable one: the largest radius, and the noise on the latest.
  #blurredUpTo = 0;
  #lastLogNoise = Infinity;
  #octavesDown = 1;
  #octavesUp = 1;

  /** `distance` is that of the centre from 0. */
  constructor(sampler: Sampler, order: number, distance: number) {
    this.#sampler = sampler;
    this.#order = Math.max(order, 1);
    this.#distance = distance;
  }

  /** Samples circles until no more would help, and gives `true`, or until the limit. */
  climb(start: number, maxIterations: number): boolean {
    this.#leastRadius = Math.max(LEAST_OF_DISTANCE * this.#distance, LEAST_OF_START * Math.min(start, 1), LEAST_RADIUS);
    let radius: number | undefined = Math.max(start, this.#leastRadius);
    while (radius !== undefined && this.iterations < maxIterations) {
      this.add(radius);
      radius = this.#below() ?? this.#above() ?? this.#between();
    }
    return radius === undefined;
  }

  /** Whether the series seems to end: no new term appears as the radius grows, until it is vast or f overflows. */
  get isPolynomial(): boolean {
    const top = this.circles.at(-1);
    if (top === undefined || top.highest !== top.highestAccurate) return false;
    if (top.exponent > NEAR_OVERFLOW_EXPONENT && top.centroid > top.highest - 0.5) return true;
    const isAlike = ({ radius, highest }: Circle): boolean =>
      highest === top.highest && radius * POLYNOMIAL_GROWTH <= top.radius;
    return top.radius >= POLYNOMIAL_GROWTH * Math.max(1, this.#distance) && this.circles.some(isAlike);
  }

  /** The circle with the least error in a[k]. */
  bestFor(k: number): Circle {
    return this.circles.reduce(
      (best: Circle, circle: Circle): Circle => (logError(circle, k) < logError(best, k) ? circle : best),
    );
  }

  /** Samples a circle. If it disagrees with another, the larger holds a singularity that rounding hides, and is dropped. */
  add(radius: number): void {
    this.iterations++;
    const circle = this.#sampler.sample(radius);
    if (circle === undefined) {
      this.#cutAt(radius);
      return;
    }
    if ('logNoise' in circle) {
      this.#addBlur(radius, circle);
      return;
    }
    this.circles.push(circle);
    this.circles.sort((a: Circle, b: Circle): number => a.radius - b.radius);
    const place = this.circles.indexOf(circle);
    const clash = this.circles.findIndex((other: Circle): boolean => other !== circle && !agree(other, circle));
    if (clash >= 0) this.#cutAt(this.circles[Math.max(clash, place)].radius);
  }

  // Cancellation in f, as in a polynomial near its roots, leaves noise that is no stronger on a smaller circle, and only
  // larger circles rise above it. Any other blur means that the circle is too large.
  #addBlur(radius: number, { logNoise }: Blur): void {
    const bottom = this.circles.at(0);
    const rise = Math.log2(NOISE_RISE);
    if (bottom !== undefined) {
      if (radius < bottom.radius && logNoise < logError(bottom, 0) + rise) this.#floor = radius;
      else this.#cutAt(radius);
    } else if (this.#floor > 0 && radius > this.#floor) {
      this.#floor = radius;
    } else if (radius * NOISE_RADII_APART < this.#blurredUpTo && Math.abs(logNoise - this.#lastLogNoise) < rise) {
      [this.#floor, this.#ceiling] = [this.#blurredUpTo, Infinity];
    } else {
      this.#blurredUpTo = Math.max(this.#blurredUpTo, radius);
      this.#lastLogNoise = logNoise;
      this.#cutAt(radius);
    }
  }

  #cutAt(radius: number): void {
    this.#ceiling = radius;
    this.circles = this.circles.filter((circle: Circle): boolean => circle.radius < radius);
  }

  // Smaller circles help until the lowest term that shows is also the largest, and any noise is known to be noise.
  #below(): number | undefined {
    if (this.#floor > 0) return undefined;
    const bottom = this.circles.at(0);
    if (bottom !== undefined && bottom.centroid <= Math.max(1, bottom.lowest) + 0.5) {
      const isApart = ({ radius }: Circle): boolean => radius >= NOISE_RADII_APART * bottom.radius;
      if (bottom.noise <= 1 || this.circles.some(isApart)) return undefined;
    }
    const from = bottom?.radius ?? this.#ceiling;
    if (from <= this.#leastRadius) return undefined;
    const radius = Math.max(timesPowerOfTwo(from, -this.#octavesDown), this.#leastRadius);
    this.#octavesDown = Math.min(2 * this.#octavesDown, MOST_OCTAVES_DOWN);
    return radius;
  }

  // Larger circles help until the largest terms are those of the highest order.
  #above(): number | undefined {
    const top = this.circles.at(-1);
    if (top === undefined) return this.#floor > 0 && this.#ceiling === Infinity ? this.#stepUp(this.#floor) : undefined;
    if (top.centroid >= this.#order - 0.5 || this.isPolynomial) return undefined;
    if (this.#ceiling < Infinity) {
      const gain = (this.#order - top.centroid) * Math.log2(this.#ceiling / top.radius);
      return gain > WORTHWHILE_BITS ? geometricMean(top.radius, this.#ceiling) : undefined;
    }
    return this.#stepUp(top.radius);
  }

  #stepUp(from: number): number | undefined {
    if (from >= LARGEST_RADIUS) return undefined;
    const radius = Math.min(timesPowerOfTwo(from, this.#octavesUp), LARGEST_RADIUS);
    this.#octavesUp *= 2;
    return radius;
  }

  // The log of the error in a[k] is convex in the log of the radius, with slope centroid − k. That bounds the gain.
  #between(): number | undefined {
    for (let index = 1; index < this.circles.length; index++) {
      const [lower, upper] = [this.circles[index - 1], this.circles[index]];
      const k = Math.min(this.#order, Math.max(1, Math.round((lower.centroid + upper.centroid) / 2)));
      const gain = Math.min(k - lower.centroid, upper.centroid - k) * Math.log2(upper.radius / lower.radius);
      if (gain > WORTHWHILE_BITS) return geometricMean(lower.radius, upper.radius);
    }
    return undefined;
  }
}

function geometricMean(a: number, b: number): number {
  return Math.sqrt(a) * Math.sqrt(b);
}

// Whether two circles give the same coefficients, within their errors, and show the same noise.
function agree(a: Circle, b: Circle): boolean {
  const [small, large] = a.radius < b.radius ? [a, b] : [b, a];
  if (large.noise > Math.max(1, NOISE_RISE * small.noise)) return false;
  const [near, far] = [small.terms.data, large.terms.data];
  const octaves = Math.log2(large.radius / small.radius);
  for (let k = 0; k <= Math.max(small.highest, large.highest); k++) {
    // A term of the large circle, in the units of the small one, is multiplied by 2^shift.
    const shift = large.exponent - small.exponent - k * octaves;
    const [nearScale, farScale] = shift > 0 ? [2 ** -shift, 1] : [1, 2 ** shift];
    const [re, im] = [near[2 * k] * nearScale, near[2 * k + 1] * nearScale];
    const distance = modulus(re - far[2 * k] * farScale, im - far[2 * k + 1] * farScale);
    const errors = (small.truncation + small.rounding) * nearScale + (large.truncation + large.rounding) * farScale;
    const shiftError = Number.EPSILON * k * (2 + octaves) * modulus(re, im);
    if (distance > 2 * (errors + shiftError)) return false;
  }
  return true;
}
