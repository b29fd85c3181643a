// Exact counts of distinct real roots. A range holds its lower end but not its upper one, as in flo-poly 7.
import { requireNumber } from '../../common/checks.js';
import type { Dyadic } from '../../numbers/index.js';
import { realRoots } from '../../roots/index.js';
import { countSignChanges, substituted, valueAt } from './algebra.js';
import {
  bigints,
  difference,
  doubles,
  dyadics,
  expansions,
  lifted,
  toCoefficients,
  toDyadic,
  wholeDyadic,
} from './arithmetic.js';

/** How often the sign changes along the coefficients, zeros apart, for doubles. */
export function signChanges(p: number[]): number {
  return countSignChanges(doubles, p);
}

/** How often the sign changes along the coefficients, zeros apart, for bigints. */
export function bSignChanges(p: bigint[]): number {
  return countSignChanges(bigints, p);
}

/** How often the sign changes along the coefficients, zeros apart, for expansions. */
export function eSignChanges(p: number[][]): number {
  return countSignChanges(expansions, p);
}

/** The number of distinct real roots, in doubles. */
export function numRoots(p: number[]): number {
  return realRoots(p.toReversed()).length;
}

/** The number of distinct real roots, in bigints. */
export function bNumRoots(p: bigint[]): number {
  return realRoots(p.toReversed()).length;
}

/** The number of distinct real roots, in expansions. */
export function eNumRoots(p: number[][]): number {
  return realRoots(p.toReversed()).length;
}

/** The number of distinct roots in [0, 1), in doubles. */
export function numRootsIn01(p: number[]): number {
  return numRootsInRange(p, 0, 1);
}

/** The number of distinct roots in [0, 1), in bigints. */
export function bNumRootsIn01(p: bigint[]): number {
  return bNumRootsInRange(p, 0n, 1n);
}

/** The number of distinct roots in [0, 1), in expansions. */
export function eNumRootsIn01(p: number[][]): number {
  return eNumRootsInRange(p, [0], [1]);
}

/** The number of distinct roots in [a, b), in doubles. An end may be infinite. Swapping the ends negates the count. */
export function numRootsInRange(p: number[], a: number, b: number): number {
  if (requireNumber('a', a) > requireNumber('b', b)) return 0 - numRootsInRange(p, b, a);
  const inClosedRange = realRoots(p.toReversed(), { min: a, max: b }).length;
  return inClosedRange - Number(Number.isFinite(b) && isRoot(lifted(p).map(toDyadic), toDyadic([b])));
}

/** The number of distinct roots in [a, b), in bigints. */
export function bNumRootsInRange(p: bigint[], a: bigint, b: bigint): number {
  return countBetween(p.map(wholeDyadic), wholeDyadic(a), wholeDyadic(b));
}

/** The number of distinct roots in [a, b), in expansions. */
export function eNumRootsInRange(p: number[][], a: number[], b: number[]): number {
  return countBetween(p.map(toDyadic), toDyadic(a), toDyadic(b));
}

// The ends need not be doubles, so the range is mapped onto [0, 1].
function countBetween(p: Dyadic[], a: Dyadic, b: Dyadic): number {
  const width = difference(dyadics, b, a);
  if (width.mantissa <= 0n) return width.mantissa === 0n ? 0 : 0 - countBetween(p, b, a);
  const mapped = toCoefficients(substituted(dyadics, p, width, a));
  return realRoots(mapped, { min: 0, max: 1 }).length - Number(isRoot(p, b));
}

function isRoot(p: Dyadic[], x: Dyadic): boolean {
  return valueAt(dyadics, p, x).mantissa === 0n;
}
