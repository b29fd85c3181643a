import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Complexes, Polynomial, Rationals, Reals } from '../../lib/polynomial/index.js';
import { coded } from '../support/errors.js';
import { bn254, complex, modular, rational, real } from './support.js';

test.each([
  [real('0'), '0', '0', '0'],
  [real('-1'), '-1', '-1', '-1'],
  [real('-x^12'), '-x^12', '-x^{12}', '-x^12'],
  [real('1e-7x'), '1e-7x', '1 \\cdot 10^{-7}x', '1e-7x'],
  [real('2x^4 - x^3 + x'), '2x^4 - x^3 + x', '2x^{4} - x^{3} + x', '((2x - 1)x^2 + 1)x'],
  [rational('x^2 - x/2 + 5/3'), 'x^2 - (1/2)x + 5/3', 'x^{2} - \\frac{1}{2}x + \\frac{5}{3}', '(x - 1/2)x + 5/3'],
  [
    complex('-ix^2 + (2i - 1)x + 3'),
    '-ix^2 + (-1 + 2i)x + 3',
    '-ix^{2} + \\left(-1 + 2i\\right)x + 3',
    '(-ix + (-1 + 2i))x + 3',
  ],
  [complex('1 - i'), '1 - i', '1 - i', '1 - i'],
  [modular('x - 1', 7n), 'x + 6', 'x + 6', 'x + 6'],
])('%s as text, LaTeX and in Horner form', (p, ...expected) => {
  expect([p.toString(), p.toLatex(), p.toHorner()]).toEqual(expected);
});

const double = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constantFrom(0, 1, -1));

test.each([
  ['Reals', Reals, double],
  ['Complexes', Complexes, fc.record({ re: double, im: double })],
  ['Rationals', Rationals, fc.record({ n: fc.bigInt(), d: fc.oneof(fc.constant(1n), fc.bigInt({ min: 1n })) })],
  ['BN254', bn254, fc.bigInt()],
])('text over %s parses back exactly', (_, field, coefficient) => {
  const check = (coefficients, variable) => {
    const p = Polynomial.from(coefficients, field);
    return [p.toString({ variable }), p.toHorner({ variable })].every((text) =>
      Polynomial.parse(text, field).equals(p),
    );
  };
  fc.assert(
    fc.property(fc.array(coefficient, { maxLength: 10 }), fc.constantFrom('x', 'e', 'theta', 'λ', 'x_1'), check),
    { numRuns: 50 },
  );
});

test('the variable and the unit can be named', () => {
  const p = complex('2ix^2 + x');
  expect(p.toString({ variable: 's', unit: 'j' })).toBe('2js^2 + s');
  expect(p.toLatex({ variable: 'omega_0' })).toBe('2i\\omega_{0}^{2} + \\omega_{0}');
  for (const variable of ['i', 'time', 'x1']) {
    expect(Polynomial.parse(p.toString({ variable }), Complexes, { variable })).toEqual(p);
  }
  expect(() => Polynomial.parse('x', Reals, { variable: 't' })).toThrow(coded(SyntaxError, 'SYNTAX', 'position 0'));
  for (const variable of ['', '2x', 'e1', '}\\input{']) {
    expect(() => p.toLatex({ variable })).toThrow(coded(RangeError, 'RANGE', 'variable'));
  }
});

test('each field refuses what it cannot hold', () => {
  expect(() => real('abc')).toThrow(coded(SyntaxError, 'SYNTAX', 'position 1'));
  expect(() => real('x + 2i')).toThrow(coded(SyntaxError, 'SYNTAX', 'imaginary unit'));
  expect(() => real('x = 1')).toThrow(coded(SyntaxError, 'SYNTAX', 'position 2'));
  expect(() => real('x').evaluate('x')).toThrow(coded(SyntaxError, 'SYNTAX', 'expected a number'));
  expect(() => Polynomial.parse(5)).toThrow(coded(TypeError, 'TYPE', 'text'));
  for (const text of ['x^1000000000', '9^9^9^9', `${'('.repeat(10_000)}x`]) {
    for (const field of [Reals, bn254]) expect(() => Polynomial.parse(text, field)).toThrow(coded(RangeError, 'LIMIT'));
  }
});

test('an exponent is an integer, not a residue', () => {
  expect(modular('x^8 + (x + 1)^7', 7n).toString()).toBe('x^8 + x^7 + 1');
});
