// The part of the WebAssembly JavaScript interface that is used here. TypeScript describes it only along with the DOM.

/** A `WebAssembly.Module`. */
export type CompiledModule = { readonly isCompiledModule?: never };

interface Interface {
  Module: new (bytes: Uint8Array) => CompiledModule;
  Instance: new (module: CompiledModule, imports: object) => { exports: unknown };
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  RuntimeError: new () => Error;
  validate(bytes: Uint8Array): boolean;
}

/** The global `WebAssembly`. Throws if there is none, as under `node --jitless` or in Safari's Lockdown Mode. */
export function webAssembly(): Interface {
  const { WebAssembly } = globalThis as { WebAssembly?: unknown };
  if (!WebAssembly) throw new Error('this runtime has none');
  return WebAssembly as Interface;
}
