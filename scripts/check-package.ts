// npm run check:package -- [--tarball FILE] [--all-platforms] [--git] [SUITE…]
// Runs test/package/ on a tarball, which is packed now unless one is given.
//   --all-platforms  requires every prebuild, as a release does
//   --git            also installs the last commit from a git URL, which compiles the addon
//   SUITE            part of a test file's name, such as "installers"
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { handOver, root, step, tool } from './setup/shell.js';
import { installDependencies } from './setup/targets.js';

const { values, positionals: suites } = parseArgs({
  allowPositionals: true,
  options: { tarball: { type: 'string' }, 'all-platforms': { type: 'boolean' }, git: { type: 'boolean' } },
});

function pack(folder: string): string {
  step('Packing', ['npm', 'pack', '--pack-destination', folder]);
  return join(folder, readdirSync(folder)[0]);
}

// Outside the repository, where nothing can be resolved but what is installed.
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'argand-package-')));
try {
  installDependencies('test/package');
  const tarball = values.tarball ? realpathSync(resolve(process.env.INIT_CWD ?? '.', values.tarball)) : pack(scratch);
  const plan = { tarball, scratch, allPlatforms: values['all-platforms'], git: values.git };
  process.env.ARGAND_PACKAGE_TEST = JSON.stringify(plan);
  handOver([...tool('vitest'), 'run', '--root', join(root, 'test/package'), ...suites]);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
