// Arithmetic on integer coefficients, within the limit on the size of an exact result.
import { commonDenominator, multiplyIntegers, type Ratio } from '../../numbers/index.js';
import { requireBits } from './ring.js';

/** The least common denominator. */
export function checkedDenominator(ratios: readonly Ratio[]): bigint {
  return commonDenominator(ratios, (bits: number): void =>
    requireBits('the numerators over a common denominator', bits),
  );
}

/** The product of two lists of coefficients that are not empty. */
export function checkedProduct(a: readonly bigint[], b: readonly bigint[]): bigint[] {
  return multiplyIntegers(a, b, (bits: number): void => requireBits('the product', bits));
}
