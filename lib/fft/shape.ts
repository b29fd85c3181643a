// Row-major arrays of several dimensions.
import { isArrayLike, lengthOfList } from '../common/arrays.js';
import { requireInteger, requireSize, requireWithinLimit } from '../common/checks.js';
import { outOfRange, rangeError, wrongType } from '../common/errors.js';
import { MAX_LENGTH, MAX_POINTS } from './lengths.js';

const MAX_DIMENSIONS = 32;

/** A checked copy of a shape. */
export function toShape(shape: unknown): number[] {
  const sides = toList('shape', shape, (side: unknown, name: string): number => requireSize(name, side, 1, MAX_LENGTH));
  if (sides.length === 0) throw rangeError('ERR_ARGAND_LENGTH', 'shape must not be empty');
  requireWithinLimit('the product of shape', sizeOf(sides), MAX_POINTS);
  return sides;
}

/** Distinct axes, counted from 0. The default is all of them, and a negative one counts from the end. */
export function toAxes(axes: unknown, dimensions: number): number[] {
  if (axes === undefined) return [...Array(dimensions).keys()];
  const seen = new Set<number>();
  return toList('axes', axes, (value: unknown, name: string): number => {
    const axis = (requireInteger(name, value, -dimensions, dimensions - 1) + dimensions) % dimensions;
    if (seen.has(axis)) throw outOfRange(name, 'an axis that is not listed yet', value);
    seen.add(axis);
    return axis;
  });
}

/** The number of entries in an array of this shape. */
export function sizeOf(shape: readonly number[]): number {
  return shape.reduce((size: number, side: number): number => size * side, 1);
}

/** Refuses data that does not fill a shape exactly. */
export function requireShape(name: string, data: { readonly length: number }, shape: readonly number[]): void {
  if (data.length === sizeOf(shape)) return;
  const message = `${name} must have length ${sizeOf(shape)} for the shape ${shape.join(' × ')}, got ${data.length}`;
  throw rangeError('ERR_ARGAND_LENGTH', message);
}

function toList(name: string, list: unknown, check: (item: unknown, name: string) => number): number[] {
  if (!isArrayLike(list)) throw wrongType(name, 'an array of integers', list);
  const length = lengthOfList(name, list, MAX_DIMENSIONS);
  return Array.from({ length }, (_: unknown, index: number): number => check(list[index], `${name}[${index}]`));
}
