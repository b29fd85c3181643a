// Polynomials with integer coefficients, on which the exact rings do their heavy work.
import { bitLength, greatestCommonDivisor, type Ratio } from '../../common/rational.js';
import { filled } from '../terms.js';
import { requireBits } from './ring.js';

// Up to this many terms in the sparser factor, packing costs more than it saves.
const SCHOOL_TERMS = 24;

/** The least common denominator. */
export function commonDenominator(ratios: readonly Ratio[]): bigint {
  const terms = ratios.filter(({ n }: Ratio): boolean => n !== 0n).length;
  let common = 1n;
  for (const { d } of ratios) {
    if (d === 1n || d === common) continue;
    common *= d / greatestCommonDivisor(common, d);
    requireBits('the numerators over a common denominator', bitLength(common) * terms);
  }
  return common;
}

/** The numerators over `denominator`, which is a common one. */
export function numeratorsOver(ratios: readonly Ratio[], denominator: bigint): bigint[] {
  return ratios.map(({ n, d }: Ratio): bigint => (d === denominator ? n : n * (denominator / d)));
}

/** The bits of the largest magnitude. */
export function widthOf(values: readonly bigint[]): number {
  let bits = 0n;
  for (const value of values) bits |= value < 0n ? -value : value;
  return bitLength(bits);
}

/**
 * The product of two lists that are not empty.
 *
 * Long ones are evaluated at a power of two so large that no coefficients overlap (Kronecker's substitution). One
 * product of bigints is left, which the engine does by a transform of its own.
 */
export function multiplyIntegers(a: readonly bigint[], b: readonly bigint[]): bigint[] {
  const length = a.length + b.length - 1;
  const [inA, inB] = [exponentsOf(a), exponentsOf(b)];
  const terms = Math.min(inA.length, inB.length);
  const slot = widthOf(a) + widthOf(b) + bitLength(BigInt(terms)) + 1;
  requireBits('the product', slot * Math.min(length, inA.length * inB.length));

  const result = filled(length, 0n);
  if (inA.length * inB.length <= SCHOOL_TERMS * length) {
    for (const i of inA) for (const j of inB) result[i + j] += a[i] * b[j];
    return result;
  }
  const packed = pack(a, 0, a.length, slot);
  unpack(packed * (a === b ? packed : pack(b, 0, b.length, slot)), result, 0, length, slot);
  return result;
}

function exponentsOf(values: readonly bigint[]): number[] {
  const exponents: number[] = [];
  for (let index = 0; index < values.length; index++) if (values[index] !== 0n) exponents.push(index);
  return exponents;
}

function pack(values: readonly bigint[], start: number, count: number, slot: number): bigint {
  if (count === 1) return values[start];
  const half = count >> 1;
  return pack(values, start, half, slot) + (pack(values, start + half, count - half, slot) << BigInt(half * slot));
}

// Each coefficient is below half a slot in magnitude, so the low half of a packed value is its low bits read as signed.
function unpack(packed: bigint, values: bigint[], start: number, count: number, slot: number): void {
  if (count === 1) {
    values[start] = packed;
    return;
  }
  const half = count >> 1;
  const low = BigInt.asIntN(half * slot, packed);
  const high = packed >> BigInt(half * slot);
  unpack(low, values, start, half, slot);
  unpack(low < 0n ? high + 1n : high, values, start + half, count - half, slot);
}
