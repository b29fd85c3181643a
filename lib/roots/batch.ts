// Many polynomials of one degree at once. The kernels solve the ordinary rows, and the general calls solve the rest.
import { hasDefaultFloatMode, inDefaultFloatMode } from '../backend/float-mode.js';
import {
  allocate,
  requireAttached,
  requireDisjoint,
  requireFloat64Array,
  requireLength,
  typedArrayName,
} from '../common/arrays.js';
import { requireOptions, requireSize } from '../common/checks.js';
import { outOfRange, rangeError, wrongType } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { ComplexArray } from '../complex/index.js';
import { requireComplexArray } from '../complex/internal.js';
import { rootKernels } from './dispatch.js';
import { MAX_QUICK_BATCH_DEGREE, MAX_QUICK_REAL_DEGREE } from './kernels.js';
import { MAX_DEGREE } from './limits.js';
import { realRoots, requireRange } from './real/real-roots.js';
import { roots } from './roots.js';

/** What both batch calls say of each polynomial. */
interface RowResults {
  /** How many of each polynomial's slots are filled. */
  counts: Uint32Array;
  /** For each polynomial, 0 if it is solved, 1 if it did not converge or has a root too large, and 2 if it is zero. */
  status: Uint8Array;
}

/** The result of {@link rootsBatch}. Each polynomial has `degree` slots, and those past its count hold NaN. */
export interface RootsBatchResult extends RowResults {
  /** Each polynomial's roots, sorted by real and then imaginary part. */
  roots: ComplexArray;
  /** Proven: each polynomial's true roots pair off with its entries, each within its radius. */
  radii: Float64Array;
}

/** The result of {@link realRootsBatch}. Each polynomial has `degree` slots. */
export interface RealRootsBatchResult extends RowResults {
  /** Each polynomial's distinct real roots, ascending, and then NaN. Each is within a few ulps of a true root. */
  values: Float64Array;
  /** Their exact multiplicities, and then 0. */
  multiplicities: Uint32Array;
}

const [SOLVED, UNSOLVED, ZERO_POLYNOMIAL] = [0, 1, 2];

/**
 * All roots of many real polynomials, to the accuracy of `'fast'`. Each polynomial is `degree` + 1 ascending
 * coefficients, and they lie end to end. One with zero leading coefficients is solved at its true degree.
 * `out` is an earlier result of the same size, to be filled again.
 *
 * @example
 * rootsBatch(Float64Array.of(-1, 0, 1, 4, 0, 1), 2).roots.data; // Float64Array [-1, 0, 1, 0, 0, -2, 0, 2]
 */
export function rootsBatch(
  coefficients: Float64Array,
  degree: number,
  options: { out?: RootsBatchResult } = {},
): RootsBatchResult {
  if (!hasDefaultFloatMode()) return inDefaultFloatMode(rootsBatch, coefficients, degree, options);
  checkOptionNames('rootsBatch', options, ['out']);
  const { out } = requireOptions(options);
  const given = fieldsOf(out);
  const rows = countRows(coefficients, degree);
  const slots = rows * degree;
  const result = given ?? {
    roots: new ComplexArray(slots),
    radii: allocate(Float64Array, slots),
    ...newRowResults(rows),
  };
  const { roots: entries, radii, counts, status } = result;
  const { data } = requireComplexArray('out.roots', entries, slots);
  requireOutputs(coefficients, { counts, status }, rows, data, requireFloat64Array('out.radii', radii, slots));

  const kernels = rootKernels();
  status.fill(UNSOLVED);
  if (degree > 0 && degree <= MAX_QUICK_BATCH_DEGREE)
    kernels.solveBatch?.(coefficients, degree, counts, status, data, radii);
  solveRest(coefficients, degree, { counts, status }, (polynomial: Float64Array | undefined, row: number): void => {
    data.fill(Number.NaN, 2 * row * degree, 2 * (row + 1) * degree);
    radii.fill(Number.NaN, row * degree, (row + 1) * degree);
    if (!polynomial) return;
    const found = roots(polynomial, { accuracy: 'fast' });
    data.set(found.roots.data, 2 * row * degree);
    radii.set(found.radii, row * degree);
    counts[row] = found.roots.length;
    status[row] = found.converged ? SOLVED : UNSOLVED;
  });
  return out ?? result;
}

/**
 * The real roots of many polynomials, certified as by {@link realRoots}. The polynomials are laid out as for
 * {@link rootsBatch}, and `out` is an earlier result of the same size.
 *
 * @example
 * realRootsBatch(Float64Array.of(-1, 0, 1, 4, 0, 1), 2).values; // Float64Array [-1, 1, NaN, NaN]
 */
export function realRootsBatch(
  coefficients: Float64Array,
  degree: number,
  options: { min?: number; max?: number; out?: RealRootsBatchResult } = {},
): RealRootsBatchResult {
  if (!hasDefaultFloatMode()) return inDefaultFloatMode(realRootsBatch, coefficients, degree, options);
  checkOptionNames('realRootsBatch', options, ['min', 'max', 'out']);
  const { min = -Infinity, max = Infinity, out } = requireOptions(options);
  requireRange(min, max);
  const given = fieldsOf(out);
  const rows = countRows(coefficients, degree);
  const slots = rows * degree;
  const result = given ?? {
    values: allocate(Float64Array, slots),
    multiplicities: allocate(Uint32Array, slots),
    ...newRowResults(rows),
  };
  const { values, multiplicities, counts, status } = result;
  requireFloat64Array('out.values', values, slots);
  requireTyped('out.multiplicities', multiplicities, 'Uint32Array', slots);
  requireOutputs(coefficients, { counts, status }, rows, values, multiplicities);

  status.fill(UNSOLVED);
  if (degree > 0 && degree <= MAX_QUICK_REAL_DEGREE) {
    rootKernels().solveRealBatch?.(coefficients, degree, counts, status, values, multiplicities, min, max);
  }
  solveRest(coefficients, degree, { counts, status }, (polynomial: Float64Array | undefined, row: number): void => {
    values.fill(Number.NaN, row * degree, (row + 1) * degree);
    multiplicities.fill(0, row * degree, (row + 1) * degree);
    if (!polynomial) return;
    status[row] = SOLVED;
    for (const { value, multiplicity } of realRoots(polynomial, { min, max })) {
      values[row * degree + counts[row]] = value;
      multiplicities[row * degree + counts[row]++] = multiplicity;
      if (!Number.isFinite(value)) status[row] = UNSOLVED;
    }
  });
  return out ?? result;
}

// Copies the fields of `out` before any array is checked, since a getter could detach an array that has been.
function fieldsOf<Result extends RowResults>(out: Result | undefined): Result | undefined {
  return out === undefined || out === null ? undefined : { ...requireOptions(out, 'out') };
}

function countRows(coefficients: Float64Array, degree: number): number {
  const { length } = requireFloat64Array('coefficients', coefficients);
  const width = requireSize('degree', degree, 0, MAX_DEGREE) + 1;
  if (length % width !== 0) {
    throw rangeError('ERR_ARGAND_LENGTH', `the length of coefficients must be a multiple of ${width}, got ${length}`);
  }
  for (let index = 0; index < length; index++) {
    if (Number.isFinite(coefficients[index])) continue;
    throw outOfRange(`coefficient ${index % width} of row ${Math.floor(index / width)}`, 'finite', coefficients[index]);
  }
  return length / width;
}

function newRowResults(rows: number): RowResults {
  return { counts: allocate(Uint32Array, rows), status: allocate(Uint8Array, rows) };
}

function requireTyped(name: string, value: Uint32Array | Uint8Array, kind: string, length: number): void {
  if (typedArrayName(value) !== kind) throw wrongType(name, `a ${kind}`, value);
  requireLength(name, value, length);
}

function requireOutputs(
  input: Float64Array,
  { counts, status }: RowResults,
  rows: number,
  ...others: ArrayBufferView[]
): void {
  requireTyped('out.counts', counts, 'Uint32Array', rows);
  requireTyped('out.status', status, 'Uint8Array', rows);
  const views = [input, counts, status, ...others];
  for (let i = 0; i < views.length; i++) {
    requireAttached('an array of out', views[i]);
    for (let j = 0; j < i; j++)
      requireDisjoint(views[j], views[i], j === 0 ? 'coefficients and out' : 'the arrays of out');
  }
}

// Passes on each unsolved row, with a count of 0. The zero polynomial is passed as `undefined`.
function solveRest(
  coefficients: Float64Array,
  degree: number,
  { counts, status }: RowResults,
  solve: (polynomial: Float64Array | undefined, row: number) => void,
): void {
  for (let row = status.indexOf(UNSOLVED); row >= 0; row = status.indexOf(UNSOLVED, row + 1)) {
    const polynomial = coefficients.subarray(row * (degree + 1), (row + 1) * (degree + 1));
    const isZero = polynomial.every((coefficient: number): boolean => coefficient === 0);
    counts[row] = 0;
    if (isZero) status[row] = ZERO_POLYNOMIAL;
    solve(isZero ? undefined : polynomial, row);
  }
}
