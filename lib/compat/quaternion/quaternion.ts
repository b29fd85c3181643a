// Quaternion.js's methods, over the formulas of argand/quaternion. Unlike that module, they take Quaternion.js's forms
// of argument, give zero where there is no answer, and assume that a rotation has length 1.
import type { Parts, Vector3 } from '../../quaternion/internal.js';
import * as core from '../../quaternion/internal.js';
import { orderNamed, toEuler } from './euler.js';
import { type First, partsOf, type Second } from './input.js';

// 2/|q|², for a length that is taken to be 1.
const UNIT_SCALE = 2;
const TOLERANCE = 1e-12;

type Row3 = [number, number, number];
type Row4 = [number, number, number, number];
type Matrix3 = [...Row3, ...Row3, ...Row3];
type Matrix4 = [...Row4, ...Row4, ...Row4, ...Row4];

/** Three coordinates by name. */
export interface Point {
  x: number;
  y: number;
  z: number;
}

/**
 * w + xi + yj + zk. A method that takes a quaternion takes it in any of the constructor's forms, but there no argument
 * means 0.
 */
export class Quaternion {
  // Declared only: a field that starts as undefined would make V8 box every part.
  /** The real part. */
  declare w: number;
  /** The coefficient of i. */
  declare x: number;
  /** The coefficient of j. */
  declare y: number;
  /** The coefficient of k. */
  declare z: number;

  /** @internal */
  constructor(w: number, x: number, y: number, z: number) {
    this.w = w;
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** The sum. */
  add(w?: First, x?: Second, y?: number, z?: number): Quaternion {
    return core.sum(make, this, operand(w, x, y, z));
  }

  /** The difference. */
  sub(w?: First, x?: Second, y?: number, z?: number): Quaternion {
    return core.difference(make, this, operand(w, x, y, z));
  }

  /** Hamilton's product, with the argument on the right. */
  mul(w?: First, x?: Second, y?: number, z?: number): Quaternion {
    return core.product(make, this, operand(w, x, y, z));
  }

  /** The product with the argument's inverse on the right. Dividing by zero gives zero. */
  div(w?: First, x?: Second, y?: number, z?: number): Quaternion {
    const q = operand(w, x, y, z);
    const square = q.normSq();
    const needsRescaling = !core.isSafeSquare(square) || (!core.isSafeSquare(this.normSq()) && this.isFinite());
    if (needsRescaling) return core.isZero(q) ? ZERO : core.quotient(make, this, q);
    // `quotient` compensates each product, which takes several times as long as Quaternion.js does.
    const top = core.product(make, this, q.conjugate());
    return make(top.w / square, top.x / square, top.y / square, top.z / square);
  }

  /** The dot product of the four parts. */
  dot(w?: First, x?: Second, y?: number, z?: number): number {
    return core.innerProduct(this, operand(w, x, y, z));
  }

  /** The product with a real number. */
  scale(factor: number): Quaternion {
    return core.scaled(make, this, factor);
  }

  /** −q. */
  neg(): Quaternion {
    return new Quaternion(-this.w, -this.x, -this.y, -this.z);
  }

  /** w − xi − yj − zk. */
  conjugate(): Quaternion {
    return new Quaternion(this.w, -this.x, -this.y, -this.z);
  }

  /** 1/q, or zero for zero. */
  inverse(): Quaternion {
    return core.isZero(this) ? ZERO : core.inverse(make, this);
  }

  /** The length. */
  norm(): number {
    return core.lengthOf(this.w, this.x, this.y, this.z);
  }

  /** The squared length. */
  normSq(): number {
    return core.innerProduct(this, this);
  }

  /** The same direction at length 1, or zero for zero. */
  normalize(): Quaternion {
    return core.isZero(this) ? ZERO : core.normalized(make, this.w, this.x, this.y, this.z);
  }

  /** e^q. */
  exp(): Quaternion {
    return core.exponential(make, this);
  }

  /** The principal logarithm. That of −1 is πi, and that of 0 is −∞. */
  log(): Quaternion {
    return core.logarithm(make, this);
  }

  /** exp(log(q)·exponent). An integer power is found by multiplying. Zero to any power but 0 is zero. */
  pow(w?: First, x?: Second, y?: number, z?: number): Quaternion {
    const exponent = operand(w, x, y, z);
    if (core.isZero(exponent)) return ONE;
    if (core.isZero(this)) return ZERO;
    // `power` takes a fractional exponent in double-double, which is many times slower than Quaternion.js.
    if (!core.isReal(exponent) || !Number.isInteger(exponent.w)) return this.log().mul(exponent).exp();
    // A copy, since the first power is the base itself.
    return core.power(make, this.clone(), exponent);
  }

  /** Whether each part is within 1e-12 of the argument's. */
  equals(w?: First, x?: Second, y?: number, z?: number): boolean {
    const q = operand(w, x, y, z);
    return isNear(this.w, q.w) && isNear(this.x, q.x) && isNear(this.y, q.y) && isNear(this.z, q.z);
  }

  /** Whether the squared length is within 1e-12 of 1. */
  isUnit(): boolean {
    return isNear(this.normSq(), 1);
  }

  /** Whether every part is finite. */
  isFinite(): boolean {
    return core.hasFiniteParts(this);
  }

  /** Whether any part is NaN. */
  isNaN(): boolean {
    return core.hasNaN(this);
  }

  /** The real part. */
  real(): number {
    return this.w;
  }

  /** `[x, y, z]`. */
  imag(): Vector3 {
    return [this.x, this.y, this.z];
  }

  /** `[w, x, y, z]`. */
  toVector(): Parts {
    return [this.w, this.x, this.y, this.z];
  }

  /** A copy. */
  clone(): Quaternion {
    return new Quaternion(this.w, this.x, this.y, this.z);
  }

  /** Text such as `1 - i + 2.5k`. */
  toString(): string {
    return this.isNaN() ? 'NaN' : core.format(this.toVector());
  }

  /** The rotation matrix of a unit quaternion, which acts on column vectors: nine numbers row by row, or three rows. */
  toMatrix(twoD?: false): Matrix3;
  toMatrix(twoD: true): [Row3, Row3, Row3];
  toMatrix(twoD?: boolean): number[] | number[][];
  toMatrix(twoD: boolean = false): number[] | number[][] {
    const matrix = core.rotationMatrix(this, UNIT_SCALE, 3);
    return twoD ? core.nest(matrix) : matrix;
  }

  /** The same as a homogeneous 4×4 matrix. */
  toMatrix4(twoD?: false): Matrix4;
  toMatrix4(twoD: true): [Row4, Row4, Row4, Row4];
  toMatrix4(twoD?: boolean): number[] | number[][];
  toMatrix4(twoD: boolean = false): number[] | number[][] {
    const matrix = core.rotationMatrix(this, UNIT_SCALE, 4);
    return twoD ? core.nest(matrix) : matrix;
  }

  /** The rotation's unit axis, and its angle from 0 to 2π. For a real quaternion both are zero. */
  toAxisAngle(): [axis: Vector3, angle: number] {
    const { w, x, y, z } = this;
    return core.isReal(this) ? [[0, 0, 0], 0] : [core.directionOf(x, y, z), core.angleOf(w, x, y, z)];
  }

  /** A value for the CSS property `transform`, such as `rotate3d(0,0,1,0.5rad)`. */
  toCSSTransform(): string {
    const [axis, angle] = this.toAxisAngle();
    return `rotate3d(${axis[0]},${axis[1]},${axis[2]},${angle}rad)`;
  }

  /** The angles that `fromEuler` turns into this rotation. An order that is unknown or repeats an axis gives `null`. */
  toEuler(order: string = 'ZXY'): Vector3 {
    const axes = orderNamed(order);
    return axes === undefined || axes.repeatsAxis ? (null as never) : toEuler(this, axes);
  }

  /** `v`, rotated by a unit quaternion. A plain array gives an array, and anything else gives `{ x, y, z }`. */
  rotateVector(v: readonly number[]): Vector3;
  rotateVector(v: Point | ArrayLike<number>): Point;
  rotateVector(v: Point | ArrayLike<number>): Vector3 | Point {
    if (Array.isArray(v) && v.length >= 3) return core.rotated(this, UNIT_SCALE, v[0], v[1], v[2]);
    const [x, y, z] = core.rotated(this, UNIT_SCALE, ...core.toVector3('v', v));
    return { x, y, z };
  }

  /**
   * A function from a fraction to the rotation that far along the short arc to the argument. Both must have length 1.
   * If their dot product is negative, the arc starts at −q.
   */
  slerp(w?: First, x?: Second, y?: number, z?: number): (fraction: number) => Quaternion {
    // Copies, since the parts may change before the function is called.
    const end = operand(w, x, y, z).clone();
    const dot = core.innerProduct(this, end);
    const start = dot < 0 ? this.neg() : this.clone();
    const cosine = Math.abs(dot);
    const arc = cosine >= 1 - TOLERANCE ? 0 : Math.acos(cosine);
    return (fraction: number): Quaternion => {
      const q = core.onArc(make, start, end, cosine, arc, fraction);
      return arc === 0 ? q.normalize() : q;
    };
  }
}

/** 0. */
export const ZERO: Quaternion = /* @__PURE__ */ constant(0, 0, 0, 0);
/** 1. */
export const ONE: Quaternion = /* @__PURE__ */ constant(1, 0, 0, 0);

/** A quaternion that cannot be changed. */
export function constant(w: number, x: number, y: number, z: number): Quaternion {
  return Object.freeze(new Quaternion(w, x, y, z));
}

/** The quaternion with these parts. */
export function make(w: number, x: number, y: number, z: number): Quaternion {
  return new Quaternion(w, x, y, z);
}

/** The quaternion with the parts in this list. */
export function fromParts(parts: Parts): Quaternion {
  return new Quaternion(parts[0], parts[1], parts[2], parts[3]);
}

function operand(w: unknown, x: unknown, y: unknown, z: unknown): Quaternion {
  return w instanceof Quaternion ? w : fromParts(partsOf(w, x, y, z));
}

function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) < TOLERANCE;
}
