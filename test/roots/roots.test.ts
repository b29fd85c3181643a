import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import { type Coefficients, type RootsOptions, roots } from '../../lib/roots/index.js';
import { isNative, withThreads } from '../support/backend.js';
import { coded, detached } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { families, monic, times } from './families.js';
import { trueRoots } from './references.js';
import { expectPairing, expectSymmetric, expectTight, fromRoots, pairsOf, ratio, root } from './support.js';

const MAX = Number.MAX_VALUE;
const reals = (...values: number[]) => values.map((re) => [re, 0]);
const conjugates = (re: number, im: number) => [
  [re, -im],
  [re, im],
];

describe.each(['aberth', 'laguerre'] as const)('inputs that broke other libraries, by %s', (method) => {
  const sqrt10 = 3.1622776601683793;
  test.each<[string, number[], number[][]]>([
    ['a small scale', [-1e-200, 0, 1e-200], reals(-1, 1)],
    [
      'a tiny leading coefficient',
      [1, -2, 1, 2e-13],
      [[-5000000000001.9998, 0], ...conjugates(0.9999999999997, 4.4721359549972316e-7)],
    ],
    ['cancellation', [2, -3, 1, 1e-20], reals(-1e20, 1, 2)],
    ['more cancellation', [1, 200, 10000, 1], reals(-9999.97999997, -0.010010015026300101, -0.0099900149737998997)],
    ['a triple root', [-27, 27, -9, 1], reals(3, 3, 3)],
    ['vanishing derivatives', [-100, 0, 0, 0, 1], [[-sqrt10, 0], ...conjugates(0, sqrt10), [sqrt10, 0]]],
    ['the largest double', [MAX, -1], reals(MAX)],
    ['roots at zero', [0, 0, 1], reals(0, 0)],
    ['a symmetric start', [-3, -2, 1], reals(-1, 3)],
    ['four real roots', [-1, 7, 0, -7, 1], reals(-1, 0.14589803375031546, 1, 6.8541019662496845)],
    ['no real root', [1e-40, 0, 1], conjugates(0, 1e-20)],
    ['two tiny real roots', [-1e-40, 0, 1], reals(-1e-20, 1e-20)],
    [
      'close pairs',
      [0.5724551380144077, 3.880673545129404, 8.831759446092846, 7.643281053997895, 2.2206846808021337],
      [...reals(-1.3428300508180275, -1.3428280368782446), ...conjugates(-0.37809989308609471, 1.0072113408588519e-6)],
    ],
  ])('%s', (_, coefficients, expected) => {
    const result = roots(coefficients, { method });
    expectTight(result);
    expect(result.roots.length).toBe(expected.length);
    for (const [index, [re, im]] of pairsOf(result).entries()) {
      const [x, y] = expected[index];
      expect(Math.hypot(re - x, im - y)).toBeLessThanOrEqual(3e-16 * Math.hypot(x, y));
      expect([re === 0, im === 0]).toEqual([x === 0, y === 0]);
    }
  });

  test('a scale that is no power of two', () => {
    const { roots: found } = roots(
      [-6, 11, -6, 1].map((c) => 1e-5 * c),
      { method },
    );
    for (const [index, re] of found.real().entries()) expect(Math.abs(re - index - 1)).toBeLessThan(3e-15);
  });

  test('a cluster that traps a point too many', () => {
    const pair = (sign: bigint) =>
      [0n, 1n].map((k) => root({ n: (81n << 90n) + k, d: 1n << 96n }, { n: sign, d: 32n }));
    const truth = [...pair(1n), ...pair(-1n), root(-1.875), root(1.265625, 0.5)];
    const initial = [1e-9, 2e-9, 3e-9, -1e-9].map((d, k) => ({ re: 81 / 64 + d, im: k < 3 ? 1 / 32 : -1 / 32 }));
    const result = roots(fromRoots(truth), { method, initial: [...initial, { re: 81 / 64, im: -1 / 32 }, -1.875] });
    expectTight(result);
    expectPairing(result, truth);
  });
});

describe('coefficients', () => {
  test.each<[string, Coefficients]>([
    ['a typed array', Int8Array.of(2, -3, 1)],
    ['a BigInt64Array', BigInt64Array.of(2n, -3n, 1n)],
    ['a ComplexArray', ComplexArray.fromParts([2, -3, 1], [4, -6, 2])],
    ['a mixture', [new Fraction(2, 3), { re: -1n, im: 0 }, { n: -1n, d: -3n }]],
    ['zero leading coefficients', [2, -3, 1, 0n, { re: 0, im: new Fraction(0) }]],
    ['huge integers', [2n, -3n, 1n].map((c) => c * 7n ** 5000n)],
    ['subnormals', [2, -3, 1].map((c) => c * Number.MIN_VALUE)],
  ])('may be %s', (_, coefficients) => {
    expect(pairsOf(roots(coefficients))).toEqual(reals(1, 2));
  });

  test('are exact', () => {
    const third = roots([new Fraction(1, 9), new Fraction(-2, 3), 1]);
    expect(pairsOf(third)).toEqual(reals(1 / 3, 1 / 3));
    expect([...third.multiplicities]).toEqual([2, 2]);
    expect([...roots([1 / 9, -2 / 3, 1]).multiplicities]).toEqual([1, 1]);
  });

  test('a constant has no roots', () => {
    expect(roots([5, 0])).toMatchObject({ roots: { length: 0 }, converged: true, iterations: 0 });
  });

  test('scaling by powers of two scales the answer and changes nothing else', () => {
    const coefficients = randomDoubles(31);
    for (const accuracy of ['full', 'fast'] as const) {
      const plain = roots(coefficients, { accuracy });
      const scaled = roots(
        coefficients.map((c, k) => c * 2 ** (21 * k - 300)),
        { accuracy },
      );
      expect(scaled.roots.data.map((part) => part * 2 ** 21)).toEqual(plain.roots.data);
      expect(scaled.radii.map((radius) => radius * 2 ** 21)).toEqual(plain.radii);
    }
  });
});

describe('multiple roots', () => {
  test('give identical entries, with complex coefficients too', () => {
    const [a, b] = [root({ n: 1n, d: 3n }, 2), root(-5, { n: 1n, d: 7n })];
    const result = roots(fromRoots([a, a, a, a, a, b, b, root(0), root(0), root(0), root(9)]));
    expect(pairsOf(result)).toEqual([
      ...times(2, () => [-5, 1 / 7]),
      ...reals(0, 0, 0),
      ...times(5, () => [1 / 3, 2]),
      [9, 0],
    ]);
    expect([...result.multiplicities]).toEqual([2, 2, 3, 3, 3, 5, 5, 5, 5, 5, 1]);
  });

  test('are found under a loose tolerance', () => {
    expect(pairsOf(roots([-27, 27, -9, 1], { tolerance: 0.1 }))).toEqual(reals(3, 3, 3));
  });

  test('are not invented by a prime that makes two roots equal', () => {
    const prime = 67108837n;
    const truth = [root(1), root(1), root(1n + prime), root(2), root(2n + 67108777n)];
    expect(pairsOf(roots(fromRoots(truth)))).toEqual(reals(1, 1, 2, 67108779, 67108838));
  });

  test('a root at zero may have any multiplicity', () => {
    const { multiplicities, radii } = roots(monic(20_000));
    expect([multiplicities[0], multiplicities[19_999], radii[0]]).toEqual([20_000, 20_000, 0]);
  });

  test.each([-1090n, -1078n, -1074n, -1060n, -1030n])('a cluster at 2^%s meets the tolerance', (exponent) => {
    const d = 1n << -exponent;
    const truth = [root({ n: 1n, d }), root({ n: d + 1n, d: d * d }), root({ n: 16n, d })];
    const result = roots(fromRoots(truth));
    expectTight(result);
    expectPairing(result, truth);
  });

  test('a chain of discs too long to cover still meets the tolerance', () => {
    const truth = times(28, (k) => root({ n: 2n ** 54n + 1n, d: 2n ** 54n }, k * 2 ** -54));
    const result = roots(fromRoots(truth));
    expectTight(result);
    expectPairing(result, truth);
  });
});

describe.each(['full', 'fast'] as const)('the ends of the range of doubles, in %s', (accuracy) => {
  const power = (exponent: number) =>
    exponent < 0 ? { n: 1n, d: 1n << BigInt(-exponent) } : ratio(1n << BigInt(exponent));

  test('roots of every size are found together', () => {
    const truth = [-1200, -1080, -1073, -1030, -500, 0, 700, 1023].flatMap((exponent) => {
      const { n, d } = power(exponent);
      return [root({ n: 4n * n, d: 3n * d }), root({ n: -n, d: 7n * d }, { n, d: 5n * d })];
    });
    const result = roots(fromRoots(truth), { accuracy });
    expectPairing(result, truth);
    if (accuracy === 'full') expectTight(result);
  });

  test('a root that is too large is infinite, and the others still hold', () => {
    const result = roots([1e-300, 1e300, 1e300, 1e-300], { accuracy });
    expect(result).toMatchObject({ converged: false, stopReason: 'outOfRange' });
    expect(pairsOf(result)).toEqual(reals(-Infinity, expect.closeTo(-1, 14), 0));
    expect(result.radii[1]).toBeLessThan(1e-14);
    expect(result.radii[2]).toBeGreaterThan(0);
    expect(pairsOf(roots([MAX, 0, Number.MIN_VALUE], { accuracy }))).toEqual(conjugates(0, Infinity));
  });
});

describe('options', () => {
  const wilkinson = families.wilkinson(100);

  test.each<[RootsOptions, string]>([
    [{ maxIterations: 0 }, 'maxIterations'],
    [{ maxIterations: 30 }, 'maxIterations'],
    [{ maxIterations: 2, accuracy: 'fast' }, 'maxIterations'],
    [{ maxPrecision: 53 }, 'maxPrecision'],
    [{ maxPrecision: 106 }, 'maxPrecision'],
    [{ maxPrecision: 200 }, 'maxPrecision'],
  ])('%o stops the search, with finite radii that hold', (options, stopReason) => {
    const result = roots(wilkinson, options);
    expect(result).toMatchObject({ converged: false, stopReason });
    expect(result.radii.every(Number.isFinite)).toBe(true);
    expectPairing(result, trueRoots('wilkinson', 100));
    expectSymmetric(result);
  });

  test('good estimates save sweeps', () => {
    const coefficients = randomDoubles(101);
    const cold = roots(coefficients, { accuracy: 'fast' });
    const polished = roots(coefficients, { initial: cold.roots });
    expectTight(polished);
    expect(polished.iterations).toBeLessThanOrEqual(3);
    expect(cold.iterations).toBeGreaterThan(6);
  });

  test.each([
    ['zero', [0, 0, 0, 0, 0]],
    ['equal', [1, 1, 1, 1, 1]],
    ['real', [-2, -1, 0.5, 1, 2]],
    ['far off', [1e300, -1e300, 1e-300, 1e200, 5e-324]],
  ])('estimates that are %s do no harm', (_, initial) => {
    const truth = [root(0), root(0, 2), root(0, -2), root(1, 1), root(1, -1)];
    for (const accuracy of ['full', 'fast'] as const) {
      const result = roots(fromRoots(truth), { initial, accuracy });
      expectTight(result, 1e-13);
      expectPairing(result, truth);
    }
  });

  test('each method takes its own step', () => {
    const unity = (method: 'aberth' | 'laguerre') => roots(families.unity(64), { method }).iterations;
    expect(unity('laguerre')).toBeLessThan(unity('aberth'));
  });
});

test("'fast' gives simple, well-conditioned roots tight radii", () => {
  const coefficients = ComplexArray.wrap(randomDoubles(402));
  const [fast, full] = [roots(coefficients, { accuracy: 'fast' }), roots(coefficients)];
  expectTight(fast, 1e-13);
  expectPairing(
    fast,
    pairsOf(full).map(([re, im]) => ({ ...root(re, im), slack: 2 ** -52 })),
  );
});

test('the result does not depend on the number of threads', () => {
  const coefficients = randomDoubles(isNative ? 2101 : 51);
  const [one, three] = [1, 3].map((threads) => withThreads(threads, () => roots(coefficients)));
  expectTight(one);
  expect(three).toEqual(one);
});

test.runIf(process.env.ARGAND_ISA === 'avx512')('a point far from its root comes back at a high degree', () => {
  // The other points' poles cancel all but a 20000th of p′/p there, which is beyond a rough reciprocal.
  const n = 20_000;
  const initial = times(n, (k) => ({
    re: k ? Math.cos((2 * Math.PI * k) / n) : 1e6,
    im: Math.sin((2 * Math.PI * k) / n),
  }));
  expectTight(roots(families.unity(n), { initial, accuracy: 'fast', maxIterations: 5 }), 1e-13);
});

describe('bad input', () => {
  const call = roots as (coefficients: unknown, options?: unknown) => unknown;
  test.each<[unknown, unknown, ErrorConstructor, string, string]>([
    [[1, Number.NaN], {}, RangeError, 'RANGE', 'coefficients[1] must be finite'],
    [[{ re: 1, im: Infinity }], {}, RangeError, 'RANGE', 'coefficients[0].im must be finite'],
    [[0, 0n], {}, RangeError, 'RANGE', 'must not all be zero'],
    [[], {}, RangeError, 'LENGTH', 'must not be empty'],
    [new Uint8Array(2 ** 20 + 2), {}, RangeError, 'LIMIT', 'the degree'],
    [[1n << 5_000_000n, 1], {}, RangeError, 'LIMIT', 'coefficients[0] must have at most'],
    [[{ n: 1n, d: 0n }, 1], {}, RangeError, 'RANGE', 'coefficients[0].d'],
    ['1,2', {}, TypeError, 'TYPE', 'coefficients must be an array'],
    [[1, '2'], {}, TypeError, 'TYPE', 'coefficients[1]'],
    [[1, { real: 1, imag: 0 }], {}, TypeError, 'TYPE', 'coefficients[1]'],
    [[1, { re: 1 }], {}, TypeError, 'TYPE', 'coefficients[1].im'],
    [detached(new Float64Array(2)), {}, TypeError, 'DETACHED', 'coefficients'],
    [[1, 1], null, TypeError, 'TYPE', 'options'],
    [[1, 1], { method: 'newton' }, RangeError, 'RANGE', 'method'],
    [[1, 1], { accuracy: 1 }, TypeError, 'TYPE', 'accuracy'],
    [[1, 1], { tolerance: 2 ** -51 }, RangeError, 'RANGE', 'tolerance'],
    [[1, 1], { maxIterations: -1 }, RangeError, 'RANGE', 'maxIterations'],
    [[1, 1], { maxPrecision: 52 }, RangeError, 'RANGE', 'maxPrecision'],
    [[1, 1], { maxPrecision: 2 ** 21 }, RangeError, 'LIMIT', 'maxPrecision'],
    [[1, 1], { initial: [1, 2] }, RangeError, 'LENGTH', 'initial must have length 1'],
    [[1, 1], { initial: [Number.NaN] }, RangeError, 'RANGE', 'initial[0] must be finite'],
  ])('case %# is refused', (coefficients, options, Type, code, message) => {
    expect(() => call(coefficients, options)).toThrow(coded(Type, code, message));
  });
});
