// The forms in which quaternions and vectors may be given.
import { isArrayLike, lengthOfList, requireLength } from '../common/arrays.js';
import { requireNumber } from '../common/checks.js';
import { rangeError, wrongType } from '../common/errors.js';
import type { Parts, Vector3 } from './parts.js';
import { parse } from './text.js';

/**
 * A quaternion in any of its forms: a real number, text such as `'1 - 2i + k'`, `[w, x, y, z]`, the vector `[x, y, z]`,
 * a complex number, or an object with some of `w`, `x`, `y` and `z`, where the rest are 0.
 */
export type QuaternionLike =
  number | string | ArrayLike<number> | { re: number; im: number } | { w?: number; x?: number; y?: number; z?: number };

/** Three coordinates, in an array or as `{ x, y, z }`. */
export type VectorLike = ArrayLike<number> | { x: number; y: number; z: number };

/** An argument as the parts of a quaternion. */
export function toParts(name: string, value: unknown): Parts {
  if (typeof value === 'number') return [value, 0, 0, 0];
  if (typeof value === 'string') return parse(value);
  if (isArrayLike(value)) {
    const length = lengthOfList(name, value, Infinity);
    if (length === 3) return [0, ...toVector3(name, value)];
    if (length === 4) return toNumbers(name, value, 4) as Parts;
    throw rangeError('ERR_ARGAND_LENGTH', `${name} must have length 3 or 4, got ${length}`);
  }
  const fields = (typeof value === 'object' && value !== null ? value : {}) as Record<string, unknown>;
  const read = (key: string): number => (key in fields ? requireNumber(`${name}.${key}`, fields[key]) : 0);
  if ('re' in fields && 'im' in fields) return [read('re'), read('im'), 0, 0];
  if ('w' in fields || 'x' in fields || 'y' in fields || 'z' in fields)
    return [read('w'), read('x'), read('y'), read('z')];
  throw wrongType(name, 'a quaternion', value);
}

/** An argument as a vector. */
export function toVector3(name: string, value: unknown): Vector3 {
  if (isArrayLike(value)) return toNumbers(name, value, 3) as Vector3;
  if (typeof value !== 'object' || value === null) throw wrongType(name, '[x, y, z] or { x, y, z }', value);
  const { x, y, z } = value as Record<string, unknown>;
  return [requireNumber(`${name}.x`, x), requireNumber(`${name}.y`, y), requireNumber(`${name}.z`, z)];
}

/** An argument as exactly `length` numbers. */
export function toNumbers(name: string, value: unknown, length: number): number[] {
  if (!isArrayLike(value)) throw wrongType(name, `an array of ${length} numbers`, value);
  requireLength(name, value, length);
  const numbers: number[] = [];
  for (let index = 0; index < length; index++) {
    const item = value[index];
    if (typeof item !== 'number') throw wrongType(`${name}[${index}]`, 'a number', item);
    numbers.push(item);
  }
  return numbers;
}
