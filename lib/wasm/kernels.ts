// Gives a module the shape of the addon's object of the same name.

import type { WasmModule } from '../backend/host.js';
import { decode, type Embedded } from './embedding.js';
import { Engine, isShortage } from './engine.js';
import type { EntryPoint, Split } from './instance.js';
import { startJob } from './jobs.js';
import { HOLDER, Returns, type TypedArray } from './protocol.js';
import { webAssembly } from './web-assembly.js';

type Kernel = (...args: unknown[]) => unknown;

const compiled = /* @__PURE__ */ new Map<Embedded, WasmModule>();

/** Compiles a module, once, or throws an `Error` that says why it cannot run here. */
export function compile(embedded: Embedded): WasmModule {
  const module = compiled.get(embedded) ?? start(embedded);
  compiled.set(embedded, module);
  return module;
}

function start(embedded: Embedded): WasmModule {
  if ('reason' in embedded) throw new Error(embedded.reason);
  const { Module, validate } = webAssembly();
  const bytes = decode(embedded);
  let engine: Engine;
  try {
    engine = new Engine(new Module(bytes));
  } catch (error) {
    throw validate(bytes) ? error : new Error('this runtime lacks its 128-bit SIMD instructions');
  }
  const { entryPoints } = engine.start();
  return <Kernels>(fallback: Kernels): Kernels =>
    Object.fromEntries(
      entryPoints.map((entry: EntryPoint): [string, Kernel] => [
        entry.name,
        kernelOf(engine, entry, fallback as Record<string, Kernel | undefined>),
      ]),
    ) as Kernels;
}

function kernelOf(engine: Engine, entry: EntryPoint, fallback: Record<string, Kernel | undefined>): Kernel {
  const { name, returns, pointer } = entry;

  function inTypeScript(args: unknown[], reason: unknown): unknown {
    if (fallback[name] === undefined) throw reason;
    return fallback[name](...args.map((value: unknown): unknown => (value === HOLDER ? undefined : value)));
  }

  function kernel(...args: unknown[]): unknown {
    let result: number | Split;
    try {
      result = engine.call(pointer, args);
    } catch (error) {
      if (isShortage(error)) return inTypeScript(args, error);
      throw error;
    }
    if (typeof result !== 'number') return inPieces(kernel, args, result);
    if (returns === Returns.nothing) return undefined;
    return returns === Returns.number ? result : returns === Returns.boolean ? result !== 0 : HOLDER;
  }

  if (returns !== Returns.job) return kernel;
  return (...args: unknown[]): unknown => startJob(engine.module, pointer, args, inTypeScript);
}

function inPieces(kernel: Kernel, args: unknown[], split: Split): void {
  const [leader, leaderPiece] = split[0];
  const piece = [...args];
  for (let k = 0; k * leaderPiece < (args[leader] as TypedArray).length; k++) {
    for (const [index, size] of split) piece[index] = (args[index] as TypedArray).subarray(k * size, (k + 1) * size);
    kernel(...piece);
  }
}
