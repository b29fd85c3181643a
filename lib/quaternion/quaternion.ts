import { requireFinite, requireNumber, requireOptions } from '../common/checks.js';
import { divisionByZero, outOfRange, wrongType } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { exponential, inverse, logarithm, power, quotient } from './algebra.js';
import {
  difference,
  hasFiniteParts,
  hasNaN,
  innerProduct,
  isZero,
  normalized,
  product,
  scaled,
  sum,
} from './arithmetic.js';
import { type AxisAngle, aboutAxis, axisAngleOf, between, randomRotation, turnBetween } from './axis-angle.js';
import { anglesByPairs, type EulerAngles, type EulerOrder, fromEuler, toSequence } from './euler.js';
import { type QuaternionLike, toNumbers, toParts, toVector3, type VectorLike } from './input.js';
import { type FromMatrixOptions, fromMatrix, type MatrixLike, type MatrixOptions, toMatrix } from './matrix.js';
import { isSafeSquare, lengthOf, type Parts, requireDirection, type Vector3 } from './parts.js';
import { type Coordinates, rotated, rotatePoints } from './points.js';
import { slerp } from './slerp.js';
import { format } from './text.js';

/**
 * An immutable quaternion, w + xi + yj + zk.
 *
 * As a rotation it may have any length but zero. Rotations are active and right-handed, angles are in radians, and
 * `a.mul(b)` does `b` first.
 */
export class Quaternion {
  // Declared only: a field that starts as undefined would make V8 box every part.
  /** The real part. */
  declare readonly w: number;
  /** The coefficient of i. */
  declare readonly x: number;
  /** The coefficient of j. */
  declare readonly y: number;
  /** The coefficient of k. */
  declare readonly z: number;

  /** With no arguments, 1: the rotation that does nothing. */
  constructor(w: number = 1, x: number = 0, y: number = 0, z: number = 0) {
    if (typeof w !== 'number' || typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number') {
      refuseParts({ w, x, y, z });
    }
    this.w = w;
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** 0. */
  static get ZERO(): Quaternion {
    return new Quaternion(0);
  }
  /** 1. */
  static get ONE(): Quaternion {
    return new Quaternion(1);
  }
  /** i. */
  static get I(): Quaternion {
    return new Quaternion(0, 1);
  }
  /** j. */
  static get J(): Quaternion {
    return new Quaternion(0, 0, 1);
  }
  /** k. */
  static get K(): Quaternion {
    return new Quaternion(0, 0, 0, 1);
  }

  /** `value` as a `Quaternion`. It reads what {@link toString} writes. */
  static from(value: QuaternionLike): Quaternion {
    return toQuaternion('value', value);
  }

  /** From `[x, y, z, w]`, the order of three.js, gl-matrix, glTF and SciPy. */
  static fromXYZW(parts: ArrayLike<number>): Quaternion {
    const [x, y, z, w] = toNumbers('parts', parts, 4);
    return new Quaternion(w, x, y, z);
  }

  /** The rotation by `angle` about `axis`, which may have any length but zero. */
  static fromAxisAngle(axis: VectorLike, angle: number): Quaternion {
    return aboutAxis(make, toDirection('axis', axis), requireFinite('angle', angle));
  }

  /** The rotation about `vector` by its length. */
  static fromRotationVector(vector: VectorLike): Quaternion {
    const axis = toVector3('vector', vector);
    const angle = requireFinite('the length of vector', lengthOf(...axis));
    return angle === 0 ? new Quaternion() : aboutAxis(make, axis, angle);
  }

  /** Three rotations in turn. `'ZYX'` is intrinsic, rotZ(a)·rotY(b)·rotX(c); `'zyx'` is extrinsic, the reverse product. */
  static fromEuler(a: number, b: number, c: number, order: EulerOrder): Quaternion {
    return fromEuler(make, requireFinite('a', a), requireFinite('b', b), requireFinite('c', c), toSequence(order));
  }

  /** The rotation of a 3×3 matrix, or of a 4×4 one, whose translation is ignored. Any other matrix is an error. */
  static fromMatrix(matrix: MatrixLike, options: FromMatrixOptions = {}): Quaternion {
    checkOptionNames('Quaternion.fromMatrix', options, ['tolerance', 'columnMajor']);
    return fromMatrix(make, matrix, options);
  }

  /** The least rotation that turns the direction of `u` into that of `v`; for opposites, a half turn. */
  static fromVectors(u: VectorLike, v: VectorLike): Quaternion {
    return between(make, toDirection('u', u), toDirection('v', v));
  }

  /** A uniformly random rotation. `source` gives numbers from 0 to 1; pass a seeded one for results that repeat. */
  static random(source: () => number = Math.random): Quaternion {
    return randomRotation(make, source);
  }

  /** The sum. */
  add(other: QuaternionLike): Quaternion {
    return sum(make, own(this), toQuaternion('other', other));
  }

  /** The difference. */
  sub(other: QuaternionLike): Quaternion {
    return difference(make, own(this), toQuaternion('other', other));
  }

  /** Hamilton's product, with `other` on the right. */
  mul(other: QuaternionLike): Quaternion {
    return product(make, own(this), toQuaternion('other', other));
  }

  /** this·other⁻¹. Dividing by zero is an error. */
  div(other: QuaternionLike): Quaternion {
    return quotient(make, own(this), requireDivisor('other', toQuaternion('other', other)));
  }

  /** The product with a real number. */
  scale(factor: number): Quaternion {
    return scaled(make, own(this), requireNumber('factor', factor));
  }

  /** The dot product of the four parts. */
  dot(other: QuaternionLike): number {
    return innerProduct(own(this), toQuaternion('other', other));
  }

  /** −q, which is the same rotation. */
  neg(): Quaternion {
    const { w, x, y, z } = own(this);
    return new Quaternion(0 - w, 0 - x, 0 - y, 0 - z);
  }

  /** w − xi − yj − zk, which is the opposite rotation. */
  conjugate(): Quaternion {
    const { w, x, y, z } = own(this);
    return new Quaternion(w, 0 - x, 0 - y, 0 - z);
  }

  /** 1/q. That of zero is an error. */
  inverse(): Quaternion {
    return inverse(make, requireDivisor('the quaternion', own(this)));
  }

  /** The length, with no overflow or underflow on the way. */
  norm(): number {
    const { w, x, y, z } = own(this);
    return lengthOf(w, x, y, z);
  }

  /** The squared length. */
  normSq(): number {
    return innerProduct(own(this), this);
  }

  /** The same direction, at length 1. That of zero is an error. */
  normalize(): Quaternion {
    const { w, x, y, z } = requireDivisor('the quaternion', own(this));
    return normalized(make, w, x, y, z);
  }

  /** e^q. */
  exp(): Quaternion {
    return exponential(make, own(this));
  }

  /** The principal logarithm. That of −1 is πi, and that of 0 is −∞. */
  log(): Quaternion {
    return logarithm(make, own(this));
  }

  /** exp(log(q)·exponent). An integer power is found by multiplying, and the power 0 is always 1. */
  pow(exponent: QuaternionLike): Quaternion {
    const by = toQuaternion('exponent', exponent);
    if (isZero(by)) return Quaternion.ONE;
    if (isZero(own(this)) && by.w > 0) return Quaternion.ZERO;
    return power(make, requireDivisor('the quaternion', this), by);
  }

  /** The real part. */
  real(): number {
    return own(this).w;
  }

  /** The imaginary part. */
  imag(): Vector3 {
    const { x, y, z } = own(this);
    return [x, y, z];
  }

  /**
   * Whether the two are equal, or differ by at most `tolerance` times the longer's length. Since q and −q are not equal,
   * compare rotations with {@link angleTo}.
   */
  equals(other: QuaternionLike, options: { tolerance?: number } = {}): boolean {
    checkOptionNames('Quaternion.equals', options, ['tolerance']);
    const { w, x, y, z } = own(this);
    const that = toQuaternion('other', other);
    const tolerance = toleranceOf(options, 0);
    if (w === that.w && x === that.x && y === that.y && z === that.z) return true;
    const distance = this.sub(that).norm();
    return distance < Infinity && distance <= Math.max(this.scale(tolerance).norm(), that.scale(tolerance).norm());
  }

  /** Whether the length is within `tolerance` of 1. The default is 1e-12. */
  isUnit(options: { tolerance?: number } = {}): boolean {
    checkOptionNames('Quaternion.isUnit', options, ['tolerance']);
    return Math.abs(own(this).norm() - 1) <= toleranceOf(options, 1e-12);
  }

  /** Whether every part is finite. */
  isFinite(): boolean {
    return hasFiniteParts(own(this));
  }

  /** Whether any part is NaN. */
  isNaN(): boolean {
    return hasNaN(own(this));
  }

  /** An equal quaternion. */
  clone(): Quaternion {
    const { w, x, y, z } = own(this);
    return new Quaternion(w, x, y, z);
  }

  /** `vector`, rotated. Its length is kept, whatever the quaternion's. */
  rotateVector(vector: VectorLike): Vector3 {
    if (!Array.isArray(vector) || vector.length !== 3) return rotateAnyVector(own(this), vector);
    const vx = vector[0];
    const vy = vector[1];
    const vz = vector[2];
    const excess = innerProduct(own(this), this) - 1;
    if (typeof vx !== 'number' || typeof vy !== 'number' || typeof vz !== 'number' || !(excess * excess < 1e-18)) {
      return rotateAnyVector(this, vector);
    }
    // So near length 1, the tangent to 2/|q|² is as exact as a division.
    return rotated(this, 2 - 2 * excess, vx, vy, vz);
  }

  /** The points x0, y0, z0, x1, …, rotated. `out` may be `points`, and either may be a `Float32Array`. */
  rotatePoints<Out extends Coordinates = Float64Array>(points: ArrayLike<number>, options: { out?: Out } = {}): Out {
    checkOptionNames('Quaternion.rotatePoints', options, ['out']);
    return rotatePoints(nearUnit(own(this)), points, requireOptions(options).out) as Out;
  }

  /**
   * The rotation a fraction `t` of the way to `to`, along the short arc and at a steady rate. A `t` outside [0, 1]
   * carries on round. At 0 the result is this quaternion itself; elsewhere it has length 1.
   */
  slerp(to: QuaternionLike, t: number): Quaternion {
    const start = asUnitRotation('the quaternion', own(this));
    const end = asUnitRotation('to', toQuaternion('to', to));
    return requireFinite('t', t) === 0 ? this : slerp(make, start, end, t);
  }

  /** The angle of the least rotation from this one to `other`, from 0 to π. */
  angleTo(other: QuaternionLike): number {
    return turnBetween(rotationOf(own(this)), requireDirection('other', toParts('other', other))).angle;
  }

  /** `[w, x, y, z]`. */
  toVector(): [w: number, x: number, y: number, z: number] {
    const { w, x, y, z } = own(this);
    return [w, x, y, z];
  }

  /** `[x, y, z, w]`, the order of three.js, gl-matrix, glTF and SciPy. */
  toXYZW(): [x: number, y: number, z: number, w: number] {
    const { w, x, y, z } = own(this);
    return [x, y, z, w];
  }

  /** The rotation's unit axis, and its angle from 0 to π. */
  toAxisAngle(): AxisAngle {
    return axisAngleOf(rotationOf(own(this)));
  }

  /** The rotation's axis times its angle. */
  toRotationVector(): Vector3 {
    const { axis, angle } = own(this).toAxisAngle();
    return [angle * axis[0], angle * axis[1], angle * axis[2]];
  }

  /**
   * The angles that {@link fromEuler} turns into this rotation. The outer two lie in [−π, π]. The middle one lies in
   * [−π/2, π/2], or in [0, π] if an axis repeats. At gimbal lock the last is 0.
   */
  toEuler(order: EulerOrder): EulerAngles {
    return anglesByPairs(rotationOf(own(this)), toSequence(order));
  }

  /** The 3×3 rotation matrix, which acts on column vectors: by default nine numbers, row by row. */
  toMatrix(options?: MatrixOptions & { nested?: false }): number[];
  toMatrix(options: MatrixOptions & { nested: true }): number[][];
  toMatrix(options: MatrixOptions = {}): number[] | number[][] {
    checkOptionNames('Quaternion.toMatrix', options, ['columnMajor', 'nested']);
    return toMatrix(nearUnit(own(this)), 3, options);
  }

  /** The same as a homogeneous 4×4 matrix. */
  toMatrix4(options?: MatrixOptions & { nested?: false }): number[];
  toMatrix4(options: MatrixOptions & { nested: true }): number[][];
  toMatrix4(options: MatrixOptions = {}): number[] | number[][] {
    checkOptionNames('Quaternion.toMatrix4', options, ['columnMajor', 'nested']);
    return toMatrix(nearUnit(own(this)), 4, options);
  }

  /** A value for the CSS property `transform`, such as `rotate3d(0,0,1,0.5rad)`. */
  toCSSTransform(): string {
    const { axis, angle } = own(this).toAxisAngle();
    return `rotate3d(${axis.join(',')},${angle}rad)`;
  }

  /** Text such as `1 - i + 2.5k`, which {@link from} reads back exactly. */
  toString(): string {
    return format(own(this).toVector());
  }
}

function refuseParts(parts: Record<string, unknown>): void {
  for (const [name, part] of Object.entries(parts)) requireNumber(name, part);
}

function make(w: number, x: number, y: number, z: number): Quaternion {
  return new Quaternion(w, x, y, z);
}

function requireDivisor(name: string, q: Quaternion): Quaternion {
  if (isZero(q)) throw divisionByZero(name);
  return q;
}

function fromParts([w, x, y, z]: Parts): Quaternion {
  return new Quaternion(w, x, y, z);
}

// The receiver of a method, checked in a way that leaves V8 room to inline whole formulas.
function own(q: Quaternion): Quaternion {
  if (q instanceof Quaternion) return q;
  throw notQuaternion(q);
}

function notQuaternion(receiver: unknown): TypeError {
  return wrongType('this', 'a Quaternion', receiver);
}

function toQuaternion(name: string, value: unknown): Quaternion {
  return value instanceof Quaternion ? value : fromParts(toParts(name, value));
}

function toDirection(name: string, value: unknown): Vector3 {
  return requireDirection(name, toVector3(name, value));
}

/** The parts of a rotation, at a length near 1. */
function rotationOf(q: Quaternion): Parts {
  return requireDirection('the quaternion', q.toVector());
}

/** A rotation at a length near 1, with no rounding: itself, if it has such a length. */
function nearUnit(q: Quaternion): Quaternion {
  const square = q.normSq();
  return square > 0.25 && square < 4 ? q : fromParts(rotationOf(q));
}

/** A rotation at length 1: itself, if it has that length to within rounding. */
function asUnitRotation(name: string, q: Quaternion): Quaternion {
  const square = q.normSq();
  if (Math.abs(square - 1) <= 4 * Number.EPSILON) return q;
  return (isSafeSquare(square) ? q : fromParts(requireDirection(name, q.toVector()))).normalize();
}

/** Brings both into the form that `rotateVector` is quick for: a unit rotation, and a plain array of numbers. */
function rotateAnyVector(q: Quaternion, vector: VectorLike): Vector3 {
  return asUnitRotation('the quaternion', q).rotateVector(toVector3('vector', vector));
}

function toleranceOf(options: { tolerance?: number }, byDefault: number): number {
  const { tolerance = byDefault } = requireOptions(options);
  if (!(requireNumber('tolerance', tolerance) >= 0)) throw outOfRange('tolerance', 'at least 0', tolerance);
  return tolerance;
}
