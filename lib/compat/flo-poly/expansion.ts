// Shewchuk expansions: exact sums of doubles whose bits do not overlap, smallest first. The arithmetic is exact unless
// it overflows or underflows. Results have no zero parts, except that zero itself is [0].
import { requireFinite } from '../../common/checks.js';
import { productError, sumError } from '../../common/error-free.js';
import { rangeError } from '../../common/errors.js';
import { type Dyadic, dyadicOf } from '../../common/rational.js';
import { add, nearest } from '../../roots/real/dyadic.js';
import type { Arithmetic } from './arithmetic.js';

/** The arithmetic of expansions. */
export const expansions: Arithmetic<number[]> = {
  of: (integer: number): number[] => [integer],
  add(a: number[], b: number[]): number[] {
    const parts = a.slice();
    for (let k = 0; k < b.length; k++) grow(parts, b[k]);
    return compress(parts);
  },
  multiply(a: number[], b: number[]): number[] {
    const parts = timesDouble(a, b[0] ?? 0);
    for (let k = 1; k < b.length; k++) for (const part of timesDouble(a, b[k])) grow(parts, part);
    return compress(parts);
  },
  negate: (a: number[]): number[] => a.map((part: number): number => -part),
  sign: (a: number[]): number => Math.sign(a.findLast((part: number): boolean => part !== 0) ?? 0),
};

/** value·x + addend. It is not compressed, which saves half the time of a step of Horner's rule. */
export function multiplyAdd(value: number[], x: number, addend: number[]): number[] {
  const parts = timesDouble(value, x);
  for (let k = 0; k < addend.length; k++) grow(parts, addend[k]);
  return parts;
}

/** An expansion as a double, to about an ulp. */
export function estimate(expansion: number[]): number {
  let sum = 0;
  for (const part of expansion) sum += part;
  return sum;
}

/** Doubles as expansions of one part. */
export function lifted(p: number[]): number[][] {
  return p.map((term: number): number[] => [term]);
}

/** The exact value of an expansion. */
export function toDyadic(expansion: number[]): Dyadic {
  let sum = dyadicOf(0);
  for (const part of expansion) sum = add(sum, dyadicOf(requireFinite('each part of a number', part)));
  return sum;
}

/** The shortest expansion of a value, less any bits below the least double. */
export function toExpansion(value: Dyadic): number[] {
  const parts: number[] = [];
  for (let rest = value, part = nearest(rest); part !== 0; part = nearest(rest)) {
    if (!Number.isFinite(part)) {
      throw rangeError('ERR_ARGAND_RANGE', 'the result is too large for an expansion: use the bigint function');
    }
    parts.unshift(part);
    rest = add(rest, dyadicOf(part), -1n);
  }
  return parts.length > 0 ? parts : [0];
}

function grow(parts: number[], addend: number): void {
  if (addend !== 0) carryUpward(parts, 0, addend);
}

// Makes `parts` the sum of a double and those from `start` on. The carry leaves its rounding errors as the new parts.
function carryUpward(parts: number[], start: number, addend: number): void {
  let carry = addend;
  let length = 0;
  for (let k = start; k < parts.length; k++) {
    const sum = carry + parts[k];
    const lost = sumError(carry, parts[k], sum);
    // After an overflow the errors are NaN, and would pile up.
    if (Math.abs(lost) > 0) parts[length++] = lost;
    carry = sum;
  }
  parts[length++] = carry;
  while (parts.length > length) parts.pop();
}

// One pass upward: each product's low half and then its high half join the carry, and what they round off is final.
function timesDouble(expansion: number[], factor: number): number[] {
  const parts: number[] = [];
  let carry = 0;
  for (let k = 0; k < expansion.length; k++) {
    const high = expansion[k] * factor;
    const low = productError(expansion[k], factor, high);
    const partial = carry + low;
    const lostLow = sumError(carry, low, partial);
    carry = partial + high;
    const lostHigh = sumError(partial, high, carry);
    if (Math.abs(lostLow) > 0) parts.push(lostLow);
    if (Math.abs(lostHigh) > 0) parts.push(lostHigh);
  }
  parts.push(carry);
  return parts;
}

/** Joins parts that fit in one double, in place: downward and then upward, so that the last is within an ulp of the whole. */
export function compress(parts: number[]): number[] {
  let bottom = parts.length;
  let carry = 0;
  for (let k = parts.length - 1; k >= 0; k--) {
    const sum = carry + parts[k];
    const lost = sumError(carry, parts[k], sum);
    const isFull = Math.abs(lost) > 0;
    if (isFull) parts[--bottom] = sum;
    carry = isFull ? lost : sum;
  }
  carryUpward(parts, bottom, carry);
  return parts;
}
