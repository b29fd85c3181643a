import * as original from 'flo-poly';
import * as eighth from 'flo-poly-8';
import { describe, expect, test, vi } from 'vitest';
import * as flo from '../../../lib/compat/flo-poly/index.js';
import { coded } from '../../support/errors.js';
import { exactly, inputs } from './inputs.js';

const { double, doubles, pairs, upTo } = inputs(11);
const toPairs = (p: number[]) => p.map((term) => [0, term]);
const summary = (found) => found.map((interval) => [flo.mid(interval), interval.multiplicity]);

function expectSameRoots(found, expected) {
  expect(found.map(({ multiplicity }) => multiplicity)).toEqual(expected.map(({ multiplicity }) => multiplicity));
  found.forEach(({ tS, tE, multiplicity }, k) => {
    expect(tS <= expected[k].tE && tE >= expected[k].tS).toBe(true);
    // The width that `roots` documents. The older finders document half of it, but reach it too.
    const binade = 2 ** Math.ceil(Math.log2(Math.max(1, Math.abs(tS), Math.abs(tE))));
    expect(tE - tS).toBeLessThanOrEqual(2 * multiplicity * Number.EPSILON * binade);
  });
}

describe('the certified finders', () => {
  test('agree with the originals, within the documented width', () => {
    for (let trial = 0; trial < 60; trial++) {
      const p = trial % 2 ? doubles() : flo.fromRoots(doubles());
      const range = trial % 3 ? [] : [double(), double()].sort((a, b) => a - b);
      expectSameRoots(flo.allRootsCertifiedSimplified(p, ...range), original.allRootsCertifiedSimplified(p, ...range));
      expectSameRoots(flo.roots(p, ...range), eighth.roots(p, ...range));
      const fine = pairs();
      expectSameRoots(flo.allRootsCertified(fine, ...range), original.allRootsCertified(fine, ...range));
      expectSameRoots(flo.roots(fine, ...range), eighth.roots(fine, ...range));
    }
  });

  test('agree with them on approximate coefficients', () => {
    for (let trial = 0; trial < 30; trial++) {
      const given = pairs();
      const { pDd, pE, getPExact } = flo.eFromRoots(given);
      const theirs = original.eFromRoots(given);
      expect(getPExact().map(exactly)).toEqual(theirs.getPExact().map(exactly));
      expect(pE.map(Math.fround)).toEqual(theirs.pE.map(Math.fround));
      const expected = original.allRootsCertified(theirs.pDd, -9, 9, theirs.pE, theirs.getPExact);
      expectSameRoots(flo.allRootsCertified(pDd, -9, 9, pE, getPExact), expected);
      expectSameRoots(
        flo.roots(
          pDd,
          -9,
          9,
          pDd.map(([, high]) => Math.abs(high)),
          getPExact,
        ),
        expected,
      );
    }
  });

  test('ask for exact coefficients only when the errors matter, in the units of each finder', () => {
    const exact = vi.fn(() => [[4], [-1]]);
    expect(flo.roots(toPairs([2, -1]), 0, 1, [1, 1], exact)[0].t).toBe(0.5);
    expect(exact).not.toHaveBeenCalled();
    expect(summary(flo.allRootsCertified(toPairs([2, -1]), 0, 1, [2, 0], exact))).toEqual([[0.25, 1]]);
    expect(summary(flo.allRootsCertified(toPairs([0, 0]), 0, 1, [4, 1], exact))).toEqual([[0.25, 1]]);
    expect(exact).toHaveBeenCalledTimes(2);
  });

  test('prove a repeated root of approximate coefficients from the exact ones', () => {
    for (const [roots, expected] of [
      [
        [0.3, 0.3, 0.9],
        [
          [0.3, 2],
          [0.9, 1],
        ],
      ],
      [
        [0.1, 0.7, 0.7, 0.7, 1],
        [
          [0.1, 1],
          [0.7, 3],
          [1, 1],
        ],
      ],
    ] as [number[], number[][]][]) {
      const { pDd, getPExact } = flo.eFromRoots(roots.map((root) => [root]));
      const exact = vi.fn(getPExact);
      const errors = pDd.map(([, high]) => 1e-30 * Math.abs(high));
      const intervals = expected.map(([t, multiplicity]) => ({ tS: t, tE: t, multiplicity }));
      expectSameRoots(flo.allRootsCertified(pDd, 0, 1, errors, exact), intervals);
      expect(exact).toHaveBeenCalledTimes(1);
    }
  });

  test('need no exact coefficients for close roots, or a double root out of range or off the axis', () => {
    const exact = vi.fn();
    const count = (p: number[]) =>
      flo.allRootsCertified(
        toPairs(p),
        0,
        1,
        p.map(() => 1e-30),
        exact,
      ).length;
    expect([[1, -1, 0.25 - 2 ** -30], flo.fromRoots([0.5, 3, 3]), [1, 0, 2, 0, 1]].map(count)).toEqual([2, 1, 0]);
    expect(exact).not.toHaveBeenCalled();
  });

  test('tell the zero polynomial from a constant', () => {
    expect([flo.roots([]), flo.roots([0, 0]), flo.roots([0, 2])]).toEqual([undefined, undefined, []]);
    expect(flo.allRootsCertifiedSimplified([0])).toEqual([]);
    expect(flo.allRootsCertifiedSimplified([0], 0, 1, true)).toBeUndefined();
    expect(
      flo.allRootsCertified(toPairs([1e-40, 1e-41]), 0, 1, [1e-30, 1e-30], () => [[0], [0]], true),
    ).toBeUndefined();
  });

  test('include roots on the bounds, and none from an empty range', () => {
    expect(summary(flo.allRootsCertified(toPairs([1, -1, 0])))).toEqual([
      [0, 1],
      [1, 1],
    ]);
    expect(
      flo.allRootsCertified([
        [0, 1],
        [-1e-25, -1],
      ]),
    ).toEqual([]);
    expect(
      flo.allRootsCertified([
        [0, 1],
        [1e-25, -1],
      ]),
    ).toEqual([{ tS: expect.closeTo(1, 14), tE: 1, multiplicity: 1 }]);
    expect(flo.allRootsCertified(toPairs([2, -1]), 1, 0)).toEqual([]);
  });

  test("solve Wilkinson's polynomial of degree 50", () => {
    const wanted = Array.from({ length: 50 }, (_, k) => k + 1);
    const { pDd, pE, getPExact } = flo.eFromRoots(wanted.map((root) => [root]));
    expect(
      flo
        .roots(
          pDd,
          0,
          51,
          pE.map((error) => error / flo.γγ(3)),
          getPExact,
        )
        .map(({ t }) => t),
    ).toEqual(wanted);
  });

  test('join roots that doubles cannot part, and `refineK1` parts them', () => {
    const exact = [[1], [-2], [-(2 ** -140), 1]];
    const [both, ...others] = flo.allRootsCertified(toPairs([1, -2, 1]), 0, 2, [0, 0, 1e-40], () => exact);
    expect([both.multiplicity, others]).toEqual([2, []]);
    const offsets = flo
      .refineK1(both, exact)
      .map(({ tS, tE }) => [tS[0], tE[0]].map((low) => Math.round(low * 2 ** 100)));
    expect(offsets).toEqual([
      [-(2 ** 30), -(2 ** 30)],
      [2 ** 30, 2 ** 30],
    ]);
  });

  test('`refineK1` agrees with the original', () => {
    for (let trial = 0; trial < 20; trial++) {
      const p = [[1], [0], [-(2 + upTo(9) + Math.abs(double()))]];
      const [interval] = flo.allRootsCertifiedSimplified(p.flat(), 0);
      const [[found], [expected]] = [flo.refineK1(interval, p), original.refineK1(interval, p)];
      expect(exactly(flo.eeHorner(p, found.tS)) <= 0n && exactly(flo.eeHorner(p, found.tE)) >= 0n).toBe(true);
      expect(exactly(found.tE) - exactly(expected.tS)).toBeLessThan(exactly([1e-30]));
      expect(exactly(expected.tE) - exactly(found.tS)).toBeLessThan(exactly([1e-30]));
    }
  });

  test('refuse what is not a finite polynomial', () => {
    expect(() => flo.roots([1, Number.NaN])).toThrow(coded(RangeError, 'RANGE'));
    expect(() => flo.roots([1, 1], Number.NaN)).toThrow(coded(RangeError, 'RANGE'));
    expect(() => flo.allRoots(undefined)).toThrow(coded(TypeError, 'TYPE'));
    expect(() => flo.roots([1, 1], 0, 1, [1], () => [])).toThrow(coded(RangeError, 'RANGE', 'error of coefficient 1'));
  });
});

test("the README's examples", () => {
  const p = [1, -21, 175, -735, 1624, -1764, 720];
  expect(flo.allRoots(p)).toEqual([1, 2, 3, 4, 5, 6]);
  expectSameRoots(flo.allRootsCertifiedSimplified(p), original.allRootsCertifiedSimplified(p));
  expect(summary(flo.allRootsCertified(toPairs(p)))).toEqual([[1, 1]]);
  expect(flo.add([1, 2, 3], [3, 4])).toEqual([1, 5, 7]);
});

test('`allRoots` repeats only a root at zero', () => {
  expect(flo.allRoots([1, -1, 0, 0])).toEqual([0, 0, 1]);
  expect(flo.allRoots([1, -2, 1])).toEqual([1]);
});

test('an exact root has the `t` of version 8', () => {
  expect(flo.createRootExact(0.25).t).toBe(eighth.createRootExact(0.25).t);
});
