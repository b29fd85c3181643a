// Measures the spacing of a stream of times, in bounded memory.

/** What is wrong with the spacing. */
export interface Fault {
  /** A gap, a repeat or a step back spoils a spectrum. Jitter or drift only blurs it. */
  isGrave: boolean;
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

  /** The first time. */
  get first(): number {
    return this.#first;
  }

  /** The shortest step. */
  get shortest(): number {
    return this.#shortest.value;
  }

  /** The mean step. It is NaN until there are two times. */
  get step(): number {
    return this.#count < 2 ? Number.NaN : (this.#last - this.#first) / (this.#count - 1);
  }

  /** How far rounding in the times may have moved {@link step}. */
  get uncertainty(): number {
    return (this.#longest.value - this.#shortest.value + this.#noise()) / (this.#count - 1);
  }

  add(time: number, line: number): void {
    if (this.#count === 0) {
      this.#first = time;
    } else {
      const step = time - this.#last;
      if (step < this.#shortest.value) this.#shortest = { value: step, line };
      if (step > this.#longest.value) this.#longest = { value: step, line };
      if (this.#count <= FIRST_STEPS) this.#firstSteps.push(step);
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
    if (shortest.value <= 0) {
      const detail = shortest.value === 0 ? 'the time repeats' : `the time goes back by ${show(-shortest.value)}`;
      return { isGrave: true, line: shortest.line, detail };
    }

    const usual = this.#firstSteps.toSorted((a: number, b: number): number => a - b)[
      (this.#firstSteps.length - 1) >> 1
    ];
    const worst = longest.value / usual >= usual / shortest.value ? longest : shortest;
    const detail = `the time advances by ${show(worst.value)}, where the usual step is ${show(usual)}`;
    if (longest.value >= GAP_RATIO * shortest.value) return { isGrave: true, line: worst.line, detail };

    const spread = longest.value - shortest.value;
    const tolerance = Math.max(NOTABLE_JITTER * usual, slack, this.#noise());
    if (spread > tolerance && !isPowerOfTen(spread)) return { isGrave: false, line: worst.line, detail };
    const { value: drift, line } = this.#largestDrift();
    if (drift <= Math.max(tolerance, 1.01 * spread)) return undefined;
    return { isGrave: false, line, detail: `the time has drifted ${show(drift)} from steps of ${show(this.step)}` };
  }

  #noise(): number {
    return 4 * Number.EPSILON * Math.max(Math.abs(this.#first), Math.abs(this.#last));
  }

  #largestDrift(): Mark {
    let largest = { value: 0, line: 0 };
    for (const [index, { value, line }] of this.#checkpoints.entries()) {
      const drift = Math.abs(value - this.#first - index * this.#stride * this.step);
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

// Even times that are rounded to some decimal place have steps that differ by one unit in that place.
function isPowerOfTen(value: number): boolean {
  const exponent = Math.log10(value);
  return Math.abs(exponent - Math.round(exponent)) < 1e-3;
}
