// Real and complex signals in one shape, so that what lies above the seam is written once for both.

import { clamp } from '../common/arithmetic.js';
import {
  allocate,
  requireLength,
  requireNotEmpty,
  requireUnchanged,
  toFloat64Array,
  toOwnFloat64Array,
} from '../common/arrays.js';
import { outOfRange, wrongType } from '../common/errors.js';
import { ComplexArray, type ComplexInput } from '../complex/index.js';
import { isComplexData, toComplexArray } from '../complex/internal.js';
import type { FloatArray, Precision } from '../fft/index.js';
import { toFloat32Array } from '../fft/internal.js';

/** Data that is complex by its type. */
export type ComplexData = ComplexArray | ArrayLike<{ re: number; im: number }>;

/** The option of a function that can work in single precision. */
export interface PrecisionOptions<P extends Precision> {
  /** With `'single'`, a real signal is computed in 32-bit floats and gives a `Float32Array`. The default is `'double'`. */
  precision?: P;
}

/** A signal's numbers, which may be the caller's own and must not be written to. */
export interface Samples<Data extends FloatArray = Float64Array> {
  readonly data: Data;
  /** The numbers per sample: 1 for a real signal, 2 for an interleaved complex one. */
  readonly parts: 1 | 2;
  readonly length: number;
}

/** `data` as samples of `parts` numbers each. */
export function samplesOf<Data extends FloatArray>(data: Data, parts: 1 | 2): Samples<Data> {
  return { data, parts, length: data.length / parts };
}

/** An argument as samples, of which there may be none. */
export function toSamples(name: string, value: ComplexInput, asComplex: boolean = false, limit?: number): Samples {
  return asComplex || isComplexData(value)
    ? samplesOf(toComplexArray(name, value, limit).data, 2)
    : samplesOf(toFloat64Array(name, value, limit), 1);
}

/** An argument as at least one sample. */
export function toSignal(name: string, value: ComplexInput, asComplex: boolean = false, limit?: number): Samples {
  const samples = toSamples(name, value, asComplex, limit);
  requireNotEmpty(name, samples);
  return samples;
}

/** An argument as at least one real sample, in single precision. */
export function toSingleSignal(name: string, value: ComplexInput): Samples<Float32Array> {
  if (isComplexData(value)) throw wrongType(name, "real, since precision is 'single'", value);
  const samples = samplesOf(toFloat32Array(name, value), 1);
  requireNotEmpty(name, samples);
  return samples;
}

/** A copy of an argument's finite numbers: `length` of them if that is given, and otherwise at least one. */
export function toFiniteArray(name: string, value: unknown, limit: number, length?: number): Float64Array {
  const array = toOwnFloat64Array(name, value, limit);
  if (length === undefined) requireNotEmpty(name, array);
  else requireLength(name, array, length);
  requireFiniteSamples(name, samplesOf(array, 1));
  return array;
}

/** Two arguments as signals of one kind: complex if either is. */
export function toSignalPair(names: [string, string], first: ComplexInput, second: ComplexInput): [Samples, Samples] {
  const asComplex = isComplexData(first) || isComplexData(second);
  const pair: [Samples, Samples] = [toSignal(names[0], first, asComplex), toSignal(names[1], second, asComplex)];
  requireIntact(pair[0]);
  return pair;
}

/** Refuses samples that have been detached or resized since they were read, as a getter among the options can do. */
export function requireIntact({ data, parts, length }: Samples<FloatArray>): void {
  requireUnchanged('the signal', data, parts * length);
}

/** Samples as the caller gets them. */
export function toResult({ data, parts }: Samples): Float64Array | ComplexArray {
  return parts === 2 ? ComplexArray.wrap(data) : data;
}

/** Refuses NaN and the infinities, naming the first. `firstIndex` is where these samples lie in the whole signal. */
export function requireFiniteSamples(name: string, { data, parts }: Samples<FloatArray>, firstIndex: number = 0): void {
  for (let index = 0; index < data.length; index++) {
    if (Number.isFinite(data[index])) continue;
    throw outOfRange(`${name}[${firstIndex + Math.floor(index / parts)}]`, 'finite', data[index]);
  }
}

/** `values` times `factor`, in a new array. */
export function scaled(values: Float64Array, factor: number): Float64Array {
  const result = allocate(Float64Array, values.length);
  for (let index = 0; index < values.length; index++) result[index] = values[index] * factor;
  return result;
}

/** The `length` values (first + k·step)/divisor: an axis of times, lags or frequencies. */
export function axis(length: number, first: number, step: number, divisor: number): Float64Array {
  const values = allocate(Float64Array, length);
  for (let index = 0; index < length; index++) values[index] = (first + index * step) / divisor;
  return values;
}

/** The power of two that brings the largest finite value near 1, as an exponent that is safe to negate. */
export function exponentOfLargest(values: Float64Array): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) {
    const size = Math.abs(values[index]);
    if (size > largest && size < Infinity) largest = size;
  }
  return clamp(Math.floor(Math.log2(largest)), -1022, 1022);
}

/** `values` times the power of two that brings the largest near 1, so that squares neither overflow nor underflow. */
export function nearOne(values: Float64Array): Float64Array {
  return scaled(values, 2 ** -exponentOfLargest(values));
}

/** The sum of the squares, added to `start`. */
export function energy(values: Float64Array, start: number = 0): number {
  let sum = start;
  for (let index = 0; index < values.length; index++) sum += values[index] * values[index];
  return sum;
}
