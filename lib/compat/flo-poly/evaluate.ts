// Values of polynomials, each in the arithmetic of its coefficients.

import { compress, multiplyAddExpansion } from '../../numbers/index.js';
import { total, valueAt } from './algebra.js';
import { bigints, doubleDoubles, doubles, expansions } from './arithmetic.js';

/** p(x), in doubles. */
export function Horner(p: number[], x: number): number {
  // This is in callers' innermost loops, where the generic `valueAt` would allocate a heap number for each double.
  let value = 0;
  for (let k = 0; k < p.length; k++) value = value * x + p[k];
  return value;
}

/** The value at x of the polynomial whose coefficients are the absolute values of p's. x keeps its sign. */
export function AbsHorner(p: number[], x: number): number {
  let value = 0;
  for (let k = 0; k < p.length; k++) value = value * x + Math.abs(p[k]);
  return value;
}

/** p(x), in bigints. */
export function bHorner(p: bigint[], x: bigint): bigint {
  return valueAt(bigints, p, x);
}

/** p(x), in double-doubles. */
export function ddHorner(p: number[][], x: number): number[] {
  return valueAt(doubleDoubles, p, [0, x]);
}

/** p(x) at a double, in expansions. */
export function eHorner(p: number[][], x: number): number[] {
  let value: number[] = [];
  for (let k = 0; k < p.length; k++) value = multiplyAddExpansion(value, x, p[k]);
  return compress(value);
}

/** p(x) at an expansion, in expansions. */
export function eeHorner(p: number[][], x: number[]): number[] {
  return valueAt(expansions, p, x);
}

/** p(0), in doubles. */
export function evaluateAt0(p: number[]): number {
  return p.at(-1) ?? doubles.of(0);
}

/** p(0), in bigints. */
export function bEvaluateAt0(p: bigint[]): bigint {
  return p.at(-1) ?? bigints.of(0);
}

/** p(0), in expansions. */
export function eEvaluateAt0(p: number[][]): number[] {
  return p.at(-1) ?? expansions.of(0);
}

/** p(1), in doubles. */
export function evaluateAt1(p: number[]): number {
  return total(doubles, p);
}

/** p(1), in bigints. */
export function bEvaluateAt1(p: bigint[]): bigint {
  return total(bigints, p);
}

/** p(1), in expansions. */
export function eEvaluateAt1(p: number[][]): number[] {
  return total(expansions, p);
}
