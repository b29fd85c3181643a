// Dates that are spread over several columns of numbers, such as a year, a month and a day.
import { SECONDS } from '../../common/time-units.js';
import { mostly, stepsOf } from '../pattern.js';
import type { Column } from './layout.js';
import { splitUnit, timeScaleOf } from './names.js';
import type { Row } from './rows.js';

/** Columns that tell the time together. */
export interface Calendar {
  /** From the longest unit to the shortest. */
  columns: Column[];
  unit: 'year' | 'second';
  /** The time that one row's values in those columns stand for. */
  timeOf(parts: readonly number[]): number;
}

type ValuesOf = (column: Column) => number[];

// The least and the greatest month, day, hour, minute, second and millisecond.
const RANGES = [
  [1, 12],
  [1, 31],
  [0, 24],
  [0, 59],
  [0, 60],
  [0, 999],
];
const SECOND_PART = 4;
// Where the month and the day lie, counted from the year's column.
const DATE_ORDERS = [
  [1, 2],
  [-1, -2],
  [-2, -1],
];
const LEADING_COLUMNS = 16;

/** The calendar among the `numeric` columns of a table, if they have one. */
export function findCalendar(numeric: readonly Column[], first: Row, valuesOf: ValuesOf): Calendar | undefined {
  const columns = numeric.slice(0, LEADING_COLUMNS);
  for (const [place, year] of columns.entries()) {
    // The first cell rules out most columns before their values are parsed.
    if (!/^\s*[12]\d{3}\b/.test(first.cells[year.index] ?? '') || !holdsIntegers(valuesOf(year), 1000, 2500)) continue;
    for (const [month, day] of DATE_ORDERS) {
      const rest = columns.slice(place + Math.max(day, 0) + 1);
      const found = dateIn([year, columns[place + month], columns[place + day], ...rest], valuesOf);
      if (found) return found;
    }
    const found = columns[place + 1] && dayOfYearIn([year, ...columns.slice(place + 1)], valuesOf);
    if (found) return found;
  }
  return clockIn(columns, valuesOf);
}

function dateIn([year, ...rest]: readonly Column[], valuesOf: ValuesOf): Calendar | undefined {
  const fits = ([least, greatest]: number[], part: number): boolean => {
    const values = rest[part] ? valuesOf(rest[part]) : [Number.NaN];
    return holdsIntegers(part === SECOND_PART ? values.map(Math.floor) : values, least, greatest);
  };
  const misfit = RANGES.findIndex((range: number[], part: number): boolean => !fits(range, part));
  const columns = leadingParts([year, ...rest.slice(0, misfit < 0 ? RANGES.length : misfit)], valuesOf);
  if (columns === undefined) return undefined;
  if (columns.length > 2) return { columns, unit: 'second', timeOf: secondsOfDate };
  const last = lastOfYear(columns, valuesOf) ?? (scaleOf(columns[1]) === 'month' ? 12 : 0);
  if (last !== 4 && last !== 12) return undefined;
  return { columns, unit: 'year', timeOf: ([whole, part]: readonly number[]): number => whole + (part - 1) / last };
}

function dayOfYearIn(all: readonly Column[], valuesOf: ValuesOf): Calendar | undefined {
  const hasHour = all.length > 2 && holdsIntegers(valuesOf(all[2]), 0, 24);
  const columns = holdsIntegers(valuesOf(all[1]), 1, 366) && leadingParts(all.slice(0, hasHour ? 3 : 2), valuesOf);
  if (!columns || (lastOfYear(columns, valuesOf) ?? (/^(?:doy|j?day)/i.test(all[1].name) ? 365 : 0)) < 365)
    return undefined;
  const timeOf = ([year, ...rest]: readonly number[]): number => secondsOfDate([year, 1, ...rest]);
  return { columns, unit: 'second', timeOf };
}

// With no year to start from, only their names tell hours from minutes.
function clockIn(all: readonly Column[], valuesOf: ValuesOf): Calendar | undefined {
  const named = (['day', 'hour', 'minute', 'second'] as const).flatMap((unit: keyof typeof SECONDS): Column[] =>
    all.filter((column: Column): boolean => scaleOf(column) === unit).slice(0, 1),
  );
  const columns = named.length > 1 ? leadingParts(named, valuesOf) : undefined;
  if (columns === undefined) return undefined;
  const sizes = columns.map((column: Column): number => SECONDS[scaleOf(column) as keyof typeof SECONDS]);
  const staysWithin = (column: Column, place: number): boolean =>
    place === 0 || valuesOf(column).every((value: number): boolean => value * sizes[place] <= sizes[place - 1]);
  if (!columns.every(staysWithin)) return undefined;
  const timeOf = (parts: readonly number[]): number =>
    parts.reduce((sum: number, part: number, place: number): number => sum + part * sizes[place], 0);
  return { columns, unit: 'second', timeOf };
}

/** The fewest of `columns`, and at least two, that put the rows in order as the digits of a number would. */
function leadingParts(columns: readonly Column[], valuesOf: ValuesOf): Column[] | undefined {
  let steps: number[] = [];
  for (const [place, column] of columns.entries()) {
    steps = stepsOf(valuesOf(column)).map((step: number, row: number): number => steps[row] || step);
    if (!steps.includes(0) || (steps.length > 50 && mostly(steps, (step: number): boolean => step !== 0))) {
      return place > 0 && mostly(steps, (step: number): boolean => step > 0) ? columns.slice(0, place + 1) : undefined;
    }
  }
  return undefined;
}

// The value that the second column has just before the year first changes.
function lastOfYear([year, part]: readonly Column[], valuesOf: ValuesOf): number | undefined {
  return valuesOf(part)[stepsOf(valuesOf(year)).findIndex((step: number): boolean => step !== 0)];
}

function scaleOf({ name }: Column): string | undefined {
  const scale = timeScaleOf(splitUnit(name).name);
  return scale?.perUnit === 1 ? scale.unit : undefined;
}

function secondsOfDate([year, month, day, hour = 0, minute = 0, second = 0, milli = 0]: readonly number[]): number {
  return Date.UTC(year, month - 1, day, hour, minute, 0, milli) / 1000 + second;
}

function holdsIntegers(values: readonly number[], least: number, greatest: number): boolean {
  return values.every((value: number): boolean => Number.isInteger(value) && value >= least && value <= greatest);
}
