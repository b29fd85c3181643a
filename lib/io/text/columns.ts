// Chooses the columns of a table that hold the samples and the time.
import { describe, rangeError } from '../../common/errors.js';
import { formatError } from '../errors.js';
import type { ReadOptions } from '../options.js';
import { parseNumber } from './cells.js';
import type { Column, Layout } from './layout.js';
import { isIndexName, isTimeName, notedRate, splitUnit, timeScaleOf } from './names.js';
import type { Row } from './rows.js';

/** The columns to read. */
export interface Choice {
  /** One, or the real and the imaginary parts. */
  samples: Column[];
  /** None, one, or a date and a time of day. */
  time: Column[];
  /** Whether only its contents suggest that the time column is one. */
  isTimeGuessed: boolean;
}

const LISTED_NAMES = 12;

/** The columns that the options name, and the likeliest for the rest. */
export function chooseColumns({ columns, data, headings }: Layout, options: ReadOptions): Choice {
  const find = (wanted: string | number): Column => findColumn(columns, headings, wanted);
  const numeric = columns.filter(({ kind }: Column): boolean => kind === 'number');
  const asked = options.column === undefined ? undefined : find(options.column);
  const stepsIn = ({ index }: Column): number[] => stepsOf(data, index);
  const rises = (column: Column): boolean => column.kind === 'moment' || mostly(stepsIn(column), isPositive);
  // Under a note of the rate, a first column that counts the rows is no time, whatever its name.
  const counter = numeric.length > 1 && notedRate(headings) !== undefined ? numeric[0] : undefined;
  const isIndex = (column: Column): boolean =>
    column === counter ||
    [column.name, column.unit ?? ''].some(isIndexName) ||
    (column.name === '' && Boolean(columns[1]?.name))
      ? column.kind === 'number' && stepsIn(column).every((step: number): boolean => step === 1)
      : false;

  const named = columns.filter(
    (column: Column): boolean =>
      column.kind === 'moment' ||
      (column.kind === 'number' && (isTimeName(column.name) || (column.name === 't' && rises(column)))),
  );
  const others = numeric.filter((column: Column): boolean => !named.includes(column) && !isIndex(column));
  let time: Column | undefined;
  let isTimeGuessed = false;
  if (options.timeColumn !== undefined) {
    time = options.timeColumn === false ? undefined : find(options.timeColumn);
  } else if (named.length > 0) {
    time = named.find(rises) ?? named[0];
  } else if (others.length > (options.complex === true ? 2 : 1) && others[0] !== asked) {
    isTimeGuessed = looksLikeTime(others[0], stepsIn(others[0]));
    if (isTimeGuessed) time = others[0];
  }

  const free = options.timeColumn === false ? numeric : others.filter((column: Column): boolean => column !== time);
  const pair = asked || !options.complex ? undefined : namedPair(columns);
  const first = asked ?? pair?.[0] ?? free[0] ?? emptyColumn(columns) ?? numeric.at(-1);
  if (first === undefined) throw formatError('no column of the file holds numbers');
  if (first === time && options.timeColumn === undefined) time = undefined;
  const isPair = pair !== undefined || (options.complex === true && (free.length > 1 || first !== free[0]));
  const samples = isPair ? [first, find(first.index + 2)] : [first];
  return { samples, time: time ? withTimeOfDay(time, columns) : [], isTimeGuessed };
}

/** A column as a message names it. */
export function describeColumn({ index, name }: Column): string {
  return `column ${index + 1}${name === '' ? '' : ` (${describe(name)})`}`;
}

function findColumn(columns: readonly Column[], headings: readonly Row[], wanted: string | number): Column {
  const found = typeof wanted === 'number' ? columns[wanted - 1] : findByName(columns, headings, wanted);
  if (found) return found;
  const names = columns.slice(0, LISTED_NAMES).map(({ name }: Column): string => describe(name));
  const hasNames = columns.some(({ name }: Column): boolean => name !== '');
  const list = hasNames ? `: ${names.join(', ')}${columns.length > LISTED_NAMES ? ', …' : ''}` : ', with no header';
  throw rangeError('ERR_ARGAND_RANGE', `there is no column ${describe(wanted)}; the file has ${columns.length}${list}`);
}

// The exact name is best, then one in another case or without its unit, then a word in any other row of headings.
function findByName(columns: readonly Column[], headings: readonly Row[], wanted: string): Column | undefined {
  const fold = (text: string): string => text.normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase();
  const folded = fold(wanted);
  const tests = [
    ({ name }: Column): boolean => name === wanted,
    ({ name }: Column): boolean => fold(name) === folded,
    ({ name }: Column): boolean => fold(splitUnit(name).name) === folded,
    ({ index }: Column): boolean => headings.some(({ cells }: Row): boolean => fold(cells[index] ?? '') === folded),
  ];
  for (const test of tests) {
    const [first, second] = columns.filter(test);
    if (second) {
      const both = `columns ${first.index + 1} and ${second.index + 1}`;
      throw formatError(`${both} are both named ${describe(wanted)}: choose one by its number`);
    }
    if (first) return first;
  }
  return undefined;
}

// A column that has no name or a likely one need only rise. Any other must also rise in even steps.
function looksLikeTime({ name, unit }: Column, steps: readonly number[]): boolean {
  const isLikely = /^[tx]$/i.test(splitUnit(name).name) || timeScaleOf(unit ?? name) !== undefined;
  if (steps.length < (isLikely ? 1 : 2)) return false;
  if (/^f(?:req.*)?$/i.test(splitUnit(name).name)) return false;
  const neverFalls = !steps.some(isNegative) && (name === 't' || 2 * steps.filter(isPositive).length > steps.length);
  if (isLikely || name === '') return neverFalls || mostly(steps, isPositive);
  const median = steps.toSorted((a: number, b: number): number => a - b)[steps.length >> 1];
  return median > 0 && mostly(steps, (step: number): boolean => Math.abs(step / median - 1) < 0.05);
}

function stepsOf(rows: readonly Row[], index: number): number[] {
  const cells = rows.map(({ cells }: Row): string => cells[index] ?? '');
  const mark = cells.some((cell: string): boolean => /,(?!\d{3}\b)|^\W*0,/.test(cell)) ? ',' : '.';
  const values = cells.map((cell: string): number => parseNumber(cell, mark)).filter(Number.isFinite);
  return values.slice(1).map((value: number, row: number): number => value - values[row]);
}

// Times may have a fault or two, which will be reported. A slow wave falls for longer than that.
function mostly(steps: readonly number[], test: (step: number) => boolean): boolean {
  const failures = steps.length - steps.filter(test).length;
  return failures <= (steps.length < 5 ? 0 : 1 + steps.length / 50);
}

function isPositive(step: number): boolean {
  return step > 0;
}

function isNegative(step: number): boolean {
  return step < 0;
}

function namedPair(columns: readonly Column[]): Column[] | undefined {
  const real = columns.findIndex(({ name }: Column): boolean => /^re(?:al)?$/i.test(name));
  const isPair = real >= 0 && /^im(?:ag(?:inary)?)?$/i.test(columns[real + 1]?.name ?? '');
  return isPair ? columns.slice(real, real + 2) : undefined;
}

// Beside a column of times, one with no numbers is the signal gone wrong, and reading it says how.
function emptyColumn(columns: readonly Column[]): Column | undefined {
  const hasTime = columns.some(
    ({ name, kind }: Column): boolean => kind === 'moment' || name === 't' || isTimeName(name),
  );
  return hasTime ? columns.find(({ kind }: Column): boolean => kind === 'missing' || kind === 'words') : undefined;
}

function withTimeOfDay(time: Column, columns: readonly Column[]): Column[] {
  const next = columns[time.index + 1];
  return time.kind === 'moment' && next?.kind === 'moment' ? [time, next] : [time];
}
