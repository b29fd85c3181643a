// Euler angles in every order, with no loss of accuracy near gimbal lock. Angles are read from a quaternion by the
// direct method of Bernardes and Viollet (2022).
import { requireString } from '../common/checks.js';
import { outOfRange } from '../common/errors.js';
import type { Make } from './arithmetic.js';
import { lengthOf, type Parts } from './parts.js';

type IntrinsicOrder = 'XYZ' | 'XZY' | 'YXZ' | 'YZX' | 'ZXY' | 'ZYX' | 'XYX' | 'XZX' | 'YXY' | 'YZY' | 'ZXZ' | 'ZYZ';

/**
 * The axes of three rotations, in the order in which they happen. Capitals are intrinsic: each axis turns with the
 * body. Small letters are extrinsic: the axes stay fixed. So `'ZYX'` with (a, b, c) is `'xyz'` with (c, b, a).
 */
export type EulerOrder = IntrinsicOrder | Lowercase<IntrinsicOrder>;

/** Three angles in radians, one for each letter of an order. */
export type EulerAngles = [number, number, number];

/** An order, read as the product rot_i·rot_j·rot_k, or rot_i·rot_j·rot_i. The axes x, y and z are 1, 2 and 3. */
export interface Sequence {
  i: number;
  j: number;
  /** 1 if i·j = k, and −1 if i·j = −k. */
  parity: number;
  repeatsAxis: boolean;
  isExtrinsic: boolean;
}

/** Each order by its name. */
export const SEQUENCES: Readonly<Record<string, Sequence | undefined>> = /* @__PURE__ */ listSequences();

// Beyond this, the split between the first and last angles would be decided by rounding alone.
const LOCKED_WITHIN = 4 * Number.EPSILON;

/** An argument as an order. */
export function toSequence(order: unknown): Sequence {
  const sequence = SEQUENCES[requireString('order', order)];
  if (sequence !== undefined) return sequence;
  const expected = 'three axes with no two alike in a row, such as "ZYX" (intrinsic) or "zxz" (extrinsic)';
  throw outOfRange('order', expected, order);
}

/** The rotation that three angles make. */
export function fromEuler<Q>(make: Make<Q>, a: number, b: number, c: number, sequence: Sequence): Q {
  const { i, j, parity, repeatsAxis, isExtrinsic } = sequence;
  const left = (isExtrinsic ? c : a) / 2;
  const right = (isExtrinsic ? a : c) / 2;
  // The repeated axis has its own function, which keeps this one small enough for V8 to inline.
  if (repeatsAxis) return make(...withRepeatedAxis(left, b / 2, right, sequence));
  // The first two factors, along 1, i, j and i·j.
  const cosLeft = Math.cos(left);
  const sinLeft = Math.sin(left);
  const cosMiddle = Math.cos(b / 2);
  const sinMiddle = Math.sin(b / 2);
  const w = cosLeft * cosMiddle;
  const p = sinLeft * cosMiddle;
  const q = cosLeft * sinMiddle;
  const r = sinLeft * sinMiddle;
  // The third, along 1 and i·j.
  const cosRight = Math.cos(right);
  const alongIJ = parity * Math.sin(right);
  const qi = p * cosRight + q * alongIJ;
  const qj = q * cosRight - p * alongIJ;
  // Adding 0 turns −0 into 0.
  const qk = parity * (r * cosRight + w * alongIJ) + 0;
  return make(
    w * cosRight - r * alongIJ,
    i === 1 ? qi : j === 1 ? qj : qk,
    i === 2 ? qi : j === 2 ? qj : qk,
    i === 3 ? qi : j === 3 ? qj : qk,
  );
}

// rot_i·rot_j·rot_i from half angles. The outer two meet first, so a part is exactly zero where they are equal or opposite.
function withRepeatedAxis(left: number, middle: number, right: number, { i, j, parity }: Sequence): Parts {
  const c1 = Math.cos(left);
  const s1 = Math.sin(left);
  const c2 = Math.cos(middle);
  const s2 = Math.sin(middle);
  const c3 = Math.cos(right);
  const s3 = Math.sin(right);
  const parts: Parts = [c2 * (c1 * c3 - s1 * s3), 0, 0, 0];
  parts[i] = c2 * (s1 * c3 + c1 * s3);
  parts[j] = s2 * (c1 * c3 + s1 * s3);
  parts[6 - i - j] = s2 * (s1 * c3 - c1 * s3) * parity + 0;
  return parts;
}

/**
 * The angles of a rotation whose length is near 1.
 *
 * Its parts pair up into two complex numbers, a + bi and c + di. Their angles are half the sum and half the difference of
 * the outer Euler angles, and their moduli give the middle one. Near gimbal lock one of them is small and its angle
 * uncertain, but the rotation depends on that angle just as little. At the lock it is chosen to make the last angle 0.
 */
export function anglesByPairs(q: Parts, { i, j, parity, repeatsAxis, isExtrinsic }: Sequence): EulerAngles {
  const [w, qi, qj, qk] = [q[0], q[i], q[j], parity * q[6 - i - j]];
  let a = repeatsAxis ? w : w + qj;
  let b = repeatsAxis ? qi : qi + qk;
  let c = repeatsAxis ? qj : w - qj;
  let d = repeatsAxis ? qk : qi - qk;
  const sumSize = lengthOf(a, b, 0);
  const differenceSize = lengthOf(c, d, 0);
  const middle = repeatsAxis
    ? 2 * Math.atan2(differenceSize, sumSize)
    : Math.atan2(2 * (w * qj + qi * qk), sumSize * differenceSize);

  // A tiny rotation is close to lock about a repeated axis, yet its own axis is well defined.
  if (differenceSize <= LOCKED_WITHIN * (repeatsAxis ? Math.abs(qi) : sumSize)) {
    c = a;
    d = isExtrinsic ? -b : b;
  } else if (sumSize <= LOCKED_WITHIN * differenceSize) {
    a = c;
    b = isExtrinsic ? -d : d;
  }

  const left = Math.atan2(a * d + b * c, a * c - b * d) + 0;
  const right = Math.atan2(b * c - a * d, a * c + b * d) * (repeatsAxis ? 1 : parity) + 0;
  return [isExtrinsic ? right : left, middle + 0, isExtrinsic ? left : right];
}

function listSequences(): Record<string, Sequence> {
  const sequences: Record<string, Sequence> = {};
  const add = (name: string, i: number, j: number, isExtrinsic: boolean): void => {
    sequences[name] = { i, j, parity: j === (i % 3) + 1 ? 1 : -1, repeatsAxis: name[0] === name[2], isExtrinsic };
  };
  for (const name of ['XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX', 'XYX', 'XZX', 'YXY', 'YZY', 'ZXZ', 'ZYZ']) {
    const [first, second, third] = Array.from(name, (letter: string): number => 'WXYZ'.indexOf(letter));
    add(name, first, second, false);
    add(name.toLowerCase(), third, second, true);
  }
  // Unlike an object that starts with no prototype, a copy has quick properties.
  return Object.setPrototypeOf({ ...sequences }, null);
}
