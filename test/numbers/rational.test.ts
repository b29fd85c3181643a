import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bitLength,
  exponentOf,
  greatestCommonDivisor,
  nearestDouble,
  ratioOf,
  timesPowerOfTwo,
} from '../../lib/numbers/index.js';

const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0);

describe('doubles and fractions', () => {
  test('a double becomes its exact value in lowest terms', () => {
    expect(ratioOf(0.1)).toEqual({ n: 3602879701896397n, d: 2n ** 55n });
    expect(ratioOf(-96)).toEqual({ n: -96n, d: 1n });
    expect(ratioOf(0)).toEqual({ n: 0n, d: 1n });
    expect(ratioOf(Number.MIN_VALUE)).toEqual({ n: 1n, d: 2n ** 1074n });
    expect(ratioOf(Number.MAX_VALUE)).toEqual({ n: 2n ** 1024n - 2n ** 971n, d: 1n });
  });

  test('a quotient rounds as the hardware rounds it, down to subnormals and up to infinity', () => {
    const roundsAlike = (x: number, y: number) => {
      const [a, b] = [ratioOf(x), ratioOf(y)];
      expect(nearestDouble(a.n * b.d, a.d * b.n)).toBe(x / y);
    };
    fc.assert(fc.property(finite, finite, roundsAlike), { numRuns: 500 });
  });

  test('ties go to the even neighbour', () => {
    expect([1n, 3n].map((odd) => nearestDouble(2n ** 53n + odd))).toEqual([2 ** 53, 2 ** 53 + 4]);
    expect([1n, 3n, 5n].map((odd) => nearestDouble(odd, 1n, -1075))).toEqual([0, 1e-323, 1e-323]);
    expect(nearestDouble(2n ** 1024n - 2n ** 970n)).toBe(Infinity);
    expect(nearestDouble(2n ** 1024n - 2n ** 970n - 1n)).toBe(Number.MAX_VALUE);
  });

  test('scaling by a power of two rounds once', () => {
    const roundsOnce = (value: number, exponent: number) => {
      const { n, d } = ratioOf(value);
      expect(timesPowerOfTwo(value, exponent)).toBe(nearestDouble(n, d, exponent));
    };
    fc.assert(fc.property(finite, fc.integer({ min: -2300, max: 2300 }), roundsOnce), { numRuns: 300 });
  });

  test('sizes and divisors', () => {
    expect([1, 0.75, -8, Number.MIN_VALUE].map(exponentOf)).toEqual([0, -1, 3, -1074]);
    const lengths = [0n, -1n, 2n ** 80n - 1n, 2n ** 80n, 2n ** 2000n - 1n, -(2n ** 2000n)].map(bitLength);
    expect(lengths).toEqual([0, 1, 80, 81, 2000, 2001]);
    expect([greatestCommonDivisor(-12n, 18n), greatestCommonDivisor(0n, -5n)]).toEqual([6n, 5n]);
  });
});
