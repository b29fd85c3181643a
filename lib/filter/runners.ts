// A filter together with its memory of the samples so far. Feedback is computed in doubles in either precision:
// rounding a denominator to floats would move poles near the unit circle far, or out of it.
import { allocate, mapDoubles, toFloat64Array } from '../common/arrays.js';
import { rangeError } from '../common/errors.js';
import type { FloatArray, Precision } from '../fft/index.js';
import { allocateLike, toFloat32Array } from '../fft/internal.js';
import { compensatedSum } from '../numbers/index.js';
import { signalKernels } from '../signal/internal.js';
import { type Cascade, rowOf, type Stage } from './cascade.js';
import { Convolver } from './convolver.js';

/** A filter at work. It starts at rest. */
export interface Runner {
  readonly precision: Precision;
  /** How many coefficients of denominators each sample meets. */
  readonly feedback: number;
  /** Takes the state that an input of `level` for all past time would have left. */
  settle(level: number): void;
  /**
   * Filters `x`, from the last sample if `backward`, into `out` or a new array. `out` may be `x`. The result is
   * `undefined` if it is not finite.
   */
  run(x: FloatArray, backward: boolean, out?: FloatArray): FloatArray | undefined;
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

  run(x: FloatArray, backward: boolean, out: FloatArray = allocateLike(x, x.length)): FloatArray | undefined {
    return signalKernels().runSections(out, x, this.#sections, this.#state, backward) ? out : undefined;
  }

  memory(): number[] {
    return Array.from(this.#state);
  }
}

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

  run(x: FloatArray, backward: boolean, out?: FloatArray): FloatArray | undefined {
    if (x.length === 0) return out ?? allocateLike(x, 0);
    const kernels = signalKernels();
    const input = backward ? copyInto(out ?? allocateLike(x, x.length), x).reverse() : x;
    const hasFeedback = this.#outputs.length > 0;
    const values = this.#numerator.push(hasFeedback ? toFloat64Array('x', input) : input);
    if (hasFeedback) kernels.feedBack(values as Float64Array, this.#denominator, this.#outputs);
    if (backward) values.reverse();
    const y = out ? copyInto(out, values) : this.precision === 'single' ? toFloat32Array('x', values) : values;
    return kernels.allFinite(y) ? y : undefined;
  }

  memory(): number[] {
    return [...this.#numerator.history(), ...this.#outputs];
  }
}

function copyInto(target: FloatArray, source: FloatArray): FloatArray {
  if (target !== source) target.set(source);
  return target;
}

function steadyOutput({ b, a }: Stage, input: number): number {
  if (input === 0) return 0;
  const denominator = compensatedSum(a);
  if (denominator !== 0) return input * (compensatedSum(b) / denominator);
  throw rangeError('ERR_ARGAND_RANGE', 'filtfilt needs a steady state, which a filter with a pole at z = 1 lacks');
}
