// npm run build: everything that development needs.
import { buildAddon, buildTypedLibrary, installDependencies } from './setup/targets.js';

installDependencies();
buildTypedLibrary();
buildAddon();
