// The back end of this JavaScript thread. It is chosen at first use, so importing argand does nothing.
import { host } from '#host';
import { type Backend, chooseBackend, requireThreadCount } from './choose.js';
import type { InstructionSet, KernelModule } from './host.js';

/** Which kernels argand runs. */
export interface BackendInfo {
  /** `'native'` for the C++ addon, `'typescript'` for the fallback. */
  kind: 'native' | 'typescript';
  /** The addon's instruction set, or `null` on the fallback. */
  isa: InstructionSet | null;
  /** How many threads one call may use. The fallback has one. */
  threads: number;
  /** Why the addon is not in use. */
  reason?: string;
}

let chosen: Backend | undefined;

/** The back end, which the first call chooses. */
export function backend(): Backend {
  chosen ??= chooseBackend(host);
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
    : { kind: 'typescript', isa: null, threads: 1, reason: current.reason };
}

/**
 * Sets how many threads, from 1 to 256, a call from this JavaScript thread may use. The default is every core within
 * a container's CPU quota, or 1 in a Worker. Results do not depend on it, and the fallback ignores it.
 */
export function setThreads(count: number): void {
  requireThreadCount('count', count);
  const current = backend();
  if (!current.addon) return;
  current.addon.setThreads(count);
  current.threads = count;
}

/** One module's kernels: the addon's if it is in use, and otherwise `fallback`, which has the same shape. */
export function kernelsOf<Kernels>(module: KernelModule, fallback: Kernels): Kernels {
  return (backend().addon?.[module] as Kernels | undefined) ?? fallback;
}
