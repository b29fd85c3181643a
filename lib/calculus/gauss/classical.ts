// The public functions for the classical Gauss rules. They check their arguments, and return copies of cached rules.
import { Cache } from '../../common/cache.js';
import { requireBoolean, requireFinite, requireOptions, requireSize, requireWithinLimit } from '../../common/checks.js';
import { outOfRange, rangeError } from '../../common/errors.js';
import { checkOptionNames } from '../../common/options.js';
import { MAX_JACOBI_EXPONENT, MAX_LAGUERRE_ALPHA, MAX_NODES } from '../limits.js';
import { jacobiRule, lobattoRule } from './jacobi.js';
import { legendreRule } from './legendre.js';
import { emptyRule, type GaussRule, readInterval, stretch } from './rule.js';
import { hermiteRule, laguerreRule } from './unbounded.js';

const CACHE_BYTES = 32 * 1024 * 1024;
const BYTES_PER_ENTRY = 512;
const cache = /* @__PURE__ */ new Cache<string, GaussRule & { bytes: number }>(CACHE_BYTES);

/**
 * The Gauss–Legendre rule of `n` nodes, exact for polynomials of degree below 2n. The interval is [−1, 1] by default.
 *
 * @example
 * const { nodes, weights } = gaussLegendre(8, { interval: [0, Math.PI] });
 * weights.reduce((sum, weight, k) => sum + weight * Math.sin(nodes[k]), 0); // 2, to 14 digits
 */
export function gaussLegendre(n: number, options: { interval?: readonly [number, number] } = {}): GaussRule {
  checkOptionNames('gaussLegendre', options, ['interval']);
  requireSize('n', n, 1, MAX_NODES);
  return onInterval(options, (): GaussRule => cached(`Legendre ${n}`, (): GaussRule => legendreRule(n)));
}

/** The Gauss–Lobatto rule, whose `n` nodes include both ends. It is exact for polynomials of degree below 2n − 2. */
export function gaussLobatto(n: number, options: { interval?: readonly [number, number] } = {}): GaussRule {
  checkOptionNames('gaussLobatto', options, ['interval']);
  requireSize('n', n, 2, MAX_NODES);
  return onInterval(options, (): GaussRule => cached(`Lobatto ${n}`, (): GaussRule => lobattoRule(n)));
}

/**
 * The Gauss–Hermite rule, for the weight e^(−x²) on the whole line.
 *
 * From about 370 nodes the outer weights underflow. With `scaled`, each is multiplied by e^(x²) and none does.
 */
export function gaussHermite(n: number, options: { scaled?: boolean } = {}): GaussRule {
  checkOptionNames('gaussHermite', options, ['scaled']);
  requireSize('n', n, 1, MAX_NODES);
  const scaled = readScaled(options);
  return cached(`Hermite ${n} ${scaled}`, (): GaussRule => hermiteRule(n, scaled));
}

/**
 * The Gauss–Laguerre rule, for the weight x^α·e^(−x) on [0, ∞). `alpha` is above −1, and 0 by default.
 *
 * From about 190 nodes the last weights underflow. With `scaled`, each is multiplied by e^x and none does.
 */
export function gaussLaguerre(n: number, options: { alpha?: number; scaled?: boolean } = {}): GaussRule {
  checkOptionNames('gaussLaguerre', options, ['alpha', 'scaled']);
  requireSize('n', n, 1, MAX_NODES);
  const scaled = readScaled(options);
  const alpha = readExponent('alpha', options.alpha ?? 0, MAX_LAGUERRE_ALPHA);
  return cached(`Laguerre ${n} ${alpha} ${scaled}`, (): GaussRule => {
    const rule = laguerreRule(n, alpha, scaled);
    if (rule.weights[n - 1] < Infinity) return rule;
    throw rangeError('ERR_ARGAND_RANGE', `the scaled weights overflow for alpha ${alpha} and ${n} nodes`);
  });
}

/**
 * The Gauss–Jacobi rule, for the weight (1 − x)^α·(1 + x)^β on [−1, 1]. Both exponents are above −1.
 *
 * With `scaled`, each weight is divided by the weight function, and none underflows.
 */
export function gaussJacobi(n: number, options: { alpha: number; beta: number; scaled?: boolean }): GaussRule {
  checkOptionNames('gaussJacobi', options, ['alpha', 'beta', 'scaled']);
  requireSize('n', n, 1, MAX_NODES);
  const scaled = readScaled(options);
  const alpha = readExponent('alpha', options.alpha, MAX_JACOBI_EXPONENT);
  const beta = readExponent('beta', options.beta, MAX_JACOBI_EXPONENT);
  return cached(`Jacobi ${n} ${alpha} ${beta} ${scaled}`, (): GaussRule => {
    const rule = jacobiRule(n, alpha, beta, scaled);
    if (rule.weights.every(Number.isFinite)) return rule;
    throw rangeError('ERR_ARGAND_RANGE', `the weights overflow for alpha ${alpha} and beta ${beta}`);
  });
}

function cached(key: string, make: () => GaussRule): GaussRule {
  const { nodes, weights } = cache.get(key, (): GaussRule & { bytes: number } => {
    const rule = make();
    return { ...rule, bytes: 2 * rule.nodes.byteLength + BYTES_PER_ENTRY };
  });
  const copy = emptyRule(nodes.length);
  copy.nodes.set(nodes);
  copy.weights.set(weights);
  return copy;
}

function onInterval(options: { interval?: unknown }, make: () => GaussRule): GaussRule {
  if (requireOptions(options).interval === undefined) return make();
  const interval = readInterval(options.interval);
  return stretch(make(), interval);
}

function readScaled(options: { scaled?: boolean }): boolean {
  return requireBoolean('scaled', requireOptions(options).scaled ?? false);
}

function readExponent(name: string, value: unknown, limit: number): number {
  const exponent = requireFinite(name, value);
  if (exponent <= -1) throw outOfRange(name, 'above -1', exponent);
  return requireWithinLimit(name, exponent, limit);
}
