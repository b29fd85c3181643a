// Poles and zeros with proven radii. Each stage is solved on its own, so no product of stages is ever rounded.
import { copyOf } from '../common/arrays.js';
import { rangeError } from '../common/errors.js';
import { type RootsResult, roots } from '../roots/index.js';
import { mergeResults } from '../roots/internal.js';
import { type Cascade, type Stage, trailingZeros } from './cascade.js';

/** The roots in z of all the numerators, `'b'`, or of all the denominators, `'a'`. */
export function rootsOfCascade({ stages, cancelled }: Cascade, side: keyof Stage): RootsResult {
  let toCancel = cancelled;
  const results = stages.map(({ [side]: coefficients }: Stage): RootsResult => {
    const dropped = Math.min(toCancel, trailingZeros(coefficients));
    toCancel -= dropped;
    return rootsInZ(coefficients.subarray(0, coefficients.length - dropped));
  });
  return mergeResults(results);
}

/** The roots in z of coefficients that are listed by rising powers of 1/z. */
export function rootsInZ(coefficients: Float64Array): RootsResult {
  if (coefficients.some((value: number): boolean => value !== 0)) return roots(copyOf(coefficients).reverse());
  throw rangeError('ERR_ARGAND_RANGE', "the filter's numerator is zero, so every point is a zero of it");
}
