// Scaling doubles by the one power of two that makes them the smallest integers. Large ones are scaled down.

import { isArrayLike } from '../../common/arrays.js';
import { requireFinite } from '../../common/checks.js';
import { wrongType } from '../../common/errors.js';
import { type Dyadic, dyadicOf, inUnitsOf } from '../../numbers/index.js';

/** Lists of doubles as bigints, all scaled by one power of two. */
export function scaleFloatssToBigintss(lists: number[][]): bigint[][] {
  let unit = Infinity;
  const read = (value: number): Dyadic => {
    const exact = dyadicOf(requireFinite('each number', value));
    if (value !== 0) unit = Math.min(unit, exact.exponent);
    return exact;
  };
  const whole = (exact: Dyadic): bigint => (exact.mantissa === 0n ? 0n : inUnitsOf(exact, unit));
  const readList = (list: number[]): Dyadic[] => {
    if (!isArrayLike(list)) throw wrongType('each list', 'an array of numbers', list);
    return Array.from(list, read);
  };
  return lists.map(readList).map((list: Dyadic[]): bigint[] => list.map(whole));
}

/** Doubles as bigints, all scaled by one power of two. */
export function scaleFloatsToBigints(values: number[]): bigint[] {
  return scaleFloatssToBigintss([values])[0];
}

/** The odd bigint that is a power of two times the double, or 0n. */
export function scaleFloatToBigint(value: number): bigint {
  return scaleFloatsToBigints([value])[0];
}

/** Lists of doubles as integers, all scaled by one power of two. One that is too large is infinite. */
export function scaleFloatssToIntss(lists: number[][]): number[][] {
  return scaleFloatssToBigintss(lists).map((list: bigint[]): number[] => list.map(Number));
}

/** Doubles as integers, all scaled by one power of two. One that is too large is infinite. */
export function scaleFloatsToInts(values: number[]): number[] {
  return scaleFloatsToBigints(values).map(Number);
}

/** The odd integer that is a power of two times the double, or 0. */
export function scaleFloatToInt(value: number): number {
  return Number(scaleFloatToBigint(value));
}
