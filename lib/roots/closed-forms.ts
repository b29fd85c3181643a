// Quadratics and cubics by formula. Whatever a formula cannot do accurately is left to `roots`.
import { requireLength } from '../common/arrays.js';
import { productError, sumError } from '../common/error-free.js';
import { ComplexArray } from '../complex/array.js';
import { Complex } from '../complex/complex.js';
import { type Coefficients, ExactPolynomial, lengthOf } from './coefficients.js';
import { maxNorm } from './numerics.js';
import { roots } from './roots.js';

// A cubic's root that moves by more than this many times the relative error in the coefficients is left to `roots`.
const WORST_CONDITION = 8;

/**
 * The roots of c₀ + c₁x + c₂x², each within a few ulps, sorted like those of {@link roots}. The three coefficients may
 * be complex. If the last is zero there are fewer roots.
 *
 * @example
 * quadraticRoots([1, -1e9, 1]).real(); // Float64Array [1e-9, 1e9]
 */
export function quadraticRoots(coefficients: Coefficients): ComplexArray {
  const terms = moderateTerms(coefficients, 2);
  return terms ? sorted(solveQuadratic(terms)) : roots(coefficients).roots;
}

/**
 * The roots of c₀ + c₁x + c₂x² + c₃x³, each within a few ulps, sorted like those of {@link roots}. The four
 * coefficients may be complex. If the last is zero there are fewer roots.
 *
 * @example
 * cubicRoots([-27, 27, -9, 1]).real(); // Float64Array [3, 3, 3]
 */
export function cubicRoots(coefficients: Coefficients): ComplexArray {
  const terms = moderateTerms(coefficients, 3);
  const found = terms && solveCubic(terms);
  return found ? sorted(found) : roots(coefficients).roots;
}

// The coefficients, if both ends are not zero and all are doubles whose products neither overflow nor underflow.
function moderateTerms(coefficients: Coefficients, degree: number): Complex[] | undefined {
  if (lengthOf(coefficients) !== degree + 1) requireLength('coefficients', coefficients, degree + 1);
  const polynomial = new ExactPolynomial().read(coefficients);
  const terms: Complex[] = [];
  for (let k = 0; k <= polynomial.degree; k++) {
    const [re, im] = [polynomial.re[k], polynomial.im[k]];
    if (typeof re !== 'number' || typeof im !== 'number') return undefined;
    const size = maxNorm(re, im);
    if (size !== 0 && !(size > 1e-20 && size < 1e20)) return undefined;
    terms.push(new Complex(re, im));
  }
  return polynomial.degree === degree ? terms : undefined;
}

function isReal(terms: Complex[]): boolean {
  return terms.every(({ im }: Complex): boolean => im === 0);
}

function sorted(found: Complex[]): ComplexArray {
  const result = new ComplexArray(found.length);
  found.sort((a: Complex, b: Complex): number => a.re - b.re || a.im - b.im);
  for (let index = 0; index < found.length; index++) {
    // Adding zero turns −0 into 0.
    result.data[2 * index] = found[index].re + 0;
    result.data[2 * index + 1] = found[index].im + 0;
  }
  return result;
}

// Σ x[k]·y[k] as if in twice the precision.
function accurateDot(x: number[], y: number[]): number {
  let sum = 0;
  let lost = 0;
  for (let k = 0; k < x.length; k++) {
    const product = x[k] * y[k];
    lost += productError(x[k], y[k], product) + sumError(sum, product, sum + product);
    sum += product;
  }
  return sum + lost;
}

// The discriminant is the only place where digits could cancel, and the larger root gives the smaller by their product.
function solveQuadratic([c, b, a]: Complex[]): Complex[] {
  const re = accurateDot([b.re, -4 * a.re, -b.im, 4 * a.im], [b.re, c.re, b.im, c.im]);
  const im = accurateDot([2 * b.re, -4 * a.re, -4 * a.im], [b.im, c.im, c.re]);
  const root = new Complex(re, im).sqrt();
  const half = (b.re * root.re + b.im * root.im < 0 ? b.sub(root) : b.add(root)).mul(-0.5);
  const larger = half.div(a);
  if (re === 0 && im === 0) return [larger, larger];
  return [larger, re < 0 && isReal([a, b, c]) ? larger.conj() : c.div(half)];
}

// Cardano's formula, and then a Newton step for each root, which also shows whether the formula can be trusted.
function solveCubic(terms: Complex[]): Complex[] | undefined {
  const [c, b, a] = terms.map((term: Complex): Complex => term.div(terms[3]));
  const centre = a.div(-3);
  const p = b.add(a.mul(centre)).div(3);
  const q = c.add(centre.mul(b.add(centre.mul(a.add(centre))))).div(-2);
  const discriminant = q.mul(q).add(p.mul(p).mul(p));
  const root = discriminant.sqrt();
  const cube = q.re * root.re + q.im * root.im < 0 ? q.sub(root) : q.add(root);
  const isSymmetric = isReal(terms);
  const hasPair = isSymmetric && discriminant.re > 0;
  let u = hasPair ? new Complex(Math.cbrt(cube.re)) : Complex.fromPolar(Math.cbrt(cube.abs()), cube.arg() / 3);

  const found: Complex[] = [];
  for (let index = 0; index < (hasPair ? 2 : 3); index++, u = u.mul(new Complex(-0.5, Math.sqrt(0.75)))) {
    const estimate = centre.add(u.sub(p.div(u)));
    const z = polished(terms, isSymmetric && !hasPair ? new Complex(estimate.re) : estimate);
    if (!z) return undefined;
    found.push(z);
  }
  return hasPair ? [...found, found[1].conj()] : found;
}

function polished(terms: Complex[], z: Complex): Complex | undefined {
  const distance = z.abs();
  let value = terms[3];
  let slope = new Complex(0);
  let size = value.abs();
  for (let k = 2; k >= 0; k--) {
    slope = slope.mul(z).add(value);
    value = value.mul(z).add(terms[k]);
    size = size * distance + terms[k].abs();
  }
  const scale = slope.abs() * distance;
  return size < WORST_CONDITION * scale && value.abs() < 1e-10 * scale ? z.sub(value.div(slope)) : undefined;
}
