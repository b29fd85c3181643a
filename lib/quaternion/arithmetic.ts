// Sums, products and lengths. Each formula in this module serves any class of quaternions: it reads the four fields, and
// hands the parts of its result to `make`, so that nothing else is allocated.
import { isSafeSquare, type Parts, unit, type Vector3 } from './parts.js';

/** The fields of w + xi + yj + zk. */
export interface Components {
  readonly w: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** Builds a result from its parts. */
export type Make<Q> = (w: number, x: number, y: number, z: number) => Q;

/** The {@link Make} of a list of parts. */
export function asParts(w: number, x: number, y: number, z: number): Parts {
  return [w, x, y, z];
}

/** The fields as a list. */
export function partsOf({ w, x, y, z }: Components): Parts {
  return [w, x, y, z];
}

/** Whether every part is zero. */
export function isZero(q: Components): boolean {
  return q.w === 0 && isReal(q);
}

/** Whether the imaginary part is zero. */
export function isReal({ x, y, z }: Components): boolean {
  return x === 0 && y === 0 && z === 0;
}

/** Whether every part is finite. */
export function hasFiniteParts({ w, x, y, z }: Components): boolean {
  return Number.isFinite(w) && Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z);
}

/** Whether any part is NaN. */
export function hasNaN({ w, x, y, z }: Components): boolean {
  return Number.isNaN(w) || Number.isNaN(x) || Number.isNaN(y) || Number.isNaN(z);
}

/** a + b. */
export function sum<Q>(make: Make<Q>, a: Components, b: Components): Q {
  return make(a.w + b.w, a.x + b.x, a.y + b.y, a.z + b.z);
}

/** a − b. */
export function difference<Q>(make: Make<Q>, a: Components, b: Components): Q {
  return make(a.w - b.w, a.x - b.x, a.y - b.y, a.z - b.z);
}

/** Hamilton's product. Its terms are so ordered that a quaternion times its conjugate is exactly real. */
export function product<Q>(make: Make<Q>, { w: a, x: b, y: c, z: d }: Components, { w, x, y, z }: Components): Q {
  return make(
    a * w - b * x - c * y - d * z,
    a * x + b * w + c * z - d * y,
    a * y + c * w + d * x - b * z,
    a * z + d * w + b * y - c * x,
  );
}

/** The product with a real number. */
export function scaled<Q>(make: Make<Q>, q: Components, factor: number): Q {
  return make(q.w * factor, q.x * factor, q.y * factor, q.z * factor);
}

/** The dot product of the four parts. */
export function innerProduct(a: Components, b: Components): number {
  return a.w * b.w + a.x * b.x + a.y * b.y + a.z * b.z;
}

/** The quaternion of length 1 in the direction of these parts, which are not all zero. */
export function normalized<Q>(make: Make<Q>, w: number, x: number, y: number, z: number): Q {
  const square = w * w + x * x + y * y + z * z;
  if (!isSafeSquare(square)) return make(...unit<Parts>([w, x, y, z]));
  const length = Math.sqrt(square);
  return make(w / length, x / length, y / length, z / length);
}

/** The direction of a vector other than zero, at length 1. */
export function directionOf(x: number, y: number, z: number): Vector3 {
  const square = x * x + y * y + z * z;
  if (!isSafeSquare(square)) return unit<Vector3>([x, y, z]);
  const length = Math.sqrt(square);
  return [x / length, y / length, z / length];
}

/** The quaternion with this real part, and an imaginary part `size` long in the direction of (x, y, z), or else of i. */
export function along<Q>(make: Make<Q>, w: number, size: number, x: number, y: number, z: number): Q {
  const square = x * x + y * y + z * z;
  if (!isSafeSquare(square) || !Number.isFinite(size)) return alongAnyVector(make, w, size, [x, y, z]);
  const length = Math.sqrt(square);
  return make(w, x && size * (x / length), y && size * (y / length), z && size * (z / length));
}

function alongAnyVector<Q>(make: Make<Q>, w: number, size: number, vector: Vector3): Q {
  if (vector.every((coordinate: number): boolean => coordinate === 0)) return make(w, size, 0, 0);
  const [x, y, z] = unit(vector);
  // A zero part stays zero, even if the size is infinite.
  return make(w, x && size * x, y && size * y, z && size * z);
}
