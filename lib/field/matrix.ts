import { lengthOfList, requireLength } from '../common/arrays.js';
import { requireSize, requireWithinLimit, toIndex } from '../common/checks.js';
import { rangeError, wrongType } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { checkReceivers } from '../common/receivers.js';
import { requireIterable, toElement } from './arguments.js';
import { FieldArray, type FieldOutOptions } from './array.js';
import type { PrimeField } from './field.js';
import { MAX_ROWS } from './limits.js';
import { repeated, transposed } from './packed/layout.js';
// biome-ignore lint/suspicious/noImportCycles: see vector.ts.
import { FieldVector, wordsOfIntegers, wordsOfVector } from './vector.js';
import type { Packed } from './words.js';

/** Rows of elements of a {@link PrimeField}, packed into one buffer. {@link PrimeField.matrix} makes them. */
export class FieldMatrix extends FieldArray {
  /** How many rows there are. */
  readonly rowCount: number;
  /** How many elements each row has. */
  readonly columnCount: number;

  static {
    checkReceivers(this, (value: object): boolean => #indexOf in value, ['kind', 'shape', 'withWords']);
  }

  private constructor(field: PrimeField, words: Packed, rowCount: number, columnCount: number) {
    super(field, words);
    this.rowCount = rowCount;
    this.columnCount = columnCount;
  }

  /** @internal */
  static fromRows(field: PrimeField, rows: unknown): FieldMatrix {
    const { packed } = field;
    const listed = Array.isArray(rows) ? lengthOfList('rows', rows, Infinity) : 0;
    let words = packed.zeros(0);
    let [rowCount, columnCount] = [0, 0];
    for (const row of requireIterable('rows', rows, 'an iterable of rows')) {
      const name = `rows[${rowCount}]`;
      const values = wordsOfIntegers(name, row, field);
      if (rowCount === 0) columnCount = packed.count(values);
      requireLength(name, { length: packed.count(values) }, columnCount);
      const knownRows = Math.max(++rowCount, listed);
      // Empty rows count as one element each, so that an endless supply of them ends too.
      requireWithinLimit('the size of the matrix', knownRows * Math.max(columnCount, 1), packed.maxLength);
      if (rowCount * values.length > words.length) {
        const room = rowCount <= listed ? knownRows : 2 * knownRows;
        words = packed.copy(words, Math.min(room * columnCount, packed.maxLength));
      }
      words.set(values, (rowCount - 1) * values.length);
    }
    const size = rowCount * columnCount;
    return new FieldMatrix(field, size < packed.count(words) ? packed.copy(words, size) : words, rowCount, columnCount);
  }

  /** @internal */
  static fromElements(field: PrimeField, elements: unknown, columnCount: number): FieldMatrix {
    const { packed } = field;
    requireSize('columnCount', columnCount, 1, packed.maxLength);
    const words = wordsOfIntegers('elements', elements, field);
    const count = packed.count(words);
    if (count % columnCount !== 0) {
      throw rangeError('ERR_ARGAND_LENGTH', `elements must fill rows of ${columnCount}, got ${count} elements`);
    }
    const owned = elements instanceof FieldVector ? packed.copy(words) : words;
    return new FieldMatrix(field, owned, count / columnCount, columnCount);
  }

  /** One element. A negative index counts from the end; one outside the matrix is an error. */
  at(row: number, column: number): bigint {
    return this.field.packed.get(this.words(), this.#indexOf(row, column));
  }

  /** Replaces one element, whose indices are read as by {@link at}. */
  set(row: number, column: number, value: bigint | number): void {
    this.field.packed.set(this.words(), this.#indexOf(row, column), toElement('value', value, this.field.modulus));
  }

  /** A copy of one row. */
  row(index: number): FieldVector {
    const { packed } = this.field;
    const start = toIndex('index', index, this.rowCount) * this.columnCount;
    return FieldVector.wrap(this.field, packed.copy(packed.view(this.words(), start), this.columnCount));
  }

  /** The matrix product with a vector, which has an element for each column. */
  matmul(other: FieldVector): FieldVector;
  /** The matrix product with a matrix, which has a row for each column. */
  matmul(other: FieldMatrix): FieldMatrix;
  matmul(other: FieldVector | FieldMatrix): FieldVector | FieldMatrix {
    const { field, rowCount, columnCount } = this;
    const times = (words: Packed, columns: number): Packed =>
      field.packed.matrixProduct(this.words(), words, rowCount, columnCount, columns);
    if (other instanceof FieldVector) return FieldVector.wrap(field, times(this.#wordsOfRow('other', other), 1));

    if (!(other instanceof FieldMatrix)) throw wrongType('other', 'a FieldMatrix or a FieldVector', other);
    const words = other.words('other', field);
    if (other.rowCount !== columnCount) {
      throw rangeError('ERR_ARGAND_LENGTH', `other must have ${columnCount} rows, got ${other.rowCount}`);
    }
    return new FieldMatrix(field, times(words, other.columnCount), rowCount, other.columnCount);
  }

  /** Each row times `vector`, element by element. */
  mulRows(vector: FieldVector, options: FieldOutOptions<this> = {}): this {
    checkOptionNames('FieldMatrix.mulRows', options, ['out']);
    const weights = repeated(this.field.packed, this.#wordsOfRow('vector', vector), this.rowCount);
    return this.mul(this.withWords(weights), options);
  }

  /** The matrix whose rows are this one's columns. */
  transpose(): FieldMatrix {
    const { field, rowCount, columnCount } = this;
    return new FieldMatrix(field, transposed(field.packed, this.words(), rowCount, columnCount), columnCount, rowCount);
  }

  /** The rows, end to end. */
  toVector(): FieldVector {
    return FieldVector.wrap(this.field, this.field.packed.copy(this.words()));
  }

  /** A copy of each row. */
  toRows(): FieldVector[] {
    return this.#mapRows((row: number): FieldVector => this.row(row));
  }

  /** An array for each row, of elements from 0 to p − 1. */
  toBigInts(): bigint[][] {
    this.#requireFewRows();
    const values = this.unpack();
    return this.#mapRows((row: number): bigint[] => values.slice(row * this.columnCount, (row + 1) * this.columnCount));
  }

  /** @internal */
  get kind(): string {
    return 'FieldMatrix';
  }

  /** @internal */
  get shape(): string {
    return `shape ${this.rowCount} × ${this.columnCount}`;
  }

  /** @internal */
  withWords(words: Packed): this {
    return new FieldMatrix(this.field, words, this.rowCount, this.columnCount) as this;
  }

  #indexOf(row: number, column: number): number {
    return toIndex('row', row, this.rowCount) * this.columnCount + toIndex('column', column, this.columnCount);
  }

  #wordsOfRow(name: string, vector: FieldVector): Packed {
    const words = wordsOfVector(name, vector, this.field);
    requireLength(name, vector, this.columnCount);
    return words;
  }

  #requireFewRows(): number {
    return requireWithinLimit('the number of rows', this.rowCount, MAX_ROWS);
  }

  #mapRows<T>(map: (row: number) => T): T[] {
    return Array.from({ length: this.#requireFewRows() }, (_: unknown, row: number): T => map(row));
  }
}

/** A `FieldMatrix`. */
export function requireMatrix(name: string, value: unknown): FieldMatrix {
  if (!(value instanceof FieldMatrix)) throw wrongType(name, 'a FieldMatrix', value);
  return value;
}
