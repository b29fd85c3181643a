// One point's move in a simultaneous iteration: a step toward a root of p(z)/∏(z − other points).
import { exponentOf, maxNorm, ROUNDOFF, sumNorm, twoSumError, twoToThe } from '../../numbers/index.js';
import { Register } from '../register.js';
import type { Numbers, Table } from '../table.js';
import { monomialShape } from './horner.js';
import { Offset } from './pairs.js';
import { secularShape } from './secular.js';
import { Poles, Shape } from './shape.js';

const shape = /* @__PURE__ */ new Shape();
const others = /* @__PURE__ */ new Poles();
const offset = /* @__PURE__ */ new Offset();
const slope = /* @__PURE__ */ new Register();
const root = /* @__PURE__ */ new Register();
const step = /* @__PURE__ */ new Register();

/** Moves a point by the coefficients. */
export function sweepMonomial(table: Table, row: number): void {
  monomialShape(table, table.points, row, shape);
  advance(table, row);
  table.points.reLow[row] = 0;
  table.points.imLow[row] = 0;
}

/** Moves a point by the nodes and their weights. */
export function sweepSecular(table: Table, row: number): void {
  secularShape(table, row, shape);
  advance(table, row);
}

// A point settles where it is if its value is noise, or after this step if it is within the tolerance of a root.
function advance(table: Table, row: number): void {
  const { degree, points } = table;
  shape.normalize();
  const value = maxNorm(shape.value.re, shape.value.im);
  const isSignal = shape.size * shape.noise < value;
  const isFar = (maxNorm(shape.slope.re, shape.slope.im) * table.tolerance) / (8 * degree) < value;
  table.pending[row] = isSignal && isFar ? 1 : 0;
  if (!isSignal) return;

  others.clear();
  for (let other = 0; other < degree; other++) others.include(offset.between(points, row, points, other).invert());
  move(points, row, table.usesLaguerre ? laguerreStep(shape, others, degree) : aberthStep(shape, others));
}

// Newton's step for the deflated polynomial.
function aberthStep(p: Shape, poles: Poles): Register {
  return step.copy(p.value).divide(slope.copy(p.slope).addProduct(p.value, poles.sum, -1));
}

/** Laguerre's step for the polynomial with these poles. The result lasts until the next step is computed. */
export function laguerreStep(p: Shape, poles: Poles, degree: number): Register {
  slope.copy(p.slope).addProduct(p.value, poles.sum, -1);
  step.copy(p.value).multiply(poles.squares).add(p.bend, 2);
  root.copy(p.slope).multiply(p.slope).addProduct(p.value, step, -1);
  root
    .scale(degree)
    .addProduct(slope, slope, -1)
    .scale(degree - 1);
  return step.copy(p.value).scale(degree).divide(root.squareRootAlong(slope).add(slope, 1));
}

/** Subtracts `change` from a number, and brings its mantissa back into range. */
export function move({ re, im, reLow, imLow, exponent }: Numbers, row: number, change: Register): void {
  // Where the step is undefined, any move will do.
  if (!(sumNorm(change.re, change.im) < twoToThe(100))) change.set(0.3, 0.4);
  const oldRe = re[row];
  const oldIm = im[row];
  subtract(re, reLow, row, change.re);
  subtract(im, imLow, row, change.im);
  // Zero is no root, and has no exponent. A point that lands there is after a root too small for it to see.
  if (maxNorm(re[row], im[row]) < twoToThe(-200)) {
    re[row] = oldRe * ROUNDOFF;
    im[row] = oldIm * ROUNDOFF;
  }
  const grown = exponentOf(maxNorm(re[row], im[row]));
  const scale = twoToThe(-grown);
  re[row] *= scale;
  im[row] *= scale;
  reLow[row] *= scale;
  imLow[row] *= scale;
  exponent[row] += grown;
}

function subtract(high: Float64Array, low: Float64Array, row: number, change: number): void {
  const difference = high[row] - change;
  const rest = twoSumError(high[row], -change, difference) + low[row];
  high[row] = difference + rest;
  low[row] = twoSumError(difference, rest, high[row]);
}
