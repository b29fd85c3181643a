// The polynomial by its nodes b and weights W, as (constant + Σ W_j/(z − b_j))·∏(z − b_j).
import { ROUNDOFF, sumNorm } from '../../numbers/index.js';
import { Register } from '../register.js';
import type { Table } from '../table.js';
import { Offset } from './pairs.js';
import { Poles, type Shape } from './shape.js';

const offset = /* @__PURE__ */ new Offset();
const poles = /* @__PURE__ */ new Poles();
// The sums of W/(z − b), W/(z − b)² and W/(z − b)³.
const sum = /* @__PURE__ */ new Register();
const fall = /* @__PURE__ */ new Register();
const curve = /* @__PURE__ */ new Register();
const weight = /* @__PURE__ */ new Register();
const term = /* @__PURE__ */ new Register();

/**
 * Writes the shape at a point. The point's own node is taken out of the sum, since the point starts on it: p = f·q,
 * with q the product over the other nodes, and f = (z − b)·sum + W.
 */
export function secularShape(table: Table, row: number, shape: Shape): void {
  const { degree, points, nodes, weights } = table;
  let size = table.secularConstant;
  sum.set(size, 0);
  fall.set(0, 0);
  curve.set(0, 0);
  poles.clear();
  for (let other = 0; other < degree; other++) {
    if (other === row) continue;
    const pole = offset.between(points, row, nodes, other).invert();
    poles.include(pole);
    sum.add(term.set(weights.re[other], weights.im[other]).scale(pole.unit).multiply(pole), 1);
    size += sumNorm(term.re, term.im);
    fall.add(term.multiply(pole), 1);
    curve.addProduct(term, pole, 1);
  }

  const own = offset.between(points, row, nodes, row);
  weight.set(weights.re[row], weights.im[row]).scale(own.unit);
  const { value, slope, bend } = shape;
  value.copy(weight).addProduct(own, sum, 1);
  slope.copy(sum).addProduct(own, fall, -1);
  term.copy(poles.sum).multiply(poles.sum).add(poles.squares, -1);
  bend.copy(own).multiply(curve).add(fall, -1).addProduct(slope, poles.sum, 1).addProduct(value, term, 0.5);
  slope.addProduct(value, poles.sum, 1);
  shape.size = sumNorm(own.re, own.im) * size + sumNorm(weight.re, weight.im);
  shape.noise = 4 * ROUNDOFF * (2 + Math.sqrt(degree));
}
