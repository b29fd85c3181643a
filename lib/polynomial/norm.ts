import { exponentOf, timesPowerOfTwo } from '../numbers/index.js';

/** The p-norm of some magnitudes, for p from 1 to Infinity. It overflows only if the result does. */
export function normOf(sizes: readonly number[], p: number): number {
  const largest = sizes.reduce((most: number, size: number): number => Math.max(most, size), 0);
  if (p === Infinity || largest === 0 || largest === Infinity) return largest;
  // A power of two keeps small integers exact, but for a large p only the largest size itself keeps the sum in range.
  const unit = p <= 2 ? timesPowerOfTwo(1, exponentOf(largest)) : largest;
  const sum = sizes.reduce((total: number, size: number): number => total + (size / unit) ** p, 0);
  return unit * (p === 2 ? Math.sqrt(sum) : sum ** (1 / p));
}
