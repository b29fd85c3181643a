import { allocate } from '../../common/arrays.js';
import { requireFinite } from '../../common/checks.js';
import { outOfRange, rangeError, wrongType } from '../../common/errors.js';
import { nearestDouble, twoProductError, twoSumError } from '../../numbers/index.js';
import { listOf, type Terms } from '../terms.js';
import { multiplyDoubles } from './doubles.js';
import { readRatio } from './rational.js';
import { type Arithmetic, type Decimal, type Division, Ring } from './ring.js';
import type { Support, Table } from './schoolbook.js';

// Below this many terms in the shorter factor, copying to typed arrays costs more than it saves.
const SCHOOLBOOK_TERMS = 8;

/** The error for a result that has left the doubles. */
export function overflow(exponent: number): RangeError {
  return rangeError('ERR_ARGAND_RANGE', `the coefficient of x^${exponent} overflows a double; Rationals would hold it`);
}

/** The polynomials whose coefficients are finite doubles. */
export class RealRing extends Ring<number> {
  readonly name: string = 'the reals';
  override readonly rounds: boolean = true;
  readonly field: Arithmetic<number> = {
    zero: 0,
    one: 1,
    add: (a: number, b: number): number => a + b,
    sub: (a: number, b: number): number => a - b,
    mul: (a: number, b: number): number => a * b,
    div: (a: number, b: number): number => a / b,
    neg: (a: number): number => 0 - a,
    equals: (a: number, b: number): boolean => a === b,
  };

  element(name: string, value: unknown): number {
    if (typeof value === 'number') return requireFinite(name, value);
    if (typeof value === 'bigint') {
      const rounded = Number(value);
      if (Number.isFinite(rounded) && BigInt(rounded) === value) return rounded;
      throw outOfRange(name, 'an integer that a double holds exactly, unless the field is Rationals', value);
    }
    const ratio = readRatio(name, value);
    if (ratio === undefined) throw wrongType(name, 'a real number', value);
    return requireFinite(name, nearestDouble(ratio.n, ratio.d));
  }

  override isZero(value: number): boolean {
    return value === 0;
  }

  override decimal({ digits, exponent }: Decimal): number {
    const text = `${digits}e${exponent}`;
    const value = Number(text);
    if (value === Infinity || (value === 0 && /[1-9]/.test(digits))) {
      throw outOfRange('a number in text', 'within the range of a double, unless the field is Rationals', text);
    }
    return value;
  }

  override raise(base: number, exponent: number): number {
    return base ** exponent;
  }

  override normalize(list: number[]): Terms<number> {
    for (let index = 0; index < list.length; index++) {
      if (!Number.isFinite(list[index])) throw overflow(index);
      // Turns −0 into 0.
      list[index] += 0;
    }
    return super.normalize(list);
  }

  /** The compensated Horner scheme (Graillat, Langlois and Louvet 2005): as accurate as in twice the precision. */
  override evaluate(a: Terms<number>, x: number): number {
    const list = listOf(a);
    let value = 0;
    let lost = 0;
    for (let index = list.length - 1; index >= 0; index--) {
      const product = value * x;
      const sum = product + list[index];
      lost = lost * x + (twoProductError(value, x, product) + twoSumError(product, list[index], sum));
      value = sum;
    }
    return Number.isFinite(lost) ? value + lost : value;
  }

  override divmod(dividend: Terms<number>, divisor: Terms<number>): Division<number> {
    // V8 boxes each double of a frozen array, and of its copies, but not of an array made from a Float64Array.
    const unboxed = (a: Terms<number>): number[] => Array.from(doublesOf(a));
    return super.divmod(unboxed(dividend), unboxed(divisor));
  }

  protected override product(a: Terms<number>, b: Terms<number>): Terms<number> {
    if (Math.min(a.length, b.length) < SCHOOLBOOK_TERMS)
      return a.length < b.length ? super.product(a, b) : super.product(b, a);
    const product = multiplyDoubles(doublesOf(a), doublesOf(b));
    return this.normalize(Array.from(product));
  }

  protected override addMultiple(target: Table<number>, offset: number, factor: number, source: Support<number>): void {
    const { table, exponents } = source;
    const count = exponents.length;
    // A dense polynomial has the exponents 0, 1, 2, …, so the loop need not look them up.
    if (exponents.at(-1) === count - 1) for (let k = 0; k < count; k++) target[offset + k] += factor * table[k];
    else for (const k of exponents) target[offset + k] += factor * table[k];
  }
}

/** The ring of polynomials over the doubles. */
export const realRing: RealRing = /* @__PURE__ */ new RealRing();

function doublesOf(terms: Terms<number>): Float64Array {
  const doubles = allocate(Float64Array, terms.length);
  doubles.set(listOf(terms));
  return doubles;
}
