// The set-up scripts are plain JavaScript on Node's own modules, because they run before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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
 * @returns {void}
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
}

/**
 * Runs a command on this process's streams, and takes its exit status.
 * @param {string[]} command
 * @returns {void}
 */
export function handOver([program, ...args]) {
  process.exitCode = spawnSync(program, args, { stdio: 'inherit' }).status ?? 1;
}

/**
 * Calls `make` unless it last succeeded on the same `inputs`, and its `output` is still there.
 * If it fails, the output is removed, so that nothing stale can be used.
 * @param {{ inputs: string[], output: string, stamp: string, settings?: string }} target paths from the root
 * @param {() => void} make
 * @returns {void}
 */
export function whenStale({ inputs, output, stamp, settings = '' }, make) {
  const stampFile = join(root, stamp);
  const hash = createHash('sha256').update(settings);
  for (const file of inputs.flatMap(filesIn)) hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  const digest = hash.digest('hex');
  if (existsSync(join(root, output)) && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === digest) return;

  rmSync(stampFile, { force: true });
  rmSync(join(root, output), { recursive: true, force: true });
  try {
    make();
  } catch (error) {
    rmSync(join(root, output), { recursive: true, force: true });
    throw error;
  }
  mkdirSync(dirname(stampFile), { recursive: true });
  writeFileSync(stampFile, digest);
}

/**
 * @param {string} path a file or a folder
 * @returns {string[]}
 */
function filesIn(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesIn(`${path}/${name}`));
}
