// The two sums over all pairs of nodes: the denominators of the Weierstrass corrections, and the couplings that bound
// the Gerschgorin discs.

import { exponentOf, maxNorm, twoToThe } from '../../numbers/index.js';
import { Difference } from '../double-doubles.js';
import type { Table } from '../table.js';

const difference = /* @__PURE__ */ new Difference();

/** The product of a node's differences from the others, and a lower bound on the least of them. */
export function multiplyDifferences({ degree, nodes, products }: Table, row: number): void {
  let re = 1;
  let im = 0;
  let exponent = (degree - 1) * nodes.exponent[row];
  let gap = 1;
  for (let other = 0; other < degree; other++) {
    if (other !== row) {
      difference.between(nodes, row, nodes, other);
      const nextRe = re * difference.re - im * difference.im;
      im = im * difference.re + re * difference.im;
      re = nextRe;
      exponent += difference.excess;
      gap = Math.min(gap, maxNorm(difference.re, difference.im));
    }
    // A product of eight differences can neither overflow nor underflow, so it is rescaled that often.
    if ((other % 8 === 7 || other === degree - 1) && gap > 0) {
      const grown = exponentOf(maxNorm(re, im));
      re *= twoToThe(-grown);
      im *= twoToThe(-grown);
      exponent += grown;
    }
  }
  products.re[row] = re;
  products.im[row] = im;
  products.exponent[row] = exponent;
  products.gap[row] = gap;
}

/** Fills in a node's coupling: Σ |Wⱼ|/|b − bⱼ| over the other nodes, or a little more. */
export function sumCouplings({ degree, nodes, corrections, couplings }: Table, row: number): void {
  let sum = 0;
  for (let other = 0; other < degree; other++) {
    if (other === row) continue;
    difference.between(nodes, row, nodes, other);
    sum += (corrections.bound[other] * difference.unit) / maxNorm(difference.re, difference.im);
  }
  couplings[row] = sum;
}
