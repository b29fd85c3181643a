// Long transforms in place, where a second buffer would cost more memory than its speed is worth.
import { kernels } from './kernels.js';
import { Kind } from './seam.js';

const LONGEST_BUFFERED = 2 ** 22;
// Doubles that are moved together: enough to make each move cheap, and few enough to stay in cache.
const BLOCK = 1024;

/** Whether a transform of this length takes Ooura's method when it runs in place. */
export function isLeanInPlace(n: number): boolean {
  return n > LONGEST_BUFFERED && (n & (n - 1)) === 0;
}

/** Transforms each row of `data`, laid out as for the kernels `complex` and `real`. */
export function transformLean(
  isReal: boolean,
  n: number,
  inverse: boolean,
  scale: number,
  data: Float64Array,
  held?: object,
): void {
  const pitch = isReal ? n + 2 : 2 * n;
  for (let at = 0; at < data.length; at += pitch) {
    if (!isReal) {
      kernels().ooura(Kind.oouraComplex, n, inverse, scale, data.subarray(at, at + pitch), held);
      continue;
    }
    // Ooura packs the top bin beside bin 0.
    if (inverse) data[at + 1] = data[at + n];
    kernels().ooura(Kind.oouraReal, n, inverse, scale, data.subarray(at, at + n), held);
    if (inverse) continue;
    data[at + n] = data[at + 1];
    data[at + 1] = data[at + n + 1] = 0;
  }
}

/**
 * Transforms separate real and imaginary parts, whose length is a power of two of at least 2048. With A and B their
 * real transforms, X[k] = A[k] + i·B[k] and X[n − k] = A*[k] + i·B*[k].
 */
export function transformLeanParts(inverse: boolean, scale: number, real: Float64Array, imaginary: Float64Array): void {
  // Exchanging the parts on the way in and out gives the inverse.
  const [re, im] = inverse ? [imaginary, real] : [real, imaginary];
  const n = re.length;
  for (const part of [re, im]) kernels().ooura(Kind.oouraReal, n, false, scale, part);
  for (let at = 2; at < n; at += 2) {
    const aRe = re[at];
    const aIm = re[at + 1];
    const bRe = im[at];
    const bIm = im[at + 1];
    re[at] = aRe - bIm;
    re[at + 1] = aRe + bIm;
    im[at] = bRe + aIm;
    im[at + 1] = bRe - aIm;
  }
  // The bins now lie in the order 0, n/2, 1, n − 1, 2, n − 2, …
  for (const part of [re, im]) {
    unshuffle(part);
    part.subarray(n / 2 + 1).reverse();
  }
}

// Moves the entries of even index to the first half and the others to the second: within each pair of blocks, and then
// block by block.
function unshuffle(data: Float64Array): void {
  const spare = new Float64Array(BLOCK);
  for (let at = 0; at < data.length; at += 2 * BLOCK) {
    for (let j = 0; j < BLOCK; j++) {
      spare[j] = data[at + 2 * j + 1];
      data[at + j] = data[at + 2 * j];
    }
    data.set(spare, at + BLOCK);
  }

  // The first and the last block stay. Block b of the others comes from block 2b mod `last`.
  const last = data.length / BLOCK - 1;
  const filled = new Uint8Array(last);
  for (let start = 1; start < last; start++) {
    if (filled[start]) continue;
    spare.set(data.subarray(start * BLOCK, (start + 1) * BLOCK));
    for (let to = start; !filled[to]; to = (2 * to) % last) {
      const from = (2 * to) % last;
      if (from === start) data.set(spare, to * BLOCK);
      else data.copyWithin(to * BLOCK, from * BLOCK, (from + 1) * BLOCK);
      filled[to] = 1;
    }
  }
}
