// Exact arithmetic on numbers mantissa·2^exponent.
import { bitLength, type Dyadic, dyadicOf, nearestDouble } from '../../common/rational.js';
import { nextDouble } from '../numerics.js';

/** ±2^exponent */
export function powerOfTwo(exponent: number, sign: bigint = 1n): Dyadic {
  return { mantissa: sign, exponent };
}

/** a + sign·b */
export function add(a: Dyadic, b: Dyadic, sign: bigint = 1n): Dyadic {
  const exponent = Math.min(a.exponent, b.exponent);
  return { mantissa: inUnit(a, exponent) + sign * inUnit(b, exponent), exponent };
}

/** value/2^exponent, rounded down. */
export function inUnit(value: Dyadic, exponent: number): bigint {
  return value.mantissa << BigInt(value.exponent - exponent);
}

/** (a + b)/2 */
export function midpoint(a: Dyadic, b: Dyadic): Dyadic {
  const { mantissa, exponent } = add(a, b);
  return mantissa % 2n === 0n ? { mantissa: mantissa / 2n, exponent } : { mantissa, exponent: exponent - 1 };
}

/** The sign of a − b. */
export function compare(a: Dyadic, b: Dyadic): number {
  const { mantissa } = add(a, b, -1n);
  return Number(mantissa > 0n) - Number(mantissa < 0n);
}

/** The least integer e with |value| < 2^e, or −∞ for zero. */
export function magnitude({ mantissa, exponent }: Dyadic): number {
  return mantissa === 0n ? -Infinity : bitLength(mantissa) + exponent;
}

/** The nearest double. It is never −0. */
export function nearest({ mantissa, exponent }: Dyadic): number {
  return nearestDouble(mantissa, 1n, exponent) + 0;
}

/** The nearest double that is not below the value, for a direction of 1, or not above it, for −1. */
export function roundToward(value: Dyadic, direction: 1 | -1): number {
  const rounded = nearest(value);
  if (!Number.isFinite(rounded)) return direction * rounded > 0 ? rounded : -direction * Number.MAX_VALUE;
  return direction * compare(dyadicOf(rounded), value) >= 0 ? rounded : nextDouble(rounded, direction);
}
