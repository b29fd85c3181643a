// Derivatives and integrals.

import { divideDoubleDouble } from '../../numbers/index.js';
import { derivative } from './algebra.js';
import { bigints, doubleDoubles, doubles, expansions } from './arithmetic.js';
import { γγ } from './compensated.js';

/** p′, in doubles. */
export function differentiate(p: number[]): number[] {
  return derivative(doubles, p);
}

/** p′, in bigints. */
export function bDifferentiate(p: bigint[]): bigint[] {
  return derivative(bigints, p);
}

/** p′, in expansions. */
export function eDifferentiate(p: number[][]): number[][] {
  return derivative(expansions, p);
}

/** p′, in double-doubles. */
export function ddDifferentiate(p: number[][]): number[][] {
  return derivative(doubleDoubles, p);
}

/** p′ in double-doubles, with a bound on each coefficient's error, given such bounds `pE` for p. */
export function ddDifferentiateWithError({ p, pE }: { p: number[][]; pE: number[] }): { p: number[][]; pE: number[] } {
  const slope = ddDifferentiate(p);
  const errorOf = (term: number[], k: number): number => {
    const factor = slope.length - k;
    const isPowerOfTwo = (factor & (factor - 1)) === 0;
    return factor * pE[k] + (isPowerOfTwo ? 0 : γγ(3) * Math.abs(term[1]));
  };
  return { p: slope, pE: slope.map(errorOf) };
}

/** The integral of p whose constant term is c, in doubles. */
export function integrate(p: number[], c: number): number[] {
  return [...p.map((term: number, k: number): number => term / (p.length - k)), c];
}

/** The integral of p whose constant term is c, in double-doubles. */
export function ddIntegrate(p: number[][], c: number[]): number[][] {
  return [...p.map((term: number[], k: number): number[] => divideDoubleDouble(term, p.length - k)), c];
}
