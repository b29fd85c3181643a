import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BN254 } from '../field/reference.js';
import { argand, argandJson, scratchFolder } from '../support/command.js';

// 1 + 2x at the powers of 4, modulo 17.
const VALUES = ['3', '9', '16', '10'];
const MODULO_17 = ['--field', '17', '--root', '4'];

test('integers on the command line', async () => {
  const { status, stdout } = await argand(['ntt', '1', '-15', '0', '0x11', ...MODULO_17]);
  expect([status, stdout]).toEqual([0, `# Transform of 4 elements modulo 17\n# root 4\n${VALUES.join('\n')}\n`]);
  const [modulus, minusOne] = [String(BN254), String(BN254 - 1n)];
  const expected = { modulus, root: minusOne, coset: '1', inverse: false, values: ['3', minusOne] };
  expect(await argandJson(['ntt', '1,2'])).toEqual(expected);
});

test.each(['1 2 0 0', '["1", "0x2", 0, "17"]', 'x\r\n1\r\n2\r\n0\r\n0\r\n', '# notes, 5\n[1n, 2n,\n0n, 0n] # 6'])(
  'the text %j',
  async (stdin) => expect((await argandJson(['ntt', '-', ...MODULO_17], { stdin })).values).toEqual(VALUES),
);

test.each(['Goldilocks', '2^64 - 2^32 + 1', '0xffffffff00000001'])('the field %s', async (field) => {
  const { modulus, root } = await argandJson(['ntt', '0,0,0,0', '--field', field]);
  expect([modulus, root]).toEqual([String(2n ** 64n - 2n ** 32n + 1n), String(2n ** 48n)]);
});

test('the summary and the CSV can be read back', async () => {
  const flags = [...MODULO_17, '--coset', '3'];
  const out = join(scratchFolder(), 'values.csv');
  await argand(['ntt', '1,2,0,0', ...flags, '--out', out]);
  expect(readFileSync(out, 'utf8').split(/\s+/)).toEqual(['value', '7', '8', '12', '11', '']);
  const stdin = (await argand(['ntt', '1,2,0,0', ...flags])).stdout;
  for (const input of [out, '-']) {
    expect((await argandJson(['ntt', input, ...flags, '--inverse'], { stdin })).values).toEqual(['1', '2', '0', '0']);
  }
});

test.each([
  [['1', '2', '--field', '15'], 1, 'modulus must be a prime, got 15n'],
  [['1,2,3,4,5'], 1, 'there are 5 integers'],
  [['1,2', '--root', '3'], 1, 'order is exactly 2'],
  [['1,2', '--coset', '0'], 1, 'coset must be non-zero'],
  [['1', '2.5'], 1, '"2.5" is not an integer'],
  [['-'], 1, 'standard input holds no integers'],
  [['missing.txt'], 1, 'no such file'],
  [['1', '--field', 'bn255'], 2, 'one of bn254'],
  [['1', '--field', '17/2'], 2, '--field must be a prime'],
  [['1', '--root', 'w'], 2, '--root must be an integer'],
  [['1', '--out', 'x.npy'], 2, 'write CSV'],
  [[], 2, 'input'],
])('ntt %j fails', async (args, expected, message) => {
  const { status, stdout, stderr } = await argand(['ntt', ...args]);
  expect([status, stdout, stderr]).toEqual([expected, '', expect.stringContaining(message)]);
});

test.each([
  ['1\n2\n1e3\n4\n', 'line 3: "1e3" is not an integer'],
  ['index,value\n0,5\n1,6\n', 'line 1: "index" is not an integer'],
])('a fault in the file %j is placed', async (text, message) => {
  const path = join(scratchFolder(), 'input.txt');
  writeFileSync(path, text);
  expect(await argand(['ntt', path])).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
