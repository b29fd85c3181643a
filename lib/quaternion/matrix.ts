// Rotation matrices, which act on column vectors. A matrix becomes a quaternion by Shepperd's method (1978). For an
// inexact one, power iteration then finds the eigenvector that gives the nearest rotation (Bar-Itzhack, 2000).
import { isArrayLike, lengthOfList } from '../common/arrays.js';
import { requireBoolean, requireFinite, requireOptions } from '../common/checks.js';
import { outOfRange, rangeError, wrongType } from '../common/errors.js';
import { asParts, type Components, innerProduct, type Make, normalized } from './arithmetic.js';
import { toNumbers } from './input.js';
import { cross, dot, type Parts, type Vector3 } from './parts.js';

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
// Matrices start as copies of these. V8 may decide to allocate a literal among long-lived objects, at four times the cost.
const BLANK = [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];
const BLANK_HOMOGENEOUS = [NaN, NaN, NaN, 0, NaN, NaN, NaN, 0, NaN, NaN, NaN, 0, 0, 0, 0, 1];

/** The matrix of a rotation, row by row: 3×3, or 4×4 for homogeneous coordinates. `scale` is 2/|q|². */
export function rotationMatrix({ w, x, y, z }: Components, scale: number, size: 3 | 4): number[] {
  const m = (size === 3 ? BLANK : BLANK_HOMOGENEOUS).slice();
  m[0] = 1 - scale * (y * y + z * z);
  m[1] = scale * (x * y - w * z);
  m[2] = scale * (x * z + w * y);
  m[size] = scale * (x * y + w * z);
  m[size + 1] = 1 - scale * (x * x + z * z);
  m[size + 2] = scale * (y * z - w * x);
  m[2 * size] = scale * (x * z - w * y);
  m[2 * size + 1] = scale * (y * z + w * x);
  m[2 * size + 2] = 1 - scale * (x * x + y * y);
  return m;
}

/** A flat 3×3 or 4×4 matrix as an array of its lines. */
export function nest(m: number[]): number[][] {
  // Written out, since slicing takes several times as long.
  // biome-ignore format: one line reads better than five.
  if (m.length === 9) return [[m[0], m[1], m[2]], [m[3], m[4], m[5]], [m[6], m[7], m[8]]];
  const line = (at: number): number[] => [m[at], m[at + 1], m[at + 2], m[at + 3]];
  return [line(0), line(4), line(8), line(12)];
}

/** The matrix of a rotation whose length is near 1, in the layout that the caller asks for. */
export function toMatrix(q: Components, size: 3 | 4, options: MatrixOptions): number[] | number[][] {
  const { columnMajor = false, nested = false } = requireOptions(options);
  // The transpose is the matrix of the opposite rotation.
  const rotation = requireBoolean('columnMajor', columnMajor) ? { w: -q.w, x: q.x, y: q.y, z: q.z } : q;
  const matrix = rotationMatrix(rotation, 2 / innerProduct(q, q), size);
  return requireBoolean('nested', nested) ? nest(matrix) : matrix;
}

/** A row of 4·q·qᵀ, which is a multiple of q, from the nine entries of the matrix of the unit rotation q. */
export function outerRow<Q>(make: Make<Q>, entries: ArrayLike<number>, row: number): Q {
  const { 0: xx, 1: xy, 2: xz, 3: yx, 4: yy, 5: yz, 6: zx, 7: zy, 8: zz } = entries;
  // The row is chosen entry by entry, so that `make` is called in one place, where V8 inlines it.
  const w = row === 0 ? 1 + xx + yy + zz : row === 1 ? zy - yz : row === 2 ? xz - zx : yx - xy;
  const x = row === 0 ? zy - yz : row === 1 ? 1 + xx - yy - zz : row === 2 ? xy + yx : xz + zx;
  const y = row === 0 ? xz - zx : row === 1 ? xy + yx : row === 2 ? 1 - xx + yy - zz : yz + zy;
  const z = row === 0 ? yx - xy : row === 1 ? xz + zx : row === 2 ? yz + zy : 1 - xx - yy + zz;
  return make(w, x, y, z);
}

/** The rotation nearest to a matrix, which must be one within the tolerance. Its real part is not negative. */
export function fromMatrix<Q>(make: Make<Q>, matrix: MatrixLike, options: FromMatrixOptions): Q {
  const { columnMajor = false, tolerance = 1e-5 } = requireOptions(options);
  if (requireFinite('tolerance', tolerance) < 0 || tolerance > LOOSEST_TOLERANCE) {
    throw outOfRange('tolerance', `from 0 to ${LOOSEST_TOLERANCE}`, tolerance);
  }
  const lines = linesOf(matrix);
  const rows = requireBoolean('columnMajor', columnMajor) ? transposed(lines) : lines;
  const error = requireRotation(rows, tolerance);

  // For a true rotation, the largest row is the surest multiple of it. For any other matrix, the leading eigenvector of
  // these rows is the nearest rotation.
  const entries = rows.slice(0, 3).flatMap((row: number[]): number[] => row.slice(0, 3));
  const outer = [0, 1, 2, 3].map((row: number): Parts => outerRow(asParts, entries, row));
  const diagonal = outer.map((row: Parts, index: number): number => row[index]);
  let q = outer[diagonal.indexOf(Math.max(...diagonal))];
  for (let round = 1; round <= MOST_ROUNDS && error ** round > 8 * Number.EPSILON; round++) {
    q = outer.map((row: Parts): number => dot(row, q)) as Parts;
  }
  return normalized(make, ...(q[0] < 0 ? (q.map((part: number): number => 0 - part) as Parts) : q));
}

function transposed(rows: number[][]): number[][] {
  return rows.map((_: number[], column: number): number[] => rows.map((row: number[]): number => row[column]));
}

function linesOf(matrix: unknown): number[][] {
  if (!isArrayLike(matrix)) throw wrongType('matrix', 'an array of numbers or of rows', matrix);
  const isNested = isArrayLike(matrix[0]);
  const length = lengthOfList('matrix', matrix, Infinity);
  const size = isNested ? length : Math.sqrt(length);
  if (size !== 3 && size !== 4) {
    throw rangeError('ERR_ARGAND_LENGTH', `matrix must be 3×3 or 4×4, got ${length} ${isNested ? 'rows' : 'entries'}`);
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
