// Rotations as an axis and an angle, between two vectors, and at random.
import { requireFinite, requireFunction, requireNumber } from '../common/checks.js';
import { outOfRange } from '../common/errors.js';
import { timesConjugate } from './algebra.js';
import { along, cross, dot, lengthOf, type Parts, unit, type Vector3 } from './parts.js';

/** A rotation about an axis through the origin, counterclockwise as seen from the axis's tip. */
export interface AxisAngle {
  /** A unit vector. It is [1, 0, 0] if there is no rotation. */
  axis: Vector3;
  /** In radians, from 0 to π. */
  angle: number;
}

/** The rotation about an axis of any length but 0. */
export function aboutAxis(axis: Vector3, angle: number): Parts {
  return along(Math.cos(angle / 2), Math.sin(angle / 2), unit(axis));
}

/** The axis and the angle of a rotation, the short way round. */
export function axisAngleOf([w, x, y, z]: Parts): AxisAngle {
  const sine = lengthOf(x, y, z);
  if (sine === 0) return { axis: [1, 0, 0], angle: 0 };
  return { axis: unit(w < 0 ? [0 - x, 0 - y, 0 - z] : [x, y, z]), angle: 2 * Math.atan2(sine, Math.abs(w)) };
}

/** The least rotation that, done after `from`, gives `to`. Both have a length near 1. */
export function turnBetween(from: Parts, to: Parts): AxisAngle {
  return axisAngleOf(timesConjugate(to, from));
}

/** `t` times that turn. Unlike a weighted sum of its ends, it stays accurate however large `t` is. */
export function partOfTurn(from: Parts, to: Parts, t: number): Parts {
  const { axis, angle } = turnBetween(from, to);
  return aboutAxis(axis, requireFinite('t times the angle', t * angle));
}

/** The least rotation that turns the direction of `u` into that of `v`. Both have a length near 1. */
export function between(u: Vector3, v: Vector3): Parts {
  const normal = cross(u, v);
  const sine = lengthOf(...normal);
  const cosine = dot(u, v);
  const radius = Math.hypot(sine, cosine);
  // The half angle's tangent is both sine/(radius + cosine) and (radius − cosine)/sine. Each cancels at one end.
  if (cosine >= 0) return unit([radius + cosine, ...normal]);
  return unit(along(sine, radius - cosine, unit(sine > 0 ? normal : perpendicularTo(u))));
}

function perpendicularTo([x, y, z]: Vector3): Vector3 {
  return Math.abs(x) > Math.abs(z) ? [-y, x, 0] : [0, -z, y];
}

/** A point uniform on the sphere: two uniform angles, and a uniform share of the squared length for each plane. */
export function randomRotation(source: () => number): Parts {
  requireFunction('source', source);
  const draw = (): number => {
    const value = requireNumber('the result of source', source());
    if (!(value >= 0 && value <= 1)) throw outOfRange('the result of source', 'from 0 to 1', value);
    return value;
  };
  const inPlane = (share: number): [number, number] => {
    const angle = 2 * Math.PI * draw();
    return [Math.sqrt(share) * Math.cos(angle), Math.sqrt(share) * Math.sin(angle)];
  };
  const share = draw();
  return [...inPlane(share), ...inPlane(1 - share)];
}
