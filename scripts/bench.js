// npm run bench [-- SUITE [FILTER]]
import { handOver, tool } from './setup/shell.js';
import { buildAddon, buildLibrary, installDependencies } from './setup/targets.js';

installDependencies();
installDependencies('bench');
buildLibrary();
buildAddon();
handOver([...tool('tsx'), 'bench/main.ts', ...process.argv.slice(2)]);
