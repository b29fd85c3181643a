// Linear substitutions. The result has as many coefficients as p.
import { reflected, stretched, substituted, translated } from './algebra.js';
import { bigints, doubles, expansions } from './arithmetic.js';

/** p(a·x + b), in doubles. */
export function changeVariablesLinear(p: number[], a: number, b: number): number[] {
  return substituted(doubles, p, a, b);
}

/** p(a·x + b), in bigints. */
export function bChangeVariablesLinear(p: bigint[], a: bigint, b: bigint): bigint[] {
  return substituted(bigints, p, a, b);
}

/** p(a·x + b), in expansions. */
export function eChangeVariablesLinear(p: number[][], a: number, b: number): number[][] {
  return substituted(expansions, p, [a], [b]);
}

/** p(a·x), in doubles. */
export function changeVariablesScale(p: number[], a: number): number[] {
  return stretched(doubles, p, a);
}

/** p(a·x), in bigints. */
export function bChangeVariablesScale(p: bigint[], a: bigint): bigint[] {
  return stretched(bigints, p, a);
}

/** p(a·x), in expansions. */
export function eChangeVariablesScale(p: number[][], a: number): number[][] {
  return stretched(expansions, p, [a]);
}

/** p(x + b), in doubles. */
export function changeVariablesTranslateX(p: number[], b: number): number[] {
  return translated(doubles, p, b);
}

/** p(x + b), in bigints. */
export function bChangeVariablesTranslateX(p: bigint[], b: bigint): bigint[] {
  return translated(bigints, p, b);
}

/** p(x + b), in expansions. */
export function eChangeVariablesTranslateX(p: number[][], b: number): number[][] {
  return translated(expansions, p, [b]);
}

/** p(−x), in doubles. */
export function reflectAboutYAxis(p: number[]): number[] {
  return reflected(doubles, p);
}

/** p(−x), in bigints. */
export function bReflectAboutYAxis(p: bigint[]): bigint[] {
  return reflected(bigints, p);
}

/** p(−x), in expansions. */
export function eReflectAboutYAxis(p: number[][]): number[][] {
  return reflected(expansions, p);
}
