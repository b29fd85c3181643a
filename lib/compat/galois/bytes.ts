// galois's byte layout, and its seeded generator.
// biome-ignore-all lint/style/noRestrictedGlobals: galois's interface is made of Buffers.
import { sha256 } from '@noble/hashes/sha2.js';
import { requireBytes } from '../../common/arrays.js';
import { requireInteger } from '../../common/checks.js';
import type { PrimeField } from '../../field/index.js';
import { bytesOf, encode, type Packed } from '../../field/internal.js';

const LEAST_ELEMENT_SIZE = 8;

/** The bytes that an element takes in a buffer. */
export function elementSizeOf(field: Pick<PrimeField, 'byteLength'>): number {
  return Math.max(field.byteLength, LEAST_ELEMENT_SIZE);
}

/** A copy of packed elements, each little-endian. */
export function bufferOf(field: PrimeField, words: Packed): Buffer {
  const isPadded = field.byteLength < LEAST_ELEMENT_SIZE;
  return Buffer.from((isPadded ? words.slice() : encode(field.packed, words, 'little')).buffer);
}

/** Writes the packed element at `index` to `destination`. */
export function copyElement(
  field: PrimeField,
  words: Packed,
  index: number,
  destination: Uint8Array,
  offset: number,
): void {
  const size = elementSizeOf(field);
  requireInteger('offset', offset, 0, requireBytes('destination', destination).length - size);
  const source = bytesOf(words);
  const start = 8 * field.packed.words * index;
  for (let at = 0; at < size; at++) destination[offset + at] = source[start + at];
}

/** The SHA-256 of `seed`, as a big-endian integer. */
export function hashOf(seed: bigint | Uint8Array | string): bigint {
  return BigInt(`0x${Buffer.from(sha256(bytesOfSeed(seed))).toString('hex')}`);
}

// An integer counts as its unpadded hexadecimal digits, taken in pairs, so an odd last digit is lost. Proofs made with
// galois depend on that.
function bytesOfSeed(seed: unknown): Uint8Array {
  if (typeof seed === 'bigint') return Buffer.from(seed.toString(16), 'hex');
  return typeof seed === 'string' ? Buffer.from(seed) : requireBytes('seed', seed, 'a bigint or a Buffer');
}
