// Any number of points can settle in the rounding noise about a cluster, which leaves some other root without one.
import { describe, expect, test } from 'vitest';
import { RootSolver, type RootsResult, roots, rootsBatch } from '../../lib/roots/index.js';
import { times } from './families.js';
import { expectBackwardStable, expectPairing, expectSymmetric, fromRoots, root } from './support.js';

const repeated = (count: number, value: number) => times(count, () => value);
const exactRoots = (values: number[]) => values.map((value) => root(value));
const expand = (values: number[]) => fromRoots(exactRoots(values)).map(({ re }) => Number(re));

// Each is a list of repeated roots, and then one of simple roots.
const cases: [number[], number[]][] = [
  ...times(10, (k) => k + 3).flatMap((m) =>
    [-21, -7, -3, -1, 3, 9, 30].map((simple): [number[], number[]] => [repeated(m, 1), [simple]]),
  ),
  [repeated(7, 4), [-21]],
  [
    [...repeated(5, 4), ...repeated(8, -1)],
    [-12, 1000],
  ],
];

function expectAllFound(result: Pick<RootsResult, 'roots' | 'radii'>, multiple: number[], simple: number[]): void {
  const isLost = (value: number) => ![...result.roots].some((z) => z.sub(value).abs() < 1e-6 * Math.abs(value));
  expect(simple.filter(isLost), `beside ${multiple}`).toEqual([]);
  expectPairing(result, exactRoots([...multiple, ...simple]));
  expectBackwardStable(result, expand([...multiple, ...simple]));
  expectSymmetric(result);
}

describe.each(['aberth', 'laguerre'] as const)("'fast' by %s", (method) => {
  const options = { accuracy: 'fast', method } as const;

  test('finds the simple roots beside multiple ones', () => {
    for (const [multiple, simple] of cases) {
      const result = roots(expand([...multiple, ...simple]), options);
      expect(result.converged).toBe(true);
      expectAllFound(result, multiple, simple);
    }
  });

  test.each([
    [[1, 1], [5], 1],
    [[1000, 1000], [1001], 1000],
    [repeated(7, 1), [-1, 2, 3], 1],
    [[], times(14, (k) => k + 1), 10],
  ])('finds %j and %j when every estimate is %d', (multiple, simple, estimate) => {
    const coefficients = expand([...multiple, ...simple]);
    const degree = coefficients.length - 1;
    const started = { ...options, initial: repeated(degree, estimate) };
    for (const result of [roots(coefficients, started), new RootSolver(degree, started).solve(coefficients)]) {
      expect(result.converged).toBe(true);
      expectAllFound(result, multiple, simple);
    }
  });

  test('claims no success if it may not look beyond doubles', () => {
    const result = roots([-5, 11, -7, 1], { ...options, initial: [1, 1, 1], maxPrecision: 53 });
    expect(result).toMatchObject({ converged: false, stopReason: 'maxPrecision' });
    expectPairing(result, exactRoots([1, 1, 5]));
  });
});

test('rootsBatch finds the simple roots beside multiple ones', () => {
  for (const [multiple, simple] of cases) {
    const coefficients = Float64Array.from(expand([...multiple, ...simple]));
    const result = rootsBatch(coefficients, coefficients.length - 1);
    expect(result.status[0]).toBe(0);
    expectAllFound(result, multiple, simple);
  }
});
