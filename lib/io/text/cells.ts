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
const UNSIGNED = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
// As NumPy, MATLAB and R write them: (1+2j), 1 - 2i, 2j, and 1+-2j.
const COMPLEX = new RegExp(String.raw`^\(?(?:([+-]?${UNSIGNED}) ?(?=[+-]))?\+?(-?) ?(${UNSIGNED})[ij]\)?$`);
const LONGEST_COMPLEX = 100;
// Integers below 2^53 and powers up to 10^22 are exact doubles, so one product or quotient rounds correctly (Clinger, 1990).
const POWERS_OF_TEN = Array.from({ length: 23 }, (_: unknown, power: number): number => Number(`1e${power}`));
const COMMENT = /^(?:#|%|\/\/|;$|; +\p{L})/u;

/** The number in a cell, or NaN. */
export function parseNumber(cell: string, mark: DecimalMark): number {
  const common = parseCommonDecimal(cell, mark);
  if (!Number.isNaN(common)) return common;
  if (PLAIN[mark].test(cell)) return Number(mark === '.' ? cell : cell.replace(',', '.'));
  const [, sign, whole, fraction = '', exponent = '0'] = SPELLED[mark].exec(narrow(cell.trim())) ?? [];
  if (!whole && !fraction) return Number.NaN;
  return Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}e${exponent}`.replaceAll('−', '-'));
}

/** Whether a cell is a number under either decimal mark. */
export function isNumber(cell: string): boolean {
  return !Number.isNaN(parseNumber(cell, '.')) || !Number.isNaN(parseNumber(cell, ','));
}

/** The real and imaginary parts in a cell that has an imaginary part. */
export function parseComplex(cell: string): [number, number] | undefined {
  const [, real = 0, sign, imaginary] = (cell.length <= LONGEST_COMPLEX && COMPLEX.exec(cell.trim())) || [];
  return imaginary === undefined ? undefined : [Number(real), Number(sign + imaginary)];
}

/** The number in a cell like 3+0j, as NumPy writes the times beside complex samples. Any other gives NaN. */
export function parseReal(cell: string): number {
  const [real, imaginary] = parseComplex(cell) ?? [];
  return imaginary === 0 ? (real as number) : Number.NaN;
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

// Reads the commonest cells, such as -0.125 and 4.0E-03, without a regular expression. Any other gives NaN.
function parseCommonDecimal(cell: string, mark: DecimalMark): number {
  const start = cell.charCodeAt(0) === 45 ? 1 : 0;
  const markCode = mark.charCodeAt(0);
  let digits = 0;
  let point = -1;
  let end = start;
  for (; end < cell.length; end++) {
    const code = cell.charCodeAt(end);
    if (code >= 48 && code <= 57) digits = 10 * digits + (code - 48);
    else if (code === markCode && point < 0) point = end;
    else break;
  }
  const count = end - start - (point < 0 ? 0 : 1);
  const power = (end === cell.length ? 0 : parseExponent(cell, end)) - (point < 0 ? 0 : end - 1 - point);
  if (count === 0 || Number.isNaN(power)) return Number.NaN;
  if (digits > Number.MAX_SAFE_INTEGER || Math.abs(power) >= POWERS_OF_TEN.length) return Number(cell);
  const size = power < 0 ? digits / POWERS_OF_TEN[-power] : digits * POWERS_OF_TEN[power];
  return start === 1 ? -size : size;
}

/** The signed exponent, such as e-03, that fills a cell from `start` on, or NaN. */
export function parseExponent(cell: string, start: number): number {
  // The code of a comma lies between those of the two signs.
  const sign = 44 - cell.charCodeAt(start + 1);
  if ((cell.charCodeAt(start) | 32) !== 101 || Math.abs(sign) !== 1 || start + 2 >= cell.length) return Number.NaN;
  let exponent = 0;
  for (let at = start + 2; at < cell.length; at++) {
    const digit = cell.charCodeAt(at) - 48;
    exponent = digit >= 0 && digit <= 9 ? 10 * exponent + digit : Number.NaN;
  }
  return sign * exponent;
}

// East Asian keyboards type digits and signs in a full width, at a fixed distance from the ASCII ones.
function narrow(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide: string): string => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
}

// 1 for a cell that needs a decimal point, −1 for one that needs a decimal comma, and 0 for any other.
function voteOf(cell: string): number {
  // Digits are grouped in threes, so the commonest cells need no second reading.
  if (/^-?\d+\.(?:\d\d?|\d{4,})(?:[eE][+-]\d+)?$|^-?0\.\d+$/.test(cell)) return 1;
  return Number(Number.isNaN(parseNumber(cell, ','))) - Number(Number.isNaN(parseNumber(cell, '.')));
}
