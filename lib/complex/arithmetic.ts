// Products and quotients at the edges of the range of doubles, where the schoolbook formulas overflow or underflow.
import { exponentOf, timesPowerOfTwo } from '../numbers/index.js';

/** The real and imaginary parts of a result. */
export type Parts = [re: number, im: number];

/** Whether any product of two such numbers is a normal double or an exact zero. */
export function isModerate(value: number): boolean {
  const size = Math.abs(value);
  return size < 1e150 && (size > 1e-150 || size === 0);
}

/** Whether either part is infinite. As in C99, the other may then be NaN. */
export function isInfinite(re: number, im: number): boolean {
  return Math.abs(re) === Infinity || Math.abs(im) === Infinity;
}

/** −1 or 1, by the sign bit. */
export function signOf(value: number): number {
  return value < 0 || 1 / value < 0 ? -1 : 1;
}

/** |x + iy|. */
export function modulus(x: number, y: number): number {
  const square = x * x + y * y;
  return square > 1e-290 && square < Infinity ? Math.sqrt(square) : Math.hypot(x, y);
}

/** (a + ib)·(c + id), for any doubles. */
export function extremeProduct(a: number, b: number, c: number, d: number): Parts {
  if (isInfinite(a, b) || isInfinite(c, d)) return toward(Infinity, direction(a, b), direction(c, d));
  return [timesPowerOfTwo(...sumOfProducts(a, c, -b, d)), timesPowerOfTwo(...sumOfProducts(a, d, b, c))];
}

/** (a + ib)/(c + id), for any doubles. */
export function extremeQuotient(a: number, b: number, c: number, d: number): Parts {
  if (c === 0 && d === 0) return toward(Infinity, direction(a, b), [signOf(c), 0]);
  if (isInfinite(c, d)) return toward(0, [a, b], direction(c, -d));
  if (isInfinite(a, b)) return toward(Infinity, direction(a, b), [c, -d]);
  const [norm, normExponent] = sumOfProducts(c, c, d, d);
  const overNorm = ([value, exponent]: Scaled): number => timesPowerOfTwo(value / norm, exponent - normExponent);
  return [overNorm(sumOfProducts(a, c, b, d)), overNorm(sumOfProducts(b, c, -a, d))];
}

type Scaled = [value: number, exponent: number];

// a·b + c·d, with the exponent kept apart.
function sumOfProducts(a: number, b: number, c: number, d: number): Scaled {
  const [left, leftExponent] = product(a, b);
  const [right, rightExponent] = product(c, d);
  const exponent = Math.max(leftExponent, rightExponent);
  return [timesPowerOfTwo(left, leftExponent - exponent) + timesPowerOfTwo(right, rightExponent - exponent), exponent];
}

// A zero gets an exponent below that of any other product.
function product(a: number, b: number): Scaled {
  const [m, n] = [exponentOf(a), exponentOf(b)];
  return [timesPowerOfTwo(a, -m) * timesPowerOfTwo(b, -n), a && b ? m + n : -9999];
}

// An infinite number as a finite one that points the same way. A finite number stays as it is.
function direction(re: number, im: number): Parts {
  const unit = (part: number): number => signOf(part) * (Math.abs(part) === Infinity ? 1 : 0);
  return isInfinite(re, im) ? [unit(re), unit(im)] : [re, im];
}

// The zero or the infinity in the direction of a product. A product with no direction gives no infinity.
function toward(size: number, [a, b]: Parts, [c, d]: Parts): Parts {
  const [re, im] = [a * c - b * d, a * d + b * c];
  const stretch = (part: number): number => (part === 0 && (re || im) ? part : size * Math.sign(part));
  return isInfinite(a, b) ? [NaN, NaN] : [stretch(re), stretch(im)];
}
