// Reading lists of coefficients, points and roots.
import { isArrayLike, isIterable, lengthOfList } from '../common/arrays.js';
import { requireWithinLimit } from '../common/checks.js';
import { outOfRange, wrongType } from '../common/errors.js';
import { FieldVector } from '../field/index.js';
import { MAX_DEGREE } from './limits.js';
import { readElement } from './number-fields.js';
import { PrimeRing } from './rings/prime.js';
import { fieldMismatch, type Ring } from './rings/ring.js';
import { filled, type Terms } from './terms.js';

/** Whether `value` is an array, or any iterable other than text. */
export function isList(value: unknown): value is ArrayLike<unknown> | Iterable<unknown> {
  return isArrayLike(value) || isIterable(value);
}

/** The items of a list, as elements of the field. */
export function readElements<T>(ring: Ring<T>, name: string, values: unknown): T[] {
  if (!isList(values)) throw wrongType(name, 'an array or another iterable', values);
  if (values instanceof FieldVector) requireFieldOf(ring, name, values);
  const elements: T[] = [];
  const take = (value: unknown): number => elements.push(readElement(ring, `${name}[${elements.length}]`, value));
  if (isArrayLike(values)) {
    const length = lengthOfList(name, values, MAX_DEGREE + 1);
    while (elements.length < length) take(values[elements.length]);
    return elements;
  }
  for (const value of values) {
    if (elements.length > MAX_DEGREE) requireWithinLimit(`the length of ${name}`, elements.length + 1, MAX_DEGREE + 1);
    take(value);
  }
  return elements;
}

/** The polynomial with an ascending list of coefficients, or with `{ exponent: coefficient }`. */
export function readTerms<T>(ring: Ring<T>, name: string, coefficients: unknown): Terms<T> {
  if (coefficients instanceof FieldVector) {
    requireWithinLimit(`the length of ${name}`, coefficients.length, MAX_DEGREE + 1);
    return requireFieldOf(ring, name, coefficients).fromVector(coefficients.slice()) as Terms<T>;
  }
  if (isList(coefficients)) return ring.normalize(readElements(ring, name, coefficients));
  if (Object.prototype.toString.call(coefficients) !== '[object Object]') {
    throw wrongType(name, 'an array, or an object of the form { exponent: coefficient }', coefficients);
  }

  const entries = Object.entries(coefficients as object);
  let degree = -1;
  for (const [key] of entries) {
    if (!/^(?:0|[1-9]\d*)$/.test(key)) throw outOfRange(`each key of ${name}`, 'an exponent from 0 up', key);
    degree = Math.max(degree, requireWithinLimit('the degree', Number(key), MAX_DEGREE));
  }
  const list = filled(degree + 1, ring.field.zero);
  for (const [key, value] of entries) list[Number(key)] = readElement(ring, `${name}[${key}]`, value);
  return ring.normalize(list);
}

function requireFieldOf(ring: Ring<unknown>, name: string, { field }: FieldVector): PrimeRing {
  if (ring instanceof PrimeRing && ring.field.modulus === field.modulus) return ring;
  throw fieldMismatch(name, ring, new PrimeRing(field));
}
