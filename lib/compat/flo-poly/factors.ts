// Multiplying linear factors together, and dividing one out.
import { deflated, withRoots } from './algebra.js';
import { bigints, doubleDoubles, doubles, dyadics, expansions, toDyadic, toExpansion } from './arithmetic.js';
import { γγ } from './compensated.js';

/** The monic polynomial with these roots, in doubles. */
export function fromRoots(roots: number[]): number[] {
  return withRoots(doubles, roots);
}

/** The monic polynomial with these roots, in bigints. */
export function bFromRoots(roots: bigint[]): bigint[] {
  return withRoots(bigints, roots);
}

/** The monic polynomial with these roots, as `allRootsCertified` takes it: double-doubles, their errors, and exactly. */
export function eFromRoots(roots: number[][]): { pDd: number[][]; pE: number[]; getPExact: () => number[][] } {
  const exact = withRoots(dyadics, roots.map(toDyadic)).map(toExpansion);
  const pDd = exact.map((parts: number[]): number[] => [0, ...parts].slice(-2));
  const pE = pDd.map(([, high]: number[]): number => Number.EPSILON * Math.abs(high));
  return { pDd, pE, getPExact: (): number[][] => exact };
}

/** The quotient of p by x − root, in doubles. */
export function deflate(p: number[], root: number): number[] {
  return deflated(doubles, p, root);
}

/** The quotient of p by x − root, in double-doubles. */
export function ddDeflate(p: number[][], root: number): number[][] {
  return deflated(doubleDoubles, p, [0, root]);
}

/** The quotient of p by x − root, in expansions. */
export function eDeflate(p: number[][], root: number): number[][] {
  return deflated(expansions, p, [root]);
}

/** {@link ddDeflate}, with a bound on each coefficient's error. `pE` is in units of γγ(3), but `errBound` is absolute. */
export function ddDeflateWithRunningError(
  p: number[][],
  pE: number[],
  t: number,
): { coeffs: number[][]; errBound: number[] } {
  const coeffs = ddDeflate(p, t);
  const units = pE.slice(0, coeffs.length);
  for (let k = 1; k < coeffs.length; k++) {
    units[k] += Math.abs(t) * (units[k - 1] + Math.abs(coeffs[k - 1][1])) + Math.abs(coeffs[k][1]);
  }
  return { coeffs, errBound: units.map((count: number): number => count * γγ(3)) };
}
