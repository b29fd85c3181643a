// npm run bench [-- SUITE [FILTER]]
import { handOver, tool } from './setup/shell.js';
import { buildAddon, buildLibrary, buildWasm, installDependencies } from './setup/targets.js';

installDependencies();
installDependencies('bench');
buildLibrary();
buildAddon();
if (['wasm', 'all'].includes(process.argv[2]) || process.env.ARGAND_BACKEND === 'wasm') buildWasm();
handOver([...tool('tsx'), 'bench/main.ts', ...process.argv.slice(2)]);
