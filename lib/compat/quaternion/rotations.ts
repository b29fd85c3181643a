// The static functions that make rotations, with Quaternion.js's signs and its answers for degenerate input.
import { isArrayLike } from '../../common/arrays.js';
import { wrongType } from '../../common/errors.js';
import type { MatrixLike } from '../../quaternion/index.js';
import * as core from '../../quaternion/internal.js';
import { orderNamed } from './euler.js';
import { make, ONE, type Quaternion } from './quaternion.js';

// Closer to opposite than this cosine, the textbook formula for the rotation between two vectors loses digits.
const NEARLY_OPPOSITE = -0.999;

/** The rotation by `angle` about `axis`, which may have any length. A zero axis gives 1. */
export function fromAxisAngle(axis: ArrayLike<number>, angle: number): Quaternion {
  const vector = coordinatesOf('axis', axis);
  return isZero(vector) ? ONE : core.aboutAxis(make, vector, angle);
}

/** The least rotation that turns the direction of `u` into that of `v`. A zero vector gives 1. */
export function fromVectors(u: ArrayLike<number>, v: ArrayLike<number>): Quaternion {
  const { 0: ux, 1: uy, 2: uz } = coordinatesOf('u', u);
  const { 0: vx, 1: vy, 2: vz } = coordinatesOf('v', v);
  const uSquare = ux * ux + uy * uy + uz * uz;
  const vSquare = vx * vx + vy * vy + vz * vz;
  const lengths = Math.sqrt(uSquare * vSquare);
  const dot = ux * vx + uy * vy + uz * vz;
  // The cross product of `between` is compensated, at several times the cost. Quaternion.js's callers need that only
  // for vectors that are nearly opposite.
  const isSafe = core.isSafeSquare(uSquare) && core.isSafeSquare(vSquare) && core.isSafeSquare(uSquare * vSquare);
  if (isSafe && dot > NEARLY_OPPOSITE * lengths) {
    return core.normalized(make, lengths + dot, uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
  }
  const [from, to] = [core.rescaled<core.Vector3>([ux, uy, uz]), core.rescaled<core.Vector3>([vx, vy, vz])];
  return isZero(from) || isZero(to) ? ONE : core.between(make, from, to);
}

/** For the order ABC, the product rotA(a)·rotB(b)·rotC(c). An unknown order gives `null`. */
export function fromEuler(a: number, b: number, c: number, order: string = 'ZXY'): Quaternion {
  const axes = orderNamed(order);
  return axes === undefined ? (null as never) : core.fromEuler(make, a, b, c, axes);
}

/** For the order ABC, the product rotC(c)·rotB(b)·rotA(a). An unknown order gives `null`. */
export function fromEulerLogical(a: number, b: number, c: number, order: string = 'YXZ'): Quaternion {
  // The inverse of that product is rotA(−a)·rotB(−b)·rotC(−c).
  const inverse = fromEuler(-a, -b, -c, order);
  if (inverse === null) return inverse;
  inverse.x = 0 - inverse.x;
  inverse.y = 0 - inverse.y;
  inverse.z = 0 - inverse.z;
  return inverse;
}

/** The rotation of a 3×3 or 4×4 matrix, flat or nested, which is taken on trust. */
export function fromMatrix(matrix: MatrixLike): Quaternion {
  const entries = matrix?.length === 9 ? (matrix as ArrayLike<number>) : nineEntriesOf(matrix);
  const { 0: xx, 4: yy, 8: zz } = entries;
  // Numerals, as cut from a CSS matrix, would be joined where they should be added.
  if (typeof xx === 'string') return fromMatrix(Array.from(entries, Number));
  // Each row of 4·q·qᵀ is a multiple of q. This picks one that is not small, and that gives Quaternion.js's sign.
  return core.outerRow(unitQuaternion, entries, xx + yy + zz > 0 ? 0 : xx > yy && xx > zz ? 1 : yy > zz ? 2 : 3);
}

/** A uniformly random rotation. */
export function random(): Quaternion {
  return core.randomRotation(make, Math.random);
}

function unitQuaternion(w: number, x: number, y: number, z: number): Quaternion {
  return core.normalized(make, w, x, y, z);
}

function coordinatesOf(name: string, vector: ArrayLike<number>): ArrayLike<number> {
  return vector?.length >= 3 ? vector : core.toVector3(name, vector);
}

function isZero(vector: ArrayLike<number>): boolean {
  return vector[0] === 0 && vector[1] === 0 && vector[2] === 0;
}

function nineEntriesOf(matrix: MatrixLike): ArrayLike<number> {
  if (matrix?.length === 16) {
    const m = matrix as ArrayLike<number>;
    return [m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10]];
  }
  if (!(matrix?.length >= 3 && isArrayLike(matrix[2]))) throw wrongType('matrix', 'a 3×3 or 4×4 matrix', matrix);
  const { 0: x, 1: y, 2: z } = matrix as ArrayLike<ArrayLike<number>>;
  return [x[0], x[1], x[2], y[0], y[1], y[2], z[0], z[1], z[2]];
}
