// Reaching, moving and ruining the memory behind an argument.
import { ComplexArray, FieldMatrix, FieldVector } from 'argand';

/** The typed array that holds a value's numbers, if it has one. */
export function viewOf(value) {
  if (ArrayBuffer.isView(value)) return value;
  if (value instanceof ArrayBuffer) return new Float64Array(value);
  if (value instanceof ComplexArray) return value.data;
  return value instanceof FieldVector || value instanceof FieldMatrix ? value.words() : undefined;
}

/** A copy of `value`, whose typed array is what `place` makes of a type, a length and a size in bytes. */
export function moved(value, place) {
  const old = viewOf(value);
  const view = place(old.constructor, old.length, old.byteLength);
  view.set(old);
  if (value instanceof ArrayBuffer) return view.buffer;
  if (value instanceof ComplexArray) return ComplexArray.wrap(view);
  return value === old ? view : value.withWords(view);
}

const resizable = (bytes) => new ArrayBuffer(bytes, { maxByteLength: 2 * bytes + 64 });

export const PLACES = {
  shared: (Type, _, bytes) => new Type(new SharedArrayBuffer(bytes)),
  offset: (Type, length, bytes) => new Type(new ArrayBuffer(bytes + 16), 8, length),
  tracking: (Type, _, bytes) => new Type(resizable(bytes)),
  fixed: (Type, length, bytes) => new Type(resizable(bytes), 0, length),
};

const resize = (to) => (buffer) => buffer.resizable && !isDetached(buffer) && buffer.resize(to(buffer));

export const RUINS = {
  detached: (buffer) =>
    buffer instanceof ArrayBuffer && !isDetached(buffer) && structuredClone(buffer, { transfer: [buffer] }),
  emptied: resize(() => 0),
  halved: resize(({ byteLength }) => 8 * Math.floor(byteLength / 16)),
  grown: resize(({ maxByteLength }) => maxByteLength),
  'filled with ones': (buffer) => !isDetached(buffer) && new Uint8Array(buffer).fill(255),
};

function isDetached(buffer) {
  try {
    new Uint8Array(buffer, 0, 0);
    return false;
  } catch {
    return true;
  }
}
