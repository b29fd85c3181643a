// The back end of this JavaScript thread. It is chosen at first use, so importing argand does nothing.
import { host } from '#host';
import { type Backend, chooseBackend, requireThreadCount } from './choose.js';
import type { InstructionSet, KernelModule, WasmLoader } from './host.js';

/** Which kernels argand runs. */
export interface BackendInfo {
  /** `'native'` for the C++ addon, `'wasm'` for the same code in WebAssembly, `'typescript'` for the fallback. */
  kind: 'native' | 'wasm' | 'typescript';
  /** The addon's instruction set, or `null` on the other back ends. */
  isa: InstructionSet | null;
  /** How many threads one call may use. Only the addon has more than one. */
  threads: number;
  /** Why the addon is not in use, and why WebAssembly is not if it was imported. */
  reason?: string;
}

let chosen: Backend | undefined;
let importedWasm: WasmLoader | undefined;
// By their fallback, since two folders of lib/ may each have a part of one module.
const kernels = /* @__PURE__ */ new Map<unknown, unknown>();

/** The back end, which the first call chooses. */
export function backend(): Backend {
  chosen ??= chooseBackend(host, importedWasm);
  return chosen;
}

/**
 * Tells which kernels are in use, and loads the addon if no call has yet.
 *
 * The environment variables `ARGAND_BACKEND`, `ARGAND_ISA` and `ARGAND_THREADS` override the defaults.
 *
 * @example
 * backendInfo(); // { kind: 'native', isa: 'avx2', threads: 8 }
 */
export function backendInfo(): BackendInfo {
  const current = backend();
  return current.addon
    ? { kind: 'native', isa: current.isa, threads: current.threads }
    : { kind: current.wasm ? 'wasm' : 'typescript', isa: null, threads: 1, reason: current.reason };
}

/**
 * Sets how many threads, from 1 to 256, a call from this JavaScript thread may use. The default is every core within
 * a container's CPU quota, or 1 in a Worker. Results do not depend on it, and only the addon heeds it.
 */
export function setThreads(count: number): void {
  requireThreadCount('count', count);
  const current = backend();
  if (!current.addon) return;
  current.addon.setThreads(count);
  current.threads = count;
}

/** Offers WebAssembly for the calls to come. The addon keeps its place if it has loaded. */
export function offerWasm(loader: WasmLoader | undefined): void {
  importedWasm = loader;
  if (chosen?.addon) return;
  chosen = undefined;
  kernels.clear();
}

/**
 * One module's kernels: the addon's, WebAssembly's or `fallback`, which all have the same shape. Ask for each call,
 * since a program may import `argand/wasm` at any time.
 */
export function kernelsOf<Kernels>(module: KernelModule, fallback: Kernels): Kernels {
  let found = kernels.get(fallback);
  if (found === undefined) {
    found = backend().addon?.[module] ?? backend().wasm?.(module)?.(fallback) ?? fallback;
    kernels.set(fallback, found);
  }
  return found as Kernels;
}
