// Transforms along several axes of a row-major array.
import { allocate, copyOf, type RealInput, toFloat64Array } from '../common/arrays.js';
import { requireOptions } from '../common/checks.js';
import { rangeError } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { ComplexArray, type ComplexInput } from '../complex/index.js';
import { toComplexArray } from '../complex/internal.js';
import { kernels } from './kernels.js';
import { MAX_POINTS } from './lengths.js';
import { type NormOptions, scaleOf } from './norm.js';
import { requireShape, sizeOf, toAxes, toShape, transposed } from './shape.js';

/** The options of the transforms in several dimensions. */
export interface FftnOptions extends NormOptions {
  /** The axes to transform; by default all. A negative axis counts from the end. */
  axes?: ArrayLike<number>;
}

interface Layout {
  shape: number[];
  axes: number[];
  scale: number;
}

/**
 * The {@link fft} along each axis of a row-major array.
 *
 * @example
 * fftn([1, 2, 3, 4], [2, 2]); // 10, −2, −4, 0
 */
export function fftn(x: ComplexInput, shape: ArrayLike<number>, options: FftnOptions = {}): ComplexArray {
  checkOptionNames('fftn', options, ['axes', 'norm']);
  return transform(false, x, layoutOf(false, shape, options));
}

/** The inverse of {@link fftn}. */
export function ifftn(x: ComplexInput, shape: ArrayLike<number>, options: FftnOptions = {}): ComplexArray {
  checkOptionNames('ifftn', options, ['axes', 'norm']);
  return transform(true, x, layoutOf(true, shape, options));
}

/** The {@link fftn} of real data. Of the last axis in `axes`, whose length is n, it keeps the first ⌊n/2⌋ + 1 bins. */
export function rfftn(x: RealInput, shape: ArrayLike<number>, options: FftnOptions = {}): ComplexArray {
  checkOptionNames('rfftn', options, ['axes', 'norm']);
  const layout = layoutOf(false, shape, options);
  const { n, bins, width, halved, otherAxes } = realAxisOf(layout);
  const samples = toFloat64Array('x', x, MAX_POINTS);
  requireShape('x', samples, layout.shape);
  const rows = allocate(Float64Array, 2 * sizeOf(halved));
  kernels().real(n, false, layout.scale, transposed(samples, n, width, 1), rows);
  const data = transposed(rows, width, bins, 2);
  transformAxes(false, data, { shape: halved, axes: otherAxes, scale: 1 });
  return ComplexArray.wrap(data);
}

/** The inverse of {@link rfftn}. `shape` is that of the real result. */
export function irfftn(spectrum: ComplexInput, shape: ArrayLike<number>, options: FftnOptions = {}): Float64Array {
  checkOptionNames('irfftn', options, ['axes', 'norm']);
  const layout = layoutOf(true, shape, options);
  const { n, bins, width, halved, otherAxes } = realAxisOf(layout);
  const data = ownCopy('spectrum', spectrum, halved);
  transformAxes(true, data, { shape: halved, axes: otherAxes, scale: 1 });
  const rows = allocate(Float64Array, sizeOf(layout.shape));
  kernels().real(n, true, layout.scale, transposed(data, bins, width, 2), rows);
  return transposed(rows, width, n, 1);
}

function layoutOf(inverse: boolean, sides: ArrayLike<number>, options: FftnOptions): Layout {
  const { axes: listed, norm } = requireOptions(options);
  const shape = toShape(sides);
  const axes = toAxes(listed, shape.length);
  return { shape, axes, scale: scaleOf(norm, inverse, sizeOf(axes.map((axis: number): number => shape[axis]))) };
}

function realAxisOf({ shape, axes }: Layout): {
  n: number;
  bins: number;
  width: number;
  halved: number[];
  otherAxes: number[];
} {
  const axis = axes.at(-1);
  if (axis === undefined) throw rangeError('ERR_ARGAND_LENGTH', 'axes must not be empty for a real transform');
  const bins = (shape[axis] >> 1) + 1;
  const width = sizeOf(shape.slice(axis + 1));
  return { n: shape[axis], bins, width, halved: shape.with(axis, bins), otherAxes: axes.slice(0, -1) };
}

function ownCopy(name: string, x: ComplexInput, shape: number[]): Float64Array {
  const points = toComplexArray(name, x, MAX_POINTS);
  requireShape(name, points, shape);
  return points === x ? copyOf(points.data) : points.data;
}

function transform(inverse: boolean, x: ComplexInput, layout: Layout): ComplexArray {
  const data = ownCopy('x', x, layout.shape);
  transformAxes(inverse, data, layout);
  return ComplexArray.wrap(data);
}

function transformAxes(inverse: boolean, data: Float64Array, { shape, axes, scale }: Layout): void {
  for (const axis of axes) {
    const factor = axis === axes[0] ? scale : 1;
    const width = sizeOf(shape.slice(axis + 1));
    if (width === 1) kernels().complex(shape[axis], inverse, factor, data, data);
    else kernels().columns(shape[axis], inverse, factor, data, width);
  }
}
