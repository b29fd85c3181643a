// Gauss–Hermite and Gauss–Laguerre rules, by the method of Glaser, Liu and Rokhlin (2007).
import { allocate, mapDoubles } from '../../common/arrays.js';
import { type Equation, March, startNearOrigin } from './march.js';
import { gamma } from './mass.js';
import { emptyRule, type GaussRule, mirror, weigh } from './rule.js';

/** The Gauss–Hermite rule, for the weight e^(−x²). Scaled weights are multiplied by e^(x²). */
export function hermiteRule(n: number, scaled: boolean): GaussRule {
  const equation: Equation = {
    sigma: (): number => 1,
    sigmaLinear: (): number => 0,
    sigmaQuadratic: 0,
    r: (x: number): number => 2 * n + 1 - x * x,
    rLinear: (x: number): number => -2 * x,
    rQuadratic: -1,
    reach: (): number => 1,
  };
  const parity = n % 2;
  const march = new March(equation, { position: 0, value: 1 - parity, slope: parity });
  const inverseSlopes = emptyRule(n);
  for (let index = n >> 1; index < n; index++) {
    if (2 * index >= n) march.advance();
    inverseSlopes.nodes[index] = march.position;
    inverseSlopes.weights[index] = 1 / march.slope;
  }
  const { nodes, weights } = mirror(inverseSlopes);
  const roots = mapDoubles(
    weights,
    (inverseSlope: number, index: number): number => inverseSlope * Math.exp(-(nodes[index] * nodes[index]) / 2),
  );
  return { nodes, weights: weigh(roots, Math.sqrt(Math.PI), scaled ? weights : roots) };
}

/** The Gauss–Laguerre rule, for the weight x^α·e^(−x). Scaled weights are multiplied by e^x. */
export function laguerreRule(n: number, alpha: number, scaled: boolean): GaussRule {
  const linear = n + (alpha + 1) / 2;
  const equation: Equation = {
    sigma: (x: number): number => x,
    sigmaLinear: (): number => 1,
    sigmaQuadratic: 0,
    r: (x: number): number => ((1 - alpha) * (1 + alpha)) / 4 + x * (linear - x / 4),
    rLinear: (x: number): number => linear - x / 2,
    rQuadratic: -1 / 4,
    reach: (x: number): number => x / 3,
  };
  const start = startNearOrigin(
    (k: number): number => (k - n) / ((k + 1) * (alpha + 1 + k)),
    (x: number): number => ((alpha + 1) / x - 1) / 2,
  );
  const march = new March(equation, start);
  const { nodes, weights: roots } = emptyRule(n);
  const scaledRoots = scaled ? allocate(Float64Array, n) : roots;
  for (let index = 0; index < n; index++) {
    march.advance();
    const { position: x, slope } = march;
    // Fourth roots of the weight function, so that neither factor leaves the doubles while their product matters.
    const growth = x ** (alpha / 4);
    const decay = Math.exp(-x / 4);
    nodes[index] = x;
    scaledRoots[index] = (growth / slope) * growth;
    roots[index] = decay && (growth * decay * (growth * decay)) / slope;
  }
  return { nodes, weights: weigh(roots, gamma(alpha + 1), scaledRoots) };
}
