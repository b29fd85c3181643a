import { describe, expect, test } from 'vitest';
import { smallFactors, toSmallIntegers } from '../../lib/roots/exact/small-factors.js';
import { toExactPolynomial } from '../../lib/roots/real/coefficients.js';
import { exactRealRoots } from '../../lib/roots/real/exact.js';
import { realRoots, repeatedRealRoots } from '../../lib/roots/real/real-roots.js';
import { seededRandom } from '../support/random.js';
import { isAtMost } from './support.js';

const PRIME = 2 ** 50 - 27;
const random = seededRandom(9);
const integer = (most) => Math.floor(random() * (2 * most + 1)) - most;
const product = (...factors) =>
  factors.reduce((a, b) =>
    Array.from({ length: a.length + b.length - 1 }, (_, n) => a.reduce((sum, x, k) => sum + x * (b[n - k] ?? 0), 0)),
  );
const listed = (found) => found.map(({ value, multiplicity }) => [value, multiplicity]);

describe('repeated roots of short coefficients', () => {
  test('agree with the path through bigints', () => {
    let split = 0;
    for (let trial = 0; trial < 300; trial++) {
      const factors = Array.from({ length: 1 + (trial % 3) }, (_, index) => {
        const factor = [...Array.from({ length: 1 + Math.abs(integer(1)) }, () => integer(4)), integer(4) || 1];
        return product(...new Array((index === 0 ? 2 : 1) + Math.abs(integer(1))).fill(factor));
      });
      const p = product(...factors, [2 ** integer(300)]);
      const [min, max] = trial % 2 ? [-Infinity, Infinity] : [-1 / 3, 1];
      const found = repeatedRealRoots(p, min, max);
      if (!found) continue;
      split++;
      const expected = exactRealRoots(toExactPolynomial(p), min, max);
      expect(found.map((root) => root.multiplicity)).toEqual(expected.map((root) => root.multiplicity));
      for (const [k, { lower, upper }] of found.entries()) {
        expect(Math.max(min, lower, expected[k].lower)).toBeLessThanOrEqual(Math.min(max, upper, expected[k].upper));
      }
    }
    expect(split).toBeGreaterThan(290);
  });

  test('are not invented where the prime makes two roots equal', () => {
    expect(smallFactors(product([-1, 1], [-1 - PRIME, 1]))).toBeUndefined();
    expect(smallFactors([PRIME, 0, 1])).toBeUndefined();
    expect(listed(realRoots(product([-1, 1], [-1, 1], [PRIME, 0, 1])))).toEqual([[1, 2]]);
  });

  test('are still found where the prime divides the leading term', () => {
    expect(listed(realRoots(product([-1, 1], [-1, 1], [1, 0, PRIME])))).toEqual([[1, 2]]);
  });

  test('that are fractions lie between the nearest doubles, and on the right side of an end', () => {
    for (let trial = 0; trial < 200; trial++) {
      const [n, d] = [integer(2 ** 22), 1 + Math.abs(integer(2 ** 22))];
      const p = product([-n, d], [-n, d]);
      const [{ value, lower, upper, multiplicity }] = repeatedRealRoots(p, -Infinity, Infinity);
      const root = { n: BigInt(n), d: BigInt(d) };
      expect([value, multiplicity, isAtMost(lower, root), isAtMost(root, upper)]).toEqual([n / d, 2, true, true]);
      expect([lower, upper]).toContain((lower + upper) / 2);
      expect(repeatedRealRoots(p, value, Infinity)).toHaveLength(Number(isAtMost(value, root)));
    }
  });

  test('are not claimed for a polynomial that only rounds to a square', () => {
    expect(realRoots([[2 ** -80, 1], -2, 1])).toEqual([]);
    expect(toSmallIntegers(Float64Array.of(5e-324, 2 ** 200), 2)).toBeUndefined();
    expect(toSmallIntegers(Float64Array.of(-0.75, 0, 1.5), 3)).toEqual([-3, 0, 6]);
  });
});
