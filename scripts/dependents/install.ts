// Projects that depend on a package which argand replaces, directly or not.
import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from '../setup/shell.js';

/** A project's package.json. */
export interface Manifest {
  dependencies: Record<string, string>;
  overrides?: Record<string, string>;
}

/** A package that argand replaces. */
export interface Original {
  name: string;
  version: string;
  hasDefaultExport: boolean;
}

/** Installs a project in a new folder, and gives that folder. */
export function install(folder: string, manifest: Manifest): string {
  writeManifest(folder, manifest);
  const args = ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline'];
  execFileSync('npm', args, { cwd: folder, timeout: 600_000 });
  return folder;
}

/** The same, with `original` redirected to argand by the recipe in docs/migration/README.md. */
export function installRedirected(folder: string, manifest: Manifest, original: Original): string {
  const { name, version, hasDefaultExport } = original;
  const [redirect, adapter] = [`redirects/${basename(name)}`, `argand/compat/${basename(name)}`];
  const exported = hasDefaultExport ? ['*', '{ default }'] : ['*'];
  const source = exported.map((names: string): string => `export ${names} from '${adapter}';\n`).join('');
  writeManifest(join(folder, redirect), { name, version, type: 'module', exports: './index.js' });
  writeFileSync(join(folder, redirect, 'index.js'), source);
  install(folder, {
    dependencies: { ...manifest.dependencies, [name]: `file:${redirect}` },
    overrides: { ...manifest.overrides, [name]: `$${name}` },
  });
  // In place of installing argand, so that it is the build of the working tree.
  symlinkSync(root, join(folder, 'node_modules/argand'), 'junction');
  return folder;
}

function writeManifest(folder: string, manifest: object): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
}
