// The transform of one real sequence.
import { allocate, isFloat64Array, type RealInput, requireDisjoint, requireFloat64Array } from '../common/arrays.js';
import { requireOptions, requireSize } from '../common/checks.js';
import { rangeError } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { ComplexArray, type ComplexInput } from '../complex/index.js';
import { requireComplexArray, toComplexArray } from '../complex/internal.js';
import type { FftOptions } from './complex.js';
import { kernels } from './kernels.js';
import { lengthOf, MAX_LENGTH, toSamples } from './lengths.js';
import { type NormOptions, scaleOf } from './norm.js';

/** The options of {@link irfft}. */
export interface InverseRealOptions extends NormOptions {
  /** Receives the result, and is returned. */
  out?: Float64Array;
}

/**
 * The first ⌊n/2⌋ + 1 bins of the transform of real data. The others are their conjugates.
 *
 * @example
 * rfft([1, 2, 3, 4]); // 10, −2 + 2i, −2
 */
export function rfft(x: RealInput, options: FftOptions = {}): ComplexArray {
  checkOptionNames('rfft', options, ['n', 'out', 'norm']);
  const { n: wanted, norm, out } = requireOptions(options);
  const samples = toSamples(x, wanted === undefined ? MAX_LENGTH : undefined);
  const n = lengthOf(samples, wanted);
  const scale = scaleOf(norm, false, n);
  const bins = (n >> 1) + 1;
  const result = out === undefined ? new ComplexArray(bins) : requireComplexArray('out', out, bins);
  if (out !== undefined && ArrayBuffer.isView(x)) requireDisjoint(x, out.data, 'x and out');
  if (samples.length === n && isFloat64Array(samples)) kernels().real(n, false, scale, samples, result.data);
  else kernels().ofSamples(n, false, scale, samples, result.data, false);
  return result;
}

/**
 * The real signal of `n` samples whose {@link rfft} is `spectrum`. It ignores the imaginary parts that such a spectrum
 * cannot have: that of bin 0 and, for even `n`, that of the last bin.
 *
 * `n` is required because 2k and 2k + 1 samples both give k + 1 bins.
 *
 * @example
 * irfft(rfft([-9, 1, 3]), 3); // Float64Array [-9, 1, 3]
 */
export function irfft(spectrum: ComplexInput, n: number, options: InverseRealOptions = {}): Float64Array {
  checkOptionNames('irfft', options, ['out', 'norm']);
  const { norm, out } = requireOptions(options);
  const scale = scaleOf(norm, true, requireSize('n', n, 1, MAX_LENGTH));
  const bins = toComplexArray('spectrum', spectrum, MAX_LENGTH);
  if (bins.length !== (n >> 1) + 1) {
    throw rangeError('ERR_ARGAND_LENGTH', `spectrum must have ${(n >> 1) + 1} bins for n = ${n}, got ${bins.length}`);
  }
  const result = out === undefined ? allocate(Float64Array, n) : requireFloat64Array('out', out, n);
  if (out !== undefined) requireDisjoint(ArrayBuffer.isView(spectrum) ? spectrum : bins.data, out, 'spectrum and out');
  kernels().real(n, true, scale, bins.data, result);
  return result;
}
