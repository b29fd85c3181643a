// Rotation matrices, which act on column vectors.
import { isArrayLike } from '../common/arrays.js';
import { requireBoolean, requireFinite, requireOptions } from '../common/checks.js';
import { outOfRange, rangeError, wrongType } from '../common/errors.js';
import { toNumbers } from './input.js';
import { cross, dot, type Parts, unit, type Vector3 } from './parts.js';

/** How a matrix is laid out. */
export interface MatrixOptions {
  /** Column by column, as in three.js, gl-matrix and WebGL. The default is row by row. */
  columnMajor?: boolean;
  /** An array of rows, or of columns, in place of one flat array. */
  nested?: boolean;
}

/** The options of `Quaternion.fromMatrix`. */
export interface FromMatrixOptions extends Pick<MatrixOptions, 'columnMajor'> {
  /** How far the entries of MᵀM may be from the identity's, up to 0.1. The default, 1e-5, allows single precision. */
  tolerance?: number;
}

/** A 3×3 or 4×4 matrix, flat or nested. */
export type MatrixLike = ArrayLike<number> | ArrayLike<ArrayLike<number>>;

const LOOSEST_TOLERANCE = 0.1;
// Each round multiplies the error by about the matrix's own, so this many reach rounding level from the loosest.
const MOST_ROUNDS = 16;

/** The rows of the matrix of a rotation whose length is near 1. */
export function rotationRows([w, x, y, z]: Parts): Vector3[] {
  const s = 2 / (w * w + x * x + y * y + z * z);
  return [
    [1 - s * (y * y + z * z), s * (x * y - w * z), s * (x * z + w * y)],
    [s * (x * y + w * z), 1 - s * (x * x + z * z), s * (y * z - w * x)],
    [s * (x * z - w * y), s * (y * z + w * x), 1 - s * (x * x + y * y)],
  ];
}

/** A 3×3 matrix as the 4×4 one that does the same to homogeneous coordinates. */
export function homogeneous(rows: Vector3[]): number[][] {
  return [...rows.map((row: Vector3): number[] => [...row, 0]), [0, 0, 0, 1]];
}

/** Rows in the layout that the caller asks for. */
export function laidOut(rows: number[][], options: MatrixOptions): number[] | number[][] {
  const { columnMajor = false, nested = false } = requireOptions(options);
  const lines = requireBoolean('columnMajor', columnMajor) ? transposed(rows) : rows;
  return requireBoolean('nested', nested) ? lines : lines.flat();
}

/** The rotation nearest to a matrix, which must be one within the tolerance. Its real part is not negative. */
export function fromMatrix(matrix: MatrixLike, options: FromMatrixOptions): Parts {
  const { columnMajor = false, tolerance = 1e-5 } = requireOptions(options);
  if (requireFinite('tolerance', tolerance) < 0 || tolerance > LOOSEST_TOLERANCE) {
    throw outOfRange('tolerance', `from 0 to ${LOOSEST_TOLERANCE}`, tolerance);
  }
  const lines = linesOf(matrix);
  const rows = requireBoolean('columnMajor', columnMajor) ? transposed(lines) : lines;
  const error = requireRotation(rows, tolerance);

  // For a true rotation q this is 4·q·qᵀ, so its largest row is the surest multiple of q. For any other matrix, its
  // leading eigenvector is the nearest rotation.
  const [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = rows;
  const outer: Parts[] = [
    [1 + xx + yy + zz, zy - yz, xz - zx, yx - xy],
    [zy - yz, 1 + xx - yy - zz, xy + yx, xz + zx],
    [xz - zx, xy + yx, 1 - xx + yy - zz, yz + zy],
    [yx - xy, xz + zx, yz + zy, 1 - xx - yy + zz],
  ];
  const diagonal = outer.map((row: Parts, index: number): number => row[index]);
  let q = outer[diagonal.indexOf(Math.max(...diagonal))];
  for (let round = 1; round <= MOST_ROUNDS && error ** round > 8 * Number.EPSILON; round++) {
    q = outer.map((row: Parts): number => dot(row, q)) as Parts;
  }
  return unit(q[0] < 0 ? (q.map((part: number): number => 0 - part) as Parts) : q);
}

function transposed(rows: number[][]): number[][] {
  return rows.map((_: number[], column: number): number[] => rows.map((row: number[]): number => row[column]));
}

function linesOf(matrix: unknown): number[][] {
  if (!isArrayLike(matrix)) throw wrongType('matrix', 'an array of numbers or of rows', matrix);
  const isNested = isArrayLike(matrix[0]);
  const size = isNested ? matrix.length : Math.sqrt(matrix.length);
  if (size !== 3 && size !== 4) {
    throw rangeError(
      'ERR_ARGAND_LENGTH',
      `matrix must be 3×3 or 4×4, got ${matrix.length} ${isNested ? 'rows' : 'entries'}`,
    );
  }
  const flat = isNested ? undefined : toNumbers('matrix', matrix, size * size);
  return Array.from(
    { length: size },
    (_: unknown, line: number): number[] =>
      flat?.slice(line * size, (line + 1) * size) ?? toNumbers(`matrix[${line}]`, matrix[line], size),
  );
}

/** Refuses a matrix that is no rotation, with or without a translation, and gives how far it is from one. */
function requireRotation(rows: number[][], tolerance: number): number {
  const notRotation = (cause: string): RangeError =>
    rangeError('ERR_ARGAND_RANGE', `matrix must be a rotation, but ${cause}`);
  if (!rows.flat().every(Number.isFinite)) throw notRotation('an entry is not finite');
  if (rows[3]?.some((entry: number, column: number): boolean => Math.abs(entry - (column === 3 ? 1 : 0)) > tolerance)) {
    throw notRotation(`its last row is ${rows[3].join(', ')} and not 0, 0, 0, 1; check columnMajor`);
  }
  const columns = transposed(rows.slice(0, 3)) as Vector3[];
  let error = 0;
  for (let a = 0; a < 3; a++) {
    for (let b = 0; b <= a; b++) error = Math.max(error, Math.abs(dot(columns[a], columns[b]) - (a === b ? 1 : 0)));
  }
  if (!(error <= tolerance)) {
    throw notRotation(
      `it scales or shears: MᵀM is ${error.toPrecision(2)} from the identity, and the tolerance is ${tolerance}`,
    );
  }
  if (dot(cross(columns[0], columns[1]), columns[2]) < 0) throw notRotation('it is a reflection');
  return error;
}
