import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { argand, argandJson, scratchFolder } from '../support/command.js';

const found = async (args: string[], stdin = '') =>
  (await argandJson(['roots', ...args], { stdin })).roots.map(
    ({ re, im, multiplicity }: Record<string, number>) => `${re} ${im} ×${multiplicity}`,
  );

test('an expression gives each distinct root once', async () => {
  const { roots, converged } = await argandJson(['roots', 'x^5 - x - 1']);
  expect([roots.length, converged]).toEqual([5, true]);
  expect(roots[4]).toEqual({ re: 1.1673039782614187, im: 0, radius: expect.closeTo(0, 15), multiplicity: 1 });
  expect(await found(['(x - 0.1)^3 (x + 2i)'])).toEqual(['0 -2 ×1', '0.1 0 ×3']);
  expect(await found(['-x^2 + 1', '--method', 'laguerre', '--fast'])).toEqual(['-1 0 ×1', '1 0 ×1']);
  expect(await found(['-2,1'])).toEqual(['2 0 ×1']);
  expect(await found(['7'])).toEqual([]);
});

test.each([
  ['one to a line', '# ascending\n2\n-3\n\n1\n'],
  ['on one line', '2 -3 1'],
  ['JSON', '[2, -3,\n "1"]'],
  ['fractions and decimals under a header', 'coefficient\n1/5\n-0.3\n1e-1'],
  ['complex numbers', '2 + 2i, -3-3i, 1+i'],
  ['two columns', 're,im\n2,4\n-3,-6\n1,2'],
  ['an expression', 'x^2 - 3x\n + 2'],
])('a file may hold %s', async (_, text) => {
  expect(await found(['-'], text)).toEqual(['1 0 ×1', '2 0 ×1']);
});

test('a file may descend, and the roots may go to CSV and SVG', async () => {
  const [input, csv, svg] = ['p.txt', 'roots.csv', 'roots.svg'].map((name) => join(scratchFolder(), name));
  writeFileSync(input, '1 -3 2');
  const { status, stdout } = await argand(['roots', input, '--descending', '--out', csv, '--plot', svg]);
  expect([status, stdout]).toEqual([0, expect.stringContaining('2 roots')]);
  expect(readFileSync(csv, 'utf8')).toMatch(/^re,im,radius,multiplicity\r?\n1,0,\S+,1\r?\n2,0,/);
  expect(readFileSync(svg, 'utf8')).toContain('<svg');
});

test('a limit is reported', async () => {
  const { stdout, stderr } = await argand(['roots', 'x^9 - x - 1', '--max-iterations', '1', '--json']);
  expect([JSON.parse(stdout).converged, stderr]).toEqual([false, expect.stringContaining('limit on iterations')]);
});

test.each([
  [['x^^2'], '', 1, 'position'],
  [['x - x'], '', 1, 'zero'],
  [['missing.txt'], '', 1, 'missing.txt'],
  [['-'], '', 1, 'no coefficients'],
  [['-'], '1\nNaN\n2', 1, 'line 2: "NaN" is not a number'],
  [['x', '--fats'], '', 2, "unknown option '--fats'"],
  [['x', '+', '1'], '', 2, 'quotes'],
  [['x', '--tolerance', '1e-20'], '', 2, '--tolerance must'],
  [[], '', 2, 'polynomial'],
])('%j with input %j fails', async (args, stdin, status, message) => {
  expect(await argand(['roots', ...args], { stdin })).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
