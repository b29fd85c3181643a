// The static functions that make rotations, with Quaternion.js's signs and its answers for degenerate input.
import { isArrayLike } from '../../common/arrays.js';
import { wrongType } from '../../common/errors.js';
import { aboutAxis, between } from '../../quaternion/axis-angle.js';
import { toVector3 } from '../../quaternion/input.js';
import type { MatrixLike } from '../../quaternion/matrix.js';
import { isSafeSquare, rescaled, type Vector3 } from '../../quaternion/parts.js';
import { orderNamed, partsOfAngles } from './euler.js';
import { fromParts, ONE, Quaternion } from './quaternion.js';

// Closer to opposite than this cosine, the textbook formula for the rotation between two vectors loses digits.
const NEARLY_OPPOSITE = -0.999;

/** The rotation by `angle` about `axis`, which may have any length. A zero axis gives 1. */
export function fromAxisAngle(axis: ArrayLike<number>, angle: number): Quaternion {
  const { 0: x, 1: y, 2: z } = coordinatesOf('axis', axis);
  const square = x * x + y * y + z * z;
  if (!isSafeSquare(square)) return isZero([x, y, z]) ? ONE : fromParts(aboutAxis([x, y, z], angle));
  const scale = Math.sin(angle / 2) / Math.sqrt(square);
  return new Quaternion(Math.cos(angle / 2), x * scale, y * scale, z * scale);
}

/** The least rotation that turns the direction of `u` into that of `v`. A zero vector gives 1. */
export function fromVectors(u: ArrayLike<number>, v: ArrayLike<number>): Quaternion {
  const { 0: ux, 1: uy, 2: uz } = coordinatesOf('u', u);
  const { 0: vx, 1: vy, 2: vz } = coordinatesOf('v', v);
  const uSquare = ux * ux + uy * uy + uz * uz;
  const vSquare = vx * vx + vy * vy + vz * vz;
  const lengths = Math.sqrt(uSquare * vSquare);
  const dot = ux * vx + uy * vy + uz * vz;
  if (
    isSafeSquare(uSquare) &&
    isSafeSquare(vSquare) &&
    isSafeSquare(uSquare * vSquare) &&
    dot > NEARLY_OPPOSITE * lengths
  ) {
    return normalized(lengths + dot, uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
  }
  const [from, to] = [rescaled<Vector3>([ux, uy, uz]), rescaled<Vector3>([vx, vy, vz])];
  return isZero(from) || isZero(to) ? ONE : fromParts(between(from, to));
}

/** For the order ABC, the product rotA(a)·rotB(b)·rotC(c). An unknown order gives `null`. */
export function fromEuler(a: number, b: number, c: number, order: string = 'ZXY'): Quaternion {
  const axes = orderNamed(order);
  return axes === undefined ? (null as never) : fromParts(partsOfAngles(a, b, c, axes));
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
  const { 0: xx, 1: xy, 2: xz, 3: yx, 4: yy, 5: yz, 6: zx, 7: zy, 8: zz } = nineEntriesOf(matrix);
  // Each is a multiple of the answer. The choice keeps clear of a small one, and decides the sign.
  if (xx + yy + zz > 0) return normalized(1 + xx + yy + zz, zy - yz, xz - zx, yx - xy);
  if (xx > yy && xx > zz) return normalized(zy - yz, 1 + xx - yy - zz, xy + yx, xz + zx);
  if (yy > zz) return normalized(xz - zx, xy + yx, 1 - xx + yy - zz, yz + zy);
  return normalized(yx - xy, xz + zx, yz + zy, 1 - xx - yy + zz);
}

/** A uniformly random rotation. */
export function random(): Quaternion {
  // Points uniform in two discs make one that is uniform on the sphere, with no trigonometry.
  for (;;) {
    const [w, x] = [2 * Math.random() - 1, 2 * Math.random() - 1];
    const [y, z] = [2 * Math.random() - 1, 2 * Math.random() - 1];
    const [first, second] = [w * w + x * x, y * y + z * z];
    if (first >= 1 || second >= 1 || second === 0) continue;
    const scale = Math.sqrt((1 - first) / second);
    return new Quaternion(w, x, y * scale, z * scale);
  }
}

function normalized(w: number, x: number, y: number, z: number): Quaternion {
  const scale = 1 / Math.sqrt(w * w + x * x + y * y + z * z);
  return new Quaternion(w * scale, x * scale, y * scale, z * scale);
}

function coordinatesOf(name: string, vector: ArrayLike<number>): ArrayLike<number> {
  return vector?.length >= 3 ? vector : toVector3(name, vector);
}

function isZero(vector: Vector3): boolean {
  return vector.every((coordinate: number): boolean => coordinate === 0);
}

function nineEntriesOf(matrix: MatrixLike): ArrayLike<number> {
  if (matrix?.length === 9) return matrix as ArrayLike<number>;
  if (matrix?.length === 16) {
    const m = matrix as ArrayLike<number>;
    return [m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10]];
  }
  if (!(matrix?.length >= 3 && isArrayLike(matrix[2]))) throw wrongType('matrix', 'a 3×3 or 4×4 matrix', matrix);
  const { 0: x, 1: y, 2: z } = matrix as ArrayLike<ArrayLike<number>>;
  return [x[0], x[1], x[2], y[0], y[1], y[2], z[0], z[1], z[2]];
}
