// What every estimate of power shares: its options, its scale, and the folding of negative frequencies.

import { allocate } from '../common/arrays.js';
import { requireChoice, requireInteger } from '../common/checks.js';
import { rangeError } from '../common/errors.js';
import { finish, inSteps, type Schedule, type Steps, VALUES_PER_STEP } from '../common/jobs.js';
import type { FloatArray } from '../fft/index.js';
import { writeFrequencies } from '../fft/internal.js';
import { type Analysis, windowGain } from './analysis.js';
import { energy, exponentOfLargest, requireFiniteSamples, type Samples } from './samples.js';
import { binCount, Detrend, Measure, Reduction } from './seam.js';
import { planSegments, requireOneSegment, type Segmentation, type SegmentOptions, wholeSegments } from './segments.js';

/** The options of `spectrogram`. */
export interface SpectrogramOptions extends SegmentOptions {
  /** How many segments there are, in place of their length. They are made as long as will fit. */
  segments?: number;
  /** What is subtracted from each segment: its mean (the default), its least-squares line, or nothing. */
  detrend?: 'constant' | 'linear' | 'none' | false;
  /** `'density'` (the default) is power per hertz. In a `'spectrum'`, a tone on a bin reads its mean square. */
  scaling?: 'density' | 'spectrum';
}

/** Power by frequency, and how it was estimated. */
export interface PowerSpectrum<Power = Float64Array> extends Segmentation {
  /** In hertz: from 0 up for real data, and in the order of `fft` for complex data. */
  frequencies: Float64Array;
  /** For real data it is one-sided: each bin includes the power of its negative frequency. */
  power: Power;
  /** How many segments were used. */
  segments: number;
}

/** Checked options, and the arithmetic that turns the kernels' rows into power. */
export class PowerEstimator {
  readonly segmentation: Segmentation;
  readonly #segments: number | undefined;
  readonly #detrend: Detrend;
  readonly #weights: Float64Array;

  /** It reads the options at once, and is ready when the steps that `run` is given have run. */
  constructor(options: SpectrogramOptions, signalLength: number, run: Schedule = finish) {
    this.segmentation = planSegments(options, signalLength, run);
    requireOneSegment(this.segmentation, signalLength);
    const { segments, detrend = 'constant', scaling = 'density' } = options;
    const most = wholeSegments(this.segmentation, signalLength);
    this.#segments = segments === undefined ? undefined : requireInteger('segments', segments, 1, most);
    this.#detrend =
      Detrend[requireChoice('detrend', detrend === false ? 'none' : detrend, ['constant', 'linear', 'none'])];
    this.#weights = allocate(Float64Array, this.segmentation.segmentLength);
    run(scaleWindow(this.#weights, this.segmentation, requireChoice('scaling', scaling, ['density', 'spectrum'])));
  }

  /** The kernels' work for the power of `x`, or its cross power with `y`. The shorter is padded with zeros. */
  analysis<Data extends FloatArray>(reduction: Reduction, x: Samples<Data>, y?: Samples<Data>): Analysis<Data> {
    const { hop, fftLength } = this.segmentation;
    const count = this.#segments ?? wholeSegments(this.segmentation, Math.max(x.length, y?.length ?? 0));
    const measure = y ? Measure.cross : Measure.power;
    return { x, y, weights: this.#weights, hop, fftLength, count, detrend: this.#detrend, measure, reduction };
  }

  /** Turns the output of `analysis` into power, in place. */
  spectrum<Data extends FloatArray>(analysis: Analysis<Data>, rows: Data): PowerSpectrum<Data> {
    return finish(this.spectrumInSteps(analysis, rows));
  }

  /** The same, with pauses. */
  *spectrumInSteps<Data extends FloatArray>(
    { x, y, count, reduction }: Analysis<Data>,
    rows: Data,
  ): Steps<PowerSpectrum<Data>> {
    const { fftLength, sampleRate } = this.segmentation;
    const frequencies = allocate(Float64Array, binCount(fftLength, x.parts));
    const doublesPerBin = y ? 2 : 1;
    const divisor = reduction === Reduction.sum ? count : reduction === Reduction.median ? medianBias(count) : 1;
    const firstNegative = x.parts === 2 ? Math.ceil(fftLength / 2) : fftLength;
    yield* inSteps(frequencies.length, VALUES_PER_STEP, (from: number, to: number): void => {
      const factors = allocate(Float64Array, (to - from) * doublesPerBin).fill(1 / divisor);
      // The bins between DC and Nyquist also hold the power of their negative twins.
      const twinsEnd = (Math.ceil(fftLength / 2) - from) * doublesPerBin;
      if (x.parts === 1) factors.fill(2 / divisor, from === 0 ? doublesPerBin : 0, twinsEnd);
      multiplyRows(rows.subarray(from * doublesPerBin), frequencies.length * doublesPerBin, factors);
      writeFrequencies(frequencies, from, to, fftLength, sampleRate, firstNegative);
    });
    return { frequencies, power: rows, segments: count, ...this.segmentation };
  }
}

/**
 * Refuses an average that is not finite, and names the cause. Checking the result spares a scan of the signals.
 * `firstIndex` is where the analysed samples lie in the whole signal.
 */
export function requireFinitePower(row: Float64Array, { x, y }: Analysis, firstIndex: number = 0): void {
  if (row.every(Number.isFinite)) return;
  requireFiniteSamples('x', x, firstIndex);
  if (y) requireFiniteSamples('y', y, firstIndex);
  throw rangeError('ERR_ARGAND_RANGE', 'the signal must have finite samples whose power fits in a double');
}

/** Sets `weights` to the window times the square root of the power's scale, so that the kernels need no scale. */
function* scaleWindow(
  weights: Float64Array,
  { window, sampleRate }: Segmentation,
  scaling: 'density' | 'spectrum',
): Steps<void> {
  const sweep = (work: (from: number, to: number) => void): Steps<void> =>
    inSteps(window.length, VALUES_PER_STEP, work);
  const scale = (source: Float64Array, factor: number): Steps<void> =>
    sweep((from: number, to: number): void => {
      for (let index = from; index < to; index++) weights[index] = source[index] * factor;
    });
  if (scaling === 'spectrum') return yield* scale(window, 1 / windowGain(window));

  let [exponent, sum] = [-Infinity, 0];
  yield* sweep((from: number, to: number): void => {
    exponent = Math.max(exponent, exponentOfLargest(window.subarray(from, to)));
  });
  yield* scale(window, 2 ** -exponent);
  yield* sweep((from: number, to: number): void => {
    sum = energy(weights.subarray(from, to), sum);
  });
  if (sum === 0) throw rangeError('ERR_ARGAND_RANGE', 'window must have a weight other than 0');
  yield* scale(weights, 1 / (Math.sqrt(sum) * Math.sqrt(sampleRate)));
}

// Multiplies the first columns of each row.
function multiplyRows(rows: FloatArray, rowLength: number, factors: Float64Array): void {
  const { length } = factors;
  for (let row = 0; row < rows.length; row += rowLength) {
    for (let column = 0; column < length; column++) rows[row + column] *= factors[column];
  }
}

/** The expected median of `count` exponential variables of mean 1. An even count is taken as the odd one below it. */
function medianBias(count: number): number {
  let bias = 1;
  for (let k = 2; k < count; k += 2) bias -= 1 / (k * (k + 1));
  return bias;
}
