// Uniform elements, from the system's secure generator or from a seed.
import { shake256 } from '@noble/hashes/sha3.js';
import { halvesOf, isBelow, type Packed } from '../words.js';
import { decode } from './bytes.js';
import type { PackedField } from './field.js';

// The most bytes that one call of `crypto.getRandomValues` gives.
const BATCH_BYTES = 65536;

/**
 * Rejection sampling: reads little-endian numbers of an element's width, clears the bits above the modulus's, and keeps
 * those below p. With a `seed`, the bytes are its SHAKE256 (FIPS 202).
 */
export function randomElements(field: PackedField, length: number, seed?: Uint8Array): Packed {
  const out = field.zeros(length);
  const sponge = seed && shake256.create().update(seed);
  const read = (count: number): Uint8Array => sponge?.xof(count) ?? crypto.getRandomValues(new Uint8Array(count));
  const width = field.byteLength;
  const topByteMask = 0xff >> (8 * width - field.bits);
  const [target, p] = [halvesOf(out), halvesOf(field.modulus)];

  for (let filled = 0; filled < target.length; ) {
    const bytes = read(width * Math.min((target.length - filled) / p.length, Math.floor(BATCH_BYTES / width)));
    for (let at = width - 1; at < bytes.length; at += width) bytes[at] &= topByteMask;
    const candidates = halvesOf(decode(field, bytes, 'little'));
    for (let at = 0; at < candidates.length; at += p.length) {
      if (!isBelow(candidates, at, p)) continue;
      for (let offset = 0; offset < p.length; offset++) target[filled++] = candidates[at + offset];
    }
  }
  return out;
}
