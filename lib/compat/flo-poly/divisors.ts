// Greatest common divisors, contents and primitive parts.
import { trimmed } from './algebra.js';
import { bigints, doubles, dyadics, toDyadic, toExpansion } from './arithmetic.js';
import { commonDivisor, contentOf, primitivePartOf, subresultantSequence } from './euclid.js';

/** The greatest common divisor of two doubles. */
export function gcdInt(a: number, b: number): number {
  return doubles.gcd(a, b);
}

/** The greatest common divisor of two bigints. */
export function bGcdInt(a: bigint, b: bigint): bigint {
  return bigints.gcd(a, b);
}

/** The greatest common divisor of two expansions. */
export function eGcdInt(a: number[], b: number[]): number[] {
  return eGcdInts([a, b]);
}

/** The greatest common divisor of a list of doubles. */
export function gcdInts(values: number[]): number {
  return commonDivisor(doubles, values);
}

/** The greatest common divisor of a list of bigints. */
export function bGcdInts(values: bigint[]): bigint {
  return commonDivisor(bigints, values);
}

/** The greatest common divisor of a list of expansions. */
export function eGcdInts(values: number[][]): number[] {
  return toExpansion(commonDivisor(dyadics, values.map(toDyadic)));
}

/** The coefficients' greatest common divisor, with the sign of the leading one, in doubles. */
export function content(p: number[]): number {
  return contentOf(doubles, p);
}

/** The coefficients' greatest common divisor, with the sign of the leading one, in bigints. */
export function bContent(p: bigint[]): bigint {
  return contentOf(bigints, p);
}

/** The coefficients' greatest common divisor, with the sign of the leading one, in expansions. */
export function eContent(p: number[][]): number[] {
  return toExpansion(contentOf(dyadics, p.map(toDyadic)));
}

/** p over its content, in doubles. */
export function primitivePart(p: number[]): number[] {
  return primitivePartOf(doubles, p);
}

/** p over its content, in bigints. */
export function bPrimitivePart(p: bigint[]): bigint[] {
  return primitivePartOf(bigints, p);
}

/** p over its content, in expansions. */
export function ePrimitivePart(p: number[][]): number[][] {
  return primitivePartOf(dyadics, p.map(toDyadic)).map(toExpansion);
}

/** A greatest common divisor of two polynomials: the last of their subresultants, which need not be primitive. */
export function bGcdPrs(a: bigint[], b: bigint[]): bigint[] {
  if (trimmed(bigints, b).length === 0) return a;
  const members = subresultantSequence(bigints, a, b, false);
  return members[members.length - 1];
}
