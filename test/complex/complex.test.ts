import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Complex } from '../../lib/complex/index.js';
import { coded } from '../support/errors.js';
import fixture from './fixtures/functions.json' with { type: 'json' };

const z = (re, im = 0) => new Complex(re, im);
const numbers = (row) => row.split(' ').map(Number);

function ulps(actual, expected, scale = Math.abs(expected)) {
  if (actual === expected) return 0;
  return Math.abs(actual - expected) / Math.max(2 ** -1074, 2 ** (Math.floor(Math.log2(scale)) - 52));
}

function ulpsOfModulus({ re, im }, expectedRe, expectedIm) {
  const scale = Math.max(Math.abs(expectedRe), Math.abs(expectedIm));
  return Math.max(ulps(re, expectedRe, scale), ulps(im, expectedIm, scale));
}

describe('elementary functions', () => {
  test.each(Object.keys(fixture.finite))('each part of %s is within 5 ulps of mpmath', (name) => {
    const misses = fixture.finite[name].filter((row) => {
      const [x, y, re, im] = numbers(row);
      const value = z(x, y)[name]();
      return !(ulps(value.re, re) <= 5 && ulps(value.im, im) <= 5);
    });
    expect(misses).toEqual([]);
  });

  test.each(Object.keys(fixture.special))('%s has the cuts, zeros and infinities of C99', (name) => {
    const misses = fixture.special[name].filter((row) => {
      const [x, y, re, im] = numbers(row);
      const value = z(x, y)[name]();
      // C99 leaves a sign open where it would depend on the sine or the sign of a number that has none.
      const isOpen = Number.isNaN(x + y) || !(Number.isFinite(x) || Number.isFinite(y));
      const agrees = (actual, expected) =>
        Object.is(actual, expected) ||
        (expected !== 0 && ulps(actual, expected) <= 5) ||
        (isOpen && (expected === 0 || Number.isNaN(x + y)) && Math.abs(actual) === Math.abs(expected));
      return !(agrees(value.re, re) && agrees(value.im, im));
    });
    // Later editions of C define one part of these, where CPython has NaN.
    const corrected = { tanh: /^-?0.0 NaN/, tan: /^NaN -?0.0/, acosh: /^-?0.0 NaN/ }[name];
    expect(misses.filter((row) => !corrected?.test(row))).toEqual([]);
  });

  test('poles are infinite', () => {
    expect(z(0).log()).toEqual(z(-Infinity));
    expect(z(-0).log()).toEqual(z(-Infinity, Math.PI));
    expect(z(-1).atanh()).toEqual(z(-Infinity));
    expect(z(0, 1).atan()).toEqual(z(0, Infinity));
  });
});

describe('pow', () => {
  test('is within 4 ulps of mpmath, however large the exponent', () => {
    const misses = fixture.powers.filter((row) => {
      const [x, y, a, b, re, im] = numbers(row);
      return !(ulpsOfModulus(z(x, y).pow(z(a, b)), re, im) <= 4);
    });
    expect(misses).toEqual([]);
  });

  test('is exact for small Gaussian integers', () => {
    expect(z(1, 1).pow(2)).toEqual(z(0, 2));
    expect(z(2, 3).pow(5)).toEqual(z(122, -597));
    expect(z(1, 1).pow(-2).equals(z(0, -0.5))).toBe(true);
    expect(z(0, 1).pow(1_000_000_003)).toEqual(z(0, -1));
    expect(z(-4).pow(0.5)).toEqual(z(0, 2));
  });

  test('handles zero and the ends of the range', () => {
    expect(z(0).pow(2)).toEqual(z(0));
    expect(z(0).pow(0)).toEqual(z(1));
    expect(z(0).pow(z(2, 1)).equals(0)).toBe(true);
    expect(z(0).pow(-1).abs()).toBe(Infinity);
    expect(z(0, 1e200).pow(2)).toEqual(z(-Infinity));
    expect(z(1e-200, 1e-200).pow(3).equals(0)).toBe(true);
    expect(
      z(1, 1)
        .pow(2046)
        .equals(z(0, -(2 ** 1023)), { tolerance: 1e-15 }),
    ).toBe(true);
    expect(z(0.5, 0.5).pow(1e300).equals(0)).toBe(true);
  });

  test('takes the side of the cut from the sign of zero', () => {
    expect(z(-8, 0).pow(1 / 3).im).toBeCloseTo(Math.sqrt(3), 14);
    expect(z(-8, -0).pow(1 / 3).im).toBeCloseTo(-Math.sqrt(3), 14);
  });
});

describe('arithmetic', () => {
  test('follows the definitions', () => {
    expect(z(1, 2).add({ re: 3, im: -5 })).toEqual(z(4, -3));
    expect(z(1, 2).sub(z(3, -5))).toEqual(z(-2, 7));
    expect(z(1, 2).mul(z(3, -5))).toEqual(z(13, 1));
    expect(z(13, 1).div(z(3, -5))).toEqual(z(1, 2));
    expect(z(3, 4).inv()).toEqual(z(0.12, -0.16));
    expect(z(1, 2).neg().conj()).toEqual(z(-1, 2));
  });

  test('a real operand leaves the sign of a zero imaginary part alone', () => {
    expect(z(-5, -0).add(1).sub(4).mul(2).div(4).sqrt()).toEqual(z(0, -2));
  });

  test('products and quotients are within 4 ulps of mpmath over the whole range', () => {
    const misses = fixture.arithmetic.filter((row) => {
      const [a, b, c, d, ...expected] = numbers(row);
      const product = ulpsOfModulus(z(a, b).mul(z(c, d)), expected[0], expected[1]);
      return !(product <= 4 && ulpsOfModulus(z(a, b).div(z(c, d)), expected[2], expected[3]) <= 4);
    });
    expect(misses).toEqual([]);
  });

  test('nothing overflows or underflows on the way', () => {
    expect(z(1e155).div(z(1e155, 1e155))).toEqual(z(0.5, -0.5));
    expect(z(2 ** 1023, 2 ** -1023).div(z(2 ** 677, 2 ** -677))).toEqual(z(2 ** 346, -(2 ** -1008)));
    expect(z(5e-324, 5e-324).div(z(0, 5e-324))).toEqual(z(1, -1));
    expect(z(2 ** 512, 2 ** 510).mul(z(2 ** 512, 2 ** 510))).toEqual(z(15 * 2 ** 1020, 2 ** 1023));
    expect(z(3 * 2 ** 1000, 4 * 2 ** 1000).abs()).toBe(5 * 2 ** 1000);
    expect(z(3 * 2 ** -1000, 4 * 2 ** -1000).abs()).toBe(5 * 2 ** -1000);
  });

  test('infinities behave as numbers of infinite modulus', () => {
    expect(z(1).div(0)).toEqual(z(Infinity));
    expect(z(0).div(0)).toEqual(z(NaN, NaN));
    expect(z(1, 2).div(z(Infinity, Infinity)).equals(0)).toBe(true);
    expect(z(Infinity, 1).div(z(0, 1))).toEqual(z(0, -Infinity));
    expect(z(Infinity, NaN).mul(z(1, 1))).toEqual(z(Infinity, Infinity));
    expect(z(Infinity).mul(z(0))).toEqual(z(NaN, NaN));
    expect(z(Infinity, 1).div(z(1, Infinity))).toEqual(z(NaN, NaN));
    expect(z(NaN, 1).mul(z(1, 1))).toEqual(z(NaN, NaN));
    expect([z(1, 2).isFinite(), z(1, NaN).isFinite(), z(Infinity).isFinite()]).toEqual([true, false, false]);
  });

  test('the polar form', () => {
    expect(z(0, -2).toPolar()).toEqual({ modulus: 2, angle: -Math.PI / 2 });
    expect(Complex.fromPolar(2, Math.PI / 6).equals(z(Math.sqrt(3), 1), { tolerance: 1e-15 })).toBe(true);
    expect(Complex.fromPolar(Infinity, 0)).toEqual(z(Infinity));
    expect(z(-1, -0).arg()).toBe(-Math.PI);
  });

  test('equality is exact unless given a relative tolerance', () => {
    expect(z(0, -0).equals(0)).toBe(true);
    expect(z(NaN).equals(NaN)).toBe(false);
    expect(z(1e-300).equals(2e-300, { tolerance: 0.1 })).toBe(false);
    expect(z(1e300).equals(1.01e300, { tolerance: 0.1 })).toBe(true);
    expect(z(Infinity).equals(1, { tolerance: 0.1 })).toBe(false);
  });

  test('wrong types are refused', () => {
    expect(() => z(1).add({ real: 1, imag: 0 })).toThrow(coded(TypeError, 'TYPE', 'other'));
    expect(() => z(1).pow('2')).toThrow(coded(TypeError, 'TYPE', 'exponent'));
    expect(() => z('1')).toThrow(coded(TypeError, 'TYPE', 're'));
    expect(() => Complex.fromPolar(1)).toThrow(coded(TypeError, 'TYPE', 'angle'));
    expect(() => z(1).equals(1, { tolerance: -1 })).toThrow(coded(RangeError, 'RANGE', 'tolerance'));
  });
});

describe('text', () => {
  test.each([
    ['3-4i', 3, -4],
    ['2+0.5j', 2, 0.5],
    [' −1.5e−3 − 2E2 i ', -0.0015, -200],
    ['-i', 0, -1],
    ['4*i + .5', 0.5, 4],
    ['50 - j25', 50, -25],
    ['(1+2j)', 1, 2],
    ['-Infinity+Infinityi', -Infinity, Infinity],
  ])('reads %s', (text, re, im) => {
    expect(Complex.from(text)).toEqual(z(re, im));
  });

  test.each([
    ['', 0],
    ['abc', 0],
    ['1+2', 1],
    ['1 2i', 2],
    ['1+2i+3', 4],
    ['1+', 1],
    ['i2i', 0],
    ['*i', 0],
    ['1e', 1],
    ['(1+i', 0],
    ['infinity', 0],
  ])('refuses %j at %i', (text, position) => {
    expect(() => Complex.from(text)).toThrow(coded(SyntaxError, 'SYNTAX', `position ${position}`));
  });

  test('is written as by hand', () => {
    expect([z(3, -4), z(0, 1), z(0, -1), z(-2), z(0), z(1e-7, 2)].join(' ')).toBe('3-4i i -i -2 0 1e-7+2i');
    expect(z(2, 0.5).toString({ unit: 'j' })).toBe('2+0.5j');
  });

  test('reads back exactly', () => {
    const part = fc.oneof(fc.double(), fc.constantFrom(0, -0, 1, -1, NaN, Infinity, -Infinity));
    fc.assert(fc.property(part, part, (re, im) => void expect(Complex.from(`${z(re, im)}`)).toEqual(z(re, im))));
  });
});

test('powers of i are exact beyond the safe integers', () => {
  const powers = [1e20, 2 ** 53 + 2, -1e300].map((exponent) => z(0, 1).pow(exponent));
  expect(powers.map(({ re, im }) => [re, Math.abs(im)])).toEqual([
    [1, 0],
    [-1, 0],
    [1, 0],
  ]);
});

test('a large exponent loses no digits', () => {
  // From mpmath at 50 digits.
  const expected = z(0.8953850808810062, -0.4452926045253955);
  expect(
    z(-0.96, 0.28)
      .pow(1e9 + 0.5)
      .sub(expected)
      .abs(),
  ).toBeLessThan(2 * Number.EPSILON);
});
