import { createRequire } from 'node:module';
import { describe, expect, test, vi } from 'vitest';
import * as ours from '../../lib/compat/complex-calculator/index.js';
import { coded } from '../support/errors.js';
import { seededRandom } from '../support/random.js';

const require = createRequire(import.meta.url);
const theirs = require('complex-calculator');
const { ComplexNumber, Polynomial } = ours;

const random = seededRandom(4);
const integer = (most) => Math.floor(random() * (2 * most + 1)) - most;
const pair = () => [8 * random() - 4, 8 * random() - 4];
const numbersIn = (value) => (typeof value === 'number' ? [value] : Object.values(value).flatMap(numbersIn));
const distance = (a, b) => {
  const [x, y] = [numbersIn(a), numbersIn(b)];
  return x.length === y.length ? Math.max(0, ...x.map((v, k) => Math.abs(v - y[k]) / (1 + Math.abs(v)))) : Infinity;
};
// The original snaps the square of such a root to an integer, and then misjudges its angle unless it is exact to the bit.
const isSurd = ({ real, imaginary }) =>
  imaginary === 0 && !Number.isInteger(real) && Math.abs(real ** 2 - Math.round(real ** 2)) < 1e-10;
const samples = (L) => {
  const [z, p] = [new L.ComplexNumber(1, 2), new L.Polynomial([1, 1])];
  return [z, z.polar(), p, p.factor()];
};

test('has the exports, fields and methods of the original, with require too', () => {
  const shape = (value) => [
    value.constructor.name,
    Object.keys(value),
    Object.getOwnPropertyNames(Object.getPrototypeOf(value)).sort(),
  ];
  for (const library of [ours, ours.default, require('argand/compat/complex-calculator')]) {
    expect(Object.keys(library)).toEqual(expect.arrayContaining(Object.keys(theirs)));
    expect(samples(library).map(shape)).toEqual(samples(theirs).map(shape));
  }
});

describe('beside the original', () => {
  test('numbers agree', () => {
    const run = (L, a, b, e) => {
      const [z, w] = [new L.ComplexNumber(...a), new L.ComplexNumber(...b)];
      const polar = z.polar();
      const polars = [polar, polar.pow(e), polar.times(w.polar()), polar.times(b), polar.pow(e).rectangular()];
      return [z.plus(w), z.plus(b), z.times(w), z.conjugate(), z.mod(), z.pow(e), ...polars];
    };
    for (let trial = 0; trial < 200; trial++) {
      const inputs = [pair(), pair(), 6 * random() - 3];
      expect(distance(run(ours, ...inputs), run(theirs, ...inputs))).toBeLessThan(1e-9);
    }
  });

  test('polynomials agree', () => {
    const run = (L, a, b, x) => {
      const p = new L.Polynomial(a);
      return [p.plus(b), p.times(b), p.division(b), p.divide(b), p.remainder(b), p.evaluate(new L.ComplexNumber(...x))];
    };
    for (let trial = 0; trial < 56; trial++) {
      const inputs = [Array.from({ length: trial % 7 }, pair), Array.from({ length: 1 + (trial % 4) }, pair), pair()];
      expect(distance(run(ours, ...inputs), run(theirs, ...inputs))).toBeLessThan(1e-8);
    }
  });

  test('text and snapping agree', () => {
    const run = (L, a, b) => [new L.Polynomial(a).textVersion(), new L.Polynomial(a).times(b).textVersion()];
    for (let trial = 0; trial < 200; trial++) {
      const list = (length) => Array.from({ length }, () => [integer(2) + 1e-11, integer(1) / 2]);
      const inputs = [list(trial % 5), list(2)];
      expect(run(ours, ...inputs)).toEqual(run(theirs, ...inputs));
    }
  });

  test.each([
    ['complex', pair],
    ['small integer', () => integer(5)],
  ])('roots come in the same order for %s coefficients', (_, coefficient) => {
    let compared = 0;
    for (let trial = 0; trial < 240; trial++) {
      const terms = [...Array.from({ length: 1 + (trial % 3) }, coefficient), integer(3) || 1];
      const expected = new theirs.Polynomial(terms).factor();
      if (!(distance(expected.expand(), new Polynomial(terms)) < 1e-7)) continue;
      compared++;
      const actual = new Polynomial(terms).factor();
      expect(distance(actual.expand(), expected.expand()), JSON.stringify(terms)).toBeLessThan(1e-6);
      if (terms.length === 4 && isSurd(actual.factors[3])) continue;
      expect(distance(actual, expected), JSON.stringify(terms)).toBeLessThan(1e-5);
    }
    expect(compared).toBeGreaterThan(225);
  });

  test("the order is Cardano's even where the original's rounding hides that root", () => {
    const terms = [3, -3, -1, 1];
    const original = new theirs.Polynomial(terms);
    expect(original.evaluate(Math.sqrt(3) + 2 ** -52).real).toBeNaN();
    expect(original.evaluate(Math.sqrt(3) - 2 ** -52).imaginary).toBeGreaterThan(1e-8);
    expect(original.factor().factors.map(({ real }) => real)).toEqual([1, -Math.sqrt(3), Math.sqrt(3), 1]);
    expect(new Polynomial(terms).factor().factors.map(({ real }) => real)).toEqual([1, -Math.sqrt(3), 1, Math.sqrt(3)]);
  });

  test('factored text agrees', () => {
    const cases = [
      [0, 0, 1],
      [1, 0, 1],
      [1, 0, -1],
      [-6, 11, -6, 1],
      [2, -3, 0, 1],
      [0, -1, 0, 1],
      [4, -4, -1, 1],
      [
        [1, 1],
        [2, 2],
      ],
      [[-1, -1], 1],
    ];
    for (const terms of cases) {
      expect(new Polynomial(terms).factor().textVersion()).toBe(new theirs.Polynomial(terms).factor().textVersion());
    }
  });

  test('logs and pushes alike', () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    const run = (L) => {
      log.mockClear();
      const p = new L.Polynomial([2]);
      const same = [p.factor() === p, p.expand() === p, ...samples(L).map((value) => value.display() === value)];
      const pushed = [p.push(new L.ComplexNumber(0, 0)), p.degree, p.push(new L.ComplexNumber(0, 1)), p.textVersion()];
      return [same, pushed, log.mock.calls.flat().map((text) => text.replace(/(\.\d{12})\d+/g, '$1'))];
    };
    try {
      expect(run(ours)).toEqual(run(theirs));
    } finally {
      log.mockRestore();
    }
  });
});

const [a, b] = [new ComplexNumber(-1, 1), new ComplexNumber(1, 1)];
const q = new Polynomial([new ComplexNumber(-2, 4), [1, 2], 1]);

test.each([
  [() => a, '-1 + i'],
  [() => a.times(b), '-2'],
  [() => a.plus(b), '2i'],
  [() => a.polar(), '1.4142135623730951e^(0.75πi)'],
  [() => a.polar().times(b.polar()), '2.0000000000000004e^(1πi)'],
  [() => a.polar().times(b.polar()).rectangular(), '-2'],
  [() => new Polynomial([-1, 0, 1]), '-1 + x^2'],
  [() => new Polynomial([-1, 0, 1]).factor(), '(x + 1)(x - 1)'],
  [() => q, '(-2 + 4i) + (1 + 2i)x + x^2'],
  [() => q.factor(), '(x + 2)(x + -1 + 2i)'],
])('the README example %s', (run, text) => expect(run().textVersion()).toBe(text));

test('an exponent may be a numeral, as in the original', () => {
  expect([a.pow('2'), a.polar().pow('2').rectangular()].map((z) => z.textVersion())).toEqual(['-2i', '-2i']);
  expect(() => a.pow('two')).toThrow('exponent must be a number');
});

describe('where the original is wrong', () => {
  test.each([
    [() => new Polynomial([-1, 3, -3, 1]).factor(), '(x - 1)(x - 1)(x - 1)'],
    [() => new Polynomial([-1, 0, 0, 0, 1]).factor(), '(x + 1)(x + i)(x + -i)(x - 1)'],
    [() => new Polynomial([1, 1]).divide([1, 1e-6]), '1000000'],
    [() => new Polynomial([1, 1]).divide([1, 1e11]), '1e-11'],
    [() => new Polynomial([1, 1e11]).factor(), '100000000000(x + 1e-11)'],
    [() => new ComplexNumber(1e-6, 0).pow(-1), '1000000'],
    [() => new Polynomial([0, 0, 1]).evaluate(new ComplexNumber(1000, 1)), '999999 + 2000i'],
    [() => new Polynomial([0, 0, 0, 0, 0, 1]).evaluate(-100), '-10000000000'],
    [() => new ComplexNumber(-1e10, 0).polar().rectangular(), '-10000000000'],
  ])('%s', (run, text) => expect(run().textVersion()).toBe(text));

  test('small numbers keep their modulus and angle', () => {
    expect(new ComplexNumber(1e-6, 0).mod()).toBe(1e-6);
    expect(new ComplexNumber(1, 1e-8).polar().th / (1e-8 / Math.PI)).toBeCloseTo(1, 14);
  });

  test.each([1, 2])('x^3 + %d^3 has its three roots', (r) => {
    const roots = new Polynomial([r ** 3, 0, 0, 1]).factor().factors.slice(1);
    roots.sort((z, w) => z.imaginary - w.imaginary);
    const height = (r * Math.sqrt(3)) / 2;
    expect(distance(roots, [r / 2, -height, -r, 0, r / 2, height])).toBeLessThan(1e-15);
  });

  test.each([4, 5, 12, 40])('degree %d factors, and expands again', (degree) => {
    const p = new Polynomial(Array.from({ length: degree + 1 }, pair));
    const { factors } = p.factor();
    expect(factors).toHaveLength(degree + 1);
    expect(distance(p.factor().expand(), p)).toBeLessThan(1e-9);
  });
});

test('refuses bad input with a coded error', () => {
  expect(() => new Polynomial(['1'])).toThrow('Polynomial terms must be a Number, an Array, or a ComplexNumber');
  expect(() => a.plus(1)).toThrow(coded(TypeError, 'TYPE'));
  expect(() => new ComplexNumber(1)).toThrow(coded(TypeError, 'TYPE', 'imaginary'));
  expect(() => q.divide([])).toThrow(coded(RangeError, 'DIVISION_BY_ZERO'));
  expect(() => q.times([NaN])).toThrow(coded(RangeError, 'RANGE'));
});
