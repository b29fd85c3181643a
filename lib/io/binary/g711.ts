// The µ-law and A-law of ITU-T G.711 (1972), on the scale of 16-bit integers. A code is a small float: a sign, three
// bits of segment and four of step. µ-law inverts all its bits, and A-law every second one.

const MU_BIAS = 132;
const A_INVERTED = 0x55;
const LARGEST = 2 ** 15 - 1;

/** The level of a µ-law code. */
export function expandMuLaw(code: number): number {
  const bits = ~code;
  const size = ((((bits & 15) << 3) + MU_BIAS) << ((bits >> 4) & 7)) - MU_BIAS;
  return code & 0x80 ? size : 0 - size;
}

/** The level of an A-law code. */
export function expandALaw(code: number): number {
  const bits = code ^ A_INVERTED;
  const segment = (bits >> 4) & 7;
  const middle = ((bits & 15) << 4) + 8;
  const size = segment === 0 ? middle : (middle + 256) << (segment - 1);
  return code & 0x80 ? size : -size;
}

/** The µ-law code whose interval holds an integer level. */
export function compressMuLaw(level: number): number {
  const size = Math.min(Math.abs(level) + MU_BIAS, LARGEST);
  const segment = 24 - Math.clz32(size);
  return ((segment << 4) | ((size >> (segment + 3)) & 15)) ^ (level < 0 ? 0x7f : 0xff);
}

/** The A-law code whose interval holds an integer level. */
export function compressALaw(level: number): number {
  const size = Math.min(Math.abs(level), LARGEST);
  const segment = Math.max(24 - Math.clz32(size), 0);
  const step = (size >> (Math.max(segment, 1) + 3)) & 15;
  return ((level < 0 ? 0 : 0x80) | (segment << 4) | step) ^ A_INVERTED;
}
