// Finds the character between fields.
import { describe } from '../../common/errors.js';
import { formatError } from '../errors.js';
import type { ReadOptions } from '../options.js';
import { isComment, isNumber, parseComplex, parseNumber } from './cells.js';
import { readAnyMoment } from './dates.js';
import { BLANKS, RowSplitter, WHOLE_LINES } from './rows.js';

// In order of preference.
const CANDIDATES = ['\t', ';', '|', ',', BLANKS];
const SAMPLED_LINES = 40;
const SAMPLED_LENGTH = 2000;

/** The delimiter of a table whose first lines are `head`: the one under which most of its last lines hold values. */
export function detectDelimiter(head: string, options: ReadOptions): string {
  const stated = options.delimiter ?? /^"?sep=([^\d"\n])/i.exec(head)?.[1];
  if (stated !== undefined) return stated;

  const lines = head.split('\n').filter((line: string): boolean => /[^\s,;|"]/.test(line) && !isComment(line));
  const body = lines.filter((line: string): boolean => /\d/.test(line));
  // With no digits there is no table, which the next step reports.
  if (body.length === 0) return BLANKS;
  const sample = body.slice(-Math.min(Math.ceil(body.length / 2), SAMPLED_LINES));
  if (sample.every(parseComplex)) return WHOLE_LINES;
  let best = WHOLE_LINES;
  let bestScore = 0;
  for (const candidate of CANDIDATES) {
    if (candidate === ',' && options.decimal === ',' && !head.includes('"')) continue;
    const score = scoreOf(candidate, sample);
    if (score > bestScore) [best, bestScore] = [candidate, score];
  }

  const mayBeDecimals =
    best === ',' || (best === WHOLE_LINES && body.some((line: string): boolean => line.includes(',')));
  return mayBeDecimals && sample.every(isCommaNumber) ? settleCommas(lines, options) : best;
}

// The share of cells that hold values, or 0 if most lines do not split.
function scoreOf(delimiter: string, lines: readonly string[]): number {
  const rows = lines.map((line: string): string[] => splitLoosely(line.slice(0, SAMPLED_LENGTH), delimiter));
  if (2 * rows.filter((cells: string[]): boolean => cells.length > 1).length < rows.length) return 0;
  const cells = rows.flat().filter((cell: string): boolean => cell.trim() !== '');
  const values = cells.filter(
    (cell: string): boolean => isNumber(cell) || (parseComplex(cell) ?? readAnyMoment(cell)) !== undefined,
  );
  // Blanks split prose too, so they must do better than a true delimiter by far.
  return (values.length / cells.length) * (delimiter === BLANKS && values.length < cells.length ? 0.25 : 1) || 0;
}

function splitLoosely(line: string, delimiter: string): string[] {
  try {
    return new RowSplitter(delimiter, 1).push(`${line}\n`)[0]?.cells ?? [];
  } catch {
    // The quotes do not fit this delimiter.
    return [];
  }
}

function isCommaNumber(line: string): boolean {
  return /^\s*[+−-]?\d/.test(line) && !/,\s*$/.test(line) && !Number.isNaN(parseNumber(line, ','));
}

// Lines like "3,14" are one column with decimal commas, or two columns of integers.
function settleCommas(lines: readonly string[], { decimal, complex, column }: ReadOptions): string {
  if (decimal !== undefined) return decimal === ',' ? WHOLE_LINES : ',';
  const start = lines.findIndex(isCommaNumber);
  const header = lines[start - 1];
  const numbers = lines.slice(start).filter(isCommaNumber);
  const pairs = numbers.filter((line: string): boolean => line.includes(','));
  if (pairs.some((line: string): boolean => /,0\d|[−-]0,|[eE]/.test(line))) return WHOLE_LINES;
  if (header !== undefined && splitLoosely(header, ',').length > 1) return ',';
  if (pairs.length === 0) return WHOLE_LINES;
  if (complex === true || column === 2 || (pairs.length > 2 && countsUp(pairs))) return ',';
  if (header !== undefined) return WHOLE_LINES;
  const doubt = `${describe(pairs[0].trim())} may be one number with a decimal comma, or two`;
  throw formatError(`${doubt}: say which with the decimal option or the delimiter option`);
}

function countsUp(lines: readonly string[]): boolean {
  const firsts = lines.map((line: string): number => Number.parseFloat(line));
  return firsts.every((value: number, index: number): boolean => index === 0 || value > firsts[index - 1]);
}
