// Refinement by the secular equation (Bini and Robol, 2014). The nodes b and their Weierstrass corrections W give the
// polynomial as (1 + Σ Wⱼ/(z − bⱼ))·∏(z − bⱼ). The nearer the nodes are to the roots, the better conditioned that form is,
// so Aberth's iteration can go on in doubles. This file chooses which nodes move. `idleRounds` counts the rounds in which
// none did, and each of those makes the choice stricter.
import { maxNorm, twoToThe } from '../../numbers/index.js';
import { setNode } from '../certify/nodes.js';
import { Difference, setNumber } from '../double-doubles.js';
import type { Table } from '../table.js';

// A node whose correction is below 2^-36 of its gap need not move, since node − correction is then accurate enough.
const STAYING_BITS = -36;
// A node whose gap is below 2^-16 keeps its low part, which it needs to stay apart from its neighbour.
const CLOSE_BITS = -16;

const difference = /* @__PURE__ */ new Difference();

/** Puts every point on its node, and marks as pending those whose correction is too large. */
export function startSecularSweeps(table: Table, idleRounds: number): void {
  const { degree, points, nodes, products, corrections, pending } = table;
  const staying = twoToThe(STAYING_BITS - 12 * idleRounds);
  table.tolerance = twoToThe(-55 - 10 * idleRounds);
  for (const column of ['re', 'im', 'reLow', 'imLow', 'exponent'] as const) points[column].set(nodes[column]);
  for (let row = 0; row < degree; row++) pending[row] = corrections.bound[row] > staying * products.gap[row] ? 1 : 0;
  freeTrappedPoint(table);
}

/** Moves each node to its point, if that is far enough to matter, and leaves pending just the nodes that moved. */
export function acceptMovedPoints(table: Table, idleRounds: number): void {
  const { degree, points, nodes, products, pending } = table;
  const staying = twoToThe(STAYING_BITS - 12 * idleRounds);
  for (let row = 0; row < degree; row++) {
    const keepsLow = products.gap[row] < twoToThe(CLOSE_BITS) || idleRounds > 0;
    const least = Math.max((staying / 2) * products.gap[row], twoToThe(keepsLow ? -99 : -51));
    const { re, im } = difference.between(nodes, row, points, row);
    pending[row] = maxNorm(re, im) > least ? 1 : 0;
    if (pending[row] !== 0) setNode(table, row, keepsLow);
  }
}

// A cluster of m roots can trap m + 1 points, which leaves some other root without one. The trapped nodes then have
// corrections far larger than their gaps, directed at that root. This sends the worst one's point that way.
function freeTrappedPoint({ degree, points, nodes, products, corrections, pending }: Table): void {
  let trapped = -1;
  let worst = 256;
  for (let row = 0; row < degree; row++) {
    const ratio = maxNorm(corrections.re[row], corrections.im[row]) / products.gap[row];
    if (ratio > worst && products.gap[row] < 1 / 256) {
      trapped = row;
      worst = ratio;
    }
  }
  if (trapped < 0) return;
  const [re, im] = [corrections.re[trapped], corrections.im[trapped]];
  const factor = Math.min(2, 0.5 / maxNorm(re, im));
  setNumber(points, trapped, nodes.re[trapped] - factor * re, nodes.im[trapped] - factor * im, nodes.exponent[trapped]);
  pending[trapped] = 1;
}
