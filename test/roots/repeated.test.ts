import { describe, expect, test } from 'vitest';
import { exactQuotient, ratioOf } from '../../lib/numbers/index.js';
import { toExactPolynomial } from '../../lib/roots/real/coefficients.js';
import { exactRealRoots } from '../../lib/roots/real/exact.js';
import { linearRoot } from '../../lib/roots/real/floating.js';
import { realRoots } from '../../lib/roots/real/real-roots.js';
import { repeatedRealRoots } from '../../lib/roots/shortcuts/repeated.js';
import { seededRandom } from '../support/random.js';
import { productOf } from './families.js';
import { isAtMost } from './support.js';

const PRIME = 2 ** 50 - 27;
const random = seededRandom(9);
const integer = (most) => Math.floor(random() * (2 * most + 1)) - most;
const product = (...factors) =>
  factors.reduce((a, b) =>
    Array.from({ length: a.length + b.length - 1 }, (_, n) => a.reduce((sum, x, k) => sum + x * (b[n - k] ?? 0), 0)),
  );
const listed = (found) => found.map(({ value, multiplicity }) => [value, multiplicity]);

function expectAsInBigints(found, p, min, max) {
  const expected = exactRealRoots(toExactPolynomial(p), min, max);
  expect(found.map((root) => root.multiplicity)).toEqual(expected.map((root) => root.multiplicity));
  for (const [k, { lower, upper }] of found.entries()) {
    expect(Math.max(min, lower, expected[k].lower)).toBeLessThanOrEqual(Math.min(max, upper, expected[k].upper));
  }
}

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
      expectAsInBigints(found, p, min, max);
    }
    expect(split).toBeGreaterThan(290);
  });

  test('are not invented where the prime makes two roots equal', () => {
    expect(repeatedRealRoots(product([-1, 1], [-1 - PRIME, 1]), -Infinity, Infinity)).toBeUndefined();
    expect(repeatedRealRoots([PRIME, 0, 1], -Infinity, Infinity)).toBeUndefined();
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
    expect(realRoots([[5e-324, 2 ** 200], -(2 ** 201), 2 ** 200])).toEqual([]);
  });
});

// A positive integer of 53 random bits.
const long = () =>
  2n ** 52n + BigInt(Math.floor(random() * 2 ** 26)) * 2n ** 26n + BigInt(Math.floor(random() * 2 ** 26));
const signed = () => (random() < 0.5 ? long() : -long());
const partsOf = (n: bigint) => (n === 0n ? [] : [...partsOf(n - BigInt(Number(n))), Number(n)]);
const expanded = (factors: bigint[][], scale = 1) =>
  productOf(factors).map((term) => partsOf(term).map((part) => part * scale));
const twice = (factor: bigint[]) => [factor, factor];

describe('repeated roots of long coefficients', () => {
  test.each<[string, () => bigint[][]]>([
    ['a short fraction', () => twice([-1n, 3n])],
    ['a double', () => twice([signed(), 2n ** 53n])],
    ['a ratio of doubles', () => twice([signed(), long()])],
    ['a triple root', () => new Array(3).fill([signed(), long()])],
    ['two double roots', () => [...twice([long(), long()]), ...twice([-long(), long()])]],
    ['a long quadratic', () => twice([-long(), signed(), long()])],
    ['an even quadratic', () => twice([-long(), 0n, long()])],
    ['a short cubic', () => twice([1n, -3n, 0n, 1n])],
    ['beside roots at zero', () => [...twice([signed(), long()]), [0n, 0n, 1n]]],
  ])('need no bigints: %s', (_, make) => {
    for (let trial = 0; trial < 12; trial++) {
      const rest = Array.from({ length: 1 + (trial % 4) }, signed);
      const p = expanded([...make(), rest], 2 ** (integer(200) - 100));
      const [min, max] = trial % 2 ? [-Infinity, Infinity] : [-3, 3];
      expectAsInBigints(repeatedRealRoots(p, min, max), p, min, max);
    }
  });

  test('are not claimed when one far bit parts them', () => {
    for (const bit of [2 ** -60, 2 ** -400, 5e-324]) {
      for (const [sign, count] of [
        [1, 0],
        [-1, 2],
      ]) {
        const p = expanded(twice([-long(), long()]));
        p[0].push(sign * bit);
        expect(realRoots(p).map((root) => root.multiplicity)).toEqual(new Array(count).fill(1));
      }
    }
  });

  test('take bigints, parts that overlap, and high zeros', () => {
    const whole = productOf([...twice([-1n, 3n]), [3n ** 80n, 0n, 1n]]).map((n) => ({ n, d: 1n }));
    expect(listed(repeatedRealRoots(whole, 0, 1))).toEqual([[1 / 3, 2]]);
    expect(listed(repeatedRealRoots([[1e30, 1, -1e30], [-3, -3], 9, [0], 0], 0, 1))).toEqual([[1 / 3, 2]]);
  });

  test('an exact quotient is refused where a product would underflow or overflow', () => {
    const byRoot = (p, root) => exactQuotient(p, { factor: [-root, 1], multiplicity: 1 });
    expect(byRoot([[-6], [1], [1]], 2)).toEqual([[3], [1]]);
    expect(byRoot([[-7], [1], [1]], 2)).toBeUndefined();
    expect(byRoot([[0], [1e-200]], 1e-200)).toBeUndefined();
    expect(byRoot([[-Number.MAX_VALUE], [1e200]], 1e200)).toBeUndefined();
  });

  test('the root of a linear rest is enclosed, even where it is all but a double', () => {
    for (let trial = 0; trial < 200; trial++) {
      const [d, near] = [long() * long() * long(), signed()];
      const n = trial % 2 ? d * near + BigInt(integer(1)) : signed() * long();
      const [{ lower, upper }] = linearRoot([partsOf(-n), partsOf(d)], -Infinity, Infinity);
      expect([isAtMost(lower, { n, d }), isAtMost({ n, d }, upper)]).toEqual([true, true]);
      expect(upper - lower).toBeLessThanOrEqual(2 * Number.EPSILON * Math.abs(upper));
    }
  });
});

describe('roots that rounding has parted', () => {
  const rounded = (factors: bigint[][]) => expanded(factors).map((parts) => [0, ...parts].slice(-2));

  test.each([2, 3])('need no bigints, in a cluster of %i', (size) => {
    for (let trial = 0; trial < 24; trial++) {
      const [n, d] = [signed(), long()];
      const p = rounded([...new Array(size).fill([-n, d]), Array.from({ length: 2 + (trial % 4) }, signed)]);
      const centre = Number(n) / Number(d);
      const [min, max] = [
        [-Infinity, Infinity],
        [centre, 9],
        [-9, centre],
      ][trial % 3];
      const found = repeatedRealRoots(p, min, max);
      expectAsInBigints(found, p, min, max);
      for (const { lower, upper } of found) expect(upper - lower).toBeLessThanOrEqual(2 ** -50 * Math.abs(upper));
    }
  });

  test('are listed once, wherever another root lies', () => {
    for (const edge of [1 - 0.1173, 1 + 0.1173, 1.05]) {
      const { n, d } = ratioOf(edge);
      const p = expanded([
        [2n ** 110n - 1n, -(2n ** 111n), 2n ** 110n],
        [-n, d],
      ]);
      expect(realRoots(p).map(({ value }) => value)).toEqual([1, 1, edge].sort());
    }
  });
});

test.each([0.7, 1])('a root on an end of the range is given exactly, at %d', (end) => {
  const { n, d } = ratioOf(end);
  const p = expanded([
    [-n, d],
    [long(), 0n, long()],
  ]);
  const expected = [{ value: end, lower: end, upper: end, multiplicity: 1 }];
  expect([realRoots(p, { min: end }), realRoots(p, { max: end })]).toEqual([expected, expected]);
  p[0].push(2 ** -300);
  expect([realRoots(p, { min: end }).length, realRoots(p, { max: end }).length]).toEqual([0, 1]);
});
