// npm run conformance [-- HOST... --tarball FILE --only PATTERN --back-end NAME]
import { handOver, tool } from './setup/shell.js';
import { installDependencies } from './setup/targets.js';

installDependencies();
handOver([...tool('tsx'), 'scripts/conformance/main.ts', ...process.argv.slice(2)]);
