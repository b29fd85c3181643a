// A filter's coefficients, exactly as they were given.
import { isArrayLike, lengthOfList, requireLength, requireNotEmpty } from '../common/arrays.js';
import { divisionByZero, outOfRange, wrongType } from '../common/errors.js';
import { convolve } from '../signal/index.js';
import { toFiniteArray } from '../signal/internal.js';
import { MAX_DENOMINATOR, MAX_SECTIONS, MAX_TAPS } from './limits.js';

/** The transfer function Σ b[k]·z^−k / Σ a[k]·z^−k. */
export interface Stage {
  readonly b: Float64Array;
  readonly a: Float64Array;
}

/** Stages that a signal passes in turn: any number of second-order sections, or one stage of any order. */
export class Cascade {
  readonly stages: readonly Stage[];
  /** Whether no polynomial has more than three coefficients. */
  readonly isInSections: boolean;
  /** How many poles at the origin, and as many zeros there, only pad the filter to whole sections. */
  readonly cancelled: number;
  /** The degree of the whole transfer function. */
  readonly order: number;
  /** How many samples SciPy adds to each end of a signal that it filters twice. */
  readonly padding: number;

  private constructor(stages: readonly Stage[], arePadded: boolean) {
    const total = (count: (stage: Stage) => number): number =>
      stages.reduce((sum: number, stage: Stage): number => sum + count(stage), 0);
    this.stages = stages;
    this.isInSections = stages.every(({ b, a }: Stage): boolean => b.length <= 3 && a.length <= 3);
    const atOrigin = (side: keyof Stage): number => total((stage: Stage): number => trailingZeros(stage[side]));
    this.cancelled = arePadded ? Math.min(atOrigin('b'), atOrigin('a')) : 0;
    this.order = total(({ b, a }: Stage): number => Math.max(b.length, a.length) - 1) - this.cancelled;
    const firstOrder = (side: keyof Stage): number => total((stage: Stage): number => Number(stage[side][2] === 0));
    this.padding = 3 * (1 + (arePadded ? 2 * stages.length - Math.min(firstOrder('b'), firstOrder('a')) : this.order));
  }

  /** Checks and copies rows of b0 b1 b2 a0 a1 a2. */
  static ofSections(rows: unknown): Cascade {
    if (!isArrayLike(rows)) throw wrongType('rows', 'an array of rows of six numbers', rows);
    const length = lengthOfList('rows', rows, MAX_SECTIONS);
    requireNotEmpty('rows', { length });
    const readRow = (_: unknown, index: number): Stage => {
      const name = `rows[${index}]`;
      const row = toFiniteArray(name, rows[index], MAX_DENOMINATOR);
      requireLength(name, row, 6);
      return requireDivisible(`${name}[3]`, { b: row.slice(0, 3), a: row.slice(3) });
    };
    return new Cascade(Array.from({ length }, readRow), true);
  }

  /** Checks and copies a numerator and a denominator. */
  static ofCoefficients(b: unknown, a: unknown): Cascade {
    const stage = { b: toFiniteArray('b', b, MAX_TAPS), a: toFiniteArray('a', a, MAX_DENOMINATOR) };
    return new Cascade([requireDivisible('a[0]', stage)], false);
  }

  /** The product of the stages, in new arrays. */
  multipliedOut(): Stage {
    const product = (side: keyof Stage): Float64Array => {
      let result: Float64Array = this.stages[0][side];
      for (const stage of this.stages.slice(1)) result = convolve(result, stage[side]);
      const overflow = result.find((value: number): boolean => !Number.isFinite(value));
      if (overflow !== undefined) throw outOfRange(`each coefficient of ${side}`, 'finite', overflow);
      return result.slice(0, result.length - this.cancelled);
    };
    return { b: product('b'), a: product('a') };
  }
}

/** How many of the last coefficients are zero, the very first apart. Each is a root at the origin. */
export function trailingZeros(coefficients: Float64Array): number {
  let last = coefficients.length - 1;
  while (last > 0 && coefficients[last] === 0) last--;
  return coefficients.length - 1 - last;
}

/** How many of the first coefficients are zero, the very last apart. Each is a delay of one sample. */
export function leadingZeros(coefficients: Float64Array): number {
  let first = 0;
  while (first < coefficients.length - 1 && coefficients[first] === 0) first++;
  return first;
}

/** A stage of at most second order, as b0 b1 b2 a0 a1 a2. */
export function rowOf({ b, a }: Stage): number[] {
  return [b[0], b[1] ?? 0, b[2] ?? 0, a[0], a[1] ?? 0, a[2] ?? 0];
}

// A stage runs with its coefficients divided by a[0], which `name` names.
function requireDivisible(name: string, stage: Stage): Stage {
  const [divisor] = stage.a;
  if (divisor === 0) throw divisionByZero(name);
  const fits = (value: number): boolean => Number.isFinite(value / divisor);
  if (stage.b.every(fits) && stage.a.every(fits)) return stage;
  throw outOfRange(name, 'large enough to divide the other coefficients by', divisor);
}
