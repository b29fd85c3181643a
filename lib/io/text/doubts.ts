// Warnings for the guesses about a table that are likely, but not sure.
import type { ReadOptions } from '../options.js';
import { isComment, isNumber } from './cells.js';
import { type Choice, describeColumn } from './columns.js';
import type { Column, Layout } from './layout.js';
import { isTimeName, timeScaleOf } from './names.js';
import { widthOf } from './rows.js';

/** What the user should check. */
export function doubtsAbout(layout: Layout, choice: Choice, options: ReadOptions): string[] {
  return [...aboutHeader(layout), ...aboutSamples(choice, options), ...aboutTime(choice, options)];
}

// A first row whose every value is spoilt looks just like a header, and the true header like a title.
function aboutHeader({ columns, headings }: Layout): string[] {
  const [above, last] = headings.slice(-2);
  const names = columns.map(({ name }: Column): string => name);
  if (last?.line !== above?.line + 1 || last.cells[0].trim() !== names[0]) return [];
  const isAlike = widthOf(above) === names.length && above.cells.every((cell: string): boolean => !isNumber(cell));
  const isTitle = isComment(above.cells[0]) || /\s|^sep=/.test(above.cells[0].trim());
  if (!isAlike || isTitle || names.some(isTimeName)) return [];
  return [`line ${last.line} is taken for the header, and line ${above.line} for a title`];
}

function aboutSamples({ samples: [chosen] }: Choice, { column, timeColumn }: ReadOptions): string[] {
  if (column !== undefined || timeColumn !== undefined || !isTimeName(chosen.name)) return [];
  return [`${describeColumn(chosen)} looks like the time, but is read because no other holds numbers`];
}

function aboutTime({ time: [time], isTimeGuessed }: Choice, { sampleRate }: ReadOptions): string[] {
  if (time?.kind !== 'number' || sampleRate !== undefined || timeScaleOf(time.unit ?? time.name)) return [];
  const isUnlikely = isTimeGuessed && !/^[tx]?$/i.test(time.name);
  if (!isUnlikely && time.unit === undefined) return [];
  return [`${describeColumn(time)} is taken for the time in seconds; if it is not, use the timeColumn option`];
}
