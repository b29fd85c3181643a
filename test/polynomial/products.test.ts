import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { PrimeField } from '../../lib/field/index.js';
import { nearestDouble, ratioOf } from '../../lib/numbers/index.js';
import { Complexes, Polynomial, Rationals } from '../../lib/polynomial/index.js';
import { randomDoubles } from '../support/random.js';
import { bn254, randomIntegers, real, schoolProduct } from './support.js';

const UNIT = 1100;
const fixed = (value) => (ratioOf(value).n << BigInt(UNIT)) / ratioOf(value).d;

// The error of coefficient k, in units of ε·Σ |a[j]|·|b[k − j]|.
function errorOf(product, a, b, k) {
  let [exact, size] = [0n, 0];
  for (let j = Math.max(0, k - b.length + 1); j <= k && j < a.length; j++) {
    exact += fixed(a[j]) * fixed(b[k - j]);
    size += Math.abs(a[j] * b[k - j]);
  }
  const error = Math.abs(nearestDouble((fixed(product.coefficient(k)) << BigInt(UNIT)) - exact, 1n, -2 * UNIT));
  return error && error / (Number.EPSILON * size);
}

describe('a long product of doubles is accurate in each coefficient', () => {
  test.each([
    ['flat', 2000, (value) => value],
    ['positive and huge', 2000, (value) => 1e150 * (2 + value)],
    ['decaying', 1000, (value, k) => value * 0.75 ** k],
    ['bell-shaped', 1000, (value, k) => Math.exp(-((k - 500) ** 2) / 2000) * (2 + value)],
    ['with one outlier', 1000, (value, k) => (k === 700 ? 1e30 : value)],
    ['even', 2000, (value, k) => (k % 2 ? 0 : value)],
    ['sparse, with low zeros', 2000, (value, k) => (k % 97 === 50 ? value : 0)],
  ])('%s', (_, length, shape) => {
    const [a, b] = [randomDoubles(length, 1).map(shape), randomDoubles(length - 100, 2).map(shape)];
    const product = Polynomial.from(a).mul(Polynomial.from(b));
    const last = 2 * length - 102;
    const places = [0, 1, 2, 7, 30, 100, 301, length - 300, length + 1, last - 50, last - 1, last];
    expect(Math.max(...places.map((k) => errorOf(product, a, b, k)))).toBeLessThan(8);
  });

  test('so long, and with so many zeros, that it is done in integers', () => {
    const even = (seed) => randomDoubles(30_001, seed).map((value, k) => (k % 2 ? 0 : value));
    const [a, b] = [even(1), even(2)];
    const product = Polynomial.from(a).mul(Polynomial.from(b));
    expect(product.coefficients.filter((value, k) => k % 2 === 1 && value !== 0)).toEqual([]);
    expect(Math.max(...[0, 2, 1000, 59_000, 60_000].map((k) => errorOf(product, a, b, k)))).toBeLessThanOrEqual(0.5);
  });

  test('binomial coefficients keep their small ends', () => {
    const { coefficients } = real('x + 1').pow(1000);
    expect([...coefficients.slice(0, 3), coefficients[1000]]).toEqual([1, 1000, 499_500, 1]);
    expect(coefficients[500] / 2.7028824094543655e299).toBeCloseTo(1, 13);
  });
});

describe('integers stay exact', () => {
  test.each([9, 30_000, 5_000_000])('doubles up to %i', (limit) => {
    const [a, b] = [randomIntegers(400, limit, 1), randomIntegers(350, limit, 2)];
    expect(Polynomial.from(a).mul(b).coefficients).toEqual(schoolProduct(a.map(BigInt), b.map(BigInt)).map(Number));
  });

  test('complex numbers', () => {
    const [a, b, c, d] = [1, 2, 3, 4].map((seed) => randomIntegers(320, 1000, seed));
    const join = (re, im) =>
      Polynomial.from(
        re.map((x, k) => ({ re: x, im: im[k] })),
        Complexes,
      );
    const [ac, bd, ad, bc] = [
      [a, c],
      [b, d],
      [a, d],
      [b, c],
    ].map(([x, y]) => schoolProduct(x.map(BigInt), y.map(BigInt)));
    expect(join(a, b).mul(join(c, d))).toEqual(
      join(
        ac.map((x, k) => x - bd[k]),
        ad.map((x, k) => x + bc[k]),
      ),
    );
  });

  test('fractions, with every coefficient at the edge of its slot', () => {
    for (const sign of [(k) => (k % 3 ? 1n : -1n), () => -1n]) {
      const a = Array.from({ length: 63 }, (_, k) => sign(k) * (2n ** 100n - 1n));
      const over = (values, d) =>
        Polynomial.from(
          values.map((n) => new Fraction(n, d)),
          Rationals,
        );
      expect(
        over(a, 6n).mul(
          over(
            a.map((n) => -n),
            35n,
          ),
        ),
      ).toEqual(over(schoolProduct(a, a), -210n));
    }
  });

  test.each([bn254, new PrimeField(2n), new PrimeField(1000000007n)])('residues modulo $modulus', (field) => {
    const [a, b] = [1, 2].map((seed) => [...field.randomVector(60 * seed, { seed }), 1n]);
    expect(Polynomial.from(a, field).mul(b).coefficients).toEqual(
      schoolProduct(a, b).map((value) => value % field.modulus),
    );
  });
});
