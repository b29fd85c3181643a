// Installs argand into an empty project as a user would, and runs the three cores there: natively under Node, and on
// the fallback in a browser bundle. The source is the packed tarball or, with --git, the last commit as a git URL.
import { deepStrictEqual, match, ok } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { type BuildOptions, buildSync } from 'esbuild';
import { root } from './setup/shell.js';

const MAX_FFT_BUNDLE_BYTES = 15_000;
const CORES = `
import { backendInfo, fft, ntt, PrimeField, roots } from 'argand';
console.log(JSON.stringify({
  kind: backendInfo().kind,
  fft: [...fft([1, 2, 3, 4]).real()],
  roots: [...roots([-6, 11, -6, 1]).roots.real()].map((root) => Number(root.toFixed(12))),
  ntt: ntt(new PrimeField(17n).vector([1, 2, 3, 4]), { root: 4n }).toBigInts().map(Number),
}));`;
const ANSWERS = { fft: [10, -2, -2, -2], roots: [1, 2, 3], ntt: [10, 7, 15, 6] };

const project = mkdtempSync(join(tmpdir(), 'argand-package-'));

function run(program: string, args: string[], cwd: string = project): string {
  return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function install(): void {
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  if (process.argv.includes('--git')) {
    run('npm', ['install', `git+${pathToFileURL(root)}`]);
    return;
  }
  const tarball = run('npm', ['pack', '--silent', '--pack-destination', project], root).trim();
  run('npm', ['install', '--ignore-scripts', `./${tarball}`]);
}

function bundle(contents: string, options: BuildOptions): string {
  const stdin = { contents, resolveDir: project };
  return buildSync({ stdin, bundle: true, minify: true, logLevel: 'error', ...options, write: false }).outputFiles[0]
    .text;
}

function checkNode(): void {
  writeFileSync(join(project, 'cores.mjs'), CORES);
  deepStrictEqual(JSON.parse(run(process.execPath, ['cores.mjs'])), { kind: 'native', ...ANSWERS });
  copyFileSync(join(root, 'examples/data/sunspots.csv'), join(project, 'sunspots.csv'));
  const { peaks } = JSON.parse(run('node_modules/.bin/argand', ['spectrum', 'sunspots.csv', '--json']));
  ok(Math.abs(1 / peaks[0].frequency - 11) < 0.5);
}

function checkBundles(): void {
  // A context with nothing of Node's in it.
  const lines: string[] = [];
  const browser = { console: { log: (line: string): number => lines.push(line) }, TextEncoder };
  runInNewContext(bundle(CORES, { platform: 'browser' }), browser);
  deepStrictEqual(JSON.parse(lines[0]), { kind: 'typescript', ...ANSWERS });

  const reason = `import { backendInfo } from 'argand'; console.log(backendInfo().reason);`;
  for (const [format, file] of [
    ['esm', 'server.mjs'],
    ['cjs', 'server.cjs'],
  ] as const) {
    writeFileSync(join(project, file), bundle(reason, { platform: 'node', format }));
    match(run(process.execPath, ['--no-warnings', file]), /bundled apart from its addon/);
  }

  const bytes = gzipSync(bundle(`export { fft } from 'argand/fft';`, { platform: 'browser', format: 'esm' })).length;
  console.log(`A browser bundle of fft alone takes ${bytes} bytes, gzipped.`);
  ok(bytes < MAX_FFT_BUNDLE_BYTES);
}

try {
  install();
  checkNode();
  checkBundles();
  console.log('The installed package works under Node and in bundles.');
} finally {
  rmSync(project, { recursive: true, force: true });
}
