import { describe, expect, test } from 'vitest';
import {
  PrimeField,
  polyAdd,
  polyDivMod,
  polyEvaluate,
  polyEvaluateBatch,
  polyInterpolate,
  polyInterpolateBatch,
  polyMul,
  polySub,
} from '../../lib/field/index.js';
import { isCompiled } from '../support/backend.js';
import { coded } from '../support/errors.js';
import {
  expectElements,
  fields,
  horner,
  mod,
  PRIMES,
  type PrimeName,
  randomElements,
  schoolbook,
  trim,
} from './reference.js';

const distinct = (count: number, p: bigint) => [...new Set([0n, ...randomElements(2 * count, p, 3)])].slice(0, count);

describe.each(fields(...(Object.keys(PRIMES) as PrimeName[])))('$name', ({ field, p }) => {
  test('products', () => {
    for (const [m, n] of [
      [0, 3],
      [1, 1],
      [3, 20],
      [17, 17],
      [32, 33],
      [33, 33],
      [100, 19],
    ]) {
      const [a, b] = [randomElements(m, p, 1), randomElements(n, p, 2)];
      expectElements(polyMul(field.vector(a), field.vector(b)), schoolbook(a, b, p), `${m} by ${n}`);
    }
  });

  test('the square with the greatest coefficients', () => {
    const a = field.vector([-1]).repeat(128);
    const triangle = Array.from({ length: 255 }, (_, k) => BigInt(128 - Math.abs(k - 127)) % p);
    expectElements(polyMul(a, a), triangle);
  });
});

describe.each(fields('two', '8 bits', 'mersenne31', 'goldilocks', 'bn254', 'secp256k1', 'least of 257 bits'))(
  '$name',
  ({ field, p }) => {
    test('sums and differences', () => {
      const [a, b] = [randomElements(9, p, 1), randomElements(20, p, 2)];
      const [u, v] = [field.vector(a), field.vector(b)];
      expectElements(polyAdd(u, v), trim(b.map((y, k) => (y + (a[k] ?? 0n)) % p)));
      expectElements(polySub(u, v), trim(b.map((y, k) => mod((a[k] ?? 0n) - y, p))));
      expectElements(polySub(v, u), trim(b.map((y, k) => mod(y - (a[k] ?? 0n), p))));
      expectElements(polySub(v, v), []);
    });

    test('quotients and remainders', () => {
      for (const [quotientTerms, divisorTerms] of [
        [0, 5],
        [1, 1],
        [7, 1],
        [1, 40],
        [70, 2],
        [65, 33],
        [20, 50],
      ]) {
        const q = trim(randomElements(quotientTerms, p, 1));
        const b = randomElements(divisorTerms, p, 2).fill(p - 1n, -1);
        const r = trim(randomElements(divisorTerms - 1, p, 3));
        const a = polyAdd(field.vector(schoolbook(q, b, p)), field.vector(r));
        const { quotient, remainder } = polyDivMod(a, field.vector([...b, 0n]));
        expectElements(quotient, q);
        expectElements(remainder, r);
      }
    });

    test('values at a point and at a few', () => {
      for (const terms of [0, 1, 15, 16, 17, 100, 1000]) {
        const [a, xs] = [randomElements(terms, p, 1), [0n, 1n, ...randomElements(7, p, 2)]];
        const expected = xs.map((x) => horner(a, x, p));
        expect(xs.map((x) => polyEvaluate(field.vector(a), x))).toEqual(expected);
        expectElements(polyEvaluate(field.vector(a), field.vector(xs)), expected);
      }
    });

    test('interpolation', () => {
      for (const count of [0, 1, 2, 3, 8, 21]) {
        const xs = distinct(count, p);
        const a = randomElements(xs.length, p, 1);
        expectElements(polyInterpolate(field.vector(xs), field.vector(xs.map((x) => horner(a, x, p)))), trim(a));
      }
    });

    test.runIf(p > 2n).each([
      [11, 1],
      [11, 2],
      [11, 4],
      [11, 7],
      [2, 47],
    ])('batches of %i rows of %i', (length, terms) => {
      const rows = Array.from({ length }, (_, row) => randomElements(terms, p, row).fill(0n, terms - row));
      const xs = rows.map((_, row) => distinct(terms, p).map((x) => (x + BigInt(row)) % p));
      const ys = rows.map((a, row) => xs[row].map((x) => horner(a, x, p)));
      const polynomials = polyInterpolateBatch(field.matrix(xs), field.matrix(ys));
      expect(polynomials.toBigInts()).toEqual(rows);

      const points = randomElements(length, p, 4);
      const [atOwn, atNine] = [rows.map((a, row) => horner(a, points[row], p)), rows.map((a) => horner(a, 9n, p))];
      expectElements(polyEvaluateBatch(polynomials, field.vector(points)), atOwn);
      expectElements(polyEvaluateBatch(polynomials, 9n), atNine);
    });
  },
);

describe.each(isCompiled ? fields('mersenne31', 'bn254', 'secp256k1') : fields('babybear'))(
  'the product tree, over $name',
  ({ field, p }) => {
    test.each([
      [513, 300],
      [1100, 257],
      [600, 1025],
    ])('evaluates %i terms at %i points, repeats included', (terms, count) => {
      const [a, xs] = [randomElements(terms, p, 1), randomElements(count, p, 2).fill(0n, 5, 8).fill(7n, 20, 24)];
      const values = polyEvaluate(field.vector(a), field.vector(xs)).toBigInts();
      expect(values.length).toBe(count);
      for (let k = 0; k < count; k += k < 30 ? 1 : 7) expect(values[k]).toBe(horner(a, xs[k], p));
      expect(values.at(-1)).toBe(horner(a, xs[count - 1], p));
    });

    test('interpolates', () => {
      const [a, xs] = [randomElements(520, p, 1), distinct(520, p)];
      expectElements(polyInterpolate(field.vector(xs), field.vector(xs.map((x) => horner(a, x, p)))), a);
    });
  },
);

test('products stay exact past 2^53', () => {
  const a = new PrimeField(1000000007n).vector([0, 1000000006]);
  expectElements(polyMul(a, a), [0n, 0n, 1n]);
});

test('results are never an input', () => {
  const field = new PrimeField(97n);
  const a = field.vector([1, 2]);
  const results = [polyAdd(a, field.zeros(0)), polyMul(a, field.vector([1])), polyDivMod(a, a.repeat(2)).remainder];
  for (const result of results) result.set(0, 50);
  expectElements(a, [1n, 2n]);
});

test('bad arguments', () => {
  const field = new PrimeField(97n);
  const [a, foreign] = [field.vector([1, 2, 3, 4]), new PrimeField(101n).vector([1, 2, 3, 4])];
  for (const operation of [polyAdd, polySub, polyMul, polyDivMod, polyEvaluate, polyInterpolate]) {
    expect(() => operation(a, foreign)).toThrow(coded(RangeError, 'FIELD_MISMATCH'));
    expect(() => operation([1n] as never, a)).toThrow(coded(TypeError, 'TYPE', 'a FieldVector'));
    expect(() => operation(a, [1n] as never)).toThrow(coded(TypeError, 'TYPE', 'a FieldVector'));
  }
  expect(() => polyDivMod(a, field.zeros(3))).toThrow(coded(RangeError, 'DIVISION_BY_ZERO'));
  expect(() => polyInterpolate(a, a.slice(1))).toThrow(
    coded(RangeError, 'LENGTH', 'ys must have length 4, got length 3'),
  );
  expect(() => polyInterpolate(field.vector([5, 6, 7, 103]), a)).toThrow(
    coded(RangeError, 'RANGE', 'elements 1 and 3 are both 6'),
  );
  const xs = field.matrix([1, 2, 3, 4, 5, 6, 7, 6], 4);
  expect(() => polyInterpolateBatch(xs, xs)).toThrow(
    coded(RangeError, 'RANGE', /row 1 .* elements 1 and 3 are both 6/),
  );
  expect(() => polyInterpolateBatch(xs, xs.transpose())).toThrow(coded(RangeError, 'LENGTH', 'shape 2 × 4'));
  expect(() => polyEvaluateBatch(xs, a)).toThrow(coded(RangeError, 'LENGTH', 'x must have length 2'));
});

test.each([0n, 32n, 224n])('one repeat is found among many points that differ only from bit %i up', (shift) => {
  const xs = PrimeField.named('bn254').vector(Array.from({ length: 2000 }, (_, k) => BigInt(k) << shift));
  xs.set(1999, xs.at(700));
  expect(() => polyInterpolate(xs, xs)).toThrow(coded(RangeError, 'RANGE', 'elements 700 and 1999 are both'));
});

test('shares of the secret zero interpolate to a polynomial that can be evaluated at 0', () => {
  const field = new PrimeField(97n);
  expect(polyEvaluate(polyInterpolate(field.vector([1, 2, 3]), field.zeros(3)), 0)).toBe(0n);
});
