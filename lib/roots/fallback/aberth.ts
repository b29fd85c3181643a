// One point's move in a sweep of the Ehrlich–Aberth iteration (Ehrlich, 1967; Aberth, 1973), with the polynomial given
// by its coefficients or by the secular equation (Bini and Robol, 2014).

import { maxNorm, ROUNDOFF, sumNorm } from '../../numbers/index.js';
import { Difference, move } from '../double-doubles.js';
import { evaluateDerivatives } from '../horner.js';
import { AberthSums, aberthStep, Derivatives, laguerreStep } from '../isolate/aberth.js';
import { MutableComplex } from '../mutable-complex.js';
import type { Table } from '../table.js';

const p = /* @__PURE__ */ new Derivatives();
const others = /* @__PURE__ */ new AberthSums();
const difference = /* @__PURE__ */ new Difference();
const poles = /* @__PURE__ */ new AberthSums();
// The sums of W/(z − b), W/(z − b)² and W/(z − b)³.
const sum = /* @__PURE__ */ new MutableComplex();
const sumOverSquares = /* @__PURE__ */ new MutableComplex();
const sumOverCubes = /* @__PURE__ */ new MutableComplex();
const correction = /* @__PURE__ */ new MutableComplex();
const term = /* @__PURE__ */ new MutableComplex();

/** Moves a point, evaluating the polynomial from its coefficients. */
export function sweepMonomial(table: Table, row: number): void {
  evaluateDerivatives(table, table.points, row, p);
  advance(table, row);
  table.points.reLow[row] = 0;
  table.points.imLow[row] = 0;
}

/** Moves a point, evaluating the polynomial from the nodes and their corrections. */
export function sweepSecular(table: Table, row: number): void {
  secularDerivatives(table, row, p);
  advance(table, row);
}

// A point settles where it is if its value is noise, or after this step if it is within the tolerance of a root.
function advance(table: Table, row: number): void {
  const { degree, points } = table;
  p.normalize();
  const value = maxNorm(p.value.re, p.value.im);
  const isSignal = p.size * p.noise < value;
  const isFar = (maxNorm(p.first.re, p.first.im) * table.tolerance) / (8 * degree) < value;
  table.pending[row] = isSignal && isFar ? 1 : 0;
  if (!isSignal) return;

  others.clear();
  for (let other = 0; other < degree; other++) others.include(difference.between(points, row, points, other).invert());
  move(points, row, table.usesLaguerre ? laguerreStep(p, others, degree) : aberthStep(p, others));
}

/**
 * Writes p, p′ and p″/2 at a point, for p = (constant + Σ Wⱼ/(z − bⱼ))·∏(z − bⱼ). The point starts on its own node b,
 * so that pole is taken out of the sum: p = f·q, where q is the product over the other nodes and f = (z − b)·sum + W.
 */
function secularDerivatives(table: Table, row: number, p: Derivatives): void {
  const { degree, points, nodes, corrections } = table;
  let size = table.secularConstant;
  sum.set(size, 0);
  sumOverSquares.set(0, 0);
  sumOverCubes.set(0, 0);
  poles.clear();
  for (let other = 0; other < degree; other++) {
    if (other === row) continue;
    const pole = difference.between(points, row, nodes, other).invert();
    poles.include(pole);
    sum.add(term.set(corrections.re[other], corrections.im[other]).scale(pole.unit).multiply(pole), 1);
    size += sumNorm(term.re, term.im);
    sumOverSquares.add(term.multiply(pole), 1);
    sumOverCubes.addProduct(term, pole, 1);
  }

  const own = difference.between(points, row, nodes, row);
  correction.set(corrections.re[row], corrections.im[row]).scale(own.unit);
  const { value, first, halfSecond } = p;
  value.copy(correction).addProduct(own, sum, 1);
  first.copy(sum).addProduct(own, sumOverSquares, -1);
  term.copy(poles.sum).multiply(poles.sum).add(poles.squares, -1);
  halfSecond
    .copy(own)
    .multiply(sumOverCubes)
    .add(sumOverSquares, -1)
    .addProduct(first, poles.sum, 1)
    .addProduct(value, term, 0.5);
  first.addProduct(value, poles.sum, 1);
  p.size = sumNorm(own.re, own.im) * size + sumNorm(correction.re, correction.im);
  p.noise = 4 * ROUNDOFF * (2 + Math.sqrt(degree));
}
