import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { host } from '../../lib/backend/host-node.js';
import { backendInfo, setThreads } from '../../lib/backend/index.js';

export const repository = fileURLToPath(new URL('../..', import.meta.url));

/** Whether this run is on the addon. */
export const isNative = process.env.ARGAND_BACKEND === 'native';

/** Whether this run is on the C++ kernels, in the addon or in WebAssembly. */
export const isCompiled = process.env.ARGAND_BACKEND !== 'typescript';

/** Whether resident memory says what argand uses. QEMU reports none, and a sanitizer adds its own. */
export const showsResidentMemory = process.memoryUsage.rss() > 0 && !process.env.ASAN_OPTIONS;

/** The addon with nothing in front of it, on this run's instruction set. For `*.native.test.ts` files. */
export function rawAddon() {
  backendInfo();
  return host.loadAddon();
}

/** Calls `action` with this many threads, and then restores the count. */
export function withThreads<T>(count: number, action: () => T): T {
  const before = backendInfo().threads;
  setThreads(count);
  try {
    return action();
  } finally {
    setThreads(before);
  }
}

/** Runs an ES module in a new process, where `import … from 'argand'` gives the built package. */
export function runProgram(source: string, { env = {}, cwd = repository, flags = [] as string[] } = {}) {
  const command = 'deno' in process.versions ? ['eval'] : [...flags, '--input-type=module', '--eval'];
  return spawnSync(process.execPath, [...command, source], {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    timeout: process.env.ARGAND_TEST_EXEC_PATH ? 1_000_000 : 100_000,
  });
}

/** Whether a promise waits for the event loop. Unlike a count of its turns, this does not depend on who is quicker. */
export async function awaitsEventLoop(promise: Promise<unknown>): Promise<boolean> {
  let isSettled = false;
  const settle = () => {
    isSettled = true;
  };
  promise.then(settle, settle);
  for (let turn = 0; turn < 1000; turn++) await undefined;
  return !isSettled;
}
