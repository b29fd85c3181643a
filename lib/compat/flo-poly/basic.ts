// Sums, products and comparisons. Which of them drop leading zeros varies by number type, as it does in flo-poly.
import { wrongType } from '../../common/errors.js';
import { absolutes, areEqual, areProportional, negated, product, scaled, sum, trimmed } from './algebra.js';
import { bigints, doubles, dyadics, expansions, lifted, toDyadic } from './arithmetic.js';

/** The absolute value of each coefficient, in doubles. */
export function absCoeff(p: number[]): number[] {
  return absolutes(doubles, p);
}

/** The absolute value of each coefficient, in bigints. */
export function bAbsCoeff(p: bigint[]): bigint[] {
  return absolutes(bigints, p);
}

/** The absolute value of each coefficient, in expansions. */
export function eAbsCoeff(p: number[][]): number[][] {
  return absolutes(expansions, p);
}

/** a + b, in doubles. */
export function add(a: number[], b: number[]): number[] {
  return sum(doubles, a, b);
}

/** a + b, in bigints. */
export function bAdd(a: bigint[], b: bigint[]): bigint[] {
  return sum(bigints, a, b);
}

/** a + b, in expansions. */
export function eAdd(a: number[][], b: number[][]): number[][] {
  return sum(expansions, a, b);
}

/** a − b, in doubles. */
export function subtract(a: number[], b: number[]): number[] {
  return sum(doubles, a, negated(doubles, b));
}

/** a − b, in bigints. */
export function bSubtract(a: bigint[], b: bigint[]): bigint[] {
  return sum(bigints, a, negated(bigints, b));
}

/** a − b, in expansions. */
export function eSubtract(a: number[][], b: number[][]): number[][] {
  return sum(expansions, a, negated(expansions, b));
}

/** −p, in doubles. */
export function negate(p: number[]): number[] {
  return negated(doubles, p);
}

/** −p, in bigints. */
export function bNegate(p: bigint[]): bigint[] {
  return negated(bigints, p);
}

/** −p, in expansions. */
export function eNegate(p: number[][]): number[][] {
  return negated(expansions, p);
}

/** a·b, in doubles. */
export function multiply(a: number[], b: number[]): number[] {
  if (Number.isNaN(a.length + b.length)) throw wrongType('each factor', 'an array', Array.isArray(a) ? b : a);
  // V8 allocates a heap number for each double in the generic product, once that has also served another type. This
  // copy of it adds in the same order.
  const terms: number[] = a.length === 0 || b.length === 0 ? [] : new Array(a.length + b.length - 1).fill(0);
  for (let j = a.length - 1; j >= 0; j--) for (let k = 0; k < b.length; k++) terms[j + k] += a[j] * b[k];
  return trimmed(doubles, terms);
}

/** a·b, in bigints. */
export function bMultiply(a: bigint[], b: bigint[]): bigint[] {
  return product(bigints, a, b);
}

/** a·b, in expansions. */
export function eMultiply(a: number[][], b: number[][]): number[][] {
  return trimmed(expansions, product(expansions, a, b));
}

/** The product of any number of polynomials, in expansions. */
export function eProduct(ps: number[][][]): number[][] {
  return ps.reduce(eMultiply, [[1]]);
}

/** c·p, in doubles. The constant comes first. */
export function multiplyByConst(c: number, p: number[]): number[] {
  return trimmed(doubles, scaled(doubles, c, p));
}

/** c·p, in bigints. The constant comes first. */
export function bMultiplyByConst(c: bigint, p: bigint[]): bigint[] {
  return scaled(bigints, c, p);
}

/** c·p, in expansions. The constant comes first. */
export function eMultiplyByConst(c: number[], p: number[][]): number[][] {
  return scaled(expansions, c, p);
}

/** p/c, in doubles. */
export function divideByConst(p: number[], c: number): number[] {
  return p.map((term: number): number => term / c);
}

/** p/c, with each quotient rounded toward zero. */
export function bDivideByConst(p: bigint[], c: bigint): bigint[] {
  return p.map((term: bigint): bigint => term / c);
}

/** One less than the number of coefficients, leading zeros included, for doubles. */
export function degree(p: number[]): number {
  return p.length - 1;
}

/** One less than the number of coefficients, leading zeros included, for bigints. */
export function bDegree(p: bigint[]): number {
  return p.length - 1;
}

/** One less than the number of coefficients, leading zeros included, for expansions. */
export function eDegree(p: number[][]): number {
  return p.length - 1;
}

/** Whether the coefficients are the same, one by one, for doubles. */
export function equal(a: number[], b: number[]): boolean {
  return areEqual(doubles, a, b);
}

/** Whether the coefficients are the same, one by one, for bigints. */
export function bEqual(a: bigint[], b: bigint[]): boolean {
  return areEqual(bigints, a, b);
}

/** Whether the coefficients are the same, one by one, for expansions. */
export function eEqual(a: number[][], b: number[][]): boolean {
  return areEqual(expansions, a, b);
}

/** The coefficients in reverse, xⁿ·p(1/x), for doubles. */
export function invert(p: number[]): number[] {
  return p.toReversed();
}

/** The coefficients in reverse, xⁿ·p(1/x), for bigints. */
export function bInvert(p: bigint[]): bigint[] {
  return p.toReversed();
}

/** The coefficients in reverse, xⁿ·p(1/x), for expansions. */
export function eInvert(p: number[][]): number[][] {
  return p.toReversed();
}

/** p without its leading zeros, in doubles. */
export function removeLeadingZeros(p: number[]): number[] {
  return trimmed(doubles, p);
}

/** p without its leading zeros, in bigints. */
export function bRemoveLeadingZeros(p: bigint[]): bigint[] {
  return trimmed(bigints, p);
}

/** p without its leading zeros, in expansions. */
export function eRemoveLeadingZeros(p: number[][]): number[][] {
  return trimmed(expansions, p);
}

/** Whether either polynomial of doubles is exactly a constant times the other. */
export function isRationalMultipleOf(a: number[], b: number[]): boolean {
  return eIsRationalMultipleOf(lifted(a), lifted(b));
}

/** Whether either polynomial of bigints is a rational constant times the other. */
export function bIsRationalMultipleOf(a: bigint[], b: bigint[]): boolean {
  return areProportional(bigints, a, b);
}

/** Whether either polynomial of expansions is exactly a constant times the other. */
export function eIsRationalMultipleOf(a: number[][], b: number[][]): boolean {
  return areProportional(dyadics, a.map(toDyadic), b.map(toDyadic));
}

/** Whether p has at most one coefficient. */
export function eIsConstOrZero(p: number[][]): boolean {
  return p.length <= 1;
}

/** Whether p is the constant 1. */
export function eIsUnit(p: number[][]): boolean {
  return areEqual(expansions, p, [[1]]);
}
