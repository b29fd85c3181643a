// Dyadic rationals, mantissa·2^exponent. They hold every double, and their sums and products are exact.
import { outOfRange } from '../common/errors.js';
import { exponentOf, nextDouble, timesPowerOfTwo } from './doubles.js';
import { bitLength, nearestDouble, type Ratio } from './rational.js';

/** The number mantissa·2^exponent. */
export interface Dyadic {
  readonly mantissa: bigint;
  readonly exponent: number;
}

/** The exact value of a finite double, with an odd mantissa; 0 is 0·2^0. */
export function dyadicOf(value: number): Dyadic {
  if (value === 0) return { mantissa: 0n, exponent: 0 };
  if (!Number.isFinite(value)) throw outOfRange('each number', 'finite', value);
  let exponent = exponentOf(value) - 52;
  let mantissa = timesPowerOfTwo(value, -exponent);
  for (; mantissa % 2 === 0; exponent++) mantissa /= 2;
  return { mantissa: BigInt(mantissa), exponent };
}

/** The same number, which is not zero, with every factor of two moved to the exponent. */
export function withOddMantissa({ mantissa, exponent }: Dyadic): Dyadic {
  const twos = bitLength(mantissa & -mantissa) - 1;
  return { mantissa: mantissa >> BigInt(twos), exponent: exponent + twos };
}

/** The exact value of a finite double, in lowest terms. */
export function ratioOf(value: number): Ratio {
  return dyadicToRatio(dyadicOf(value));
}

/** The same number as a fraction. It is in lowest terms if the mantissa is odd. */
export function dyadicToRatio({ mantissa, exponent }: Dyadic): Ratio {
  return exponent < 0 ? { n: mantissa, d: 1n << BigInt(-exponent) } : { n: mantissa << BigInt(exponent), d: 1n };
}

/** ±2^exponent */
export function dyadicPowerOfTwo(exponent: number, sign: bigint = 1n): Dyadic {
  return { mantissa: sign, exponent };
}

/** a + b */
export function addDyadics(a: Dyadic, b: Dyadic): Dyadic {
  const exponent = Math.min(a.exponent, b.exponent);
  return { mantissa: inUnitsOf(a, exponent) + inUnitsOf(b, exponent), exponent };
}

/** a − b */
export function subtractDyadics(a: Dyadic, b: Dyadic): Dyadic {
  return addDyadics(a, { mantissa: -b.mantissa, exponent: b.exponent });
}

/** value/2^exponent, rounded down. */
export function inUnitsOf(value: Dyadic, exponent: number): bigint {
  return value.mantissa << BigInt(value.exponent - exponent);
}

/** (a + b)/2 */
export function midpoint(a: Dyadic, b: Dyadic): Dyadic {
  const { mantissa, exponent } = addDyadics(a, b);
  return mantissa % 2n === 0n ? { mantissa: mantissa / 2n, exponent } : { mantissa, exponent: exponent - 1 };
}

/** The sign of a − b. */
export function compareDyadics(a: Dyadic, b: Dyadic): number {
  const { mantissa } = subtractDyadics(a, b);
  return Number(mantissa > 0n) - Number(mantissa < 0n);
}

/** The least integer e with |value| < 2^e, or −∞ for zero. */
export function exponentAbove({ mantissa, exponent }: Dyadic): number {
  return mantissa === 0n ? -Infinity : bitLength(mantissa) + exponent;
}

/** The nearest double. It is never −0. */
export function dyadicToDouble({ mantissa, exponent }: Dyadic): number {
  // Number() rounds correctly, and scaling its result is exact as long as that is a normal double.
  const quick = timesPowerOfTwo(Number(mantissa), exponent);
  return Math.abs(quick) > 1e-300 && Number.isFinite(quick) ? quick : nearestDouble(mantissa, 1n, exponent) + 0;
}

/** The nearest double that is not below the value, for a direction of 1, or not above it, for −1. */
export function roundToward(value: Dyadic, direction: 1 | -1): number {
  const rounded = dyadicToDouble(value);
  if (!Number.isFinite(rounded)) return direction * rounded > 0 ? rounded : -direction * Number.MAX_VALUE;
  return direction * compareDyadics(dyadicOf(rounded), value) >= 0 ? rounded : nextDouble(rounded, direction);
}
