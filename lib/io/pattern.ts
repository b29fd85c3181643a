// Tells a signal from a clock, a counter or a constant, by its values alone.
import { extentOf } from '../common/arithmetic.js';

/**
 * - `'count'` goes up by 1 in every row.
 * - `'ramp'` rises in even steps, give or take jitter and rounding.
 * - `'counter'` holds integers that rise in even steps, but start over or stay level for a fixed number of rows.
 * - `'countdown'` falls in even steps.
 * - `'rising'` rises in any other way, with at most a rare fall.
 */
export type Pattern = 'constant' | 'count' | 'ramp' | 'counter' | 'countdown' | 'rising' | 'varying';

/** Fewer values than this fall into a pattern by chance. */
export const FEWEST_TO_JUDGE = 5;

/** What a column of each pattern does, for a message. */
export const BEHAVIOUR: Readonly<Record<Pattern, string>> = {
  constant: 'is constant',
  count: 'rises evenly by 1, as row numbers do',
  ramp: 'rises evenly, as times do',
  counter: 'counts in even steps',
  countdown: 'counts down in even steps',
  rising: 'keeps rising',
  varying: 'varies',
};

/** The pattern that a column's first values follow. */
export function patternOf(values: readonly number[]): Pattern {
  const steps = stepsOf(values);
  if (steps.every((step: number): boolean => step === 1)) return 'count';
  const rises = steps.filter((step: number): boolean => step > 0);
  const falls = steps.filter((step: number): boolean => step < 0);
  if (rises.length + falls.length === 0) return 'constant';
  if (falls.length === steps.length && falls.every((step: number): boolean => Math.abs(step / falls[0] - 1) < 1e-6))
    return 'countdown';
  // A square wave falls as often as it rises.
  if (rises.length < 2 * falls.length) return 'varying';

  const usual = median(rises);
  const isNearUsual = (tolerance: number): ((step: number) => boolean) => {
    return (step: number): boolean => Math.abs(step - usual) <= tolerance * usual;
  };
  const [least, greatest] = extentOf(values);
  const range = greatest - least;
  const isWhole = values.every(Number.isInteger);
  // A counter of packets skips those that were lost.
  const countsByOne = isWhole && usual === 1 && rises.filter(isNearUsual(0)).length >= 0.9 * rises.length;
  const onlyWraps =
    falls.every((step: number): boolean => -2 * step > range) && (countsByOne || mostly(rises, isNearUsual(0.25)));
  const hasTreads = rises.length + falls.length < steps.length / 2 + 1 && steps.includes(0);
  if (isWhole && onlyWraps && (hasTreads ? hasEvenTreads(steps) : falls.length > 0)) return 'counter';
  if (falls.length > 0 && onlyWraps) return 'rising';

  const bow = distanceFromChord(values);
  const isStraight = bow <= range / 200 || (bow <= usual && mostly(rises, isNearUsual(0.51)));
  const isEven = isStraight || mostly(steps, isNearUsual(0.05));
  if (isEven && rises.length > 1 && mostly(steps, (step: number): boolean => step >= 0)) return 'ramp';
  return falls.length === 0 || mostly(steps, (step: number): boolean => step > 0) ? 'rising' : 'varying';
}

/** The differences of neighbouring values. */
export function stepsOf(values: readonly number[]): number[] {
  const steps: number[] = [];
  for (let row = 1; row < values.length; row++) steps.push(values[row] - values[row - 1]);
  return steps;
}

/** Whether all but a few of `steps` pass a test. Times may have a fault or two, but a slow wave falls for longer. */
export function mostly(steps: readonly number[], test: (step: number) => boolean): boolean {
  let failures = 0;
  for (let row = 0; row < steps.length; row++) if (!test(steps[row])) failures++;
  return failures <= (steps.length < 5 ? 0 : 1 + steps.length / 50);
}

/** The middle value, or the lower of the two in the middle. */
export function median(values: readonly number[]): number {
  return new Float64Array(values).sort()[(values.length - 1) >> 1];
}

/** Follows all the samples that are read, for as long as they only rise or count. */
export class RiseWatch {
  #count = 0;
  #last = 0;
  #rises = 0;
  #unitRises = 0;
  #falls = 0;
  #isRuledOut = false;

  add(values: Float64Array): void {
    for (let index = 0; index < values.length && !this.#isRuledOut; index++) {
      const step = this.#count++ === 0 ? 0 : values[index] - this.#last;
      this.#last = values[index];
      if (step > 0) this.#rises++;
      if (step === 1) this.#unitRises++;
      if (step < 0) this.#falls++;
      this.#isRuledOut = this.#falls > 0 && this.#count - this.#unitRises > 16 + this.#count / 4;
    }
  }

  /** What the samples have done so far, if it is not what a signal does. */
  get finding(): string | undefined {
    if (this.#isRuledOut || this.#count < FEWEST_TO_JUDGE || this.#rises === 0) return undefined;
    if (this.#falls === 0) return 'only rises, as a clock or a counter does';
    const counts = this.#unitRises >= 0.8 * this.#count && this.#unitRises >= 0.9 * this.#rises;
    return counts ? 'counts rows and starts over, as a counter does' : undefined;
  }
}

// A calendar's months last from 28 to 31 rows of days. A quantised signal stays level for any number of rows.
function hasEvenTreads(steps: readonly number[]): boolean {
  const treads = stepsOf(steps.flatMap((step: number, row: number): number[] => (step === 0 ? [] : [row])));
  const usual = median(treads);
  return treads.length > 1 && mostly(treads, (tread: number): boolean => Math.abs(tread - usual) <= usual / 8);
}

function distanceFromChord(values: readonly number[]): number {
  const slope = (values[values.length - 1] - values[0]) / (values.length - 1);
  return extentOf(values.map((value: number, row: number): number => Math.abs(value - values[0] - row * slope)))[1];
}
