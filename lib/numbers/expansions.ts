// Floating-point expansions (Shewchuk, 1997): exact sums of doubles whose bits do not overlap, smallest first. The
// arithmetic is exact unless it overflows or underflows. Results have no zero parts, except that zero itself is [0].
import { addDyadics, type Dyadic, dyadicOf, dyadicToDouble, subtractDyadics } from './dyadic.js';
import { twoProductError, twoSumError } from './error-free.js';

/** a + b */
export function addExpansions(a: number[], b: number[]): number[] {
  const parts = a.slice();
  for (let k = 0; k < b.length; k++) grow(parts, b[k]);
  return compress(parts);
}

/** a·b */
export function multiplyExpansions(a: number[], b: number[]): number[] {
  const parts = timesDouble(a, b[0] ?? 0);
  for (let k = 1; k < b.length; k++) for (const part of timesDouble(a, b[k])) grow(parts, part);
  return compress(parts);
}

/** The exact sum of finite doubles, which may overlap and come in any order. */
export function expansionToDyadic(parts: number[]): Dyadic {
  let sum = dyadicOf(0);
  for (const part of parts) sum = addDyadics(sum, dyadicOf(part));
  return sum;
}

/** The shortest expansion of a value, less any bits below the least double; `undefined` if it is too large for one. */
export function dyadicToExpansion(value: Dyadic): number[] | undefined {
  const parts: number[] = [];
  for (let rest = value, part = dyadicToDouble(rest); part !== 0; part = dyadicToDouble(rest)) {
    if (!Number.isFinite(part)) return undefined;
    parts.unshift(part);
    rest = subtractDyadics(rest, dyadicOf(part));
  }
  return parts.length > 0 ? parts : [0];
}

/** value·x + addend. It is not compressed, which saves half the time of a step of Horner's rule. */
export function multiplyAddExpansion(value: number[], x: number, addend: number[]): number[] {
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

function grow(parts: number[], addend: number): void {
  if (addend !== 0) carryUpward(parts, 0, addend);
}

// Grow-Expansion, in place: `parts` becomes the sum of `addend` and the parts from `start` on.
function carryUpward(parts: number[], start: number, addend: number): void {
  let carry = addend;
  let length = 0;
  for (let k = start; k < parts.length; k++) {
    const sum = carry + parts[k];
    const lost = twoSumError(carry, parts[k], sum);
    // After an overflow the errors are NaN, and would pile up.
    if (Math.abs(lost) > 0) parts[length++] = lost;
    carry = sum;
  }
  parts[length++] = carry;
  while (parts.length > length) parts.pop();
}

// Scale-Expansion: each product's low half and then its high half join the carry, and what they round off is final.
function timesDouble(expansion: number[], factor: number): number[] {
  const parts: number[] = [];
  let carry = 0;
  for (let k = 0; k < expansion.length; k++) {
    const high = expansion[k] * factor;
    const low = twoProductError(expansion[k], factor, high);
    const partial = carry + low;
    const lostLow = twoSumError(carry, low, partial);
    carry = partial + high;
    const lostHigh = twoSumError(partial, high, carry);
    if (Math.abs(lostLow) > 0) parts.push(lostLow);
    if (Math.abs(lostHigh) > 0) parts.push(lostHigh);
  }
  parts.push(carry);
  return parts;
}

/** Joins parts that fit in one double, in place. Afterwards the last part is within an ulp of the whole. */
export function compress(parts: number[]): number[] {
  let bottom = parts.length;
  let carry = 0;
  for (let k = parts.length - 1; k >= 0; k--) {
    const sum = carry + parts[k];
    const lost = twoSumError(carry, parts[k], sum);
    const isFull = Math.abs(lost) > 0;
    if (isFull) parts[--bottom] = sum;
    carry = isFull ? lost : sum;
  }
  carryUpward(parts, bottom, carry);
  return parts;
}

/** Whether every part is zero. */
export function hasOnlyZeros(parts: number[]): boolean {
  for (let index = parts.length - 1; index >= 0; index--) if (parts[index] !== 0) return false;
  return true;
}
