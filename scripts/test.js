// npm test [-- VITEST ARGUMENTS]. vitest.config.ts builds the rest, so that Vitest is also safe to run directly.
import { handOver, tool } from './setup/shell.js';
import { installDependencies } from './setup/targets.js';

installDependencies();
handOver([...tool('vitest'), 'run', ...process.argv.slice(2)]);
