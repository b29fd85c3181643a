// Carries a signal through a chain of stages, whole or in chunks.
//
// Blocks lie at fixed positions in the signal, so its chunks do not affect the result. A stage that feeds another also
// makes the ringing before the signal's start and after its end, which the next one needs to get the ends right.
import { clamp } from '../../common/arithmetic.js';
import { allocate, concatenate, MAX_DOUBLES } from '../../common/arrays.js';
import { requireWithinLimit } from '../../common/checks.js';
import type { FloatArray, Precision } from '../../fft/index.js';
import { requireFiniteSamples, samplesOf } from '../samples.js';
import { refuseNonFinite } from './checks.js';
import { type Ratio, resampledLength, scaleExactly } from './ratio.js';
import { type Stage, stagesFor } from './stages.js';

/** How far a stage has come. */
interface Cursor {
  /** The input that later outputs depend on. */
  readonly held: FloatArray;
  /** The index in the stage's input of the first sample that is held. */
  readonly start: number;
  /** The index of the next output. */
  readonly next: number;
}

/** The stages for a ratio, and the state of one signal in them. */
export class Pipeline {
  /** No samples, in the pipeline's precision. */
  readonly nothing: FloatArray;
  readonly #Type: typeof Float32Array | typeof Float64Array;
  readonly #ratio: Ratio;
  readonly #stages: Stage[];
  #cursors: Cursor[];
  #received = 0;

  constructor(ratio: Ratio, precision: Precision) {
    this.#Type = precision === 'single' ? Float32Array : Float64Array;
    this.nothing = new this.#Type(0);
    this.#ratio = ratio;
    this.#stages = stagesFor(ratio, precision);
    let next = 0;
    this.#cursors = this.#stages.map((stage: Stage, index: number): Cursor => {
      const start = next;
      next = index === this.#stages.length - 1 ? 0 : blockAt(stage, start - stage.reach);
      return { held: this.nothing, start, next };
    });
  }

  /** A copy of what it holds, for printing and deep comparisons. */
  get state(): object {
    return { received: this.#received, pending: this.#cursors.map(({ held }: Cursor): FloatArray => held.slice()) };
  }

  /** The outputs that `chunk` completes, or all that remain if it is the last. If it throws, nothing has changed. */
  take(name: string, chunk: FloatArray, isLast: boolean): FloatArray {
    const received = this.#received + chunk.length;
    const total = resampledLength(received, this.#ratio);
    const cursors: Cursor[] = [];
    // A NaN that reaches an output is noticed there, at no cost. One that would only be held or copied is not.
    if (!isLast || this.#stages.length === 0) requireFiniteSamples(name, samplesOf(chunk, 1));
    let samples = this.#stages.length === 0 ? concatenate<FloatArray>(this.#Type, [chunk]) : chunk;

    for (const [index, stage] of this.#stages.entries()) {
      const { held, start, next } = this.#cursors[index];
      const input = held.length === 0 ? samples : concatenate<FloatArray>(this.#Type, [held, samples]);
      const inputEnd = start + input.length;
      const finalEnd = index === this.#stages.length - 1 ? total : resampledLength(inputEnd + stage.reach, stage);
      const end = isLast ? finalEnd : Math.max(next, blockAt(stage, inputEnd - stage.reach));

      const length = requireWithinLimit('the length of the result', end - next, MAX_DOUBLES);
      samples = allocate<FloatArray>(this.#Type, length);
      const [position, phase] = scaleExactly(next, stage.down, stage.up);
      if (end > next && !stage.run(samples, input, position - start, phase)) refuseNonFinite(name, chunk);

      const [nextPosition] = scaleExactly(end, stage.down, stage.up);
      const done = isLast ? input.length : clamp(nextPosition - stage.reach - start, 0, input.length);
      const rest = concatenate<FloatArray>(this.#Type, [input.subarray(done)]);
      cursors.push({ held: rest, start: start + done, next: end });
    }
    this.#cursors = cursors;
    this.#received = received;
    return samples;
  }
}

/** The first output of the block that stands for a position of the input. */
function blockAt({ up, down, block }: Stage, position: number): number {
  return Math.floor(scaleExactly(position, up, down)[0] / block) * block;
}
