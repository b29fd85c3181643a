// Calls everything that argand exports, and the raw addon, with arguments that are spoilt in one or two places.
// ARGAND_TEST_EFFORT=100 tries a hundred seeds, from ARGAND_TEST_SEED on.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runProgram } from '../support/backend.js';
import { EFFORT, SEED } from '../support/settings.js';

const ROUNDS = 28;
// Several processes, so that each stays within its time limit under an emulator.
const CORE = 'backend|complex|fft|roots|field|addon';
const GROUPS = {
  'the core': `^(${CORE}):`,
  'the adapters': '^compat/',
  'the other modules': `^(?!(${CORE}):|compat/)`,
};

const urlOf = (file) => JSON.stringify(new URL(`../hardening/${file}`, import.meta.url).href);

function faultsOf(settings) {
  const cwd = mkdtempSync(join(tmpdir(), 'argand-'));
  const read = (file) => readFileSync(join(cwd, file), { encoding: 'utf8', flag: 'a+' });
  try {
    const source = `import { run } from ${urlOf('run.js')};
      process.chdir(${JSON.stringify(cwd)});
      await run(${JSON.stringify(settings)});`;
    const { status, error, stderr } = runProgram(source);
    const faults = read('faults').split('\n').filter(Boolean);
    if (status !== 0) faults.push(`${error ? 'hung' : 'crashed'} in ${read('current').trim()}\n${stderr}`);
    return faults;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

describe('spoilt calls', () => {
  it('start from a valid call of every export', () => {
    const source = `import { uncovered } from ${urlOf('coverage.js')}; console.log(JSON.stringify(await uncovered()));`;
    const { stdout, stderr } = runProgram(source);
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual([]);
  });

  for (let seed = SEED; seed < SEED + EFFORT; seed++) {
    for (const [name, only] of Object.entries(GROUPS)) {
      it(`return or throw a coded error, in ${name}, with seed ${seed}`, () => {
        expect(faultsOf({ seed, rounds: ROUNDS, only })).toEqual([]);
      });
    }
  }
});
