// Differences between numbers of any size, and the two sums over all pairs of nodes that the radii rest on.

import { clamp } from '../../common/clamp.js';
import { exponentOf, maxNorm, twoToThe } from '../../numbers/index.js';
import { Register } from '../register.js';
import type { Numbers, Table } from '../table.js';

/** One number less another, in the unit of the first. */
export class Offset extends Register {
  /** The unit of the second. */
  unit = Number.NaN;
  /** The offset times 2^excess is within 4u of the true difference, relatively. */
  excess = 0;

  /** Becomes number `i` of `a` less number `j` of `b`. */
  between(a: Numbers, i: number, b: Numbers, j: number): this {
    const shift = b.exponent[j] - a.exponent[i];
    const unit = twoToThe(clamp(shift, -600, 100));
    this.unit = unit;
    this.excess = shift > 100 ? shift - 100 : 0;
    this.re = a.re[i] - b.re[j] * unit + (a.reLow[i] - b.reLow[j] * unit);
    this.im = a.im[i] - b.im[j] * unit + (a.imLow[i] - b.imLow[j] * unit);
    return this;
  }

  /** Becomes its reciprocal. Zero stays zero. */
  invert(): this {
    const inverseNorm = 1 / (this.re * this.re + this.im * this.im + 1e-90);
    return this.set(this.re * inverseNorm, -this.im * inverseNorm);
  }
}

const offset = /* @__PURE__ */ new Offset();

/** The product of a node's differences from the others, and a lower bound on the least of them. */
export function multiplyDifferences({ degree, nodes, products }: Table, row: number): void {
  let re = 1;
  let im = 0;
  let exponent = (degree - 1) * nodes.exponent[row];
  let gap = 1;
  for (let other = 0; other < degree; other++) {
    if (other !== row) {
      offset.between(nodes, row, nodes, other);
      const nextRe = re * offset.re - im * offset.im;
      im = im * offset.re + re * offset.im;
      re = nextRe;
      exponent += offset.excess;
      gap = Math.min(gap, maxNorm(offset.re, offset.im));
    }
    // Eight factors stay clear of overflow and underflow.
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

/** The sum over the other nodes of their weight's bound over their distance. */
export function sumCrowding({ degree, nodes, weights, crowding }: Table, row: number): void {
  let sum = 0;
  for (let other = 0; other < degree; other++) {
    if (other === row) continue;
    offset.between(nodes, row, nodes, other);
    sum += (weights.bound[other] * offset.unit) / maxNorm(offset.re, offset.im);
  }
  crowding[row] = sum;
}
