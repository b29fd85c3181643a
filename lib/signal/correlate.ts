import { clamp } from '../common/arithmetic.js';
import { allocate, concatenate, type RealInput, requireLength } from '../common/arrays.js';
import { requireBoolean, requireInteger, requireOptions, requirePositive } from '../common/checks.js';
import { outOfRange } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import type { ComplexArray, ComplexInput } from '../complex/index.js';
import { convolution, type Stretch, toFactors } from './convolution.js';
import { type ConvolveOptions, circularConvolution, stretchOf } from './convolve.js';
import { MAX_CONVOLUTION_LENGTH } from './limits.js';
import {
  axis,
  type ComplexData,
  energy,
  nearOne,
  requireFiniteSamples,
  requireIntact,
  type Samples,
  samplesOf,
  toResult,
  toSignal,
} from './samples.js';

/** The options of {@link correlate} and {@link autocorrelate}. */
export interface CorrelateOptions extends ConvolveOptions {
  /** Keeps only the lags from −maxLag to maxLag, in samples, of those that `mode` gives. */
  maxLag?: number;
  /** Divides by ‖a‖·‖b‖, so that no value passes 1 in size. No mean is removed. A signal of zeros gives zeros. */
  normalize?: boolean;
  /** Samples per second, for `times`. The default is 1. */
  sampleRate?: number;
}

/** A correlation by lag. */
export interface Correlation<Values = Float64Array | ComplexArray> {
  /** In samples, ascending. */
  lags: Float64Array;
  /** The lags in seconds. */
  times: Float64Array;
  /** The correlation at each lag. */
  values: Values;
}

/**
 * The cross-correlation, values[k] = Σ a[n + lags[k]]·conj(b[n]). Its peak is at a positive lag when `a` is a delayed
 * `b`. It is complex if either signal is.
 *
 * @example
 * correlate([0, 0, 1], [1, 0]); // values 0, 0, 0, 1 at lags −1, 0, 1, 2
 */
export function correlate(a: RealInput, b: RealInput, options?: CorrelateOptions): Correlation<Float64Array>;
export function correlate(a: ComplexData, b: ComplexInput, options?: CorrelateOptions): Correlation<ComplexArray>;
export function correlate(a: ComplexInput, b: ComplexData, options?: CorrelateOptions): Correlation<ComplexArray>;
export function correlate(a: ComplexInput, b: ComplexInput, options?: CorrelateOptions): Correlation;
export function correlate(a: ComplexInput, b: ComplexInput, options: CorrelateOptions = {}): Correlation {
  checkOptionNames('correlate', options, ['maxLag', 'normalize', 'sampleRate', 'mode']);
  return correlation(['a', 'b'], ...toFactors(['a', 'b'], a, b), options);
}

/** The correlation of `x` with itself, at negative lags as well as positive. See {@link correlate}. */
export function autocorrelate(x: RealInput, options?: CorrelateOptions): Correlation<Float64Array>;
export function autocorrelate(x: ComplexData, options?: CorrelateOptions): Correlation<ComplexArray>;
export function autocorrelate(x: ComplexInput, options?: CorrelateOptions): Correlation;
export function autocorrelate(x: ComplexInput, options: CorrelateOptions = {}): Correlation {
  checkOptionNames('autocorrelate', options, ['maxLag', 'normalize', 'sampleRate', 'mode']);
  const samples = toSignal('x', x, false, MAX_CONVOLUTION_LENGTH / 2);
  return correlation(['x', 'x'], samples, samples, options);
}

/**
 * The correlation of two periodic signals, from one period of n samples of each:
 * values[k] = Σ a[(j + lags[k]) mod n]·conj(b[j]). The lags run from −⌊n/2⌋ to ⌈n/2⌉ − 1.
 *
 * @example
 * circularCorrelate([0, 0, 0, 1], [1, 0, 0, 0]); // values 0, 1, 0, 0 at lags −2, −1, 0, 1
 */
export function circularCorrelate(
  a: RealInput,
  b: RealInput,
  options?: Omit<CorrelateOptions, 'mode'>,
): Correlation<Float64Array>;
export function circularCorrelate(
  a: ComplexData,
  b: ComplexInput,
  options?: Omit<CorrelateOptions, 'mode'>,
): Correlation<ComplexArray>;
export function circularCorrelate(
  a: ComplexInput,
  b: ComplexData,
  options?: Omit<CorrelateOptions, 'mode'>,
): Correlation<ComplexArray>;
export function circularCorrelate(
  a: ComplexInput,
  b: ComplexInput,
  options?: Omit<CorrelateOptions, 'mode'>,
): Correlation;
export function circularCorrelate(a: ComplexInput, b: ComplexInput, options: CorrelateOptions = {}): Correlation {
  checkOptionNames('circularCorrelate', options, ['maxLag', 'normalize', 'sampleRate', 'mode']);
  const [first, second] = toFactors(['a', 'b'], a, b);
  requireLength('b', second, first.length);
  const { mode } = requireOptions(options);
  if (mode !== undefined) throw outOfRange('mode', 'left out of a circular correlation', mode);
  return correlation(
    ['a', 'b'],
    first,
    second,
    options,
    wrappedConvolution,
    stretchOf(first, second, { mode: 'same' }),
  );
}

/** A stretch of the convolution of two signals. */
type Convolver = (a: Samples, b: Samples, stretch: Stretch) => Samples;

function correlation(
  names: [string, string],
  a: Samples,
  b: Samples,
  options: CorrelateOptions,
  convolver: Convolver = convolution,
  kept: Stretch = stretchOf(a, b, options),
): Correlation {
  const { maxLag, normalize = false, sampleRate = 1 } = options;
  requirePositive('sampleRate', sampleRate);
  for (const samples of [a, b]) requireIntact(samples);
  const zeroLag = b.length - 1;
  const stretch = maxLag === undefined ? kept : around(zeroLag, requireInteger('maxLag', maxLag, 0), kept);
  const sums = (first: Samples, second: Samples): Samples => convolver(first, reversedConjugate(second), stretch);
  const values = requireBoolean('normalize', normalize)
    ? normalized(finiteNearOne(names[0], a), finiteNearOne(names[1], b), sums)
    : sums(a, b);
  const firstLag = stretch.start - zeroLag;
  return {
    lags: axis(stretch.count, firstLag, 1, 1),
    times: axis(stretch.count, firstLag, 1, sampleRate),
    values: toResult(values),
  };
}

// The stretch starts within the first period of the circular convolution, and is no longer than one.
function wrappedConvolution(a: Samples, b: Samples, { start, count }: Stretch): Samples {
  const { data, parts } = circularConvolution(a, b);
  const head = data.subarray(start * parts, (start + count) * parts);
  return samplesOf(concatenate(Float64Array, [head, data.subarray(0, count * parts - head.length)]), parts);
}

/** The part of a stretch that lies within `reach` of `centre`. */
function around(centre: number, reach: number, { start, count }: Stretch): Stretch {
  const first = Math.max(start, centre - reach);
  return { start: first, count: Math.max(0, Math.min(start + count, centre + reach + 1) - first) };
}

function reversedConjugate({ data, parts, length }: Samples): Samples {
  const reversed = allocate(Float64Array, data.length);
  for (let index = 0; index < length; index++) {
    const source = (length - 1 - index) * parts;
    reversed[index * parts] = data[source];
    if (parts === 2) reversed[2 * index + 1] = -data[source + 1];
  }
  return samplesOf(reversed, parts);
}

function finiteNearOne(name: string, samples: Samples): Samples {
  requireFiniteSamples(name, samples);
  return samplesOf(nearOne(samples.data), samples.parts);
}

function normalized(a: Samples, b: Samples, sums: (a: Samples, b: Samples) => Samples): Samples {
  const result = sums(a, b);
  const bound = Math.sqrt(energy(a.data) * energy(b.data)) || 1;
  const { data } = result;
  for (let index = 0; index < data.length; index++) data[index] = clamp(data[index] / bound, -1, 1);
  return result;
}
