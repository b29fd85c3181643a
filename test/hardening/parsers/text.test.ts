// Expressions, complex numbers and quaternions: generated from their grammars, and then mutated.
import { describe, expect, it } from 'vitest';
import { Complex, Complexes, Polynomial, PrimeField, Quaternion, Rationals, Reals } from '../../../lib/index.js';
import { coded } from '../../support/errors.js';
import { type Dice, fuzz, unlessRefused } from './fuzz.js';

const PIECES = [
  ...'+-−*/^()[]{}.,=_ \t\n0179eEijkxyπ²⁻½₁\u0000\u202e😀\ud800',
  ...['**', '1e999', '1e-999', 'Infinity', 'NaN', '-Infinity', '/0', '^0', '^-1', '^(1/2)', '0x1f', 'sin', 'alpha'],
];
const mutated = (dice: Dice, text: string) => dice.mutated(text, PIECES).join('');
const blank = (dice: Dice) => dice.pick(['', '', ' ', '  ', '\t']);

// An expression's text, and its value as a fraction where the variable is POINT.
type Expression = [text: string, n: bigint, d: bigint];
const POINT = 11n;

function numeral(dice: Dice): Expression {
  const digits = dice.between(1, 999);
  const n = BigInt(digits);
  return dice.pick<Expression>([
    [`${digits}`, n, 1n],
    [`${digits}.25`, 4n * n + 1n, 4n],
    [`${digits}e-2`, n, 100n],
    [`${digits}E+1`, 10n * n, 1n],
    ['.5', 1n, 2n],
    ['¾', 3n, 4n],
  ]);
}

function power(dice: Dice, name: string, depth: number): Expression {
  let base: Expression = dice.chance(0.5) ? [name, POINT, 1n] : numeral(dice);
  if (depth > 0 && dice.chance(0.4)) {
    const [[open, close], [text, n, d]] = [dice.pick(['()', '[]', '{}']), sum(dice, name, depth - 1)];
    base = [`${open}${text}${close}`, n, d];
  }
  if (dice.chance(0.6)) return base;
  const k = dice.between(0, 3);
  const exponent = dice.pick([`^${k}`, ` ** ${k}`, '⁰¹²³'[k], `^(${k + 2} - 2)`]);
  return [base[0] + exponent, base[1] ** BigInt(k), base[2] ** BigInt(k)];
}

function product(dice: Dice, name: string, depth: number): Expression {
  let [text, n, d] = power(dice, name, depth);
  while (dice.chance(0.4)) {
    if (dice.chance(0.3)) {
      const divisor = numeral(dice);
      [text, n, d] = [`${text}${dice.pick('/÷')}${divisor[0]}`, n * divisor[2], d * divisor[1]];
    } else {
      const factor = power(dice, name, depth);
      const mayAbut = !/^[\d.¾]/.test(factor[0]);
      const mark = dice.pick(mayAbut ? [' ', '*', '·'] : ['*', ' × ']);
      [text, n, d] = [text + mark + factor[0], n * factor[1], d * factor[2]];
    }
  }
  return [text, n, d];
}

function sum(dice: Dice, name: string, depth: number): Expression {
  let [text, n, d] = ['', 0n, 1n];
  do {
    const sign = dice.pick(text === '' ? ['', '', '-'] : ['+', '-', '−']);
    const term = product(dice, name, depth);
    const signed = sign === '' || sign === '+' ? term[1] : -term[1];
    [text, n, d] = [text + sign + blank(dice) + term[0] + blank(dice), n * term[2] + signed * d, d * term[2]];
  } while (dice.chance(0.5));
  return [text, n, d];
}

describe('an expression', () => {
  const prime = new PrimeField(2n ** 61n - 1n);
  const expression = (dice: Dice) => sum(dice, dice.pick(['x', 't', 'λ', 'x_1', 'theta']), 2);

  it('has the value that it was built to have', () => {
    fuzz(150, (dice) => {
      const [text, n, d] = expression(dice);
      dice.input = text;
      const value = Polynomial.parse(text, Rationals).evaluate(POINT);
      expect(value.s * value.n * d).toBe(n * value.d);
      expect(prime.mul(Polynomial.parse(text, prime).evaluate(POINT), d)).toBe(prime.from(n));
    });
  });

  it('is refused once mutated, or has finite coefficients that print and read back', () => {
    fuzz(600, (dice) => {
      const text = mutated(dice, expression(dice)[0]);
      dice.input = text;
      // A digit that lands in an exponent asks for seconds of work, which is allowed.
      if (/(?:\^|\*\*)[^-+]*\d\d/.test(text.replace(/\s/g, '')) || /[⁰¹²³]{2}/.test(text)) return;
      const field = dice.pick([Reals, Complexes, Rationals, prime]);
      const p = unlessRefused(() => Polynomial.parse(text, field), text.length);
      if (p === undefined) return;
      expect(p.coefficients.join()).not.toMatch(/NaN|Infinity/);
      expect(Polynomial.parse(p.toString(), field).equals(p)).toBe(true);
    });
  });
});

// The text of a number that is not negative, and that number.
function magnitude(dice: Dice): [string, number] {
  const value = dice.pick([
    dice.between(0, 99),
    dice.random(),
    dice.random() * 10 ** dice.between(-320, 308),
    Infinity,
  ]);
  const spellings = [`${value}`, value.toExponential(), `${value}`.replace(/^0\./, '.'), `${value}`.replace('e', 'E')];
  return [dice.pick(spellings), value];
}

// Terms with these units in a random order, as text, and the value of each. Some are left out.
function terms(dice: Dice, units: string[]): [string, number[]] {
  const values = units.map(() => 0);
  const order = [...units.keys()].map((place) => [dice.random(), place]).sort(([a], [b]) => a - b);
  let text = '';
  for (const [, place] of order.slice(0, dice.between(1, units.length))) {
    const [digits, value] = place > 0 && dice.chance(0.2) ? ['', 1] : magnitude(dice);
    const sign = dice.pick(text === '' ? ['', '+', '-'] : ['+', '-', '−']);
    const times = digits && place > 0 ? dice.pick(['', ' ', '*', ' * ']) : '';
    text += blank(dice) + sign + blank(dice) + digits + times + units[place] + blank(dice);
    values[place] = sign === '' || sign === '+' ? value : -value;
  }
  return [text, values];
}

const NUMBERS = [
  { name: 'a complex number', Type: Complex, units: (dice: Dice) => ['', dice.pick('ij')] },
  { name: 'a quaternion', Type: Quaternion, units: () => ['', 'i', 'j', 'k'] },
];

for (const { name, Type, units } of NUMBERS) {
  // Adding 0 makes the two zeros equal.
  const partsOf = (number: object) => Object.values(number).map((part) => part + 0);

  describe(name, () => {
    it('has the parts that it was built from', () => {
      fuzz(500, (dice) => {
        const [text, values] = terms(dice, units(dice));
        dice.input = text;
        expect(partsOf(Type.from(text))).toEqual(partsOf(values));
      });
    });

    it('is refused once mutated, or prints and reads back, with no NaN that was not spelt out', () => {
      fuzz(2000, (dice) => {
        const text = mutated(dice, terms(dice, units(dice))[0]);
        dice.input = text;
        const number = unlessRefused(() => Type.from(text), text.length);
        if (number === undefined) return;
        if (!text.includes('NaN')) expect(partsOf(number).some(Number.isNaN)).toBe(false);
        expect(partsOf(Type.from(number.toString()))).toEqual(partsOf(number));
      });
    });
  });
}

describe('what the fuzzers have found', () => {
  it('infinite terms of a quaternion do not cancel to NaN', () => {
    expect(() => Quaternion.from('1e999i - Infinityi')).toThrow(coded(SyntaxError, 'SYNTAX', 'position 7'));
  });
});
