// The set-up scripts are plain JavaScript on Node's own modules, because they run before anything is installed.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The top of the repository. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * The command line that runs an installed package's program.
 * @param {string} name the package
 * @param {string} [program]
 * @returns {string[]}
 */
export function tool(name, program = name) {
  const folder = join(root, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return [process.execPath, join(folder, typeof bin === 'string' ? bin : bin[program])];
}

/**
 * Runs a set-up step. Its output is shown only if it fails, as part of the error.
 * @param {string} what such as "Compiling the addon"
 * @param {string[]} command
 * @param {string} [cwd]
 * @returns {string} what it printed
 */
export function step(what, [program, ...args], cwd = root) {
  console.error(`${what}…`);
  const shell = process.platform === 'win32' && program === 'npm';
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd,
    shell,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`${what} failed.\n${error?.message ?? stdout + stderr}`);
  return stdout;
}

/**
 * Runs a command on this process's streams, and takes its exit status.
 * @param {string[]} command
 * @returns {void}
 */
export function handOver([program, ...args]) {
  process.exitCode = spawnSync(program, args, { stdio: 'inherit' }).status ?? 1;
}
