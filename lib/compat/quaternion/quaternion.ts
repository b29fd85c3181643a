// Ordinary magnitudes take the textbook formulas, since programs call these in animation loops. Where those would
// overflow or underflow, argand's own Quaternion does the work.
import { toVector3 } from '../../quaternion/input.js';
import { isSafeSquare, lengthOf, type Parts, unit, type Vector3 } from '../../quaternion/parts.js';
import { Quaternion as Careful } from '../../quaternion/quaternion.js';
import { format } from '../../quaternion/text.js';
import { anglesOf, orderNamed } from './euler.js';
import { type First, partsOf, type Second } from './input.js';

const TOLERANCE = 1e-12;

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
    const q = operand(w, x, y, z);
    return new Quaternion(this.w + q.w, this.x + q.x, this.y + q.y, this.z + q.z);
  }

  /** The difference. */
  sub(w?: First, x?: Second, y?: number, z?: number): Quaternion {
    const q = operand(w, x, y, z);
    return new Quaternion(this.w - q.w, this.x - q.x, this.y - q.y, this.z - q.z);
  }

  /** Hamilton's product, with the argument on the right. */
  mul(w?: First, x?: Second, y?: number, z?: number): Quaternion {
    const q = operand(w, x, y, z);
    return times(this, q.w, q.x, q.y, q.z);
  }

  /** The product with the argument's inverse on the right. Dividing by zero gives zero. */
  div(w?: First, x?: Second, y?: number, z?: number): Quaternion {
    const q = operand(w, x, y, z);
    const square = q.normSq();
    if (!isSafeSquare(square)) return isZero(q) ? ZERO : copyOf(careful(this).div(q));
    const scale = 1 / square;
    return times(this, q.w * scale, -q.x * scale, -q.y * scale, -q.z * scale);
  }

  /** The dot product of the four parts. */
  dot(w?: First, x?: Second, y?: number, z?: number): number {
    const q = operand(w, x, y, z);
    return this.w * q.w + this.x * q.x + this.y * q.y + this.z * q.z;
  }

  /** The product with a real number. */
  scale(factor: number): Quaternion {
    return new Quaternion(this.w * factor, this.x * factor, this.y * factor, this.z * factor);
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
    const square = this.normSq();
    if (!isSafeSquare(square)) return isZero(this) ? ZERO : copyOf(careful(this).inverse());
    const scale = 1 / square;
    return new Quaternion(this.w * scale, -this.x * scale, -this.y * scale, -this.z * scale);
  }

  /** The length. */
  norm(): number {
    return lengthOf(this.w, this.x, this.y, this.z);
  }

  /** The squared length. */
  normSq(): number {
    return this.w * this.w + this.x * this.x + this.y * this.y + this.z * this.z;
  }

  /** The same direction at length 1, or zero for zero. */
  normalize(): Quaternion {
    const square = this.normSq();
    if (isSafeSquare(square)) return this.scale(1 / Math.sqrt(square));
    return isZero(this) ? ZERO : copyOf(careful(this).normalize());
  }

  /** e^q. */
  exp(): Quaternion {
    const { w, x, y, z } = this;
    const square = x * x + y * y + z * z;
    if (!isSafeSquare(square) || !(Math.abs(w) < 300)) return copyOf(careful(this).exp());
    const angle = Math.sqrt(square);
    const length = Math.exp(w);
    const scale = (length * Math.sin(angle)) / angle;
    return new Quaternion(length * Math.cos(angle), x * scale, y * scale, z * scale);
  }

  /** The principal logarithm. That of −1 is πi, and that of 0 is −∞. */
  log(): Quaternion {
    const { w, x, y, z } = this;
    const square = x * x + y * y + z * z;
    if (!isSafeSquare(square) || !isSafeSquare(square + w * w)) return copyOf(careful(this).log());
    const size = Math.sqrt(square);
    const scale = Math.atan2(size, w) / size;
    return new Quaternion(0.5 * Math.log(square + w * w), x * scale, y * scale, z * scale);
  }

  /** exp(log(q)·exponent). An integer power is found by multiplying. Zero to any power but 0 is zero. */
  pow(w?: First, x?: Second, y?: number, z?: number): Quaternion {
    const exponent = operand(w, x, y, z);
    if (isZero(exponent)) return ONE;
    if (isZero(this)) return ZERO;
    if (exponent.x !== 0 || exponent.y !== 0 || exponent.z !== 0 || !Number.isInteger(exponent.w)) {
      return this.log().mul(exponent).exp();
    }
    const base = exponent.w < 0 ? this.inverse() : this;
    return copyOf(careful(base).pow(new Careful(Math.abs(exponent.w))));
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
    return Number.isFinite(this.w) && Number.isFinite(this.x) && Number.isFinite(this.y) && Number.isFinite(this.z);
  }

  /** Whether any part is NaN. */
  isNaN(): boolean {
    return Number.isNaN(this.w) || Number.isNaN(this.x) || Number.isNaN(this.y) || Number.isNaN(this.z);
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
    return this.isNaN() ? 'NaN' : format(this.toVector());
  }

  /** The rotation matrix of a unit quaternion, which acts on column vectors: nine numbers row by row, or three rows. */
  toMatrix(twoD?: false): number[];
  toMatrix(twoD: true): number[][];
  toMatrix(twoD?: boolean): number[] | number[][];
  toMatrix(twoD: boolean = false): number[] | number[][] {
    const { w, x, y, z } = this;
    // biome-ignore format: a row to a line.
    const m = [
      1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y),
      2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x),
      2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y),
    ];
    // biome-ignore format: one line reads better than five.
    return twoD ? [[m[0], m[1], m[2]], [m[3], m[4], m[5]], [m[6], m[7], m[8]]] : m;
  }

  /** The same as a homogeneous 4×4 matrix. */
  toMatrix4(twoD?: false): number[];
  toMatrix4(twoD: true): number[][];
  toMatrix4(twoD?: boolean): number[] | number[][];
  toMatrix4(twoD: boolean = false): number[] | number[][] {
    // Written out again, since building it from the 3×3 matrix takes more than twice as long.
    const { w, x, y, z } = this;
    // biome-ignore format: a row to a line.
    const m = [
      1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y), 0,
      2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x), 0,
      2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y), 0,
      0, 0, 0, 1,
    ];
    return twoD ? [rowOfFour(m, 0), rowOfFour(m, 4), rowOfFour(m, 8), rowOfFour(m, 12)] : m;
  }

  /** The rotation's unit axis, and its angle from 0 to 2π. For a real quaternion both are zero. */
  toAxisAngle(): [axis: Vector3, angle: number] {
    const { w, x, y, z } = this;
    const size = lengthOf(x, y, z);
    if (size === 0) return [[0, 0, 0], 0];
    return [isSafeSquare(size * size) ? [x / size, y / size, z / size] : unit(this.imag()), 2 * Math.atan2(size, w)];
  }

  /** A value for the CSS property `transform`, such as `rotate3d(0,0,1,0.5rad)`. */
  toCSSTransform(): string {
    const [axis, angle] = this.toAxisAngle();
    return `rotate3d(${axis[0]},${axis[1]},${axis[2]},${angle}rad)`;
  }

  /** The angles that `fromEuler` turns into this rotation. An order that is unknown or repeats an axis gives `null`. */
  toEuler(order: string = 'ZXY'): Vector3 {
    const axes = orderNamed(order);
    return axes === undefined || axes.repeatsAxis ? (null as never) : anglesOf(this.w, this.x, this.y, this.z, axes);
  }

  /** `v`, rotated by a unit quaternion. A plain array gives an array, and anything else gives `{ x, y, z }`. */
  rotateVector(v: readonly number[]): Vector3;
  rotateVector(v: Point | ArrayLike<number>): Point;
  rotateVector(v: Point | ArrayLike<number>): Vector3 | Point {
    if (Array.isArray(v) && v.length >= 3) return rotate(this, v[0], v[1], v[2]);
    const [x, y, z] = rotate(this, ...toVector3('v', v));
    return { x, y, z };
  }

  /**
   * A function from a fraction to the rotation that far along the short arc to the argument. Both must have length 1.
   * If their dot product is negative, the arc starts at −q.
   */
  slerp(w?: First, x?: Second, y?: number, z?: number): (fraction: number) => Quaternion {
    // Copies, since the parts may change before the function is called.
    const { w: endW, x: endX, y: endY, z: endZ } = operand(w, x, y, z);
    const { w: startW, x: startX, y: startY, z: startZ } = this;
    const product = startW * endW + startX * endX + startY * endY + startZ * endZ;
    const cosine = Math.abs(product);
    const isStraight = cosine >= 1 - TOLERANCE;
    const angle = isStraight ? 0 : Math.acos(cosine);
    return (fraction: number): Quaternion => {
      const b = isStraight ? fraction : Math.sin(fraction * angle) / Math.sqrt((1 - cosine) * (1 + cosine));
      const weight = isStraight ? 1 - fraction : Math.cos(fraction * angle) - cosine * b;
      const a = product < 0 ? -weight : weight;
      const q = new Quaternion(
        a * startW + b * endW,
        a * startX + b * endX,
        a * startY + b * endY,
        a * startZ + b * endZ,
      );
      return isStraight ? q.normalize() : q;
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
export function fromParts(parts: Parts): Quaternion {
  return new Quaternion(parts[0], parts[1], parts[2], parts[3]);
}

function operand(w: unknown, x: unknown, y: unknown, z: unknown): Quaternion {
  return w instanceof Quaternion ? w : fromParts(partsOf(w, x, y, z));
}

function times({ w: a, x: b, y: c, z: d }: Quaternion, w: number, x: number, y: number, z: number): Quaternion {
  return new Quaternion(
    a * w - b * x - c * y - d * z,
    a * x + b * w + c * z - d * y,
    a * y + c * w + d * x - b * z,
    a * z + d * w + b * y - c * x,
  );
}

function rotate({ w, x, y, z }: Quaternion, vx: number, vy: number, vz: number): Vector3 {
  const tx = 2 * (y * vz - z * vy);
  const ty = 2 * (z * vx - x * vz);
  const tz = 2 * (x * vy - y * vx);
  return [vx + w * tx + y * tz - z * ty, vy + w * ty + z * tx - x * tz, vz + w * tz + x * ty - y * tx];
}

function careful({ w, x, y, z }: Quaternion): Careful {
  return new Careful(w, x, y, z);
}

function copyOf({ w, x, y, z }: Careful): Quaternion {
  return new Quaternion(w, x, y, z);
}

function rowOfFour(matrix: number[], start: number): number[] {
  return [matrix[start], matrix[start + 1], matrix[start + 2], matrix[start + 3]];
}

function isZero({ w, x, y, z }: Quaternion): boolean {
  return w === 0 && x === 0 && y === 0 && z === 0;
}

function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) < TOLERANCE;
}
