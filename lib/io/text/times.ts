// A column of times or dates, and the sample rate that it gives.
import { describe } from '../../common/errors.js';
import { SECONDS, type TimeUnit } from '../../common/time-units.js';
import { formatError } from '../errors.js';
import { describeColumn, type SignalInfo } from '../format.js';
import type { Calendar } from './calendar.js';
import { type NumberReader, parseReal } from './cells.js';
import { type DateOrder, MomentReader, readAnyMoment } from './dates.js';
import type { Column } from './layout.js';
import { isDateName, stampsPerSecond, statedScale, type TimeScale } from './names.js';
import type { TimeSource } from './roles.js';
import { Resolution } from './rounding.js';
import type { Row } from './rows.js';
import { type Fault, Spacing, simplestRate } from './spacing.js';

/** A sample rate with its unit, and the first time. */
export type Timing = Pick<SignalInfo, 'sampleRate' | 'timeUnit' | 'startTime'>;

/** Every time, with its unit. */
export type KeptTimes = Required<Pick<SignalInfo, 'times' | 'timeUnit' | 'startTime'>>;

/** Takes the rows of a table in turn. */
export interface TimeColumn {
  add(row: Row): void;
  /** From the rows so far. */
  timing(): Timing;
  /** Called after the last row. */
  fault(): Fault | undefined;
  /** Called after the last row, if the times are kept. */
  kept(): KeptTimes;
}

/** The reader that suits a table's time, whose first row of data is `first`. */
export function timeColumnFor(
  { columns, calendar }: TimeSource,
  first: Row,
  numbers: NumberReader,
  order: DateOrder | undefined,
  keeps: boolean,
): TimeColumn {
  if (calendar) return new SpreadTimes(calendar, numbers, keeps);
  const [{ index, kind, name }] = columns;
  const cell = first.cells[index] ?? '';
  const isCompactDate = isDateName(name) && /^\s*\d{8}\s*$/.test(cell) && readAnyMoment(cell) !== undefined;
  if (kind !== 'moment' && !isCompactDate) return new NumericTimes(columns[0], numbers, keeps);
  return new CalendarTimes(columns, order ? [order] : ['dmy', 'mdy'], keeps);
}

function readTime({ cells, line }: Row, column: Column, numbers: NumberReader): number {
  const cell = cells[column.index] ?? '';
  const time = column.isComplex ? parseReal(cell) : numbers.read(cell, line);
  if (Number.isFinite(time)) return time;
  throw formatError(`the time in ${describeColumn(column)} ${numbers.explain(cell)}`, line);
}

function showNumber(duration: number): string {
  return String(Number(duration.toPrecision(6)));
}

const SHORTEST_WRAP = 2 ** 16;

class NumericTimes implements TimeColumn {
  readonly #column: Column;
  readonly #numbers: NumberReader;
  readonly #spacing: Spacing;
  readonly #resolution = new Resolution();
  /** The last number, its step, and how much a clock that wraps has lost so far. */
  #last = Number.NaN;
  #step = 0;
  #wrapped = 0;

  constructor(column: Column, numbers: NumberReader, keeps: boolean) {
    this.#spacing = new Spacing(keeps);
    this.#column = column;
    this.#numbers = numbers;
  }

  add(row: Row): void {
    const time = this.#unwrap(readTime(row, this.#column, this.#numbers));
    const cell = row.cells[this.#column.index];
    this.#spacing.add(time, this.#spacing.mayBeRounded ? this.#resolution.of(cell, this.#numbers.mark) : 0, row.line);
  }

  timing(): Timing {
    const { unit, perUnit } = this.#scale();
    const { first, step, uncertainty } = this.#spacing;
    return timingFrom(step / perUnit, uncertainty / perUnit, unit, this.#stampScale() ? 0 : first / perUnit);
  }

  fault(): Fault | undefined {
    return this.#spacing.fault(showNumber, 0);
  }

  kept(): KeptTimes {
    return keptFrom(this.#spacing, this.#scale(), this.#stampScale() ? this.#spacing.first : 0);
  }

  // A device's clock is an unsigned integer, which starts over at a power of two with no break in its pace.
  #unwrap(time: number): number {
    let step = time - this.#last;
    if (step < 0 && Number.isInteger(time) && time >= 0) {
      const period = 2 ** Math.ceil(Math.log2(this.#last + 1));
      if (period >= SHORTEST_WRAP && Math.abs(step + period - this.#step) <= this.#step / 2) {
        this.#wrapped += period;
        step += period;
      }
    }
    this.#last = time;
    this.#step = step;
    return time + this.#wrapped;
  }

  #scale(): TimeScale {
    const isYear = isDateName(this.#column.name) && this.#spacing.first >= 1000;
    return statedScale(this.#column) ?? this.#stampScale() ?? { unit: isYear ? 'year' : 'second', perUnit: 1 };
  }

  /** The scale of a time stamp, which counts from a fixed date and shows its unit by its size. */
  #stampScale(): TimeScale | undefined {
    const { first } = this.#spacing;
    const perUnit = stampsPerSecond(first);
    if (perUnit !== undefined) return { unit: 'second', perUnit };
    // A spreadsheet counts days from 1900.
    return isDateName(this.#column.name) && first > 10_000 ? { unit: 'second', perUnit: 1 / SECONDS.day } : undefined;
  }
}

/** Times whose year, month and so on each have a column. */
class SpreadTimes implements TimeColumn {
  readonly #calendar: Calendar;
  readonly #numbers: NumberReader;
  readonly #spacing: Spacing;

  constructor(calendar: Calendar, numbers: NumberReader, keeps: boolean) {
    this.#spacing = new Spacing(keeps);
    this.#calendar = calendar;
    this.#numbers = numbers;
  }

  add(row: Row): void {
    const { columns, timeOf } = this.#calendar;
    const time = timeOf(columns.map((column: Column): number => readTime(row, column, this.#numbers)));
    if (!Number.isFinite(time)) throw formatError('the parts of the date are out of range', row.line);
    this.#spacing.add(time, 0, row.line);
  }

  timing(): Timing {
    const { first, step, uncertainty } = this.#spacing;
    return this.#calendar.unit === 'year' ? timingFrom(step, uncertainty, 'year', first) : timingOfDates(this.#spacing);
  }

  fault(): Fault | undefined {
    if (this.#calendar.unit === 'second') return faultOfDates(this.#spacing);
    return this.#spacing.fault((years: number): string => `${showNumber(12 * years)} months`, 0);
  }

  kept(): KeptTimes {
    const { unit } = this.#calendar;
    return keptFrom(this.#spacing, { unit, perUnit: 1 }, unit === 'year' ? 0 : this.#spacing.first);
  }
}

/** The moments under one order of day and month, in seconds from the first midnight. */
interface Reading {
  moments: MomentReader;
  spacing: Spacing;
  firstDay?: number;
  /** For times of day alone: the last, and how often they have passed midnight. */
  lastSeconds: number;
  midnights: number;
}

const SHORTEST_MONTH = 28 * SECONDS.day;
const CALENDAR_SLACK = 4 * SECONDS.day;

class CalendarTimes implements TimeColumn {
  readonly #columns: Column[];
  /** One for each order that has made sense of every row. */
  #readings: Reading[];
  /** Whether the heading says that 12:34 is minutes and seconds. */
  readonly #countsMinutes: boolean;
  #example = '';

  constructor(columns: Column[], orders: DateOrder[], keeps: boolean) {
    this.#columns = columns;
    this.#countsMinutes = /(?<![:\w])m(?:m|in)?:s/i.test(`${columns[0].name} ${columns[0].unit}`);
    this.#readings = orders.map(
      (order: DateOrder): Reading => ({
        moments: new MomentReader(order),
        spacing: new Spacing(keeps),
        lastSeconds: 0,
        midnights: 0,
      }),
    );
  }

  add({ cells, line }: Row): void {
    const date = cells[this.#columns[0].index] ?? '';
    const written = this.#columns.length > 1 ? `${date} ${cells[this.#columns[1].index] ?? ''}` : date;
    const text = this.#countsMinutes && /^\s*\d+:\d\d\s*$/.test(written) ? `${written.trim()}.0` : written;
    const readings = this.#readings.filter((reading: Reading): boolean => advance(reading, text, line));
    if (readings.length === 0) {
      const fault =
        text.trim() === '' ? 'is missing' : `is ${describe(text)}, which is no date or time like those above`;
      throw formatError(`the time in ${describeColumn(this.#columns[0])} ${fault}`, line);
    }
    // A year in front, or no date at all, leaves no doubt about the order.
    this.#readings = this.#example === '' && /^\s*(?:\d{4}|\d+:)/.test(text) ? readings.slice(0, 1) : readings;
    this.#example = text;
  }

  timing(): Timing {
    return timingOfDates(this.#ranked()[0]);
  }

  fault(): Fault | undefined {
    const [best, other] = this.#ranked();
    if (other && !faultOfDates(other) && timingOfDates(best).sampleRate !== timingOfDates(other).sampleRate)
      throw this.#unknownOrder();
    return faultOfDates(best);
  }

  kept(): KeptTimes {
    const [best, other] = this.#ranked();
    if (other && badnessOf(other) === badnessOf(best) && other.step !== best.step) throw this.#unknownOrder();
    return keptFrom(best, { unit: 'second', perUnit: 1 }, best.first);
  }

  #unknownOrder(): Error {
    const doubt = `dates like ${describe(this.#example)} may start with the day or with the month`;
    return formatError(`${doubt}: say which with the dateOrder option`);
  }

  /** The most even spacing first. */
  #ranked(): Spacing[] {
    const spacings = this.#readings.map(({ spacing }: Reading): Spacing => spacing);
    return spacings.sort((a: Spacing, b: Spacing): number => badnessOf(a) - badnessOf(b) || a.step - b.step);
  }
}

function badnessOf(spacing: Spacing): number {
  const fault = faultOfDates(spacing);
  return fault === undefined ? 0 : fault.isGrave ? (spacing.shortest > 0 ? 2 : 3) : 1;
}

function keptFrom(spacing: Spacing, { unit, perUnit }: TimeScale, origin: number): KeptTimes {
  const times = spacing.times.map((time: number): number => (time - origin) / perUnit);
  return { times, timeUnit: unit, startTime: times[0] };
}

function advance(reading: Reading, text: string, line: number): boolean {
  const moment = reading.moments.read(text);
  if (moment === undefined) return false;
  const { day, seconds, resolution } = moment;
  if (day === undefined && seconds < reading.lastSeconds - SECONDS.day / 2) reading.midnights++;
  reading.lastSeconds = seconds;
  reading.firstDay ??= day;
  const days = day === undefined ? reading.midnights : day - (reading.firstDay as number);
  reading.spacing.add(days * SECONDS.day + seconds, resolution, line);
  return true;
}

// Months and years differ in length, and count as even all the same.
function timingOfDates({ step, uncertainty, shortest }: Spacing): Timing {
  const months = Math.round(step / SECONDS.month) * SECONDS.month;
  const isMonthly = shortest >= SHORTEST_MONTH && Math.abs(step - months) <= Math.max(uncertainty, SECONDS.day);
  if (isMonthly) return { sampleRate: 1 / months, timeUnit: 'second', startTime: 0 };
  return timingFrom(step, uncertainty, 'second', 0);
}

function faultOfDates(spacing: Spacing): Fault | undefined {
  const show = (seconds: number): string => {
    const [size, unit] =
      seconds > SECONDS.day ? [SECONDS.day, 'days'] : seconds > SECONDS.hour ? [SECONDS.hour, 'h'] : [1, 's'];
    return `${showNumber(seconds / size)} ${unit}`;
  };
  return spacing.fault(show, spacing.shortest >= SHORTEST_MONTH ? CALENDAR_SLACK : 0);
}

function timingFrom(step: number, uncertainty: number, timeUnit: TimeUnit, startTime: number): Timing {
  const isUsable = step > 0 && step < Infinity && 1 / step < Infinity;
  if (!isUsable) return { sampleRate: undefined, timeUnit: 'sample', startTime: 0 };
  return { sampleRate: simplestRate(step, Math.min(uncertainty, step / 100)), timeUnit, startTime };
}
