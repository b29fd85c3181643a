// The calls for one root, and for the lowest degrees.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import { cubicRoots, laguerreRoot, quadraticRoots, roots } from '../../lib/roots/index.js';
import { coded } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { EFFORT } from '../support/settings.js';
import { families, times } from './families.js';
import { knownRoots } from './known-roots.js';
import {
  discHolds,
  expectPairing,
  expectSorted,
  expectSymmetric,
  fromRoots,
  pairsOf,
  type Root,
  root,
} from './support.js';

const numRuns = 100 * EFFORT;
const part = fc.double({ min: -100, max: 100, noNaN: true });

describe('laguerreRoot', () => {
  test('starts where both derivatives vanish', () => {
    const { root: z, converged } = laguerreRoot([-100, 0, 0, 0, 1], 0);
    expect([converged, z.abs(), z.re * z.im + 0]).toEqual([true, Math.sqrt(10), 0]);
  });

  test('finds the root near the estimate', () => {
    const wilkinson = families.wilkinson(20);
    expect(times(20, (k) => laguerreRoot(wilkinson, k + 1.1).root)).toEqual(times(20, (k) => ({ re: k + 1, im: 0 })));
    expect(laguerreRoot([1, 0, 1], { re: 5, im: -1 }).root).toEqual({ re: 0, im: -1 });
    expect([0.1, 0.9].map((estimate) => laguerreRoot([0, -1, 1], estimate).root.re)).toEqual([0, 1]);
    expect(laguerreRoot([-27, 27, -9, 1], 0)).toMatchObject({ root: { re: 3, im: 0 }, converged: true });
    expect(laguerreRoot([1e300, 1e-300], 1)).toMatchObject({ root: { re: -Infinity }, converged: false });
  });

  test('takes linear time at a high degree, from anywhere', () => {
    const coefficients = randomDoubles(8001);
    for (const estimate of [0, 1e200, { re: 0.3, im: 0.9 }])
      expect(laguerreRoot(coefficients, estimate).converged).toBe(true);
  });

  test('has a tight radius that holds', () => {
    const holds = (truth: Root[], re: number, im: number) => {
      const { root: z, radius, converged } = laguerreRoot(fromRoots(truth), { re, im });
      expect(converged && radius <= 2 ** -50 * z.abs()).toBe(true);
      expect(truth.some((candidate) => discHolds(z.re, z.im, radius, candidate))).toBe(true);
    };
    fc.assert(fc.property(fc.oneof(knownRoots('real'), knownRoots('complex')), part, part, holds), { numRuns });
  });

  test('refuses bad input', () => {
    expect(() => laguerreRoot([5], 0)).toThrow(coded(RangeError, 'RANGE', 'no root'));
    expect(() => laguerreRoot([1, 1], Number.NaN)).toThrow(coded(RangeError, 'RANGE', 'estimate'));
    expect(() => laguerreRoot([1, 1], '0' as never)).toThrow(coded(TypeError, 'TYPE', 'estimate'));
  });
});

describe.each([
  [2, quadraticRoots],
  [3, cubicRoots],
])('the formula for degree %i', (degree, solve) => {
  const expectAccurate = (coefficients: ComplexArray | number[]) => {
    const [found, full] = [solve(coefficients), roots(coefficients)];
    const radii = found.abs().map((size) => 2 ** -49 * size + 1e-322);
    expectPairing(
      { roots: found, radii },
      pairsOf(full).map(([re, im]) => root(re, im)),
    );
    expectSorted({ roots: found });
    if (Array.isArray(coefficients)) expectSymmetric({ roots: found });
  };

  test('is accurate on random coefficients of any scale', () => {
    for (let seed = 0; seed < 4 * numRuns; seed++) {
      const scales = randomDoubles(2 * degree + 2, -seed - 1);
      const values = randomDoubles(2 * degree + 2, seed).map(
        (value, k) => value * 2 ** ([0, 0, 30, 300][seed % 4] * scales[k]),
      );
      expectAccurate([...values.subarray(0, degree + 1)]);
      expectAccurate(ComplexArray.wrap(values));
    }
  });

  test('is accurate near a double root', () => {
    const isAccurate = (x: number, y: number, bits: number) => {
      const truth = [root(x, y), root(x + 2 ** -bits, y), root(-0.7, y)].slice(0, degree);
      const whole = fromRoots(truth);
      const rounded = whole.map(({ re, im }) => ({
        re: Number(re) / Number(whole[degree].re),
        im: Number(im) / Number(whole[degree].re),
      }));
      expectAccurate(y === 0 ? rounded.map(({ re }) => re) : ComplexArray.from(rounded));
    };
    const tenth = fc.integer({ min: -50, max: 50 }).map((k) => k / 10);
    fc.assert(fc.property(tenth, fc.oneof(fc.constant(0), tenth), fc.nat(60), isAccurate), { numRuns });
  });

  test('drops zero leading coefficients, and refuses another length', () => {
    expect([...solve([-2, 1, 0, 0].slice(0, degree + 1)).data]).toEqual([2, 0]);
    expect(() => solve([1, 2, 3, 4, 5])).toThrow(coded(RangeError, 'LENGTH', `length ${degree + 1}`));
    expect(() => solve(times(degree + 1, () => 0))).toThrow(coded(RangeError, 'RANGE', 'zero'));
  });
});

test('closed forms that broke other libraries', () => {
  expect([...quadraticRoots([-3, -2, 1]).data]).toEqual([-1, 0, 3, 0]);
  expect([...quadraticRoots([-1e-200, 0, 1e-200]).data]).toEqual([-1, 0, 1, 0]);
  expect([...cubicRoots([-27, 27, -9, 1]).data]).toEqual([3, 0, 3, 0, 3, 0]);
  expect([...cubicRoots([2, -3, 1, 1e-20]).real()]).toEqual([-1e20, 1, 2]);
  expect(cubicRoots([1, 200, 10000, 1]).real()[1] / -0.010010015026300101).toBeCloseTo(1, 15);
});
