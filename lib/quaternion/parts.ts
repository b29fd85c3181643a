// The plain shapes of quaternions and vectors, and arithmetic on them that is safe at any scale.

import { rangeError } from '../common/errors.js';
import { exponentOf, timesPowerOfTwo, twoProductError } from '../numbers/index.js';

/** A vector in space. */
export type Vector3 = [x: number, y: number, z: number];

/** The parts of w + xi + yj + zk. */
export type Parts = [w: number, x: number, y: number, z: number];

/** Whether a sum of squares has lost nothing to overflow or underflow. */
export function isSafeSquare(sum: number): boolean {
  return sum > 1e-280 && sum < 1e280;
}

/** The Euclidean length of up to four numbers. */
export function lengthOf(a: number, b: number, c: number, d: number = 0): number {
  const square = a * a + b * b + c * c + d * d;
  return isSafeSquare(square) ? Math.sqrt(square) : Math.hypot(a, b, c, d);
}

/** The exponent of the largest in size, or 0 if that is zero or not finite. */
export function scaleOf(values: number[]): number {
  const largest = Math.max(...values.map(Math.abs));
  return largest > 0 && largest < Infinity ? exponentOf(largest) : 0;
}

/** `values` times 2^exponent. By default that brings the largest into [1, 2), with no rounding that matters. */
export function rescaled<T extends number[]>(values: T, exponent: number = -scaleOf(values)): T {
  return exponent === 0 ? values : (values.map((value: number): number => timesPowerOfTwo(value, exponent)) as T);
}

/** A vector or quaternion other than zero, at length 1. */
export function unit<T extends Vector3 | Parts>(values: T): T {
  const near = rescaled(values);
  const length = lengthOf(near[0], near[1], near[2], near[3]);
  return near.map((value: number): number => value / length) as T;
}

/** Refuses a quaternion or vector that has no direction, and gives it {@link rescaled}. */
export function requireDirection<T extends Vector3 | Parts>(name: string, values: T): T {
  if (values.every(Number.isFinite) && values.some((value: number): boolean => value !== 0)) return rescaled(values);
  throw rangeError('ERR_ARGAND_RANGE', `${name} must be finite and not zero, got (${values.join(', ')})`);
}

/** a·b − c·d, accurate to rounding even where the products cancel. */
export function differenceOfProducts(a: number, b: number, c: number, d: number): number {
  return a * b - c * d + (twoProductError(a, b, a * b) - twoProductError(c, d, c * d));
}

/** The cross product, accurate to rounding even for vectors that are nearly parallel. */
export function cross([ux, uy, uz]: Vector3, [vx, vy, vz]: Vector3): Vector3 {
  return [
    differenceOfProducts(uy, vz, uz, vy),
    differenceOfProducts(uz, vx, ux, vz),
    differenceOfProducts(ux, vy, uy, vx),
  ];
}

/** The dot product. */
export function dot<T extends number[]>(u: T, v: T): number {
  return u.reduce((sum: number, value: number, index: number): number => sum + value * v[index], 0);
}
