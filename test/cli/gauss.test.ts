import { expect, test } from 'vitest';
import { argand, argandJson } from '../support/command.js';

test('prints a rule with all its digits', async () => {
  const { status, stdout } = await argand(['gauss', 'lobatto', '3']);
  expect(status).toBe(0);
  expect(stdout.replace(/ +/g, ' ').split('\n').slice(0, 4)).toEqual([
    'Gauss-Lobatto on [-1, 1], 3 nodes',
    ' node weight',
    ' -1 0.3333333333333333',
    ' 0 1.3333333333333333',
  ]);
});

test.each([
  ['legendre 1 --from -2 --to 6', 2, 8],
  ['hermite 1', 0, Math.sqrt(Math.PI)],
  ['laguerre 1 --alpha 2', 3, 2],
  ['laguerre 1 --scaled', 1, Math.E],
  ['jacobi 1 --alpha 0.5 --beta -0.5', -0.5, Math.PI],
])('%s', async (line, node, weight) => {
  expect(await argandJson(['gauss', ...line.split(' ')])).toEqual({
    nodes: [expect.closeTo(node, 14)],
    weights: [expect.closeTo(weight, 14)],
  });
});

test('writes CSV', async () => {
  expect((await argand(['gauss', 'lobatto', '2', '--out', '-'])).stdout).toBe('node,weight\n-1,1\n1,1\n');
});

test.each([
  ['chebyshev 3', 'legendre, hermite'],
  ['legendre 0', 'at least 1'],
  ['lobatto 1', 'at least 2'],
  ['legendre 99999999999', 'at most'],
  ['legendre 3 --alpha 1', '--alpha does not apply'],
  ['legendre 3 --from 2', 'ascend'],
  ['jacobi 3 --alpha 1', 'needs --alpha and --beta'],
  ['laguerre 3 --alpha -1', '--alpha must be'],
])('%s is bad usage', async (line, message) => {
  expect(await argand(['gauss', ...line.split(' ')])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
