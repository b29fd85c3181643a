// The Lomb–Scargle periodogram (Lomb, 1976; Scargle, 1982) with weights and a floating mean (Zechmeister and Kürster,
// 2009): at each frequency, the share of the variance that a least-squares sinusoid explains.

import { clamp, extentOf } from '../common/arithmetic.js';
import { allocate, mapDoubles, type RealInput } from '../common/arrays.js';
import { requireOptions, requireWithinLimit } from '../common/checks.js';
import { outOfRange, rangeError } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { nextFastLength } from '../fft/index.js';
import { compensatedSum } from '../numbers/index.js';
import { signalKernels } from './kernels.js';
import { MAX_CYCLES, MAX_DIRECT_TERMS, MAX_PERIODOGRAM_LENGTH } from './limits.js';
import { type Observations, UNRESOLVED } from './periodogram-seam.js';
import { axis, nearOne, toFiniteArray } from './samples.js';

/** The options of {@link lombScargle}. */
export interface LombScargleOptions {
  /**
   * In cycles per unit of time. Evenly spaced ones are much the quickest. The default is Astropy's grid: five to the
   * width of a peak, up to five times the average Nyquist frequency.
   */
  frequencies?: RealInput;
  /** The standard error of each value. The fit weights a value by 1/error². The default is equal weights. */
  errors?: RealInput;
}

/** The result of {@link lombScargle}. */
export interface Periodogram {
  /** In cycles per unit of time. */
  frequencies: Float64Array;
  /** The share of the variance that a sinusoid of each frequency explains, from 0 to 1. */
  power: Float64Array;
}

const SAMPLES_PER_PEAK = 5;
const NYQUIST_FACTOR = 5;
// With fewer frequencies than this, direct sums are quicker than transforms.
const FEWEST_TRANSFORMED = 64;
// A frequency counts as on a grid if it drifts from it by less than this many cycles over the whole span.
const GRID_TOLERANCE = 1e-10;

/**
 * The Lomb–Scargle periodogram of `values` taken at any `times`, in any order, as Astropy's `LombScargle` gives it by
 * default. Evenly spaced frequencies take O(n log n) time.
 *
 * @example
 * const { frequencies, power } = lombScargle(days, magnitudes, { errors });
 */
export function lombScargle(times: RealInput, values: RealInput, options: LombScargleOptions = {}): Periodogram {
  checkOptionNames('lombScargle', options, ['frequencies', 'errors']);
  const { frequencies: wanted, errors } = requireOptions(options);
  const instants = toFiniteArray('times', times, MAX_PERIODOGRAM_LENGTH);
  const { length } = instants;
  if (length < 3) throw rangeError('ERR_ARGAND_LENGTH', `times must have at least 3 values, got ${length}`);
  const data = toFiniteArray('values', values, MAX_PERIODOGRAM_LENGTH, length);
  const weights = errors === undefined ? allocate(Float64Array, length).fill(1 / length) : weightsOf(errors, length);
  const span = centre(instants);
  const frequencies =
    wanted === undefined
      ? defaultFrequencies(length, span)
      : toFiniteArray('frequencies', wanted, MAX_PERIODOGRAM_LENGTH);
  const [lowest, highest] = extentOf(frequencies);
  requireWithinLimit('the highest frequency times the span of times', Math.max(-lowest, highest) * span, MAX_CYCLES);

  const power = allocate(Float64Array, frequencies.length);
  const scores = standardScores(data, weights);
  if (scores) fillPower(power, [instants, weights, scores], frequencies, span);
  return { frequencies, power };
}

function fillPower(power: Float64Array, observations: Observations, frequencies: Float64Array, span: number): void {
  const kernels = signalKernels();
  const { length } = observations[0];
  // Blocks bound the memory. Each spreads all the samples again, so they grow with the number of samples.
  const blocks = Math.ceil(frequencies.length / clamp(8 * length, 2 ** 15, 2 ** 21));
  const size = Math.ceil(frequencies.length / blocks);
  for (let first = 0; first < frequencies.length; first += size) {
    const [block, out] = [frequencies.subarray(first, first + size), power.subarray(first, first + size)];
    const step = block.length < FEWEST_TRANSFORMED ? undefined : evenStep(block, span);
    if (step === undefined) out.fill(UNRESOLVED);
    else kernels.periodogramOnGrid(out, ...observations, block[0], step, nextFastLength(2 * block.length));
  }

  let count = 0;
  for (let index = 0; index < power.length; index++) if (power[index] === UNRESOLVED) count++;
  requireWithinLimit(
    'the number of times, times that of frequencies that need direct sums',
    count * length,
    MAX_DIRECT_TERMS,
  );
  if (count > 0) kernels.periodogramDirectly(power, ...observations, frequencies, span);
}

/** The step between frequencies that are evenly spaced to within rounding; `undefined` for any others. */
function evenStep(frequencies: Float64Array, span: number): number | undefined {
  const [first, last] = [frequencies[0], frequencies[frequencies.length - 1]];
  const step = (last - first) / (frequencies.length - 1);
  const rounding = 4 * Number.EPSILON * Math.max(Math.abs(first), Math.abs(last));
  const tolerance = Math.max(GRID_TOLERANCE / span, rounding);
  for (let index = 0; index < frequencies.length; index++) {
    if (!(Math.abs(first + index * step - frequencies[index]) <= tolerance)) return undefined;
  }
  return step;
}

function defaultFrequencies(length: number, span: number): Float64Array {
  const step = 1 / span / SAMPLES_PER_PEAK;
  if (step === Infinity) throw outOfRange('the span of times', 'large enough to have a reciprocal', span);
  // For an even length this lies halfway between whole numbers. Astropy's count then depends on the rounding of these
  // operations, and an exact tie goes to the even number.
  const steps = (NYQUIST_FACTOR * (length / 2 / span) - step / 2) / step;
  const count = 1 + (steps % 1 === 0.5 ? 2 * Math.round(steps / 2) : Math.round(steps));
  requireWithinLimit('the number of default frequencies', count, MAX_PERIODOGRAM_LENGTH);
  return axis(count, step / 2, step, 1);
}

/** Moves the middle of `times` to 0, and returns their span. For large stamps the subtraction is exact. */
function centre(times: Float64Array): number {
  const [first, last] = extentOf(times);
  const span = last - first;
  if (!(span > 0 && span < Infinity)) throw outOfRange('the span of times', 'positive and finite', span);
  const middle = first + span / 2;
  for (let index = 0; index < times.length; index++) times[index] -= middle;
  return span;
}

/** Weights in proportion to 1/error², which sum to 1. */
function weightsOf(given: RealInput, length: number): Float64Array {
  const errors = toFiniteArray('errors', given, MAX_PERIODOGRAM_LENGTH, length);
  const [least] = extentOf(errors);
  if (least <= 0) throw outOfRange(`errors[${errors.indexOf(least)}]`, 'positive', least);
  const weights = mapDoubles(errors, (error: number): number => (least / error) ** 2);
  const sum = compensatedSum(weights);
  for (let index = 0; index < length; index++) weights[index] /= sum;
  return weights;
}

/** The values shifted and scaled to a weighted mean of 0 and variance of 1; `undefined` if they are constant. */
function standardScores(values: Float64Array, weights: Float64Array): Float64Array | undefined {
  const scores = nearOne(values);
  // Measuring from the weightiest value keeps a large offset out of the sums, and leaves a constant exactly zero.
  const origin = scores[weights.indexOf(extentOf(weights)[1])];
  let mean = 0;
  for (let index = 0; index < scores.length; index++) mean += weights[index] * (scores[index] - origin);
  let variance = 0;
  for (let index = 0; index < scores.length; index++) {
    scores[index] = scores[index] - origin - mean;
    variance += weights[index] * scores[index] * scores[index];
  }
  if (variance === 0) return undefined;
  const deviation = Math.sqrt(variance);
  for (let index = 0; index < scores.length; index++) scores[index] /= deviation;
  return scores;
}
