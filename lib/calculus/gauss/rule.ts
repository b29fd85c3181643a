import { allocate, mapDoubles, requireLength, toFloat64Array } from '../../common/arrays.js';
import { requireFinite } from '../../common/checks.js';
import { rangeError } from '../../common/errors.js';
import { compensatedSum } from '../../numbers/index.js';

/** A quadrature rule: the integral of f against its weight function is about Σ weights[k]·f(nodes[k]). */
export interface GaussRule {
  /** The points at which to evaluate f, ascending. */
  nodes: Float64Array;
  /** The weight of each node. */
  weights: Float64Array;
}

/** A rule of `n` nodes, to be filled in. */
export function emptyRule(n: number): GaussRule {
  return { nodes: allocate(Float64Array, n), weights: allocate(Float64Array, n) };
}

/** Makes the lower half of a rule the exact mirror image of its upper half. */
export function mirror(rule: GaussRule): GaussRule {
  const { nodes, weights } = rule;
  const n = nodes.length;
  for (let index = 0; index < n >> 1; index++) {
    nodes[index] = -nodes[n - 1 - index];
    weights[index] = weights[n - 1 - index];
  }
  if (n % 2 === 1) nodes[n >> 1] = 0;
  return rule;
}

/**
 * Turns numbers in proportion to the square roots of the weights into weights that sum to `mass`. Square roots stay
 * in range where unnormalised weights would overflow. If `scaled` is given, it is squared and normalised in their place,
 * by the factor that they determine.
 */
export function weigh(roots: Float64Array, mass: number, scaled: Float64Array = roots): Float64Array {
  let largest = 0;
  for (const root of roots) largest = Math.max(largest, Math.abs(root));
  const total = compensatedSum(mapDoubles(roots, (root: number): number => (root / largest) * (root / largest)));
  return mapDoubles(scaled, (root: number): number => (root / largest / total) * mass * (root / largest));
}

/** The ends of a finite interval, the lower first. */
export function readInterval(value: unknown): [lower: number, upper: number] {
  const ends = toFloat64Array('interval', value);
  requireLength('interval', ends, 2);
  const [lower, upper] = [requireFinite('interval[0]', ends[0]), requireFinite('interval[1]', ends[1])];
  if (lower < upper) return [lower, upper];
  throw rangeError('ERR_ARGAND_RANGE', `interval must ascend, got [${lower}, ${upper}]`);
}

/** Moves a rule from [−1, 1] to another interval. A node on an end stays exactly on it. */
export function stretch(rule: GaussRule, [lower, upper]: readonly [number, number]): GaussRule {
  const { nodes, weights } = rule;
  const [middle, half] = [lower / 2 + upper / 2, upper / 2 - lower / 2];
  for (let index = 0; index < nodes.length; index++) {
    const x = nodes[index];
    if (Math.abs(x) < 0.5) nodes[index] = middle + half * x;
    else nodes[index] = x < 0 ? lower + half * (1 + x) : upper - half * (1 - x);
    weights[index] *= half;
  }
  return rule;
}
