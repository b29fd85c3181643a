// Measures the spacing of a stream of times, in bounded memory.
import { GrowingArray } from '../growing-array.js';
import { median } from '../pattern.js';
import { FittingLines } from './rounding.js';

/** What is wrong with the spacing. */
export interface Fault {
  /** A gap, a repeat or a step back spoils a spectrum. Jitter or drift only blurs it. */
  isGrave: boolean;
  /** Whether nearly all other steps are alike, as around a lost row. */
  isIsolated: boolean;
  line: number;
  detail: string;
}

interface Mark {
  value: number;
  line: number;
}

// A missing row doubles a step. Times that are rounded to half a step give steps of 2 and 3, which pass.
const GAP_RATIO = 1.75;
const NOTABLE_JITTER = 0.05;
const FIRST_STEPS = 101;
const MOST_CHECKPOINTS = 2048;
// Some line fits any one or two lost rows, or any few times. Only a pattern that recurs is put down to rounding.
const FEWEST_ODD_STEPS = 3;
const FEWEST_ROUNDED_TIMES = 16;
const NOTABLE_UNCERTAINTY = 0.01;

/** Takes the time of each sample in turn. */
export class Spacing {
  #count = 0;
  #first = 0;
  #last = 0;
  #shortest: Mark = { value: Infinity, line: 0 };
  #longest: Mark = { value: -Infinity, line: 0 };
  readonly #firstSteps: number[] = [];
  /** The time of every `#stride`-th sample. */
  #checkpoints: Mark[] = [];
  #stride = 1;
  readonly #lines = new FittingLines();
  /** The median of the first steps, and how many later ones are far from it. */
  #usual = 0;
  #laterOddSteps = 0;

  readonly #kept: GrowingArray<Float64Array> | undefined;

  /** Memory grows with the times only if it `keeps` them. */
  constructor(keeps: boolean) {
    this.#kept = keeps ? new GrowingArray<Float64Array>(Float64Array) : undefined;
  }

  /** All the times, if they are kept. */
  get times(): Float64Array {
    return this.#kept?.view() ?? new Float64Array(0);
  }

  /** The first time. */
  get first(): number {
    return this.#first;
  }

  /** The shortest step. */
  get shortest(): number {
    return this.#shortest.value;
  }

  /** The mean step, or the middle of those that rounding allows. It is NaN until there are two times. */
  get step(): number {
    const steps = this.#stepsBeforeRounding();
    if (steps) return (steps[0] + steps[1]) / 2;
    return this.#count < 2 ? Number.NaN : (this.#last - this.#first) / (this.#count - 1);
  }

  /** How far rounding in the times may have moved {@link step}. */
  get uncertainty(): number {
    const steps = this.#stepsBeforeRounding();
    if (steps) return (steps[1] - steps[0]) / 2;
    return (this.#longest.value - this.#shortest.value + this.#noise()) / (this.#count - 1);
  }

  /** Whether rounding may yet explain the times. If not, their resolution no longer matters. */
  get mayBeRounded(): boolean {
    return !this.#lines.isEmpty;
  }

  /** `resolution` is the unit of the last digit that was printed of `time`. */
  add(time: number, resolution: number, line: number): void {
    this.#kept?.push(time);
    this.#lines.add(time, resolution);
    if (this.#count === 0) {
      this.#first = time;
    } else {
      const step = time - this.#last;
      if (step < this.#shortest.value) this.#shortest = { value: step, line };
      if (step > this.#longest.value) this.#longest = { value: step, line };
      if (this.#count <= FIRST_STEPS) this.#firstSteps.push(step);
      else if (isOdd(step, this.#usual)) this.#laterOddSteps++;
      if (this.#count === FIRST_STEPS) this.#usual = median(this.#firstSteps);
    }
    this.#last = time;
    if (this.#count++ % this.#stride !== 0 || this.#checkpoints.push({ value: time, line }) <= MOST_CHECKPOINTS) return;
    this.#checkpoints = this.#checkpoints.filter((_: Mark, index: number): boolean => index % 2 === 0);
    this.#stride *= 2;
  }

  /** The worst fault so far. Steps may differ by `slack` without blame, and `show` writes a duration. */
  fault(show: (duration: number) => string, slack: number): Fault | undefined {
    if (this.#count < 2) return undefined;
    const [shortest, longest] = [this.#shortest, this.#longest];
    const usual = median(this.#firstSteps);
    const isIsolated = usual > 0 && this.#oddSteps() <= 1 + this.#count / 100;
    if (this.#stepsBeforeRounding()) {
      const share = this.uncertainty / this.step;
      if (!this.#hasGap() || share <= NOTABLE_UNCERTAINTY) return undefined;
      const detail = `the times are taken to be even but rounded, which gives the rate only to ${Math.ceil(100 * share)}%`;
      return { isGrave: false, isIsolated, line: shortest.line, detail };
    }
    if (shortest.value <= 0) {
      const detail = shortest.value === 0 ? 'the time repeats' : `the time goes back by ${show(-shortest.value)}`;
      return { isGrave: true, isIsolated, line: shortest.line, detail };
    }

    const worst = longest.value / usual >= usual / shortest.value ? longest : shortest;
    const detail = `the time advances by ${show(worst.value)}, where the usual step is ${show(usual)}`;
    if (this.#hasGap()) return { isGrave: true, isIsolated, line: worst.line, detail };

    const spread = longest.value - shortest.value;
    const tolerance = Math.max(NOTABLE_JITTER * usual, slack, this.#noise());
    if (spread > tolerance && !isPowerOfTen(spread)) return { isGrave: false, isIsolated, line: worst.line, detail };
    const { value: drift, line } = this.#largestDrift();
    if (drift <= Math.max(tolerance, 1.01 * spread)) return undefined;
    return {
      isGrave: false,
      isIsolated,
      line,
      detail: `the time has drifted ${show(drift)} from steps of ${show(this.step)}`,
    };
  }

  #hasGap(): boolean {
    return this.#longest.value >= GAP_RATIO * this.#shortest.value;
  }

  #oddSteps(): number {
    const usual = median(this.#firstSteps);
    return this.#laterOddSteps + this.#firstSteps.filter((step: number): boolean => isOdd(step, usual)).length;
  }

  /** The range of the true step, if the steps differ and rounding explains that. */
  #stepsBeforeRounding(): [number, number] | undefined {
    if (this.#count < FEWEST_ROUNDED_TIMES || this.#shortest.value < 0) return undefined;
    if (this.#longest.value - this.#shortest.value <= 2 * this.#noise()) return undefined;
    return this.#hasGap() && this.#oddSteps() < FEWEST_ODD_STEPS ? undefined : this.#lines.steps;
  }

  #noise(): number {
    return 4 * Number.EPSILON * Math.max(Math.abs(this.#first), Math.abs(this.#last));
  }

  #largestDrift(): Mark {
    const { step } = this;
    let largest = { value: 0, line: 0 };
    for (const [index, { value, line }] of this.#checkpoints.entries()) {
      const drift = Math.abs(value - this.#first - index * this.#stride * step);
      if (drift > largest.value) largest = { value: drift, line };
    }
    return largest;
  }
}

/** The inverse of `step`, as the number with the fewest digits, or whose inverse has, within the uncertainty. */
export function simplestRate(step: number, uncertainty: number): number {
  const isClose = (candidate: number): boolean => Math.abs(candidate - step) <= uncertainty + step * Number.EPSILON;
  for (let digits = 1; digits < 16; digits++) {
    const rate = Number((1 / step).toPrecision(digits));
    if (isClose(1 / rate)) return rate;
    const rounded = Number(step.toPrecision(digits));
    if (isClose(rounded)) return 1 / rounded;
  }
  return 1 / step;
}

function isOdd(step: number, usual: number): boolean {
  return Math.abs(step - usual) > 0.4 * usual;
}

// Even times that are rounded to some decimal place have steps that differ by one unit in that place.
function isPowerOfTen(value: number): boolean {
  const exponent = Math.log10(value);
  return Math.abs(exponent - Math.round(exponent)) < 1e-3;
}
