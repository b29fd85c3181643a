// Async calls. WebAssembly cannot pause, so a job runs in a Worker, and is cancelled by ending that Worker. Where none
// can be started, the TypeScript kernels run the job in slices.

import { allocate } from '../common/arrays.js';
import { type ErrorCode, rangeError } from '../common/errors.js';
import type { Job } from '../common/jobs.js';
import { isShortage } from './engine.js';
import { ARRAY_TYPES, copyInto, elementOf, type TypedArray } from './protocol.js';
import { startThread, type Thread } from './threads.js';
import type { CompiledModule } from './web-assembly.js';
import { buffersOf, type Reply } from './worker.js';

/** Starts the same job on the TypeScript kernels, or throws `reason` if they have none. */
type Fallback = (args: unknown[], reason: unknown) => unknown;

/** A job that waits for a Worker, or runs in one. */
interface Task {
  module: CompiledModule;
  pointer: number;
  args: unknown[];
  fraction: number;
  resolve(arrays: TypedArray[]): void;
  reject(reason: unknown): void;
  fallBack(args: unknown[], reason: unknown): void;
}

/** As many as libuv's pool has. */
const MAX_WORKERS = 4;
/** After this long without a job, a Worker ends and its memory is freed. */
const IDLE_MILLISECONDS = 5000;

const waiting: Task[] = [];
const runners = /* @__PURE__ */ new Set<Runner>();
let hasWorkers = true;

/** Starts the job of an entry point, on copies of its arguments. */
export function startJob(module: CompiledModule, pointer: number, args: unknown[], fallback: Fallback): unknown {
  if (!hasWorkers) return fallback(args, noWorker());
  const task = { module, pointer, args: args.map(copyOf), fraction: 0 } as Task;
  let substitute: Job<TypedArray[]> | undefined;
  const result = new Promise((resolve: Task['resolve'], reject: Task['reject']): void => {
    Object.assign(task, { resolve, reject });
  });
  task.fallBack = (copies: unknown[], reason: unknown): void => {
    try {
      substitute = fallback(copies, reason) as Job<TypedArray[]>;
      substitute.result.then(task.resolve, task.reject);
    } catch (error) {
      task.reject(error);
    }
  };
  waiting.push(task);
  dispatch();

  return {
    result,
    progress: (): number => substitute?.progress() ?? task.fraction,
    cancel(): void {
      substitute?.cancel();
      if (waiting.includes(task)) waiting.splice(waiting.indexOf(task), 1);
      for (const runner of runners) if (runner.task === task) runner.end();
      task.reject(new Error('the job was cancelled'));
    },
  } satisfies Job<TypedArray[]>;
}

function copyOf(value: unknown): unknown {
  const element = elementOf(value);
  if (element < 0) return value;
  const copy = allocate<TypedArray>(ARRAY_TYPES[element], (value as TypedArray).length);
  if (copy.length > 0) copyInto(copy, value as TypedArray);
  return copy;
}

function noWorker(): RangeError {
  return rangeError('ERR_ARGAND_BACKEND', 'this async call needs a Worker, and none can be started');
}

/** Gives waiting tasks to idle Workers, and starts more Workers for the rest. */
function dispatch(): void {
  let starting = 0;
  for (const runner of runners) {
    if (!runner.isReady) starting++;
    else if (!runner.task && waiting.length > 0) runner.run(waiting.shift() as Task);
  }
  try {
    for (; hasWorkers && starting < waiting.length && runners.size < MAX_WORKERS; starting++) runners.add(new Runner());
  } catch {
    hasWorkers = false;
  }
  if (runners.size > 0) return;
  for (const task of waiting.splice(0)) task.fallBack(task.args, noWorker());
}

/** One Worker, which runs one task at a time. */
class Runner {
  task: Task | undefined;
  isReady = false;
  readonly #modules: CompiledModule[] = [];
  #idleTimer: ReturnType<typeof setTimeout> | undefined;
  readonly #thread: Thread = startThread(this.#receive.bind(this), this.#fail.bind(this));

  run(task: Task): void {
    clearTimeout(this.#idleTimer);
    this.task = task;
    this.#thread.ref?.();
    const { module, pointer, args } = task;
    const isNew = !this.#modules.includes(module);
    if (isNew) this.#modules.push(module);
    const key = this.#modules.indexOf(module);
    try {
      this.#thread.postMessage({ key, module: isNew ? module : undefined, pointer, args }, buffersOf(args));
    } catch {
      // This runtime cannot send a module to a Worker.
      hasWorkers = false;
      task.fallBack(args, noWorker());
      this.end();
    }
  }

  end(): void {
    clearTimeout(this.#idleTimer);
    runners.delete(this);
    this.#thread.terminate();
    dispatch();
  }

  #receive(reply: Reply): void {
    const { task } = this;
    if (!runners.has(this)) return;
    if (reply === 'ready' || !task) {
      this.isReady = true;
      this.#rest();
    } else if (typeof reply === 'number') {
      task.fraction = reply;
    } else if ('arrays' in reply) {
      task.resolve(reply.arrays);
      // An idle Worker collects no garbage, so it would keep the memory that it has just dropped.
      if (reply.isSpent) this.end();
      else this.#rest();
    } else {
      const error = rangeError(reply.code as ErrorCode, reply.message);
      if (isShortage(error)) task.fallBack(reply.args, error);
      else task.reject(error);
      this.end();
    }
  }

  #rest(): void {
    this.task = undefined;
    this.#thread.unref?.();
    this.#idleTimer = setTimeout(this.end.bind(this), IDLE_MILLISECONDS);
    this.#idleTimer.unref?.();
    dispatch();
  }

  #fail(): void {
    if (!this.isReady) hasWorkers = false;
    this.task?.reject(rangeError('ERR_ARGAND_MEMORY', 'the Worker that ran this call has ended'));
    this.end();
  }
}
