import { describe, expect, test } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import { realRoots, realRootsBatch, roots, rootsBatch } from '../../lib/roots/index.js';
import { isCompiled, withThreads } from '../support/backend.js';
import { coded } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { times } from './families.js';
import { expectPairing, expectSorted, expectSymmetric, pairsOf, root } from './support.js';

const NAN = Number.NaN;
const slots = <T extends Float64Array | Uint32Array>(array: T, row: number, width: number) =>
  array.subarray(row * width, (row + 1) * width) as T;

// Random rows, of which some have wild scales, and some small integers, which gives zeros and multiple roots.
function mixedRows(rows: number, degree: number): Float64Array {
  const scales = randomDoubles(rows * (degree + 1), 99);
  return randomDoubles(rows * (degree + 1), degree).map((value, index) => {
    const kind = Math.floor(index / (degree + 1)) % 4;
    if (kind === 0) return index % (degree + 1) === 1 ? 1 : Math.round(2 * value) + 0;
    return kind === 1 ? value * 2 ** Math.round(150 * scales[index]) : value;
  });
}

const cubics = Float64Array.of(-6, 11, -6, 1, -4, 0, 1, 0, 0, 0, 0, 0, 5, 0, 0, 0, 0, 0, -1, 1, 1e300, 1e-300, 0, 0);

describe('rootsBatch', () => {
  test.each([1, 2, 3, 5, 10, 20, 40])('at degree %i each row has radii that hold', (degree) => {
    const rows = degree > 10 ? 11 : 37;
    const coefficients = mixedRows(rows, degree);
    const batch = rootsBatch(coefficients, degree);
    expect([...batch.status]).toEqual(times(rows, () => 0));
    for (let row = 0; row < rows; row++) {
      const count = batch.counts[row];
      const found = {
        roots: ComplexArray.wrap(slots(batch.roots.data, row, 2 * degree).subarray(0, 2 * count)),
        radii: slots(batch.radii, row, degree).subarray(0, count),
      };
      const full = roots(slots(coefficients, row, degree + 1));
      expectPairing(
        found,
        pairsOf(full).map(([re, im]) => ({ ...root(re, im), slack: 2 ** -52 })),
      );
      expectSorted(found);
      expectSymmetric(found);
      if (row % 4 > 1)
        expect(Math.max(...found.roots.abs().map((size, k) => found.radii[k] / size))).toBeLessThan(1e-12);
    }
  });

  test('rows of lower degree, zero rows and roots out of range', () => {
    const { roots: found, radii, counts, status } = rootsBatch(cubics, 3);
    expect([[...counts], [...status]]).toEqual([
      [3, 2, 0, 0, 3, 1],
      [0, 0, 2, 0, 0, 1],
    ]);
    const expected = [1, 2, 3, -2, 2, NAN, ...times(6, () => NAN), 0, 0, 1, -Infinity, NAN, NAN];
    expect([...found.real()]).toEqual(expected.map((x) => (Number.isFinite(x) ? expect.closeTo(x, 13) : x)));
    expect([...radii].map(Number.isNaN)).toEqual(expected.map(Number.isNaN));
  });

  test('a row does not depend on its neighbours or on the threads', () => {
    const coefficients = randomDoubles((isCompiled ? 1000 : 20) * 7);
    const [one, three] = [1, 3].map((threads) => withThreads(threads, () => rootsBatch(coefficients, 6)));
    expect(three).toEqual(one);
    expect(rootsBatch(slots(coefficients, 13, 7), 6).roots.data).toEqual(slots(one.roots.data, 13, 12));
  });
});

describe('realRootsBatch', () => {
  test.each([1, 2, 3, 5, 10, 20, 61])('at degree %i each row is what realRoots gives', (degree) => {
    const rows = degree > 20 ? 4 : 70;
    const coefficients = mixedRows(rows, degree);
    for (const range of [{}, { min: -1, max: 0.75 }]) {
      const { values, multiplicities, counts, status } = realRootsBatch(coefficients, degree, range);
      expect([...status]).toEqual(times(rows, () => 0));
      for (let row = 0; row < rows; row++) {
        const found = realRoots(slots(coefficients, row, degree + 1), range);
        expect(counts[row]).toBe(found.length);
        expect([...slots(values, row, degree)]).toEqual(times(degree, (k) => found[k]?.value ?? NAN));
        expect([...slots(multiplicities, row, degree)]).toEqual(times(degree, (k) => found[k]?.multiplicity ?? 0));
      }
    }
  });

  test('rows of lower degree, zero rows and roots out of range', () => {
    const { values, multiplicities, counts, status } = realRootsBatch(cubics, 3);
    expect([[...counts], [...status]]).toEqual([
      [3, 2, 0, 0, 2, 1],
      [0, 0, 2, 0, 0, 1],
    ]);
    expect([...values]).toEqual([1, 2, 3, -2, 2, NAN, ...times(6, () => NAN), 0, 1, NAN, -Infinity, NAN, NAN]);
    expect([...slots(multiplicities, 4, 3)]).toEqual([2, 1, 0]);
  });

  test('the threads change nothing', () => {
    const coefficients = randomDoubles(1500 * 5);
    const [one, three] = [1, 3].map((threads) => withThreads(threads, () => realRootsBatch(coefficients, 4)));
    expect(three).toEqual(one);
  });
});

describe.each([rootsBatch, realRootsBatch] as (typeof rootsBatch)[])('%o', (solve) => {
  test('fills and returns out, whatever it held', () => {
    const out = solve(randomDoubles(cubics.length), 3);
    expect(solve(cubics, 3, { out })).toBe(out);
    expect(out).toEqual(solve(cubics, 3));
  });

  test('takes no rows, and constants', () => {
    expect(solve(new Float64Array(0), 3).counts.length).toBe(0);
    expect([...solve(Float64Array.of(1, 0), 0).status]).toEqual([0, 2]);
  });

  test('refuses bad input', () => {
    const out = solve(cubics, 3);
    expect(() => solve(cubics.with(9, NAN), 3)).toThrow(coded(RangeError, 'RANGE', 'of row 2 must be finite'));
    expect(() => solve(cubics, 4)).toThrow(coded(RangeError, 'LENGTH', 'a multiple of 5'));
    expect(() => solve(cubics, 1.5)).toThrow(coded(RangeError, 'RANGE', 'degree'));
    expect(() => solve([1, 2] as never, 1)).toThrow(coded(TypeError, 'TYPE', 'a Float64Array'));
    expect(() => solve(cubics, 2, { out })).toThrow(coded(RangeError, 'LENGTH', 'out.'));
    expect(() => solve(cubics, 3, { out: { ...out, status: [] as never } })).toThrow(
      coded(TypeError, 'TYPE', 'out.status'),
    );
    const overlapping = { ...out, status: new Uint8Array(cubics.buffer, 0, 6) };
    expect(() => solve(cubics, 3, { out: overlapping })).toThrow(coded(RangeError, 'OVERLAP'));
  });
});
