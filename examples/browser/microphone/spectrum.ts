// The spectrum of one frame of sound, many times a second. The plan and its arrays are made once.
import { RealFftPlan } from 'argand/fft';
import { getWindow } from 'argand/signal';

/** About 85 ms of sound at 48 kHz, which gives bins 12 Hz apart. */
export const FRAME = 4096;

/** Fill `samples`, call `update`, and read `levels`. */
export class LiveSpectrum {
  readonly samples = new Float32Array(FRAME);
  /** In decibels for each bin, where a sine wave at full scale has 0. */
  readonly levels = new Float32Array(FRAME / 2 + 1);
  readonly #plan = new RealFftPlan(FRAME, { precision: 'single' });
  readonly #window = getWindow('hann', FRAME);
  readonly #bins = new Float32Array(FRAME + 2);

  update(): void {
    const { samples, levels } = this;
    // A Hann window sums to FRAME / 2, and half of a sine wave's amplitude is at the negative frequency.
    for (let n = 0; n < FRAME; n++) samples[n] *= (4 / FRAME) * this.#window[n];
    const bins = this.#plan.forward(samples, this.#bins);
    for (let k = 0; k < levels.length; k++) levels[k] = 10 * Math.log10(bins[2 * k] ** 2 + bins[2 * k + 1] ** 2);
  }

  /** The highest level, and its place between the bins, from a parabola through it and its neighbours. */
  peak(): { bin: number; level: number } {
    const { levels } = this;
    let top = 2;
    for (let k = 3; k < levels.length - 1; k++) if (levels[k] > levels[top]) top = k;
    const [before, level, after] = levels.subarray(top - 1, top + 2);
    return { bin: top + (before - after) / (2 * (before - 2 * level + after)), level };
  }
}
