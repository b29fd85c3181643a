// Algorithms that have an async form are written once, as generators that yield their passes over the data. One
// driver runs each pass at once, and the other keeps the event loop free.
import { inSlices, type Job, type Steps } from '../../common/jobs.js';
import type { Packed } from '../words.js';
import type { Operand, PackedField } from './field.js';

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

/** An algorithm that ends with a `T`. Each pass that it yields is complete when it resumes. */
export type Passes<T> = Generator<ProductPass | TransformPass, T, void>;

// The fallback multiplies this many elements in well under a slice of time.
const ELEMENTS_PER_STEP = 4096;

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
  let current: Job<unknown>;
  let covered = 0;
  let cancelled = false;

  function* untilTransform(): Steps<IteratorResult<TransformPass, T>> {
    for (;;) {
      const { done, value: pass } = passes.next();
      if (done) return { done, value: pass };
      if ('rows' in pass) return { value: pass };
      yield* productInSteps(pass);
      covered += pass.field.count(pass.out);
    }
  }

  function resultOf<Result>(job: Job<Result>): Promise<Result> {
    current = job;
    if (cancelled) job.cancel();
    return job.result;
  }

  async function run(): Promise<T> {
    for (;;) {
      const { done, value: pass } = await resultOf(inSlices(untilTransform()));
      if (done) return pass;
      const { field, rows, length, constants } = pass;
      const [transformed] = await resultOf(field.kernels.startNtt(field.modulus, rows, length, constants));
      rows.set(transformed);
      covered += field.count(rows);
    }
  }

  return {
    result: run(),
    cancel(): void {
      cancelled = true;
      current.cancel();
    },
    progress: (): number => covered / (covered + typicalElements),
  };
}

function* productInSteps({ field, out, a, b, addend }: ProductPass): Steps<void> {
  const count = field.count(out);
  for (let start = 0; start < count; start += ELEMENTS_PER_STEP) {
    const piece = (array: Packed): Packed => field.view(array, start, start + ELEMENTS_PER_STEP);
    field.mul(piece(out), piece(a), typeof b === 'bigint' ? b : piece(b), addend && piece(addend));
    yield start / count;
  }
}
