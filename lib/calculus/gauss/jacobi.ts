// Gauss–Jacobi and Gauss–Lobatto rules on [−1, 1], by the method of Glaser, Liu and Rokhlin (2007). The Jacobi weight
// function is (1 − x)^α·(1 + x)^β.
import { allocate, mapDoubles } from '../../common/arrays.js';
import { type Equation, March, startNearOrigin } from './march.js';
import { jacobiMass } from './mass.js';
import { emptyRule, type GaussRule, mirror, weigh } from './rule.js';

// Each node is found from the nearer end, where its distance keeps the digits that x itself would lose.
interface Zeros {
  readonly nodes: Float64Array;
  /** 1 − x and 1 + x. */
  readonly toUpper: Float64Array;
  readonly toLower: Float64Array;
  /** 1/|u′|, in proportion to the square root of the weight over the weight function. */
  readonly inverseSlopes: Float64Array;
}

/** A march from x = 1 down through the zeros of a Jacobi polynomial. Its position is 1 − x. */
export function marchFromEnd(n: number, alpha: number, beta: number): March {
  // Jacobi's differential equation, in the variable t = 1 − x.
  const near = ((1 - alpha) * (1 + alpha)) / 4;
  const far = ((1 - beta) * (1 + beta)) / 4;
  const mixed = n * (n + alpha + beta + 1) + ((alpha + 1) * (beta + 1)) / 2;
  const equation: Equation = {
    sigma: (t: number): number => t * (2 - t),
    sigmaLinear: (t: number): number => 2 - 2 * t,
    sigmaQuadratic: -1,
    r: (t: number): number => near * (2 - t) * (2 - t) + far * t * t + mixed * t * (2 - t),
    rLinear: (t: number): number => 2 * (far * t - near * (2 - t) + mixed * (1 - t)),
    rQuadratic: near + far - mixed,
    reach: (t: number): number => Math.min(t, 2 - t) / 3,
  };
  const start = startNearOrigin(
    (k: number): number => ((k - n) * (n + alpha + beta + 1 + k)) / (2 * (k + 1) * (alpha + 1 + k)),
    (t: number): number => ((alpha + 1) / t - (beta + 1) / (2 - t)) / 2,
  );
  return new March(equation, start);
}

/** The Gauss–Jacobi rule. Scaled weights are divided by the weight function. */
export function jacobiRule(n: number, alpha: number, beta: number, scaled: boolean): GaussRule {
  const { nodes, toUpper, toLower, inverseSlopes } = jacobiZeros(n, alpha, beta);
  const roots = mapDoubles(
    inverseSlopes,
    (inverseSlope: number, index: number): number =>
      inverseSlope * toUpper[index] ** (alpha / 2) * toLower[index] ** (beta / 2),
  );
  const rule = { nodes, weights: weigh(roots, jacobiMass(alpha, beta), scaled ? inverseSlopes : roots) };
  return alpha === beta ? mirror(rule) : rule;
}

/** The Gauss–Lobatto rule. Its inner nodes and weights are those of the scaled Jacobi rule for the weight 1 − x². */
export function lobattoRule(n: number): GaussRule {
  const rule = emptyRule(n);
  const endWeight = 2 / (n * (n - 1));
  if (n > 2) {
    const { nodes, inverseSlopes } = jacobiZeros(n - 2, 1, 1);
    rule.nodes.set(nodes, 1);
    rule.weights.set(weigh(inverseSlopes, (2 * (n - 2) * (n + 1)) / (n * (n - 1))), 1);
  }
  rule.nodes[n - 1] = 1;
  rule.weights[n - 1] = endWeight;
  return mirror(rule);
}

function jacobiZeros(n: number, alpha: number, beta: number): Zeros {
  const [nodes, toUpper, toLower, inverseSlopes] = [n, n, n, n].map(
    (length: number): Float64Array => allocate(Float64Array, length),
  );
  const record = (index: number, side: 1 | -1, { position, residue, slope }: March): void => {
    nodes[index] = side * (1 - position - residue);
    (side > 0 ? toUpper : toLower)[index] = position;
    (side > 0 ? toLower : toUpper)[index] = 2 - position;
    inverseSlopes[index] = 1 / Math.abs(slope);
  };
  // The distances from the ends to the mean of the zeros, where the two marches meet.
  const total = n + alpha + (n + beta);
  const [upperReach, lowerReach] = [(2 * (n + alpha)) / total, (2 * (n + beta)) / total];
  const zeros = { nodes, toUpper, toLower, inverseSlopes };
  if (n === 1) {
    [nodes[0], toUpper[0], toLower[0], inverseSlopes[0]] = [(beta - alpha) / total, upperReach, lowerReach, 1];
    return zeros;
  }

  const down = marchFromEnd(n, alpha, beta);
  if (alpha === beta) {
    for (let index = 0; 2 * index < n; index++) {
      down.advance();
      record(index, -1, down);
      record(n - 1 - index, 1, down);
    }
    return zeros;
  }

  let lowerCount = n;
  while (down.advance(upperReach)) record(--lowerCount, 1, down);
  const up = marchFromEnd(n, beta, alpha);
  // A zero within rounding of the meeting point may fall to either march, so the upward one stops by counting zeros.
  for (let index = 0; index < lowerCount; index++) {
    up.advance();
    record(index, -1, up);
  }
  while (up.advance(lowerReach));
  // The two solutions have arbitrary scales, which are matched at the meeting point.
  const factor = up.amplitude / down.amplitude;
  for (let index = 0; index < lowerCount; index++) inverseSlopes[index] *= factor;
  return zeros;
}
