// The 20-point Gauss–Legendre rule on one panel. Its error is estimated by null rules (Berntsen and Espelid 1991): the
// highest Legendre coefficients of the polynomial through the samples.
import { gaussLegendre } from '../gauss/classical.js';
import type { GaussRule } from '../gauss/rule.js';
import type { Integrand } from './integrand.js';

/** A point between panels. Its value is NaN at an end of the range, where f is never called. */
export interface Edge {
  readonly x: number;
  readonly value: number;
}

/** What the rule found between two edges. */
export interface Estimate {
  /** ∫f. */
  readonly value: number;
  /** ∫|f|. */
  readonly magnitude: number;
  readonly error: number;
  /** How much the value may change if every sample is rounded and every node moves by half an ulp. */
  readonly noise: number;
  /** Whether the error is all rounding, so that smaller panels would do no better. */
  readonly isAtNoise: boolean;
  /** Whether the Legendre coefficients stand above rounding and hardly decay, as at a kink, a jump or a singularity. */
  readonly isRough: boolean;
  /** The integrand at the nodes, after the change of variable to [−1, 1]. */
  readonly samples: Float64Array;
  /** A point where f was NaN, infinite or too large, if there was one. The value is then 0, and the error infinite. */
  readonly fault?: Edge;
}

// The count is even, so no node lies in the middle, where a singularity is likeliest.
const NODES = 20;
// The error estimate is the sum of this many of the highest Legendre coefficients.
const NULL_RULES = 4;
// A panel is smooth if those coefficients are at least this much smaller than the same number before them.
const SMOOTH_DECAY = 8;
// The most by which the null rules magnify the rounding of the samples.
const NOISE_GAIN = 16;
// On a panel this many times narrower than its distance from 0, the samples are corrected for the rounding of the nodes.
const NARROW = 1024;
// This leaves room for the sums that estimate the error.
const LARGEST_MAGNITUDE = 1e304;

interface Tables extends GaussRule {
  // Row j, times the samples, gives coefficient j of the Legendre series through them.
  readonly coefficients: Float64Array[];
  // Row k, times the samples, gives the derivative of that series at node k.
  readonly derivatives: Float64Array[];
  // The weights of the barycentric formula (Wang and Xiang 2012).
  readonly barycentric: Float64Array;
}

let tables: Tables | undefined;

/**
 * Integrates over the panel between `inner` and `outer`, which become −1 and 1. The sign is that of an ascending range.
 * An infinite `outer` is brought near by x = origin + (inner − origin)/u.
 */
export function estimate(f: Integrand, inner: Edge, outer: Edge, origin: number): Estimate {
  tables ??= makeTables();
  const { nodes, weights, coefficients, derivatives } = tables;
  const isInfinite = !Number.isFinite(outer.x);
  const half = isInfinite ? inner.x / 2 - origin / 2 : outer.x / 2 - inner.x / 2;
  const raw = new Float64Array(NODES);
  const shifts: number[] = [];
  let [magnitude, variation] = [0, 0];
  for (let k = 0; k < NODES; k++) {
    const u = (1 - nodes[k]) / 2;
    const base = nodes[k] < 0 ? inner.x : outer.x;
    const offset = half * (nodes[k] < 0 ? 1 + nodes[k] : nodes[k] - 1);
    const x = isInfinite ? origin + (2 * half) / u : base + offset;
    const value = Number.isFinite(x) ? f.at(x) : Infinity;
    raw[k] = (isInfinite ? value / (u * u) : value) * Math.abs(half);
    shifts.push((offset - (x - base)) / half);
    magnitude += weights[k] * Math.abs(raw[k]);
    if (!(magnitude < LARGEST_MAGNITUDE)) {
      const nothing = { value: 0, magnitude: 0, noise: 0, isAtNoise: false, isRough: false, samples: raw };
      return { ...nothing, error: Infinity, fault: { x, value } };
    }
    if (k > 0) variation += Math.abs(raw[k] - raw[k - 1]);
  }

  const narrowness = isInfinite ? 1 : Math.max(Math.abs(inner.x), Math.abs(outer.x)) / Math.abs(half);
  const isCorrected = narrowness > NARROW && half !== 0;
  const corrected = (near: Float64Array): Float64Array =>
    raw.map((sample: number, k: number): number => sample + shifts[k] * dot(derivatives[k], near));
  const samples = isCorrected ? corrected(corrected(raw)) : raw;

  const band = (last: number): number => {
    let sum = 0;
    for (let j = last - NULL_RULES; j < last; j++) sum += Math.abs(dot(coefficients[j], samples));
    return sum;
  };
  // A jump between an edge and the nearest node shows only in the value at the edge.
  const unseen = ({ value }: Edge, t: number): number =>
    Number.isFinite(value) ? (1 + nodes[0]) * Math.abs(interpolate(samples, t) - value * Math.abs(half)) : 0;
  const truncation = band(NODES) + unseen(inner, -1) + unseen(outer, 1);
  const rounding = 2 * Number.EPSILON * magnitude;
  const noise = rounding + ((Number.EPSILON * narrowness) / 2) * variation;
  const isSmooth = truncation * SMOOTH_DECAY < band(NODES - NULL_RULES);
  // Corrected samples may be far better than `noise` allows for, and then their coefficients go on decaying.
  const isAtNoise = truncation <= NOISE_GAIN * (isCorrected && isSmooth ? rounding : noise);
  const errorAtNoise = Math.min(noise + truncation / NOISE_GAIN, isCorrected ? 2 * (rounding + truncation) : Infinity);
  return {
    value: dot(weights, samples),
    magnitude,
    error: isAtNoise ? errorAtNoise : truncation,
    noise,
    isAtNoise,
    isRough: !isAtNoise && !isSmooth,
    samples,
  };
}

/** The polynomial through a panel's samples, at a point of [−1, 1] that is not a node. */
export function interpolate(samples: Float64Array, t: number): number {
  tables ??= makeTables();
  const { nodes, barycentric } = tables;
  let [numerator, denominator] = [0, 0];
  for (let k = 0; k < NODES; k++) {
    const weight = barycentric[k] / (t - nodes[k]);
    numerator += weight * samples[k];
    denominator += weight;
  }
  return numerator / denominator;
}

function dot(row: Float64Array, samples: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < NODES; k++) sum += row[k] * samples[k];
  return sum;
}

function makeTables(): Tables {
  const { nodes, weights } = gaussLegendre(NODES);
  const legendre = [nodes.map((): number => 1), nodes];
  for (let j = 2; j < NODES; j++) {
    const [older, newer] = legendre.slice(-2);
    legendre.push(nodes.map((x: number, k: number): number => ((2 * j - 1) * x * newer[k] - (j - 1) * older[k]) / j));
  }
  const coefficients = legendre.map(
    (values: Float64Array, j: number): Float64Array =>
      values.map((value: number, k: number): number => (j + 0.5) * weights[k] * value),
  );
  const barycentric = nodes.map((x: number, k: number): number => (-1) ** k * Math.sqrt((1 - x * x) * weights[k]));
  const derivatives = Array.from(nodes, (x: number, k: number): Float64Array => {
    const entry = (y: number, j: number): number =>
      j === k ? x / (1 - x * x) : barycentric[j] / barycentric[k] / (x - y);
    return nodes.map(entry);
  });
  return { nodes, weights, coefficients, derivatives, barycentric };
}
