// The kernel calls of which the field's longer algorithms are made. Each is one pass over the data.
import { type Follow, inSlices, inSteps, type KernelCall } from '../../common/jobs.js';
import type { Packed } from '../words.js';
import type { Operand, PackedField } from './field.js';
import { copying } from './layout.js';

/** A kernel call that writes to `out`. */
export interface Pass extends KernelCall {
  readonly out: Packed;
}

/** Work whose kernel calls are passes. */
export type Passes<T> = Generator<Pass | number, T, void>;

// The fallback multiplies this many pairs of words in well under a slice of time.
const WORD_PRODUCTS_PER_STEP = 2 ** 13;
const WORDS_PER_JOB = 2 ** 19;

/** The pass that sets `out` to a·b + addend. */
export function product(field: PackedField, out: Packed, a: Packed, b: Operand, addend?: Packed): Pass {
  return {
    out,
    isBrief: out.length * field.words <= WORD_PRODUCTS_PER_STEP,
    run: (): unknown => field.mul(out, a, b, addend),
    runAsync(follow: Follow): Promise<void> {
      const size = Math.ceil(WORD_PRODUCTS_PER_STEP / field.words ** 2);
      const multiply = (from: number, to: number): void => {
        const piece = (array: Packed): Packed => field.view(array, from, to);
        field.mul(piece(out), piece(a), typeof b === 'bigint' ? b : piece(b), addend && piece(addend));
      };
      return follow(inSlices(inSteps(field.count(out), size, multiply)));
    },
  };
}

/** The pass that transforms rows whose length is a power of two and the order of `root`, and scales them. */
export function butterflies(field: PackedField, rows: Packed, length: number, root: bigint, scale: bigint = 1n): Pass {
  const constants = field.pack([root, scale, 1n, 1n]);
  return {
    out: rows,
    isBrief: false,
    run: (): void => field.kernels.ntt(field.modulus, rows, length, constants, rows),
    async runAsync(follow: Follow): Promise<void> {
      // A job copies its input at once, so it is given only a few rows.
      const size = length * Math.ceil(WORDS_PER_JOB / (length * field.words));
      for (let start = 0; start < field.count(rows); start += size) {
        const some = field.view(rows, start, start + size);
        const [transformed] = await follow(field.kernels.startNtt(field.modulus, some, length, constants));
        await follow(inSlices(copying(some, transformed)));
      }
    },
  };
}
