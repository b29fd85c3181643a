// Warnings for the guesses about a table that are likely, but not sure.
import type { ReadOptions } from '../options.js';
import { isComment } from './cells.js';
import { type Choice, describeColumn } from './columns.js';
import type { Layout } from './layout.js';
import { isTimeName, isUnit, timeScaleOf } from './names.js';

/** What the user should check. */
export function doubtsAbout(layout: Layout, choice: Choice, options: ReadOptions): string[] {
  return [...aboutHeader(layout), ...aboutSamples(choice, options), ...aboutTime(choice, options)];
}

// In a table of one column, a spoilt first sample looks just like a header under a title of one word.
function aboutHeader({ columns, headings }: Layout): string[] {
  const [above, last] = headings.slice(-2);
  const [{ name }] = columns;
  if (columns.length > 1 || last?.line !== above?.line + 1 || last.cells[0].trim() !== name) return [];
  const title = above.cells[0].trim();
  if (isComment(title) || /\s/.test(title) || isUnit(name)) return [];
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
