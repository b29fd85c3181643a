// Checks of scalar arguments. Each `require…` returns the value that it accepts.
import { outOfRange, rangeError, wrongType } from './errors.js';

/** Any number, NaN and the infinities included. */
export function requireNumber(name: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  return value;
}

/** A number that is neither NaN nor infinite. */
export function requireFinite(name: string, value: unknown): number {
  const number = requireNumber(name, value);
  if (!Number.isFinite(number)) throw outOfRange(name, 'finite', number);
  return number;
}

/** A finite number above zero. */
export function requirePositive(name: string, value: unknown): number {
  const number = requireFinite(name, value);
  if (number <= 0) throw outOfRange(name, 'positive', number);
  return number;
}

/** An integer in the closed range from `min` to `max`. */
export function requireInteger(
  name: string,
  value: unknown,
  min: number,
  max: number = Number.MAX_SAFE_INTEGER,
): number {
  const number = requireNumber(name, value);
  if (Number.isInteger(number) && number >= min && number <= max) return number;
  const unbounded = max === Number.MAX_SAFE_INTEGER && !(number > max);
  throw outOfRange(name, unbounded ? `an integer of at least ${min}` : `an integer from ${min} to ${max}`, number);
}

/** An index below `length`, counted from 0. A negative one counts from the end. */
export function toIndex(name: string, index: number, length: number): number {
  if (length === 0) throw outOfRange(name, 'within the array, which is empty', requireNumber(name, index));
  return requireInteger(name, index, -length, length - 1) < 0 ? index + length : index;
}

/** A size that does not pass one of the limits in docs/limits.md. */
export function requireWithinLimit(name: string, size: number, limit: number): number {
  if (size > limit) throw rangeError('ERR_ARGAND_LIMIT', `${name} must be at most ${limit}, got ${size}`);
  return size;
}

/** An integer of at least `min` that does not pass `limit`, one of those in docs/limits.md. */
export function requireSize(name: string, value: unknown, min: number, limit: number): number {
  return requireInteger(name, requireWithinLimit(name, requireNumber(name, value), limit), min);
}

/** `true` or `false`. */
export function requireBoolean(name: string, value: unknown): boolean {
  if (typeof value !== 'boolean') throw wrongType(name, 'true or false', value);
  return value;
}

/** A string. */
export function requireString(name: string, value: unknown): string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
  return value;
}

/** One of a few strings or numbers. */
export function requireChoice<const T extends string | number>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const expected = `one of ${choices.map((choice: T): string => JSON.stringify(choice)).join(', ')}`;
  throw (typeof value === typeof choices[0] ? outOfRange : wrongType)(name, expected, value);
}

/** A function. */
export function requireFunction<T>(name: string, value: T): T {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
  return value;
}

/** An object of options. An array of any kind in its place is usually an `out` that was not named, so it is refused. */
export function requireOptions<T extends object>(options: T, name: string = 'options'): T {
  if (typeof options !== 'object' || options === null || Symbol.iterator in options) {
    throw wrongType(name, 'an object', options);
  }
  return options;
}
