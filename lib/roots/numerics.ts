// Small pieces of floating-point arithmetic whose rounding is known.
import { timesPowerOfTwo } from '../common/rational.js';

/** The unit roundoff u, 2^-53. */
export const ROUNDOFF = Number.EPSILON / 2;

/** 1 + 2^-40. A bound that took a few roundings to compute is a bound again after this factor. */
export const UPWARD = 1 + 4096 * Number.EPSILON;

// Index k holds 2^(k − 1023), by exact doubling, since the language lets `**` be inexact. The ends are 0 and infinity.
const POWERS = /* @__PURE__ */ ((): Float64Array => {
  const powers = new Float64Array(2048);
  for (let k = 1, power = timesPowerOfTwo(1, -1022); k < powers.length; k++, power *= 2) powers[k] = power;
  return powers;
})();

/** 2^exponent, for an integer exponent. It is 0 below 2^-1022, and infinite above 2^1023. */
export function twoToThe(exponent: number): number {
  return POWERS[exponent < -1023 ? 0 : exponent > 1023 ? 2047 : (exponent + 1023) | 0];
}

/** value·2^exponent, rounded once. */
export function scaled(value: number, exponent: number): number {
  return Math.abs(exponent) <= 1022 ? value * twoToThe(exponent) : timesPowerOfTwo(value, exponent);
}

/** The neighbour of a finite double: above it for a direction of 1, and below it for −1. It is never −0. */
export function nextDouble(value: number, direction: 1 | -1): number {
  const size = Math.abs(value);
  // From 5/8 to 5/4 of the gap to either neighbour, so the sum rounds to that neighbour.
  if (size > 1e-280) return value + direction * 1.25 * ROUNDOFF * size;
  if (size < twoToThe(-1021)) return value + direction * Number.MIN_VALUE;
  // Here that step could be subnormal, and round to half the gap.
  return scaled(nextDouble(scaled(value, 200), direction), -200);
}

/** The larger of |re| and |im|, which is at most the modulus. */
export function maxNorm(re: number, im: number): number {
  return Math.max(Math.abs(re), Math.abs(im));
}

/** |re| + |im|, which is at least the modulus. */
export function sumNorm(re: number, im: number): number {
  return Math.abs(re) + Math.abs(im);
}

/** The modulus, within 4u of it plus half the least double. It is exact if either part is zero. */
export function modulus(re: number, im: number): number {
  const larger = maxNorm(re, im);
  if (larger === 0 || larger === Infinity) return larger;
  const ratio = Math.min(Math.abs(re), Math.abs(im)) / larger;
  return larger * Math.sqrt(1 + ratio * ratio);
}

/** At least radius + |(re, im)|, if each part is exact or was rounded once. It is `radius` itself for a zero move. */
export function widened(radius: number, re: number, im: number): number {
  if (re === 0 && im === 0) return radius;
  return (radius + modulus(re, im)) * UPWARD + Number.MIN_VALUE;
}
