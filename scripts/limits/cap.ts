// The cap on this process's memory.
import { readFileSync } from 'node:fs';

/** What `ulimit -d` is set to. */
export const CAP_BYTES = 10 ** 9 - (10 ** 9 % 1024);

/** Throws unless an allocation past the cap fails, while one well within it succeeds. */
export function requireCap(): void {
  new ArrayBuffer(CAP_BYTES / 2);
  try {
    new ArrayBuffer(CAP_BYTES);
  } catch {
    return;
  }
  throw new Error('the cap on memory has no effect here');
}

/** Runs `action` with only so many bytes left below the cap. The rest is reserved, but never touched. */
export async function withRoom<T>(bytes: number, action: () => Promise<T>): Promise<T> {
  // Buffers are freed in the background, and the second collection waits for that.
  globalThis.gc?.();
  globalThis.gc?.();
  const used = 1024 * Number(/^VmData:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
  const ballast = [new ArrayBuffer(CAP_BYTES - used - bytes)];
  try {
    return await action();
  } finally {
    ballast.pop();
  }
}
