// Norms of the list of coefficients.

import { estimate } from '../../numbers/index.js';
import { absolutes, total } from './algebra.js';
import { bigints, doubles } from './arithmetic.js';

/** The sum of the absolute values of doubles. */
export function p1Norm(p: number[]): number {
  return total(doubles, absolutes(doubles, p));
}

/** The sum of the absolute values of bigints. */
export function bP1Norm(p: bigint[]): bigint {
  return total(bigints, absolutes(bigints, p));
}

/** The sum of the absolute values of expansions, as a double. */
export function eP1Norm(p: number[][]): number {
  return p1Norm(p.map(estimate));
}

/** The Euclidean norm of doubles. */
export function p2Norm(p: number[]): number {
  const squares = p.reduce((sum: number, term: number): number => sum + term * term, 0);
  if (squares > 1e-290 && squares < Infinity) return Math.sqrt(squares);
  return p.reduce((norm: number, term: number): number => Math.hypot(norm, term), 0);
}

/** The sum of the squares of bigints. */
export function bP2NormSquared(p: bigint[]): bigint {
  return p.reduce((sum: bigint, term: bigint): bigint => sum + term * term, 0n);
}

/** The Euclidean norm of expansions, as a double. */
export function eP2Norm(p: number[][]): number {
  return p2Norm(p.map(estimate));
}

/** The largest absolute value among doubles. */
export function pInfNorm(p: number[]): number {
  return p.reduce((most: number, term: number): number => Math.max(most, Math.abs(term)), 0);
}

/** The largest absolute value among bigints. */
export function bPInfNorm(p: bigint[]): bigint {
  return absolutes(bigints, p).reduce((most: bigint, size: bigint): bigint => (size > most ? size : most), 0n);
}

/** The largest absolute value among expansions, as a double. */
export function ePInfNorm(p: number[][]): number {
  return pInfNorm(p.map(estimate));
}
