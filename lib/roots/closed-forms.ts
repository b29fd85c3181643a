// Quadratics and cubics by formula. Whatever a formula cannot do accurately is left to `roots`.
import { hasDefaultFloatMode, inDefaultFloatMode } from '../backend/float-mode.js';
import { requireLength } from '../common/arrays.js';
import { ComplexArray } from '../complex/index.js';
import { maxNorm, twoProductError, twoSumError } from '../numbers/index.js';
import { type Coefficients, ExactPolynomial, lengthOf } from './coefficients.js';
import { MutableComplex } from './mutable-complex.js';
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
  if (!hasDefaultFloatMode()) return inDefaultFloatMode(quadraticRoots, coefficients);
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
  if (!hasDefaultFloatMode()) return inDefaultFloatMode(cubicRoots, coefficients);
  const terms = moderateTerms(coefficients, 3);
  const found = terms && solveCubic(terms);
  return found ? sorted(found) : roots(coefficients).roots;
}

// The coefficients, if both ends are not zero and all are doubles whose products neither overflow nor underflow.
function moderateTerms(coefficients: Coefficients, degree: number): MutableComplex[] | undefined {
  if (lengthOf(coefficients) !== degree + 1) requireLength('coefficients', coefficients, degree + 1);
  const polynomial = new ExactPolynomial().read(coefficients);
  const terms: MutableComplex[] = [];
  for (let k = 0; k <= polynomial.degree; k++) {
    const [re, im] = [polynomial.re[k], polynomial.im[k]];
    if (typeof re !== 'number' || typeof im !== 'number') return undefined;
    const size = maxNorm(re, im);
    if (size !== 0 && !(size > 1e-20 && size < 1e20)) return undefined;
    terms.push(complex(re, im));
  }
  return polynomial.degree === degree ? terms : undefined;
}

function complex(re: number, im: number = 0): MutableComplex {
  return new MutableComplex().set(re, im);
}

function conjugate({ re, im }: MutableComplex): MutableComplex {
  return complex(re, -im);
}

function isReal(terms: MutableComplex[]): boolean {
  return terms.every(({ im }: MutableComplex): boolean => im === 0);
}

function sorted(found: MutableComplex[]): ComplexArray {
  const result = new ComplexArray(found.length);
  for (let index = 0; index < found.length; index++) {
    for (let later = index + 1; later < found.length; later++) {
      const [a, b] = [found[index], found[later]];
      if ((b.re - a.re || b.im - a.im) < 0) [found[index], found[later]] = [b, a];
    }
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
    lost += twoProductError(x[k], y[k], product) + twoSumError(sum, product, sum + product);
    sum += product;
  }
  return sum + lost;
}

// Digits could cancel only in the discriminant, so that is compensated (Kahan, 2004). The smaller root comes from the
// larger and their product, c/a.
function solveQuadratic([c, b, a]: MutableComplex[]): MutableComplex[] {
  const re = accurateDot([b.re, -4 * a.re, -b.im, 4 * a.im], [b.re, c.re, b.im, c.im]);
  const im = accurateDot([2 * b.re, -4 * a.re, -4 * a.im], [b.im, c.im, c.re]);
  const half = complex(re, im).squareRootAlong(b).add(b, 1).scale(-0.5);
  const larger = half.clone().divide(a);
  if (re === 0 && im === 0) return [larger, larger];
  return [larger, re < 0 && isReal([a, b, c]) ? conjugate(larger) : c.divide(half)];
}

// Cardano's formula (1545), and then a Newton step for each root, which also shows whether the formula can be trusted.
function solveCubic(terms: MutableComplex[]): MutableComplex[] | undefined {
  const a = terms[2].clone().divide(terms[3]);
  const b = terms[1].clone().divide(terms[3]);
  // About the centre, the cubic is t³ + 3pt − 2q.
  const centre = a.clone().scale(-1 / 3);
  const p = b
    .clone()
    .addProduct(a, centre, 1)
    .scale(1 / 3);
  const q = a.clone().add(centre, 1).multiply(centre).add(b, 1).multiply(centre);
  q.add(terms[0].clone().divide(terms[3]), 1).scale(-0.5);
  const discriminant = p.clone().multiply(p).multiply(p).addProduct(q, q, 1);
  const isSymmetric = isReal(terms);
  const hasPair = isSymmetric && discriminant.re > 0;
  const cube = discriminant.squareRootAlong(q).add(q, 1);
  const u = hasPair ? complex(Math.cbrt(cube.re)) : cubeRoot(cube);

  const found: MutableComplex[] = [];
  for (let index = 0; index < (hasPair ? 2 : 3); index++, u.multiply(complex(-0.5, Math.sqrt(0.75)))) {
    const z = centre.clone().add(u, 1).add(p.clone().divide(u), -1);
    if (isSymmetric && !hasPair) z.im = 0;
    if (!polish(terms, z)) return undefined;
    found.push(z);
  }
  if (hasPair) found.push(conjugate(found[1]));
  return found;
}

function cubeRoot(z: MutableComplex): MutableComplex {
  const angle = Math.atan2(z.im, z.re) / 3;
  return complex(Math.cos(angle), Math.sin(angle)).scale(Math.cbrt(Math.sqrt(z.norm())));
}

// Takes one Newton step from z. Returns false if the step is not tiny or the root is ill-conditioned, which also
// catches an overflow in the formula.
function polish(terms: MutableComplex[], z: MutableComplex): boolean {
  const distance = Math.sqrt(z.norm());
  const value = terms[3].clone();
  const derivative = complex(0);
  let size = Math.sqrt(value.norm());
  for (let k = 2; k >= 0; k--) {
    derivative.multiply(z).add(value, 1);
    value.multiply(z).add(terms[k], 1);
    size = size * distance + Math.sqrt(terms[k].norm());
  }
  const isWellConditioned = size < WORST_CONDITION * Math.sqrt(derivative.norm()) * distance;
  z.add(value.divide(derivative), -1);
  return isWellConditioned && Math.sqrt(value.norm()) < 1e-10 * distance;
}
