// One application of the Gauss rule, with an estimate of its error.
import { requireNumber } from '../../common/checks.js';
import { gaussLegendre } from '../gauss/classical.js';
import type { GaussRule } from '../gauss/rule.js';

/** The function, and a count of the calls to it. */
export class Integrand {
  evaluations = 0;
  readonly #f: (x: number) => number;

  constructor(f: (x: number) => number) {
    this.#f = f;
  }

  at(x: number): number {
    this.evaluations++;
    const f = this.#f;
    return requireNumber('the result of f', f(x));
  }
}

/** A point between panels. Its value is NaN at an end of the range, where f is never called. */
export interface Edge {
  readonly x: number;
  readonly value: number;
}

/** What the rule found between two edges. */
export interface Estimate {
  /** ∫f and ∫|f|. */
  readonly value: number;
  readonly magnitude: number;
  readonly error: number;
  /** Whether the error is all rounding, so that smaller panels would do no better. */
  readonly isAtNoise: boolean;
  /** A point where f was NaN, infinite or too large, if there was one. The value is then 0, and the error infinite. */
  readonly fault?: Edge;
}

// The count is even, so no node lies in the middle, where a singularity is likeliest.
const PANEL_NODES = 20;
// How many of the highest Legendre coefficients stand for all that the nodes cannot see.
const TAIL_TERMS = 4;
// The most by which those coefficients magnify the rounding of the samples.
const NOISE_GAIN = 16;
// This leaves room for the sums that estimate the error.
const LARGEST_MAGNITUDE = 1e304;

interface Tables extends GaussRule {
  // Each row, times the samples, gives one of the highest coefficients of the polynomial through them.
  readonly tail: Float64Array[];
  // The rows that give that polynomial at −1 and at 1.
  readonly ends: Float64Array[];
}

let tables: Tables | undefined;

/**
 * Integrates from `inner` to `outer`, in either direction, as if upward. An infinite `outer` is brought near by
 * x = origin + (inner − origin)/u.
 */
export function estimate(f: Integrand, inner: Edge, outer: Edge, origin: number): Estimate {
  tables ??= makeTables();
  const { nodes, weights, tail, ends } = tables;
  const isInfinite = !Number.isFinite(outer.x);
  const half = isInfinite ? inner.x / 2 - origin / 2 : outer.x / 2 - inner.x / 2;
  const samples = new Float64Array(PANEL_NODES);
  let [magnitude, variation] = [0, 0];
  for (let k = 0; k < PANEL_NODES; k++) {
    const u = (1 - nodes[k]) / 2;
    const finiteX = nodes[k] < 0 ? inner.x + half * (1 + nodes[k]) : outer.x - half * (1 - nodes[k]);
    const x = isInfinite ? origin + (2 * half) / u : finiteX;
    const value = Number.isFinite(x) ? f.at(x) : Infinity;
    samples[k] = (isInfinite ? value / (u * u) : value) * Math.abs(half);
    magnitude += weights[k] * Math.abs(samples[k]);
    if (!(magnitude < LARGEST_MAGNITUDE))
      return { value: 0, magnitude: 0, error: Infinity, isAtNoise: false, fault: { x, value } };
    if (k > 0) variation += Math.abs(samples[k] - samples[k - 1]);
  }

  const apply = (row: Float64Array): number =>
    row.reduce((sum: number, entry: number, k: number): number => sum + entry * samples[k], 0);
  // A jump between an edge and the nearest node shows only in the value at the edge.
  const unseen = (edge: Edge, row: Float64Array): number =>
    Number.isFinite(edge.value) ? (1 + nodes[0]) * Math.abs(apply(row) - edge.value * Math.abs(half)) : 0;
  const unresolved = tail.reduce((sum: number, row: Float64Array): number => sum + Math.abs(apply(row)), 0);
  const truncation = unresolved + unseen(inner, ends[0]) + unseen(outer, ends[1]);
  // Rounding spoils each value, and also moves each node.
  const displacement = isInfinite ? 1 : Math.max(Math.abs(inner.x), Math.abs(outer.x)) / Math.abs(half);
  const noise = Number.EPSILON * 2 * magnitude + ((Number.EPSILON * displacement) / 2) * variation;
  const isAtNoise = truncation <= NOISE_GAIN * noise;
  return {
    value: apply(weights),
    magnitude,
    error: isAtNoise ? noise + truncation / NOISE_GAIN : truncation,
    isAtNoise,
  };
}

function makeTables(): Tables {
  const { nodes, weights } = gaussLegendre(PANEL_NODES);
  const legendre = [nodes.map((): number => 1), nodes];
  for (let j = 2; j < PANEL_NODES; j++) {
    const [older, newer] = legendre.slice(-2);
    legendre.push(nodes.map((x: number, k: number): number => ((2 * j - 1) * x * newer[k] - (j - 1) * older[k]) / j));
  }
  const rows = legendre.map(
    (values: Float64Array, j: number): Float64Array =>
      values.map((value: number, k: number): number => (j + 0.5) * weights[k] * value),
  );
  const atOne = nodes.map((_: number, k: number): number =>
    rows.reduce((sum: number, row: Float64Array): number => sum + row[k], 0),
  );
  return { nodes, weights, tail: rows.slice(-TAIL_TERMS), ends: [atOne.slice().reverse(), atOne] };
}
