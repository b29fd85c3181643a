// Elements as 64-bit words, and their conversion to and from bigint.

/** Elements end to end, each in a fixed number of words, least significant first. */
export type Packed = BigUint64Array;

/** Element `index` of `packed`. */
export function readElement(packed: Packed, index: number, words: number): bigint {
  const start = index * words;
  let value = packed[start + words - 1];
  for (let at = start + words - 2; at >= start; at--) value = (value << 64n) | packed[at];
  return value;
}

/** Stores a non-negative `value` as element `index` of `packed`. */
export function writeElement(packed: Packed, index: number, words: number, value: bigint): void {
  const start = index * words;
  let rest = value;
  packed[start] = rest;
  for (let at = start + 1; at < start + words; at++) {
    rest >>= 64n;
    packed[at] = rest;
  }
}

/** The same memory as 32-bit halves of words, which JavaScript moves and compares without making a bigint. */
export function halvesOf(packed: Packed): Int32Array {
  return new Int32Array(packed.buffer, packed.byteOffset, 2 * packed.length);
}

/** The same memory as bytes. */
export function bytesOf(packed: Packed): Uint8Array {
  return new Uint8Array(packed.buffer, packed.byteOffset, packed.byteLength);
}

/** Whether the element at half-word `at` is below `bound`, which is one element. */
export function isBelow(halves: Int32Array, at: number, bound: Int32Array): boolean {
  let top = bound.length - 1;
  while (top > 0 && halves[at + top] === bound[top]) top--;
  return halves[at + top] >>> 0 < bound[top] >>> 0;
}
