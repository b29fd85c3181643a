// From an exact polynomial to discs about all its roots, by one search or by one for each square-free factor.

import type { Work } from '../common/jobs.js';
import type { ExactPolynomial } from './coefficients.js';
import { type Factor, squareFreeFactors } from './coefficients.js';
import { Discs } from './discs/discs.js';
import { groupWithin } from './discs/place.js';
import type { Settings } from './options.js';
import type { StopReason } from './result.js';
import { type Effort, Search } from './search/search.js';
import type { Workspace } from './search/workspace.js';

/** Sorted and grouped discs, and why the search for them ended. */
export interface Solution {
  readonly discs: Discs;
  readonly reason: StopReason;
}

// By then most clusters of simple roots have come apart, so few polynomials pay for the exact arithmetic.
const ROUNDS_BEFORE_FACTORING = 2;

/** `estimates` are interleaved, and leave out the roots at zero. */
export function* solve(
  polynomial: ExactPolynomial,
  settings: Settings,
  effort: Effort,
  estimates?: Float64Array,
  workspace?: Workspace,
): Work<Solution> {
  if (polynomial.degree === 0) return yield* solveFactors([], polynomial.zeros, settings, effort);
  const search = new Search(polynomial, settings, effort, workspace);
  const hasSettled = yield* search.begin(estimates);
  if (!settings.isFull && !hasSettled) {
    yield* search.place();
    return { discs: search.discs, reason: 'maxIterations' };
  }

  const goOn = settings.isFull ? refine : placeStably;
  const early = yield* goOn(search, ROUNDS_BEFORE_FACTORING);
  if (early && !settings.isFull) return { discs: search.discs, reason: early };
  if (search.hasClusters() && early !== 'maxIterations') {
    const factors = yield* squareFreeFactors(polynomial);
    if (factors.some(isRepeated)) return yield* solveFactors(factors, polynomial.zeros, settings, effort);
  }
  return { discs: search.discs, reason: early ?? ((yield* goOn(search, Infinity)) as StopReason) };
}

/** The same for a polynomial that is known to have no repeated root, to full accuracy. */
export function* solveSquareFree(polynomial: ExactPolynomial, settings: Settings, effort: Effort): Work<Solution> {
  const search = new Search(polynomial, settings, effort);
  yield* search.begin(undefined);
  return { discs: search.discs, reason: (yield* refine(search, Infinity)) as StopReason };
}

// A root may have no point near it, while some cluster has one too many. Doubles cannot tell, so wherever there are
// clusters it takes sharper values to rule that out, and further rounds to move the point.
// Gives `undefined` if the rounds ran out first.
function* placeStably(search: Search, rounds: number): Work<StopReason | undefined> {
  for (let round = 0; ; round++) {
    if (search.coversAllRoots()) {
      yield* search.place();
      if (search.discs.isStable) return 'converged';
    }
    if (round === rounds) return undefined;
    const obstacle = yield* search.refine();
    if (obstacle) return (yield* search.place()) ? 'converged' : obstacle;
  }
}

function isRepeated({ multiplicity }: Factor): boolean {
  return multiplicity > 1;
}

// Gives `undefined` if the rounds ran out first.
function* refine(search: Search, rounds: number): Work<StopReason | undefined> {
  for (let round = 0; !(search.looksFinished() && (yield* search.place())); round++) {
    if (round === rounds) return undefined;
    const obstacle = yield* search.refine();
    if (obstacle) return (yield* search.place()) ? 'converged' : obstacle;
  }
  return 'converged';
}

function* solveFactors(factors: Factor[], zeros: number, settings: Settings, effort: Effort): Work<Solution> {
  const counted = (sum: number, factor: Factor): number => sum + factor.multiplicity * factor.polynomial.degree;
  const all = new Discs(factors.reduce(counted, zeros));
  let reason: StopReason = 'converged';
  let filled = zeros;
  for (const { polynomial, multiplicity } of factors) {
    const solution = yield* solveSquareFree(polynomial, settings, effort);
    if (reason === 'converged') reason = solution.reason;
    all.horizon = Math.min(all.horizon, solution.discs.horizon);
    for (let copy = 0; copy < multiplicity; copy++, filled += polynomial.degree) {
      all.centres.set(solution.discs.centres, 2 * filled);
      all.radii.set(solution.discs.radii, filled);
    }
  }
  yield;
  all.sort();
  yield;
  const isWithin = groupWithin(all, settings.tolerance);
  yield;
  return { discs: all, reason: isWithin || reason !== 'converged' ? reason : 'maxPrecision' };
}
