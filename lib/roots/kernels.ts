// The seam: the work of argand/roots that is quadratic in the degree.
import type { Job } from '../common/jobs.js';

/** The highest degree for `encloseReal` and `solveRealBatch`. */
export const MAX_QUICK_REAL_DEGREE = 60;
/** The highest degree for `solveBatch`. */
export const MAX_QUICK_BATCH_DEGREE = 128;

/** What a kernel can do to a `Table`. docs/radii.md proves the bounds that the last five keep. */
export const Task = {
  /** Moves each pending point one step, and clears `pending` for those that settle. */
  sweep: 0,
  /** The same, with the polynomial given by the nodes and their weights. */
  sweepSecular: 1,
  /** Fills in `products`. */
  multiply: 2,
  /** Fills in `values` for the pending nodes, in doubles. The nodes must have no low parts. */
  evaluate: 3,
  /** The same in twice the precision, for any nodes. */
  evaluateCompensated: 4,
  /** The same from the coefficients' digits, to an error near 2^goal. */
  evaluateDigits: 5,
  /** Fills in `crowding`, to a relative 2^-13 or above. */
  crowd: 6,
} as const;

/** One of the tasks. */
export type Task = (typeof Task)[keyof typeof Task];

/** The kernels of either back end. `table` is the data of a `Table`, and `digits` comes from `packDigits`. */
export interface RootKernels {
  run(task: Task, table: Float64Array, digits?: Uint8Array): void;
  /** The same in the background, on a copy of the table. */
  start(task: Task, table: Float64Array, digits?: Uint8Array): Job<[Float64Array]>;

  /**
   * Encloses the real roots that may be in the closed range, for the polynomial on the `slate`, and gives their number.
   * Every root but zero is simple. It gives −1 if floating point cannot decide.
   */
  encloseReal(slate: Float64Array, degree: number, isPlain: boolean, min: number, max: number): number;

  // These two take polynomials laid end to end, and solve those that lanes can. The others get the status 1.
  // The fallback has no lanes, and has neither.
  solveBatch?(
    coefficients: Float64Array,
    degree: number,
    counts: Uint32Array,
    status: Uint8Array,
    roots: Float64Array,
    radii: Float64Array,
  ): void;
  solveRealBatch?(
    coefficients: Float64Array,
    degree: number,
    counts: Uint32Array,
    status: Uint8Array,
    values: Float64Array,
    multiplicities: Uint32Array,
    min: number,
    max: number,
  ): void;
}
