// Isolating real roots exactly, however close they are. Intervals are halved until each has no root, or the polynomial
// is monotonic on it. Where the nearby roots form a cluster, a Newton step jumps toward it and Pellet's test checks the
// jump. Each jump that succeeds doubles the bits of the next (Becker, Sagraloff, Sharma and Yap, 2018).
import {
  addDyadics,
  compareDyadics,
  type Dyadic,
  dyadicPowerOfTwo,
  exponentAbove,
  midpoint,
  subtractDyadics,
} from '../../numbers/index.js';
import { Bracket } from './bracket.js';
import { exactSign, Taylor } from './taylor.js';

/** An open interval. */
export interface Interval {
  readonly lower: Dyadic;
  readonly upper: Dyadic;
}

const LEAST_JUMP_BITS = 4;

/** A bracket for each root of a square-free polynomial in the interval, in no order. */
export function subdivide(polynomial: readonly bigint[], whole: Interval): Bracket[] {
  const brackets: Bracket[] = [];
  // A disc with this many more bits of radius than an interval is so wide that a cluster anywhere on the interval is
  // near its centre, as Pellet's test needs.
  const marginBits = 34 - Math.clz32(polynomial.length);
  const pending = [{ ...whole, jumpBits: 4 * LEAST_JUMP_BITS }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { lower, upper, jumpBits } = next;
    if (compareDyadics(lower, upper) >= 0) continue;
    const centre = midpoint(lower, upper);
    const scale = exponentAbove(subtractDyadics(upper, centre));
    const taylor = new Taylor(polynomial, centre, scale, scale + marginBits, jumpBits);
    if (taylor.countRoots(scale) === 0) continue;
    if (taylor.isMonotonic(scale)) {
      if (exactSign(polynomial, lower) * exactSign(polynomial, upper) < 0)
        brackets.push(new Bracket(polynomial, lower, upper));
      continue;
    }

    const target = jump(polynomial, taylor, centre, scale + marginBits, scale - jumpBits);
    if (target) {
      pending.push({
        lower: compareDyadics(lower, target.lower) > 0 ? lower : target.lower,
        upper: compareDyadics(upper, target.upper) < 0 ? upper : target.upper,
        jumpBits: 2 * jumpBits,
      });
    } else {
      if (exactSign(polynomial, centre) === 0) brackets.push(new Bracket(polynomial, centre, centre));
      const shorter = Math.max(jumpBits / 2, LEAST_JUMP_BITS);
      pending.push({ lower, upper: centre, jumpBits: shorter }, { lower: centre, upper, jumpBits: shorter });
    }
  }
  return brackets;
}

// The real interval of a disc of radius 2^small that holds all the roots of the disc of radius 2^large, if one is
// found.
function jump(
  polynomial: readonly bigint[],
  taylor: Taylor,
  centre: Dyadic,
  large: number,
  small: number,
): Interval | undefined {
  const count = taylor.countRoots(large);
  if (!count) return undefined;
  const centroid = taylor.centroid(count, small - 32 + Math.clz32(count) - 2);
  if (exponentAbove(subtractDyadics(centroid, centre)) >= large) return undefined;
  if (new Taylor(polynomial, centroid, small, small).countRoots(small) !== count) return undefined;
  return {
    lower: subtractDyadics(centroid, dyadicPowerOfTwo(small)),
    upper: addDyadics(centroid, dyadicPowerOfTwo(small)),
  };
}
