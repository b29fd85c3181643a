// Long transforms in place, where a second buffer would cost more memory than its speed is worth.
import { kernels } from './kernels.js';
import { Kind } from './kinds.js';

const LONGEST_BUFFERED = 2 ** 22;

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
