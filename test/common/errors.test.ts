import { expect, test } from 'vitest';
import { allocate } from '../../lib/common/arrays.js';
import { describe } from '../../lib/common/errors.js';
import { coded } from '../support/errors.js';

test.each([
  [undefined, 'undefined'],
  [null, 'null'],
  [-12n, '-12n'],
  [1n << 100_000n, 'a huge bigint'],
  [Symbol('s'), 'a symbol'],
  [new Int8Array(1), 'an Int8Array'],
  [Object.create(null), 'an object'],
  [{ toString: () => expect.unreachable() }, 'an object'],
  ['\u001b[2J\u009b\u202e', '"\\u001b[2J\\u009b\\u202e"'],
  ['x'.repeat(500), `"${'x'.repeat(80)}…"`],
])('value %# is described briefly, as plain text', (value, text) => {
  expect(describe(value)).toBe(text);
});

test('a failed allocation is a coded error', () => {
  expect(() => allocate(Float64Array, 2 ** 50)).toThrow(coded(RangeError, 'MEMORY'));
});
