// biome-ignore-all lint/style/noRestrictedGlobals: galois's interface is made of Buffers.
import { requireLength } from '../../common/arrays.js';
import { requireInteger } from '../../common/checks.js';
import { INSPECT, printedAs } from '../../common/inspect.js';
import { exposeValues, itemsOf, type Vector } from './vector.js';

/** Rows of field elements. */
export class Matrix {
  /** How many rows there are. */
  readonly rowCount: number;
  /** How many elements each row has. */
  readonly colCount: number;
  /** The bytes that an element takes in a buffer. */
  readonly elementSize: number;
  /** {@link toValues}. */
  declare readonly values: bigint[][];
  readonly #elements: Vector;
  // The caller may change these rows, so where they exist they take precedence over `#elements`.
  #rows: bigint[][] | undefined;

  /** @internal `elements` go row by row, and nothing else may hold them. Given `rows`, they are filled in from those. */
  constructor(rowCount: number, colCount: number, elements: Vector, rows?: bigint[][]) {
    this.rowCount = rowCount;
    this.colCount = colCount;
    this.elementSize = elements.elementSize;
    this.#elements = elements;
    this.#rows = rows;
    exposeValues(this, rows);
  }

  /** The length of {@link toBuffer}. */
  get byteLength(): number {
    return this.rowCount * this.colCount * this.elementSize;
  }

  /** One element. */
  getValue(row: number, column: number): bigint {
    const index = this.#indexOf(row, column);
    return this.#rows ? this.#rows[row][column] : this.#elements.getValue(index);
  }

  /** Replaces one element. */
  setValue(row: number, column: number, value: bigint): void {
    const index = this.#indexOf(row, column);
    if (this.#rows) this.#rows[row][column] = value;
    else this.#elements.setValue(index, value);
  }

  /** Writes one element to `destination`, and returns {@link elementSize}. */
  copyValue(row: number, column: number, destination: Uint8Array, offset: number): number {
    const index = this.#indexOf(row, column);
    if (this.#rows) return this.#elements.withValues([this.#rows[row][column]]).copyValue(0, destination, offset);
    return this.#elements.copyValue(index, destination, offset);
  }

  /** The rows. They are the same arrays each time, and changing them changes the matrix. */
  toValues(): bigint[][] {
    const { rowCount, colCount } = this;
    this.#rows ??= Array.from({ length: rowCount }, (_: unknown, row: number): bigint[] =>
      this.#elements.toValues().slice(row * colCount, (row + 1) * colCount),
    );
    return this.#rows;
  }

  /** The elements, row by row, each little-endian in {@link elementSize} bytes. */
  toBuffer(): Buffer {
    return Matrix.flatten(this).toBuffer();
  }

  /** A buffer for each of these rows, or for every row. */
  rowsToBuffers(indexes: number[] = [...new Array(this.rowCount).keys()]): Buffer[] {
    const { rowCount, colCount } = this;
    const elements = Matrix.flatten(this);
    return itemsOf('indexes', indexes).map(
      (row: number): Buffer => elements.toBuffer(requireInteger('row', row, 0, rowCount - 1) * colCount, colCount),
    );
  }

  /** The elements in decimal, for `JSON.stringify`. */
  toJSON(): string[][] {
    return this.toValues().map((row: bigint[]): string[] => row.map(String));
  }

  /** @internal Node would print `values` as "[Getter]". */
  [INSPECT](): object {
    return #elements in (this as object) ? printedAs('Matrix', { ...this }) : this;
  }

  /** @internal The elements, row by row. The caller must not change them or pass them on. */
  static flatten(matrix: Matrix): Vector {
    const rows = matrix.#rows;
    if (rows === undefined) return matrix.#elements;
    const { rowCount, colCount } = matrix;
    const values = matrix.#elements.toValues();
    for (let row = 0, at = 0; row < rowCount; row++) {
      if (rows[row].length !== colCount) requireLength(`row ${row}`, rows[row], colCount);
      for (let column = 0; column < colCount; column++) values[at++] = rows[row][column];
    }
    return matrix.#elements;
  }

  #indexOf(row: number, column: number): number {
    requireInteger('row', row, 0, this.rowCount - 1);
    return row * this.colCount + requireInteger('column', column, 0, this.colCount - 1);
  }
}

/** A matrix of this package or of galois. */
export type AnyMatrix = Pick<Matrix, 'rowCount' | 'colCount' | 'toValues'>;

/** Whether `value` is a matrix, of this package or of galois. */
export function isMatrix(value: unknown): value is Matrix {
  const { rowCount, toValues } = (value ?? {}) as Partial<Matrix>;
  return typeof rowCount === 'number' && typeof toValues === 'function';
}
