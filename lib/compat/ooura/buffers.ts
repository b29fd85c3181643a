// ooura's arguments are ArrayBuffers, read as doubles from byte 0. Here arrays of doubles serve too.
import { copyOf, isFloat64Array, type RealInput, toFloat64Array } from '../../common/arrays.js';
import { rangeError, typeError, wrongType } from '../../common/errors.js';

/** Doubles that a transform writes. */
export type Target = ArrayBufferLike | Float64Array;

/** Doubles that a transform only reads. */
export type Source = Target | RealInput;

// This getter refuses a proxy, which `new Float64Array` would copy as a list of any length.
const readByteLength = /* @__PURE__ */ ((): (() => number) =>
  Object.getOwnPropertyDescriptor(ArrayBuffer.prototype, 'byteLength')?.get as () => number)();

/** The first `length` doubles of an input. One that is too short is completed with zeros. */
export function sourceOf(name: string, value: Source, length: number): Float64Array {
  const doubles = isBuffer(value) ? viewOf(name, value) : toFloat64Array(name, value);
  if (doubles.length === length) return doubles;
  return doubles.length < length ? copyOf(doubles, length) : doubles.subarray(0, length);
}

/** An output for the real or the imaginary parts, cut to `length`. One that is shorter receives those that fit. */
export function partsTargetOf(name: string, value: Target, length: number): Float64Array {
  const doubles = isBuffer(value) ? viewOf(name, value) : value;
  if (!isFloat64Array(doubles)) throw wrongType(name, 'an ArrayBuffer or a Float64Array', value);
  return doubles.length > length ? doubles.subarray(0, length) : doubles;
}

/** The first `length` doubles of an output, which must have that many. */
export function targetOf(name: string, value: Target, length: number): Float64Array {
  const doubles = partsTargetOf(name, value, length);
  if (doubles.length === length) return doubles;
  throw rangeError('ERR_ARGAND_LENGTH', `${name} must hold at least ${length} doubles, got ${doubles.length}`);
}

/** Weaves `re` and `im`, which are equally long, into the start of `pairs`. */
export function interleave(pairs: Float64Array, re: Float64Array, im: Float64Array): void {
  const count = re.length;
  for (let k = 0; k < count; k++) {
    pairs[2 * k] = re[k];
    pairs[2 * k + 1] = im[k];
  }
}

/** Undoes {@link interleave}, as far as each of `re` and `im` reaches: a store past the end does nothing. */
export function deinterleave(pairs: Float64Array, re: Float64Array, im: Float64Array): void {
  const count = Math.max(re.length, im.length);
  for (let k = 0; k < count; k++) {
    re[k] = pairs[2 * k];
    im[k] = pairs[2 * k + 1];
  }
}

/** Negates the imaginary part of each pair. */
export function conjugate(pairs: Float64Array): void {
  const length = pairs.length;
  for (let at = 1; at < length; at += 2) pairs[at] = 0 - pairs[at];
}

function isBuffer(value: unknown): value is ArrayBufferLike {
  // The tag finds shared buffers, and those of another realm.
  return value instanceof ArrayBuffer || Object.prototype.toString.call(value).endsWith('ArrayBuffer]');
}

function viewOf(name: string, buffer: ArrayBufferLike): Float64Array {
  try {
    const bytes = buffer instanceof ArrayBuffer ? readByteLength.call(buffer) : new DataView(buffer).byteLength;
    return new Float64Array(buffer, 0, Math.floor(bytes / 8));
  } catch {
    throw typeError('ERR_ARGAND_DETACHED', `${name} must have its memory, but it is detached, or no real buffer`);
  }
}
