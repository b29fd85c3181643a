// What one cell of a table holds: a number, a missing value, or words.
import { describe } from '../../common/errors.js';
import { formatError } from '../errors.js';

/** The character before a number's fraction. */
export type DecimalMark = '.' | ',';

/** Stands for an empty cell in a table of one column, where an empty line is no row at all. */
export const EMPTY_CELL = '""';

const PLAIN = {
  '.': /^ *[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)? *$/,
  ',': /^ *[+-]?(?:\d+(?:,\d*)?|,\d+)(?:[eE][+-]?\d+)? *$/,
};
// A sign, digits that may be grouped in threes, a fraction, and an exponent that may be Fortran's.
const SPELLED = {
  '.': /^([+−-]?)([1-9]\d{0,2}(?:[,\s'’]\d{3})+|\d*)(?:\.(\d*))?(?:[eEdD]([+−-]?\d+))?$/,
  ',': /^([+−-]?)([1-9]\d{0,2}(?:[.\s'’]\d{3})+|\d*)(?:,(\d*))?(?:[eEdD]([+−-]?\d+))?$/,
};
const MISSING = /^(?:[+-]?(?:nan|inf|infinity|∞)|n\/?a|null|none|nil|missing|err(?:or)?|[-–—?.*]|--|)$/i;
const OUT_OF_RANGE = /^(?:[+-]?(?:(?:over|under)(?:[ _]?(?:load|flow|range))?|ovld|ovf|ol)|[<>≤≥]=? ?[+-]?[\d.,]+)$/i;
const SPREADSHEET_ERROR =
  /^#(?:\p{Lu}\/\p{Lu}(?!\p{L})|NV\b|GETTING_DATA|(?:NUM|REF|VALUE|DIV\/0)$|[\p{Lu}¡¿/0]+[!?])/u;
const COMMENT = /^(?:#|%|\/\/|;$|; +\p{L})/u;

/** The number in a cell, or NaN. */
export function parseNumber(cell: string, mark: DecimalMark): number {
  if (PLAIN[mark].test(cell)) return Number(mark === '.' ? cell : cell.replace(',', '.'));
  const [, sign, whole, fraction = '', exponent = '0'] = SPELLED[mark].exec(narrow(cell.trim())) ?? [];
  if (!whole && !fraction) return Number.NaN;
  return Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}e${exponent}`.replaceAll('−', '-'));
}

/** Whether a cell is a number under either decimal mark. */
export function isNumber(cell: string): boolean {
  return !Number.isNaN(parseNumber(cell, '.')) || !Number.isNaN(parseNumber(cell, ','));
}

/** Whether a cell is empty, or holds one of the usual stand-ins for a value. */
export function isMissing(cell: string): boolean {
  const text = cell.trim();
  return cell === EMPTY_CELL || MISSING.test(text) || OUT_OF_RANGE.test(text) || SPREADSHEET_ERROR.test(text);
}

/** Whether a line that starts like this is a comment. `#N/A` and its kind are not. */
export function isComment(start: string): boolean {
  const text = start.trimStart();
  return COMMENT.test(text) && !SPREADSHEET_ERROR.test(text);
}

/** Whether a cell is `####`, as a spreadsheet shows a number that is too wide, and as people rule a line. */
export function isHashes(cell: string): boolean {
  return /^#{3,}$/.test(cell.trim());
}

/** Reads the numbers of one table, which all have the same decimal mark. */
export class NumberReader {
  readonly #delimiter: string;
  readonly #warnings: string[];
  #mark: DecimalMark | undefined;

  /** Unless `mark` is given, the `cells` that only one mark can explain decide it. */
  constructor(cells: readonly string[], delimiter: string, mark: DecimalMark | undefined, warnings: string[]) {
    this.#delimiter = delimiter;
    this.#warnings = warnings;
    const votes = cells.reduce((sum: number, cell: string): number => sum + voteOf(cell), 0);
    this.#mark = mark ?? (votes === 0 ? undefined : votes > 0 ? '.' : ',');
  }

  /** The decimal mark, as far as it is known. */
  get mark(): DecimalMark {
    return this.#mark ?? '.';
  }

  /** The number in a cell, or NaN. */
  read(cell: string, line: number): number {
    if (this.#mark === undefined && /[.,]/.test(cell) && isNumber(cell)) this.#mark = this.#decide(cell, line);
    return parseNumber(cell, this.mark);
  }

  /** Why {@link read} gave no finite number for a cell. */
  explain(cell: string): string {
    if (cell.trim() === '' || cell === EMPTY_CELL) return 'is missing';
    if (!isNumber(cell)) return `is ${describe(cell)}, which is not a number`;
    if (!Number.isNaN(parseNumber(cell, this.mark))) return `is ${describe(cell)}, which is too large`;
    return `is ${describe(cell)}, but the decimal mark of the other numbers is "${this.#mark}"`;
  }

  // Only a cell like 1,234 or 1.234 has two readings.
  #decide(cell: string, line: number): DecimalMark {
    if (voteOf(cell) !== 0) return voteOf(cell) > 0 ? '.' : ',';
    const mark = cell.includes(',') ? ',' : '.';
    const hasSemicolons = this.#delimiter === ';';
    if (mark === '.' ? !hasSemicolons : hasSemicolons) return mark;
    const doubt = `the "${mark}" in ${describe(cell)} may mark decimals or thousands`;
    if (mark === ',') throw formatError(`${doubt}: give the decimal mark with the decimal option`, line);
    this.#warnings.push(`line ${line}: ${doubt}. It is read as decimals; the decimal option settles it`);
    return mark;
  }
}

// East Asian keyboards type digits and signs in a full width, at a fixed distance from the ASCII ones.
function narrow(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide: string): string => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
}

// 1 for a cell that needs a decimal point, −1 for one that needs a decimal comma, and 0 for any other.
function voteOf(cell: string): number {
  return Number(Number.isNaN(parseNumber(cell, ','))) - Number(Number.isNaN(parseNumber(cell, '.')));
}
