import { lengthOfList } from '../../common/arrays.js';
import { wrongType } from '../../common/errors.js';
import { MAX_BIGINTS } from '../../field/internal.js';

/** A copy of an array of rows, vectors or indices. A vast sparse one would otherwise take minutes to walk. */
export function itemsOf<T>(name: string, list: readonly T[]): T[] {
  if (!Array.isArray(list)) throw wrongType(name, 'an array', list);
  const items = new Array<T>(lengthOfList(name, list, MAX_BIGINTS));
  for (let index = 0; index < items.length; index++) items[index] = list[index];
  return items;
}
