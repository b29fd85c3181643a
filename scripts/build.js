// npm run build: everything that development needs.
import { buildAddon, buildTypedLibrary, buildWasm, installDependencies } from './setup/targets.js';

installDependencies();
buildTypedLibrary();
buildAddon();
buildWasm();
