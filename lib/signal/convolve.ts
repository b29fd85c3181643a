import { copyOf, type RealInput, requireLength } from '../common/arrays.js';
import { requireChoice, requireOptions } from '../common/checks.js';
import { checkOptionNames } from '../common/options.js';
import type { ComplexArray, ComplexInput } from '../complex/index.js';
import type { FloatArray, Precision } from '../fft/index.js';
import { precisionOf } from '../fft/internal.js';
import { convolution, fullLength, type Stretch, singleConvolution, toFactors, toSingleFactors } from './convolution.js';
import {
  type ComplexData,
  type PrecisionOptions,
  requireIntact,
  type Samples,
  samplesOf,
  toResult,
} from './samples.js';

/** The options of {@link convolve}. */
export interface ConvolveOptions {
  /**
   * Which values are wanted: `'full'` (the default) for all; `'same'` for the middle ones, as many as `a` has;
   * `'valid'` for those where the shorter signal lies wholly inside the longer.
   */
  mode?: 'full' | 'same' | 'valid';
}

/**
 * The linear convolution, values[k] = Σ a[n]·b[k − n], as `scipy.signal.convolve` gives it. It is complex if either
 * signal is. At every size, a NaN or an infinity spoils only the values that it is a term of.
 *
 * @example
 * convolve([1, 2, 3], [1, 1]); // Float64Array [1, 3, 5, 3]
 */
export function convolve<P extends Precision>(
  a: RealInput,
  b: RealInput,
  options: ConvolveOptions & Required<PrecisionOptions<P>>,
): FloatArray<P>;
export function convolve(a: RealInput, b: RealInput, options?: ConvolveOptions): Float64Array;
export function convolve(a: ComplexData, b: ComplexInput, options?: ConvolveOptions): ComplexArray;
export function convolve(a: ComplexInput, b: ComplexData, options?: ConvolveOptions): ComplexArray;
export function convolve(a: ComplexInput, b: ComplexInput, options?: ConvolveOptions): Float64Array | ComplexArray;
export function convolve(
  a: ComplexInput,
  b: ComplexInput,
  options: ConvolveOptions & PrecisionOptions<Precision> = {},
): FloatArray | ComplexArray {
  checkOptionNames('convolve', options, ['mode', 'precision']);
  if (precisionOf(requireOptions(options).precision) === 'single') {
    const factors = toSingleFactors(['a', 'b'], a, b);
    return singleConvolution(...factors, stretchOf(...factors, options));
  }
  const [first, second] = toFactors(['a', 'b'], a, b);
  return toResult(convolution(first, second, stretchOf(first, second, options)));
}

/**
 * The circular convolution of two signals of one length n: values[k] = Σ a[j]·b[(k − j) mod n].
 *
 * @example
 * circularConvolve([1, 2, 3], [0, 1, 0]); // Float64Array [3, 1, 2]
 */
export function circularConvolve(a: RealInput, b: RealInput): Float64Array;
export function circularConvolve(a: ComplexData, b: ComplexInput): ComplexArray;
export function circularConvolve(a: ComplexInput, b: ComplexData): ComplexArray;
export function circularConvolve(a: ComplexInput, b: ComplexInput): Float64Array | ComplexArray;
export function circularConvolve(a: ComplexInput, b: ComplexInput): Float64Array | ComplexArray {
  const [first, second] = toFactors(['a', 'b'], a, b);
  requireLength('b', second, first.length);
  return toResult(circularConvolution(first, second));
}

/** The circular convolution of two signals of one kind and length. */
export function circularConvolution(a: Samples, b: Samples): Samples {
  const linear = convolution(a, b, stretchOf(a, b, { mode: 'full' })).data;
  const period = a.data.length;
  const values = copyOf(linear.subarray(0, period));
  for (let index = period; index < linear.length; index++) values[index - period] += linear[index];
  return samplesOf(values, a.parts);
}

/** The values of the full convolution that a mode keeps. */
export function stretchOf(a: Samples<FloatArray>, b: Samples<FloatArray>, options: ConvolveOptions): Stretch {
  const { mode = 'full' } = requireOptions(options);
  for (const samples of [a, b]) requireIntact(samples);
  const full = fullLength(a, b);
  const counts = { full, same: a.length, valid: Math.abs(a.length - b.length) + 1 };
  const count = counts[requireChoice('mode', mode, ['full', 'same', 'valid'])];
  return { start: Math.floor((full - count) / 2), count };
}
