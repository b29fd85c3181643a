// Local maxima and their topographic prominence, as SciPy's find_peaks defines them (Virtanen et al., 2020). A parabola
// through three values places each peak between samples.
import { allocate, type RealInput, toFloat64Array } from '../common/arrays.js';
import { requireFinite, requireOptions, requirePositive } from '../common/checks.js';
import { checkOptionNames } from '../common/options.js';
import { requireFiniteSamples, samplesOf } from './samples.js';

/** The options of {@link findPeaks}. They are applied in this order. */
export interface FindPeaksOptions {
  /** Drops the peaks that are lower than this. */
  minHeight?: number;
  /** Drops each peak that is fewer samples than this from a higher one that is kept. */
  minDistance?: number;
  /** Drops the peaks whose prominence is less than this. */
  minProminence?: number;
}

/** A local maximum. */
export interface Peak {
  /** Where it is. For a flat top, that is the middle, rounded down. */
  index: number;
  /** The same between samples: the vertex of the parabola through three points, or the middle of a flat top. */
  position: number;
  /** The value at `index`. */
  height: number;
  /** The least descent on any way to a higher value. The ends of the data count as higher. */
  prominence: number;
}

/**
 * The local maxima of `values`, from left to right, as `scipy.signal.find_peaks` gives them. The first and last values
 * are never peaks. For the tones in a spectrum, use `spectralPeaks`.
 *
 * @example
 * findPeaks([0, 3, 1, 2, 0], { minProminence: 2 }); // one peak, at index 1
 */
export function findPeaks(values: RealInput, options: FindPeaksOptions = {}): Peak[] {
  checkOptionNames('findPeaks', options, ['minHeight', 'minDistance', 'minProminence']);
  const { minHeight, minDistance = 1, minProminence = 0 } = requireOptions(options);
  const lowest = minHeight === undefined ? -Infinity : requireFinite('minHeight', minHeight);
  requirePositive('minDistance', minDistance);
  requireFinite('minProminence', minProminence);
  const heights = toFloat64Array('values', values);
  requireFiniteSamples('values', samplesOf(heights, 1));

  const tops = localMaxima(heights).filter((top: number): boolean => heights[Math.floor(top)] >= lowest);
  const saddles = saddleHeights(heights);
  const peaks: Peak[] = [];
  for (const top of minDistance > 1 ? spacedApart(tops, heights, minDistance) : tops) {
    const index = Math.floor(top);
    const prominence = heights[index] - saddles[index];
    if (prominence < minProminence) continue;
    peaks.push({ index, position: vertex(heights, top), height: heights[index], prominence });
  }
  return peaks;
}

/** The middle of each run of equal values that has a lower value on both sides. It may be a half-integer. */
export function localMaxima(values: Float64Array): number[] {
  const middles: number[] = [];
  for (let index = 1; index < values.length - 1; index++) {
    if (!(values[index - 1] < values[index])) continue;
    const first = index;
    while (index < values.length - 2 && values[index + 1] === values[first]) index++;
    if (values[index + 1] < values[first]) middles.push((first + index) / 2);
  }
  return middles;
}

/** For each value, the lowest point on the way to a higher value or an end, on the side where that point is higher. */
export function saddleHeights(values: Float64Array): Float64Array {
  const { length } = values;
  const saddles = allocate(Float64Array, length).fill(-Infinity);
  // The values that nothing since has reached, each with the lowest point between it and the one before.
  const ridge = allocate(Float64Array, length);
  const valleys = allocate(Float64Array, length);
  for (const step of [1, -1]) {
    let size = 0;
    for (let index = step > 0 ? 0 : length - 1; index >= 0 && index < length; index += step) {
      let valley = values[index];
      while (size > 0 && ridge[size - 1] <= values[index]) valley = Math.min(valley, valleys[--size]);
      ridge[size] = values[index];
      valleys[size++] = valley;
      saddles[index] = Math.max(saddles[index], valley);
    }
  }
  return saddles;
}

/** Keeps the highest peaks first, and of equal ones the rightmost. */
function spacedApart(tops: number[], heights: Float64Array, distance: number): number[] {
  const indices = tops.map(Math.floor);
  const byHeight = [...indices.keys()].sort(
    (a: number, b: number): number => heights[indices[b]] - heights[indices[a]] || b - a,
  );
  const dropped = allocate(Uint8Array, tops.length);
  for (const peak of byHeight) {
    if (dropped[peak]) continue;
    for (const step of [1, -1]) {
      for (let other = peak + step; Math.abs(indices[other] - indices[peak]) < distance; other += step)
        dropped[other] = 1;
    }
  }
  return tops.filter((_: number, peak: number): boolean => !dropped[peak]);
}

function vertex(values: Float64Array, top: number): number {
  const index = Math.floor(top);
  if (values[index + 1] === values[index]) return top;
  // Quartered, so that no difference overflows.
  const rise = values[index] / 4 - values[index - 1] / 4;
  const fall = values[index] / 4 - values[index + 1] / 4;
  return index + ((rise - fall) / (rise + fall) / 2 || 0);
}
