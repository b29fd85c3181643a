// Complex arithmetic in double-double.
import { productError, sumError } from '../common/error-free.js';

/** A complex number whose parts are each the sum of two doubles. */
export type Wide = [re: number, im: number, reLow?: number, imLow?: number];

/** u·v + w. */
export function multiplyAdd(
  [a, b, aLow = 0, bLow = 0]: Wide,
  [c, d, cLow = 0, dLow = 0]: Wide,
  [e, f, eLow = 0, fLow = 0]: Wide = [0, 0],
): Required<Wide> {
  const [re, reLow] = sumExactly(a, c, -b, d, e, a * cLow + aLow * c - b * dLow - bLow * d + eLow);
  const [im, imLow] = sumExactly(a, d, b, c, f, a * dLow + aLow * d + b * cLow + bLow * c + fLow);
  return [re, im, reLow, imLow];
}

// a·b + c·d + e + small, as a double and what that double lacks.
function sumExactly(a: number, b: number, c: number, d: number, e: number, small: number): [number, number] {
  const [ab, cd] = [a * b, c * d];
  const products = ab + cd;
  const sum = products + e;
  const low =
    small + productError(a, b, ab) + productError(c, d, cd) + sumError(ab, cd, products) + sumError(products, e, sum);
  return [sum + low, sumError(sum, low, sum + low)];
}
