// Polyphase filtering (Crochiere and Rabiner, 1983), which computes only the products that an output needs.
import { allocate } from '../../common/arrays.js';
import { ROW_UNIT } from './seam.js';

/** The taps in each row of the bank for a filter of `length` taps. */
export function rowWidth(length: number, phases: number): number {
  return Math.ceil(length / phases / ROW_UNIT) * ROW_UNIT;
}

/**
 * A filter at `phases` times the input's rate, split into rows of `width` taps. Row p holds taps p, p + phases, …
 * backwards, so that it lines up with samples in their own order. They are multiplied by `phases`, which makes up for
 * the zeros that raising the rate puts between samples.
 */
export function polyphaseBank(taps: Float64Array, phases: number, width: number, rows: number = phases): Float64Array {
  const bank = allocate(Float64Array, rows * width);
  for (let row = 0; row < rows; row++) {
    for (let age = 0; age < width && row + age * phases < taps.length; age++) {
      bank[(row + 1) * width - 1 - age] = phases * taps[row + age * phases];
    }
  }
  return bank;
}
