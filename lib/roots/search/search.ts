// The search for all roots of one polynomial.
//
// Sweeps in doubles bring the points as near the roots as the coefficients' rounding lets them. The points then become
// nodes and are measured, which gives both their radii and the polynomial in secular form. That form is better
// conditioned, so further sweeps, still in doubles, can go on from there. Only the measuring takes more precision.

import { copyOf } from '../../common/arrays.js';
import type { Work } from '../../common/jobs.js';
import { maxNorm, twoToThe } from '../../numbers/index.js';
import type { ExactPolynomial } from '../coefficients.js';
import type { Discs } from '../discs/discs.js';
import { placeDiscs, placeDiscsInSteps, ROWS_PER_STEP } from '../discs/place.js';
import { TaskCall } from '../dispatch.js';
import { monomialShape } from '../fallback/horner.js';
import { Shape } from '../fallback/shape.js';
import { Task } from '../kernels.js';
import type { Settings } from '../options.js';
import type { StopReason } from '../result.js';
import type { Numbers, Table } from '../table.js';
import { loadCoefficients, setNumber } from './load.js';
import { adopt, adoptAll, distance, returnToNodes } from './nodes.js';
import { COMPENSATED_BITS, Precisions } from './precision.js';
import { freeTrappedPoint, shake, startAt, startOnCircles } from './start.js';
import { countClustered, isIsolated, radiusOf, weigh } from './weights.js';
import { Workspace } from './workspace.js';

/** What all the searches for one answer have done so far. */
export interface Effort {
  iterations: number;
  /** The fraction that is done, roughly. */
  progress: number;
}

/** Estimates that are still moving after this many sweeps are probably held by a symmetry. */
export const SWEEPS_BEFORE_SHAKING = 6;
/** Estimates that are still moving after this many more are worse than none. */
export const SWEEPS_AFTER_SHAKING = 50;
/** A step from so near a root leaves only rounding error. */
export const LAST_STEP_TOLERANCE = 2e-7;

const SWEEPS_PER_ROUND = 100;
// A node stays where it is if its root is 2^-36 of its gap away, since the weight then gives the root well enough.
const STAYING_BITS = -36;
// A node this near another keeps its low part.
const CROWDED_BITS = -16;
const MOST_IDLE_ROUNDS = 3;
// Nodes in a ring about as many roots have weights near gap/2π. With a node too many, the weights are greater by the
// distance to the root that has none, over the ring's radius.
const MOST_WEIGHT_PER_GAP = 1 / 4;

/** The evaluation that follows the sweeps in doubles. */
export function firstEvaluation({ isFull, maxPrecision }: Settings): Task {
  return isFull && maxPrecision >= COMPENSATED_BITS ? Task.evaluateCompensated : Task.evaluate;
}

/** One search, which its caller takes forward a round at a time. */
export class Search {
  readonly #polynomial: ExactPolynomial;
  readonly #settings: Settings;
  readonly #effort: Effort;
  readonly #table: Table;
  readonly #shift: number;
  readonly discs: Discs;
  #precisions: Precisions | undefined;
  #idleRounds = 0;

  /** The polynomial has a degree of 1 or more, apart from its roots at zero. */
  constructor(polynomial: ExactPolynomial, settings: Settings, effort: Effort, workspace?: Workspace) {
    const { table, discs } = workspace ?? new Workspace(polynomial.degree, polynomial.zeros);
    this.#polynomial = polynomial;
    this.#settings = settings;
    this.#effort = effort;
    this.#table = table;
    this.#table.usesLaguerre = settings.usesLaguerre;
    this.#shift = loadCoefficients(this.#table, polynomial);
    this.discs = discs;
  }

  /** Sweeps in doubles, from interleaved `estimates` if there are any, and measures. Says whether all points settled. */
  *begin(estimates: Float64Array | undefined): Work<boolean> {
    const table = this.#table;
    const { isFull, tolerance } = this.#settings;
    table.tolerance = Math.max(tolerance, LAST_STEP_TOLERANCE);
    yield;
    startOnCircles(table, this.discs.scratch.links);
    if (estimates) {
      startAt(table, estimates, this.#shift);
      if (yield* this.#isLeftMoving(Task.sweep, SWEEPS_BEFORE_SHAKING)) shake(table, -8);
      if (yield* this.#isLeftMoving(Task.sweep, SWEEPS_AFTER_SHAKING)) startOnCircles(table, this.discs.scratch.links);
    }
    yield* this.#isLeftMoving(Task.sweep, isFull ? SWEEPS_PER_ROUND + table.degree : Infinity);
    const hasSettled = table.countPending() === 0;
    adoptAll(table);
    yield* this.#multiply();
    yield new TaskCall(firstEvaluation(this.#settings), table);
    weigh(table);
    yield new TaskCall(Task.crowd, table);
    return hasSettled;
  }

  /** One more round: moves the nodes that need it, and measures again. Gives the reason if no round is possible. */
  *refine(): Work<StopReason | undefined> {
    const table = this.#table;
    const { maxIterations, maxPrecision } = this.#settings;
    if (maxPrecision < COMPENSATED_BITS)
      return this.#effort.iterations < maxIterations ? 'maxPrecision' : 'maxIterations';
    // The first round only sharpens the values, since rough ones give a secular form that is no better.
    if (this.#precisions) {
      if (this.#effort.iterations >= maxIterations) return 'maxIterations';
      yield* this.#moveNodes();
      const isIdle = table.countPending() === 0;
      if (isIdle && (this.#precisions.isLimited || ++this.#idleRounds > MOST_IDLE_ROUNDS)) return 'maxPrecision';
      yield* this.#multiply();
      yield new TaskCall(Task.evaluateCompensated, table);
    } else if (firstEvaluation(this.#settings) !== Task.evaluateCompensated) {
      table.pending.fill(1);
      yield new TaskCall(Task.evaluateCompensated, table);
    }
    this.#precisions ??= new Precisions(this.#polynomial, table, this.#shift, maxPrecision);
    yield* this.#precisions.sharpen();
    weigh(table);
    yield new TaskCall(Task.crowd, table);
    return undefined;
  }

  /** Whether some node is not proven to have a simple root to itself. */
  hasClusters(): boolean {
    return countClustered(this.#table) > 0;
  }

  /**
   * Whether the nodes will do for 'fast': each is backward stable, and no root is left without one. The second does not
   * follow from the first, since any number of points can settle in the rounding noise about a cluster.
   */
  coversAllRoots(): boolean {
    const table = this.#table;
    const { degree, nodes, products, weights } = table;
    const clustered = countClustered(table);
    // The sweeps in doubles leave every node backward stable, but those on the secular form need not.
    const mayHaveMoved = this.#precisions !== undefined;
    for (let row = 0; row < degree; row++) {
      if (radiusOf(table, row, clustered) <= this.#settings.tolerance) continue;
      if (!(weights.bound[row] <= MOST_WEIGHT_PER_GAP * products.gap[row])) return false;
      if (mayHaveMoved && !this.#isNoiseAt(nodes, row)) return false;
    }
    return true;
  }

  /** Whether every disc will meet the tolerance, with room to spare, unless placing them widens some. */
  looksFinished(): boolean {
    const table = this.#table;
    const clustered = countClustered(table);
    let finished = 0;
    for (let row = 0; row < table.degree; row++) {
      if (radiusOf(table, row, clustered) <= this.#settings.tolerance / 16) finished++;
    }
    this.#report(0.7 + (0.29 * finished) / table.degree);
    return finished === table.degree;
  }

  /** Fills in the discs, and says whether they meet the tolerance. */
  *place(): Work<boolean> {
    const { isFull, tolerance } = this.#settings;
    const suitsAxis = isFull ? undefined : (disc: number): boolean => this.#suitsAxis(disc);
    const [table, { isReal }] = [this.#table, this.#polynomial];
    if (table.degree <= ROWS_PER_STEP) return placeDiscs(this.discs, table, this.#shift, isReal, tolerance, suitsAxis);
    return yield* placeDiscsInSteps(this.discs, table, this.#shift, isReal, tolerance, suitsAxis);
  }

  // Whether the polynomial is rounding noise at a node's real part. It overwrites the point, which the node can restore.
  #suitsAxis(row: number): boolean {
    const table = this.#table;
    const { degree, points, nodes } = table;
    const { centres, radii } = this.discs;
    if (row >= degree || (isIsolated(table, row) && Math.abs(centres[2 * row + 1]) <= radii[row])) return true;
    if (nodes.re[row] === 0) return false;
    setNumber(points, row, nodes.re[row], 0, nodes.exponent[row]);
    return this.#isNoiseAt(points, row);
  }

  #isNoiseAt(numbers: Numbers, row: number): boolean {
    const shape = new Shape();
    monomialShape(this.#table, numbers, row, shape);
    return maxNorm(shape.value.re, shape.value.im) <= 2 * shape.noise * shape.size;
  }

  // Sweeps at most `most` times. True if points are still moving, and the limit on iterations would allow more.
  *#isLeftMoving(task: Task, most: number): Work<boolean> {
    const table = this.#table;
    const call = new TaskCall(task, table);
    for (let sweeps = 0; ; sweeps++) {
      const moving = table.countPending();
      if (moving === 0 || this.#effort.iterations >= this.#settings.maxIterations) return false;
      if (sweeps === most) return true;
      if (task === Task.sweep) this.#report(0.35 * (1 - moving / table.degree + sweeps / (sweeps + 4)));
      this.#effort.iterations++;
      yield call;
    }
  }

  // Leaves pending the nodes that moved. Each round in which none did makes the next one stricter.
  *#moveNodes(): Work<void> {
    const table = this.#table;
    const { degree, points, nodes, products, weights, pending } = table;
    const staying = twoToThe(STAYING_BITS - 12 * this.#idleRounds);
    table.tolerance = twoToThe(-55 - 10 * this.#idleRounds);
    returnToNodes(table);
    for (let row = 0; row < degree; row++) pending[row] = weights.bound[row] > staying * products.gap[row] ? 1 : 0;
    freeTrappedPoint(table);
    yield* this.#isLeftMoving(Task.sweepSecular, SWEEPS_PER_ROUND);

    for (let row = 0; row < degree; row++) {
      const isCrowded = products.gap[row] < twoToThe(CROWDED_BITS) || this.#idleRounds > 0;
      const least = Math.max((staying / 2) * products.gap[row], twoToThe(isCrowded ? -99 : -51));
      pending[row] = distance(nodes, row, points, row) > least ? 1 : 0;
      if (pending[row] !== 0) adopt(table, row, isCrowded);
    }
  }

  // Two equal nodes have no weights, so any such are moved apart, and are then pending too.
  *#multiply(): Work<void> {
    const table = this.#table;
    const { degree, products, pending } = table;
    yield new TaskCall(Task.multiply, table);
    for (let exponent = -44; exponent < 0 && products.gap.subarray(0, degree).includes(0); exponent += 12) {
      const moved = copyOf(pending);
      for (let row = 0; row < degree; row++) pending[row] = products.gap[row] === 0 ? 1 : 0;
      shake(table, exponent);
      for (let row = 0; row < degree; row++) {
        if (pending[row] !== 0) adopt(table, row, false);
        else pending[row] = moved[row];
      }
      yield new TaskCall(Task.multiply, table);
    }
  }

  #report(progress: number): void {
    this.#effort.progress = Math.max(this.#effort.progress, progress);
  }
}
