// Algorithms that have an async form are written once, as generators that yield their passes over the data. One
// driver runs each pass at once, and the other keeps the event loop free.
import { type Follow, inSequence, inSlices, inSteps, type Job, type Steps } from '../../common/jobs.js';
import type { Packed } from '../words.js';
import type { Operand, PackedField } from './field.js';
import { copying } from './layout.js';

/** Sets `out` to a·b + addend. */
interface ProductPass {
  field: PackedField;
  out: Packed;
  a: Packed;
  b: Operand;
  addend?: Packed;
}

/** Transforms each row of `rows` in place, as the kernel `ntt` does. */
interface TransformPass {
  field: PackedField;
  rows: Packed;
  length: number;
  constants: Packed;
}

/**
 * An algorithm that ends with a `T`. Each pass that it yields is complete when it resumes. A number is only a place to
 * pause.
 */
export type Passes<T> = Generator<ProductPass | TransformPass | number, T, void>;

// The fallback multiplies this many pairs of words in well under a slice of time.
const WORD_PRODUCTS_PER_STEP = 2 ** 13;
const WORDS_PER_JOB = 2 ** 19;

/** The pass that sets `out` to a·b + addend. */
export function product(field: PackedField, out: Packed, a: Packed, b: Operand, addend?: Packed): ProductPass {
  return { field, out, a, b, addend };
}

/** The pass that transforms rows whose length is a power of two and the order of `root`, and scales them. */
export function butterflies(
  field: PackedField,
  rows: Packed,
  length: number,
  root: bigint,
  scale: bigint = 1n,
): TransformPass {
  return { field, rows, length, constants: field.pack([root, scale, 1n, 1n]) };
}

/** Runs `passes` to the end. */
export function runPasses<T>(passes: Passes<T>): T {
  for (;;) {
    const { done, value: pass } = passes.next();
    if (done) return pass;
    if (typeof pass === 'number') continue;
    const { field } = pass;
    if ('rows' in pass) field.kernels.ntt(field.modulus, pass.rows, pass.length, pass.constants, pass.rows);
    else field.mul(pass.out, pass.a, pass.b, pass.addend);
  }
}

/**
 * Runs transforms as the back end's own jobs, and all else in slices. Nothing knows how many passes are to come, so
 * progress is an estimate, which reaches a half once they have covered `typicalElements`.
 */
export function startPasses<T>(passes: Passes<T>, typicalElements: number): Job<T> {
  let covered = 0;

  function* untilTransform(): Steps<IteratorResult<TransformPass, T>> {
    for (;;) {
      const { done, value: pass } = passes.next();
      if (done) return { done, value: pass };
      if (typeof pass === 'number') {
        yield pass;
      } else if ('rows' in pass) {
        return { value: pass };
      } else {
        yield* productInSteps(pass);
        covered += pass.field.count(pass.out);
      }
    }
  }

  async function run(follow: Follow): Promise<T> {
    for (;;) {
      const { done, value: pass } = await follow(inSlices(untilTransform()));
      if (done) return pass;
      const { field, rows, length, constants } = pass;
      // A job copies its input at once, so it is given only a few rows.
      const size = length * Math.ceil(WORDS_PER_JOB / (length * field.words));
      for (let start = 0; start < field.count(rows); start += size) {
        const some = field.view(rows, start, start + size);
        const [transformed] = await follow(field.kernels.startNtt(field.modulus, some, length, constants));
        await follow(inSlices(copying(some, transformed)));
        covered += field.count(some);
      }
    }
  }

  return inSequence(run, (): number => covered / (covered + typicalElements));
}

function productInSteps({ field, out, a, b, addend }: ProductPass): Steps<void> {
  return inSteps(
    field.count(out),
    Math.ceil(WORD_PRODUCTS_PER_STEP / field.words ** 2),
    (from: number, to: number): void => {
      const piece = (array: Packed): Packed => field.view(array, from, to);
      field.mul(piece(out), piece(a), typeof b === 'bigint' ? b : piece(b), addend && piece(addend));
    },
  );
}
