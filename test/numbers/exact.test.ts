import { expect, test } from 'vitest';
import { finish } from '../../lib/common/jobs.js';
import {
  dyadicToDouble,
  dyadicToExpansion,
  Modulus,
  modularGcd,
  squareFreeDecomposition,
} from '../../lib/numbers/index.js';

const real = (re: bigint[]) => ({ re, im: re.map(() => 0n) });
// The coefficients over the leading one, which must be real.
const monic = ({ re, im }) => [re, im].map((parts) => parts.map((part) => Number(part) / Number(re.at(-1)) + 0));

test('a dyadic is rounded once, among the subnormals too', () => {
  expect(dyadicToDouble({ mantissa: 2n ** 53n + 1n, exponent: -53 })).toBe(1);
  expect(dyadicToDouble({ mantissa: 2n ** 100n + 1n, exponent: -1175 })).toBe(Number.MIN_VALUE);
  expect(dyadicToDouble({ mantissa: 3n << 2000n, exponent: -2000 })).toBe(3);
  expect(dyadicToDouble({ mantissa: -1n, exponent: -2000 })).toBe(0);
});

test('an expansion has its smallest part first, unless the value is too large for one', () => {
  expect(dyadicToExpansion({ mantissa: 2n ** 200n - 1n, exponent: 0 })).toEqual([-1, 2 ** 200]);
  expect(dyadicToExpansion({ mantissa: 1n, exponent: 1024 })).toBeUndefined();
});

test('(x + 2)(x − i)² has one factor of each multiplicity', () => {
  const factors = finish(squareFreeDecomposition({ re: [-2n, -1n, 2n, 1n], im: [0n, -4n, -2n, 0n] }));
  expect(factors.map(({ polynomial, multiplicity }) => [...monic(polynomial).flat(), multiplicity])).toEqual([
    [2, 1, 0, 0, 1],
    [0, 1, -1, 0, 2],
  ]);
});

test('a gcd passes over a prime that makes two roots equal', () => {
  // The first prime that is tried divides q, so x + q and x agree modulo it.
  const q = BigInt(new Modulus().prime);
  const [a, b] = [real([-q, q - 1n, 1n]), real([0n, -1n, 1n])];
  const gcd = finish(modularGcd(a, b, ({ re }) => re.length === 2 && re[0] === -re[1]));
  expect(monic(gcd).flat()).toEqual([-1, 1, 0, 0]);
});
