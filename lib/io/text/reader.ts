// CSV, TSV and plain text. The first lines are held until they show the table's shape; the rest streams through.
import { rangeError } from '../../common/errors.js';
import type { FormatReader, SignalInfo } from '../format.js';
import type { GrowingArray } from '../growing-array.js';
import { MAX_LINE_LENGTH } from '../limits.js';
import type { ReadOptions } from '../options.js';
import { EMPTY_CELL } from './cells.js';
import { detectDelimiter } from './delimiter.js';
import { TextStream } from './encoding.js';
import { findLayout, type Layout } from './layout.js';
import { type Row, RowSplitter, widthOf } from './rows.js';
import { TableReader } from './table.js';

// The head has at least this many characters and lines, unless it reaches the limit on a line first.
const HEAD_LENGTH = 2 ** 17;
const HEAD_LINES = 200;

/** Reads one column, or a pair. The result does not depend on how the bytes are divided. */
export class TextReader implements FormatReader {
  readonly #options: ReadOptions;
  readonly #text: TextStream;
  #linesToSkip: number;
  /** Text that has not been split into rows: the head, or later the start of a line. */
  #pending = '';
  #headLines = 0;
  #headEnd = 0;
  #body: { splitter: RowSplitter; table: TableReader } | undefined;

  constructor(options: ReadOptions) {
    this.#options = options;
    this.#text = new TextStream(options.encoding);
    this.#linesToSkip = options.skipLines ?? 0;
  }

  push(bytes: Uint8Array, samples: GrowingArray<Float64Array>): void {
    this.#read(this.#text.push(bytes), samples);
  }

  finish(samples: GrowingArray<Float64Array>): void {
    this.#read(this.#text.finish(), samples);
    // DOS ends a file with Ctrl-Z.
    const rest = this.#pending.endsWith('\x1a') ? this.#pending.slice(0, -1) : this.#pending;
    const isCut = rest !== '' && !rest.endsWith('\n');
    this.#readLines(isCut ? `${rest}\n` : rest, samples, isCut);
    this.#body?.splitter.finish();
    this.#body?.table.finish();
  }

  info(): SignalInfo | undefined {
    const info = this.#body?.table.info();
    if (info && this.#text.isGuessed && /\P{ASCII}/u.test(`${info.name}${info.unit}`)) {
      info.warnings.push('the file is not in Unicode, and is read as Windows-1252; the encoding option changes that');
    }
    return info;
  }

  #read(text: string, samples: GrowingArray<Float64Array>): void {
    const fresh = this.#skip(text);
    this.#pending += fresh;
    if (fresh.includes('\n')) {
      if (this.#body === undefined && this.#hasWholeHead()) this.#readLines(this.#take(this.#headEnd), samples, false);
      if (this.#body) this.#readLines(this.#take(this.#pending.lastIndexOf('\n') + 1), samples, false);
    }
    if (this.#pending.length - (this.#body ? 0 : this.#headEnd) > MAX_LINE_LENGTH) {
      const line = this.#body?.splitter.line ?? this.#headLines + 1 + (this.#options.skipLines ?? 0);
      throw rangeError('ERR_ARGAND_LIMIT', `line ${line} is longer than ${MAX_LINE_LENGTH} characters`);
    }
  }

  #skip(text: string): string {
    let start = 0;
    for (; this.#linesToSkip > 0; this.#linesToSkip--) {
      start = text.indexOf('\n', start) + 1;
      if (start === 0) return '';
    }
    return text.slice(start);
  }

  #hasWholeHead(): boolean {
    while (this.#headEnd < (this.#headLines < HEAD_LINES ? MAX_LINE_LENGTH : HEAD_LENGTH)) {
      const end = this.#pending.indexOf('\n', this.#headEnd);
      if (end < 0) return false;
      this.#headEnd = end + 1;
      this.#headLines++;
    }
    return true;
  }

  #take(length: number): string {
    const taken = this.#pending.slice(0, length);
    this.#pending = this.#pending.slice(length);
    return taken;
  }

  #readLines(lines: string, samples: GrowingArray<Float64Array>, isCut: boolean): void {
    let rows: Row[];
    if (this.#body) {
      rows = this.#body.splitter.push(lines);
    } else {
      const delimiter = detectDelimiter(lines, this.#options);
      const splitter = new RowSplitter(delimiter, 1 + (this.#options.skipLines ?? 0));
      rows = splitter.push(lines);
      if (rows.length < 2) splitter.finish();
      let layout = findLayout(rows);
      if (this.#isOneLineOfSamples(layout)) {
        rows = asColumn(layout.data[0]);
        layout = findLayout(rows);
      }
      this.#body = { splitter, table: new TableReader(layout, delimiter, this.#options) };
    }
    const last = rows.at(-1);
    for (const row of rows) this.#body.table.add(row, samples, isCut && row === last);
  }

  #isOneLineOfSamples({ data, columns }: Layout): boolean {
    return data.length === 1 && columns.length > 1 && columns.at(-1)?.name === '' && this.#options.column === undefined;
  }
}

// An empty cell must not become a blank line.
function asColumn(row: Row): Row[] {
  return row.cells
    .slice(0, widthOf(row))
    .map((cell: string): Row => ({ line: row.line, cells: [cell.trim() || EMPTY_CELL] }));
}
