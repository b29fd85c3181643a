import { lengthOfList, requireNotEmpty } from '../common/arrays.js';
import { requireString } from '../common/checks.js';
import { outOfRange, rangeError, wrongType } from '../common/errors.js';
import { MAX_STACK_CHARACTERS, MAX_STACKED } from './limits.js';
import { element, picture } from './svg.js';

const SIZE = /^<svg [^>]*?width="(\d+)" height="(\d+)"/;

/** One picture of several from this module, each above the next. */
export function stackPlots(plots: readonly string[]): string {
  if (!Array.isArray(plots)) throw wrongType('plots', 'an array of SVG pictures', plots);
  const length = lengthOfList('plots', plots, MAX_STACKED);
  requireNotEmpty('plots', { length });
  let characters = 0;
  let width = 0;
  let height = 0;
  const panels = Array.from({ length }, (_: unknown, index: number): string => {
    const plot = requireString(`plots[${index}]`, plots[index]);
    const size = SIZE.exec(plot);
    if (size === null) throw outOfRange(`plots[${index}]`, 'a picture from argand/plot', plot);
    const panel = element('g', { transform: `translate(0 ${height})` }, [plot]);
    characters += panel.length;
    if (characters > MAX_STACK_CHARACTERS) {
      throw rangeError('ERR_ARGAND_LIMIT', `plots[${index}] takes the stack past ${MAX_STACK_CHARACTERS} characters`);
    }
    width = Math.max(width, Number(size[1]));
    height += Number(size[2]);
    return panel;
  });
  return picture(width, height, `${length} charts`, panels);
}
