// Rotations as an axis and an angle, between two vectors, and uniformly at random (Shoemake, 1992).
import { requireFunction, requireNumber } from '../common/checks.js';
import { outOfRange } from '../common/errors.js';
import { timesConjugate } from './algebra.js';
import { along, asParts, directionOf, type Make, normalized } from './arithmetic.js';
import { cross, dot, lengthOf, type Parts, type Vector3 } from './parts.js';

/** A rotation about an axis through the origin, counterclockwise as seen from the axis's tip. */
export interface AxisAngle {
  /** A unit vector. It is [1, 0, 0] if there is no rotation. */
  axis: Vector3;
  /** In radians, from 0 to π. */
  angle: number;
}

/** The rotation about an axis of any length but 0. */
export function aboutAxis<Q>(make: Make<Q>, axis: ArrayLike<number>, angle: number): Q {
  return along(make, Math.cos(angle / 2), Math.sin(angle / 2), axis[0], axis[1], axis[2]);
}

/** How far a rotation turns about its imaginary part, from 0 to 2π. */
export function angleOf(w: number, x: number, y: number, z: number): number {
  return 2 * Math.atan2(lengthOf(x, y, z), w);
}

/** The axis and the angle of a rotation, the short way round. */
export function axisAngleOf([w, x, y, z]: Parts): AxisAngle {
  if (x === 0 && y === 0 && z === 0) return { axis: [1, 0, 0], angle: 0 };
  return {
    axis: w < 0 ? directionOf(0 - x, 0 - y, 0 - z) : directionOf(x, y, z),
    angle: angleOf(Math.abs(w), x, y, z),
  };
}

/** The least rotation that, done after `from`, gives `to`. Both have a length near 1. */
export function turnBetween(from: Parts, to: Parts): AxisAngle {
  return axisAngleOf(timesConjugate(to, from));
}

/** The least rotation that turns the direction of `u` into that of `v`. Both have a length near 1. */
export function between<Q>(make: Make<Q>, u: Vector3, v: Vector3): Q {
  const normal = cross(u, v);
  const sine = lengthOf(...normal);
  const cosine = dot(u, v);
  const radius = Math.hypot(sine, cosine);
  // The half angle's tangent is both sine/(radius + cosine) and (radius − cosine)/sine. Each cancels at one end.
  if (cosine >= 0) return normalized(make, radius + cosine, ...normal);
  return normalized(make, ...along(asParts, sine, radius - cosine, ...(sine > 0 ? normal : perpendicularTo(u))));
}

function perpendicularTo([x, y, z]: Vector3): Vector3 {
  return Math.abs(x) > Math.abs(z) ? [-y, x, 0] : [0, -z, y];
}

/** A point uniform on the sphere: two uniform angles, and a uniform share of the squared length for each plane. */
export function randomRotation<Q>(make: Make<Q>, source: () => number): Q {
  requireFunction('source', source);
  const share = draw(source);
  const first = 2 * Math.PI * draw(source);
  const second = 2 * Math.PI * draw(source);
  const near = Math.sqrt(share);
  const far = Math.sqrt(1 - share);
  return make(near * Math.cos(first), near * Math.sin(first), far * Math.cos(second), far * Math.sin(second));
}

function draw(source: () => number): number {
  const value = requireNumber('the result of source', source());
  if (!(value >= 0 && value <= 1)) throw outOfRange('the result of source', 'from 0 to 1', value);
  return value;
}
