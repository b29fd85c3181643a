// Finds the table among a file's first rows: where its data starts, and what its columns are called.
import { formatError } from '../errors.js';
import { isComment, isHashes, isMissing, isNumber, parseComplex } from './cells.js';
import { readAnyMoment } from './dates.js';
import { isAxisName, isIndexName, isTimeName, isUnit, notedRate, splitUnit } from './names.js';
import { isBlank, isCommentRow, type Row, widthOf } from './rows.js';

/** What a cell or a column holds. */
export type Kind = 'number' | 'moment' | 'missing' | 'words';

/** One column of a table. */
export interface Column {
  /** From 0. */
  index: number;
  kind: Kind;
  /** As the header has it, or empty. */
  name: string;
  unit: string | undefined;
  /** Whether its numbers are written like 1+2j. */
  isComplex: boolean;
}

/** The shape of a table. */
export interface Layout {
  columns: Column[];
  /** The rows of data among those examined. */
  data: Row[];
  /** Titles, notes, the header and the units. */
  headings: Row[];
  /** Every row of data has at least this many cells. */
  leastWidth: number;
}

const SAMPLED_CELLS = 20_000;
const COMPLEX_ROWS = 64;
const ROW_NAME_ROWS = 64;

/**
 * The last rows show which columns hold values, and the data starts where those values do. A row just above with a
 * damaged value counts as data, so that it is reported and not taken for a heading.
 */
export function findLayout(all: readonly Row[]): Layout {
  const rows = all.filter((row: Row): boolean => !isBlank(row) && !isCommentRow(row));
  const valued = rows.filter(({ cells }: Row): boolean => cells.some((cell: string): boolean => isValue(kindOf(cell))));
  if (valued.length === 0) {
    throw formatError(rows.length === 0 ? 'the file holds no samples' : 'no column of the file holds numbers');
  }
  const sampled = Math.min(
    Math.ceil(valued.length / 2),
    Math.ceil(SAMPLED_CELLS / valued[valued.length - 1].cells.length),
  );
  const body = valued.slice(-sampled);
  const width = body.map(widthOf).sort((a: number, b: number): number => a - b)[body.length >> 1];
  const surveys = Array.from({ length: width }, (_: unknown, index: number): Survey => survey(body, index));
  const full = surveys.filter(({ isFull }: Survey): boolean => isFull);
  if (full.length === 0) throw formatError('no column of the file holds numbers');

  const startLine = rows[findStart(rows, surveys, full)].line;
  const headings = all.filter((row: Row): boolean => row.line < startLine && !isBlank(row));
  const data = rows.filter(({ line }: Row): boolean => line >= startLine);
  const [names, units] = namesBesideRowNames(headings, data, width) ?? findHeader(headings, full, width);
  const columns = Array.from({ length: Math.max(width, names.length) }, (_: unknown, index: number): Column => {
    const name = names[index] ?? '';
    const unit = splitUnit(name).unit ?? units[index]?.replace(/^[([](.*)[)\]]$/, '$1');
    const late = surveys[index]?.kind ?? 'missing';
    // A channel whose numbers stop early is still a channel, and reading it reports the line.
    const stopsEarly = name !== '' && late === 'missing' && isNumber(data[0].cells[index] ?? '');
    const complex = body.slice(-COMPLEX_ROWS).map(({ cells }: Row): unknown => parseComplex(cells[index] ?? ''));
    // MATLAB leaves out an imaginary part of 0.
    const isComplex = 4 * complex.filter(Boolean).length >= complex.length;
    return {
      index,
      kind: stopsEarly ? 'number' : late,
      name,
      unit: unit && unit !== '-' ? unit : undefined,
      isComplex,
    };
  });
  return { columns, data, headings, leastWidth: full[full.length - 1].index + 1 };
}

interface Survey {
  index: number;
  kind: Kind;
  /** Whether at least half of the rows have a value here. */
  isFull: boolean;
}

function kindOf(cell: string = ''): Kind {
  if (isNumber(cell) || parseComplex(cell)) return 'number';
  if (isMissing(cell) || isHashes(cell)) return 'missing';
  return readAnyMoment(cell) ? 'moment' : 'words';
}

function isValue(kind: Kind): boolean {
  return kind === 'number' || kind === 'moment';
}

function survey(rows: readonly Row[], index: number): Survey {
  const counts = { number: 0, moment: 0, missing: 0, words: 0 };
  for (const { cells } of rows) counts[kindOf(cells[index])]++;
  const likeliest = counts.moment > counts.number ? 'moment' : 'number';
  const count = counts[likeliest];
  const kind = counts.words > count ? 'words' : count > 0 ? likeliest : 'missing';
  return { index, kind, isFull: isValue(kind) && 2 * count >= rows.length };
}

function findStart(rows: readonly Row[], surveys: readonly Survey[], full: readonly Survey[]): number {
  const [key] = full;
  const kindsIn = ({ cells }: Row): Kind[] => full.map(({ index }: Survey): Kind => kindOf(cells[index]));
  const opensData = (row: Row): boolean =>
    kindOf(row.cells[key.index]) === key.kind && (full.length === 1 || widthOf(row) > key.index + 1);
  // Notes such as "Channels,1" may have a number where the data does. They differ elsewhere, and a header follows them.
  const isTypical = (row: Row): boolean =>
    opensData(row) &&
    row.cells.length > full[full.length - 1].index &&
    surveys.every(({ index, kind }: Survey): boolean => kind === 'words' || kindOf(row.cells[index]) !== 'words');
  const isHeader = (row: Row): boolean => kindsIn(row).every((kind: Kind): boolean => kind === 'words');
  const header = rows.slice(0, Math.max(rows.findIndex(isTypical), 0)).findLastIndex(isHeader);
  let start = Math.max(
    rows.findIndex((row: Row, place: number): boolean => place > header && opensData(row)),
    0,
  );
  const lastWords = rows.slice(0, start).findLast((row: Row): boolean => !kindsIn(row).some(isValue));
  const isUnderHeader = ({ line }: Row): boolean =>
    lastWords !== undefined && lastWords.line < line && covers(lastWords, full);
  const isDamaged = (row: Row, below: Row): boolean => {
    const cells = full.map(({ index }: Survey): string => row.cells[index]?.trim() ?? '');
    const kinds = kindsIn(row);
    if (isDataFrameHeader(row)) return false;
    if (kinds[0] !== 'words' && kinds.some(isValue)) return kinds[0] === 'missing' || kinds[0] === key.kind;
    if (!kinds.some(isValue)) return cells.some(isSpoiltNumber) && cells.every(isNoName) && !isUnitless(cells);
    return isUnderHeader(row) && below.line === row.line + 1 && !isTimeName(cells[0]) && !notedRate([row]);
  };

  while (start > 0 && isDamaged(rows[start - 1], rows[start])) start--;
  return start;
}

// NaN, say, or 1.2.3.
function isSpoiltNumber(cell: string): boolean {
  return cell !== '' && (isMissing(cell) || /^[+-]?[\d.,]+\S?[\d.,]*$/.test(cell.slice(0, 40)));
}

function isNoName(cell: string): boolean {
  return cell === '' || isSpoiltNumber(cell);
}

// In a row of units, a dash means none. Alone, it means a missing value.
function isUnitless(cells: readonly string[]): boolean {
  return cells.length > 1 && cells.every((cell: string): boolean => cell === '-' || cell === '');
}

// pandas numbers the columns that have no name: ",0,1".
function isDataFrameHeader({ cells, line }: Row): boolean {
  return (
    line === 1 && cells.every((cell: string, index: number): boolean => cell === (index === 0 ? '' : String(index - 1)))
  );
}

// Whether a row has a cell over every column of values. The first may have none, as an index often does.
function covers({ cells }: Row, full: readonly Survey[]): boolean {
  return full.every(({ index }: Survey): boolean => Boolean(cells[index]?.trim()) || (index === 0 && full.length > 1));
}

// "Range=,10 V" covers two columns, and "Length: 256 samples." covers one, but neither is a header.
function isNote(row: Row): boolean {
  const start = row.cells[0].slice(0, 200);
  return start.endsWith('=') || (widthOf(row) === 1 && /: +\d|channels? \((?:mono|stereo)\)/.test(start));
}

/** The header of R's write.table, which has no name over its first column of row numbers or labels. */
function namesBesideRowNames(
  headings: readonly Row[],
  data: readonly Row[],
  width: number,
): [string[], string[]] | undefined {
  const header = headings.at(-1);
  if (header?.line !== data[0].line - 1 || widthOf(header) !== width - 1) return undefined;
  const names = header.cells.slice(0, width - 1).map((cell: string): string => cell.trim());
  const isWords = (cell: string): boolean => kindOf(cell) === 'words';
  if (!names.every(isWords) || isCommentRow(header) || isNote(header) || notedRate([header])) return undefined;

  const rows = data.slice(0, ROW_NAME_ROWS);
  const labels = rows.map(({ cells }: Row): string => cells[0]);
  const areNumbers = labels.every((label: string, row: number): boolean => label === String(row + 1));
  const areLabels = labels.every(isWords) && new Set(labels).size === labels.length;
  // Under "time,level", the row "1,2,5" more likely has a decimal comma.
  const mayBeSplit =
    [isTimeName, isIndexName, isAxisName].some((test: (name: string) => boolean): boolean => test(names[0])) &&
    rows.every(({ cells }: Row): boolean => /^-?\d+,\d+$/.test(cells.slice(-2).join()));
  return (areNumbers || areLabels) && !mayBeSplit ? [['', ...names], []] : undefined;
}

/** The names and the units, either of which may be empty. */
function findHeader(headings: readonly Row[], full: readonly Survey[], width: number): [string[], string[]] {
  const textOf = (row: Row | undefined): string[] =>
    row?.cells.slice(0, widthOf(row)).map((cell: string): string => cell.trim()) ?? [];
  const rows = headings.filter(
    ({ cells }: Row): boolean => !isComment(cells[0]) && !/^[-=\s|]{3,}$/.test(cells.join('')),
  );
  const place = rows.findLastIndex((row: Row): boolean => covers(row, full) && !notedRate([row]) && !isNote(row));
  if (place < 0) {
    const [upper, lower] = [-2, -1].map((at: number): string[] => namesInComment(textOf(headings.at(at)), width));
    const holdsUnits = upper.length > 0 && 3 * lower.filter(isUnit).length > lower.length;
    return holdsUnits && upper.filter(isUnit).length < lower.filter(isUnit).length ? [upper, lower] : [lower, []];
  }

  const [above, found, below] = [rows[place - 1], rows[place], rows[place + 1]].map(textOf);
  const key = full[0].index;
  const holdsUnits =
    full.every(({ index }: Survey): boolean => !found[index] || isUnit(found[index])) ||
    (isTimeName(above[key] ?? '') && !isTimeName(found[key]));
  if (holdsUnits && place > 0 && covers(rows[place - 1], full)) return [above, found];
  return [found, below.every((cell: string): boolean => cell === '' || isUnit(cell)) ? below : []];
}

// NumPy writes its header as a comment, and "#" alone often names the column of row numbers.
function namesInComment([first = '', ...rest]: readonly string[], width: number): string[] {
  if (!isComment(first)) return [];
  const name = first.replace(/^[#%/;]+\s*/, '');
  const names = name !== '' ? [name, ...rest] : rest.length === width ? rest : [first, ...rest];
  return names.length === width && width > 1 && !names.some(isNumber) ? names : [];
}
