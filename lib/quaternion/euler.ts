// Euler angles in every order, with no loss of accuracy near gimbal lock.
import { requireString } from '../common/checks.js';
import { outOfRange } from '../common/errors.js';
import { Complex } from '../complex/complex.js';
import type { Parts } from './parts.js';

type IntrinsicOrder = 'XYZ' | 'XZY' | 'YXZ' | 'YZX' | 'ZXY' | 'ZYX' | 'XYX' | 'XZX' | 'YXY' | 'YZY' | 'ZXZ' | 'ZYZ';

/**
 * The axes of three rotations, in the order in which they happen. Capitals are intrinsic: each axis turns with the
 * body. Small letters are extrinsic: the axes stay fixed. So `'ZYX'` with (a, b, c) is `'xyz'` with (c, b, a).
 */
export type EulerOrder = IntrinsicOrder | Lowercase<IntrinsicOrder>;

/** Three angles in radians, one for each letter of an order. */
export type EulerAngles = [number, number, number];

/** An order, read as the product rot_i·rot_j·rot_k, or rot_i·rot_j·rot_i. Axes are indices into {@link Parts}. */
interface Sequence {
  i: number;
  j: number;
  k: number;
  /** 1 if i·j = k, and −1 if i·j = −k. */
  parity: number;
  repeatsAxis: boolean;
  isExtrinsic: boolean;
}

// Beyond this, the split between the first and last angles would be decided by rounding alone.
const LOCKED_WITHIN = 4 * Number.EPSILON;

/** The rotation that three angles make. */
export function fromEuler(angles: EulerAngles, order: EulerOrder): Parts {
  const { i, j, k, parity, repeatsAxis, isExtrinsic } = sequenceOf(order);
  const halves = (isExtrinsic ? angles.toReversed() : angles).map((angle: number): number => angle / 2);
  const [c1, c2, c3] = halves.map(Math.cos);
  const [s1, s2, s3] = halves.map(Math.sin);
  const q: Parts = [0, 0, 0, 0];
  if (repeatsAxis) {
    q[0] = c2 * (c1 * c3 - s1 * s3);
    q[i] = c2 * (s1 * c3 + c1 * s3);
    q[j] = s2 * (c1 * c3 + s1 * s3);
    q[k] = s2 * (s1 * c3 - c1 * s3) * parity + 0;
  } else {
    q[0] = c1 * c2 * c3 - parity * s1 * s2 * s3;
    q[i] = s1 * c2 * c3 + parity * c1 * s2 * s3;
    q[j] = c1 * s2 * c3 - parity * s1 * c2 * s3;
    q[k] = c1 * c2 * s3 + parity * s1 * s2 * c3;
  }
  return q;
}

/**
 * The angles of a rotation whose length is near 1.
 *
 * Its parts pair up into two complex numbers. Their angles are half the sum and half the difference of the outer Euler
 * angles, and their moduli give the middle one. Near gimbal lock one of them is small and its angle uncertain, but the
 * rotation depends on that angle just as little. At the lock it is chosen to make the last angle 0.
 */
export function toEuler(q: Parts, order: EulerOrder): EulerAngles {
  const { i, j, k, parity, repeatsAxis, isExtrinsic } = sequenceOf(order);
  const [w, qi, qj, qk] = [q[0], q[i], q[j], parity * q[k]];
  let sum = repeatsAxis ? new Complex(w, qi) : new Complex(w + qj, qi + qk);
  let difference = repeatsAxis ? new Complex(qj, qk) : new Complex(w - qj, qi - qk);
  const [sumSize, differenceSize] = [sum.abs(), difference.abs()];
  const middle = repeatsAxis
    ? 2 * Math.atan2(differenceSize, sumSize)
    : Math.atan2(2 * (w * qj + qi * qk), sumSize * differenceSize);

  // A tiny rotation is close to lock about a repeated axis, yet its own axis is well defined.
  if (differenceSize <= LOCKED_WITHIN * (repeatsAxis ? Math.abs(qi) : sumSize))
    difference = isExtrinsic ? sum.conj() : sum;
  else if (sumSize <= LOCKED_WITHIN * differenceSize) sum = isExtrinsic ? difference.conj() : difference;

  // Adding 0 turns −0 into 0.
  const first = sum.mul(difference).arg() + 0;
  const last = sum.mul(difference.conj()).arg() * (repeatsAxis ? 1 : parity) + 0;
  return isExtrinsic ? [last, middle + 0, first] : [first, middle + 0, last];
}

function sequenceOf(order: unknown): Sequence {
  const letters = requireString('order', order);
  if (!/^(?:[XYZ]{3}|[xyz]{3})$/.test(letters) || letters[0] === letters[1] || letters[1] === letters[2]) {
    throw outOfRange(
      'order',
      'three axes with no two alike in a row, such as "ZYX" (intrinsic) or "zxz" (extrinsic)',
      order,
    );
  }
  const isExtrinsic = letters === letters.toLowerCase();
  const axisAt = (place: number): number => 'wxyz'.indexOf(letters[place].toLowerCase());
  const [i, j] = [axisAt(isExtrinsic ? 2 : 0), axisAt(1)];
  return {
    i,
    j,
    k: 6 - i - j,
    parity: j === (i % 3) + 1 ? 1 : -1,
    repeatsAxis: letters[0] === letters[2],
    isExtrinsic,
  };
}
