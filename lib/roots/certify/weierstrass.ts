// The Weierstrass corrections Wᵢ = p(bᵢ)/(aₙ·∏(bᵢ − bⱼ)) of the nodes b (Weierstrass, 1891), and the discs that they
// give. The roots are the eigenvalues of diag(b) − W·1ᵀ, so these are Gerschgorin discs (Gerschgorin, 1931; Smith,
// 1970), scaled to be tight about a node that is well apart from the others. docs/radii.md has the proof.
import { ROUNDOFF, twoToThe, UPWARD } from '../../numbers/index.js';
import type { Table } from '../table.js';

// A correction's exponent, in its node's unit, is kept within ± this.
const CORRECTION_BITS = 400;

/** The exponent of a row's correction in its node's unit, before the mantissas are divided. */
export function correctionExponent({ degree, coefficients, nodes, values, products }: Table, row: number): number {
  return values.exponent[row] - coefficients.exponent[degree] - products.exponent[row] - nodes.exponent[row];
}

/** Fills in the corrections, from the values and products. */
export function computeCorrections(table: Table): void {
  const { degree, coefficients, values, products, corrections } = table;
  let excess = 0;
  for (let row = 0; row < degree; row++) excess = Math.max(excess, correctionExponent(table, row) - CORRECTION_BITS);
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

    const exponent = correctionExponent(table, row) - excess;
    const unit = twoToThe(Math.max(exponent, -CORRECTION_BITS));
    corrections.re[row] = re * unit;
    corrections.im[row] = im * unit;
    corrections.error[row] = error * unit;
    corrections.bound[row] = (size + error) * unit * UPWARD;
    // Nothing is known of the correction if two nodes are equal, or if some correction had to be scaled down.
    if (!(norm > 0) || excess > 0) corrections.bound[row] = Infinity;
    // A correction that is mostly error, or too small to matter, is taken to be zero.
    if (!(size > error) || exponent < -CORRECTION_BITS) {
      corrections.re[row] = 0;
      corrections.im[row] = 0;
      corrections.error[row] = corrections.bound[row];
    }
  }
}

// Bounds the sum over the other nodes of |correction|/|z − node|, for every z within half the gap of this node.
function couplingBound({ couplings }: Table, row: number): number {
  return 2.001 * couplings[row] + Number.EPSILON ** 4;
}

/** Whether a disc about this node is proven to hold exactly one root. */
export function isIsolated(table: Table, row: number): boolean {
  const reach = 4 * table.degree * table.corrections.bound[row] * UPWARD;
  return reach <= table.products.gap[row] && couplingBound(table, row) <= 0.49;
}

/** How many nodes are clustered, which is to say not isolated. */
export function countClustered(table: Table): number {
  let count = 0;
  for (let row = 0; row < table.degree; row++) if (!isIsolated(table, row)) count++;
  return count;
}

/** How far an isolated node's root can be from node − correction, in the node's unit. */
export function isolatedRadius(table: Table, row: number): number {
  const sum = couplingBound(table, row);
  return (table.corrections.error[row] + (table.corrections.bound[row] * sum) / (1 - sum)) * UPWARD;
}

/**
 * The radius of a clustered node's Gerschgorin disc, in its unit, when `clustered` nodes are so. Together these discs
 * hold the roots that no isolated node has, and a connected group of k of them holds k roots.
 */
export function clusteredRadius({ degree, corrections }: Table, row: number, clustered: number): number {
  return ((corrections.bound[row] * 2 * degree * clustered) / (degree + clustered)) * UPWARD;
}

/** The radius of a node's disc, whether it is isolated or clustered. */
export function radiusOf(table: Table, row: number, clustered: number): number {
  return isIsolated(table, row) ? isolatedRadius(table, row) : clusteredRadius(table, row, clustered);
}
