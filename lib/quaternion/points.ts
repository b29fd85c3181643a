// Rotating one point, or many at once, by the Euler–Rodrigues formula (Rodrigues, 1840).
import { allocate, requireAttached, requireOutputFor, toFloat64Array, typedArrayName } from '../common/arrays.js';
import { rangeError, wrongType } from '../common/errors.js';
import { type Components, innerProduct } from './arithmetic.js';
import { rotationMatrix } from './matrix.js';
import type { Vector3 } from './parts.js';

/** Packed coordinates, in the double precision of numerics or the single precision of graphics. */
export type Coordinates = Float64Array | Float32Array;

/** The vector (vx, vy, vz), rotated. `scale` is 2/|q|². */
export function rotated({ w, x, y, z }: Components, scale: number, vx: number, vy: number, vz: number): Vector3 {
  // With u the imaginary part and t = scale·(u × v), the result is v + w·t + u × t.
  const tx = scale * (y * vz - z * vy);
  const ty = scale * (z * vx - x * vz);
  const tz = scale * (x * vy - y * vx);
  return [vx + w * tx + y * tz - z * ty, vy + w * ty + z * tx - x * tz, vz + w * tz + x * ty - y * tx];
}

/** Each point of x0, y0, z0, x1, …, turned by a rotation whose length is near 1. */
export function rotatePoints(q: Components, points: ArrayLike<number>, out?: Coordinates): Coordinates {
  const from = isCoordinates(points) ? points : toFloat64Array('points', points);
  requireAttached('points', from);
  if (from.length % 3 !== 0) {
    throw rangeError('ERR_ARGAND_LENGTH', `the length of points must be a multiple of 3, got ${from.length}`);
  }
  const to = out === undefined ? allocate(Float64Array, from.length) : requireOutput(out, from);

  const [xx, xy, xz, yx, yy, yz, zx, zy, zz] = rotationMatrix(q, 2 / innerProduct(q, q), 3);
  for (let at = 0; at < from.length; at += 3) {
    const x = from[at];
    const y = from[at + 1];
    const z = from[at + 2];
    to[at] = xx * x + xy * y + xz * z;
    to[at + 1] = yx * x + yy * y + yz * z;
    to[at + 2] = zx * x + zy * y + zz * z;
  }
  return to;
}

function isCoordinates(value: unknown): value is Coordinates {
  const name = typedArrayName(value);
  return name === 'Float64Array' || name === 'Float32Array';
}

function requireOutput(out: unknown, points: Coordinates): Coordinates {
  if (!isCoordinates(out)) throw wrongType('out', 'a Float64Array or a Float32Array', out);
  return requireOutputFor('points', points, out);
}
