import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PrimeField } from '../../lib/field/index.js';
import { Complexes, Polynomial, Rationals } from '../../lib/polynomial/index.js';
import { coded } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { complex, FIELDS, gf4, modular, randomIntegers, rational, real } from './support.js';

describe.each(FIELDS)('over $name', ({ field }) => {
  const of = (...coefficients) => Polynomial.from(coefficients, field);

  test('the gcd is monic, zeros included', () => {
    expect(of(6, 7, 1).gcd([-6, -5, 1])).toEqual(of(1, 1));
    expect([of().gcd('2x'), of(0, 2).gcd(0), of().gcd(0), of(4).gcd(6)]).toEqual([of(0, 1), of(0, 1), of(), of(1)]);
    expect(of(0, 0, 3, 3).gcd('x^5 - x^3')).toEqual(of(0, 0, 1, 1));
  });

  test('the extended gcd has the least multipliers', () => {
    expect(of(-1, 0, 1).extendedGcd('x^3 - 1')).toEqual({ gcd: of(-1, 1), s: of(0, -1), t: of(1) });
    expect(of().extendedGcd('x')).toEqual({ gcd: of(0, 1), s: of(), t: of(1) });
    expect(of().extendedGcd(0)).toEqual({ gcd: of(), s: of(), t: of() });
  });
});

test.each([
  ['Rationals', Rationals],
  ['GF(3)', new PrimeField(3n)],
  ['GF(4)', gf4],
])('over %s, the gcd divides both and is a combination of them', (_, field) => {
  const polynomial = fc
    .array(fc.constantFrom(0, 0, 1, -1, 2, 3), { maxLength: 7 })
    .map((list) => Polynomial.from(list, field));
  const check = (p, q, common) => {
    const [a, b] = [p.mul(common), q.mul(common)];
    const { gcd, s, t } = a.extendedGcd(b);
    const divides = gcd.degree < 0 || (a.mod(gcd).degree < 0 && b.mod(gcd).degree < 0);
    return divides && s.mul(a).add(t.mul(b)).equals(gcd) && a.gcd(b).equals(gcd);
  };
  fc.assert(fc.property(polynomial, polynomial, polynomial, check), { numRuns: 60 });
});

test('a gcd with long coefficients, at a degree where Euclid would swell', () => {
  const common = rational('(x^3/7 - 123456789012345678901234567890x + 1/99)^3');
  const [a, b] = [1, 2].map((seed) => common.mul(randomIntegers(100, 1e9, seed)));
  expect(a.gcd(b)).toEqual(common.monic());
});

test('a prime at which two roots meet does not mislead', () => {
  // The two largest primes below 2^26 that are 1 modulo 4.
  expect(rational('(x - 1)(x + 5)').gcd('(x - 1 - 67108837*67108777)(x + 5)')).toEqual(rational('x + 5'));
});

test('doubles count at their exact values', () => {
  expect(real('(x - 0.1)(x - 0.3)').gcd('(x - 0.1)(x - 0.7)')).toEqual(real('1'));
  expect(
    real('(3x - 1)(x - 0.5)')
      .mul(2 ** -900)
      .gcd('(3x - 1)(x + 4)').coefficients,
  ).toEqual([-1 / 3, 1]);
  expect(Polynomial.from(randomDoubles(300, 1)).gcd(randomDoubles(300, 2))).toEqual(real('1'));
  expect(complex('((1 + i)x - 3)(x^2 + i)').gcd('((1 + i)x - 3)(x - 2i)')).toEqual(complex('x - 1.5 + 1.5i'));
  const { gcd, s, t } = complex('x^2 + 1').extendedGcd('(x - i)(x - 1)');
  expect([gcd, s, t]).toEqual(['x - i', '0.5 - 0.5i', '-0.5 + 0.5i'].map(complex));
});

describe('with a tolerance', () => {
  test.each([1, 1e-12, 1e12])('near roots of size %d count as common, and others do not', (unit) => {
    const withRoots = (...roots) => Polynomial.fromRoots(roots.map((root) => root * unit));
    const a = withRoots(0.1, 0.3, 7, -2).mul(1e-30);
    const { coefficients } = a.gcd(withRoots(0.1, 7, 0.7), { tolerance: 1e-10 });
    expect(coefficients.map((value, k) => value / unit ** (2 - k))).toEqual(
      [0.7, -7.1, 1].map((value) => expect.closeTo(value, 10)),
    );
    expect(a.gcd(withRoots(0.1001, 5), { tolerance: 1e-10 }).degree).toBe(0);
  });

  test('a remainder may drop by more than one degree', () => {
    const common = Polynomial.fromRoots([{ re: 0.1, im: 0.2 }], Complexes);
    const found = common.mul('x^4 + 0.3').gcd(common.mul('x^3'), { tolerance: 1e-12 });
    expect(found.sub(common).norm()).toBeLessThan(1e-14);
  });

  test('it is for doubles, and below 1', () => {
    expect(() => modular('x', 7n).gcd('x', { tolerance: 1e-9 })).toThrow(coded(TypeError, 'TYPE', 'tolerance'));
    expect(() => real('x').gcd('x', { tolerance: -1 })).toThrow(coded(RangeError, 'RANGE', 'tolerance'));
  });
});
