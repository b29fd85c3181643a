// The inverse short-time Fourier transform, by the least-squares weighted overlap-add of Griffin and Lim (1984).
import { allocate, MAX_DOUBLES } from '../common/arrays.js';
import { requireBoolean, requireSize } from '../common/checks.js';
import { rangeError } from '../common/errors.js';
import type { ComplexArray } from '../complex/index.js';
import { requireComplexArray } from '../complex/internal.js';
import { windowGain } from './analysis.js';
import { signalKernels } from './kernels.js';
import { nearOne, samplesOf, scaled, toResult } from './samples.js';
import { binCount } from './seam.js';
import { recordedSegments, type Segmentation } from './segments.js';
import { frameCount, leadOf, type Stft } from './stft.js';

// A sample whose squared weights sum to less, beside a largest weight near 1, would lose half its digits.
const LEAST_COVERAGE = 1e-16;

/**
 * The signal whose `stft` is `transform`, at its original length. If the values have been changed, it is the signal
 * whose transform is nearest to them in least squares, as `scipy.signal.istft` gives it.
 *
 * The windows must leave no sample without weight: a Hann window needs some overlap.
 *
 * @example
 * const transform = stft(samples, { segmentLength: 1024 });
 * istft({ ...transform, values: masked });
 */
export function istft(transform: Stft<false>): Float64Array;
export function istft(transform: Stft<true>): ComplexArray;
export function istft(transform: Stft): Float64Array | ComplexArray;
export function istft(transform: Stft): Float64Array | ComplexArray {
  const segmentation = recordedSegments('transform', transform);
  const { hop, fftLength } = segmentation;
  const parts = requireBoolean('transform.complex', transform.complex) ? 2 : 1;
  const length = requireSize('transform.length', transform.length, 1, MAX_DOUBLES / parts);
  const frames = frameCount(segmentation, length);
  const { data } = requireComplexArray('transform.values', transform.values, frames * binCount(fftLength, parts));

  const window = nearOne(segmentation.window);
  const signal = allocate(Float64Array, length * parts);
  const weights = scaled(window, windowGain(window) / fftLength);
  signalKernels().overlapAdd(signal, data, parts, weights, hop, fftLength, leadOf(segmentation));
  divideByCoverage(signal, parts, { ...segmentation, window }, frames);
  return toResult(samplesOf(signal, parts));
}

/** Divides each sample by the sum of the squared weights that it has in all frames. */
function divideByCoverage(signal: Float64Array, parts: 1 | 2, segmentation: Segmentation, frames: number): void {
  const { window, segmentLength, hop } = segmentation;
  const coverageAt = (position: number): number => {
    const firstFrame = Math.max(0, Math.ceil((position - segmentLength + 1) / hop));
    const lastFrame = Math.min(frames - 1, Math.floor(position / hop));
    let sum = 0;
    for (let frame = firstFrame; frame <= lastFrame; frame++) sum += window[position - frame * hop] ** 2;
    return sum;
  };
  const length = signal.length / parts;
  const lead = leadOf(segmentation);
  const divisors = allocate(Float64Array, hop * parts);
  for (let first = 0; first < length; first += hop) {
    const count = Math.min(hop, length - first);
    // Away from the ends, where frames are missing, the coverage repeats with each hop.
    const repeats = first > 0 && first + lead >= segmentLength + hop && first + lead + hop <= frames * hop;
    for (let phase = 0; phase < count && !repeats; phase++) {
      const coverage = requireCovered(coverageAt(first + phase + lead), first + phase, hop);
      divisors.fill(coverage, phase * parts, (phase + 1) * parts);
    }
    divide(signal, first * parts, divisors, count * parts);
  }
}

function divide(signal: Float64Array, offset: number, divisors: Float64Array, count: number): void {
  for (let index = 0; index < count; index++) signal[offset + index] /= divisors[index];
}

function requireCovered(coverage: number, index: number, hop: number): number {
  if (coverage > LEAST_COVERAGE) return coverage;
  const cause = `with a hop of ${hop}, the windows give sample ${index} no weight`;
  throw rangeError('ERR_ARGAND_RANGE', `the transform cannot be inverted: ${cause}`);
}
