// Lines to rows of cells.
import Papa from 'papaparse';
import { formatError, truncatedError } from '../errors.js';
import { MAX_LINE_LENGTH } from '../limits.js';
import { EMPTY_CELL, isComment, isHashes, isNumber } from './cells.js';

/** The cells of one row, and the line that it starts on. */
export interface Row {
  line: number;
  cells: string[];
}

/** Stands for any run of blanks. */
export const BLANKS = ' ';
/** Stands for no delimiter: each line is one cell. */
export const WHOLE_LINES = '\0';

// A quoted word, or a word with the bracketed unit that follows it.
const WORD = /"([^"]*)"|'[^']*'(?!\S)|[([]\S*|\S+(?: [([][^)\]]{0,20}[)\]])?/g;

/** Splits text into rows. A quoted field may span lines, and so calls. */
export class RowSplitter {
  readonly delimiter: string;
  // One parser for all calls: each that Papa.parse makes keeps its rows alive until a full garbage collection.
  readonly #parser: Papa.Parser;
  #line: number;
  /** The lines of a row whose quote is still open. */
  #open = '';

  constructor(delimiter: string, firstLine: number) {
    this.delimiter = delimiter;
    this.#parser = new Papa.Parser({ delimiter, newline: '\n' });
    this.#line = firstLine;
  }

  /** The number of the next line. */
  get line(): number {
    return this.#line;
  }

  /** The rows that `lines` completes. It is empty or ends in a line feed. */
  push(lines: string): Row[] {
    if (lines === '') return [];
    const rows = this.#split(lines);
    if (lines.includes("'")) for (const row of rows) row.cells = row.cells.map(withoutApostrophes);
    return rows;
  }

  /** Refuses text that ended inside a quoted field. */
  finish(): void {
    if (this.#open !== '') throw truncatedError('a quote is never closed', this.#line);
  }

  #split(lines: string): Row[] {
    if (this.delimiter === BLANKS) return this.#number(lines.slice(0, -1).split('\n').map(splitAtBlanks), false);
    // Parsing an open row anew for each piece that cannot close it would take quadratic time.
    if (this.#open !== '' && !lines.replaceAll('""', '').includes('"')) {
      this.#keepOpen(this.#open + prepareQuotes(lines));
      return [];
    }

    if (this.#open === '' && !lines.includes('"')) return this.#splitUnquoted(lines);
    const text = this.#open + prepareQuotes(lines);
    const { data, errors }: Papa.ParseResult<string[]> = this.#parser.parse(text, 0, false);
    const firstLine = this.#line;
    // The last row is the open one, or else the nothing after the last line feed.
    const [error] = errors;
    const rows = this.#number(data.slice(0, error?.row ?? -1), true);
    if (error?.code === 'InvalidQuotes')
      throw formatError('a quoted field has text after its closing quote', this.#line);
    this.#keepOpen(error ? withoutLines(text, this.#line - firstLine) : '');
    return rows;
  }

  // One pass with indexOf makes no string for each line, and is much faster than String.split.
  #splitUnquoted(lines: string): Row[] {
    const rows: Row[] = [];
    let next = lines.indexOf(this.delimiter);
    let width = 1;
    for (let start = 0; start < lines.length; ) {
      const end = lines.indexOf('\n', start);
      const cells = new Array<string>(width);
      for (width = 0; next >= 0 && next < end; next = lines.indexOf(this.delimiter, start)) {
        cells[width++] = lines.slice(start, next);
        start = next + 1;
      }
      cells[width++] = lines.slice(start, end);
      if (cells.length > width) cells.length = width;
      rows.push({ line: this.#line++, cells });
      start = end + 1;
    }
    return rows;
  }

  #keepOpen(text: string): void {
    if (text.length > MAX_LINE_LENGTH) throw formatError('a quote is never closed', this.#line);
    this.#open = text;
  }

  #number(records: string[][], hasQuotes: boolean): Row[] {
    return records.map((cells: string[]): Row => {
      const line = this.#line++;
      for (let index = 0; hasQuotes && index < cells.length; index++) {
        const cell = cells[index];
        if (cell.includes('\n')) this.#line += cell.split('\n').length - 1;
        // After a blank, as in `"a", "b"`, the parser takes quotes for text.
        if (cell.startsWith(' "') && cell.endsWith('"')) cells[index] = cell.slice(2, -1);
      }
      return { line, cells };
    });
  }
}

/** Whether a row holds nothing. */
export function isBlank({ cells }: Row): boolean {
  return cells.every((cell: string): boolean => cell.trim() === '');
}

/** Whether a row is a comment. Hashes beside a number stand for another number. */
export function isCommentRow({ cells }: Row): boolean {
  return isComment(cells[0]) && !(isHashes(cells[0]) && isNumber(cells[1] ?? ''));
}

/** The number of cells up to the last that is not empty. */
export function widthOf({ cells }: Row): number {
  return cells.findLastIndex((cell: string): boolean => cell.trim() !== '') + 1;
}

// An open row comes back here with each new piece, so this must not look at its lines.
function withoutLines(text: string, count: number): string {
  let start = 0;
  for (let line = 0; line < count; line++) start = text.indexOf('\n', start) + 1;
  return text.slice(start);
}

// PhysioNet and MATLAB put text between single quotes.
function withoutApostrophes(cell: string): string {
  const text = cell.trim();
  return text.length > 2 && text.startsWith("'") && text.endsWith("'") ? text.slice(1, -1) : cell;
}

function splitAtBlanks(line: string): string[] {
  if (!/["'([]/.test(line)) return line.trim().split(/[ \t]+/);
  return Array.from(line.matchAll(WORD), ([word, quoted]: RegExpExecArray): string => quoted ?? word);
}

// A quote in a comment opens no field. A line of "" is how a table of one column writes a missing value, which must
// not pass for a blank line.
function prepareQuotes(lines: string): string {
  return lines.replace(/^(?:""$|[ \t]*[#%/].*)/gm, (line: string): string => {
    if (line === '""') return Papa.unparse([[EMPTY_CELL]]);
    return isComment(line) ? line.replaceAll('"', '') : line;
  });
}
