// Quotients, powers and other functions of a quaternion.
import { bySquaring } from '../common/arithmetic.js';
import { type Parts as ComplexParts, exp, log, pow } from '../complex/internal.js';
import {
  along,
  type Components,
  hasFiniteParts,
  innerProduct,
  isReal,
  type Make,
  partsOf,
  product,
} from './arithmetic.js';
import { cross, differenceOfProducts, dot, isSafeSquare, lengthOf, type Parts, rescaled, scaleOf } from './parts.js';

// Within this, e^w times a ratio of ordinary numbers neither overflows nor underflows.
const MODERATE_EXPONENT = 300;

/** a·conj(b), for lengths near 1. The imaginary part is accurate to rounding even where a is nearly a multiple of b. */
export function timesConjugate(a: Parts, b: Parts): Parts {
  const [aw, ...u] = a;
  const [bw, ...v] = b;
  const [x, y, z] = cross(v, u).map(
    (term: number, k: number): number => term + differenceOfProducts(bw, u[k], aw, v[k]),
  );
  return [dot(a, b), x, y, z];
}

/** a·b⁻¹ for a b other than zero, as accurate as {@link timesConjugate}, and with no overflow or underflow on the way. */
export function quotient<Q>(make: Make<Q>, a: Components, b: Components): Q {
  const [top, bottom] = [partsOf(a), partsOf(b)];
  const divisor = rescaled(bottom);
  const square = dot(divisor, divisor);
  const parts = timesConjugate(rescaled(top), divisor).map((part: number): number => part / square) as Parts;
  return make(...rescaled(parts, scaleOf(top) - scaleOf(bottom)));
}

/** 1/q, for a q other than zero. */
export function inverse<Q>(make: Make<Q>, q: Components): Q {
  const square = innerProduct(q, q);
  if (!isSafeSquare(square)) return quotient(make, { w: 1, x: 0, y: 0, z: 0 }, q);
  return make(q.w / square, (0 - q.x) / square, (0 - q.y) / square, (0 - q.z) / square);
}

/** e^q. */
export function exponential<Q>(make: Make<Q>, q: Components): Q {
  const { w, x, y, z } = q;
  const square = x * x + y * y + z * z;
  if (!isSafeSquare(square) || !(Math.abs(w) < MODERATE_EXPONENT)) return extended(make, exp, q);
  const angle = Math.sqrt(square);
  const length = Math.exp(w);
  const scale = length * (Math.sin(angle) / angle);
  // Adding 0 keeps a negative scale from turning a zero part into −0.
  return make(length * Math.cos(angle), x * scale + 0, y * scale + 0, z * scale + 0);
}

/** The principal logarithm. */
export function logarithm<Q>(make: Make<Q>, q: Components): Q {
  const { w, x, y, z } = q;
  const square = x * x + y * y + z * z;
  if (!isSafeSquare(square) || !isSafeSquare(square + w * w)) return extended(make, log, q);
  // Near length 1, |q|² itself has lost the digits of a small imaginary part.
  const excess = (w - 1) * (w + 1) + square;
  const twice = excess > -0.5 ? Math.log1p(excess) : Math.log(square + w * w);
  const size = Math.sqrt(square);
  const scale = Math.atan2(size, w) / size;
  return make(twice / 2, x * scale, y * scale, z * scale);
}

/** exp(log(q)·exponent), where neither is zero. An integer power is found by multiplying. */
export function power<Q extends Components>(make: Make<Q>, q: Q, exponent: Components): Q {
  if (!isReal(exponent)) return exponential(make, product(make, logarithm(make, q), exponent));
  if (Number.isSafeInteger(exponent.w)) {
    const base = exponent.w < 0 ? inverse(make, q) : q;
    const result = bySquaring(base, Math.abs(exponent.w), (a: Q, b: Q): Q => product(make, a, b));
    // A product that overflows has NaN parts. The complex power below keeps its direction.
    if (hasFiniteParts(result) || !hasFiniteParts(q)) return result;
  }
  return extended(make, (re: number, im: number): ComplexParts => pow(re, im, exponent.w, 0), q);
}

// Extends a complex function to a quaternion of any scale: for a unit vector n, w + v·n behaves as the complex number w
// + v·i does. For a real quaternion, n is i.
function extended<Q>(make: Make<Q>, f: (re: number, im: number) => ComplexParts, { w, x, y, z }: Components): Q {
  const [re, im] = f(w, lengthOf(x, y, z));
  return along(make, re, im, x, y, z);
}
