import { sumError } from '../common/error-free.js';

/** The sum, with its rounding errors carried along, so that its error does not grow with the count. */
export function accurateSum(values: ArrayLike<number>): number {
  let sum = 0;
  let lost = 0;
  for (let index = 0; index < values.length; index++) {
    const next = sum + values[index];
    lost += sumError(sum, values[index], next);
    sum = next;
  }
  return Number.isFinite(sum) ? sum + lost : sum;
}
