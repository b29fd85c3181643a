// Euler angles in Quaternion.js's orders. The orders are worked out once, which makes these five times as quick as
// argand's own conversions; those take over near gimbal lock.
import { type EulerOrder, toEuler } from '../../quaternion/euler.js';
import { isSafeSquare, type Parts, rescaled, type Vector3 } from '../../quaternion/parts.js';

/** The product rot_i·rot_j·rot_k, or rot_i·rot_j·rot_i. Axes are indices into {@link Parts}. */
export interface Order {
  name: EulerOrder;
  i: number;
  j: number;
  /** 1 if i·j = k, and −1 if i·j = −k. */
  parity: number;
  repeatsAxis: boolean;
}

const ORDERS = /* @__PURE__ */ listOrders();
// The sine of the middle angle beyond which its arcsine, and the outer angles, lose digits.
const NEAR_LOCK = 0.99;

/** The order that Quaternion.js knows by this name, if any. */
export function orderNamed(name: string): Order | undefined {
  return ORDERS[name];
}

/** The rotation that three angles make. */
export function partsOfAngles(a: number, b: number, c: number, { i, j, parity, repeatsAxis }: Order): Parts {
  // The first two rotations, along 1, i, j and i·j.
  const cosA = Math.cos(a / 2);
  const sinA = Math.sin(a / 2);
  const cosB = Math.cos(b / 2);
  const sinB = Math.sin(b / 2);
  const w = cosA * cosB;
  const p = sinA * cosB;
  const q = cosA * sinB;
  const r = sinA * sinB;
  // The third, which has a part along i or along i·j.
  const cosC = Math.cos(c / 2);
  const sinC = Math.sin(c / 2);
  const alongI = repeatsAxis ? sinC : 0;
  const alongIJ = repeatsAxis ? 0 : parity * sinC;
  const first = p * cosC + w * alongI + q * alongIJ;
  const second = q * cosC + r * alongI - p * alongIJ;
  const third = parity * (r * cosC - q * alongI + w * alongIJ) + 0;
  return [
    w * cosC - p * alongI - r * alongIJ,
    i === 1 ? first : j === 1 ? second : third,
    i === 2 ? first : j === 2 ? second : third,
    i === 3 ? first : j === 3 ? second : third,
  ];
}

/** The angles of a rotation of any length, for an order that repeats no axis. */
export function anglesOf(w: number, x: number, y: number, z: number, { name, i, j, parity }: Order): Vector3 {
  const p = i === 1 ? x : i === 2 ? y : z;
  const q = j === 1 ? x : j === 2 ? y : z;
  const r = parity * (i + j === 5 ? x : i + j === 4 ? y : z);
  const square = w * w + x * x + y * y + z * z;
  const sine = (2 * (w * q + p * r)) / square;
  if (!isSafeSquare(square) || Math.abs(sine) > NEAR_LOCK) return toEuler(rescaled<Parts>([w, x, y, z]), name);
  return [
    Math.atan2(2 * (w * p - q * r), square - 2 * (p * p + q * q)),
    Math.asin(sine),
    Math.atan2(2 * parity * (w * r - p * q), square - 2 * (q * q + r * r)),
  ];
}

function listOrders(): Record<string, Order | undefined> {
  const names: EulerOrder[] = ['XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX', 'XYX', 'XZX', 'YXY', 'YZY', 'ZXZ', 'ZYZ'];
  const orders: Record<string, Order> = {};
  for (const name of names) {
    const [i, j] = ['WXYZ'.indexOf(name[0]), 'WXYZ'.indexOf(name[1])];
    orders[name] = { name, i, j, parity: j === (i % 3) + 1 ? 1 : -1, repeatsAxis: name[0] === name[2] };
  }
  return Object.setPrototypeOf({ ...orders, RPY: orders.XYZ, YPR: orders.ZYX }, null);
}
