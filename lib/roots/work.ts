// A search is a generator that yields the tasks it needs, so that one search serves `roots` and `rootsAsync`.
import { kernelsOf } from '../backend/index.js';
import type { Job } from '../common/jobs.js';
import { fallback } from './fallback/index.js';
import type { RootKernels, Task } from './kernels.js';
import type { Table } from './table.js';

/** A task for a kernel. */
export interface Request {
  readonly task: Task;
  readonly table: Table;
  readonly digits?: Uint8Array;
}

/** Work that yields each task that it needs done, and `undefined` wherever it may be paused. */
export type Work<T> = Generator<Request | undefined, T, void>;

// Half the usual slice, since a pass over many roots cannot pause.
const SLICE_MILLISECONDS = 3;
// A task smaller than this, in pairs of roots, is over before another thread could start on it.
const BACKGROUND_PAIRS = 40_000;
// The fallback gets through this many within a slice, even before it has been compiled.
const FALLBACK_PAIRS = 4000;

/** The kernels in use. */
export function rootKernels(): RootKernels {
  return kernelsOf('roots', fallback);
}

/** Runs `work` to its end on this thread. */
export function complete<T>(work: Work<T>): T {
  const kernels = rootKernels();
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (step.value) kernels.run(step.value.task, step.value.table.data, step.value.digits);
  }
}

/** Runs `work` with its large tasks in the background, and the rest in short slices. */
export function inBackground<T>(work: Work<T>, progress: () => number): Job<T> {
  const kernels = rootKernels();
  let cancelled = false;
  let running: Job<unknown> | undefined;

  let deadline = 0;

  async function pauseIfDue(): Promise<void> {
    if (performance.now() >= deadline) {
      await new Promise((resume: (value: unknown) => void): unknown => setTimeout(resume, 0));
      deadline = performance.now() + SLICE_MILLISECONDS;
    }
    if (cancelled) throw new Error('the job was cancelled');
  }

  async function run(): Promise<T> {
    for (;;) {
      await pauseIfDue();
      const step = work.next();
      if (step.done) return step.value;
      if (!step.value) continue;

      // Making the request may have used the slice up.
      await pauseIfDue();
      const { task, table, digits } = step.value;
      if (
        table.degree * (table.degree + (digits?.length ?? 0) / 16) <
        (kernels === fallback ? FALLBACK_PAIRS : BACKGROUND_PAIRS)
      ) {
        kernels.run(task, table.data, digits);
      } else {
        const job = kernels.start(task, table.data, digits);
        running = job;
        const [data] = await job.result;
        deadline = performance.now() + SLICE_MILLISECONDS;
        table.data.set(data);
      }
    }
  }

  return {
    result: run(),
    cancel(): void {
      cancelled = true;
      running?.cancel();
    },
    progress,
  };
}
