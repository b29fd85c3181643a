// Double-doubles, [low, high], with about 106 bits. Each operation has a relative error of a few u².
import { productError, sumError } from '../../common/error-free.js';
import type { Arithmetic } from './arithmetic.js';

/** The arithmetic of double-doubles. */
export const doubleDoubles: Arithmetic<number[]> = {
  of: (integer: number): number[] => [0, integer],
  add(a: number[], b: number[]): number[] {
    const highs = a[1] + b[1];
    const lows = a[0] + b[0];
    const carry = sumError(a[1], b[1], highs) + lows;
    const high = highs + carry;
    return pairOfSum(high, sumError(a[0], b[0], lows) + sumError(highs, carry, high));
  },
  multiply(a: number[], b: number[]): number[] {
    const high = a[1] * b[1];
    return pairOfSum(high, productError(a[1], b[1], high) + (a[0] * b[1] + a[1] * b[0]));
  },
  negate: (a: number[]): number[] => [-a[0], -a[1]],
  sign: (a: number[]): number => Math.sign(a[1]),
};

/** a + b, exactly. */
export function pairOfSum(a: number, b: number): number[] {
  const sum = a + b;
  return [sumError(a, b, sum), sum];
}

/** A double-double over a double. */
export function dividePair([low, high]: number[], divisor: number): number[] {
  const quotient = high / divisor;
  const product = quotient * divisor;
  return pairOfSum(quotient, (high - product - productError(quotient, divisor, product) + low) / divisor);
}
