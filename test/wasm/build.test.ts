import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { repository, runProgram } from '../support/backend.js';
import { NO_ADDON } from './support.js';

// The script that builds is not part of what a conformance run stages.
test.runIf(process.env.VITEST)(
  'a build that cannot install Zig goes on, and the import then works and says why',
  () => {
    const cwd = mkdtempSync(join(tmpdir(), 'argand-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    for (const path of [
      'package.json',
      'dist',
      'native',
      'lib/wasm',
      'lib/common',
      'scripts/setup',
      'scripts/prebuilds',
    ]) {
      cpSync(join(repository, path), join(cwd, path), { recursive: true });
    }
    const program = `
    import { buildWasm, optionally } from './scripts/setup/targets.js';
    optionally(buildWasm, 'The WebAssembly back end');
    await import('argand/wasm');
    const { fft } = await import('argand/fft');
    console.log(fft([1, 2]).at(0).re);`;
    const { stdout, stderr, status } = runProgram(program, {
      cwd,
      env: { ...NO_ADDON, XDG_CACHE_HOME: join(cwd, 'package.json') },
    });
    expect([stdout, status]).toEqual(['3\n', 0]);
    expect(stderr).toContain('The WebAssembly back end was not built. ENOTDIR');
    expect(stderr).toMatch(/ARGAND_FALLBACK.*its modules could not be built when argand was installed: ENOTDIR/);
  },
);
