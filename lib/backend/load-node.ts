// Finds the installed package, and loads the binary in it that suits this process.
// Not by name: many bundles declare a createRequire of their own, in a banner that the bundler cannot see.
import nodeModule from 'node:module';
import { LOCAL_BUILDS, libcIn, nameOf, prebuildsFor, type Target } from './binaries.js';
import type { Addon, Host, KernelModule, WasmModule } from './host.js';
import { VERSION } from './version.js';

interface Builtins {
  'node:fs': typeof import('node:fs');
  'node:os': typeof import('node:os');
  'node:path': typeof import('node:path');
  'node:timers': typeof import('node:timers');
  'node:worker_threads': typeof import('node:worker_threads');
}

let madeRequire: NodeJS.Require | undefined;

/** One of Node's own modules, loaded at first use. To `import` these takes as long as to load all of `argand/fft`. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return requireFromHere()(name);
}

function requireFromHere(): NodeJS.Require {
  // A CommonJS bundle has no import.meta.
  madeRequire ??= nodeModule.createRequire(import.meta.url || module.filename);
  return madeRequire;
}

/** Throws an `Error` whose first line says why, if the addon cannot be had. */
export function loadAddon(setting: Host['setting']): Addon {
  const load = requireFromHere();
  const nodePath = builtin('node:path');
  const folder = nodePath.resolve(setting('ARGAND_PREBUILD') ?? packageFolder(load));
  const isPresent = (file: string): boolean => builtin('node:fs').existsSync(nodePath.join(folder, file));
  const target = thisTarget();
  // A local build that fails must not be passed over, or a test of it would run a prebuild.
  const local = setting('PREBUILDS_ONLY') ? undefined : LOCAL_BUILDS.find(isPresent);
  const files = local ? [local] : prebuildsFor(target).filter(isPresent);
  if (files.length === 0) {
    throw new Error(
      `there is no binary for ${nameOf(target)} in ${folder}; its docs/platforms.md says how to build one`,
    );
  }

  const failures: string[] = [];
  for (const file of files) {
    try {
      return load(nodePath.join(folder, file));
    } catch (error) {
      failures.push(`${file}: ${(error as Error).message.replace(/\s+/g, ' ').trim()}`);
    }
  }
  throw new Error(failures.join('; '));
}

/** Compiles one of the installed package's WebAssembly modules, or throws an `Error` that says why it cannot. */
export function loadWasm(name: KernelModule = 'fft'): WasmModule {
  const load = nodeModule.createRequire(builtin('node:path').join(packageFolder(requireFromHere()), 'package.json'));
  return load('#compile-wasm').compile(load(`#wasm/${name}`).default);
}

// A bundler moves this file out of the package, and what lies two folders up is then somebody else's. The package may
// still be installed within reach, but the binding is private, so only the same version's binary will do.
function packageFolder(load: NodeJS.Require): string {
  let otherVersion: string | undefined;
  for (const request of ['../../package.json', 'argand/package.json']) {
    const found = manifestAt(load, request);
    if (found?.name !== 'argand') continue;
    if (found.version === VERSION) return found.folder;
    otherVersion = `the argand in ${found.folder} is ${found.version}`;
  }
  throw new Error(
    `argand ${VERSION} was bundled apart from its addon, and ${otherVersion ?? 'no argand is installed within reach'}; ` +
      'install the same version beside the bundle, or mark it as external',
  );
}

function manifestAt(load: NodeJS.Require, request: string): Record<'folder' | 'name' | 'version', string> | undefined {
  try {
    const file = load.resolve(request);
    const { name, version } = JSON.parse(builtin('node:fs').readFileSync(file, 'utf8'));
    return { folder: builtin('node:path').dirname(file), name, version };
  } catch (error) {
    if (isRefusal(error)) throw error;
    return undefined;
  }
}

// From the permission system of Node or of Deno. Its message names the flag that is missing.
function isRefusal(error: unknown): boolean {
  const { code, name } = error as NodeJS.ErrnoException;
  return code === 'ERR_ACCESS_DENIED' || name === 'NotCapable';
}

function thisTarget(): Target {
  const { platform, arch } = process;
  if (platform !== 'linux') return { platform, arch };
  try {
    return { platform, arch, libc: libcIn(builtin('node:fs').readFileSync('/proc/self/maps', 'utf8')) };
  } catch {
    return { platform, arch };
  }
}
