// Installs @guildofweavers/genstark twice: as it is, and with its galois redirected to argand by the recipe in
// docs/migration/README.md. Each makes the same proofs, which must be equal byte for byte and must verify.
//   npm run build && npx tsx scripts/dependents/genstark.ts
import { equal } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install, installRedirected } from './install.js';

const GALOIS = { name: '@guildofweavers/galois', version: '0.4.22', hasDefaultExport: true };
const PROJECT = { dependencies: { '@guildofweavers/genstark': '0.7.6' } };

interface Report {
  isArgand: boolean;
  proofs: { name: string; bytes: string; verified: boolean; proveMs: number; verifyMs: number }[];
}

const folder = mkdtempSync(join(tmpdir(), 'argand-genstark-'));

function prove(cwd: string): Report {
  copyFileSync(new URL('genstark-prover.cjs', import.meta.url), join(cwd, 'prover.cjs'));
  const env = { ...process.env, ARGAND_THREADS: '1' };
  const options = { cwd, env, encoding: 'utf8', timeout: 600_000, maxBuffer: 2 ** 26 } as const;
  return JSON.parse(execFileSync(process.execPath, ['prover.cjs'], options));
}

function times(theirs: number, ours: number): string {
  return `${theirs.toFixed(0)} ms → ${ours.toFixed(0)} ms (${(theirs / ours).toFixed(1)}×)`;
}

try {
  const original = prove(install(join(folder, 'original'), PROJECT));
  const redirected = prove(installRedirected(join(folder, 'argand'), PROJECT, GALOIS));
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
