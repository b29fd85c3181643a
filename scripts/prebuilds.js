// npm run prebuilds [-- FILTER...]
import { handOver, tool } from './setup/shell.js';
import { buildWasm, installDependencies } from './setup/targets.js';
import { installToolchain } from './setup/toolchain.js';

installDependencies();
installToolchain();
buildWasm();
handOver([...tool('tsx'), 'scripts/prebuilds/main.ts', ...process.argv.slice(2)]);
