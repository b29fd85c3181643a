import { allocate } from '../common/arrays.js';
import { ComplexArray } from '../complex/index.js';
import { Discs, sortIndices } from './certify/discs.js';
import { groupDiscs } from './certify/groups.js';

/** Why a search for roots ended. */
export type StopReason = 'converged' | 'maxIterations' | 'maxPrecision' | 'outOfRange';

/** All the roots of a polynomial, with proof. */
export interface RootsResult {
  /** One entry for each root, repeats included. A root too large for a double is an infinite entry. */
  roots: ComplexArray;
  /** Proven, however the search ended: the true roots pair off with the entries, each within its radius. */
  radii: Float64Array;
  /** How many roots share the entry's group of overlapping discs. 1 proves a simple root. */
  multiplicities: Uint32Array;
  /** Whether the search reached its goal: the tolerance in `'full'`, and backward stability in `'fast'`. */
  converged: boolean;
  /** How many sweeps over the roots it took. */
  iterations: number;
  /** Why the search ended. */
  stopReason: StopReason;
}

/** A result of zeros for this many roots. */
export function emptyResult(count: number): RootsResult {
  return {
    roots: new ComplexArray(count),
    radii: allocate(Float64Array, count),
    multiplicities: allocate(Uint32Array, count),
    converged: true,
    iterations: 0,
    stopReason: 'converged',
  };
}

/** Fills in a result from grouped discs, in their `order`. */
export function fillResult(result: RootsResult, discs: Discs, reason: StopReason, iterations: number): RootsResult {
  const { count, order, centres, radii, multiplicities } = discs;
  const { data } = result.roots;
  for (let place = 0; place < count; place++) {
    const disc = order[place];
    data[2 * place] = centres[2 * disc];
    data[2 * place + 1] = centres[2 * disc + 1];
    result.radii[place] = radii[disc];
    result.multiplicities[place] = multiplicities[disc];
  }
  result.stopReason = reason === 'converged' && discs.finiteCount < count ? 'outOfRange' : reason;
  result.converged = result.stopReason === 'converged';
  result.iterations = iterations;
  return result;
}

/** A new result from grouped discs, sorted by real and then imaginary part. */
export function sortedResult(discs: Discs, reason: StopReason, iterations: number): RootsResult {
  if (discs.finiteCount < discs.count) sortIndices(discs.order, discs.count, discs.centres, discs.scratch.marks);
  return fillResult(emptyResult(discs.count), discs, reason, iterations);
}

/** The roots of a product, from those of its factors. Entries whose discs overlap form one group. */
export function mergeResults(results: readonly RootsResult[]): RootsResult {
  const discs = new Discs(results.reduce((sum: number, { radii }: RootsResult): number => sum + radii.length, 0));
  let [count, iterations] = [0, 0];
  for (const result of results) {
    discs.centres.set(result.roots.data, 2 * count);
    discs.radii.set(result.radii, count);
    count += result.radii.length;
    iterations += result.iterations;
  }
  discs.sort();
  groupDiscs(discs, false);
  const unfinished = results.find(({ converged }: RootsResult): boolean => !converged);
  return sortedResult(discs, unfinished?.stopReason ?? 'converged', iterations);
}
