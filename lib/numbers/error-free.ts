// Error-free transforms: the exact rounding error of one sum or one product. Each takes the rounded result, which its
// caller already has, and returns only the error, so that no pair has to be allocated.

// Veltkamp's constant 2^27 + 1, which cuts a double into two halves whose products are exact.
const SPLITTER = 134217729;

/** TwoSum (Knuth, 1969): a + b − sum exactly, where `sum` is a + b as rounded. */
export function twoSumError(a: number, b: number, sum: number): number {
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

/**
 * TwoProduct (Dekker, 1971): a·b − product, where `product` is a·b as rounded. It is exact for factors below 2^996,
 * unless the error underflows.
 */
export function twoProductError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The sum, as if added in twice the precision (Sum2 of Ogita, Rump and Oishi, 2005). */
export function compensatedSum(values: ArrayLike<number>): number {
  let sum = 0;
  let lost = 0;
  for (let index = 0; index < values.length; index++) {
    const next = sum + values[index];
    lost += twoSumError(sum, values[index], next);
    sum = next;
  }
  return Number.isFinite(sum) ? sum + lost : sum;
}
