// The scheduler of long work, which leaves the event loop free by running on a native thread, or in slices.
import { host } from '#host';
import { requireFunction, requireOptions } from './checks.js';
import { wrongType } from './errors.js';

/** The options that every `…Async` function takes. */
export interface AsyncOptions {
  /** Stops the work. The promise then rejects with `signal.reason`. */
  signal?: AbortSignal;
  /** Called with the fraction that is done, which rises from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** Work under way, on either back end. It holds its own copy of its input. */
export interface Job<T> {
  readonly result: Promise<T>;
  /** Asks the work to stop soon, after which `result` rejects. */
  cancel(): void;
  /** The fraction that is done. */
  progress(): number;
}

/** Gives the result of a job in a sequence, and makes it the one that cancelling the sequence stops. */
export type Follow = <Result>(job: Job<Result>) => Promise<Result>;

/** A call of a kernel that leaves its result in arrays. The scheduler chooses how to make it. */
export interface KernelCall {
  /** Whether it is over so soon that even async work should just `run` it. */
  readonly isBrief: boolean;
  run(): void;
  /** Has the effect of `run`, but leaves the event loop free, by following one job or more. */
  runAsync(follow: Follow): Promise<void>;
}

/**
 * An algorithm, written once for {@link finish} and {@link inSlices}. At least every few milliseconds it yields: the
 * fraction that is done, nothing, or a kernel call, which is complete when the algorithm resumes.
 */
export type Work<T> = Generator<KernelCall | number | undefined, T, void>;

/** Work that yields only the fraction that is done. */
export type Steps<T> = Generator<number, T, void>;

/** Runs steps at once, as {@link finish} does, or keeps them to run later in the order given. */
export type Schedule = (steps: Steps<void>) => void;

const SLICE_MILLISECONDS = 3;
const REPORT_MILLISECONDS = 50;

/** How many values a plain loop gets through in well under a slice of time, even before it has been compiled. */
export const VALUES_PER_STEP = 2 ** 14;

/** Runs `work` to its end, without pausing. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (typeof step.value === 'object') step.value.run();
  }
}

/** Calls `work` on ranges of `size` items that tile [0, count), pausing between them. */
export function* inSteps(count: number, size: number, work: (from: number, to: number) => void): Steps<void> {
  for (let from = 0; from < count; from += size) {
    work(from, Math.min(count, from + size));
    yield from / count;
  }
}

/** `steps` as the stretch from `from` to `to` of some larger work's progress. */
export function* stretch<T>(steps: Steps<T>, from: number, to: number): Steps<T> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

/**
 * Runs `work` in short slices, from the next turn of the event loop on, and its long kernel calls in the background.
 * Its progress is the last fraction that it yielded, unless `progress` is given.
 */
export function inSlices<T>(work: Work<T>, progress?: () => number): Job<T> {
  let fraction = 0;
  let deadline = 0;

  async function run(follow: Follow): Promise<T> {
    const pause = async (until: Promise<void> = follow(nextTurn())): Promise<void> => {
      await until;
      deadline = performance.now() + SLICE_MILLISECONDS;
    };
    for (;;) {
      if (performance.now() >= deadline) await pause();
      const { done, value } = work.next();
      if (done) return value;
      if (typeof value === 'number') fraction = value;
      if (typeof value !== 'object') continue;
      // Preparing the call may have used the slice up.
      if (performance.now() >= deadline) await pause();
      if (value.isBrief) value.run();
      else await pause(value.runAsync(follow));
    }
  }

  return inSequence(run, progress ?? ((): number => fraction));
}

function nextTurn(): Job<void> {
  return { result: new Promise(host.nextTurn), cancel(): void {}, progress: (): number => 0 };
}

/** The jobs that `run` follows, one after another, as one job. */
export function inSequence<T>(run: (follow: Follow) => Promise<T>, progress: () => number): Job<T> {
  let current: Job<unknown> | undefined;
  let cancelled = false;
  return {
    result: run(async <Result>(job: Job<Result>): Promise<Result> => {
      current = job;
      if (cancelled) job.cancel();
      const result = await job.result;
      if (cancelled) throw new Error('the job was cancelled');
      return result;
    }),
    cancel(): void {
      cancelled = true;
      current?.cancel();
    },
    progress,
  };
}

/**
 * Starts a job at once, and awaits it under the caller's `signal` and `onProgress`.
 * Whatever `start` or `onProgress` throws becomes the rejection.
 */
export async function supervise<T>(options: AsyncOptions, start: () => Job<T>): Promise<T> {
  const { signal, onProgress } = requireOptions(options);
  if (signal !== undefined && !isAbortSignal(signal)) throw wrongType('signal', 'an AbortSignal', signal);
  if (onProgress !== undefined) requireFunction('onProgress', onProgress);
  if ('out' in options && options.out !== undefined) throw wrongType('out', 'left out of an async call', options.out);
  if (signal?.aborted) throw signal.reason;

  const job = start();
  let reported = -1;
  let fail: (reason: unknown) => void;
  const outcome = new Promise((resolve: (value: T) => void, reject: (reason: unknown) => void): void => {
    fail = reject;
    job.result.then(resolve, reject);
  });
  const abort = (): void => fail(signal?.reason);
  const report = (): void => {
    // The first report is 0, and only the last is 1.
    const fraction = reported < 0 ? 0 : job.progress();
    if (!(fraction > reported && fraction < 1)) return;
    reported = fraction;
    try {
      onProgress?.(fraction);
    } catch (error) {
      fail(error);
    }
  };

  signal?.addEventListener('abort', abort);
  const timer = onProgress && setInterval(report, REPORT_MILLISECONDS);
  try {
    report();
    const value = await outcome;
    onProgress?.(1);
    return value;
  } finally {
    job.cancel();
    clearInterval(timer);
    signal?.removeEventListener('abort', abort);
  }
}

function isAbortSignal(value: Partial<AbortSignal> | null): boolean {
  const listens = typeof value?.addEventListener === 'function' && typeof value.removeEventListener === 'function';
  return listens && typeof value?.aborted === 'boolean';
}
