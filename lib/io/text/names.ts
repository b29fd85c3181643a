// What the words above a table say: names, units, and the sample rate that an instrument notes.
import { SECONDS, type TimeUnit } from '../../common/time-units.js';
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
  [/^(?:d|days?|[bhm]?jd)$/i, 'day', 1],
  [/^weeks?$/i, 'week', 1],
  [/^months?$/i, 'month', 1],
  [/^(?:yrs?|years?|jahr|année|año)$/i, 'year', 1],
];
const TIME_NAME =
  /^(?:(?:elapsed|relative|unix|epoch|sample|decimal)[ _]?)?(?:times?|time[ _]?stamp|date[ _/]?time|date|datum|fecha|zeit|temps|tiempo|tempo|tijd|время|时间|時間|elapsed|epoch)$/i;
const DATE_NAME = /^(?:(?:decimal[ _])?date|date[ _/]?time|datum|fecha|day)$/i;
const INDEX_NAME =
  /^(?:#|index|idx|id|no\.?|nr\.?|n|i|k|row|samples?(?:[ _]?(?:number|no\.?|index|#))?|sequence|unnamed: 0)$/i;
const TIME_WORD = /^(?:.*time(?:stamp|r)?s?|stamp|ts|clock|clk|elapsed|epoch|unix|utc|ticks?|zeit.*)$/i;
const COUNTER_WORD =
  /^(?:#|index|idx|id|no|nr|num|number|rows?|line|seq|sequence|count|counter|cnt|ctr|packet|pkt|frame|record|scan|doy|quarter)$/i;
const UNIT =
  /^(?:[([].*[)\]]|[pnuµμmkMG]?(?:V|A|W|Pa|g|m|N|T|Hz|Ω)|volts?|amperes?|°[CF]?|K|%|dB\w*|m\/s[²2]?|sequence|-)$/i;
// What is noted, a unit in brackets, the number, and a unit after it. A tab stands between cells, where digits are
// taken for a group only if hertz follow: "48,000 Hz" is one rate, and "500,500" one for each channel.
const RATE_NOTE =
  /(?:\bsampl(?:e|ing)[\s_]?(rate|freq\w*|interval|period)|^[#%/;\s]*(fs|s?rate|(?:scan|data)[\s_]rate|dt|delta[\s_]?[xt]|x[\s_]?inc\w*|(?:time[\s_])?interval|time[\s_]?step))\b[\s:=,;"]*(?:[([](\S{1,12})[)\]][\s:=,;]*)?([+\d](?:[\d.,]*\d)?(?:[ \xa0\u202f'’]\d{3}\b|\t\d{3}(?=\sHz))*\.?(?:e[+-]?\d+)?)[\s,;]*[([]?([^\s,;.)\]]*)/i;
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

/** The scale that a unit of time stands for. It may have a factor, as in PhysioNet's `0.008 sec`. */
export function timeScaleOf(unit: string = ''): TimeScale | undefined {
  const [, factor = 1, symbol = unit] = /^(0\.\d*[1-9]\d*) (\w+)$/.exec(unit.slice(0, 40)) ?? [];
  const match = TIME_SCALES.find(([pattern]: readonly [RegExp, TimeUnit, number]): boolean => pattern.test(symbol));
  return match && { unit: match[1], perUnit: match[2] / Number(factor) };
}

/** The scale that a column of times states, by its unit or by a word of its name, as in `ms_since_start`. */
export function statedScale({ name, unit }: { name: string; unit: string | undefined }): TimeScale | undefined {
  const word = wordsOf(name).find((text: string): boolean => text.length > 1 && timeScaleOf(text) !== undefined);
  return timeScaleOf(unit) ?? timeScaleOf(splitUnit(name).name) ?? timeScaleOf(word);
}

/** How many units make a second, if `value` can be a Unix time stamp of this century. */
export function stampsPerSecond(value: number): number | undefined {
  return [1, 1e3, 1e6, 1e9].find((perSecond: number): boolean => value / perSecond >= 9e8 && value / perSecond < 4.2e9);
}

/** Whether a heading is a name for the time. A lone `t` or `s` may mean something else. */
export function isTimeName(heading: string): boolean {
  const { name, unit } = splitUnit(heading);
  if (/^t$/i.test(name)) return timeScaleOf(unit) !== undefined;
  return TIME_NAME.test(name) || (name.length > 3 && unit === undefined && timeScaleOf(name) !== undefined);
}

/** Whether some word of a heading speaks of time, as in `uptime` or `seconds_elapsed`. */
export function mentionsTime(heading: string): boolean {
  return wordsOf(splitUnit(heading).name).some(
    (word: string): boolean => TIME_WORD.test(word) || (word.length > 3 && timeScaleOf(word) !== undefined),
  );
}

/** Whether a heading names the horizontal axis, which is often the time. */
export function isAxisName(heading: string): boolean {
  return /^(?:t|x|x_value)$/i.test(splitUnit(heading).name);
}

/** Whether some word of a heading speaks of counting, as in `Packet No.` */
export function isCounterName(heading: string): boolean {
  return isIndexName(heading) || wordsOf(heading).some((word: string): boolean => COUNTER_WORD.test(word));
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
    const text = increment ? `sample interval ${increment}` : cells.slice(0, 8).join('\t').slice(0, 1000);
    const [, long, short, before, digits, after] = RATE_NOTE.exec(text) ?? [];
    if (digits === undefined) continue;
    const value = parseNumber(digits, mark) || parseNumber(digits, mark === '.' ? ',' : '.');
    const unit = before ?? after;
    const rate = /rate|^f/i.test(long ?? short) ? value * multipleOf(unit) : rateOfInterval(value, unit);
    if (rate > 0 && rate < Infinity) return Number(rate.toPrecision(15));
  }
  return undefined;
}

function wordsOf(heading: string): string[] {
  return heading.slice(0, 200).split(/[^\p{L}#]+|(?<=\p{Ll})(?=\p{Lu})/u);
}

// A note in a unit that is not known gives NaN, and so no rate.
function rateOfInterval(interval: number, unit: string): number {
  const scale = timeScaleOf(/^\p{L}/u.test(unit) ? unit : 's');
  return scale ? scale.perUnit / (interval * SECONDS[scale.unit as keyof typeof SECONDS]) : Number.NaN;
}

function multipleOf(unit: string): number {
  if (!/^\p{L}/u.test(unit)) return 1;
  const match = /^([kMG]?)(?:Hz|Sa?\/s|sps|samples\b.*|$)$/i.exec(unit);
  return match ? (match[1] === '' ? 1 : MULTIPLES[match[1]]) : Number.NaN;
}
