import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { Complex, ComplexArray } from '../../lib/complex/index.js';
import { PrimeField } from '../../lib/field/index.js';
import { Complexes, Polynomial, Rationals, Reals } from '../../lib/polynomial/index.js';
import { coded, detached } from '../support/errors.js';
import { bn254, complex, FIELDS, gf4, modular, randomIntegers, rational, real } from './support.js';

describe.each(FIELDS)('over $name', ({ field }) => {
  const of = (...coefficients) => Polynomial.from(coefficients, field);
  const elements = (...values) => values.map((value) => field.from(value));
  const p = of(6, -5, 0, 2);

  test('high zeros are dropped', () => {
    expect(of(1, 2, 0, 0).coefficients).toEqual(elements(1, 2));
    expect([of().degree, of(0, 0).degree, of(7).degree, p.degree]).toEqual([-1, -1, 0, 3]);
    expect(Polynomial.from({ 3: 2, 0: 6n, 1: '-5', 9: 0 }, field)).toEqual(p);
  });

  test('arithmetic takes polynomials, text, coefficients and constants', () => {
    expect(p.add(of(1, 5))).toEqual(of(7, 0, 0, 2));
    expect(p.sub('2x^3')).toEqual(of(6, -5));
    expect(p.mul([-1, 1])).toEqual(of(-6, 11, -5, -2, 2));
    expect(p.mul(3).neg()).toEqual(of(-18, 15, 0, -6));
    expect(p.mul(0)).toEqual(of());
    expect([of(1, 1).pow(4), of().pow(0), of().pow(3), of(2).pow(5)]).toEqual([of(1, 4, 6, 4, 1), of(1), of(), of(32)]);
    expect([p.equals('2x^3 - 5x + 6'), p.equals('2x^3 - 5x'), p.equals(6)]).toEqual([true, false, false]);
  });

  test('division, with its steps', () => {
    expect(p.divmod('x^2 + 1')).toEqual({ quotient: of(0, 2), remainder: of(6, -7) });
    expect([p.div('x^4'), p.mod('x^4'), p.mod(2)]).toEqual([of(), p, of()]);
    expect(of(0, 6, 2, 3, 1).divmod('x + 3', { steps: true }).steps).toEqual([
      { term: of(0, 0, 0, 1), product: of(0, 0, 0, 3, 1), remainder: of(0, 6, 2) },
      { term: of(0, 2), product: of(0, 6, 2), remainder: of() },
    ]);
    expect([p.deflate(-2), p.deflate(1)]).toEqual([of(3, -4, 2), of(-3, 2, 2)]);
    expect(() => p.divmod(0)).toThrow(coded(RangeError, 'DIVISION_BY_ZERO'));
  });

  test('forms and terms', () => {
    expect([of(6, -4, 2).monic(), of(0, 0, 4).monic(), of().monic()]).toEqual([of(3, -2, 1), of(0, 0, 1), of()]);
    expect(of(0, 1, 2).reverse()).toEqual(of(2, 1));
    expect([p.leadingTerm(), of().leadingTerm()]).toEqual([of(0, 0, 0, 2), of()]);
    expect([p.leadingCoefficient(), of().leadingCoefficient(), p.coefficient(1), p.coefficient(9)]).toEqual(
      elements(2, 0, -5, 0),
    );
  });

  test('composition and shift', () => {
    expect(p.compose('x^2 + 1')).toEqual(of(3, 0, 1, 0, 6, 0, 2));
    expect([p.compose(2), p.compose(0), of(4).compose(p), of().compose(p)]).toEqual([of(12), of(6), of(4), of()]);
    expect(p.shift(-1)).toEqual(of(9, 1, -6, 2));
    expect(of(-1, 1).pow(20).shift(1)).toEqual(Polynomial.from({ 20: 1 }, field));
  });

  test('derivatives and integrals', () => {
    expect([0, 1, 2, 4, 1e15].map((order) => p.derivative(order))).toEqual([p, of(-5, 0, 6), of(0, 12), of(), of()]);
    expect([of(2, 6).integral(), of(2, 6).integral(2), of().integral(3)]).toEqual([of(0, 2, 3), of(0, 0, 1, 1), of()]);
    expect(p.derivativesAt(2)).toEqual(elements(12, 19, 24, 12));
    expect(p.derivativesAt(2, 5)).toEqual(elements(12, 19, 24, 12, 0, 0));
  });

  test('values, roots and interpolation', () => {
    expect([p.evaluate(3), of().evaluate(3)]).toEqual(elements(45, 0));
    expect(p.evaluateMany([0, 1, 2, 3])).toEqual(elements(6, 3, 12, 45));
    expect(Polynomial.interpolate([0, 1, 2, 3, -1], [6, 3, 12, 45, 9], field)).toEqual(p);
    expect([Polynomial.fromRoots([1, 2, 2], field), Polynomial.fromRoots([], field)]).toEqual([
      of(-4, 8, -5, 1),
      of(1),
    ]);
    expect(Polynomial.interpolate([], [], field)).toEqual(of());
    expect(() => Polynomial.interpolate([1, 2, 1], [1, 2, 3], field)).toThrow(coded(RangeError, 'RANGE', 'distinct'));
    expect(() => Polynomial.interpolate([1, 2], [1], field)).toThrow(coded(RangeError, 'LENGTH', 'ys'));
  });

  test('a long division undoes a long product', () => {
    const [a, b, r] = [
      of(...randomIntegers(70, 9, 1), 1),
      of(...randomIntegers(40, 9, 2), 1),
      of(...randomIntegers(40, 9, 3)),
    ];
    expect(a.mul(b).add(r).divmod(b)).toEqual({ quotient: a, remainder: r });
    expect(a.mul(b)).not.toEqual(a.mul(b).add(1));
  });

  test('it cannot be changed, through its input or its coefficients', () => {
    const input = randomIntegers(20, 9, 4);
    const polynomial = Polynomial.from(input, field);
    const first = field.from(input[0]);
    input[0] = 50;
    expect(() => polynomial.coefficients.fill(field.one)).toThrow(TypeError);
    expect(polynomial.evaluate(0)).toEqual(first);
  });
});

describe('doubles', () => {
  test('rounding leaves no leading remainder', () => {
    const { quotient, remainder, steps } = real('x^2').divmod('49x', { steps: true });
    expect([quotient.coefficients, remainder.degree, steps[0].remainder.degree]).toEqual([[0, 1 / 49], -1, -1]);
    expect(complex('(0.1 + 0.7i)x + 1').monic().leadingCoefficient()).toEqual(new Complex(1));
  });

  test('evaluation survives cancellation', () => {
    const x = 1 + 2 ** -10;
    expect(real('(x - 1)^7').evaluate(x)).toBe(2 ** -70);
    expect(complex('(x - i)^7').evaluate({ re: 2 ** -10, im: 1 })).toEqual(new Complex(2 ** -70));
    expect(real('x^2').evaluate({ re: 1000, im: 1 })).toEqual(new Complex(999_999, 2000));
    expect([real('x - 1').evaluate(1e308), real('x^2').evaluate(1e200)]).toEqual([1e308, Infinity]);
  });

  test('roots in order around a circle give x^n − 1', () => {
    const circle = ComplexArray.from(Array.from({ length: 128 }, (_, k) => Complex.fromPolar(1, (Math.PI * k) / 64)));
    expect(Polynomial.fromRoots(circle, Complexes).sub('x^128 - 1').norm(Infinity)).toBeLessThan(1e-13);
    const values = [...circle].map((z) => z.pow(100).add(2));
    expect(Polynomial.interpolate(circle, values, Complexes).sub('x^100 + 2').norm(Infinity)).toBeLessThan(1e-13);
  });

  test('conjugate roots make a real polynomial', () => {
    expect(Polynomial.fromRoots([{ re: 1, im: 2 }, 3, { re: 1, im: -2 }])).toEqual(real('(x - 3)(x^2 - 2x + 5)'));
    expect(() => Polynomial.fromRoots([3, { re: 1, im: 2 }])).toThrow(coded(RangeError, 'RANGE', 'roots[1]'));
  });

  test('high derivatives do not overflow on the way', () => {
    const factorial = Array.from({ length: 200 }, (_, k) => BigInt(k + 1)).reduce((a, b) => a * b);
    const p = Polynomial.from({ 200: 2 ** -1000 });
    expect(p.derivative(200).coefficients[0] / Number(factorial >> 1000n)).toBeCloseTo(1, 13);
    expect(p.derivativesAt(0).slice(198)).toEqual([0, 0, p.derivative(200).coefficients[0]]);
  });

  test('norms', () => {
    expect([1, 2, Infinity].map((p) => real('3x - 4').norm(p))).toEqual([7, 5, 4]);
    expect([complex('(3 + 4i)x').norm(), rational('x/2 - 1/4').norm(1), real('0').norm()]).toEqual([5, 0.75, 0]);
    expect(Polynomial.from([3 * 2 ** 1000, 4 * 2 ** 1000]).norm()).toBe(5 * 2 ** 1000);
    expect(real('3x - 3').norm(3)).toBeCloseTo(Math.cbrt(54), 14);
    expect(() => real('x').norm(0.5)).toThrow(coded(RangeError, 'RANGE', 'p must'));
    expect(() => modular('x', 7n).norm()).toThrow(coded(TypeError, 'TYPE', 'modulo 7'));
  });

  test('a coefficient is always finite, and a bigint exact', () => {
    expect(() => Polynomial.from([1, NaN])).toThrow(coded(RangeError, 'RANGE', 'coefficients[1]'));
    expect(() => Polynomial.from([{ re: 0, im: Infinity }], Complexes)).toThrow(
      coded(RangeError, 'RANGE', 'coefficients[0].im'),
    );
    expect(() => Polynomial.from([2n ** 53n + 1n])).toThrow(coded(RangeError, 'RANGE', 'Rationals'));
    expect(Polynomial.from([2n ** 200n, new Fraction(1, 4)]).coefficients).toEqual([2 ** 200, 0.25]);
    for (const text of ['1e400x', '1e-400x', '(x + 1)^2000'])
      expect(() => real(text)).toThrow(coded(RangeError, 'RANGE', 'Rationals'));
    expect(() => complex('1e200i x').pow(2)).toThrow(coded(RangeError, 'RANGE', 'x^2 overflows'));
  });
});

describe('exact fields', () => {
  test('nothing is lost past 2^53', () => {
    expect(rational('314159265').pow(2).toString()).toBe('98696043785340225');
    expect(modular('1000000006x', 1000000007n).pow(2).coefficients).toEqual([0n, 0n, 1n]);
  });

  test('a number is its binary value, and text its decimal value', () => {
    const [binary, decimal, tiny] = Polynomial.from([0.1, '0.1', 2 ** -1074], Rationals).coefficients;
    expect([binary, decimal]).toEqual([new Fraction(3602879701896397n, 2n ** 55n), new Fraction(1, 10)]);
    expect(tiny).toEqual(new Fraction(1n, 2n ** 1074n));
  });

  test('fractions have their meaning modulo p', () => {
    expect(modular('1/2x + 0.1', 7n).coefficients).toEqual([5n, 4n]);
    expect(modular('7x + 9', 7n).coefficients).toEqual([2n]);
    expect(modular('9x^2 + 4', 7n).pow(3).toString()).toBe('x^6 + 6x^4 + 5x^2 + 1');
    expect(Polynomial.from(rational('x/2 - 1').coefficients, new PrimeField(7n)).coefficients).toEqual([6n, 4n]);
    for (const act of [() => modular('x/7', 7n), () => modular('0.1', 5n), () => modular('x^6', 7n).integral()]) {
      expect(act).toThrow(coded(RangeError, 'DIVISION_BY_ZERO'));
    }
    expect([modular('x^7', 7n).derivative().degree, modular('x^7', 7n).integral().degree]).toEqual([-1, 8]);
  });

  test('a FieldVector brings its field, and is copied', () => {
    const vector = bn254.powers(2n, 20).concat(bn254.zeros(2));
    const p = Polynomial.from(vector);
    vector.set(0, 9n);
    expect([p.degree, p.evaluate(1n)]).toEqual([19, 2n ** 20n - 1n]);
    expect(() => Polynomial.from(vector, Rationals)).toThrow(coded(RangeError, 'FIELD_MISMATCH'));
  });

  test('the published fields are fields', () => {
    expect(Rationals.format(Rationals.div(Rationals.from('-0.5'), Rationals.from(3n)))).toBe('-1/6');
    expect(Complexes.format(Complexes.from('(1 + i)^2'))).toBe('2i');
    for (const field of [Reals, Complexes, Rationals]) {
      expect(() => field.div(field.one, field.zero)).toThrow(coded(RangeError, 'DIVISION_BY_ZERO'));
    }
  });
});

describe("a field of one's own", () => {
  const p = Polynomial.fromRoots([2, 3], gf4);

  test('has arithmetic, gcds and interpolation', () => {
    expect(p.coefficients).toEqual([1, 1, 1]);
    expect(p.mul('x(x + 1)').coefficients).toEqual([0, 1, 0, 0, 1]);
    expect(p.gcd([3, 2]).coefficients).toEqual([2, 1]);
    expect(Polynomial.interpolate([0, 1, 2, 3], [1, 1, 0, 0], gf4)).toEqual(p);
  });

  test('counts by adding ones, whatever from(2) means', () => {
    expect(Polynomial.from([1, 1, 1, 2], gf4).derivative().coefficients).toEqual([1, 0, 2]);
  });

  test('prints its elements in square brackets, and reads them back', () => {
    const q = Polynomial.from([3, 1, 2], gf4);
    expect(q.toString()).toBe('[w]x^2 + x + [w+1]');
    expect(Polynomial.parse(q.toString(), gf4)).toEqual(q);
  });

  test('has no roots or factors, and must be whole', () => {
    expect(() => p.roots()).toThrow(coded(TypeError, 'TYPE', 'roots is not available'));
    expect(() => p.factor()).toThrow(coded(TypeError, 'TYPE', 'factor is not available'));
    expect(() => Polynomial.from([1], { ...gf4, div: undefined })).toThrow(coded(TypeError, 'TYPE', 'field.div'));
  });
});

describe('bad input', () => {
  test('fields mix only with themselves, or by modulus', () => {
    expect(modular('x', 7n).add(modular('1', 7n)).toString()).toBe('x + 1');
    for (const [a, b] of [
      [real('x'), rational('x')],
      [complex('x'), real('x')],
      [modular('x', 7n), modular('x', 11n)],
      [Polynomial.from([1], gf4), Polynomial.from([1], { ...gf4 })],
    ]) {
      for (const method of ['add', 'mul', 'divmod', 'gcd', 'compose', 'equals']) {
        expect(() => a[method](b)).toThrow(coded(RangeError, 'FIELD_MISMATCH'));
      }
    }
  });

  test('a wrong type is named, and never becomes NaN', () => {
    for (const p of [real('x'), complex('x'), rational('x'), modular('x', 7n)]) {
      for (const x of [{ real: -1, imag: 0 }, undefined, null, [1]]) {
        expect(() => p.evaluate(x)).toThrow(coded(TypeError, 'TYPE', 'x must'));
      }
    }
    for (const value of [undefined, 5, 'x + 1', [1, null], [{ re: 1, im: 1 }], new Date()]) {
      expect(() => Polynomial.from(value)).toThrow(coded(TypeError, 'TYPE', 'coefficients'));
    }
    for (const field of ['Q', 7n, null])
      expect(() => Polynomial.from([1], field)).toThrow(coded(TypeError, 'TYPE', 'field'));
    expect(() => Polynomial.from(detached(new Float64Array(2)))).toThrow(coded(TypeError, 'DETACHED'));
    expect(() => new Polynomial([1])).toThrow(coded(TypeError, 'TYPE', 'Polynomial.from'));
  });

  test('exponents and orders are integers from 0 up', () => {
    for (const method of ['pow', 'derivative', 'integral', 'coefficient']) {
      for (const value of [-1, 0.5, NaN]) expect(() => real('x')[method](value)).toThrow(coded(RangeError, 'RANGE'));
    }
    for (const key of ['-1', '1.5', 'x'])
      expect(() => Polynomial.from({ [key]: 1 })).toThrow(coded(RangeError, 'RANGE', 'key'));
  });

  test.each([
    ['a sparse degree', () => Polynomial.from({ 1000000000: 1 })],
    ['a length', () => Polynomial.from(new Array(2 ** 30))],
    ['a power', () => real('x + 1').pow(1e9)],
    ['the bits of a power', () => rational('x + 1').pow(1e6)],
    ['the bits of a constant', () => rational('3').pow(1e12)],
    ['the bits of a value', () => rational('x^100000 + 1').evaluate('1e-100000')],
    ['the bits of a quotient', () => rational('x^100000').div('x - 1e100')],
    ['the bits of a multiple', () => Polynomial.from(new Array(20_000).fill(1), Rationals).mul('1e100000')],
    ['an integral', () => real('x').integral(1e9)],
    ['an exact integral', () => rational('x').integral(1e6)],
    ['a composition', () => real('x^10000').compose('x^10000')],
    ['the steps of a division', () => real('x^10000').divmod('x - 1', { steps: true })],
  ])('%s past a limit is refused', (_, act) => {
    expect(act).toThrow(coded(RangeError, 'LIMIT'));
  });
});

test.each([
  [Reals, [1e8, 1.1, 0.3, 1e-3, -77.7, 0]],
  [Reals, [1.3e100, 1.1, 0.7]],
  [Complexes, [new Complex(1e8, 0.3e8), new Complex(0.1, 1.1), 0.3, new Complex(0, 1e-5)]],
])('deflating by a root of any size leaves the others (case %#)', (field, roots) => {
  for (const root of roots) {
    const quotient = Polynomial.fromRoots(roots, field).deflate(root);
    const expected = Polynomial.fromRoots(
      roots.filter((other) => other !== root),
      field,
    );
    const isClose = (value, k) => Complex.from(value).equals(expected.coefficient(k), { tolerance: 1e-14 });
    expect(quotient.coefficients.map(isClose)).toEqual(roots.map(() => true));
  }
});

test('conjugate roots may come in any iterable, beside text', () => {
  expect(`${Polynomial.fromRoots(new Set(['1/2', new Complex(0, 1), '-i']))}`).toBe('x^3 - 0.5x^2 + x - 0.5');
});

test('points whose distance overflows are refused', () => {
  expect(() => Polynomial.interpolate([-1e308, 1e308], [0, 1e308])).toThrow(coded(RangeError, 'RANGE', 'overflows'));
});
