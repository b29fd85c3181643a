// Operations on doubles whose rounding is known, for code that proves bounds.

/** The unit roundoff u, 2^-53. */
export const ROUNDOFF = Number.EPSILON / 2;

/** 1 + 2^-40. Multiplying by it makes up for the few roundings that went into computing an upper bound. */
export const UPWARD = 1 + 4096 * Number.EPSILON;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

// Index k holds 2^(k − 1023), by exact doubling, since the language lets `**` be inexact. The ends are 0 and infinity.
const POWERS = /* @__PURE__ */ ((): Float64Array => {
  const powers = new Float64Array(2048);
  for (let k = 1, power = 2.2250738585072014e-308; k < powers.length; k++, power *= 2) powers[k] = power;
  return powers;
})();

/** 2^exponent, for an integer exponent. It is 0 below 2^-1022, and infinite above 2^1023. */
export function twoToThe(exponent: number): number {
  return POWERS[exponent < -1023 ? 0 : exponent > 1023 ? 2047 : (exponent + 1023) | 0];
}

/** value·2^exponent for any integer exponent: exact, unless it overflows or leaves the normal doubles. */
export function timesPowerOfTwo(value: number, exponent: number): number {
  return Math.abs(exponent) <= 1022 ? value * twoToThe(exponent) : timesExtremePower(value, exponent);
}

function timesExtremePower(value: number, exponent: number): number {
  let product = value;
  let rest = Math.max(-2200, Math.min(2200, exponent));
  for (; rest > 1023; rest -= 1023) product *= twoToThe(1023);
  // Steps of 2^-969 leave room for 53 bits, so a result below the normal doubles is rounded only once.
  for (; rest < -1022; rest += 969) product *= twoToThe(-969);
  return product * twoToThe(rest);
}

/** The integer e with 2^e ≤ |value| < 2^(e+1), for a finite double other than 0. */
export function exponentOf(value: number): number {
  bits.setFloat64(0, value);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  return biased === 0 && value !== 0 ? exponentOf(value * twoToThe(64)) - 64 : biased - 1023;
}

/** The neighbour of a finite double: above it for a direction of 1, and below it for −1. It is never −0. */
export function nextDouble(value: number, direction: 1 | -1): number {
  const size = Math.abs(value);
  // The step is from 5/8 to 5/4 of the gap to either neighbour, so the sum rounds to that neighbour.
  if (size > 1e-280) return value + direction * 1.25 * ROUNDOFF * size;
  if (size < twoToThe(-1021)) return value + direction * Number.MIN_VALUE;
  // In between, the step could be subnormal and round to half the gap, so the value is scaled up first.
  return timesPowerOfTwo(nextDouble(timesPowerOfTwo(value, 200), direction), -200);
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
