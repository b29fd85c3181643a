import { hasDefaultFloatMode, inDefaultFloatMode } from '../backend/float-mode.js';
import { allocate, requireLength } from '../common/arrays.js';
import { requireSize } from '../common/checks.js';
import { wrongReceiver } from '../common/errors.js';
import { finish } from '../common/jobs.js';
import { checkOptionNames } from '../common/options.js';
import { requireComplexArray } from '../complex/internal.js';
import { maxNorm, timesPowerOfTwo } from '../numbers/index.js';
import { Discs } from './certify/discs.js';
import { setAllNodes } from './certify/nodes.js';
import { placeDiscs } from './certify/place.js';
import { computeCorrections, countClustered } from './certify/weierstrass.js';
import { type Coefficients, ExactPolynomial, lengthOf } from './coefficients.js';
import { rootKernels } from './dispatch.js';
import { loadCoefficients } from './isolate/load.js';
import { neededEstimates, perturb, startAt, startOnCircles } from './isolate/start.js';
import { Task } from './kernels.js';
import { MAX_DEGREE } from './limits.js';
import { ROOTS_OPTIONS, type RootsOptions, readEstimates, readSettings, type Settings } from './options.js';
import { emptyResult, fillResult, type RootsResult } from './result.js';
import { firstEvaluation, LAST_STEP_TOLERANCE, SWEEPS_AFTER_PERTURBING, SWEEPS_BEFORE_PERTURBING } from './search.js';
import { solve } from './solve.js';
import { Table } from './table.js';

/**
 * Follows the roots of a polynomial as its coefficients change. Each call starts from the last answer.
 *
 * A call allocates no memory as long as the coefficients are doubles and the roots are simple, not zero, and not so
 * ill-conditioned as to need more than twice the precision of a double. Other calls fall back on {@link roots}.
 *
 * @example
 * const solver = new RootSolver(2);
 * for (let gain = 0; gain < 2; gain += 0.01) draw(solver.solve([gain, 2, 1]).roots);
 */
export class RootSolver {
  /** The degree of the polynomials that it solves. */
  readonly degree: number;
  /** @internal Its settings, first estimates and last result, for printing and deep comparisons. */
  readonly state: object;
  readonly #settings: Settings;
  readonly #polynomial = new ExactPolynomial();
  readonly #table: Table;
  readonly #discs: Discs;
  readonly #result: RootsResult;
  // The last answer, where a caller cannot change it. Zero stands for no estimate.
  readonly #last: Float64Array;
  #hasLast: boolean;

  /** The options are those of {@link roots}, and hold for every call. `initial` is where the first call starts. */
  constructor(degree: number, options: RootsOptions = {}) {
    checkOptionNames('RootSolver', options, ROOTS_OPTIONS);
    this.degree = requireSize('degree', degree, 1, MAX_DEGREE);
    this.#settings = readSettings(options, degree);
    this.#hasLast = options.initial !== undefined;
    this.#last = this.#hasLast ? readEstimates(options.initial, degree) : allocate(Float64Array, 2 * degree);
    this.#table = new Table(degree);
    this.#table.usesLaguerre = this.#settings.usesLaguerre;
    this.#table.tolerance = Math.max(this.#settings.tolerance, LAST_STEP_TOLERANCE);
    this.#discs = new Discs(degree);
    this.#result = emptyResult(degree);
    this.state = { ...this.#settings, initial: this.#hasLast ? this.#last.slice() : undefined, result: this.#result };
  }

  /**
   * The roots of the polynomial with these `degree` + 1 coefficients, unsorted: entry k follows one root from call to
   * call. Every call returns the same object, filled anew. If leading coefficients are zero, the roots that have left
   * for infinity are infinite entries, with `'outOfRange'`.
   */
  solve(coefficients: Coefficients): RootsResult {
    RootSolver.#requireThis(this);
    if (!hasDefaultFloatMode()) return inDefaultFloatMode(this.solve.bind(this), coefficients);
    if (lengthOf(coefficients) !== this.degree + 1) requireLength('coefficients', coefficients, this.degree + 1);
    requireComplexArray('the last result', this.#result.roots);
    const polynomial = this.#polynomial.read(coefficients);
    if (polynomial.degree === this.degree) this.#track();
    else this.#search(0, this.#hasLast);
    this.#hasLast = true;
    return this.#result;
  }

  // Isolates and certifies once, as `Search.begin` does, but without a generator, which would allocate. If that is not
  // enough, the whole search goes on from there.
  #track(): void {
    const table = this.#table;
    const discs = this.#discs;
    const { isFull, tolerance, maxIterations } = this.#settings;
    const kernels = rootKernels();
    const shift = loadCoefficients(table, this.#polynomial);
    startOnCircles(table, discs.scratch.links);
    if (this.#hasLast) startAt(table, this.#last, shift);

    let sweeps = 0;
    for (; table.countPending() > 0 && sweeps < maxIterations; sweeps++) {
      if (sweeps === SWEEPS_BEFORE_PERTURBING + SWEEPS_AFTER_PERTURBING) {
        this.#search(sweeps, false);
        return;
      }
      if (sweeps === SWEEPS_BEFORE_PERTURBING && this.#hasLast) perturb(table, -8);
      kernels.run(Task.sweep, table.data);
    }
    const hasSettled = table.countPending() === 0;
    setAllNodes(table);
    kernels.run(Task.multiplyDifferences, table.data);
    kernels.run(firstEvaluation(this.#settings), table.data);
    computeCorrections(table);
    kernels.run(Task.sumCouplings, table.data);
    const isWithin = placeDiscs(discs, table, shift, this.#polynomial.isReal, tolerance);
    const isSolved = countClustered(table) === 0 && (isWithin || (hasSettled && !isFull));
    if (isSolved) this.#last.set(discs.centres);
    else this.#keepNodes(shift);

    if (isSolved || !hasSettled) {
      for (let index = 0; index < this.degree; index++) discs.order[index] = index;
      fillResult(this.#result, discs, isSolved ? 'converged' : 'maxIterations', sweeps);
    } else {
      this.#search(sweeps, true);
    }
  }

  // Keeps the nodes as the next estimates. The discs' centres will not do: they have been made symmetric, and a point
  // on the real axis might never leave it.
  #keepNodes(shift: number): void {
    const { re, im, exponent } = this.#table.nodes;
    for (let row = 0; row < this.degree; row++) {
      this.#last[2 * row] = timesPowerOfTwo(re[row], exponent[row] + shift);
      this.#last[2 * row + 1] = timesPowerOfTwo(im[row], exponent[row] + shift);
    }
  }

  // The whole search, with this many iterations already spent.
  #search(iterations: number, startsFromLast: boolean): void {
    const effort = { iterations, progress: 0 };
    const estimates = startsFromLast ? neededEstimates(this.#last, this.#polynomial) : undefined;
    const { discs: found, reason } = finish(solve(this.#polynomial, this.#settings, effort, estimates));
    const discs = this.#discs;
    for (let index = 0; index < this.degree; index++) {
      const isFound = index < found.count;
      if (isFound) discs.set(index, found.centres[2 * index], found.centres[2 * index + 1], found.radii[index]);
      else discs.set(index, Infinity, 0, Infinity);
      discs.multiplicities[index] = isFound ? found.multiplicities[index] : this.degree - found.count;
    }
    discs.finiteCount = found.finiteCount;
    matchNearest(this.#last, discs.centres, discs.order);
    fillResult(this.#result, discs, reason, effort.iterations);
    this.#last.set(this.#result.roots.data);
  }

  static #requireThis(self: RootSolver): unknown {
    try {
      return self.#settings;
    } catch {
      throw wrongReceiver('RootSolver', self);
    }
  }
}

// Sets order[k] to the new root that old root k becomes. Two are matched when each is the other's nearest among those left.
function matchNearest(old: Float64Array, fresh: Float64Array, order: Uint32Array): void {
  const distance = (a: number, b: number): number => {
    const length = maxNorm(old[2 * a] - fresh[2 * b], old[2 * a + 1] - fresh[2 * b + 1]);
    return Number.isNaN(length) ? 0 : length;
  };
  const nearest = (among: Set<number>, measure: (index: number) => number): number =>
    [...among].reduce((best: number, index: number): number => (measure(index) < measure(best) ? index : best));

  const [olds, news] = [new Set(order.keys()), new Set(order.keys())];
  for (let start = 0; start < order.length; start++) {
    // Going from nearest to nearest shortens the distance each time, so it ends at a mutual pair.
    for (let a = start; olds.has(start); ) {
      const from = a;
      const b = nearest(news, (index: number): number => distance(from, index));
      a = nearest(olds, (index: number): number => distance(index, b));
      if (distance(a, b) < distance(from, b)) continue;
      order[from] = b;
      olds.delete(from);
      news.delete(b);
      a = start;
    }
  }
}
