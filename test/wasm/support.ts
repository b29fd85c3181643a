import { expect } from 'vitest';
import { runProgram } from '../support/backend.js';

/** The settings of a machine that has no addon, for a program that chooses its own back end. */
export const NO_ADDON = { ARGAND_BACKEND: '', ARGAND_PREBUILD: 'no-such-folder' };

/** The JSON value that a program prints. It must end well, and print nothing else. */
export function outputOf(source: string, options = {}) {
  const { stdout, stderr, status } = runProgram(source, options);
  expect([stderr, status]).toEqual(['', 0]);
  return JSON.parse(stdout);
}

/** The start of a program that lists each instance's memory in `memories`, weakly, and counts its calls in `calls`. */
export const WATCH_INSTANCES = `
  const memories = [];
  let calls = 0;
  const { Instance } = WebAssembly;
  WebAssembly.Instance = function (module, imports) {
    const { exports } = new Instance(module, imports);
    if (!imports.argand) return { exports };
    memories.push(new WeakRef(exports.memory));
    return { exports: { ...exports, enter: (pointer) => (calls++, exports.enter(globalThis.spoil?.() ?? pointer)) } };
  };
  const keptBytes = () => memories.reduce((sum, memory) => sum + (memory.deref()?.buffer.byteLength ?? 0), 0);`;
