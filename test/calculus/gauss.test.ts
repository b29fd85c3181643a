import { describe, expect, test } from 'vitest';
import {
  gaussFromRatio,
  gaussFromRecurrence,
  gaussHermite,
  gaussJacobi,
  gaussLaguerre,
  gaussLegendre,
  gaussLobatto,
} from '../../lib/calculus/index.js';
import { coded } from '../support/errors.js';
import fixture from './fixtures/gauss.json' with { type: 'json' };

const FAMILIES = { jacobi: gaussJacobi, hermite: gaussHermite, laguerre: gaussLaguerre };
const rowsOf = ({ rows }) => rows.map((row) => row.split(' ').map(Number));
const find = (family, n, options = {}) =>
  fixture.find(
    (rule) => rule.family === family && rule.n === n && JSON.stringify(rule.options) === JSON.stringify(options),
  );
const apply = ({ nodes, weights }, f) => weights.reduce((sum, weight, k) => sum + weight * f(nodes[k]), 0);
const ascends = (nodes) => nodes.every((x, k) => k === 0 || x > nodes[k - 1]);

function expectClose(actual, expected, tolerance, floor = 2 ** -1022) {
  expect(Math.abs(actual - expected) / Math.max(Math.abs(expected), floor)).toBeLessThanOrEqual(tolerance);
}

function expectRule({ nodes, weights }, reference, weightTolerance = 1e-12) {
  expect(ascends(nodes)).toBe(true);
  for (const [index, x, weight] of rowsOf(reference)) {
    expectClose(nodes[index], x, 1e-15, 1);
    expectClose(weights[index], weight, weightTolerance);
  }
}

describe('classical rules', () => {
  test.each(fixture)('$family $n $options agrees with mpmath', (reference) => {
    const { family, n, options } = reference;
    expectRule(FAMILIES[family](n, options), reference);
    if (options.alpha === 0 && options.beta === 0) expectRule(gaussLegendre(n), reference);

    const scaled = () => FAMILIES[family](n, { ...options, scaled: true }).weights;
    if (rowsOf(reference).at(-1)[3] === Infinity) expect(scaled).toThrow(coded(RangeError, 'RANGE', 'overflow'));
    else for (const [index, , , weight] of rowsOf(reference)) expectClose(scaled()[index], weight, 1e-12);
  });

  test.each([1, 2, 13, 998])('Lobatto has its ends around the Jacobi rule of %i nodes', (inner) => {
    const n = inner + 2;
    const { nodes, weights } = gaussLobatto(n);
    expect([nodes[0], nodes[n - 1], weights[0]]).toEqual([-1, 1, 2 / (n * (n - 1))]);
    for (const [index, x, , scaledWeight] of rowsOf(find('jacobi', inner, { alpha: 1, beta: 1 }))) {
      expectClose(nodes[index + 1], x, 1e-15, 1);
      expectClose(weights[index + 1], scaledWeight, 1e-12);
    }
  });

  test('every small rule is exact to its degree', () => {
    for (let n = 2; n <= 120; n++) {
      expectClose(
        apply(gaussLegendre(n), (x) => x ** (2 * n - 2)),
        2 / (2 * n - 1),
        1e-13,
      );
      expectClose(
        apply(gaussLobatto(n), (x) => x ** (2 * n - 4)),
        2 / (2 * n - 3),
        1e-13,
      );
      expectClose(
        apply(gaussJacobi(n, { alpha: 0, beta: 0.5 }), (x) => ((1 + x) / 2) ** n),
        2 ** 1.5 / (n + 1.5),
        1e-13,
      );
    }
  });

  test('a node at the point where the marches from the two ends meet is counted once', () => {
    for (let n = 3; n < 40; n += 2) {
      expectClose(gaussJacobi(n, { alpha: 1e-17, beta: 0 }).weights[n >> 1], gaussLegendre(n).weights[n >> 1], 1e-14);
    }
  });

  test.each([6, 7, 200, 201])('symmetry is exact for %i nodes', (n) => {
    for (const { nodes, weights } of [
      gaussLegendre(n),
      gaussHermite(n),
      gaussLobatto(n),
      gaussJacobi(n, { alpha: 2.5, beta: 2.5 }),
    ]) {
      expect(nodes.map((x) => 0 - x).reverse()).toEqual(nodes);
      expect(weights.slice().reverse()).toEqual(weights);
    }
  });

  test('Laguerre weights that underflow spoil nothing else', () => {
    const rule = gaussLaguerre(200, { alpha: 1 });
    expectClose(rule.nodes[0], 0.018261295771548285, 1e-15);
    expectClose(rule.weights[0], 0.00054994589953098469, 1e-13);
    expectClose(rule.nodes[199], 769.78455805095721, 1e-15);
    expectClose(
      apply(rule, () => 1),
      1,
      1e-15,
    );
    expect(rule.weights[199]).toBe(0);
  });

  test('large rules stay accurate', () => {
    expectClose(gaussLegendre(1080).nodes[1079], 0.99999752322013033, 2e-16);
    expectClose(gaussLegendre(1080).weights[1079], 6.356214347268264e-6, 1e-13);
    expectClose(
      apply(gaussLegendre(200_001), (x) => 1 / (1 + 1e6 * x * x)),
      Math.atan(1000) / 500,
      1e-13,
    );
    expectClose(
      apply(gaussHermite(50_000, { scaled: true }), (x) => Math.exp(-((x - 200) ** 2))),
      Math.sqrt(Math.PI),
      1e-11,
    );
    expectClose(
      apply(gaussLaguerre(30_000, { scaled: true }), (x) => Math.exp(-x / 1000)),
      1000,
      1e-11,
    );
  });

  test('an interval moves the rule, and keeps Lobatto on its ends', () => {
    expectClose(apply(gaussLegendre(12, { interval: [0, Math.PI] }), Math.sin), 2, 1e-15);
    const { nodes } = gaussLobatto(4, { interval: [0.1, 0.7] });
    expect([nodes[0], nodes[3]]).toEqual([0.1, 0.7]);
    expect(gaussLobatto(2, { interval: [-1.5e308, 1.5e308] }).weights).toEqual(Float64Array.of(1.5e308, 1.5e308));
    expect(gaussLegendre(9, { interval: [-1, 1] })).toEqual(gaussLegendre(9));
  });

  test('each call gets a copy of its own', () => {
    gaussLegendre(2).weights.fill(7);
    gaussLegendre(2, { interval: [0, 8] });
    expect([...gaussLegendre(2).weights]).toEqual([1, 1]);
  });

  test('bad arguments are refused', () => {
    for (const n of [0, -1, 2.5, NaN]) expect(() => gaussLegendre(n)).toThrow(coded(RangeError, 'RANGE', 'n must'));
    expect(() => gaussHermite(1e12)).toThrow(coded(RangeError, 'LIMIT'));
    expect(() => gaussHermite('5')).toThrow(coded(TypeError, 'TYPE'));
    expect(() => gaussLobatto(1)).toThrow(coded(RangeError, 'RANGE', 'at least 2'));
    expect(() => gaussLaguerre(3, { alpha: -1 })).toThrow(coded(RangeError, 'RANGE', 'alpha'));
    expect(() => gaussLaguerre(3, { alpha: 171 })).toThrow(coded(RangeError, 'LIMIT', 'alpha'));
    expect(() => gaussJacobi(3, { alpha: 1 })).toThrow(coded(TypeError, 'TYPE', 'beta'));
    expect(() => gaussJacobi(3)).toThrow(coded(TypeError, 'TYPE', 'options'));
    expect(() => gaussLegendre(3, [0, 1])).toThrow(coded(TypeError, 'TYPE', 'options'));
    expect(() => gaussLegendre(3, { interval: [1, 0] })).toThrow(coded(RangeError, 'RANGE', 'ascend'));
    expect(() => gaussLegendre(3, { interval: [0, Infinity] })).toThrow(coded(RangeError, 'RANGE', 'finite'));
  });
});

describe('a rule from a recurrence', () => {
  test.each([1, 2, 3, 151])('Hermite, %i nodes', (n) => {
    const rule = gaussFromRecurrence(n, { a: () => 0, b: (k) => k / 2, mass: Math.sqrt(Math.PI) });
    expectRule(rule, find('hermite', n));
    expect(rule.nodes[0]).toBe(0 - rule.nodes[n - 1]);
  });

  test('Laguerre, at any scale', () => {
    const scaled = (unit) =>
      gaussFromRecurrence(15, { a: (k) => (2 * k + 1) * unit, b: (k) => (k * unit) ** 2, mass: 1 });
    expectRule(scaled(1), find('laguerre', 15, { alpha: 0 }));
    expect(scaled(2 ** -400).nodes.map((x) => x * 2 ** 400)).toEqual(scaled(1).nodes);
  });

  test('the binomial distribution, whose recurrence is unstable forward', () => {
    const [trials, p] = [60, 0.125];
    const { nodes, weights } = gaussFromRecurrence(trials + 1, {
      a: (k) => p * (trials - k) + (1 - p) * k,
      b: (k) => p * (1 - p) * k * (trials - k + 1),
      mass: 1,
    });
    for (let k = 0, probability = (1 - p) ** trials; k <= trials; k++) {
      expectClose(nodes[k], k, 1e-14, 1);
      expectClose(weights[k], probability, 1e-12);
      probability *= ((trials - k) / (k + 1)) * (p / (1 - p));
    }
  });

  test('a recurrence that is not positive, or whose nodes coincide, is refused', () => {
    expect(() => gaussFromRecurrence(4, { a: () => 0, b: (k) => 2 - k, mass: 1 })).toThrow(
      coded(RangeError, 'RANGE', 'b(2)'),
    );
    expect(() => gaussFromRecurrence(4, { a: () => 1, b: () => 1e-80, mass: 1 })).toThrow(
      coded(RangeError, 'RANGE', 'too close'),
    );
    expect(() => gaussFromRecurrence(4, { a: [0], b: [1], mass: 1 })).toThrow(coded(TypeError, 'TYPE', 'a must'));
  });
});

describe('a rule from P/P′', () => {
  // The orthonormal Hermite polynomials of degrees n − 1 and n.
  const hermite = (n, x) => {
    let [last, value] = [0, Math.PI ** -0.25];
    for (let k = 0; k < n; k++)
      [last, value] = [value, x * Math.sqrt(2 / (k + 1)) * value - Math.sqrt(k / (k + 1)) * last];
    return [last, value];
  };

  test.each([1, 2, 3, 10, 151])('Hermite, %i nodes, from a start that is far too narrow', (n) => {
    const rule = gaussFromRatio(n, {
      ratio: (x) => hermite(n, x)[1] / (Math.sqrt(2 * n) * hermite(n, x)[0]),
      weight: (x) => 1 / (n * hermite(n, x)[0] ** 2),
      symmetric: true,
    });
    expectRule(rule, find('hermite', n));
    expect(rule.nodes[0]).toBe(0 - rule.nodes[n - 1]);
  });

  test('zeros far from the start, and spread over many decades', () => {
    const zeros = [-3e6, 1e-9, 2e-9, 1, 1e4];
    const ratio = (x) => 1 / zeros.reduce((sum, zero) => sum + 1 / (x - zero), 0);
    const { nodes } = gaussFromRatio(5, { ratio, weight: () => 1, interval: [100, 101] });
    for (const [k, zero] of zeros.entries()) expectClose(nodes[k], zero, 1e-15);
  });

  test.each([
    ['complex zeros', (x) => (x * x + 1) / (2 * x)],
    ['too low a degree', (x) => x - 0.25],
    ['no values', () => NaN],
  ])('%s is an error', (_, ratio) => {
    expect(() => gaussFromRatio(2, { ratio, weight: () => 1 })).toThrow(coded(RangeError, 'RANGE', 'real zeros'));
  });
});
