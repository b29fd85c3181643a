// Runs on npm pack, npm publish and an install from a git URL. It must succeed without a compiler.
import { buildLibrary, buildPrebuild, optionally } from './setup/targets.js';

buildLibrary();
optionally(buildPrebuild);
