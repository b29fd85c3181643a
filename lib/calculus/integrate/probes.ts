// Single samples of f between an end of the range and the nearest Gauss node, at every scale that doubles can tell apart.
//
// A boundary layer or a peak there shows as a probe that the polynomial through the nodes fails to predict. So does
// cancellation in a formula such as (1 − cos x)/x², which is told from a layer by being noisy, and is ignored.
import { timesPowerOfTwo } from '../../numbers/index.js';
import { NOISE_SAMPLES, noiseNear } from '../noise.js';
import type { Integrand } from './integrand.js';
import { type Estimate, interpolate } from './panel.js';

interface Probe {
  // How many octaves nearer to the end it is than the start of the approach.
  readonly depth: number;
  readonly x: number;
  // From the end, or from the origin if the end is infinite.
  readonly distance: number;
  // f times the distance: the integral per unit of the distance's logarithm.
  readonly mass: number;
  // The noise in `mass`, once it has been measured.
  noise?: number;
}

// The Gauss node nearest to an end is a little over this many octaves nearer than the panel's other edge.
const NODE_DEPTH = 8.2;
// Depths grow by this factor, from just past that node through the whole range of the doubles.
const DEPTH_GROWTH = 1.25;
const LAST_DEPTH = 2100;
// Where the probes find something, more are added until they are this many octaves apart.
const FINE_GAP = 3;
// Divergence is judged by comparing the probes at this depth with the deepest.
const FAR_DEPTH = 300;
// Distances are multiplied by this, since at a power of two a formula may be exact, and hide its cancellation.
const UNROUND = Math.E / 3;
const LEAST_ULPS = 4;
const LEAST_DISTANCE = 2 ** -1020;
const LARGEST_DISTANCE = 2 ** 1000;
// A probe counts if it misses the polynomial by this many times the panel's own error, or the noise of an earlier probe.
const MARGIN = 4;
// Noise is measured at this many of the outermost probes that count, and explains a miss this many times as large.
const NOISE_TESTS = 6;
const NOISE_SHARE = 32;
// The step with which noise is measured, relative to the distance. The long one serves once noise has been met, because
// cancellation makes f an ever coarser staircase.
const [SHORT_STEP, LONG_STEP] = [2 ** -14, 2 ** -8];
// The exponent of a power law may drift this much, as it does with a logarithmic factor.
const EXPONENT_DRIFT = 0.05;

/** The probes toward one end. */
export class Probes {
  /** Whether the budget allowed for probes at every scale. */
  isComplete = true;
  /** Whether f gets ever noisier toward the end. The probes in that noise have been dropped. */
  foundCancellation = false;

  readonly #f: Integrand;
  readonly #origin: number;
  readonly #reach: number;
  readonly #isInfinite: boolean;
  readonly #probes: Probe[] = [];

  /** Samples f from `start` toward `end`. `origin` is the end itself, unless that is infinite. */
  constructor(f: Integrand, start: number, end: number, origin: number) {
    this.#f = f;
    this.#origin = origin;
    this.#reach = start - origin;
    this.#isInfinite = !Number.isFinite(end);
    const closest = this.#isInfinite ? 0 : LEAST_ULPS * Number.EPSILON * Math.abs(end);
    // Toward 0 the count of probes does not depend on where the doubles run out, so scaling x leaves it the same.
    const lastDepth =
      closest > 0 ? Math.min(LAST_DEPTH, Math.floor(Math.log2(Math.abs(this.#reach) / closest))) : LAST_DEPTH;
    for (let depth = Math.floor(NODE_DEPTH); depth < lastDepth && this.#reach !== 0 && this.isComplete; ) {
      depth = Math.min(Math.round(depth * DEPTH_GROWTH), lastDepth);
      if (f.callsLeft() > 0) this.#probes.push(this.#probeAt(depth));
      else this.isComplete = false;
    }
  }

  /**
   * An estimate of the integral that the rule missed on the panel at the end. That panel has been split `rings` times,
   * and starts at a distance of `width` from the origin.
   */
  missedBy(tip: Estimate, width: number, rings: number): number {
    const probes = this.#probes;
    const fractionOf = ({ distance }: Probe): number => (this.#isInfinite ? width / distance : distance / width);
    const atEnd = interpolate(tip.samples, 1);
    let allowance = MARGIN * (tip.error + tip.noise);
    let [missed, misses, middleMiss, lastMiss] = [0, 0, 0, 0];
    let firstNoisy: number | undefined;
    let previous = { depth: rings + NODE_DEPTH, fraction: 2 ** -NODE_DEPTH, miss: 0, isRising: false };
    for (let index = 0; index < probes.length; index++) {
      const probe = probes[index];
      const fraction = fractionOf(probe);
      if (probe.depth <= previous.depth || !Number.isFinite(probe.mass) || !(fraction <= previous.fraction)) continue;
      const predicted = fraction < Number.EPSILON ? atEnd : interpolate(tip.samples, 1 - 2 * fraction);
      const miss = Math.abs(probe.mass - 2 * fraction * predicted);
      const isMiss = miss > 2 * fraction * allowance + Number.MIN_VALUE;
      // The miss is taken to hold all the way out to the previous probe.
      const bound = isMiss
        ? miss * Math.min(previous.fraction / fraction || 1, 2 ** (probe.depth - previous.depth))
        : 0;
      // The bulk of a layer may lie between two probes: where the misses begin, and for as long as they rise.
      const mayHidePeak = previous.isRising || (isMiss && previous.miss === 0);
      const matters = mayHidePeak || bound > Math.max(missed, Number.EPSILON * tip.magnitude);
      if (matters && probe.depth - previous.depth > FINE_GAP && this.#f.callsLeft() > 0) {
        const depth = Math.round((previous.depth + probe.depth) / 2);
        if (!probes.some((other: Probe): boolean => other.depth === depth)) {
          probes.push(this.#probeAt(depth));
          probes.sort((a: Probe, b: Probe): number => a.depth - b.depth);
          index = probes.findIndex((other: Probe): boolean => other.depth === depth) - 1;
          continue;
        }
      }
      if (
        isMiss &&
        misses++ < NOISE_TESTS &&
        NOISE_SHARE * this.#noiseAt(probe, firstNoisy === undefined ? SHORT_STEP : LONG_STEP) > miss
      ) {
        if (firstNoisy !== undefined) {
          probes.length = firstNoisy;
          this.foundCancellation = true;
          return this.missedBy(tip, width, rings);
        }
        firstNoisy = index;
        allowance = (MARGIN * miss) / (2 * fraction);
      } else missed += bound;
      previous = { depth: probe.depth, fraction, miss: isMiss ? miss : 0, isRising: isMiss && miss > previous.miss };
      if (probe.depth < FAR_DEPTH) [middleMiss, lastMiss] = [previous.miss, 0];
      else lastMiss = previous.miss;
    }
    // However faint it is, a term whose integral is as large in every octave diverges.
    const diverges = middleMiss > 0 && lastMiss > middleMiss / 2 && previous.depth > 2 * FAR_DEPTH;
    return diverges ? Infinity : missed;
  }

  /** Whether f follows one power of the distance from `depth` on, as far as the probes can tell. */
  followPowerLaw(depth: number): boolean {
    const isUsable = (probe: Probe): boolean =>
      probe.depth >= depth &&
      probe.distance > LEAST_DISTANCE &&
      probe.distance < LARGEST_DISTANCE &&
      Number.isFinite(probe.mass) &&
      probe.mass !== 0;
    const usable = this.#probes.filter(isUsable);
    const exponents = usable
      .slice(1)
      .map(
        (probe: Probe, k: number): number => Math.log2(probe.mass / usable[k].mass) / (probe.depth - usable[k].depth),
      );
    return (
      exponents.length > 1 &&
      exponents.every((exponent: number): boolean => Math.abs(exponent - exponents[0]) < EXPONENT_DRIFT)
    );
  }

  #probeAt(depth: number): Probe {
    const wanted = timesPowerOfTwo(UNROUND * Math.abs(this.#reach), this.#isInfinite ? depth : -depth);
    const allowed = this.#isInfinite ? Math.min(wanted, LARGEST_DISTANCE) : Math.max(wanted, LEAST_DISTANCE);
    const offset = this.#isInfinite ? allowed : Math.min(allowed, Math.abs(this.#reach));
    const x = this.#origin + Math.sign(this.#reach) * offset;
    const distance = Math.abs(x - this.#origin);
    return { depth, x, distance, mass: this.#f.at(x) * distance };
  }

  #noiseAt(probe: Probe, unit: number): number {
    if (probe.noise !== undefined) return probe.noise;
    const step = Math.sign(this.#reach) * probe.distance * unit;
    const isTooClose = Math.abs(step) < LEAST_ULPS * Number.EPSILON * Math.abs(probe.x);
    if (isTooClose || this.#f.callsLeft() < NOISE_SAMPLES) return 0;
    probe.noise = noiseNear((x: number): number => this.#f.at(x) * probe.distance, probe.x, step);
    return probe.noise;
  }
}
