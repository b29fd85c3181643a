// The number types of flo-poly behind one interface, so that each operation on polynomials is written once.

import { requireFinite } from '../../common/checks.js';
import { rangeError, wrongType } from '../../common/errors.js';
import {
  addDoubleDoubles,
  addDyadics,
  addExpansions,
  type Dyadic,
  dyadicOf,
  dyadicToExpansion,
  greatestCommonDivisor,
  inUnitsOf,
  multiplyDoubleDoubles,
  multiplyExpansions,
  withOddMantissa,
} from '../../numbers/index.js';

/** Sums and products of one type of number. */
export interface Arithmetic<T> {
  /** A small integer in this type. */
  of(integer: number): T;
  add(a: T, b: T): T;
  multiply(a: T, b: T): T;
  negate(a: T): T;
  /** −1, 0 or 1. */
  sign(a: T): number;
}

/** An arithmetic in which common factors can be found and divided out. */
export interface Divisible<T> extends Arithmetic<T> {
  /** a/b, where b divides a. */
  divide(a: T, b: T): T;
  /** The greatest number of which both are whole multiples. */
  gcd(a: T, b: T): T;
}

/** Doubles, rounded at each step. */
export const doubles: Divisible<number> = {
  of: (integer: number): number => integer,
  add: (a: number, b: number): number => a + b,
  multiply: (a: number, b: number): number => a * b,
  negate: (a: number): number => -a,
  sign: (a: number): number => Math.sign(a),
  divide: (a: number, b: number): number => a / b,
  gcd(a: number, b: number): number {
    let [larger, smaller] = [requireFinite('each number', a), requireFinite('each number', b)];
    while (smaller !== 0) [larger, smaller] = [smaller, larger % smaller];
    return Math.abs(larger);
  },
};

/** Double-doubles, [low, high]. */
export const doubleDoubles: Arithmetic<number[]> = {
  of: (integer: number): number[] => [0, integer],
  add: addDoubleDoubles,
  multiply: multiplyDoubleDoubles,
  negate: (a: number[]): number[] => [-a[0], -a[1]],
  sign: (a: number[]): number => Math.sign(a[1]),
};

/** Shewchuk's expansions, which are exact unless they overflow or underflow. */
export const expansions: Arithmetic<number[]> = {
  of: (integer: number): number[] => [integer],
  add: addExpansions,
  multiply: multiplyExpansions,
  negate: (a: number[]): number[] => a.map((part: number): number => -part),
  sign: (a: number[]): number => Math.sign(a.findLast((part: number): boolean => part !== 0) ?? 0),
};

/** Integers of any size. */
export const bigints: Divisible<bigint> = {
  of: (integer: number): bigint => BigInt(integer),
  add: (a: bigint, b: bigint): bigint => a + b,
  multiply: (a: bigint, b: bigint): bigint => a * b,
  negate: (a: bigint): bigint => -a,
  sign: (a: bigint): number => Number(a > 0n) - Number(a < 0n),
  divide: (a: bigint, b: bigint): bigint => a / b,
  gcd: (a: bigint, b: bigint): bigint => greatestCommonDivisor(requireBigint(a), requireBigint(b)),
};

/** The values of expansions, free of overflow and underflow. */
export const dyadics: Divisible<Dyadic> = {
  of: dyadicOf,
  add: addDyadics,
  multiply: (a: Dyadic, b: Dyadic): Dyadic => ({
    mantissa: a.mantissa * b.mantissa,
    exponent: a.exponent + b.exponent,
  }),
  negate: ({ mantissa, exponent }: Dyadic): Dyadic => ({ mantissa: -mantissa, exponent }),
  sign: ({ mantissa }: Dyadic): number => bigints.sign(mantissa),
  divide(a: Dyadic, b: Dyadic): Dyadic {
    const { mantissa, exponent } = withOddMantissa(b);
    return { mantissa: a.mantissa / mantissa, exponent: a.exponent - exponent };
  },
  gcd(a: Dyadic, b: Dyadic): Dyadic {
    const exponent = Math.min(a.exponent, b.exponent);
    return { mantissa: greatestCommonDivisor(inUnitsOf(a, exponent), inUnitsOf(b, exponent)), exponent };
  },
};

/** Doubles as expansions of one part. */
export function lifted(p: number[]): number[][] {
  return p.map((term: number): number[] => [term]);
}

/** The exact value of a caller's expansion, whose parts must be finite. */
export function toDyadic(expansion: number[]): Dyadic {
  let sum = dyadicOf(0);
  for (const part of expansion) sum = addDyadics(sum, dyadicOf(requireFinite('each part of a number', part)));
  return sum;
}

/** An exact result as an expansion. It throws if the result is too large for one. */
export function toExpansion(value: Dyadic): number[] {
  const parts = dyadicToExpansion(value);
  if (parts) return parts;
  throw rangeError('ERR_ARGAND_RANGE', 'the result is too large for an expansion: use the bigint function');
}

/** An integer as a dyadic number. */
export function wholeDyadic(mantissa: bigint): Dyadic {
  return { mantissa, exponent: 0 };
}

/** A multiple of p with integer coefficients, ascending, as argand/roots takes them. */
export function toCoefficients(p: Dyadic[]): bigint[] {
  const unit = p.reduce((least: number, { exponent }: Dyadic): number => Math.min(least, exponent), Infinity);
  return p.map((term: Dyadic): bigint => inUnitsOf(term, unit)).reverse();
}

/** |a| */
export function absolute<T>(numbers: Arithmetic<T>, a: T): T {
  return numbers.sign(a) < 0 ? numbers.negate(a) : a;
}

/** a − b */
export function difference<T>(numbers: Arithmetic<T>, a: T, b: T): T {
  return numbers.add(a, numbers.negate(b));
}

/** base^exponent, for a small exponent that is not negative. */
export function power<T>(numbers: Arithmetic<T>, base: T, exponent: number): T {
  let product = numbers.of(1);
  for (let count = 0; count < exponent; count++) product = numbers.multiply(product, base);
  return product;
}

// Euclid's algorithm would never end on a double, since 0 is not 0n.
function requireBigint(value: bigint): bigint {
  if (typeof value !== 'bigint') throw wrongType('each number', 'a bigint', value);
  return value;
}
