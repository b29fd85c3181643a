// Turning points into nodes. Nodes lie on a grid, so that their differences lose nothing to cancellation, and so that
// each is a short integer to the evaluation in many digits.
import { clamp } from '../../common/clamp.js';
import { maxNorm, twoToThe } from '../../numbers/index.js';
import type { Numbers, Table } from '../table.js';

// Adding and subtracting 1.5·2^-48 rounds a small number to a multiple of 2^-100.
const LOW_ROUNDER = 24 * Number.EPSILON;

/** Sets a node to its point: to 100 bits if `keepsLow`, and otherwise to 52. */
export function adopt({ points, nodes }: Table, row: number, keepsLow: boolean): void {
  nodes.re[row] = highPart(points.re[row]);
  nodes.im[row] = highPart(points.im[row]);
  nodes.reLow[row] = keepsLow ? lowPart(points.re[row] - nodes.re[row] + points.reLow[row]) : 0;
  nodes.imLow[row] = keepsLow ? lowPart(points.im[row] - nodes.im[row] + points.imLow[row]) : 0;
  nodes.exponent[row] = points.exponent[row];
}

function highPart(value: number): number {
  const sign = value < 0 ? -1 : 1;
  return Math.abs(value) >= 1 ? value : value + sign - sign;
}

function lowPart(value: number): number {
  return clamp(value, -Number.EPSILON, Number.EPSILON) + LOW_ROUNDER - LOW_ROUNDER;
}

/** Sets every node to its point, with no low part, and marks them all as pending. */
export function adoptAll(table: Table): void {
  for (let row = 0; row < table.degree; row++) adopt(table, row, false);
  table.pending.fill(1);
}

/** Sets every point to its node. */
export function returnToNodes({ points, nodes }: Table): void {
  for (const column of ['re', 'im', 'reLow', 'imLow', 'exponent'] as const) points[column].set(nodes[column]);
}

/** About how far number `i` of `a` is from number `j` of `b`, in the unit of the first. */
export function distance(a: Numbers, i: number, b: Numbers, j: number): number {
  const unit = twoToThe(clamp(b.exponent[j] - a.exponent[i], -600, 100));
  return maxNorm(
    a.re[i] - b.re[j] * unit + (a.reLow[i] - b.reLow[j] * unit),
    a.im[i] - b.im[j] * unit + (a.imLow[i] - b.imLow[j] * unit),
  );
}
