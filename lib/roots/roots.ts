import { hasDefaultFloatMode, inDefaultFloatMode, workInDefaultFloatMode } from '../backend/float-mode.js';
import { type AsyncOptions, finish, inSlices, type Job, supervise, type Work } from '../common/jobs.js';
import { checkOptionNames } from '../common/options.js';
import { type Coefficients, ExactPolynomial } from './coefficients.js';
import { neededEstimates } from './isolate/start.js';
import { ROOTS_OPTIONS, type RootsOptions, readEstimates, readSettings } from './options.js';
import { type RootsResult, sortedResult } from './result.js';
import { type Effort, sharedWorkspace } from './search.js';
import { solve } from './solve.js';

/**
 * All the complex roots of a polynomial, each with a proven radius, sorted by real and then imaginary part.
 *
 * The coefficients ascend, and are taken as exact. Zero leading coefficients are dropped. By default the working
 * precision rises until every radius is at most 2^-50 of its root, and a root of multiplicity m gives m equal entries.
 * With real coefficients the entries are closed under conjugation, and `im === 0` with multiplicity 1 proves a real root.
 *
 * @example
 * roots([-6, 11, -6, 1]).roots.real(); // Float64Array [1, 2, 3]
 */
export function roots(coefficients: Coefficients, options: RootsOptions = {}): RootsResult {
  if (!hasDefaultFloatMode()) return inDefaultFloatMode(roots, coefficients, options);
  checkOptionNames('roots', options, ROOTS_OPTIONS);
  return finish(prepare(coefficients, options, { iterations: 0, progress: 0 }, true));
}

/** {@link roots}, leaving the event loop free. It copies its input before it returns. */
export function rootsAsync(
  coefficients: Coefficients,
  options: RootsOptions & AsyncOptions = {},
): Promise<RootsResult> {
  checkOptionNames('rootsAsync', options, [...ROOTS_OPTIONS, 'signal', 'onProgress']);
  return supervise(options, (): Job<RootsResult> => {
    const effort = { iterations: 0, progress: 0 };
    const work = inDefaultFloatMode(prepare, coefficients, options, effort, false);
    return inSlices(workInDefaultFloatMode(work), (): number => effort.progress);
  });
}

// Checks and copies the arguments at once, and returns the work, which has not started. Work that `runsAlone` cannot be
// interleaved with another search, so it may use the shared workspace.
function prepare(
  coefficients: Coefficients,
  options: RootsOptions,
  effort: Effort,
  runsAlone: boolean,
): Work<RootsResult> {
  const polynomial = new ExactPolynomial().read(coefficients);
  const count = polynomial.degree + polynomial.zeros;
  const settings = readSettings(options, count);
  const { initial } = options;
  const estimates = initial === undefined ? undefined : neededEstimates(readEstimates(initial, count), polynomial);
  const workspace = runsAlone && polynomial.zeros === 0 ? sharedWorkspace(count) : undefined;
  return sorted(solve(polynomial, settings, effort, estimates, workspace), effort);
}

function* sorted(work: ReturnType<typeof solve>, effort: Effort): Work<RootsResult> {
  const { discs, reason } = yield* work;
  return sortedResult(discs, reason, effort.iterations);
}
