// npm run build: everything that development needs.
import { buildAddon, buildLibrary, installDependencies } from './setup/targets.js';

installDependencies();
buildLibrary();
buildAddon();
