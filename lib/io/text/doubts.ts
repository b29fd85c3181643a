// Warnings for the guesses about a table that are likely, but not sure.
import { describe } from '../../common/errors.js';
import type { ReadOptions } from '../options.js';
import { isComment, isHashes, isMissing, isNumber } from './cells.js';
import { type Choice, describeColumn } from './columns.js';
import type { Column, Layout } from './layout.js';
import { isTimeName, notedRate, timeScaleOf } from './names.js';
import { type Row, widthOf } from './rows.js';

const STARTS_AS_NUMBER = /^\s*[+−$€£-]?\.?\d/;

/** What the user should check. */
export function doubtsAbout(layout: Layout, choice: Choice, options: ReadOptions): string[] {
  return [
    aboutHeader(layout),
    aboutLastHeading(layout),
    aboutShape(layout, options),
    aboutPassedOver(layout, choice, options),
    aboutSamples(choice, options),
    aboutTime(layout, choice, options),
  ].flat();
}

// A first row whose every value is spoilt looks just like a header, and the true header like a title.
function aboutHeader({ columns, headings }: Layout): string[] {
  const [above, last] = headings.slice(-2);
  const names = columns.map(({ name }: Column): string => name);
  if (last?.line !== above?.line + 1 || last.cells[0].trim() !== names[0]) return [];
  const isAlike = widthOf(above) === names.length && above.cells.every((cell: string): boolean => !isNumber(cell));
  const isTitle = isComment(above.cells[0]) || /\s|^sep=/.test(above.cells[0].trim());
  const isLikeData = names.every((name: string): boolean => STARTS_AS_NUMBER.test(name));
  if (!isAlike || (isTitle && !isLikeData) || names.some(isTimeName)) return [];
  return [`line ${last.line} is taken for the header, and line ${above.line} for a title`];
}

// What stands just above the data, and is not its header, may be a header that does not fit or a lost sample.
function aboutLastHeading({ columns, headings, data: [first] }: Layout): string[] {
  const last = headings.at(-1);
  if (last?.line !== first.line - 1) return [];
  const isUnderName = columns.length === 1 && headings.at(-2)?.cells[0].trim() === columns[0].name;
  if (isUnderName && isHashes(last.cells[0])) {
    return [`line ${last.line} is all hashes, and was skipped: check that no sample is missing there`];
  }
  const isHeaderless = columns.every(({ name }: Column): boolean => name === '');
  const isNote = isComment(last.cells[0]) || last.cells.some(isNumber) || notedRate([last]) !== undefined;
  if (!isHeaderless || isNote || widthOf(last) < 2 || widthOf(last) >= widthOf(first)) return [];
  const misfit = `line ${last.line} has ${widthOf(last)} names for ${widthOf(first)} fields, and is taken for a title`;
  return [`${misfit}: check that no decimal comma splits a number, and that the right column is read`];
}

function aboutShape({ columns, data }: Layout, { column }: ReadOptions): string[] {
  if (column !== undefined || columns.length <= 2 * Math.max(data.length, 2)) return [];
  return [`the table has ${columns.length} columns and few rows, and each column is taken for a signal`];
}

// Values such as "1.5 V", or dates in a form that is not known, make a column look like one of labels.
function aboutPassedOver({ columns, data }: Layout, { samples: [chosen] }: Choice, options: ReadOptions): string[] {
  return columns.slice(0, chosen.index).flatMap((column: Column): string[] => {
    const { index, kind, name } = column;
    if (name === '' || kind === 'number' || kind === 'moment') return [];
    const [{ cells, line }]: Row[] = data;
    const cell = cells[index] ?? '';
    const isWanted = isTimeName(name)
      ? options.sampleRate === undefined && options.timeColumn === undefined
      : options.column === undefined && (STARTS_AS_NUMBER.test(cell) || (kind === 'missing' && isMissing(cell)));
    const fault = `${describe(cell)} on line ${line} is not a number or a date`;
    return isWanted ? [`${describeColumn(column)} is passed over, since ${fault}`] : [];
  });
}

function aboutSamples({ samples: [chosen] }: Choice, { column, timeColumn }: ReadOptions): string[] {
  if (column !== undefined || timeColumn !== undefined || !isTimeName(chosen.name)) return [];
  return [`${describeColumn(chosen)} looks like the time, but is read because no other holds numbers`];
}

function aboutTime({ data }: Layout, { time: [time], isTimeGuessed }: Choice, { sampleRate }: ReadOptions): string[] {
  if (time?.kind !== 'number' || sampleRate !== undefined || timeScaleOf(time.unit ?? time.name)) return [];
  const isUnlikely = isTimeGuessed && !/^[tx]?$/i.test(time.name);
  // A stamp that is too small for Unix time may count a spreadsheet's days, or milliseconds since a start.
  const first = Number.parseFloat(data[0].cells[time.index]);
  const isOddStamp = /stamp/i.test(time.name) && first >= 1e4 && first < 9e8;
  if (isOddStamp)
    return [`${describeColumn(time)} is taken to count seconds; if it does not, give the sampleRate option`];
  if (!isUnlikely && time.unit === undefined) return [];
  return [`${describeColumn(time)} is taken for the time in seconds; if it is not, use the timeColumn option`];
}
