import { allocate } from '../../common/arrays.js';
import { halvesOf, type Packed } from '../words.js';
import type { PackedField } from './field.js';

/** The index of the first occurrence of the element whose second occurrence comes earliest, or −1 if all differ. */
export function indexOfRepeated(field: PackedField, a: Packed): number {
  const [halves, size, count] = [halvesOf(a), 2 * field.words, field.count(a)];
  // The multiplier is random, so that no fixed input makes many elements collide. It does not affect the result.
  const multiplier = (Math.random() * 2 ** 32) | 1;
  const hashOf = (index: number): number => {
    let hash = 0;
    for (let at = index * size; at < (index + 1) * size; at++) {
      hash = Math.imul(hash ^ halves[at], multiplier);
      hash = Math.imul(hash ^ (hash >>> 15), multiplier);
      hash ^= hash >>> 16;
    }
    return hash >>> 0;
  };
  const areEqual = (i: number, j: number): boolean => {
    let offset = 0;
    while (offset < size && halves[i * size + offset] === halves[j * size + offset]) offset++;
    return offset === size;
  };

  // An open-addressed table of indices, which is never more than half full.
  const slots = allocate(Int32Array, 2 * count).fill(-1);
  for (let index = 0; index < count; index++) {
    let slot = hashOf(index) % slots.length;
    for (; slots[slot] >= 0; slot = (slot + 1) % slots.length) if (areEqual(slots[slot], index)) return slots[slot];
    slots[slot] = index;
  }
  return -1;
}
