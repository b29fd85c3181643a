// Power and cross power of whole signals, by Welch's method of averaged, windowed periodograms (1967), and the
// magnitude-squared coherence that follows from them (Carter, Knapp and Nuttall, 1973).

import { copyOf, mapDoubles, type RealInput } from '../common/arrays.js';
import { requireChoice, requireOptions } from '../common/checks.js';
import {
  type AsyncOptions,
  type Follow,
  finish,
  inSequence,
  inSlices,
  inSteps,
  type Job,
  type Steps,
  supervise,
  VALUES_PER_STEP,
} from '../common/jobs.js';
import { checkOptionNames } from '../common/options.js';
import { ComplexArray, type ComplexInput } from '../complex/index.js';
import type { FloatArray, Precision } from '../fft/index.js';
import { precisionOf } from '../fft/internal.js';
import { type Analysis, analyze, startAnalysis } from './analysis.js';
import { PowerEstimator, type PowerSpectrum, requireFinitePower, type SpectrogramOptions } from './power.js';
import {
  axis,
  exponentOfLargest,
  nearOne,
  type PrecisionOptions,
  requireIntact,
  type Samples,
  samplesOf,
  toSignal,
  toSignalPair,
  toSingleSignal,
} from './samples.js';
import { Reduction } from './seam.js';
import { SEGMENT_OPTIONS } from './segments.js';

/** The options of {@link welch} and {@link csd}. */
export interface WelchOptions extends SpectrogramOptions {
  /** How segments are averaged. The default is `'mean'`; `'median'` ignores bursts, and is corrected for its bias. */
  average?: 'mean' | 'median';
}

const AVERAGING_OPTIONS = ['segments', 'detrend', 'scaling', 'average'] as const;

/** Power by time and frequency: `power[frame * frequencies.length + bin]`. */
export interface Spectrogram<P extends Precision = 'double'> extends PowerSpectrum<FloatArray<P>> {
  /** The centre of each segment, in seconds. */
  times: Float64Array;
}

/** The result of {@link coherence}. */
export interface Coherence {
  /** In hertz, as for {@link welch}. */
  frequencies: Float64Array;
  /** From 0 to 1. It is 0 where either signal has no power. */
  coherence: Float64Array;
}

/**
 * The power spectral density of `x` by Welch's method, as `scipy.signal.welch` gives it.
 *
 * A sample that is NaN or infinite would spoil every bin, so it is an error.
 *
 * @example
 * const { frequencies, power } = welch(samples, { sampleRate: 48000, segmentLength: 4096 });
 */
export function welch(x: ComplexInput, options: WelchOptions = {}): PowerSpectrum {
  checkOptionNames('welch', options, [...SEGMENT_OPTIONS, ...AVERAGING_OPTIONS]);
  const samples = toSignal('x', x);
  return average(new PowerEstimator(options, samples.length), reductionOf(options), samples);
}

/** {@link welch}, leaving the event loop free. `x` is copied before the call returns. */
export function welchAsync(x: ComplexInput, options: WelchOptions & AsyncOptions = {}): Promise<PowerSpectrum> {
  checkOptionNames('welchAsync', options, [...SEGMENT_OPTIONS, ...AVERAGING_OPTIONS, 'signal', 'onProgress']);
  return supervise(options, (): Job<PowerSpectrum> => {
    const samples = toSignal('x', x);
    const preparation: Steps<void>[] = [];
    const estimator = new PowerEstimator(options, samples.length, (steps: Steps<void>): unknown =>
      preparation.push(steps),
    );
    return startAverage(estimator, preparation, estimator.analysis(reductionOf(options), samples));
  });
}

/**
 * The cross spectral density, the average of conj(X)·Y, as `scipy.signal.csd` gives it. Its angle is how far `y` leads
 * `x`. The shorter signal is padded with zeros.
 */
export function csd(x: ComplexInput, y: ComplexInput, options: WelchOptions = {}): PowerSpectrum<ComplexArray> {
  checkOptionNames('csd', options, [...SEGMENT_OPTIONS, ...AVERAGING_OPTIONS]);
  const [first, second] = toSignalPair(['x', 'y'], x, y);
  const estimator = new PowerEstimator(options, Math.max(first.length, second.length));
  const spectrum = average(estimator, reductionOf(options), first, second);
  return { ...spectrum, power: ComplexArray.wrap(spectrum.power) };
}

/**
 * The magnitude-squared coherence |Pxy|²/(Pxx·Pyy), as `scipy.signal.coherence` gives it. The shorter signal is padded
 * with zeros. It takes many segments to mean anything: that of one segment is always 1.
 */
export function coherence(
  x: ComplexInput,
  y: ComplexInput,
  options: Omit<SpectrogramOptions, 'scaling'> = {},
): Coherence {
  checkOptionNames('coherence', options, [...SEGMENT_OPTIONS, 'segments', 'detrend']);
  const [first, second] = toSignalPair(['x', 'y'], x, y).map(atSafeScale);
  const estimator = new PowerEstimator(options, Math.max(first.length, second.length));
  const { frequencies, power: cross, segments: count } = average(estimator, Reduction.sum, first, second);
  const [powerX, powerY] = [first, second].map((samples: Samples): Float64Array => {
    const analysis = { ...estimator.analysis(Reduction.sum, samples), count };
    return toAverage(estimator, analysis, analyze(analysis)).power;
  });
  const values = mapDoubles(powerX, (power: number, bin: number): number => {
    const bound = Math.sqrt(power) * Math.sqrt(powerY[bin]);
    return bound === 0 ? 0 : Math.min(1, (cross[2 * bin] / bound) ** 2 + (cross[2 * bin + 1] / bound) ** 2);
  });
  return { frequencies, coherence: values };
}

/**
 * The power of each segment that {@link welch} would average, with the same defaults. A NaN spoils only the segments
 * that hold it.
 *
 * @example
 * const { frequencies, times, power } = spectrogram(samples, { sampleRate: 48000, segmentDuration: 0.02 });
 */
export function spectrogram<P extends Precision>(
  x: RealInput,
  options: SpectrogramOptions & Required<PrecisionOptions<P>>,
): Spectrogram<P>;
export function spectrogram(x: ComplexInput, options?: SpectrogramOptions): Spectrogram;
export function spectrogram(
  x: ComplexInput,
  options: SpectrogramOptions & PrecisionOptions<Precision> = {},
): Spectrogram<Precision> {
  checkOptionNames('spectrogram', options, [...SEGMENT_OPTIONS, 'segments', 'detrend', 'scaling', 'precision']);
  const isSingle = precisionOf(requireOptions(options).precision) === 'single';
  const samples: Samples<FloatArray> = isSingle ? toSingleSignal('x', x) : toSignal('x', x);
  const estimator = new PowerEstimator(options, samples.length);
  const analysis = estimator.analysis(Reduction.each, samples);
  const spectrum = estimator.spectrum(analysis, analyze(analysis));
  return { ...spectrum, times: axis(analysis.count, spectrum.segmentLength / 2, spectrum.hop, spectrum.sampleRate) };
}

/** The signal itself or, if its power might overflow or underflow, a multiple of it near 1. */
function atSafeScale(samples: Samples): Samples {
  const isSafe = Math.abs(exponentOfLargest(samples.data)) <= 128;
  return isSafe ? samples : samplesOf(nearOne(samples.data), samples.parts);
}

function reductionOf({ average = 'mean' }: WelchOptions): Reduction {
  return requireChoice('average', average, ['mean', 'median']) === 'mean' ? Reduction.sum : Reduction.median;
}

function average(estimator: PowerEstimator, reduction: Reduction, x: Samples, y?: Samples): PowerSpectrum {
  const analysis = estimator.analysis(reduction, x, y);
  return toAverage(estimator, analysis, analyze(analysis));
}

function toAverage(estimator: PowerEstimator, analysis: Analysis, row: Float64Array): PowerSpectrum {
  return finish(averageInSteps(estimator, analysis, row));
}

function* averageInSteps(estimator: PowerEstimator, analysis: Analysis, row: Float64Array): Steps<PowerSpectrum> {
  yield* inSteps(row.length, VALUES_PER_STEP, (from: number, to: number): void =>
    requireFinitePower(row.subarray(from, to), analysis),
  );
  return yield* estimator.spectrumInSteps(analysis, row);
}

// A long window takes too long to make at once. The signal then waits for it in a copy.
function startAverage(estimator: PowerEstimator, preparation: Steps<void>[], analysis: Analysis): Job<PowerSpectrum> {
  let job: Job<[Float64Array]> | undefined;

  async function run(follow: Follow): Promise<PowerSpectrum> {
    let { x } = analysis;
    if (analysis.weights.length <= VALUES_PER_STEP) {
      preparation.forEach(finish);
    } else {
      requireIntact(x);
      x = samplesOf(copyOf(x.data), x.parts);
      for (const steps of preparation) await follow(inSlices(steps));
    }
    job = startAnalysis({ ...analysis, x }, x !== analysis.x);
    const [row] = await follow(job);
    const steps = averageInSteps(estimator, { ...analysis, x }, row);
    return row.length <= VALUES_PER_STEP ? finish(steps) : follow(inSlices(steps));
  }

  return inSequence(run, (): number => job?.progress() ?? 0);
}
