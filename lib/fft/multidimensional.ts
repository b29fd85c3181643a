// Transforms along several axes of a row-major array.
import {
  allocate,
  type RealInput,
  requireDisjoint,
  requireFloat64Array,
  requireSameOrDisjoint,
  toFloat64Array,
  typedArrayName,
} from '../common/arrays.js';
import { requireOptions } from '../common/checks.js';
import { checkOptionNames } from '../common/options.js';
import { ComplexArray, type ComplexInput } from '../complex/index.js';
import { requireComplexArray, toComplexArray } from '../complex/internal.js';
import { MAX_POINTS, toSamples } from './lengths.js';
import type { NormOptions } from './norm.js';
import { type FloatArray, holdsFloats } from './precision.js';
import { RowColumn } from './row-column.js';
import { requireShape, sizeOf } from './shape.js';

/** The options of the transforms in several dimensions. */
export interface FftnOptions extends NormOptions {
  /** The axes to transform; by default all. A negative axis counts from the end. */
  axes?: ArrayLike<number>;
}

/**
 * The {@link fft} along each axis of a row-major array. `out` receives the result, and may be `x`.
 *
 * @example
 * fftn([1, 2, 3, 4], [2, 2]); // 10, −2, −4, 0
 */
export function fftn(
  x: ComplexInput,
  shape: ArrayLike<number>,
  options: FftnOptions & { out?: ComplexArray } = {},
): ComplexArray {
  checkOptionNames('fftn', options, ['axes', 'norm', 'out']);
  return complexTransform(false, x, shape, options);
}

/** The inverse of {@link fftn}. */
export function ifftn(
  x: ComplexInput,
  shape: ArrayLike<number>,
  options: FftnOptions & { out?: ComplexArray } = {},
): ComplexArray {
  checkOptionNames('ifftn', options, ['axes', 'norm', 'out']);
  return complexTransform(true, x, shape, options);
}

/** The {@link fftn} of real data. Of the last axis in `axes`, whose length is n, it keeps the first ⌊n/2⌋ + 1 bins. */
export function rfftn(
  x: RealInput,
  shape: ArrayLike<number>,
  options: FftnOptions & { out?: ComplexArray } = {},
): ComplexArray {
  checkOptionNames('rfftn', options, ['axes', 'norm', 'out']);
  const { axes, norm, out } = requireOptions(options);
  const transform = new RowColumn(shape, axes, norm, true);
  const samples = transform.takesPaddedRows ? toSamples(x, MAX_POINTS) : toFloat64Array('x', x, MAX_POINTS);
  requireShape('x', samples, transform.shape);
  const result = resultFor(x, out, transform);
  const n = transform.shape[transform.axes[transform.axes.length - 1]];
  transform.run(false, holdsFloats(samples) ? spread(samples, n, 2 * (n >> 1) + 2, result.data) : samples, result.data);
  return result;
}

/** The inverse of {@link rfftn}. `shape` is that of the real result. */
export function irfftn(
  spectrum: ComplexInput,
  shape: ArrayLike<number>,
  options: FftnOptions & { out?: Float64Array } = {},
): Float64Array {
  checkOptionNames('irfftn', options, ['axes', 'norm', 'out']);
  const { axes, norm, out } = requireOptions(options);
  const transform = new RowColumn(shape, axes, norm, true);
  const bins = toComplexArray('spectrum', spectrum, MAX_POINTS);
  requireShape('spectrum', bins, transform.spectrumShape);
  const size = sizeOf(transform.shape);
  const result = out === undefined ? allocate(Float64Array, size) : requireFloat64Array('out', out, size);
  if (out !== undefined) requireDisjoint(ArrayBuffer.isView(spectrum) ? spectrum : bins.data, out, 'spectrum and out');
  transform.run(true, bins.data, result, bins !== spectrum);
  return result;
}

function complexTransform(
  inverse: boolean,
  x: ComplexInput,
  shape: ArrayLike<number>,
  options: FftnOptions & { out?: ComplexArray },
): ComplexArray {
  const { axes, norm, out } = requireOptions(options);
  const transform = new RowColumn(shape, axes, norm, false);
  const data = typedArrayName(x) === undefined ? toComplexArray('x', x, MAX_POINTS) : toSamples(x, MAX_POINTS);
  requireShape('x', data, transform.shape);
  if (!(data instanceof ComplexArray)) {
    const result = resultFor(x, out, transform);
    transform.run(inverse, spread(data, 1, 2, out === undefined ? result.data : result.data.fill(0)), result.data);
    return result;
  }
  // Data that had to be converted is transformed in its copy.
  const result = out === undefined && data !== x ? data : resultFor(x, out, transform);
  if (out !== undefined) requireSameOrDisjoint(data.data, out.data, 'x and out');
  transform.run(inverse, data.data, result.data);
  return result;
}

function resultFor(x: unknown, out: ComplexArray | undefined, { spectrumShape }: RowColumn): ComplexArray {
  if (out === undefined) return new ComplexArray(sizeOf(spectrumShape));
  requireComplexArray('out', out, sizeOf(spectrumShape));
  if (ArrayBuffer.isView(x)) requireDisjoint(x, out.data, 'x and out');
  return out;
}

/** Copies runs of `run` samples to places `pitch` apart in `out`, and returns that. */
function spread(samples: FloatArray, run: number, pitch: number, out: Float64Array): Float64Array {
  for (let from = 0, to = 0; from < samples.length; from += run, to += pitch) {
    for (let j = 0; j < run; j++) out[to + j] = samples[from + j];
  }
  return out;
}
