// Installs @guildofweavers/genstark twice: as it is, and with its galois redirected to argand by the recipe in
// docs/migration/README.md. Each makes the same proofs, which must be equal byte for byte and must verify.
//   npm run build && npx tsx scripts/dependents/genstark.ts
import { equal } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../setup/shell.js';

const GALOIS = '@guildofweavers/galois';
const GENSTARK = { '@guildofweavers/genstark': '0.7.6' };

interface Report {
  isArgand: boolean;
  proofs: { name: string; bytes: string; verified: boolean; proveMs: number; verifyMs: number }[];
}

const folder = mkdtempSync(join(tmpdir(), 'argand-genstark-'));

function run(program: string, args: string[], cwd: string): string {
  const env = { ...process.env, ARGAND_THREADS: '1' };
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', timeout: 600_000, maxBuffer: 2 ** 26 });
}

function writeManifest(path: string, manifest: object): string {
  mkdirSync(path, { recursive: true });
  writeFileSync(join(path, 'package.json'), JSON.stringify(manifest));
  return path;
}

function writeRedirected(): string {
  const redirect = writeManifest(join(folder, 'argand/redirects/galois'), {
    name: GALOIS,
    version: '0.4.22',
    type: 'module',
    exports: './index.js',
  });
  const source = `export * from 'argand/compat/galois';\nexport { default } from 'argand/compat/galois';\n`;
  writeFileSync(join(redirect, 'index.js'), source);
  const dependencies = { ...GENSTARK, [GALOIS]: 'file:redirects/galois' };
  return writeManifest(join(folder, 'argand'), { dependencies, overrides: { [GALOIS]: `$${GALOIS}` } });
}

function prove(project: string): Report {
  run('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund'], project);
  // In place of installing argand, so that it is the build of the working tree.
  symlinkSync(root, join(project, 'node_modules/argand'), 'junction');
  copyFileSync(new URL('genstark-prover.cjs', import.meta.url), join(project, 'prover.cjs'));
  return JSON.parse(run(process.execPath, ['prover.cjs'], project));
}

function times(theirs: number, ours: number): string {
  return `${theirs.toFixed(0)} ms → ${ours.toFixed(0)} ms (${(theirs / ours).toFixed(1)}×)`;
}

try {
  const original = prove(writeManifest(join(folder, 'original'), { dependencies: GENSTARK }));
  const redirected = prove(writeRedirected());
  equal(original.isArgand, false);
  equal(redirected.isArgand, true);
  for (const [index, ours] of redirected.proofs.entries()) {
    const theirs = original.proofs[index];
    equal(ours.bytes === theirs.bytes, true, `${ours.name}: the proofs differ`);
    equal(ours.verified && theirs.verified, true, `${ours.name}: a proof does not verify`);
    const figures = `prove ${times(theirs.proveMs, ours.proveMs)}, verify ${times(theirs.verifyMs, ours.verifyMs)}`;
    console.log(`${ours.name}: ${ours.bytes.length / 2} identical bytes; ${figures}`);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
