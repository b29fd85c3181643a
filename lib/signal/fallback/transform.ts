import { allocate } from '../../common/arrays.js';
import { inSteps, type Steps, stretch, VALUES_PER_STEP } from '../../common/jobs.js';
import { complexPlan, fallbackKernels, type Plan, realPlan, stagesOf } from '../../fft/internal.js';
import { binCount } from '../seam.js';

/** A real or a complex transform behind one face. Neither direction scales. */
export class Transform {
  readonly length: number;
  readonly bins: number;
  readonly #parts: 1 | 2;
  // Other calls use the cached plan's buffers, so a transform that pauses needs a plan of its own.
  #ownPlan: Plan | undefined;

  constructor(length: number, parts: 1 | 2) {
    this.length = length;
    this.bins = binCount(length, parts);
    this.#parts = parts;
  }

  newSamples(): Float64Array {
    return allocate(Float64Array, this.length * this.#parts);
  }

  newSpectrum(): Float64Array {
    return allocate(Float64Array, 2 * this.bins);
  }

  forward(samples: Float64Array, spectrum: Float64Array): void {
    fallbackKernels[this.#parts === 2 ? 'complex' : 'real'](this.length, false, 1, samples, spectrum);
  }

  inverse(spectrum: Float64Array, samples: Float64Array): void {
    fallbackKernels[this.#parts === 2 ? 'complex' : 'real'](this.length, true, 1, spectrum, samples);
  }

  /** {@link forward}, with pauses. */
  *forwardInSteps(samples: Float64Array, spectrum: Float64Array): Steps<void> {
    this.#ownPlan ??= yield* stretch((this.#parts === 2 ? complexPlan : realPlan)(this.length), 0, 0);
    const copy = (from: number, to: number): void => spectrum.set(samples.subarray(from, to), from);
    yield* stretch(inSteps(samples.length, VALUES_PER_STEP, copy), 0, 0);
    yield* this.#ownPlan.buffers.steps(stagesOf(this.#ownPlan, false, 1), spectrum, 1);
  }
}
