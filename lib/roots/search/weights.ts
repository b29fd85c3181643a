// From values and products to weights, and from weights to discs about the nodes. docs/radii.md has the argument.
import { ROUNDOFF, twoToThe, UPWARD } from '../../numbers/index.js';
import type { Table } from '../table.js';

// A weight's exponent stays within this, in either direction.
const WEIGHT_BITS = 400;

/** The exponent of the unit that a row's value has, once it is divided by the mantissas and measured as a weight. */
export function weightExponent({ degree, coefficients, nodes, values, products }: Table, row: number): number {
  return values.exponent[row] - coefficients.exponent[degree] - products.exponent[row] - nodes.exponent[row];
}

/** Fills in the weights, from the values and products. */
export function weigh(table: Table): void {
  const { degree, coefficients, values, products, weights } = table;
  let excess = 0;
  for (let row = 0; row < degree; row++) excess = Math.max(excess, weightExponent(table, row) - WEIGHT_BITS);
  table.secularConstant = twoToThe(-excess);

  const drift = 8 * ROUNDOFF * (degree + 4);
  const leadingRe = coefficients.re[degree];
  const leadingIm = coefficients.im[degree];
  for (let row = 0; row < degree; row++) {
    const divisorRe = leadingRe * products.re[row] - leadingIm * products.im[row];
    const divisorIm = leadingRe * products.im[row] + leadingIm * products.re[row];
    const norm = divisorRe * divisorRe + divisorIm * divisorIm;
    const re = (values.re[row] * divisorRe + values.im[row] * divisorIm) / norm;
    const im = (values.im[row] * divisorRe - values.re[row] * divisorIm) / norm;
    const size = Math.sqrt(re * re + im * im);
    const error = (size * drift + (values.error[row] * (1 + drift)) / Math.sqrt(norm)) * UPWARD;

    const exponent = weightExponent(table, row) - excess;
    const unit = twoToThe(Math.max(exponent, -WEIGHT_BITS));
    weights.re[row] = re * unit;
    weights.im[row] = im * unit;
    weights.error[row] = error * unit;
    weights.bound[row] = (size + error) * unit * UPWARD;
    // Two equal nodes have no weights.
    if (!(norm > 0) || excess > 0) weights.bound[row] = Infinity;
    // A weight that is mostly error, or too small to matter, is taken to be zero.
    if (!(size > error) || exponent < -WEIGHT_BITS) {
      weights.re[row] = 0;
      weights.im[row] = 0;
      weights.error[row] = weights.bound[row];
    }
  }
}

// Bounds the sum over the other nodes of |weight|/|z − node|, for every z within half the gap of this node.
function pull({ crowding }: Table, row: number): number {
  return 2.001 * crowding[row] + Number.EPSILON ** 4;
}

/** Whether a disc about this node is proven to hold exactly one root. */
export function isIsolated(table: Table, row: number): boolean {
  const reach = 4 * table.degree * table.weights.bound[row] * UPWARD;
  return reach <= table.products.gap[row] && pull(table, row) <= 0.49;
}

/** How many nodes are not isolated. */
export function countClustered(table: Table): number {
  let count = 0;
  for (let row = 0; row < table.degree; row++) if (!isIsolated(table, row)) count++;
  return count;
}

/** How far an isolated node's root can be from node − weight, in the node's unit. */
export function isolatedRadius(table: Table, row: number): number {
  const sum = pull(table, row);
  return (table.weights.error[row] + (table.weights.bound[row] * sum) / (1 - sum)) * UPWARD;
}

/**
 * The radius of a disc about a node that is one of `clustered` nodes that are not isolated, in the node's unit. These
 * discs hold all the other roots, and a connected group of k discs holds k of them.
 */
export function clusteredRadius({ degree, weights }: Table, row: number, clustered: number): number {
  return ((weights.bound[row] * 2 * degree * clustered) / (degree + clustered)) * UPWARD;
}

/** Whichever of the two radii applies to this node. */
export function radiusOf(table: Table, row: number, clustered: number): number {
  return isIsolated(table, row) ? isolatedRadius(table, row) : clusteredRadius(table, row, clustered);
}
