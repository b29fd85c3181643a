// The array that carries one polynomial to the `encloseReal` kernel, and its roots back.
import { nearestDouble, ROUNDOFF } from '../../numbers/index.js';
import { type Part, toRatio } from '../coefficients.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';

const LAYER = MAX_QUICK_REAL_DEGREE + 1;

/** Where each layer starts. The high parts come first. The roots are triples of value, lower and upper. */
export const [LOW, ERROR, ROOTS] = [LAYER, 2 * LAYER, 3 * LAYER];

/** Scratch memory. Nothing that could run a caller's code may come between writing it and reading the roots. */
export const slate = /* @__PURE__ */ new Float64Array(6 * LAYER);

/** Writes coefficient k as a double-double and a bound on its error, which includes the `error` that it came with. */
export function writePart(k: number, part: Part, error: number): void {
  const high = typeof part === 'number' ? part : nearestDouble(part.n, part.d);
  slate[k] = high;
  slate[LOW + k] = 0;
  slate[ERROR + k] = error;
  if (typeof part === 'number' || !Number.isFinite(high)) return;
  const { n, d } = toRatio(high);
  const low = nearestDouble(part.n * d - n * part.d, part.d * d);
  slate[LOW + k] = low;
  slate[ERROR + k] = error + 2 * ROUNDOFF * Math.abs(low) + 2 * Number.MIN_VALUE;
}
