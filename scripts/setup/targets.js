// What can be built. Each function does nothing when its output is current, and throws when it fails.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { root, step, tool, whenStale } from './shell.js';

const jobs = String(availableParallelism());
// node-gyp owns build/, and empties it.
const CMAKE_FOLDER = '.build/cmake';

/** The program made from test/native/. */
export const nativeTests = `${CMAKE_FOLDER}/Release/native-tests`;

/**
 * The packages that `folder`'s lock file lists.
 * @param {string} [folder]
 * @returns {void}
 */
export function installDependencies(folder = '.') {
  const stamp = `${folder}/node_modules/.argand-stamp`;
  whenStale({ inputs: [`${folder}/package-lock.json`], output: stamp, stamp }, () => {
    const command = ['npm', 'ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund'];
    step('Installing dependencies', command, join(root, folder));
  });
}

/**
 * dist/, from lib/.
 * @returns {void}
 */
export function buildLibrary() {
  whenStale({ inputs: ['lib', 'tsconfig.json'], output: 'dist', stamp: '.build/dist.stamp' }, () =>
    step('Compiling TypeScript', [...tool('typescript', 'tsc'), '--noCheck']),
  );
}

/**
 * The development addon, in the place where node-gyp-build looks first. Under CI, a warning fails it.
 * @returns {void}
 */
export function buildAddon() {
  const output = 'build/Release/argand.node';
  const settings = `--CDARGAND_WARNINGS_AS_ERRORS=${process.env.CI ? 'ON' : 'OFF'}`;
  whenStale({ inputs: ['native', 'CMakeLists.txt'], output, stamp: '.build/addon.stamp', settings }, () => {
    requireProgram('CMake', 'cmake');
    requireCompiler();
    const options = ['--out', CMAKE_FOLDER, '--parallel', jobs, '--log-level', 'error', settings];
    step('Configuring the addon', [...tool('cmake-js'), 'configure', ...options]);
    step('Compiling the addon', [...tool('cmake-js'), 'build', ...options]);
    mkdirSync(join(root, 'build/Release'), { recursive: true });
    copyFileSync(join(root, CMAKE_FOLDER, 'Release/argand.node'), join(root, output));
  });
}

/**
 * The kernels' own tests, which run without Node. Needs {@link buildAddon}.
 * @returns {void}
 */
export function buildNativeTests() {
  const inputs = ['native', 'CMakeLists.txt', 'test/native'];
  const target = ['--config', 'Release', '--target', 'native-tests', '--parallel', jobs];
  whenStale({ inputs, output: nativeTests, stamp: '.build/native-tests.stamp' }, () =>
    step('Compiling the native tests', ['cmake', '--build', CMAKE_FOLDER, ...target]),
  );
}

/**
 * The addon that ships, for this host.
 * @returns {void}
 */
export function buildPrebuild() {
  const output = `prebuilds/${process.platform}-${process.arch}`;
  whenStale({ inputs: ['native', 'binding.gyp'], output, stamp: '.build/prebuild.stamp' }, () => {
    requireCompiler();
    process.env.JOBS ??= jobs;
    const libc = process.platform === 'linux' ? ['--tag-libc'] : [];
    step('Compiling the prebuilt addon', [...tool('prebuildify'), '--napi', '--strip', ...libc]);
  });
}

/**
 * Calls `build`. If it fails, says why and goes on, since the fallback needs no addon.
 * @param {() => void} build
 * @returns {void}
 */
export function optionally(build) {
  try {
    build();
  } catch (error) {
    console.error(`The addon was not built. ${/** @type {Error} */ (error).message}`);
  }
}

/** @returns {void} */
function requireCompiler() {
  // The build tools find Visual Studio by themselves.
  if (process.platform !== 'win32') requireProgram('a C++ compiler', process.env.CXX?.split(' ')[0] || 'c++');
}

/**
 * @param {string} what
 * @param {string} program
 * @returns {void}
 */
function requireProgram(what, program) {
  if (spawnSync(program, ['--version']).status !== 0)
    throw new Error(`It needs ${what}, and "${program}" does not run.`);
}
