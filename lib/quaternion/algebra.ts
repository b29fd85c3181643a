// Quotients, powers and other functions of a quaternion.
import { rangeError } from '../common/errors.js';
import { Complex } from '../complex/complex.js';
import { along, cross, differenceOfProducts, dot, lengthOf, type Parts, rescaled, scaleOf, unit } from './parts.js';
import type { Quaternion } from './quaternion.js';

/** Refuses a divisor of zero, and gives the parts of any other. */
export function requireDivisor(name: string, { w, x, y, z }: Quaternion): Parts {
  if (w !== 0 || x !== 0 || y !== 0 || z !== 0) return [w, x, y, z];
  throw rangeError('ERR_ARGAND_DIVISION_BY_ZERO', `${name} must not be zero`);
}

/** a·conj(b), for lengths near 1. The imaginary part is accurate to rounding even where a is nearly a multiple of b. */
export function timesConjugate(a: Parts, b: Parts): Parts {
  const [aw, ...u] = a;
  const [bw, ...v] = b;
  const [x, y, z] = cross(v, u).map(
    (term: number, k: number): number => term + differenceOfProducts(bw, u[k], aw, v[k]),
  );
  return [dot(a, b), x, y, z];
}

/** a·b⁻¹, with no overflow or underflow on the way. */
export function quotient(a: Parts, b: Parts): Parts {
  const divisor = rescaled(b);
  const square = dot(divisor, divisor);
  const parts = timesConjugate(rescaled(a), divisor).map((part: number): number => part / square) as Parts;
  return rescaled(parts, scaleOf(a) - scaleOf(b));
}

/** `base` to a positive integer power, by squaring. */
export function integerPower(base: Quaternion, exponent: number): Quaternion {
  if (exponent === 1) return base;
  const root = integerPower(base, Math.floor(exponent / 2));
  return exponent % 2 ? root.mul(root).mul(base) : root.mul(root);
}

/**
 * A complex function at a quaternion. With its imaginary part along the unit vector n, w + v·n acts as the complex
 * w + v·i does. For a real quaternion, n is i.
 */
export function extended(f: (z: Complex) => Complex, { w, x, y, z }: Quaternion): Parts {
  const size = lengthOf(x, y, z);
  const { re, im } = f(new Complex(w, size));
  return along(re, im, size === 0 ? [1, 0, 0] : unit([x, y, z]));
}
