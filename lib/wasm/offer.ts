// The modules that the program has imported. None is compiled until it is needed.
import type { KernelModule, WasmModule } from '../backend/host.js';
import { offerWasm } from '../backend/index.js';
import type { Embedded } from './embedding.js';
import { compile } from './kernels.js';

const offered = /* @__PURE__ */ new Map<KernelModule, Embedded>();

/** Makes a module's kernels available to the back end. */
export function offer(name: KernelModule, embedded: Embedded): void {
  offered.set(name, embedded);
  const [first] = offered.keys();
  offerWasm((wanted: KernelModule = first): WasmModule | undefined => {
    const found = offered.get(wanted);
    return found && compile(found);
  });
}
