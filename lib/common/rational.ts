// Exact conversion between doubles and fractions, in bigint.

/** The fraction n/d. The sign is that of `n`, and `d` is positive. */
export interface Ratio {
  readonly n: bigint;
  readonly d: bigint;
}

/** The number mantissa·2^exponent. */
export interface Dyadic {
  readonly mantissa: bigint;
  readonly exponent: number;
}

const MANTISSA_BITS = 53;
const LEAST_EXPONENT = -1074;
const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The integer e with 2^e ≤ |value| < 2^(e+1), for a finite double other than 0. */
export function exponentOf(value: number): number {
  bits.setFloat64(0, value);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  return biased === 0 && value !== 0 ? exponentOf(value * powerOfTwo(64)) - 64 : biased - 1023;
}

/** value·2^exponent for any integer exponent: exact, unless it overflows or leaves the normal doubles. */
export function timesPowerOfTwo(value: number, exponent: number): number {
  let scaled = value;
  let rest = Math.max(-2200, Math.min(2200, exponent));
  for (; rest > 1023; rest -= 1023) scaled *= powerOfTwo(1023);
  // Steps of 2^-969 leave room for 53 bits, so a result below the normal doubles is rounded only once.
  for (; rest < -1022; rest += 969) scaled *= powerOfTwo(-969);
  return scaled * powerOfTwo(rest);
}

// Built from its bits, because the language lets `**` be inexact.
function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** How many bits |value| has; 0 for 0. */
export function bitLength(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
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
  return larger < 0n ? -larger : larger;
}

/** The exact value of a finite double, with an odd mantissa; 0 is 0·2^0. */
export function dyadicOf(value: number): Dyadic {
  if (value === 0) return { mantissa: 0n, exponent: 0 };
  let exponent = exponentOf(value) - (MANTISSA_BITS - 1);
  let mantissa = timesPowerOfTwo(value, -exponent);
  for (; mantissa % 2 === 0; exponent++) mantissa /= 2;
  return { mantissa: BigInt(mantissa), exponent };
}

/** The exact value of a finite double, in lowest terms. */
export function ratioOf(value: number): Ratio {
  const { mantissa, exponent } = dyadicOf(value);
  return exponent < 0 ? { n: mantissa, d: 1n << BigInt(-exponent) } : { n: mantissa << BigInt(exponent), d: 1n };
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
