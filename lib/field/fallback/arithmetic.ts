// Arithmetic on single elements, in place in their packed array. Converting an element to a bigint would cost more than
// most operations on it.
import { Cache } from '../../common/cache.js';
import { type Packed, readElement } from '../words.js';
import type { Operation } from './limbs.js';
import { multiplierFor } from './multiply.js';

/** The operations of one field. */
export interface Arithmetic {
  /** Bytes in an element. */
  readonly size: number;
  readonly add: Operation;
  readonly sub: Operation;
  readonly mul: Operation;
  /** About how much memory this holds. */
  readonly bytes: number;
}

const recent = /* @__PURE__ */ new Cache<bigint, Arithmetic>(2 ** 20);

/** The memory of `packed`, as an {@link Operation} takes it. */
export function viewOf(packed: Packed): DataView {
  return new DataView(packed.buffer, packed.byteOffset, packed.byteLength);
}

/** The arithmetic modulo `modulus`. */
export function arithmeticFor(modulus: Packed): Arithmetic {
  return recent.get(readElement(modulus, 0, modulus.length), (p: bigint): Arithmetic => {
    const size = modulus.byteLength;
    const sums = p >> 32n === 0n ? sumsInOneDouble(Number(p)) : sumsInHalves(viewOf(modulus.slice()), size);
    return { size, ...sums, mul: multiplierFor(p, size), bytes: 4096 + 12 * size };
  });
}

// For p below 2^32, where the upper 32 bits of every reduced element are zero.
function sumsInOneDouble(p: number): Pick<Arithmetic, 'add' | 'sub'> {
  const put = (out: DataView, to: number, value: number): void => {
    out.setUint32(to, value + p * Number(value < 0), true);
    out.setUint32(to + 4, 0, true);
  };
  return {
    add: (out: DataView, to: number, a: DataView, i: number, b: DataView, j: number): void =>
      put(out, to, a.getUint32(i, true) + b.getUint32(j, true) - p),
    sub: (out: DataView, to: number, a: DataView, i: number, b: DataView, j: number): void =>
      put(out, to, a.getUint32(i, true) - b.getUint32(j, true)),
  };
}

function sumsInHalves(p: DataView, size: number): Pick<Arithmetic, 'add' | 'sub'> {
  const add: Operation = (out: DataView, to: number, a: DataView, i: number, b: DataView, j: number): void => {
    const carry = addWords(out, to, a, i, b, j, size, 0);
    if (carry === 1 || !isLess(out, to, p, size)) addWords(out, to, out, to, p, 0, size, -1);
  };
  const sub: Operation = (out: DataView, to: number, a: DataView, i: number, b: DataView, j: number): void => {
    if (addWords(out, to, a, i, b, j, size, -1) === 0) addWords(out, to, out, to, p, 0, size, 0);
  };
  return { add, sub };
}

// Sets out to a + b if `flip` is 0, or to a − b = a + ~b + 1 if it is −1, and gives the carry out of the top.
function addWords(
  out: DataView,
  to: number,
  a: DataView,
  i: number,
  b: DataView,
  j: number,
  size: number,
  flip: number,
): number {
  let carry = flip & 1;
  for (let offset = 0; offset < size; offset += 4) {
    const x = a.getInt32(i + offset, true);
    const y = b.getInt32(j + offset, true) ^ flip;
    const sum = (x + y + carry) | 0;
    carry = ((x & y) | ((x | y) & ~sum)) >>> 31;
    out.setInt32(to + offset, sum, true);
  }
  return carry;
}

function isLess(a: DataView, i: number, b: DataView, size: number): boolean {
  let top = size - 4;
  while (top > 0 && a.getInt32(i + top, true) === b.getInt32(top, true)) top -= 4;
  return a.getUint32(i + top, true) < b.getUint32(top, true);
}
