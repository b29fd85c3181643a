// The Gauss–Legendre rule, with each node from an asymptotic formula for a nonoscillatory phase function (Bremer 2017).
//
// With x = cos θ and ρ = n + 1/2, √(sin θ)·Pₙ is a multiple of sin(φ + π/4)/√φ′ for a phase φ(θ) that does not oscillate.
// So the kth node has φ = (k − 1/4)·π, and its weight is π·sin θ/φ′. Kummer's equation gives φ as ρθ plus a series in 1/ρ
// and cot θ. Three terms of it reach the rounding level, except near the ends, where the nodes are found by
// the method of Glaser, Liu and Rokhlin (2007).
import { jacobiRule, marchFromEnd } from './jacobi.js';
import { emptyRule, type GaussRule, mirror } from './rule.js';

const LEAST_SERIES_NODES = 100;
const MARCHED_NODES = 40;

/** The rule on [−1, 1]. */
export function legendreRule(n: number): GaussRule {
  if (n < LEAST_SERIES_NODES) return jacobiRule(n, 0, 0, false);
  const rule = emptyRule(n);
  const { nodes, weights } = rule;
  const rho = n + 0.5;
  for (let k = MARCHED_NODES + 1; 2 * k <= n + 1; k++) {
    // The angles from the end and from the middle are kept apart, so that both sin θ and x have all their digits.
    const fromEnd = (Math.PI * (k - 0.25)) / rho;
    const fromMiddle = (Math.PI * ((n + 1) / 2 - k)) / rho;
    const cotangent = Math.sin(fromMiddle) / Math.sin(fromEnd);
    const shift = phaseLag(cotangent, rho) / phaseRate(cotangent, rho);
    const x = Math.sin(fromMiddle - shift);
    const sine = Math.sin(fromEnd + shift);
    nodes[n - k] = x;
    weights[n - k] = (Math.PI * sine) / phaseRate(x / sine, rho);
  }

  const march = marchFromEnd(n, 0, 0);
  for (let k = 1; k <= MARCHED_NODES; k++) {
    march.advance();
    nodes[n - k] = 1 - march.position;
    weights[n - k] = 1 / (march.slope * march.slope);
  }
  // The marched weights have an arbitrary scale. It is fixed at the next node, whose weight the series gave too.
  march.advance();
  const scale = weights[n - MARCHED_NODES - 1] * march.slope * march.slope;
  for (let k = 1; k <= MARCHED_NODES; k++) weights[n - k] *= scale;
  return mirror(rule);
}

// ρθ − φ, where c = cot θ.
function phaseLag(c: number, rho: number): number {
  const cc = c * c;
  const small = 1 / (rho * rho);
  const second = (27 + 25 * cc) / 384;
  const third = (765 + cc * (1830 + 1073 * cc)) / 5120;
  return (c / rho) * (1 / 8 - small * (second - small * third));
}

// φ′, where c = cot θ.
function phaseRate(c: number, rho: number): number {
  const cc = c * c;
  const small = 1 / (rho * rho);
  const second = (9 + 25 * cc) / 128;
  const third = (153 + cc * (1098 + 1073 * cc)) / 1024;
  return rho + ((1 + cc) / rho) * (1 / 8 - small * (second - small * third));
}
