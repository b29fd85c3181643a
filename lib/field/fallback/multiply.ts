import { bitLength } from '../integers/modular.js';

/** Sets the element at byte `to` of `out` from those at byte `i` of `a` and byte `j` of `b`. Any may be the same. */
export type Operation = (out: DataView, to: number, a: DataView, i: number, b: DataView, j: number) => void;

const LIMB_BYTES = 3;
const LIMB = 0x1000000;
const PER_LIMB = 1 / LIMB;
const LIMBS = 11;
// More than the error in estimating a quotient, so that none is ever too small.
const QUOTIENT_BIAS = 1 / 65536;

// A factor, and then the product that replaces it.
const scratch = /* @__PURE__ */ new Float64Array(LIMBS);

/** Multiplication modulo p, of elements of `size` bytes. The first factor need not be reduced. */
export function multiplierFor(p: bigint, size: number): Operation {
  if (p >> 32n === 0n) return inOneDouble(Number(p));
  if (size === 8) return inTwoDoubles(p);
  return size <= LIMB_BYTES * LIMBS ? inLimbs(p, size) : inBigInts(p, size);
}

// Horner's rule over the 48 bits of a, 16 at a time. Nothing reaches 2^49, so each quotient is rounded down exactly.
function inOneDouble(p: number): Operation {
  return (out: DataView, to: number, a: DataView, i: number, b: DataView, j: number): void => {
    const factor = b.getUint32(j, true);
    let sum = 0;
    for (let offset = a.getUint16(i + 4, true) === 0 ? 2 : 4; offset >= 0; offset -= 2) {
      sum = sum * 0x10000 + a.getUint16(i + offset, true) * factor;
      sum -= Math.floor(sum / p) * p;
    }
    out.setUint32(to, sum, true);
    out.setUint32(to + 4, 0, true);
  };
}

// The same for 64 bits, with the sum in two halves. The quotient is an estimate, so the sum may end just below zero.
function inTwoDoubles(p: bigint): Operation {
  const [pHigh, pLow, reciprocal] = [Number(p >> 32n), Number(BigInt.asUintN(32, p)), 1 / Number(p)];
  return (out: DataView, to: number, a: DataView, i: number, b: DataView, j: number): void => {
    const bLow = b.getUint32(j, true);
    const bHigh = b.getUint32(j + 4, true);
    let low = 0;
    let high = 0;
    for (let offset = 6; offset >= 0; offset -= 2) {
      const digit = a.getUint16(i + offset, true);
      low = low * 0x10000 + digit * bLow;
      high = high * 0x10000 + digit * bHigh;
      const quotient = Math.floor((high * 2 ** 32 + low) * reciprocal + QUOTIENT_BIAS);
      low -= quotient * pLow;
      const carry = Math.floor(low * 2 ** -32);
      low -= carry * 2 ** 32;
      high += carry - quotient * pHigh;
    }
    // Storing wraps each half modulo 2^32.
    out.setUint32(to, high < 0 ? low + pLow : low, true);
    out.setUint32(to + 4, high < 0 ? high + pHigh + Math.floor((low + pLow) / 2 ** 32) : high, true);
  };
}

// Limbs of 24 bits, whose products are exact in doubles. A short modulus, and the factor b, lie in the top limbs.
function inLimbs(p: bigint, size: number): Operation {
  const lowest = LIMBS - Math.ceil(bitLength(p) / (8 * LIMB_BYTES));
  const modulus = scratch.map((_: number, k: number): number =>
    Number(BigInt.asUintN(24, p >> BigInt(24 * (k - lowest)))),
  );
  const reciprocal = LIMB ** (LIMBS - 1 - lowest) / Number(p);

  return (out: DataView, to: number, a: DataView, i: number, b: DataView, j: number): void => {
    for (let k = 0; k < lowest; k++) scratch[k] = 0;
    for (let k = lowest; k < LIMBS; k++) scratch[k] = limbOf(b, j, size, k - lowest);
    multiplyScratch(a, i, size, modulus, reciprocal);
    if (!storeScratch(out, to, size, lowest)) {
      for (let k = lowest; k < LIMBS; k++) scratch[k] += modulus[k];
      storeScratch(out, to, size, lowest);
    }
  };
}

// Horner's rule over the limbs of a, from the top: sum = sum·2^24 + limb·b − q·p, where q leaves the sum below p and
// above −p/2^14. Nothing is carried. A step adds less than 2^49 to a limb and moves it up, so none reaches 2^53.
// The limbs are spelled out so that they live in registers, which is twice as fast as a loop over an array.
function multiplyScratch(a: DataView, at: number, size: number, p: Float64Array, reciprocal: number): void {
  const b = scratch;
  const ratio = (b[10] + (b[9] + b[8] * PER_LIMB) * PER_LIMB) * reciprocal;
  // biome-ignore format: one integer
  let s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0, s8 = 0, s9 = 0, s10 = 0;
  for (let place = Math.ceil(size / LIMB_BYTES) - 1; place >= 0; place--) {
    const limb = limbOf(a, at, size, place);
    const head = s10 * LIMB + s9;
    const q = Math.floor(
      head * reciprocal + ((s8 + s7 * PER_LIMB) * (PER_LIMB * reciprocal) + (limb * ratio + QUOTIENT_BIAS)),
    );
    s10 = head + limb * b[10] - q * p[10];
    s9 = s8 + limb * b[9] - q * p[9];
    s8 = s7 + limb * b[8] - q * p[8];
    s7 = s6 + limb * b[7] - q * p[7];
    s6 = s5 + limb * b[6] - q * p[6];
    s5 = s4 + limb * b[5] - q * p[5];
    s4 = s3 + limb * b[4] - q * p[4];
    s3 = s2 + limb * b[3] - q * p[3];
    s2 = s1 + limb * b[2] - q * p[2];
    s1 = s0 + limb * b[1] - q * p[1];
    s0 = limb * b[0] - q * p[0];
  }
  scratch[0] = s0;
  scratch[1] = s1;
  scratch[2] = s2;
  scratch[3] = s3;
  scratch[4] = s4;
  scratch[5] = s5;
  scratch[6] = s6;
  scratch[7] = s7;
  scratch[8] = s8;
  scratch[9] = s9;
  scratch[10] = s10;
}

function limbOf(view: DataView, at: number, size: number, place: number): number {
  const offset = LIMB_BYTES * place;
  const start = Math.min(offset, size - 4);
  return (view.getInt32(at + start, true) >>> (8 * (offset - start))) & (LIMB - 1);
}

// Carries the limbs into an element, and tells whether they were a number that is not negative.
function storeScratch(out: DataView, to: number, size: number, lowest: number): boolean {
  let carry = 0;
  let offset = 0;
  for (let k = lowest; k < LIMBS; k++, offset += LIMB_BYTES) {
    // Both parts fit in 32 bits, so the chain of carries is in integers.
    const high = Math.floor(scratch[k] * PER_LIMB);
    const total = (((scratch[k] - high * LIMB) | 0) + carry) | 0;
    carry = ((high | 0) + (total >> 24)) | 0;
    if (offset + 4 <= size) out.setInt32(to + offset, total & (LIMB - 1), true);
    else
      for (let byte = 0; offset + byte < size; byte++)
        out.setUint8(to + offset + byte, (total & (LIMB - 1)) >> (8 * byte));
  }
  for (; offset < size; offset++) out.setUint8(to + offset, 0);
  return carry === 0;
}

function inBigInts(p: bigint, size: number): Operation {
  const read = (view: DataView, at: number): bigint => {
    let value = 0n;
    for (let offset = size - 8; offset >= 0; offset -= 8) value = (value << 64n) | view.getBigUint64(at + offset, true);
    return value;
  };
  return (out: DataView, to: number, a: DataView, i: number, b: DataView, j: number): void => {
    let rest = (read(a, i) * read(b, j)) % p;
    for (let offset = 0; offset < size; offset += 8, rest >>= 64n) out.setBigUint64(to + offset, rest, true);
  };
}
