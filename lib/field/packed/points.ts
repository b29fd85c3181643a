// Evaluation and interpolation at arbitrary points: of one polynomial, or of a batch of short ones.
import { rangeError } from '../../common/errors.js';
import type { Packed } from '../words.js';
import { powerOfTwoFor } from './convolution.js';
import type { Operand, PackedField } from './field.js';
import { inverses } from './inverse.js';
import { joined, transposed } from './layout.js';
import { indexOfRepeated } from './repeats.js';
import { valueAt } from './series.js';
import { ProductTree } from './tree.js';

// Up to these sizes, Horner's rule and divided differences on whole vectors are faster than a product tree.
const DIRECT_TERMS = 512;
const DIRECT_POINTS = 256;
// The overhead of handling one row of a batch on its own, counted in kernel calls.
const CALLS_PER_VALUE = 16;
const CALLS_PER_TREE = 1024;

/** The polynomial's value at each point. */
export function evaluate(field: PackedField, coefficients: Packed, points: Packed): Packed {
  const [terms, count] = [field.count(coefficients), field.count(points)];
  const values = field.zeros(count);
  if (terms <= Math.min(DIRECT_TERMS, CALLS_PER_VALUE * count)) {
    for (let power = terms - 1; power >= 0; power--) {
      field.add(values, field.mul(values, values, points), field.get(coefficients, power));
    }
  } else if (count <= DIRECT_POINTS) {
    for (let index = 0; index < count; index++) {
      field.set(values, index, valueAt(field, coefficients, field.get(points, index)));
    }
  } else {
    // The points go in groups of about as many as there are terms. A larger tree would add levels and save nothing.
    const group = powerOfTwoFor(terms);
    for (let start = 0; start < count; start += group) {
      const tree = new ProductTree(field, field.view(points, start, start + group));
      field.view(values, start).set(tree.evaluate(coefficients));
    }
  }
  return values;
}

/** Lagrange's polynomial: Σ yᵢ/m′(xᵢ)·m(x)/(x − xᵢ), where m vanishes at the points. */
export function interpolate(field: PackedField, xs: Packed, ys: Packed, name: string = 'xs'): Packed {
  const count = field.count(xs);
  if (count === 0) return field.zeros(0);
  const repeated = indexOfRepeated(field, xs);
  if (repeated >= 0) throw repeatedPoint(name, field, xs, repeated);
  const tree = new ProductTree(field, xs);
  const derivative = field.zeros(count);
  for (let power = 1; power <= count; power++) field.set(derivative, power - 1, BigInt(power) % field.p);
  field.mul(derivative, derivative, field.view(tree.vanishing(), 1));

  const slopes = count <= DIRECT_TERMS ? evaluate(field, derivative, xs) : tree.evaluate(derivative);
  return tree.combine(field.mul(slopes, inverses(field, slopes), ys));
}

/** The value of each of `rows` polynomials, at its own point or at one for all. */
export function evaluateRows(field: PackedField, polynomials: Packed, rows: number, x: Operand): Packed {
  const values = field.zeros(rows);
  if (rowLength(field, polynomials, rows) <= CALLS_PER_VALUE * rows) {
    for (const column of columnsOf(field, polynomials, rows).reverse()) field.mul(values, values, x, column);
    return values;
  }
  for (const [row, coefficients] of cut(field, polynomials, rows).entries()) {
    field.set(values, row, valueAt(field, coefficients, typeof x === 'bigint' ? x : field.get(x, row)));
  }
  return values;
}

/** The coefficients through each row of points. */
export function interpolateRows(field: PackedField, xs: Packed, ys: Packed, rows: number): Packed {
  const count = rowLength(field, xs, rows);
  if (count <= DIRECT_POINTS && count ** 2 <= CALLS_PER_TREE * rows) return interpolateByColumns(field, xs, ys, rows);
  const values = cut(field, ys, rows);
  const solve = (points: Packed, row: number): Packed => interpolate(field, points, values[row], `row ${row} of xs`);
  return joined(field, cut(field, xs, rows).map(solve));
}

// Interpolates all rows at once: each step is one vector operation on a column.
function interpolateByColumns(field: PackedField, xs: Packed, ys: Packed, rows: number): Packed {
  const [x, terms] = [columnsOf(field, xs, rows), columnsOf(field, ys, rows)];
  const count = x.length;
  const scratch = field.zeros(rows);

  // Newton's divided differences, in place.
  for (let gap = 1; gap < count; gap++) {
    const spans = joined(field, x.slice(gap));
    field.sub(spans, spans, joined(field, x.slice(0, count - gap)));
    const closed = field.indexOfZero(spans);
    if (closed >= 0) {
      const row = closed % rows;
      const points = field.view(xs, row * count, (row + 1) * count);
      throw repeatedPoint(`row ${row} of xs`, field, points, Math.floor(closed / rows));
    }
    const reciprocals = inverses(field, spans);
    for (let k = count - 1; k >= gap; k--) {
      const reciprocal = field.view(reciprocals, (k - gap) * rows, (k - gap + 1) * rows);
      field.mul(terms[k], field.sub(scratch, terms[k], terms[k - 1]), reciprocal);
    }
  }
  // Newton's nested form, multiplied out from the inside.
  for (let node = count - 2; node >= 0; node--) {
    for (let k = node; k < count - 1; k++) field.sub(terms[k], terms[k], field.mul(scratch, terms[k + 1], x[node]));
  }
  return transposed(field, joined(field, terms), count, rows);
}

function rowLength(field: PackedField, matrix: Packed, rows: number): number {
  return rows === 0 ? 0 : field.count(matrix) / rows;
}

// `a` cut into parts of equal length, with no copy.
function cut(field: PackedField, a: Packed, parts: number): Packed[] {
  const size = rowLength(field, a, parts);
  return Array.from({ length: parts }, (_: unknown, k: number): Packed => field.view(a, k * size, (k + 1) * size));
}

function columnsOf(field: PackedField, matrix: Packed, rows: number): Packed[] {
  const columns = rowLength(field, matrix, rows);
  return cut(field, transposed(field, matrix, rows, columns), columns);
}

// The error for interpolation points of which the one at index `first` occurs again later.
function repeatedPoint(name: string, field: PackedField, points: Packed, first: number): RangeError {
  const point = field.get(points, first);
  let second = first + 1;
  while (second < field.count(points) && field.get(points, second) !== point) second++;
  return rangeError(
    'ERR_ARGAND_RANGE',
    `${name} must be distinct, but elements ${first} and ${second} are both ${point}`,
  );
}
