// The complex transform of one sequence.
import {
  isSameView,
  requireDisjoint,
  requireFloat64Array,
  requireNotEmpty,
  requireSameOrDisjoint,
  toFloat64Array,
  typedArrayName,
} from '../common/arrays.js';
import {
  requireBoolean,
  requireFinite,
  requireFunction,
  requireOptions,
  requireSize,
  requireWithinLimit,
} from '../common/checks.js';
import { outOfRange } from '../common/errors.js';
import { type AsyncOptions, type Job, supervise } from '../common/jobs.js';
import { checkOptionNames } from '../common/options.js';
import { ComplexArray, type ComplexInput, type ComplexLike } from '../complex/index.js';
import { requireComplexArray, toComplex, toComplexArray } from '../complex/internal.js';
import { kernels } from './kernels.js';
import { isLeanInPlace, transformLean, transformLeanParts } from './lean.js';
import { lengthOf, MAX_LENGTH, toSamples } from './lengths.js';
import { type NormOptions, scaleOf } from './norm.js';

/** The options of {@link fft}, {@link ifft} and {@link rfft}. */
export interface FftOptions extends NormOptions {
  /** The length of the transform. The input is cut to it, or padded with zeros. */
  n?: number;
  /** Receives the result, and is returned. For a complex transform it may be the input. */
  out?: ComplexArray;
}

/** The options of {@link fftAsync} and {@link ifftAsync}. */
export interface FftAsyncOptions extends Omit<FftOptions, 'out'>, AsyncOptions {}

/**
 * The discrete Fourier transform X[k] = Σ x[j]·exp(−2πi·jk/n) of real or complex data, of any length.
 *
 * @example
 * fft([0, 1, 0, 0]); // 1, −i, −1, i
 */
export function fft(x: ComplexInput, options: FftOptions = {}): ComplexArray {
  checkOptionNames('fft', options, ['n', 'out', 'norm']);
  return transform(false, x, options);
}

/** The inverse of {@link fft}: x[j] = Σ X[k]·exp(2πi·jk/n) / n. */
export function ifft(x: ComplexInput, options: FftOptions = {}): ComplexArray {
  checkOptionNames('ifft', options, ['n', 'out', 'norm']);
  return transform(true, x, options);
}

/** {@link fft} off the event loop. It copies `x` before it returns. */
export function fftAsync(x: ComplexInput, options: FftAsyncOptions = {}): Promise<ComplexArray> {
  checkOptionNames('fftAsync', options, ['n', 'norm', 'signal', 'onProgress']);
  return transformAsync(false, x, options);
}

/** {@link ifft} off the event loop. It copies `x` before it returns. */
export function ifftAsync(x: ComplexInput, options: FftAsyncOptions = {}): Promise<ComplexArray> {
  checkOptionNames('ifftAsync', options, ['n', 'norm', 'signal', 'onProgress']);
  return transformAsync(true, x, options);
}

/** Replaces separate real and imaginary parts by those of their {@link fft}. */
export function fftInPlace(re: Float64Array, im: Float64Array, options: NormOptions = {}): void {
  checkOptionNames('fftInPlace', options, ['norm']);
  transformParts(false, re, im, options);
}

/** Replaces separate real and imaginary parts by those of their {@link ifft}. */
export function ifftInPlace(re: Float64Array, im: Float64Array, options: NormOptions = {}): void {
  checkOptionNames('ifftInPlace', options, ['norm']);
  transformParts(true, re, im, options);
}

/**
 * The {@link fft} of `f` at `n` evenly spaced points from `min` up to, but without, `max`. With `inverse`, its
 * {@link ifft}.
 *
 * @example
 * fftOfFunction(Math.cos, 0, 2 * Math.PI, 4); // 0, 2, 0, 2
 */
export function fftOfFunction(
  f: (x: number) => ComplexLike,
  min: number,
  max: number,
  n: number,
  options: NormOptions & { inverse?: boolean } = {},
): ComplexArray {
  checkOptionNames('fftOfFunction', options, ['norm', 'inverse']);
  requireFunction('f', f);
  if (requireFinite('min', min) >= requireFinite('max', max)) throw outOfRange('max', `above min (${min})`, max);
  const width = requireFinite('max − min', max - min);
  const { norm, inverse = false } = requireOptions(options);
  const scale = scaleOf(norm, requireBoolean('inverse', inverse), requireSize('n', n, 1, MAX_LENGTH));
  const samples = new ComplexArray(n);
  for (let j = 0; j < n; j++) samples.set(j, toComplex('the result of f', f(min + width * (j / n))));
  return inPlace(inverse, scale, samples);
}

function transform(inverse: boolean, x: ComplexInput, options: FftOptions): ComplexArray {
  const { n: wanted, norm, out } = requireOptions(options);
  const limit = wanted === undefined ? MAX_LENGTH : undefined;
  const input = typedArrayName(x) === undefined ? toComplexArray('x', x, limit) : toSamples(x, limit);
  const n = lengthOf(input, wanted);
  const scale = scaleOf(norm, inverse, n);
  if (out !== undefined) requireComplexArray('out', out, n);
  if (out !== undefined && x instanceof ComplexArray) requireSameOrDisjoint(x.data, out.data, 'x and out');
  if (out !== undefined && ArrayBuffer.isView(x)) requireDisjoint(x, out.data, 'x and out');

  const isOwnCopy = input !== x && input instanceof ComplexArray && input.length === n;
  const result = out ?? (isOwnCopy ? input : new ComplexArray(n));
  if (!(input instanceof ComplexArray)) {
    kernels().ofSamples(n, inverse, scale, input, result.data, true);
    return result;
  }
  let { data } = input;
  if (input.length > n) data = data.subarray(0, 2 * n);
  if (out !== undefined && isLeanInPlace(n) && isSameView(data, out.data)) return inPlace(inverse, scale, out);
  if (input.length < n) {
    result.data.set(data);
    data = result.data.fill(0, data.length);
  }
  kernels().complex(n, inverse, scale, data, result.data);
  return result;
}

async function transformAsync(inverse: boolean, x: ComplexInput, options: FftAsyncOptions): Promise<ComplexArray> {
  const [data] = await supervise(options, (): Job<[Float64Array]> => {
    const { n: wanted, norm } = options;
    const limit = wanted === undefined ? MAX_LENGTH : undefined;
    // The job widens and pads the input, so that the event loop is held only for the copy.
    const isReal = typedArrayName(x) !== undefined;
    const parts = isReal ? 1 : 2;
    const input = isReal ? toFloat64Array('x', x, limit) : toComplexArray('x', x, limit).data;
    const n = lengthOf({ length: input.length / parts }, wanted);
    return kernels().start(n, inverse, scaleOf(norm, inverse, n), input.subarray(0, parts * n), isReal);
  });
  return ComplexArray.wrap(data);
}

function transformParts(inverse: boolean, re: Float64Array, im: Float64Array, options: NormOptions): void {
  const { norm } = requireOptions(options);
  requireNotEmpty('re', requireFloat64Array('re', re));
  const n = requireWithinLimit('the length of re', re.length, MAX_LENGTH);
  requireDisjoint(re, requireFloat64Array('im', im, n), 're and im');
  const scale = scaleOf(norm, inverse, n);
  if (isLeanInPlace(n)) {
    transformLeanParts(inverse, scale, re, im);
    return;
  }
  const { data } = ComplexArray.fromParts(re, im);
  kernels().complex(n, inverse, scale, data, data);
  for (let k = 0; k < n; k++) {
    re[k] = data[2 * k];
    im[k] = data[2 * k + 1];
  }
}

function inPlace(inverse: boolean, scale: number, points: ComplexArray): ComplexArray {
  const { length, data } = points;
  if (isLeanInPlace(length)) transformLean(false, length, inverse, scale, data);
  else kernels().complex(length, inverse, scale, data, data);
  return points;
}
