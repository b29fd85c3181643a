// Bounds on the size of a polynomial's roots.

/**
 * An integer e such that every root is smaller than 2^e, by Fujiwara's bound. `exponents[k]` is at most 1.5 below
 * log2 |a_k|, or −∞ for zero; the last is for a leading coefficient other than zero, and is not above its logarithm.
 * Reversed exponents bound the reciprocals of the roots.
 */
export function rootBoundExponent(exponents: ArrayLike<number>): number {
  const degree = exponents.length - 1;
  let largest = -Infinity;
  for (let k = 0; k < degree; k++) largest = Math.max(largest, (exponents[k] - exponents[degree] + 2) / (degree - k));
  return 1 + Math.ceil(largest);
}
