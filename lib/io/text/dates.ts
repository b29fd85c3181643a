// Dates and times of day, as spreadsheets and loggers write them. No time zone is assumed where none is written.
import { SECONDS } from '../../common/time-units.js';

/** Whether 01/02/2024 starts with the day or the month. */
export type DateOrder = 'dmy' | 'mdy';

/** A moment, in two parts so that fractions of a second keep their digits. */
export interface Moment {
  /** Days since 1970, or `undefined` for a time of day alone. */
  day: number | undefined;
  seconds: number;
  /** The unit of the last digit of its time of day, in seconds. It is 0 for a bare date. */
  resolution: number;
}

const CLOCK =
  /(?<![\d:+])(\d+):(\d\d)(?::(\d\d))?(?:[.,:](\d+))?\s?(?:([ap])\.?m\.?)?\s?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;
// As MATLAB writes the times of a timetable.
const DURATION = /^(-?\d+(?:\.\d+)?(?:e[+-]\d\d)?) (sec|min|hr)$/;
const DURATION_UNITS: Record<string, number> = { sec: 1, min: SECONDS.minute, hr: SECONDS.hour };
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\W+/i;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const LONGEST = 80;
const DECIMAL_UNITS = Array.from({ length: 10 }, (_: unknown, decimals: number): number => 10 ** -decimals);

/** Reads moments. It remembers the last date, since many rows share one. */
export class MomentReader {
  readonly #order: DateOrder;
  #lastDate = '';
  #lastDay: number | undefined;

  constructor(order: DateOrder) {
    this.#order = order;
  }

  /** The moment in a cell, if it holds one. */
  read(cell: string): Moment | undefined {
    if (cell.length > LONGEST) return undefined;
    // PhysioNet writes [12:00:00.000 31/01/2024].
    const text = cell.includes('[') ? cell.replace(/\[(\S*) ?(.*)\]/, '$2 $1').trim() : cell.trim();
    if (text === '') return undefined;
    const clock = CLOCK.exec(text);
    const duration = clock ? null : DURATION.exec(text);
    if (duration) return { day: 0, seconds: Number(duration[1]) * DURATION_UNITS[duration[2]], resolution: 0 };
    const date = clock ? text.slice(0, clock.index) : text;
    if (date !== this.#lastDate) {
      this.#lastDate = date;
      this.#lastDay = date === '' ? undefined : parseDay(date.replace(/(?<=\d)T$|[\s,_]+$/, ''), this.#order);
    }
    const seconds = clock ? secondsOf(clock) : 0;
    if (Number.isNaN(seconds) || Number.isNaN(this.#lastDay)) return undefined;
    const resolution = !clock ? 0 : clock[4] ? (DECIMAL_UNITS[clock[4].length] ?? 0) : clock[3] ? 1 : 60;
    return { day: this.#lastDay, seconds, resolution };
  }
}

/** The moment in a cell, under whichever order of day and month makes sense of it. */
export function readAnyMoment(cell: string): Moment | undefined {
  return new MomentReader('dmy').read(cell) ?? new MomentReader('mdy').read(cell);
}

function secondsOf([, first, second, third, fraction, half, sign, zoneHours, zoneMinutes]: RegExpExecArray): number {
  // 12:34 is hours and minutes, but 12:34.5 is minutes and seconds.
  const [hours, minutes, seconds] = (fraction && !third ? [0, first, second] : [first, second, third ?? 0]).map(Number);
  if (Number(second) > 59 || seconds > 60) return Number.NaN;
  const hour = half ? (hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hours;
  const zone = sign ? Number(`${sign}1`) * (60 * Number(zoneHours) + Number(zoneMinutes ?? 0)) : 0;
  return 60 * (60 * hour + minutes - zone) + seconds + Number(`0.${fraction ?? 0}`);
}

function parseDay(date: string, order: DateOrder): number {
  // pandas and Python write a duration as "2 days 03:00:00".
  if (/^\d+ days?$/.test(date)) return Number.parseInt(date, 10);
  const [, year, quarter] = /^(\d{4})[- ]?Q([1-4])$/.exec(date) ?? [];
  if (year) return dayOf(year, 3 * Number(quarter) - 2, 1);
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(date);
  const parts = compact?.slice(1) ?? date.replace(WEEKDAY, '').split(/[-/., ]+/);
  const numbers = parts.filter((part: string): boolean => /^\d{1,4}$/.test(part));
  const [first, second, third] = numbers;

  if (numbers.length === parts.length - 1 && numbers.length <= 2 && numbers.length > 0) {
    const name = parts.find((part: string): boolean => /^[a-z]+$/i.test(part)) ?? '';
    const month = MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1;
    // Jan-24 is how a spreadsheet writes a month, but 24-Jan and Jan 24 are days with no year.
    if (second === undefined) return first.length === 4 || /^[a-z]+-/i.test(date) ? dayOf(first, month, 1) : Number.NaN;
    return first.length === 4 ? dayOf(first, month, second) : dayOf(second, month, first);
  }
  if (numbers.length !== parts.length) return Number.NaN;
  if (parts.length === 2 && /[-/]/.test(date)) {
    return first.length === 4 ? dayOf(first, second, 1) : second.length === 4 ? dayOf(second, first, 1) : Number.NaN;
  }
  if (parts.length !== 3 || /[ ,]/.test(date)) return Number.NaN;
  if (first.length === 4) return dayOf(first, second, third);
  return order === 'dmy' ? dayOf(third, second, first) : dayOf(third, first, second);
}

// Two digits mean a year from 1969 to 2068, as in POSIX.
function dayOf(year: string, month: string | number, day: string | number): number {
  const century = year.length === 4 ? 0 : year.length === 2 ? (Number(year) < 69 ? 2000 : 1900) : Number.NaN;
  const date = new Date(0);
  date.setUTCFullYear(century + Number(year), Number(month) - 1, Number(day));
  const exists = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return exists ? date.getTime() / 1000 / SECONDS.day : Number.NaN;
}
