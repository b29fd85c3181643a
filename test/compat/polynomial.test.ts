import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import Fraction from 'fraction.js';
import { afterEach, describe, expect, test } from 'vitest';
import P, { Polynomial as Named } from '../../lib/compat/polynomial/index.js';
import { coded } from '../support/errors.js';
import { seededRandom } from '../support/random.js';

const require = createRequire(import.meta.url);
const Original = require('polynomial');
// The original's division can run for ever.
const withinTime = (run) => runInNewContext('run()', { run }, { timeout: 20_000 });

const bigints = {
  add: (a, b) => BigInt(a) + BigInt(b),
  sub: (a, b) => BigInt(a) - BigInt(b),
  mul: (a, b) => BigInt(a) * BigInt(b),
  div: (a, b) => BigInt(a) / BigInt(b),
  parse: BigInt,
  empty: (a) => !a,
  pow: (a, b) => BigInt(a) ** BigInt(b),
  equals: (a, b) => BigInt(a) === BigInt(b),
};

afterEach(() => {
  for (const library of [P, Original]) {
    library.setField('R');
    library.trace = null;
  }
});

describe('the surface', () => {
  test('has every static member and method of the original', () => {
    expect(Object.getOwnPropertyNames(Original).filter((name) => !(name in P))).toEqual([]);
    expect(Object.getOwnPropertyNames(Original.prototype).filter((name) => !(name in P(1)))).toEqual([]);
  });

  test.each(['Q', 'C', 'H'])('the elements of %s have the methods of the original ones', (field) => {
    for (const library of [P, Original]) library.setField(field);
    const [ours, theirs] = [P(2).lc(), Original(2).lc()];
    expect(Object.getOwnPropertyNames(Object.getPrototypeOf(theirs)).filter((name) => !(name in ours))).toEqual([]);
  });

  test('loads with require and import, and works with new, without it and as a base class', () => {
    const required = require('argand/compat/polynomial');
    expect([required.default, required.Polynomial, required.__esModule]).toEqual([required, required, true]);
    expect(`${required('x').add(new required(1))}`).toBe('x+1');
    expect(Named).toBe(P);
    class Mine extends P {}
    expect(new Mine('2x')).toBeInstanceOf(Mine);
    expect(`${new Mine('2x').mul(new Mine('x'))}`).toBe('2x^2');
    for (const p of [P('x'), new P('x'), P('x').neg()]) expect(p).toBeInstanceOf(P);
  });
});

describe('beside the original', () => {
  const random = seededRandom(9);
  const integer = (most) => Math.floor(random() * (2 * most + 1)) - most;
  const COEFFICIENTS = {
    R: () => integer(6) / 2,
    Q: () => `${integer(6)}/${4 + integer(3)}`,
    C: () => ({ re: integer(2), im: integer(2) }),
    Z7: () => 3 + integer(3),
    Z101: () => 50 + integer(50),
  };

  test.each(Object.keys(COEFFICIENTS))('every method gives the same text over %s', (field) => {
    const list = (length) => Array.from({ length }, COEFFICIENTS[field]);
    const isExact = field !== 'R' && field !== 'C';
    const results = (L, a, b, c) => {
      L.setField(field);
      L.trace = true;
      const p = L(a);
      // Over doubles a monic divisor keeps every step exact.
      const divisor = [...b, isExact ? 3 : 1];
      const made = [p, L(`${p}`), p.add(b), p.sub(b), p.mul(b), p.addmul(b, c), p.neg(), p.pow(3), p.lm(), p.clone()];
      made.push(p.reciprocal(), p.derive(), p.derive(2), L.fromRoots(c), p.mod(divisor), p.div(divisor), ...L.trace);
      if (isExact) made.push(p.mul(divisor).gcd(L(c).mul(divisor)), L(divisor).monic(), L(c).integrate(2));
      const texts = made.flatMap((q) => [`${q}`, q.toLatex(), q.toHorner(), q.degree()]);
      return [...texts, `${p.eval(c[0])}`, `${p.lc()}`];
    };
    withinTime(() => {
      for (let trial = 0; trial < 21; trial++) {
        const inputs = [list(1 + (trial % 7)), list(trial % 4), list(1 + (trial % 3))];
        expect(results(P, ...inputs), JSON.stringify(inputs)).toEqual(results(Original, ...inputs));
      }
      const [a, b] = [list(40), list(40)];
      expect(`${P(a).mul(b)}`).toBe(`${Original(a).mul(b)}`);
    });
  });

  test.each([
    [
      'R',
      ['', ' 2 * x ^ 2 + x ', 'x+x-3*4x^2', 'x+-2', '1/4x', '0x^2+1', 0, null, undefined, NaN, { 3: 4, 5: '9' }, 55],
    ],
    ['R', ['98x^2+4+23x^4', [1, 2, 3], [0, 0, 1, 0], [1e21, 1e-7], 'x^9999999999+x^5000000000+1']],
    ['Q', ['5/3x^3+4/3x', "0.1(6)x+1.'3'", '1.(6)x', [0.1, 1 / 3], [[1, 2], { n: 1, d: 3 }], '1:2x']],
    ['C', ['98x^2+i+23ix^4', 'i2x+2i*3+1/2ix^2', [[1, 2], '3+4i'], [{ abs: 1, arg: 1 }]]],
    ['Z7', ['9x^2-4', '1/2x', '-x']],
    [bigints, ['123456789012345678901234567890x^2-2*3x+7']],
  ])('reads input over %s alike', (field, inputs) => {
    for (const library of [P, Original]) library.setField(field);
    const view = (p) => [`${p}`, Object.keys(p.coeff).sort(), Object.getPrototypeOf(p.coeff), `${p.lc()}`];
    for (const input of inputs) expect(view(P(input))).toEqual(view(Original(input)));
  });

  test('uses the field that is set at the time of the call', () => {
    const run = (L) => {
      const p = L('9x^2+0.5');
      L.setField('Q');
      const text = p.div(3).toLatex();
      L.setField('nonsense');
      const kept = `${L('1/3')}`;
      L.setField();
      return [text, kept, `${L('1/3')}`];
    };
    expect(run(P)).toEqual(run(Original));
  });

  test('computes over a field given as an object', () => {
    const run = (L) => {
      L.setField(bigints);
      const p = L('12345678901234567890x^2-3x+7');
      return [p.pow(3), p.derive(), p.sub('5x'), p.neg(), p.eval(10n ** 20n)].map(String);
    };
    expect(run(P)).toEqual(run(Original));
  });

  test('multiplies quaternion coefficients in order, and adds them alike', () => {
    for (const library of [P, Original]) library.setField('H');
    const list = (length) => Array.from({ length }, () => [1 + random(), random(), random(), random()]);
    const view = (p) => Object.values(p.coeff).flatMap((q) => q.toVector());
    const [a, b] = [list(4), list(3)];
    expect(view(P(a).add(b))).toEqual(view(Original(a).add(b)));
    // The original swaps the factors.
    expect(view(P(a).mul(b))).toEqual(view(Original(b).mul(a)).map((part) => expect.closeTo(part, 12)));
    const back = P(a).div(b).mul(b).add(P(a).mod(b));
    expect(view(back)).toEqual(a.flat().map((part) => expect.closeTo(part, 12)));
  });

  test('complex elements compute as the original ones do', () => {
    for (const library of [P, Original]) library.setField('C');
    const [ours, theirs] = [P('0.3+0.45i').lc(), Original('0.3+0.45i').lc()];
    for (const name of Object.keys(Object.getPrototypeOf(theirs))) {
      if (typeof theirs[name] !== 'function') continue;
      const args = /^(add|sub|mul|div|pow|equals|round)$/.test(name) ? [1, 2] : [];
      const [actual, expected] = [ours[name](...args), theirs[name](...args)];
      if (expected?.re === undefined)
        expect(actual, name).toEqual(typeof expected === 'number' ? expect.closeTo(expected, 12) : expected);
      else expect(Math.hypot(actual.re - expected.re, actual.im - expected.im), name).toBeLessThan(1e-12);
    }
  });

  test('complex elements mix with those of Complex.js, both ways', () => {
    const Complex = require('complex.js');
    const run = (L) => {
      L.setField('C');
      const z = L('2+3i').lc();
      const taken = [L([Complex(1, 2), Complex.I]), L('x').mul(Complex(1, 2)), L('x^2').eval(Complex(1, 2))];
      const given = [Complex(z), Complex(1, 1).mul(z), Complex(2, 3).equals(z), JSON.stringify(z)];
      return [...taken, ...given, z.mul(Complex.I), z.add(), z.div(0), z.sub(z).div(0)].map(String);
    };
    expect(run(P)).toEqual(run(Original));
  });

  test.each([
    ['R', (L) => L('x').div(0), 'DIV/0'],
    ['R', (L) => L(0).monic(), 'DIV/0'],
    ['R', (L) => L('x').pow(-1), 'Invalid'],
    ['R', (L) => L('x').pow(1.5), 'Invalid'],
    ['R', (L) => L(true), 'Invalid Param'],
    ['Z6', (L) => L('x').div(2), 'DIV/-'],
    ['Z7', (L) => L('x^6').integrate(), 'DIV/-'],
  ])('throws the same message over %s: %s', (field, run, message) => {
    for (const library of [P, Original]) {
      library.setField(field);
      expect(() => run(library)).toThrow(expect.objectContaining({ name: 'Error', message }));
    }
  });
});

test.each([
  ['R', () => new P('3x^2').add('-x^2'), '2x^2'],
  ['R', () => new P('5+3x^3+6x^5').derive(2), '120x^3+18x'],
  ['Q', () => P('3/2x^2-4x').mod('5x'), '0'],
  ['Z11', () => P('3x^2+x+7').gcd('3x^2+x+7'), 'x^2+4x+6'],
  ['Z7', () => P('9x^2+4').pow(3), 'x^6+6x^4+5x^2+1'],
  ['R', () => P('3x^3-1').mul(4), '12x^3-4'],
  ['Q', () => P('5+3x^3+6x^5').derive(), '30x^4+9x^2'],
  ['Q', () => P('3x^2').integrate(), 'x^3'],
  ['C', () => P('4x+3i'), '4x+3i'],
  ['R', () => P('x^2+1').result(3), '10'],
])('the README example over %s: %s', (field, run, text) => {
  P.setField(field);
  expect(`${run()}`).toBe(text);
});

test('any trace but null lists the steps of a division', () => {
  P('x^2').div('x');
  expect(P.trace).toBeNull();
  P.trace = false;
  new P('x^4+3x^3+2x^2+6x').div('x+3');
  expect(P.trace.map(String)).toEqual(['x^4+3x^3', '2x^2+6x', '0']);
});

test.each([
  ['R', () => P('x^2').div('49x'), '0.02040816326530612x'],
  ['R', () => P('x^2').mod('49x'), '0'],
  ['R', () => P('1e-7x+1e+21'), '1e-7x+1e+21'],
  ['R', () => P('--x'), 'x'],
  ['R', () => P('5x^4+8x^3+4x^2+12x-8').gcd('-5x^3-2x^2+22x+12'), 'x+2'],
  ['Q', () => P([1e-9, '2e-3']).toLatex(), '\\frac{1}{500}x+\\frac{1}{1000000000}'],
  ['Q', () => P('x').mul(new Fraction(1, 4)), '0.25x'],
  ['Z1000000007', () => P('1000000006x').pow(2), 'x^2'],
  ['Z7', () => P('100000000000000000001x'), `${100000000000000000001n % 7n}x`],
  ['Z7', () => P('7x+1').degree(), '0'],
  ['Z7', () => P(9).eval(0), '2'],
  ['C', () => P([1e-17]), '1e-17'],
  ['H', () => P('ix+j+x^2'), 'x^2+ix+j'],
  ['H', () => P('ix').mul('j'), 'kx'],
  ['H', () => P('ix').div('j'), '-kx'],
  ['H', () => P('j').mul('x+i').gcd(0), 'x+i'],
  ['R', () => P('x^10000000000-1').div('x^5000000000+1'), 'x^5000000000-1'],
  ['R', () => P('x^5000000000+1').pow(2).derive(), '10000000000x^9999999999+10000000000x^4999999999'],
  ['Z7', () => P('x^6000000001+1').eval(3), '4'],
  ['H', () => P([[0.1, 0.3, 0.7, 1.1]]).monic(), '1'],
  ['R', () => P('x').derive(1e15), '0'],
  ['R', () => P('x').derive(-1), 'null'],
  [
    'R',
    () =>
      P([NaN, ...Array(30).fill(1)])
        .pow(2)
        .lc(),
    '1',
  ],
])('is right in an awkward case over %s: %s', (field, run, text) => {
  P.setField(field);
  expect(`${run()}`).toBe(text);
});

test('refuses what the original turns into nonsense', () => {
  for (const text of ['(x+1)', 'x^-1', 'x^1/2', 'x*2', 'x+', '2**3', 'xx']) {
    expect(() => P(text), text).toThrow(expect.objectContaining({ code: expect.stringMatching(/SYNTAX|RANGE/) }));
  }
  for (const input of ['abc', '2y', '1.5.5x', ['2/3']]) expect(() => P(input)).toThrow(coded(RangeError, 'RANGE'));
  expect(() => P('x^3').derive(1.5)).toThrow(coded(RangeError, 'RANGE'));
  expect(() => P('x').integrate(1e9)).toThrow(coded(RangeError, 'LIMIT'));
  expect(() => P.setField({})).toThrow(coded(TypeError, 'TYPE', 'field.add'));
  expect(() => P.setField('Z0')).toThrow(coded(RangeError, 'RANGE'));
});

test.each([
  ['a polynomial revived from JSON', (L) => L(JSON.parse(JSON.stringify(L('x^2-3'))))],
  ['a cloned operand', (L) => L('x').mul(structuredClone(L('x+1')))],
  ["an instance of the original's", (L) => L('x').add(Original('2x^3'))],
  ['an exponent as text', (L) => L('x+1').pow('2')],
  [
    'a subclass that calls the constructor',
    (L) => {
      function Subclass(value) {
        L.call(this, value);
      }
      Subclass.prototype = Object.create(L.prototype);
      return new Subclass('2x+1');
    },
  ],
])('takes %s, as the original does', (_, make) => {
  expect(`${make(P)}`).toBe(`${make(Original)}`);
});

test('the constructor of an instance is the public one', () => {
  expect(P('x').constructor).toBe(P);
});
