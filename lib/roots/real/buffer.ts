// The array that carries one polynomial to the `encloseReal` kernel, and its roots back. Reusing one array saves an
// allocation in a call that takes well under a microsecond.

import { nearestDouble, type Ratio, ROUNDOFF, ratioOf, twoSumError } from '../../numbers/index.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import { MAX_PARTS, type Term } from './coefficients.js';

const LAYER = MAX_QUICK_REAL_DEGREE + 1;

/**
 * Where each layer starts. The coefficients' high parts come first, then their low parts and their errors. The roots
 * are triples of value, lower and upper.
 */
export const [LOW, ERROR, ROOTS] = [LAYER, 2 * LAYER, 3 * LAYER];

/** Nothing that could run a caller's code may come between writing this and reading the roots from it. */
export const realBuffer = /* @__PURE__ */ new Float64Array(6 * LAYER);

/** Writes the terms, each with its error if there are any. Plain doubles fill only the first layer, and give true. */
export function writeTerms(terms: readonly Term[], errors: ArrayLike<number> | undefined): boolean {
  let plain = 0;
  for (; errors === undefined && typeof terms[plain] === 'number'; plain++) realBuffer[plain] = terms[plain] as number;
  if (plain === terms.length) return true;
  writeBalls(terms, errors);
  return false;
}

/** Fills all three layers: each term as a double-double, and a bound on its error that includes the given one. */
export function writeBalls(terms: readonly Term[], errors: ArrayLike<number> | undefined): void {
  for (let k = 0; k < terms.length; k++) writeBall(k, terms[k], errors === undefined ? 0 : errors[k]);
}

/** {@link writeBalls} for term k alone. */
export function writeBall(k: number, term: Term, error: number): void {
  realBuffer[ERROR + k] = error;
  if (typeof term === 'number') {
    realBuffer[k] = term;
    realBuffer[LOW + k] = 0;
  } else if (Array.isArray(term)) writeSum(k, term);
  else writeRatio(k, term);
}

function writeSum(k: number, parts: number[]): void {
  let high = 0;
  let low = 0;
  let error = realBuffer[ERROR + k];
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    const lost = twoSumError(high, part, high + part);
    error += Math.abs(twoSumError(low, lost, low + lost));
    high += part;
    low += lost;
  }
  realBuffer[k] = high + low;
  realBuffer[LOW + k] = twoSumError(high, low, high + low);
  realBuffer[ERROR + k] = error * (1 + 2 * ROUNDOFF * MAX_PARTS);
}

function writeRatio(k: number, { n, d }: Ratio): void {
  realBuffer[k] = nearestDouble(n, d);
  realBuffer[LOW + k] = 0;
  if (!Number.isFinite(realBuffer[k])) return;
  const high = ratioOf(realBuffer[k]);
  realBuffer[LOW + k] = nearestDouble(n * high.d - high.n * d, d * high.d);
  realBuffer[ERROR + k] = realBuffer[ERROR + k] + 2 * ROUNDOFF * Math.abs(realBuffer[LOW + k]) + 2 * Number.MIN_VALUE;
}
