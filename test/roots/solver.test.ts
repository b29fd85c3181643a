import { describe, expect, test } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import { RootSolver } from '../../lib/roots/index.js';
import { coded } from '../support/errors.js';
import { families, times } from './families.js';
import { trueRoots } from './references.js';
import { expectPairing, expectSymmetric, expectTight, fromRoots, pairsOf, root } from './support.js';

describe.each(['aberth', 'laguerre'] as const)('RootSolver by %s', (method) => {
  test('entry k follows one root all the way round', () => {
    const solver = new RootSolver(7, { method });
    const coefficients = new ComplexArray(8);
    coefficients.set(7, 1);
    coefficients.set(0, -1);
    const first = [...solver.solve(coefficients).roots];
    for (let step = 1; step <= 100; step++) {
      const angle = (4 * Math.PI * step) / 100;
      coefficients.set(0, { re: -Math.cos(angle), im: -Math.sin(angle) });
      const result = solver.solve(coefficients);
      expectTight(result);
      expect(result.iterations).toBeLessThanOrEqual(4);
      const turn = { re: Math.cos(angle / 7), im: Math.sin(angle / 7) };
      expect(Math.max(...first.map((z, k) => z.mul(turn).sub(result.roots.at(k)).abs()))).toBeLessThan(1e-15);
    }
  });

  test('roots may pass through zero, meet, and leave the real axis', () => {
    const solver = new RootSolver(3, { method, initial: [-9, 0.1, -2] });
    for (const sign of [1, -1]) {
      for (let step = -12; step <= 12; step++) {
        const spread = (sign * step) / 8;
        const pair = spread > 0 ? [root(-1, spread), root(-1, -spread)] : [root(-1 + spread), root(-1 - spread)];
        const truth = [root(-10), ...pair];
        const result = solver.solve(fromRoots(truth));
        expectTight(result);
        expectPairing(result, truth);
        expectSymmetric(result);
        expect(result.roots.at(0).re).toBe(-10);
      }
    }
  });
});

describe.each(['full', 'fast'] as const)('a small maxIterations, in %s', (accuracy) => {
  test('keeps the warm start', () => {
    const solver = new RootSolver(3, { accuracy, maxIterations: 1, initial: [3.001, 1.001, 2.001] });
    const result = solver.solve([-6, 11, -6, 1]);
    expect(result.iterations).toBe(1);
    expect([...result.roots.real()]).toEqual([3, 1, 2].map((re) => expect.closeTo(re, 7)));
  });

  test.each([
    ['real roots', [root(1), root(2), root(3)]],
    ['roots off the axis', [root(1), root(2, 1), root(2, -1)]],
    ['a root at zero', [root(0), root(2), root(3)]],
  ])('reaches %s over several calls', (_, truth) => {
    const solver = new RootSolver(3, { accuracy, maxIterations: 2, initial: [0.5, 1.5, 4] });
    for (let call = 0; call < 30; call++) {
      const result = solver.solve(fromRoots(truth));
      expect(result.iterations).toBeLessThanOrEqual(2);
      expect(call > 0 || result.stopReason === 'maxIterations').toBe(true);
      expectPairing(result, truth);
    }
    expectTight(solver.solve(fromRoots(truth)), 1e-13);
  });

  test('bounds the sweeps of tracking and of the whole search together', () => {
    const solve = (maxIterations?: number) =>
      new RootSolver(30, { accuracy, maxIterations }).solve(families.wilkinson(30));
    const { iterations } = solve();
    expect(solve(iterations)).toMatchObject({ converged: true, iterations });
    expect(solve(iterations >> 1)).toMatchObject({ stopReason: 'maxIterations', iterations: iterations >> 1 });
  });
});

test('hard polynomials get the full search, and keep their order', () => {
  const solver = new RootSolver(100, { initial: times(100, (k) => 100.1 - k) });
  const result = solver.solve(families.wilkinson(100));
  expectPairing(result, trueRoots('wilkinson', 100));
  expect([...result.roots.real()]).toEqual(times(100, (k) => 100 - k));
});

test('a root that leaves for infinity comes back to its entry', () => {
  const solver = new RootSolver(2, { initial: [-8, 1] });
  solver.solve([-1, 1, 0.1]);
  expect(solver.solve([-1, 1, 0])).toMatchObject({ converged: false, stopReason: 'outOfRange' });
  expect(pairsOf(solver.solve([-1, 1, 0]))).toEqual([
    [Infinity, 0],
    [1, 0],
  ]);
  expect([...solver.solve([-0.875, 0.75, 0.125]).roots.real()]).toEqual([-7, 1]);
});

test('it returns one object, and survives what a caller does to it', () => {
  const solver = new RootSolver(2, { accuracy: 'fast', initial: [2, 1] });
  const result = solver.solve([2, -3, 1]);
  result.roots.data.fill(Number.NaN);
  expect(() => solver.solve([1, Number.NaN, 1])).toThrow(coded(RangeError, 'RANGE', 'finite'));
  expect(() => solver.solve([1, 1])).toThrow(coded(RangeError, 'LENGTH', 'length 3'));
  expect(solver.solve([2, -3, 1])).toBe(result);
  expect([...result.roots.real()]).toEqual([expect.closeTo(2, 14), expect.closeTo(1, 14)]);
  expect(() => new RootSolver(0)).toThrow(coded(RangeError, 'RANGE', 'degree'));
});
