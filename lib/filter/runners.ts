// A filter together with its memory of the samples so far. Feedback is computed in doubles in either precision:
// rounding a denominator to floats would move poles near the unit circle far, or out of it.
import { allocate, mapDoubles } from '../common/arrays.js';
import { rangeError } from '../common/errors.js';
import type { FloatArray, Precision } from '../fft/index.js';
import { toFloat32Array } from '../fft/internal.js';
import { compensatedSum } from '../numbers/index.js';
import { type Cascade, rowOf, type Stage } from './cascade.js';
import { Convolver } from './convolver.js';
import { filterKernels } from './kernels.js';

/** A filter at work. It starts at rest. */
export interface Runner {
  readonly precision: Precision;
  /** How many coefficients of denominators each sample meets. */
  readonly feedback: number;
  /** Takes the state that an input of `level` for all past time would have left. */
  settle(level: number): void;
  /** Filters `x` into `out`, which may be `x`, from the last sample if `backward`. Returns whether `out` is finite. */
  run(x: FloatArray, out: FloatArray, backward: boolean): boolean;
  /** A copy of the past values that the next output depends on. */
  memory(): number[];
}

/** The quickest runner for these coefficients. */
export function runnerFor({ stages, isInSections }: Cascade, precision: Precision): Runner {
  return isInSections ? new SectionRunner(stages, precision) : new DirectRunner(stages[0], precision);
}

/** Second-order sections in direct form I. */
class SectionRunner implements Runner {
  readonly precision: Precision;
  readonly feedback: number;
  readonly #stages: readonly Stage[];
  readonly #sections: Float64Array;
  readonly #state: Float64Array;

  constructor(stages: readonly Stage[], precision: Precision) {
    this.precision = precision;
    this.feedback = 3 * stages.length;
    this.#stages = stages;
    this.#sections = new Float64Array(5 * stages.length);
    this.#state = new Float64Array(4 * stages.length);
    stages.forEach((stage: Stage, index: number): void => {
      const [b0, b1, b2, a0, a1, a2] = rowOf(stage);
      this.#sections.set([b0 / a0, b1 / a0, b2 / a0, a1 / a0, a2 / a0], 5 * index);
    });
  }

  settle(level: number): void {
    let input = level;
    this.#stages.forEach((stage: Stage, index: number): void => {
      const output = steadyOutput(stage, input);
      this.#state.set([input, input, output, output], 4 * index);
      input = output;
    });
  }

  run(x: FloatArray, out: FloatArray, backward: boolean): boolean {
    return filterKernels().runSections(out, x, this.#sections, this.#state, backward);
  }

  memory(): number[] {
    return Array.from(this.#state);
  }
}

// A long signal goes through a DirectRunner in slices of at least this many samples, which bounds its memory.
const SLICE = 2 ** 17;

/** One stage of any order in direct form I: a convolution with the numerator, and then the denominator's feedback. */
class DirectRunner implements Runner {
  readonly precision: Precision;
  readonly feedback: number;
  readonly #stage: Stage;
  readonly #numerator: Convolver;
  readonly #denominator: Float64Array;
  readonly #outputs: Float64Array;

  constructor(stage: Stage, precision: Precision) {
    const { b, a } = stage;
    const normalise = (value: number): number => value / a[0];
    const taps = mapDoubles(b, normalise);
    this.precision = precision;
    this.feedback = a.length;
    this.#stage = stage;
    this.#numerator = new Convolver(precision === 'single' && a.length === 1 ? toFloat32Array('b', taps) : taps);
    this.#denominator = mapDoubles(a.subarray(1), normalise).reverse();
    this.#outputs = allocate(Float64Array, a.length - 1);
  }

  settle(level: number): void {
    this.#outputs.fill(steadyOutput(this.#stage, level));
    this.#numerator.settle(level);
  }

  run(x: FloatArray, out: FloatArray, backward: boolean): boolean {
    const kernels = filterKernels();
    if (backward) {
      out.set(x);
      out.reverse();
    }
    const slice = Math.max(SLICE, 4 * this.#stage.b.length);
    for (let start = 0; start < x.length; start += slice) {
      const values = this.#numerator.push((backward ? out : x).subarray(start, start + slice));
      if (this.feedback > 1) kernels.feedBack(values as Float64Array, this.#denominator, this.#outputs);
      out.set(values, start);
    }
    if (backward) out.reverse();
    return kernels.allFinite(out);
  }

  memory(): number[] {
    return [...this.#numerator.history(), ...this.#outputs];
  }
}

function steadyOutput({ b, a }: Stage, input: number): number {
  if (input === 0) return 0;
  const denominator = compensatedSum(a);
  if (denominator !== 0) return input * (compensatedSum(b) / denominator);
  throw rangeError('ERR_ARGAND_RANGE', 'filtfilt needs a steady state, which a filter with a pole at z = 1 lacks');
}
