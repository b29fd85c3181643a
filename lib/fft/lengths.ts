// Lengths that are quick to transform.
import { requireBoolean, requireInteger, requireNumber, requireOptions } from '../common/checks.js';

const LARGEST = 2 ** 52;

/** Whether `n` is one of 1, 2, 4, 8, … */
export function isPowerOfTwo(n: number): boolean {
  return Number.isInteger(requireNumber('n', n)) && n > 0 && 2 ** Math.round(Math.log2(n)) === n;
}

/** The least power of two that is at least `n`. */
export function nextPowerOfTwo(n: number): number {
  return doubledUpTo(1, requireInteger('n', n, 0, LARGEST));
}

/** The greatest power of two that is at most `n`. */
export function previousPowerOfTwo(n: number): number {
  const next = doubledUpTo(1, requireInteger('n', n, 1, LARGEST));
  return next === n ? n : next / 2;
}

/**
 * The least length of at least `n` with no prime factor above 7. With `real`, it is even too, since a real transform
 * of odd length takes twice as long.
 *
 * @example
 * nextFastLength(1001); // 1008
 */
export function nextFastLength(n: number, options: { real?: boolean } = {}): number {
  requireInteger('n', n, 0, LARGEST);
  const { real = false } = requireOptions(options);
  const twos = requireBoolean('real', real) ? 2 : 1;
  let best = doubledUpTo(twos, n);
  for (let sevens = twos; sevens < best; sevens *= 7) {
    for (let fives = sevens; fives < best; fives *= 5) {
      for (let threes = fives; threes < best; threes *= 3) best = Math.min(best, doubledUpTo(threes, n));
    }
  }
  return best;
}

function doubledUpTo(start: number, least: number): number {
  let value = start;
  while (value < least) value *= 2;
  return value;
}
