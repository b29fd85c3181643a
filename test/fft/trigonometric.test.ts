import { describe, expect, test } from 'vitest';
import { dct, dst, idct, idst } from '../../lib/fft/index.js';
import { coded } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { expectClose } from './reference.js';

const cosPi = (numerator, denominator) => Math.cos((Math.PI * (numerator % (2 * denominator))) / denominator);
const sinPi = (numerator, denominator) => Math.sin((Math.PI * (numerator % (2 * denominator))) / denominator);

// The entry for output k and input j, in SciPy's definitions, and the factor by which a round trip would grow.
const DEFINITIONS = [
  [dct, idct, 1, (k, j, n) => (j === 0 || j === n - 1 ? 1 : 2) * cosPi(j * k, n - 1), (n) => 2 * (n - 1)],
  [dct, idct, 2, (k, j, n) => 2 * cosPi((2 * j + 1) * k, 2 * n), (n) => 2 * n],
  [dct, idct, 3, (k, j, n) => (j === 0 ? 1 : 2) * cosPi((2 * k + 1) * j, 2 * n), (n) => 2 * n],
  [dct, idct, 4, (k, j, n) => 2 * cosPi((2 * j + 1) * (2 * k + 1), 4 * n), (n) => 2 * n],
  [dst, idst, 1, (k, j, n) => 2 * sinPi((j + 1) * (k + 1), n + 1), (n) => 2 * (n + 1)],
  [dst, idst, 2, (k, j, n) => 2 * sinPi((2 * j + 1) * (k + 1), 2 * n), (n) => 2 * n],
  [dst, idst, 3, (k, j, n) => (j === n - 1 ? 1 : 2) * sinPi((2 * k + 1) * (j + 1), 2 * n), (n) => 2 * n],
  [dst, idst, 4, (k, j, n) => 2 * sinPi((2 * j + 1) * (2 * k + 1), 4 * n), (n) => 2 * n],
];

describe.each(DEFINITIONS.map((row) => [row[0].name, row[2], row]))(
  '%s of type %i',
  (_name, _type, [forward, inverse, type, entry, growth]) => {
    const lengths = [1, 2, 3, 4, 5, 8, 17, 64, 131, 150].slice(forward === dct && type === 1 ? 1 : 0);

    test('follows its definition, and the inverse undoes it in each norm', () => {
      for (const n of lengths) {
        const x = randomDoubles(n, n);
        const expected = x.map((_, k) => x.reduce((sum, value, j) => sum + value * entry(k, j, n), 0));
        expectClose(forward(x, { type }), expected, 1, `n = ${n}`);
        expectClose(forward(x, { type, norm: 'forward' }), expected, 1 / growth(n));
        for (const norm of ['backward', 'ortho', 'forward'])
          expectClose(inverse(forward(x, { type, norm }), { type, norm }), x);
        expect(x).toEqual(randomDoubles(n, n));
      }
    });

    test("is an orthogonal matrix under 'ortho', with the definition's signs", () => {
      for (const n of lengths.filter((length) => length < 20)) {
        const columns = Array.from({ length: n }, (_, j) =>
          forward(
            Array.from({ length: n }, (_, at) => Number(at === j)),
            { type, norm: 'ortho' },
          ),
        );
        columns.forEach((a, j) => {
          const dots = columns.map((b) => a.reduce((sum, value, k) => sum + value * b[k], 0));
          expectClose(
            dots,
            dots.map((_, at) => Number(at === j)),
          );
          expect(a.every((value, k) => value * entry(k, j, n) > -1e-15)).toBe(true);
        });
      }
    });
  },
);

test('the default is type 2, and bad input is refused', () => {
  expect([...dct([1, 1, 1, 1])]).toEqual([8, 0, 0, 0]);
  expect([...idst([0, 0, 0, 0])]).toEqual([0, 0, 0, 0]);
  expect(() => dct([1], { type: 1 })).toThrow(coded(RangeError, 'LENGTH', 'at least 2 samples'));
  expect(() => dst([1], { type: 5 })).toThrow(coded(RangeError, 'RANGE', 'type must be one of 1, 2, 3, 4'));
  expect(() => idct([])).toThrow(coded(RangeError, 'LENGTH'));
  expect(() => idst(new Array(2 ** 25 + 1))).toThrow(coded(RangeError, 'LIMIT'));
});
