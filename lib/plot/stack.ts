import { requireNotEmpty } from '../common/arrays.js';
import { requireString } from '../common/checks.js';
import { outOfRange, rangeError, wrongType } from '../common/errors.js';
import { MAX_STACK_CHARACTERS } from './limits.js';
import { element, picture } from './svg.js';

const SIZE = /^<svg [^>]*?width="(\d+)" height="(\d+)"/;

/** One picture of several from this module, each above the next. */
export function stackPlots(plots: readonly string[]): string {
  if (!Array.isArray(plots)) throw wrongType('plots', 'an array of SVG pictures', plots);
  requireNotEmpty('plots', plots);
  let characters = 0;
  let width = 0;
  let height = 0;
  const panels = Array.from(plots, (plot: string, index: number): string => {
    const size = SIZE.exec(requireString(`plots[${index}]`, plot));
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
  return picture(width, height, `${panels.length} charts`, panels);
}
