// Keeps an instance of a module fit for the next call. A memory never shrinks, so the way to give it back is to drop
// the instance and make another, which takes under a millisecond and loses only cached tables.

import { rangeError } from '../common/errors.js';
import { Instance, type Listener, type Split } from './instance.js';
import { type CompiledModule, webAssembly } from './web-assembly.js';

/** What the memories of all modules on one thread may keep between calls. */
const KEPT_BYTES = 192 * 2 ** 20;

const running = /* @__PURE__ */ new Map<Engine, Instance>();

/** Whether an error says that a call needs more memory than a module can have. */
export function isShortage(error: unknown): boolean {
  return (error as { code?: string }).code === 'ERR_ARGAND_MEMORY';
}

/** Calls into a module. Whatever goes wrong is a coded error, and changes no argument. */
export class Engine {
  readonly module: CompiledModule;
  readonly #listener: Listener | undefined;
  #instance: Instance | undefined;

  constructor(module: CompiledModule, listener?: Listener) {
    this.module = module;
    this.#listener = listener;
  }

  /** Whether it holds any memory. */
  get isRunning(): boolean {
    return this.#instance !== undefined;
  }

  start(): Instance {
    this.#instance = new Instance(this.module, this.#listener);
    running.set(this, this.#instance);
    return this.#instance;
  }

  /** The entry point's result, or how to split the arguments if it wants them in pieces. */
  call(pointer: number, args: readonly unknown[]): number | Split {
    try {
      const instance = this.#instance ?? this.start();
      const { bytes } = instance;
      const result = instance.call(pointer, args);
      if (instance.bytes > bytes) this.#keepWithinBudget(instance);
      const { split } = instance;
      instance.split = undefined;
      return split ?? result;
    } catch (error) {
      const hadStarted = this.isRunning;
      this.#stop();
      if (!hadStarted) throw rangeError('ERR_ARGAND_MEMORY', 'not enough memory for a WebAssembly instance');
      if (!(error instanceof webAssembly().RuntimeError)) throw error;
      throw rangeError('ERR_ARGAND_BACKEND', `a WebAssembly kernel failed: ${error.message}`);
    }
  }

  #keepWithinBudget(instance: Instance): void {
    if (instance.bytes > KEPT_BYTES) this.#stop();
    let bytes = 0;
    for (const each of running.values()) bytes += each.bytes;
    if (bytes <= KEPT_BYTES) return;
    for (const engine of running.keys()) if (engine !== this) engine.#stop();
  }

  #stop(): void {
    this.#instance = undefined;
    running.delete(this);
  }
}
