import { lengthOfList, requireNotEmpty } from '../common/arrays.js';
import { outOfRange, rangeError, wrongType } from '../common/errors.js';
import { MAX_STACK_CHARACTERS, MAX_STACKED } from './limits.js';
import { element, picture } from './svg.js';

const SIZE = /^<svg [^>]*?width="(\d+)" height="(\d+)"/;
// What is written around each picture, but for the digits of its place. A string has room for those beyond the limit.
const WRAPPER_LENGTH = '<g transform="translate(0 )"></g>'.length;

/** One picture of several from this module, each above the next. */
export function stackPlots(plots: readonly string[]): string {
  let width = 0;
  let height = 0;
  const panels = requirePlots(plots).map((plot: string, index: number): string => {
    const size = SIZE.exec(plot);
    if (size === null) throw outOfRange(`plots[${index}]`, 'a picture from argand/plot', plot);
    const panel = element('g', { transform: `translate(0 ${height})` }, [plot]);
    width = Math.max(width, Number(size[1]));
    height += Number(size[2]);
    return panel;
  });
  return picture(width, height, `${panels.length} charts`, panels);
}

// Looks only at lengths, so that too large a stack is refused before any of it is made.
function requirePlots(plots: readonly string[]): string[] {
  if (!Array.isArray(plots)) throw wrongType('plots', 'an array of SVG pictures', plots);
  const length = lengthOfList('plots', plots, MAX_STACKED);
  requireNotEmpty('plots', { length });
  const checked: string[] = [];
  for (let index = 0, characters = 0; index < length; index++) {
    const plot = plots[index];
    if (typeof plot !== 'string') throw wrongType(`plots[${index}]`, 'a string', plot);
    characters += plot.length + WRAPPER_LENGTH;
    if (characters > MAX_STACK_CHARACTERS) {
      throw rangeError('ERR_ARGAND_LIMIT', `plots[${index}] takes the stack past ${MAX_STACK_CHARACTERS} characters`);
    }
    checked.push(plot);
  }
  return checked;
}
