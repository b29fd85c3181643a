import { lengthOfList } from '../../common/arrays.js';
import { requireInteger } from '../../common/checks.js';
import { wrongType } from '../../common/errors.js';
import { FieldVector } from '../../field/index.js';
import { type Packed, transposed } from '../../field/internal.js';
import { type AnyMatrix, isMatrix, Matrix } from './matrix.js';
import { requireFit } from './scalar-field.js';
import { itemsOf, requireVector, Vector } from './vector.js';
import { SHORT, VectorField } from './vector-field.js';

/** The methods for matrices. A second operand is a scalar, or a matrix of the same shape. */
export class MatrixField extends VectorField {
  /** A matrix of zeros. */
  newMatrix(rows: number, columns: number): Matrix {
    const size = requireInteger('rows', rows, 0) * requireInteger('columns', columns, 0);
    return new Matrix(rows, columns, this.newVector(size));
  }

  /** A matrix around these rows, which it neither copies nor reduces. */
  newMatrixFrom(values: bigint[][]): Matrix {
    const rows = itemsOf('values', values);
    if (!rows.every(Array.isArray)) throw wrongType('values', 'an array of rows', values);
    const columns = lengthOfList('a row', rows[0] ?? [], this.core.packed.maxLength / rows.length);
    return new Matrix(rows.length, columns, this.wrap([]), values);
  }

  /** A matrix of these rows, with the shorter ones padded with zeros. */
  newMatrixFromVectors(v: Vector[]): Matrix {
    const { packed } = this.core;
    const rows = itemsOf('v', v);
    const columns = rows.reduce((most: number, row: Vector): number => Math.max(most, requireVector(row).length), 0);
    const words = packed.zeros(rows.length * columns);
    for (const [index, row] of rows.entries()) packed.view(words, index * columns).set(this.pack(row).words());
    return this.matrixOf(rows.length, columns, words);
  }

  /** Every `step`th element of `v`, filling a matrix column by column. */
  transposeVector(v: Vector, columns: number, step: number = 1): Matrix {
    const rows = requireVector(v).length / requireInteger('step', step, 1) / requireInteger('columns', columns, 1);
    requireFit(Number.isInteger(rows), 'Number of columns does not evenly divide vector length');
    const elements = step === 1 ? this.pack(v) : this.pack(v).stride(step, rows * columns);
    return this.matrixOf(rows, columns, transposed(this.core.packed, elements.words(), columns, rows));
  }

  /** {@link transposeVector}, under the name that galois's README gives it. */
  vectorToMatrix(v: Vector, columns: number): Matrix {
    return this.transposeVector(v, columns);
  }

  /** The elements of `v`, filling a matrix row by row. */
  splitVector(v: Vector, rows: number): Matrix {
    const columns = requireVector(v).length / requireInteger('rows', rows, 1);
    requireFit(Number.isInteger(columns), 'Number of rows does not evenly divide vector length');
    return new Matrix(rows, columns, Vector.adopt(this.core, v).slice());
  }

  /** The sums. */
  addMatrixElements(a: Matrix, b: AnyMatrix | bigint): Matrix {
    return shapedLike(a, this.addVectorElements(this.elementsOf(a), this.#operandFor(a, b)));
  }

  /** The differences. */
  subMatrixElements(a: Matrix, b: AnyMatrix | bigint): Matrix {
    return shapedLike(a, this.subVectorElements(this.elementsOf(a), this.#operandFor(a, b)));
  }

  /** The products, element by element. */
  mulMatrixElements(a: Matrix, b: AnyMatrix | bigint): Matrix {
    return shapedLike(a, this.mulVectorElements(this.elementsOf(a), this.#operandFor(a, b)));
  }

  /** The quotients, with 0 for a divisor of 0. */
  divMatrixElements(a: Matrix, b: AnyMatrix | bigint): Matrix {
    return shapedLike(a, this.divVectorElements(this.elementsOf(a), this.#operandFor(a, b)));
  }

  /** The powers, element by element. */
  expMatrixElements(a: Matrix, b: AnyMatrix | bigint): Matrix {
    return shapedLike(a, this.expVectorElements(this.elementsOf(a), this.#operandFor(a, b)));
  }

  /** The inverse of each element, with 0 for 0. */
  invMatrixElements(m: Matrix): Matrix {
    return shapedLike(m, this.invVectorElements(this.elementsOf(m)));
  }

  /** The negatives. */
  negMatrixElements(m: Matrix): Matrix {
    return shapedLike(m, this.negVectorElements(this.elementsOf(m)));
  }

  /** Each vector less the same row of `m`. */
  subMatrixElementsFromVectors(v: Vector[], m: Matrix): Matrix {
    const [rows, elements] = [this.newMatrixFromVectors(v), this.elementsOf(m)];
    const complaint = 'Cannot subtract matrix elements from vectors: parameters have different number of';
    requireFit(rows.rowCount === m.rowCount, `${complaint} rows`);
    requireFit(rows.colCount === m.colCount, `${complaint} columns`);
    return shapedLike(m, this.subVectorElements(this.elementsOf(rows), elements));
  }

  /** The matrix product. */
  mulMatrixes(a: Matrix, b: Matrix): Matrix {
    const [left, right] = [this.wordsOf(a), this.wordsOf(b)];
    requireFit(a.colCount === b.rowCount, 'Number of columns of a must be the same as number of rows of b');
    const product = this.core.packed.matrixProduct(left, right, a.rowCount, a.colCount, b.colCount);
    return this.matrixOf(a.rowCount, b.colCount, product);
  }

  /** The matrix product with a column vector. */
  mulMatrixByVector(m: Matrix, v: Vector): Vector {
    const elements = this.elementsOf(m);
    const { rowCount, colCount } = m;
    const column = this.head(v, colCount);
    // Each row is reduced only once, so bigints stay ahead for longer.
    if (elements.length > 2 * SHORT) return this.joinMatrixRows(this.mulMatrixes(m, new Matrix(colCount, 1, column)));
    const [left, right] = [elements.toValues(), column.toValues()];
    const sums = new Array<bigint>(rowCount);
    for (let row = 0; row < rowCount; row++) sums[row] = this.dot(left, right, row * colCount);
    return this.wrap(sums);
  }

  /** Each row times `v`, element by element. */
  mulMatrixRows(m: Matrix, v: Vector): Matrix {
    const elements = this.pack(this.elementsOf(m));
    requireFit(requireVector(v).length >= m.colCount, 'Vector length must match the number of matrix columns');
    return shapedLike(m, this.wrap(elements.mul(this.pack(this.head(v, m.colCount)).repeat(m.rowCount))));
  }

  /** A copy of each row. */
  matrixRowsToVectors(m: Matrix): Vector[] {
    const elements = this.elementsOf(m);
    const rowAt = (_: unknown, row: number): Vector => elements.slice(row * m.colCount, (row + 1) * m.colCount);
    return Array.from({ length: m.rowCount }, rowAt);
  }

  /** The rows, end to end. */
  joinMatrixRows(m: Matrix): Vector {
    return this.elementsOf(m).slice();
  }

  /** The matrix whose rows are the columns of `m`. */
  transposeMatrix(m: Matrix): Matrix {
    const words = transposed(this.core.packed, this.wordsOf(m), m.rowCount, m.colCount);
    return this.matrixOf(m.colCount, m.rowCount, words);
  }

  /** @internal The elements of any kind of matrix, row by row. The caller must not change them or pass them on. */
  elementsOf(m: AnyMatrix): Vector {
    if (!isMatrix(m)) throw wrongType('a matrix argument', 'a Matrix', m);
    return Matrix.flatten(m instanceof Matrix ? m : this.newMatrixFrom((m as AnyMatrix).toValues()));
  }

  /** @internal */
  wordsOf(m: Matrix): Packed {
    return this.pack(this.elementsOf(m)).words();
  }

  /** @internal A matrix around `words`, which nothing else may hold. */
  matrixOf(rows: number, columns: number, words: Packed): Matrix {
    return new Matrix(rows, columns, this.wrap(FieldVector.wrap(this.core, words)));
  }

  #operandFor(a: Matrix, b: AnyMatrix | bigint): Vector | bigint {
    if (typeof b !== 'object') return b;
    const elements = this.elementsOf(b);
    requireFit(a.rowCount === b.rowCount && a.colCount === b.colCount, 'Matrixes must have the same dimensions');
    return elements;
  }
}

function shapedLike(model: Matrix, elements: Vector): Matrix {
  return new Matrix(model.rowCount, model.colCount, elements);
}
