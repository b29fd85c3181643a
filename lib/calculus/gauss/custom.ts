// Rules for orthogonal families that the user describes.
import {
  requireBoolean,
  requireFinite,
  requireFunction,
  requireNumber,
  requireOptions,
  requirePositive,
  requireSize,
} from '../../common/checks.js';
import { MAX_CUSTOM_NODES } from '../limits.js';
import { refineZeros } from './aberth.js';
import { emptyRule, type GaussRule, mirror, readInterval, stretch, weigh } from './rule.js';
import { Tridiagonal } from './tridiagonal.js';

/** Monic orthogonal polynomials, by their recurrence P[k+1] = (x − a(k))·P[k] − b(k)·P[k−1]. */
export interface Recurrence {
  /** Called for k from 0 to n − 1. If it always gives 0, the rule is exactly symmetric. */
  a(k: number): number;
  /** Called for k from 1 to n − 1. It is positive. */
  b(k: number): number;
  /** The integral of the weight function, to which the weights sum. */
  mass: number;
}

/** An orthogonal polynomial of degree n, by its Newton step. */
export interface RatioFamily {
  /** P(x)/P′(x). */
  ratio(x: number): number;
  /** The weight at a node. */
  weight(node: number): number;
  /** Roughly where the nodes lie; [−1, 1] by default. The search starts there, and may leave. */
  interval?: readonly [number, number];
  /** Makes the rule exactly symmetric about 0. */
  symmetric?: boolean;
}

/**
 * The Gauss rule of `n` nodes for any family of orthogonal polynomials, from its three-term recurrence.
 *
 * @example
 * // The standard normal distribution.
 * gaussFromRecurrence(3, { a: () => 0, b: (k) => k, mass: 1 }); // nodes −√3, 0, √3; weights 1/6, 2/3, 1/6
 */
export function gaussFromRecurrence(n: number, recurrence: Recurrence): GaussRule {
  requireSize('n', n, 1, MAX_CUSTOM_NODES);
  const a = requireFunction('a', requireOptions(recurrence, 'recurrence').a).bind(recurrence);
  const b = requireFunction('b', recurrence.b).bind(recurrence);
  const mass = requirePositive('mass', recurrence.mass);
  const [diagonal, offDiagonal] = [new Float64Array(n), new Float64Array(n + 1)];
  for (let k = 0; k < n; k++) {
    diagonal[k] = requireFinite(`a(${k})`, a(k));
    if (k > 0) offDiagonal[k] = Math.sqrt(requirePositive(`b(${k})`, b(k)));
  }

  const matrix = new Tridiagonal(diagonal, offDiagonal);
  const zeros = refineZeros(matrix.isolateEigenvalues(), (x: number): number => matrix.ratio(x));
  const components = zeros.map((x: number): number => matrix.firstComponent(x));
  const rule = { nodes: zeros.map((x: number): number => x * matrix.unit), weights: weigh(components, mass) };
  return diagonal.every((entry: number): boolean => entry === 0) ? mirror(rule) : rule;
}

/**
 * The Gauss rule whose nodes are the `n` zeros of a polynomial P, found by Aberth's iteration from P/P′ alone.
 * That ratio does not determine the weights, so the family supplies them.
 *
 * @example
 * // Chebyshev's polynomial 4x³ − 3x.
 * gaussFromRatio(3, { ratio: (x) => (4 * x ** 3 - 3 * x) / (12 * x ** 2 - 3), weight: () => Math.PI / 3 });
 */
export function gaussFromRatio(n: number, family: RatioFamily): GaussRule {
  requireSize('n', n, 1, MAX_CUSTOM_NODES);
  const ratio = requireFunction('ratio', requireOptions(family, 'family').ratio).bind(family);
  const weight = requireFunction('weight', family.weight).bind(family);
  const symmetric = requireBoolean('symmetric', family.symmetric ?? false);
  const interval = readInterval(family.interval ?? [-1, 1]);

  // The zeros of most families crowd toward the ends as Chebyshev's do. The start is slightly asymmetric,
  // because the iteration could never break an exact symmetry.
  const rule = emptyRule(n);
  for (let k = 0; k < n; k++) rule.nodes[k] = -Math.cos((Math.PI * (k + 0.55)) / n);
  const { nodes, weights } = stretch(rule, interval);
  refineZeros(nodes, (x: number): number => requireNumber('the result of ratio', ratio(x)));
  if (symmetric) mirror(rule);
  for (let k = 0; k < n; k++) weights[k] = requireFinite(`weight(${nodes[k]})`, weight(nodes[k]));
  return symmetric ? mirror(rule) : rule;
}
