// Elementary functions of x + iy, with the branch cuts, signed zeros and infinities of C99's Annex G. The inverse
// functions follow Kahan (1987): each is built from square roots whose cuts lie along its own.
import { twoProductError, twoSumError } from '../numbers/index.js';
import { modulus, type Parts, signOf } from './arithmetic.js';

// Beyond this, 1 is negligible beside a number and its square may overflow.
const HUGE = 1e150;
// e^700 is near the top of the doubles.
const LARGEST_STEP = 700;
// Beyond this, tanh rounds to 1.
const TANH_SATURATES = 20;
// 2^54, whose square root is exact.
const RESCALE = 18014398509481984;

/** The square root with a real part that is not negative. */
export function sqrt(x: number, y: number): Parts {
  if (Math.abs(y) === Infinity) return [Infinity, y];
  if (x === 0 && y === 0) return [0, y];
  const scale = scaleFor(x, y);
  const larger = Math.sqrt((Math.abs(x * scale) + modulus(x * scale, y * scale)) / 2) / Math.sqrt(scale);
  const smaller = Math.abs(y) / (2 * larger);
  return x < 0 ? [smaller, signOf(y) * larger] : [larger, signOf(y) * smaller];
}

/** The exponential. */
export function exp(x: number, y: number): Parts {
  if (Math.abs(x) === Infinity && !Number.isFinite(y)) return x < 0 ? [0, 0] : [x, NaN];
  return [timesExp(Math.cos(y), x), timesExp(Math.sin(y), x)];
}

/** The logarithm with an imaginary part from −π to π. */
export function log(x: number, y: number): Parts {
  const [xx, yy] = [x * x, y * y];
  const square = xx + yy;
  const scale = scaleFor(x, y);
  // Near the unit circle, x² + y² − 1 cancels down to the rounding errors of its terms.
  const re =
    square > 0.5 && square < 2
      ? Math.log1p(square - 1 + twoSumError(xx, yy, square) + twoProductError(x, x, xx) + twoProductError(y, y, yy)) / 2
      : Math.log(modulus(x * scale, y * scale)) - Math.log(scale);
  return [re, Math.atan2(y, x)];
}

/** The hyperbolic sine. */
export function sinh(x: number, y: number): Parts {
  if (!Number.isFinite(y) && (x === 0 || Math.abs(x) === Infinity)) return [x, NaN];
  return [timesSinh(Math.cos(y), x), timesCosh(Math.sin(y), x)];
}

/** The hyperbolic cosine. */
export function cosh(x: number, y: number): Parts {
  if (!Number.isFinite(y)) return [Math.abs(x) === Infinity ? Infinity : NaN, x === 0 ? 0 : NaN];
  return [timesCosh(Math.cos(y), x), timesSinh(Math.sin(y), x)];
}

/** The hyperbolic tangent. */
export function tanh(x: number, y: number): Parts {
  const [sine, cosine, sinhX] = [Math.sin(y), Math.cos(y), Math.sinh(x)];
  if (Math.abs(x) === Infinity && !Number.isFinite(y)) return [signOf(x), 0];
  if (Math.abs(x) > TANH_SATURATES) {
    const decay = 2 * Math.exp(-Math.abs(x));
    return [Number.isFinite(y) ? signOf(x) : NaN, sine * cosine * decay * decay];
  }
  const denominator = sinhX * sinhX + cosine * cosine;
  return [x && (sinhX * Math.cosh(x)) / denominator, y && (sine * cosine) / denominator];
}

/** The inverse cosine, cut along the real axis outside [−1, 1]. */
export function acos(x: number, y: number): Parts {
  if (isHuge(x, y)) return [Math.atan2(Math.abs(y), x), -signOf(y) * (log(x, y)[0] + Math.LN2)];
  const [a, b] = sqrt(1 - x, -y);
  const [c, d] = sqrt(1 + x, y);
  return [x === 0 ? Math.PI / 2 : 2 * Math.atan2(a, c), Math.asinh(c * b - d * a)];
}

/** The inverse sine, cut along the real axis outside [−1, 1]. */
export function asin(x: number, y: number): Parts {
  if (isHuge(x, y)) return [Math.atan2(x, Math.abs(y)), -acos(x, y)[1]];
  const [a, b] = sqrt(1 - x, -y);
  const [c, d] = sqrt(1 + x, y);
  return [x && Math.atan2(x, a * c - b * d), Math.asinh(a * d - b * c)];
}

/** The inverse hyperbolic tangent, cut along the real axis outside (−1, 1). */
export function atanh(x: number, y: number): Parts {
  const [sign, across] = [signOf(x), Math.abs(x)];
  if (isHuge(x, y)) {
    const half = modulus(x / 2, y / 2);
    return [half === Infinity ? sign * 0 : x / half / 4 / half, Number.isNaN(y) ? y : (signOf(y) * Math.PI) / 2];
  }
  const gap = (1 - across) * (1 - across) + y * y;
  const re = gap < 1 / HUGE ? (Math.LN2 - Math.log(Math.abs(y))) / 2 : Math.log1p((4 * across) / gap) / 4;
  return [x && sign * re, Math.atan2(2 * y, (1 - across) * (1 + across) - y * y) / 2];
}

function isHuge(x: number, y: number): boolean {
  return Math.abs(x) > HUGE || Math.abs(y) > HUGE;
}

// An even power of two that keeps the modulus of the scaled number clear of overflow and of the subnormals.
function scaleFor(x: number, y: number): number {
  const size = Math.abs(x) + Math.abs(y);
  if (size > 1e307) return 1 / RESCALE;
  return size < 1e-300 ? RESCALE : 1;
}

// factor·e^x, which may be finite though e^x is not. A factor of 0 is exact, so it stays 0.
function timesExp(factor: number, x: number): number {
  if (factor === 0 || !Number.isFinite(factor)) return factor;
  return x > LARGEST_STEP ? timesExp(factor * Math.exp(LARGEST_STEP), x - LARGEST_STEP) : factor * Math.exp(x);
}

function timesCosh(factor: number, x: number): number {
  const beyond = Math.abs(x) - LARGEST_STEP;
  return beyond > 0 ? timesExp(factor * Math.cosh(LARGEST_STEP), beyond) : factor && factor * Math.cosh(x);
}

function timesSinh(factor: number, x: number): number {
  return Math.abs(x) > TANH_SATURATES || factor === 0 ? signOf(x) * timesCosh(factor, x) : factor * Math.sinh(x);
}
