// npm run prebuilds [-- FILTER...]
import { handOver, tool } from './setup/shell.js';
import { installDependencies } from './setup/targets.js';

installDependencies();
installDependencies('scripts/prebuilds');
handOver([...tool('tsx'), 'scripts/prebuilds/main.ts', ...process.argv.slice(2)]);
