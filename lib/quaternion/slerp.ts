// Spherical linear interpolation (Shoemake, 1985), which moves from one rotation to another at a steady rate.
import { requireFinite } from '../common/checks.js';
import { type Components, innerProduct, type Make, partsOf, product } from './arithmetic.js';
import { aboutAxis, turnBetween } from './axis-angle.js';

/** The rotation a fraction `t` of the way along the short arc between two of length 1, for any finite `t`. */
export function slerp<Q extends Components>(make: Make<Q>, start: Components, end: Components, t: number): Q {
  if (t < 0 || t > 1) return extrapolated(make, start, end, t);
  const cosine = innerProduct(start, end);
  // The arccosine of a number near 1 is inexact, but the weights depend only on its square.
  return onArc(make, start, end, cosine, Math.acos(Math.min(1, Math.abs(cosine))), t);
}

/**
 * The weighted sum of `start` and `end` that lies a fraction `t` along the short arc. `cosine` is their dot product, and
 * `arc` the arccosine of its size. With an `arc` of 0 the path is a straight line.
 */
export function onArc<Q>(make: Make<Q>, start: Components, end: Components, cosine: number, arc: number, t: number): Q {
  const size = arc === 0 ? 1 : Math.abs(cosine);
  const toEnd = arc === 0 ? t : Math.sin(t * arc) / Math.sqrt((1 - size) * (1 + size));
  const a = Math.cos(t * arc) - size * toEnd;
  const b = cosine < 0 ? -toEnd : toEnd;
  return make(a * start.w + b * end.w, a * start.x + b * end.x, a * start.y + b * end.y, a * start.z + b * end.z);
}

// Unlike a weighted sum, a multiple of the turn stays accurate however large `t` is.
function extrapolated<Q extends Components>(make: Make<Q>, start: Components, end: Components, t: number): Q {
  const { axis, angle } = turnBetween(partsOf(start), partsOf(end));
  return product(make, aboutAxis(make, axis, requireFinite('t times the angle', t * angle)), start);
}
