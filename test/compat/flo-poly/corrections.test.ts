// Where flo-poly is wrong or fails, and the bounds that ours must keep.
import * as original from 'flo-poly';
import { expect, test } from 'vitest';
import * as flo from '../../../lib/compat/flo-poly/index.js';
import { coded } from '../../support/errors.js';
import { exactly, inputs } from './inputs.js';

const { bigints, double, expansion, upTo } = inputs(3);

test.each([
  ['allRoots', [[1, 0, 0], 1, 2], []],
  ['allRoots', [[1, -1], 1, 1], [1]],
  ['allRoots', [[1, -1e-20]], [1e-20]],
  ['allRoots', [[1e-200, 0, -1e-200]], [-1, 1]],
  ['roots', [[1, 0, 1e-40]], []],
  ['quadraticRoots', [[0, 1, 2]], [-2]],
  ['rootMagnitudeUpperBound_rouche', [[-1, 0, 4]], 5],
  ['positiveRootLowerBound_LMQ', [[1, -4, 0]], 2],
  ['numRoots', [[1]], 0],
  ['numRoots', [[-1, 0, 0, -1, 0]], 2],
  ['numRootsInRange', [[1, -1], 1, 2], 1],
  ['numRootsInRange', [[1, -2, 1], 1, 2], 1],
  ['numRootsInRange', [[1, -1], -Infinity, Infinity], 1],
  ['bNumRootsInRange', [[1n, -(10n ** 30n)], 10n ** 30n, 10n ** 30n + 1n], 1],
  ['bReflectAboutYAxis', [[1n, 2n]], [-1n, 2n]],
  ['eReflectAboutYAxis', [[[1], [2]]], [[-1], [2]]],
  ['conditionNumber', [[1, -1], -1], 1],
  ['rootMagnitudeUpperBound_fujiwara', [[0.25, -4]], 16],
  ['signChanges', [[0, 1, 0, -1]], 1],
  ['content', [[0, -4, 2]], -2],
  ['primitivePart', [[0]], []],
  ['gcdInts', [[]], 0],
  [
    'bGcdPrs',
    [
      [4n, 4n],
      [2n, 0n, -2n],
    ],
    [4n, 4n],
  ],
  ['bSturmChain', [[3n]], [[3n]]],
  ['deflate', [[1], 2], []],
  ['compHorner', [[], 2], 0],
  ['eIsUnit', [[[0, 1]]], true],
  ['p2Norm', [[3 * 2 ** 600, 4 * 2 ** 600]], 5 * 2 ** 600],
  ['scaleFloatToBigint', [5e-324], 1n],
  ['toCasStr', [[-1e-7, 1.5e22]], ' - 0.0000001*x + 15000000000000000000000'],
  ['flatRoots', [2, 1, 1, 1, 1], expect.objectContaining({ p: [1, -2, 1] })],
])('%s of %o', (name, values, expected) => {
  expect(Reflect.get(flo, name)(...values)).toEqual(expected);
});

test('certified roots have exact multiplicities, at any scale', () => {
  expect(flo.allRootsCertifiedSimplified([1, -4, 6, -4, 1]).map(({ multiplicity }) => multiplicity)).toEqual([4]);
  expect(flo.allRootsCertifiedSimplified([1e-200, 0, -1e-200]).map(flo.mid)).toEqual([-1, 1]);
  expect(flo.roots([1, 0, -1e-40]).map(({ t }) => t)).toEqual([-1e-20, 1e-20]);
});

test('error bounds hold beside a multiple root, and signs are right', () => {
  const p = flo.fromRoots([1, 1, 1, 1, 1, 1, 1]);
  const halves = [p, p.map(() => 0)];
  for (let trial = 0; trial < 100; trial++) {
    const x = 1 + double() * 2 ** -upTo(30);
    const truth = (exactly([x - 1]) ** 7n) >> 7200n;
    const { r̂: certified, e } = flo.evalCertifiedInclError(halves, x);
    const bounded = [
      flo.hornerWithRunningError(p, x),
      flo.compHornerWithRunningError(p, x),
      [certified, certified ? e : 2 * e],
    ];
    for (const [value, error] of bounded)
      expect(exactly([value, -error]) <= truth && truth <= exactly([value, error])).toBe(true);
    expect(Math.sign(flo.evalK(p, x))).toBe(Math.sign(x - 1));
    if (Math.abs(x - 1) > 1e-3) expect(Math.sign(certified)).toBe(Math.sign(x - 1));
  }
  expect(
    flo.evalCertifiedInclError(
      [
        [1, -1],
        [0, 0],
      ],
      2,
      [0.1, 0.1],
      8,
    ),
  ).toEqual({ r̂: 0, e: expect.closeTo(0.3, 9) });
});

test('the last part of an expansion is its value, even after cancellation', () => {
  for (let trial = 0; trial < 100; trial++) {
    const [a, b] = [expansion(), expansion()];
    const nearly = [...b.map((part) => part * 2 ** -200), ...a.slice(upTo(a.length - 1))];
    const [parts] = flo.eSubtract([a], [nearly]);
    expect(exactly(parts)).toBe(exactly(a) - exactly(nearly));
    expect(Math.abs(parts.at(-2) ?? 0)).toBeLessThanOrEqual(Number.EPSILON * Math.abs(parts.at(-1)));
  }
});

test('input that would hang or overflow is refused', () => {
  expect(() => flo.gcdInt(Number.NaN, 2)).toThrow(coded(RangeError, 'RANGE'));
  expect(() => flo.bGcdInt(4, 2)).toThrow(coded(TypeError, 'TYPE'));
  expect(() => flo.bPdivTrivial([1n], [0n])).toThrow(coded(RangeError, 'DIVISION_BY_ZERO'));
  expect(() => flo.sturmChain([1e200, 1, 1e200])).toThrow(coded(RangeError, 'RANGE', 'too large'));
  expect(() => flo.bisection((x) => x * x + 1, 0, 1)).toThrow('Root not bracketed');
  expect(() => flo.brent((x) => x, 0, Infinity)).toThrow(coded(RangeError, 'RANGE'));
});

test("Brent's method is quick on a smooth function, and ends on any other", () => {
  let calls = 0;
  expect(flo.brent((x) => (++calls && Math.cos(x)) - x, 0, 1)).toBeCloseTo(0.7390851332151607, 15);
  expect(calls).toBeLessThan(10);
  expect(flo.brent((x) => (x < 0.3 ? -1 : 1), 0, 1)).toBeCloseTo(0.3, 14);
  expect(flo.brent((x) => x - 5, 0, 2)).toBe(2);
});

test('a Sturm chain has the sign of minus each remainder, even where it skips a degree', () => {
  const sizes = (chain) => chain.map(flo.bAbsCoeff);
  for (let trial = 0; trial < 100; trial++) {
    const p = bigints();
    const chain = flo.bSturmChain(p);
    expect(sizes(chain)).toEqual(sizes(original.bSturmChain(p)));
    for (let k = 2; k < chain.length; k++) {
      expect(original.bPdivTrivial(chain[k - 2], chain[k - 1], true).r[0] * chain[k][0] < 0n).toBe(true);
    }
  }
});

test('the counters count distinct roots in [a, b)', () => {
  for (let trial = 0; trial < 30; trial++) {
    const roots = Array.from({ length: 5 }, () => upTo(6) - 3);
    const p = original.multiply([-1, 0, -1], original.fromRoots(roots));
    const [a, b] = [-upTo(3), upTo(3)];
    const expected = new Set(roots.filter((root) => root >= a && root < b)).size;
    expect(flo.numRootsInRange(p, a, b)).toBe(expected);
    expect(flo.bNumRootsInRange(p.map(BigInt), BigInt(a), BigInt(b))).toBe(expected);
    expect(flo.numRoots(p)).toBe(new Set(roots).size);
  }
});

test('doubles in place of lists are refused, and not read as empty ones', () => {
  expect(() => flo.scaleFloatssToBigintss([1, 2, 3])).toThrow(coded(TypeError, 'TYPE', 'each list'));
  expect(() => flo.eSturmChain([1, 0, -2])).toThrow(coded(TypeError, 'TYPE', 'each list'));
});

test('the parts of an expansion are read once', () => {
  expect(flo.eGcdInt([1, 2].values(), [6])).toEqual([3]);
});
