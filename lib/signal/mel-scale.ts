// The mel scales of Slaney's Auditory Toolbox (1998) and of HTK (O'Shaughnessy, 1987), and triangular filters on them.
import { allocate } from '../common/arrays.js';
import { rangeError } from '../common/errors.js';
import type { Band } from './bands.js';

/** Slaney's scale is linear below 1 kHz and logarithmic above. HTK's is 2595·log10(1 + f/700). */
export type MelScale = 'slaney' | 'htk';

// Slaney's scale has 15 mels below its knee, and then 27 to each factor of 6.4.
const KNEE_HERTZ = 1000;
const KNEE_MELS = 15;
const MELS_PER_FACTOR = 27;
const FACTOR = 6.4;

/** `count` frequencies from `low` to `high`, evenly spaced in mels. */
export function melFrequencies(count: number, low: number, high: number, scale: MelScale): Float64Array {
  const [first, last] = [toMels(low, scale), toMels(high, scale)];
  return new Float64Array(count).map((_: number, index: number): number =>
    toHertz(first + ((last - first) * index) / (count - 1), scale),
  );
}

/** For each three edges in a row, a triangle of unit area over them, sampled at `bins` multiples of `binWidth`. */
export function triangularFilters(edges: Float64Array, binWidth: number, bins: number): Band[] {
  return Array.from({ length: edges.length - 2 }, (_: unknown, band: number): Band => {
    const [low, peak, high] = edges.subarray(band, band + 3);
    const height = 2 / (high - low);
    if (!(low < peak && peak < high && height < Infinity && binWidth > 0)) {
      throw rangeError('ERR_ARGAND_RANGE', 'minFrequency and maxFrequency are too close for this many bands');
    }
    const first = Math.min(Math.ceil(low / binWidth), bins);
    const weights = allocate(Float64Array, Math.min(Math.floor(high / binWidth) + 1, bins) - first);
    for (let index = 0; index < weights.length; index++) {
      const frequency = (first + index) * binWidth;
      const share = Math.min((frequency - low) / (peak - low), (high - frequency) / (high - peak));
      weights[index] = height * Math.max(0, share);
    }
    return { first, weights };
  });
}

function toMels(hertz: number, scale: MelScale): number {
  if (scale === 'htk') return 2595 * Math.log10(1 + hertz / 700);
  if (hertz < KNEE_HERTZ) return (KNEE_MELS * hertz) / KNEE_HERTZ;
  return KNEE_MELS + (MELS_PER_FACTOR * Math.log(hertz / KNEE_HERTZ)) / Math.log(FACTOR);
}

function toHertz(mels: number, scale: MelScale): number {
  if (scale === 'htk') return 700 * (10 ** (mels / 2595) - 1);
  if (mels < KNEE_MELS) return (KNEE_HERTZ * mels) / KNEE_MELS;
  return KNEE_HERTZ * FACTOR ** ((mels - KNEE_MELS) / MELS_PER_FACTOR);
}
