// Runs on npm pack, npm publish and an install from a git URL. It must succeed without a compiler.
import { PLATFORMS, prebuildOf } from './setup/platforms.js';
import { discard, isCurrent } from './setup/stamps.js';
import { buildHostPrebuild, buildTypedLibrary, buildWasm, optionally } from './setup/targets.js';

buildTypedLibrary();
// A binary from older sources must never be packed beside today's JavaScript.
for (const prebuild of PLATFORMS.map(prebuildOf)) if (!isCurrent(prebuild)) discard(prebuild);
optionally(buildHostPrebuild);
optionally(buildWasm, 'The WebAssembly back end');
