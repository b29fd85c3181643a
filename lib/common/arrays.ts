// Recognising, checking and allocating arrays.
import { requireSize } from './checks.js';
import { describe, rangeError, typeError, wrongType } from './errors.js';

/** Real data: an array of numbers, or a numeric typed array. */
export type RealInput = ArrayLike<number>;

/** The most doubles in any one array. */
export const MAX_DOUBLES = 2 ** 29;

// This getter reads an internal slot, so it works across realms and cannot be fooled.
const readTypedArrayName = /* @__PURE__ */ ((): ((this: unknown) => string | undefined) => {
  const prototype = Object.getPrototypeOf(Int8Array.prototype);
  return Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.get as () => string | undefined;
})();

/** The kind of a typed array from any realm, such as `'Float64Array'`; `undefined` for any other value. */
export function typedArrayName(value: unknown): string | undefined {
  return readTypedArrayName.call(value);
}

/** Whether `value` is a `Float64Array`, from any realm. */
export function isFloat64Array(value: unknown): value is Float64Array {
  return typedArrayName(value) === 'Float64Array';
}

/** A zeroed typed array. Running out of memory is a coded `RangeError`. */
export function allocate<T>(Type: new (length: number) => T, length: number): T {
  try {
    return new Type(length);
  } catch {
    throw rangeError('ERR_ARGAND_MEMORY', `not enough memory for ${length} elements of a ${Type.name}`);
  }
}

/** A copy of `data`, padded with zeros if a length is given. */
export function copyOf(data: Float64Array, length: number = data.length): Float64Array {
  const copy = allocate(Float64Array, length);
  copy.set(data);
  return copy;
}

/** `pieces`, end to end, in a new array. */
export function concatenate<Items extends Uint8Array | Float32Array | Float64Array>(
  Type: new (length: number) => Items,
  pieces: readonly ArrayLike<number>[],
): Items {
  const length = pieces.reduce((sum: number, piece: ArrayLike<number>): number => sum + piece.length, 0);
  const joined = allocate(Type, length);
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

/** `data.map(change)`, with a coded error if memory runs out. */
export function mapDoubles(data: Float64Array, change: (value: number, index: number) => number): Float64Array {
  const result = allocate(Float64Array, data.length);
  for (let index = 0; index < result.length; index++) result[index] = change(data[index], index);
  return result;
}

/** Refuses a typed array whose buffer was transferred away or has shrunk past it. It would pass for an empty one. */
export function requireAttached(name: string, view: ArrayBufferView): void {
  // Not `length`: code that Node 20 has optimised for resizable arrays goes on reading a detached one's old length.
  if (view.byteLength === 0) requireTrulyEmpty(name, view);
}

/** A `Uint8Array` that has its memory. `expected` completes "must be …". */
export function requireBytes(name: string, value: unknown, expected: string = 'a Uint8Array'): Uint8Array {
  if (typedArrayName(value) !== 'Uint8Array') throw wrongType(name, expected, value);
  requireAttached(name, value as Uint8Array);
  return value as Uint8Array;
}

function requireTrulyEmpty(name: string, view: ArrayBufferView): void {
  try {
    Uint8Array.prototype.keys.call(view);
  } catch {
    throw typeError('ERR_ARGAND_DETACHED', `${name} must have its memory, but its buffer is detached or has shrunk`);
  }
}

/**
 * Refuses a typed array that no longer has the length it was checked at. Any getter, iterator or callback of the
 * caller's that has run since may have detached or resized it.
 */
export function requireUnchanged(
  name: string,
  view: ArrayBufferView & { readonly length: number },
  length: number,
): void {
  requireAttached(name, view);
  if (view.length === length) return;
  throw rangeError('ERR_ARGAND_LENGTH', `${name} was resized from ${length} to ${view.length} during the call`);
}

/** Refuses anything whose length is not `expected`. */
export function requireLength(name: string, array: { readonly length: number }, expected: number): void {
  const { length } = array;
  if (length !== expected) {
    throw rangeError('ERR_ARGAND_LENGTH', `${name} must have length ${expected}, got ${describe(length)}`);
  }
}

/** Refuses anything of length 0. */
export function requireNotEmpty(name: string, array: { readonly length: number }): void {
  if (array.length === 0) throw rangeError('ERR_ARGAND_LENGTH', `${name} must not be empty`);
}

/** A `Float64Array` that has its memory and, if one is given, exactly this length. */
export function requireFloat64Array(name: string, value: unknown, length?: number): Float64Array {
  if (!isFloat64Array(value)) throw wrongType(name, 'a Float64Array', value);
  // Plans pass a length, and skip the slower check for a detached buffer, because their kernels make it too.
  if (length === undefined || value.length === 0) requireAttached(name, value);
  if (length !== undefined) requireLength(name, value, length);
  return value;
}

/** Whether `value` is an array, a typed array, or another object with a length and elements. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (Array.isArray(value) || typedArrayName(value) !== undefined) return true;
  if (typeof value !== 'object' || value === null || !('length' in value && 0 in value)) return false;
  const { length } = value;
  return Number.isInteger(length) && (length as number) > 0;
}

/** The length of a list, to be read once: a getter or a proxy may say anything the next time. */
export function lengthOfList(name: string, list: { readonly length: number }, limit: number): number {
  const { length } = list;
  if (!(Number.isInteger(length) && length >= 0 && length <= limit))
    requireSize(`the length of ${name}`, length, 0, limit);
  if (ArrayBuffer.isView(list)) requireAttached(name, list);
  return length;
}

/** Whether `value` is an object that `for…of` can walk. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && typeof Reflect.get(value, Symbol.iterator) === 'function';
}

/** Whether `value` is an object that `for await` can walk. */
export function isAnyIterable(value: unknown): value is Iterable<unknown> | AsyncIterable<unknown> {
  const method = typeof value === 'object' && value !== null ? Reflect.get(value, Symbol.asyncIterator) : undefined;
  return method === undefined ? isIterable(value) : typeof method === 'function';
}

/** Real data as doubles. A `Float64Array` is returned itself, so the caller must not write to the result. */
export function toFloat64Array(name: string, value: unknown, limit: number = MAX_DOUBLES): Float64Array {
  const kind = typedArrayName(value);
  if (!isArrayLike(value) || kind?.startsWith('Big')) throw wrongType(name, 'an array of numbers', value);
  const length = lengthOfList(name, value, limit);
  if (isFloat64Array(value)) return value;

  const doubles = allocate(Float64Array, length);
  if (kind !== undefined) {
    doubles.set(value as RealInput);
    return doubles;
  }
  for (let index = 0; index < length; index++) {
    const item = value[index];
    if (typeof item !== 'number') throw wrongType(`${name}[${index}]`, 'a number', item);
    doubles[index] = item;
  }
  return doubles;
}

/** Real data as doubles that nothing else holds, and so nothing can change. */
export function toOwnFloat64Array(name: string, value: unknown, limit: number = MAX_DOUBLES): Float64Array {
  const doubles = toFloat64Array(name, value, limit);
  return doubles === value ? copyOf(doubles) : doubles;
}

/** Whether two views cover the same bytes. */
export function isSameView(a: ArrayBufferView, b: ArrayBufferView): boolean {
  return a.byteOffset === b.byteOffset && a.byteLength === b.byteLength && a.buffer === b.buffer;
}

/** Refuses two views that share any byte. `out` is one that the call writes to. `names` reads like "x and out". */
export function requireDisjoint(other: ArrayBufferView, out: ArrayBufferView, names: string): void {
  const rangesMeet =
    other.byteOffset < out.byteOffset + out.byteLength && out.byteOffset < other.byteOffset + other.byteLength;
  if (rangesMeet && haveOneMemory(other, out)) throw rangeError('ERR_ARGAND_OVERLAP', `${names} overlap in memory`);
}

/** Refuses two views that share some of their bytes, but not all. `out` is one that the call writes to. */
export function requireSameOrDisjoint(other: ArrayBufferView, out: ArrayBufferView, names: string): void {
  if (other.byteOffset !== out.byteOffset || other.byteLength !== out.byteLength) requireDisjoint(other, out, names);
}

/** Refuses an `out` that cannot take one value for each of the input `name`. It may be that input itself. */
export function requireOutputFor<Out extends Float32Array | Float64Array>(name: string, input: Out, out: Out): Out {
  requireAttached('out', out);
  requireLength('out', out, input.length);
  requireSameOrDisjoint(input, out, `${name} and out`);
  return out;
}

/**
 * Whether two views whose ranges meet are of one memory. Each posting of a SharedArrayBuffer makes a new object for it,
 * and JavaScript cannot compare addresses. So this flips a byte of `out` and flips it back, and sees if `other` follows.
 */
export function haveOneMemory(other: ArrayBufferView, out: ArrayBufferView): boolean {
  const { buffer } = out;
  if (buffer === other.buffer) return true;
  if (buffer instanceof ArrayBuffer || other.byteLength === 0 || out.byteLength === 0) return false;
  const offset = Math.max(other.byteOffset, out.byteOffset);
  const [watched, flipped] = [new Uint8Array(other.buffer, offset, 1), new Uint8Array(buffer, offset, 1)];
  const before = Atomics.xor(flipped, 0, 0xff);
  const follows = Atomics.load(watched, 0) === (before ^ 0xff);
  Atomics.xor(flipped, 0, 0xff);
  return follows && Atomics.load(watched, 0) === before;
}
