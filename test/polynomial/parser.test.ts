import { describe, expect, test } from 'vitest';
import { parseExactCoefficients } from '../../lib/polynomial/text/exact.js';
import { coded } from '../support/errors.js';

const show = (value) => ('re' in value ? `${show(value.re)},${show(value.im)}` : value.toFraction());
const read = (text) => parseExactCoefficients(text).map(show).join(' ');

describe('what people type', () => {
  test.each([
    ['x^5 - x - 1', '-1 -1 0 0 0 1'],
    ['(x-1)(x+2)', '-2 1 1'],
    ['2[x + {1 - 3}]^2', '8 -8 2'],
    ['t**3 − 2·t²', '0 0 -2 1'],
    ['x¹⁰ - x^10 + 2⁻²', '1/4'],
    ['5/3x^2 + x/2 + ¾', '3/4 1/2 5/3'],
    ['1e-7x', '0 1/10000000'],
    ['0.1x + .2x + 1.5E+2', '150 3/10'],
    ['(1+2i)z^2 - jz + 3', '3 0,-1 1,2'],
    ['(x - i)(x + i)', '1 0 1'],
    ['x/(1+i)', '0 1/2,-1/2'],
    ['(1/2 + i/3)^3', '-1/24,23/108'],
    ['-x^2', '0 0 -1'],
    ['1 + -2x - -x*-3', '1 -5'],
    ['x^(1+1) + x^{3} + 2^3^2', '512 0 1 1'],
    ['10^-2 x^+1', '0 1/100'],
    ['λ^2 - λ', '0 -1 1'],
    ['2theta^2 - theta', '0 -1 2'],
    ['x_1^2 + x_1', '0 1 1'],
    ['2e^2 + 1e1e', '0 10 2'],
    ['rate^2 - 2rate + 1', '1 -2 1'],
    ['time(time + 1e1) - i', '0,-1 10 1'],
    ['2e3Vout_1 = 1', '-1 2000'],
    ['(Omega - 1)²', '1 -2 1'],
    ['jomega + 1', '1 0,1'],
    ['xxx + 1', '1 0 0 1'],
    ['x^2 = 2', '-2 0 1'],
    ['x - x', ''],
    ['0x^3 + 0^0 + (x - x)^2', '1'],
    ['x/(x - x + 2)', '0 1/2'],
    ['123456789012345678901234567890x', '0 123456789012345678901234567890'],
  ])('%s', (text, coefficients) => {
    expect(read(text)).toBe(coefficients);
  });

  test('a long product is exact', () => {
    const coefficients = parseExactCoefficients('(x - 1)^200 (x + 1)^200');
    let binomial = 1n;
    for (let k = 0n; k <= 200n; k++) {
      expect(show(coefficients[2 * Number(k)])).toBe(String(k % 2n ? -binomial : binomial));
      binomial = (binomial * (200n - k)) / (k + 1n);
    }
  });

  test('a long sum and a high degree are within the limits', () => {
    const text = Array.from({ length: 5000 }, (_, k) => `${k}.5x^${k}`).join(' + ');
    expect(show(parseExactCoefficients(text)[4999])).toBe('9999/2');
    expect(parseExactCoefficients('x^100000 - 1')).toHaveLength(100_001);
  });
});

describe('bad text', () => {
  test.each([
    ['', 0],
    ['abc', 1],
    [' abc ', 2],
    ['ax^2 - 1', 1],
    ['rate + term', 1],
    ['sqrt(2)', 1],
    ['NaNx + 1', 1],
    ['undefined + 1', 1],
    ['x + y', 4],
    ['sin(x)', 2],
    ['x +', 3],
    ['x + * 2', 4],
    ['x^^2', 2],
    ['x2', 1],
    ['2 3', 2],
    ['1.2.3', 3],
    ['(x + 1', 6],
    ['(x + 1]', 6],
    ['x + 1)', 5],
    ['()', 1],
    ['1/x', 2],
    ['x^-1', 1],
    ['x^0.5', 2],
    ['2^x', 2],
    ['x $ 1', 2],
    ['2π', 1],
    ['0.1(6)x', 3],
    ['x = 1 = 2', 6],
  ])('%j is a SyntaxError at %i', (text, position) => {
    expect(() => read(text)).toThrow(coded(SyntaxError, 'SYNTAX', new RegExp(`position ${position}$`)));
    expect(() => read(text)).toThrow(expect.objectContaining({ position }));
  });

  test('control characters are spelled out', () => {
    expect(() => read('x\u001b[2J')).toThrow('"\\u001b"');
  });

  test.each(['x/0', 'x/(1 - 1)', '0^-1'])('%s divides by zero', (text) => {
    expect(() => read(text)).toThrow(coded(RangeError, 'DIVISION_BY_ZERO'));
  });

  test.each([
    ['a huge exponent', 'x^1000000000'],
    ['a huge superscript', 'x⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹'],
    ['a tower', 'x^9^9^9^9'],
    ['a tower of twos', '2^2^2^2^2^2^2'],
    ['a bracketed tower', '(((9^999)^999)^999)^999'],
    ['powers of powers', '((x^1000)^1000)^1000'],
    ['a long tower', `x${'^1'.repeat(10_000)}`],
    ['nested brackets', `${'('.repeat(10_000)}x${')'.repeat(10_000)}`],
    ['a dense power', '(x + 1)^1000000'],
    ['a power with long fractions', '(x + 0.1234567)^3000'],
    ['a huge number', '1e999999999x'],
    ['an exponent beyond the doubles', `1e${'9'.repeat(400)}`],
  ])('%s is past a limit', (_, text) => {
    expect(() => read(text)).toThrow(coded(RangeError, 'LIMIT'));
  });

  test('the deepest nesting that is allowed fits on the stack', () => {
    expect(read(`${'('.repeat(500)}x${')'.repeat(500)}`)).toBe('0 1');
  });
});
