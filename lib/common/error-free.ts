// The exact rounding errors of one sum and one product, on which double-double arithmetic is built.

// 2^27 + 1, which cuts a double into two halves whose products are exact.
const SPLITTER = 134217729;

/** a + b − sum exactly, where `sum` is a + b as rounded. */
export function sumError(a: number, b: number, sum: number): number {
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

/** a·b − product, where `product` is a·b as rounded. Exact for factors below 2^996, unless the error underflows. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
