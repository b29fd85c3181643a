// The length of a transform: its limits, how input is brought to it, and which lengths are quick.
import { lengthOfList, MAX_DOUBLES, requireNotEmpty, toFloat64Array, typedArrayName } from '../common/arrays.js';
import {
  requireBoolean,
  requireInteger,
  requireNumber,
  requireOptions,
  requireSize,
  requireWithinLimit,
} from '../common/checks.js';
import { checkOptionNames } from '../common/options.js';

/** The most points in one transform. */
export const MAX_LENGTH = 2 ** 27;

/** The most points in a batch, or in an array of several dimensions. */
export const MAX_POINTS = 2 ** 28;

/** The most points in a cosine, sine or chirp transform, each of which runs a longer transform inside. */
export const MAX_PADDED_LENGTH = 2 ** 25;

/** The most points that `czt` transforms in all, when a steep spiral makes it work in blocks. */
export const MAX_SPIRAL_WORK = 2 ** 27;

const LARGEST = 2 ** 52;

/** The length of the transform: `n` if it is given, and otherwise that of `x`. */
export function lengthOf(x: { readonly length: number }, n: number | undefined): number {
  requireNotEmpty('x', x);
  return n === undefined
    ? requireWithinLimit('the length of x', x.length, MAX_LENGTH)
    : requireSize('n', n, 1, MAX_LENGTH);
}

/** Real data as an array that the kernels read. A `Float32Array` or `Float64Array` is returned itself. */
export function toSamples(x: unknown, limit: number = MAX_DOUBLES, name: string = 'x'): Float32Array | Float64Array {
  if (typedArrayName(x) !== 'Float32Array') return toFloat64Array(name, x, limit);
  lengthOfList(name, x as Float32Array, limit);
  return x as Float32Array;
}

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
  checkOptionNames('nextFastLength', options, ['real']);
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
