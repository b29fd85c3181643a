// Integers and fractions in bigint, and their correct rounding to doubles.
import { exponentOf, timesPowerOfTwo } from './doubles.js';

/** The fraction n/d. The sign is that of `n`, and `d` is positive. */
export interface Ratio {
  readonly n: bigint;
  readonly d: bigint;
}

const MANTISSA_BITS = 53;
const LEAST_EXPONENT = -1074;

/** |value| */
export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** How many bits |value| has; 0 for 0. */
export function bitLength(value: bigint): number {
  const magnitude = absolute(value);
  if (magnitude === 0n) return 0;
  const rounded = Number(magnitude);
  if (rounded === Infinity) {
    const digits = magnitude.toString(16);
    return 4 * (digits.length - 1) + 32 - Math.clz32(Number.parseInt(digits[0], 16));
  }
  const exponent = exponentOf(rounded);
  return magnitude >> BigInt(exponent) === 0n ? exponent : exponent + 1;
}

/** The greatest common divisor, which is never negative. */
export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  let [larger, smaller] = [a, b];
  while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller];
  return absolute(larger);
}

/** The double nearest (n/d)·2^exponent, with ties to even. It may be subnormal or infinite. `d` is not 0. */
export function nearestDouble(n: bigint, d: bigint = 1n, exponent: number = 0): number {
  if (n === 0n) return 0;
  if (d < 0n) return nearestDouble(-n, -d, exponent);
  if (n < 0n) return -nearestDouble(-n, d, exponent);

  // The quotient has 55 or 56 bits, and one more that stands for the remainder.
  const shift = MANTISSA_BITS + 2 - (bitLength(n) - bitLength(d));
  const [dividend, divisor] = shift > 0 ? [n << BigInt(shift), d] : [n, d << BigInt(-shift)];
  const quotient = dividend / divisor;
  const sticky = 2n * quotient + (quotient * divisor === dividend ? 0n : 1n);
  const unit = exponent - shift - 1;

  const dropped = Math.max(bitLength(sticky) - MANTISSA_BITS, LEAST_EXPONENT - unit);
  if (dropped > 64) return 0;
  const kept = sticky >> BigInt(dropped);
  const rest = sticky - (kept << BigInt(dropped));
  const half = 1n << BigInt(dropped - 1);
  const roundsUp = rest > half || (rest === half && kept % 2n === 1n);
  return timesPowerOfTwo(Number(roundsUp ? kept + 1n : kept), unit + dropped);
}
