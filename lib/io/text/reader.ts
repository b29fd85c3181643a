// CSV, TSV and plain text. The first lines are held until they show the table's shape; the rest streams through.
import { rangeError } from '../../common/errors.js';
import { isTruncation } from '../errors.js';
import type { FormatReader, Frame, Request, SignalInfo } from '../format.js';
import type { GrowingArray } from '../growing-array.js';
import { MAX_LINE_LENGTH } from '../limits.js';
import { EMPTY_CELL } from './cells.js';
import { detectDelimiter } from './delimiter.js';
import { TextStream } from './encoding.js';
import { findLayout, type Layout } from './layout.js';
import { isBlank, isCommentRow, type Row, RowSplitter, widthOf } from './rows.js';
import { TableReader } from './table.js';

// The head has at least this many characters and lines, unless it reaches the limit on a line first.
const HEAD_LENGTH = 2 ** 17;
const HEAD_LINES = 200;

/** Reads one column, or a pair. The result does not depend on how the bytes are divided. */
export class TextReader implements FormatReader {
  readonly #options: Request;
  readonly #text: TextStream;
  #linesToSkip: number;
  /** Text that has not been split into rows: the head, or later the start of a line. */
  #pending = '';
  #headLines = 0;
  #headEnd = 0;
  #splitter: RowSplitter | undefined;
  #table: TableReader | undefined;
  /** With the `row` option: the line where the data starts, whether rows start with a label, and how many have come. */
  #hasLabels = false;
  #firstLine = 0;
  #rows = 0;

  constructor(options: Request) {
    this.#options = options;
    this.#text = new TextStream(options.encoding);
    this.#linesToSkip = options.skipLines ?? 0;
  }

  push(bytes: Uint8Array, samples: GrowingArray<Float64Array>): void {
    this.pushText(this.#text.push(bytes), samples);
  }

  finish(samples: GrowingArray<Float64Array>): void {
    this.pushText(this.#text.finish(), samples);
    // DOS ends a file with Ctrl-Z.
    const rest = this.#pending.endsWith('\x1a') ? this.#pending.slice(0, -1) : this.#pending;
    const isCut = rest !== '' && !rest.endsWith('\n');
    try {
      this.#readLines(isCut ? `${rest}\n` : rest, samples, isCut);
      this.#splitter?.finish();
      this.#text.requireWhole();
    } catch (error) {
      // The rows before the cut may yet be used, so their times must be judged.
      if (isTruncation(error) && this.#options.allowTruncated) this.#table?.finish();
      throw error;
    }
    if (this.#table === undefined)
      throw rangeError('ERR_ARGAND_RANGE', `there is no row ${this.#options.row}: the file has ${this.#rows}`);
    this.#table.finish();
  }

  info(): SignalInfo | undefined {
    const info = this.#table?.info();
    if (info && this.#options.row !== undefined) info.column = this.#options.row;
    if (info && this.#text.isGuessed && /\P{ASCII}/u.test(`${info.name}${info.unit}`)) {
      info.warnings.push('the file is not in Unicode, and is read as Windows-1252; the encoding option changes that');
    }
    return info;
  }

  frame(): Frame | undefined {
    return this.#table?.frame();
  }

  /** Takes text that is decoded already, with `\n` for every line end. */
  pushText(text: string, samples: GrowingArray<Float64Array>): void {
    const fresh = this.#skip(text);
    this.#pending += fresh;
    if (fresh.includes('\n')) {
      if (!this.#splitter && this.#hasWholeHead()) this.#readLines(this.#take(this.#headEnd), samples, false);
      if (this.#splitter) this.#readLines(this.#take(this.#pending.lastIndexOf('\n') + 1), samples, false);
    }
    if (this.#pending.length - (this.#splitter ? 0 : this.#headEnd) > MAX_LINE_LENGTH) {
      const line = this.#splitter?.line ?? this.#headLines + 1 + (this.#options.skipLines ?? 0);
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
    const rows = this.#splitter?.push(lines) ?? this.#readHead(lines);
    if (this.#options.row !== undefined) {
      this.#seekRow(rows, samples);
      return;
    }
    const last = rows.at(-1);
    for (const row of rows) this.#table?.add(row, samples, isCut && row === last);
  }

  #readHead(lines: string): Row[] {
    this.#splitter = new RowSplitter(detectDelimiter(lines, this.#options), 1 + (this.#options.skipLines ?? 0));
    const rows = this.#splitter.push(lines);
    if (rows.length < 2) this.#splitter.finish();
    const layout = findLayout(rows);
    this.#firstLine = layout.data[0].line;
    this.#hasLabels = layout.columns[0].kind === 'words';
    if (this.#options.row !== undefined) return rows;
    if (this.#isOneLineOfSamples(layout)) return this.#startOnRow(layout.data[0], false);
    this.#table = new TableReader(layout, this.#splitter.delimiter, this.#options);
    return rows;
  }

  #seekRow(rows: readonly Row[], samples: GrowingArray<Float64Array>): void {
    for (const row of rows) {
      if (row.line < this.#firstLine || isBlank(row) || isCommentRow(row)) continue;
      if (++this.#rows !== this.#options.row) continue;
      for (const cell of this.#startOnRow(row, this.#hasLabels)) this.#table?.add(cell, samples, false);
    }
  }

  /** Makes a table of one column from the cells of `row`, and gives its rows. */
  #startOnRow(row: Row, hasLabel: boolean): Row[] {
    const rows = asColumn(row);
    // A label becomes a header, which must lie above the data.
    if (hasLabel) rows[0].line--;
    this.#table = new TableReader(findLayout(rows), (this.#splitter as RowSplitter).delimiter, this.#options);
    return rows;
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
