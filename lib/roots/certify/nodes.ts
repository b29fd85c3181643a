// Turning points into nodes. Nodes lie on a grid, so that their differences lose nothing to cancellation, and so that
// the multiprecision evaluation can take each as a short integer.
import { clamp } from '../../common/arithmetic.js';
import type { Table } from '../table.js';

// Adding and subtracting 1.5·2^-48 rounds a small number to a multiple of 2^-100.
const LOW_ROUNDER = 24 * Number.EPSILON;

/** Sets a node to its point: to 100 bits if `keepsLow`, and otherwise to 52. */
export function setNode({ points, nodes }: Table, row: number, keepsLow: boolean): void {
  nodes.re[row] = highPart(points.re[row]);
  nodes.im[row] = highPart(points.im[row]);
  nodes.reLow[row] = keepsLow ? lowPart(points.re[row] - nodes.re[row] + points.reLow[row]) : 0;
  nodes.imLow[row] = keepsLow ? lowPart(points.im[row] - nodes.im[row] + points.imLow[row]) : 0;
  nodes.exponent[row] = points.exponent[row];
}

// Rounds to a multiple of 2^-52.
function highPart(value: number): number {
  const sign = value < 0 ? -1 : 1;
  return Math.abs(value) >= 1 ? value : value + sign - sign;
}

function lowPart(value: number): number {
  return clamp(value, -Number.EPSILON, Number.EPSILON) + LOW_ROUNDER - LOW_ROUNDER;
}

/** Sets every node to its point, with no low part, and marks them all as pending. */
export function setAllNodes(table: Table): void {
  for (let row = 0; row < table.degree; row++) setNode(table, row, false);
  table.pending.fill(1);
}
