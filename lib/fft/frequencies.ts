// Which frequency each bin stands for, and the order that puts zero in the middle.
import { allocate, copyOf, type RealInput, toFloat64Array } from '../common/arrays.js';
import { requireOptions, requirePositive, requireSize } from '../common/checks.js';
import { checkOptionNames } from '../common/options.js';
import { ComplexArray, type ComplexInput } from '../complex/index.js';
import { isComplexData, toComplexArray } from '../complex/internal.js';
import { MAX_LENGTH } from './lengths.js';
import { requireShape, sizeOf, toAxes, toShape } from './shape.js';

/** The options of {@link fftFrequencies} and {@link rfftFrequencies}. */
export interface FrequencyOptions {
  /** Samples per unit of time. The default, 1, gives cycles per sample. */
  sampleRate?: number;
}

/** The options of {@link fftShift} and {@link ifftShift}. */
export interface ShiftOptions {
  /** The sides of a row-major array. By default the data has one dimension. */
  shape?: ArrayLike<number>;
  /** The axes to shift; by default all. */
  axes?: ArrayLike<number>;
}

/**
 * The frequency of each bin of an `fft` of n points: zero, the positive ones, then the negative ones.
 *
 * @example
 * fftFrequencies(4, { sampleRate: 8 }); // Float64Array [0, 2, -4, -2]
 */
export function fftFrequencies(n: number, options: FrequencyOptions = {}): Float64Array {
  checkOptionNames('fftFrequencies', options, ['sampleRate']);
  requireSize('n', n, 1, MAX_LENGTH);
  return frequencies(n, n, Math.ceil(n / 2), options);
}

/** The frequency of each of the ⌊n/2⌋ + 1 bins of an `rfft` of n samples. */
export function rfftFrequencies(n: number, options: FrequencyOptions = {}): Float64Array {
  checkOptionNames('rfftFrequencies', options, ['sampleRate']);
  requireSize('n', n, 1, MAX_LENGTH);
  return frequencies(n, (n >> 1) + 1, n, options);
}

/**
 * A copy of `x`, rotated so that frequency zero is in the middle.
 *
 * @example
 * fftShift([0, 1, 2, -2, -1]); // Float64Array [-2, -1, 0, 1, 2]
 */
export function fftShift(x: RealInput, options?: ShiftOptions): Float64Array;
export function fftShift(x: ComplexInput, options?: ShiftOptions): ComplexArray;
export function fftShift(x: ComplexInput, options: ShiftOptions = {}): Float64Array | ComplexArray {
  checkOptionNames('fftShift', options, ['shape', 'axes']);
  return shift(x, options, Math.floor);
}

/** Undoes {@link fftShift}. The two differ for odd lengths. */
export function ifftShift(x: RealInput, options?: ShiftOptions): Float64Array;
export function ifftShift(x: ComplexInput, options?: ShiftOptions): ComplexArray;
export function ifftShift(x: ComplexInput, options: ShiftOptions = {}): Float64Array | ComplexArray {
  checkOptionNames('ifftShift', options, ['shape', 'axes']);
  return shift(x, options, Math.ceil);
}

function frequencies(n: number, count: number, firstNegative: number, options: FrequencyOptions): Float64Array {
  const { sampleRate = 1 } = requireOptions(options);
  requirePositive('sampleRate', sampleRate);
  const result = allocate(Float64Array, count);
  writeFrequencies(result, 0, count, n, sampleRate, firstNegative);
  return result;
}

/** Fills in the bins from `from` up to `to`, of a transform of n points. */
export function writeFrequencies(
  result: Float64Array,
  from: number,
  to: number,
  n: number,
  sampleRate: number,
  firstNegative: number,
): void {
  // Multiplying first gives a whole frequency exactly. Only a rate that would overflow is divided first.
  const divisor = Number.isFinite(n * sampleRate) ? 1 : 2 ** 32;
  for (let k = from; k < to; k++)
    result[k] = (((k < firstNegative ? k : k - n) * (sampleRate / divisor)) / n) * divisor;
}

function shift(x: ComplexInput, options: ShiftOptions, round: (half: number) => number): Float64Array | ComplexArray {
  const { shape: sides, axes } = requireOptions(options);
  const given = sides === undefined ? undefined : toShape(sides);
  const shifted = toAxes(axes, given?.length ?? 1);
  const parts = isComplexData(x) ? 2 : 1;
  let data = parts === 2 ? toComplexArray('x', x).data : toFloat64Array('x', x);
  const length = data.length / parts;
  const shape = given ?? [length];
  requireShape('x', { length }, shape);

  if (shifted.length === 0) data = copyOf(data);
  for (const axis of shifted) {
    const step = parts * sizeOf(shape.slice(axis + 1));
    data = rotated(data, shape[axis] * step, round(shape[axis] / 2) * step);
  }
  return parts === 2 ? ComplexArray.wrap(data) : data;
}

// Rotates each block of `data` towards its end.
function rotated(data: Float64Array, block: number, by: number): Float64Array {
  const result = allocate(Float64Array, data.length);
  for (let start = 0; start < data.length; start += block) {
    result.set(data.subarray(start, start + block - by), start + by);
    result.set(data.subarray(start + block - by, start + block), start);
  }
  return result;
}
