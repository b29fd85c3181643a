// NumPy's .npy: a Python dictionary that gives the type and the shape, and then the array's memory.
import { requireWithinLimit } from '../../common/checks.js';
import { describe } from '../../common/errors.js';
import { formatError, truncatedError } from '../errors.js';
import { type FormatReader, type SignalInfo, timingOf } from '../format.js';
import { GrowingArray } from '../growing-array.js';
import { MAX_HEADER_BYTES, MAX_ROW_BYTES } from '../limits.js';
import type { ReadOptions } from '../options.js';
import { chooseChannel, type FrameLayout, latin1, READERS, type ReadValue, takeFrames, viewOf } from './frames.js';

/** The first bytes of every `.npy` file. */
export const NPY_MAGIC = '\x93NUMPY';

const WATCHED_SAMPLES = 64;

interface Header {
  read: ReadValue;
  littleEndian: boolean;
  isComplex: boolean;
  itemBytes: number;
  rows: number;
  columns: number;
  isColumnMajor: boolean;
}

/** Reads a vector, or one column of a matrix, or a pair of columns. */
export class NpyReader implements FormatReader {
  readonly #options: ReadOptions;
  readonly #bytes = new GrowingArray<Uint8Array>(Uint8Array);
  #layout: FrameLayout | undefined;
  #info: SignalInfo | undefined;
  /** Bytes of the array that have yet to come, and those of them that come before the wanted ones. */
  #missing = 0;
  #toSkip = 0;
  #frames = 0;
  #expectedFrames = 0;
  /** Holds a pair of columns that lie one after the other. */
  #halves: GrowingArray<Float64Array> | undefined;
  /** The first samples, which show whether they are times. */
  readonly #first: number[] = [];

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  push(bytes: Uint8Array, samples: GrowingArray<Float64Array>): void {
    this.#missing -= bytes.length;
    if (this.#layout && this.#frames === this.#expectedFrames) return;
    this.#bytes.append(bytes);
    this.#layout ??= this.#readHeader();
    if (this.#layout === undefined) return;
    this.#toSkip -= this.#bytes.drop(this.#toSkip);
    const count = Math.min(
      Math.floor(this.#bytes.length / this.#layout.frameBytes),
      this.#expectedFrames - this.#frames,
    );
    takeFrames(this.#bytes, count, this.#layout, this.#halves ?? samples, this.#frames);
    this.#frames += count;
    if (this.#info?.complex) return;
    const fresh = samples.view().subarray(samples.length - count);
    this.#first.push(...fresh.subarray(0, WATCHED_SAMPLES - this.#first.length));
  }

  finish(samples: GrowingArray<Float64Array>): void {
    if (this.#layout === undefined) throw truncatedError('it ends inside its header');
    if (this.#missing > 0) throw truncatedError(`its header promises ${this.#missing} more bytes`);
    if (this.#missing < 0) this.#info?.warnings.push(`${-this.#missing} bytes after the array were ignored`);
    if (this.#options.column === undefined && this.#info?.columns !== 1 && risesEvenly(this.#first)) {
      this.#info?.warnings.push('column 1 is read, but rises evenly as times do: choose with the column option');
    }
    const halves = this.#halves?.view() ?? [];
    for (let row = 0; row < halves.length / 2; row++) {
      samples.push(halves[row]);
      samples.push(halves[halves.length / 2 + row]);
    }
  }

  info(): SignalInfo | undefined {
    return this.#info;
  }

  #readHeader(): FrameLayout | undefined {
    const bytes = this.#bytes.view();
    if (bytes.length < 12) return undefined;
    const version = bytes[NPY_MAGIC.length];
    if (version < 1 || version > 3) throw formatError(`version ${version} of the .npy format is not known`);
    const [start, length] =
      version === 1 ? [10, viewOf(bytes).getUint16(8, true)] : [12, viewOf(bytes).getUint32(8, true)];
    requireWithinLimit('the size of the .npy header', length, MAX_HEADER_BYTES);
    if (bytes.length < start + length) return undefined;
    const header = parseHeader(latin1(bytes, start, length));
    this.#bytes.drop(start + length);
    this.#missing = header.rows * header.columns * header.itemBytes - this.#bytes.length;
    return this.#plan(header);
  }

  #plan({ read, littleEndian, isComplex, itemBytes, rows, columns, isColumnMajor }: Header): FrameLayout {
    const { complex = false, sampleRate } = this.#options;
    if (isComplex && complex === false) throw formatError('the array is complex: read it with the complex option');
    // One real column that is read as complex alternates its parts, which pair up by themselves.
    const taken = complex === true && !isComplex && columns > 1 ? 2 : 1;
    const column = chooseChannel(this.#options, columns, taken, 'column');
    const warnings = columns > rows ? [`the array is ${rows} by ${columns}, and each of its columns is a signal`] : [];
    const place = { column: column + 1, columns };
    this.#info = { format: 'npy', complex: isComplex || complex === true, ...timingOf(sampleRate), ...place, warnings };

    const parts = isComplex ? 2 : 1;
    const values = { read, littleEndian, valueBytes: itemBytes / parts, zero: 0, scale: 1 };
    this.#expectedFrames = isColumnMajor ? taken * rows : rows;
    if (!isColumnMajor) {
      const frameBytes = requireWithinLimit('the size of a row in bytes', columns * itemBytes, MAX_ROW_BYTES);
      return { ...values, frameBytes, offset: column * itemBytes, parts: parts * taken };
    }
    this.#toSkip = column * rows * itemBytes;
    if (taken === 2) this.#halves = new GrowingArray<Float64Array>(Float64Array);
    return { ...values, frameBytes: itemBytes, offset: 0, parts };
  }
}

function risesEvenly(values: readonly number[]): boolean {
  const step = values[1] - values[0];
  const isOnLine = (value: number, index: number): boolean => Math.abs(value - values[0] - index * step) < step / 20;
  return values.length > 4 && values.every(isOnLine);
}

function parseHeader(text: string): Header {
  const entry = (key: string, value: string): string | undefined =>
    new RegExp(`['"]${key}['"]\\s*:\\s*${value}`).exec(text)?.[1];
  const type = entry('descr', `['"]?([^'"]*)`);
  const order = entry('fortran_order', '(True|False)');
  const shape = entry('shape', '\\(([\\d\\s,L]*)\\)')?.replace(/[\sL]/g, '');
  if (type === undefined || order === undefined || shape === undefined) throw formatError('the .npy header is damaged');

  const [, byteOrder, kind, size] = /^([<>|=])([biufc])(\d+)$/.exec(type) ?? [];
  const itemBytes = Number(size);
  const read = READERS[kind === 'c' ? `f${itemBytes / 2}` : `${kind === 'b' ? 'u' : kind}${itemBytes}`];
  if (read === undefined) {
    const name = type.startsWith('[') ? 'records' : `items of type ${describe(type)}`;
    throw formatError(
      `the array holds ${name}: save it as integers, floats or complex numbers of up to 64 bits a part`,
    );
  }

  const sides = (shape.match(/\d+/g) ?? []).map(Number).filter((side: number): boolean => side !== 1);
  if (sides.length > 2) throw formatError(`the array has shape (${shape}), but must be a vector or a matrix`);
  const [rows = 1, columns = 1] = sides;
  const layout = { rows, columns, isColumnMajor: order === 'True' };
  return { read, littleEndian: byteOrder !== '>', isComplex: kind === 'c', itemBytes, ...layout };
}
