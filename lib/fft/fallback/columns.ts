// Transforms along any axis of a row-major array but its last, by copying out one column at a time.
import { allocate } from '../../common/arrays.js';
import { kernels } from '../kernels.js';
import type { FloatArray } from '../precision.js';
import { Kind } from '../seam.js';
import { requireUsable } from './index.js';

interface Held {
  plan: object;
  column: Float64Array;
}

/** The seam's `holdColumns`. */
export function holdColumns(n: number, _width: number, _count: number, isReal: boolean): Held {
  const plan = kernels().hold(isReal ? Kind.real : Kind.complex, n, 1);
  return { plan, column: allocate(Float64Array, isReal ? 2 * (n >> 1) + 2 : 2 * n) };
}

/** The seam's `columns`. */
export function columns(
  n: number,
  inverse: boolean,
  scale: number,
  input: FloatArray,
  output: FloatArray,
  width: number,
  isReal: boolean,
  held?: object,
): void {
  requireUsable(input, output);
  const { plan, column } = (held as Held | undefined) ?? holdColumns(n, width, 1, isReal);
  const transform = isReal ? kernels().real : kernels().complex;
  // An entry has one number if it is a real sample, and otherwise two.
  const inputParts = isReal && !inverse ? 1 : 2;
  const outputParts = isReal && inverse ? 1 : 2;
  const inputSize = inputParts === 1 ? n : column.length;
  const outputSize = outputParts === 1 ? n : column.length;
  for (let matrix = 0; matrix * inputSize * width < input.length; matrix++) {
    for (let index = 0; index < width; index++) {
      const from = matrix * inputSize * width + index * inputParts;
      const to = matrix * outputSize * width + index * outputParts;
      for (let at = 0; at < inputSize; at += inputParts) {
        column[at] = input[from + at * width];
        if (inputParts === 2) column[at + 1] = input[from + at * width + 1];
      }
      transform(n, inverse, scale, column, column, plan);
      for (let at = 0; at < outputSize; at += outputParts) {
        output[to + at * width] = column[at];
        if (outputParts === 2) output[to + at * width + 1] = column[at + 1];
      }
    }
  }
}
