// What the words above a table say: names, units, and the sample rate that an instrument notes.
import type { TimeUnit } from '../../common/time-units.js';
import { type DecimalMark, parseNumber } from './cells.js';
import type { Row } from './rows.js';

/** A number in a column is `perUnit` times as large as the time in `unit`. */
export interface TimeScale {
  unit: TimeUnit;
  perUnit: number;
}

const TIME_SCALES: readonly (readonly [RegExp, TimeUnit, number])[] = [
  [/^(?:s|secs?|seconds?|sekunden?)$/i, 'second', 1],
  [/^(?:ms|msecs?|millis|milliseconds?)$/i, 'second', 1e3],
  [/^(?:[uµμ]s|[uµμ]secs?|micros|microseconds?)$/i, 'second', 1e6],
  [/^(?:ns|nsecs?|nanos|nanoseconds?)$/i, 'second', 1e9],
  [/^(?:ps|picoseconds?)$/i, 'second', 1e12],
  [/^(?:mins?|minutes?)$/i, 'minute', 1],
  [/^(?:h|hrs?|hours?)$/i, 'hour', 1],
  [/^(?:d|days?)$/i, 'day', 1],
  [/^weeks?$/i, 'week', 1],
  [/^months?$/i, 'month', 1],
  [/^(?:yrs?|years?|jahr|année|año)$/i, 'year', 1],
];
const TIME_NAME =
  /^(?:(?:elapsed|relative|unix|epoch|sample|decimal)[ _]?)?(?:times?|time[ _]?stamp|date[ _/]?time|date|datum|fecha|zeit|temps|tiempo|tempo|tijd|время|时间|時間|x-axis|elapsed|epoch)$/i;
const DATE_NAME = /^(?:(?:decimal[ _])?date|date[ _/]?time|datum|fecha|day)$/i;
const INDEX_NAME =
  /^(?:#|index|idx|id|no\.?|nr\.?|n|i|k|row|samples?(?:[ _]?(?:number|no\.?|index))?|sequence|unnamed: 0)$/i;
const UNIT =
  /^(?:[([].*[)\]]|[pnuµμmkMG]?(?:V|A|W|Pa|g|m|N|T|Hz|Ω)|volts?|amperes?|°[CF]?|K|%|dB\w*|m\/s[²2]?|sequence|-)$/i;
// What is noted, a unit in brackets, the number, and a unit after it. A tab stands between cells, where digits are
// taken for a group only if hertz follow: "48,000 Hz" is one rate, and "500,500" one for each channel.
const RATE_NOTE =
  /\bsampl(?:e|ing)[\s_]?(rate|freq\w*|interval|period)\b[\s:=,;]*(?:[([](\S{1,12})[)\]][\s:=,;]*)?([+\d](?:[\d.,]*\d)?(?:[ \xa0\u202f'’]\d{3}\b|\t\d{3}(?=\sHz))*\.?(?:e[+-]?\d+)?)[\s,;]*[([]?([^\s,;)\]]*)/i;
const MULTIPLES: Record<string, number> = { k: 1e3, K: 1e3, M: 1e6, G: 1e9 };

/** A heading apart from its unit: `Time (ms)`, `time_ms`, `timeMs`, `t/ms` and `time in ms` all have the unit `ms`. */
export function splitUnit(heading: string): { name: string; unit?: string } {
  if (heading.length > 200) return { name: heading };
  const [, name, bracketed] = /^(.*?)\s?[([]([^)\]]*)[)\]]$/.exec(heading) ?? [];
  if (bracketed !== undefined) return { name, unit: bracketed.trim() };
  const [, stem, suffix] =
    /^(.+?)(?: in |, | ?\/ ?|_| )([^\s_/]+)$/.exec(heading.replace(/(?<=ime|stamp)(?=[A-Z])/, ' ')) ?? [];
  return suffix !== undefined && timeScaleOf(suffix) ? { name: stem, unit: suffix } : { name: heading };
}

/** The scale that a unit of time stands for. */
export function timeScaleOf(unit: string | undefined): TimeScale | undefined {
  const match = TIME_SCALES.find(([pattern]: readonly [RegExp, TimeUnit, number]): boolean => pattern.test(unit ?? ''));
  return match && { unit: match[1], perUnit: match[2] };
}

/** Whether a heading can only mean the time. A lone `t` or `s` may mean something else. */
export function isTimeName(heading: string): boolean {
  const { name, unit } = splitUnit(heading);
  if (/^t$/i.test(name)) return timeScaleOf(unit) !== undefined;
  return TIME_NAME.test(name) || (name.length > 3 && unit === undefined && timeScaleOf(name) !== undefined);
}

/** Whether a heading means a day of the calendar. */
export function isDateName(heading: string): boolean {
  return DATE_NAME.test(splitUnit(heading).name);
}

/** Whether a heading may mean the number of the row. */
export function isIndexName(heading: string): boolean {
  return INDEX_NAME.test(heading);
}

/** Whether a cell looks like a unit. */
export function isUnit(cell: string): boolean {
  return UNIT.test(cell) || timeScaleOf(cell) !== undefined;
}

/**
 * The sample rate in hertz that rows above a table state, as in "Sample Rate,48 kHz" or "Sample Interval,4e-9". The
 * table's `mark` settles a number like 48.000.
 */
export function notedRate(rows: readonly Row[], mark: DecimalMark = '.'): number | undefined {
  for (const [index, { cells }] of rows.entries()) {
    // Some oscilloscopes write the interval under a heading of its own.
    const increment = rows[index + 1]?.cells[cells.indexOf('Increment')];
    const text = increment ? `sample interval ${increment}` : cells.slice(0, 8).join('\t').slice(0, 200);
    const [, kind, before, digits, after] = RATE_NOTE.exec(text) ?? [];
    if (kind === undefined) continue;
    const value = parseNumber(digits, mark) || parseNumber(digits, mark === '.' ? ',' : '.');
    const rate = /^[ip]/i.test(kind) ? rateOfInterval(value, before ?? after) : value * multipleOf(before ?? after);
    if (rate > 0 && rate < Infinity) return Number(rate.toPrecision(15));
  }
  return undefined;
}

// A note in a unit that is not known gives NaN, and so no rate.
function rateOfInterval(interval: number, unit: string): number {
  const scale = timeScaleOf(/^\p{L}/u.test(unit) ? unit : 's');
  return scale?.unit === 'second' ? scale.perUnit / interval : Number.NaN;
}

function multipleOf(unit: string): number {
  if (!/^\p{L}/u.test(unit)) return 1;
  const match = /^([kMG]?)(?:Hz|Sa?\/s|sps|samples\b.*|$)$/i.exec(unit);
  return match ? (match[1] === '' ? 1 : MULTIPLES[match[1]]) : Number.NaN;
}
