// npm start runs the tour; npm start -- ARGUMENTS runs the argand command.
import { join } from 'node:path';
import { handOver, root, tool } from './setup/shell.js';
import { buildAddon, buildLibrary, installDependencies, optionally } from './setup/targets.js';

installDependencies();
buildLibrary();
optionally(buildAddon);

// npm moves to the package's folder, but the user's paths start from where the command was typed.
process.chdir(process.env.INIT_CWD ?? '.');
const args = process.argv.slice(2);
handOver(
  args.length > 0
    ? [process.execPath, join(root, 'dist/cli/main.js'), ...args]
    : [...tool('tsx'), join(root, 'examples/tour/main.ts')],
);
