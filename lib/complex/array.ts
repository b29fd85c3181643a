import {
  allocate,
  copyOf,
  isArrayLike,
  isIterable,
  lengthOfList,
  MAX_DOUBLES,
  requireAttached,
  requireFloat64Array,
  requireLength,
  requireUnchanged,
  toFloat64Array,
  typedArrayName,
} from '../common/arrays.js';
import { requireSize, requireWithinLimit, toIndex } from '../common/checks.js';
import { rangeError, wrongType } from '../common/errors.js';
import { modulus } from './arithmetic.js';
import { Complex, type ComplexLike, toComplex } from './complex.js';

/** Complex data: a {@link ComplexArray}, or an array of numbers and `{ re, im }`. A typed array is real. */
export type ComplexInput = ComplexArray | ArrayLike<ComplexLike>;

const MAX_LENGTH = MAX_DOUBLES / 2;
// Lets `wrap` hand the constructor an array without making that part of its signature.
const WRAPPING = /* @__PURE__ */ Symbol('wrapping');

/** Complex numbers packed into one `Float64Array`. */
export class ComplexArray implements Iterable<Complex> {
  /** The parts, interleaved: re0, im0, re1, im1, … */
  readonly data: Float64Array;
  /** How many complex numbers there are. */
  readonly length: number;

  /** `length` zeros. */
  constructor(length: number);
  /** @internal */
  constructor(key: typeof WRAPPING, data: Float64Array);
  constructor(length: number | typeof WRAPPING, data?: Float64Array) {
    this.data =
      length === WRAPPING && data ? data : allocate(Float64Array, 2 * requireSize('length', length, 0, MAX_LENGTH));
    this.length = this.data.length / 2;
  }

  /**
   * A copy of `values`.
   *
   * @example
   * ComplexArray.from([1, { re: 0, im: 2 }]).data; // Float64Array [1, 0, 0, 2]
   */
  static from(values: Iterable<ComplexLike>): ComplexArray {
    if (values instanceof ComplexArray) return ComplexArray.wrap(copyOf(toComplexArray('values', values).data));
    if (isArrayLike(values)) return toComplexArray('values', values);
    if (!isIterable(values)) {
      throw wrongType('values', 'an iterable of numbers or { re, im }', values);
    }
    let data: Float64Array = new Float64Array(16);
    let count = 0;
    for (const value of values) {
      requireWithinLimit('the length of values', count + 1, MAX_LENGTH);
      if (2 * count === data.length) data = copyOf(data, 2 * data.length);
      store(data, count++, 'values', value);
    }
    return ComplexArray.wrap(copyOf(data.subarray(0, 2 * count)));
  }

  /** The numbers with these real and imaginary parts. */
  static fromParts(re: ArrayLike<number>, im: ArrayLike<number>): ComplexArray {
    const reals = toFloat64Array('re', re, MAX_LENGTH);
    const { length } = reals;
    const imaginaries = toFloat64Array('im', im, MAX_LENGTH);
    requireUnchanged('re', reals, length);
    requireLength('im', imaginaries, length);
    const result = fromReals(reals);
    for (let index = 0; index < result.length; index++) result.data[2 * index + 1] = imaginaries[index];
    return result;
  }

  /** A view of re0, im0, re1, im1, …, with no copy: a change to either shows in both. */
  static wrap(interleaved: Float64Array): ComplexArray {
    if (requireFloat64Array('interleaved', interleaved).length % 2 !== 0) {
      throw rangeError('ERR_ARGAND_LENGTH', `interleaved must have an even length, got ${interleaved.length}`);
    }
    return new ComplexArray(WRAPPING, interleaved);
  }

  /** The number at `index`. A negative index counts from the end; one outside the array is an error. */
  at(index: number): Complex {
    const offset = 2 * resolveIndex(this, index);
    return new Complex(this.data[offset], this.data[offset + 1]);
  }

  /** Replaces the number at `index`, which is read as by {@link at}. */
  set(index: number, value: ComplexLike): void {
    const { re, im } = toComplex('value', value);
    const offset = 2 * resolveIndex(this, index);
    this.data[offset] = re;
    this.data[offset + 1] = im;
  }

  /** The real parts. */
  real(): Float64Array {
    return mapParts(this, (re: number): number => re);
  }

  /** The imaginary parts. */
  imag(): Float64Array {
    return mapParts(this, (_: number, im: number): number => im);
  }

  /** The moduli. */
  abs(): Float64Array {
    return mapParts(this, modulus);
  }

  /** The angles, in radians from −π to π. */
  arg(): Float64Array {
    return mapParts(this, (re: number, im: number): number => Math.atan2(im, re));
  }

  /** Each number in turn. */
  *[Symbol.iterator](): IterableIterator<Complex> {
    const { length } = requireComplexArray('the array', this);
    for (let index = 0; index < length; index++) yield this.at(index);
  }
}

/** A `ComplexArray` that still has all its memory and, if one is given, exactly this length. */
export function requireComplexArray(name: string, value: unknown, length?: number): ComplexArray {
  if (!(value instanceof ComplexArray)) throw wrongType(name, 'a ComplexArray', value);
  requireAttached(name, value.data);
  if (value.data.length !== 2 * value.length) requireLength(`${name}.data`, value.data, 2 * value.length);
  if (length !== undefined) requireLength(name, value, length);
  return value;
}

/** Real or complex data as complex. A `ComplexArray` is returned itself, so the caller must not write to the result. */
export function toComplexArray(name: string, value: unknown, limit: number = MAX_LENGTH): ComplexArray {
  if (typedArrayName(value) !== undefined) return fromReals(toFloat64Array(name, value, limit));
  if (!(value instanceof ComplexArray || isArrayLike(value))) {
    throw wrongType(name, 'a ComplexArray, or an array of numbers or { re, im }', value);
  }
  const length = lengthOfList(name, value, limit);
  if (value instanceof ComplexArray) return requireComplexArray(name, value);
  const result = new ComplexArray(length);
  for (let index = 0; index < length; index++) store(result.data, index, name, value[index]);
  return result;
}

/** Whether data is complex by its type: a `ComplexArray`, or an array with an object in it. */
export function isComplexData(value: unknown): boolean {
  if (value instanceof ComplexArray) return true;
  if (typedArrayName(value) !== undefined || !isArrayLike(value)) return false;
  const { length } = value;
  // Such a length is refused later, when the data is read.
  if (!(Number.isInteger(length) && length <= MAX_DOUBLES)) return false;
  for (let index = 0; index < length; index++) {
    const item = value[index];
    if (typeof item !== 'number') return typeof item === 'object' && item !== null;
  }
  return false;
}

function store(data: Float64Array, index: number, name: string, value: unknown): void {
  if (typeof value === 'number') {
    data[2 * index] = value;
    return;
  }
  const { re, im } = (value ?? {}) as { re?: unknown; im?: unknown };
  if (typeof re !== 'number' || typeof im !== 'number') {
    throw wrongType(`${name}[${index}]`, 'a number or { re, im }', value);
  }
  data[2 * index] = re;
  data[2 * index + 1] = im;
}

function fromReals(reals: Float64Array): ComplexArray {
  const result = new ComplexArray(reals.length);
  const { data } = result;
  for (let index = 0; index < reals.length; index++) data[2 * index] = reals[index];
  return result;
}

function resolveIndex(array: ComplexArray, index: number): number {
  // `requireComplexArray` takes longer than reading an element, so it runs only if this quick test fails.
  const isSound = array instanceof ComplexArray && array.data.length === 2 * array.length;
  const { length } = isSound ? array : requireComplexArray('the array', array);
  return toIndex('index', index, length);
}

function mapParts(array: ComplexArray, map: (re: number, im: number) => number): Float64Array {
  const { data, length } = requireComplexArray('the array', array);
  const result = allocate(Float64Array, length);
  for (let index = 0; index < length; index++) result[index] = map(data[2 * index], data[2 * index + 1]);
  return result;
}
