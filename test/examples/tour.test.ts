import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { repository } from '../support/backend.js';

const start = (...args: string[]) =>
  spawnSync(process.execPath, ['scripts/start.js', ...args], { cwd: repository, encoding: 'utf8' });

test('npm start names the back end, finds the solar cycle twice and checks its product', () => {
  const { stdout, stderr, status } = start();
  expect([stderr, status]).toEqual(['', 0]);
  const language = process.env.ARGAND_BACKEND === 'wasm' ? 'WebAssembly' : 'TypeScript';
  expect(stdout).toContain(
    process.env.ARGAND_ISA ? `native, ${process.env.ARGAND_ISA},` : `${language} (ARGAND_BACKEND`,
  );
  const cycles = [...stdout.matchAll(/a cycle of (.*) years/g)].map(([, years]) => Number(years));
  expect(cycles.map((years) => Math.abs(years - 11) < 0.7)).toEqual([true, true]);
  expect(stdout).toContain('131071 terms, and is correct');
});

test('npm start with arguments is the command, exit status included', () => {
  expect(JSON.parse(start('roots', 'x^2 - 4', '--json').stdout).roots.map(({ re }) => re)).toEqual([-2, 2]);
  expect(start('no-such-command').status).toBe(2);
});
