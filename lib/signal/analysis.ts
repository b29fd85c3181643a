// One pass of the segment kernels over a signal.

import { MAX_DOUBLES } from '../common/arrays.js';
import { requireWithinLimit } from '../common/checks.js';
import { rangeError } from '../common/errors.js';
import type { Job } from '../common/jobs.js';
import type { FloatArray } from '../fft/index.js';
import { fftFrequencies, rfftFrequencies } from '../fft/index.js';
import { allocateLike, holdsFloats, toFloat32Array } from '../fft/internal.js';
import { signalKernels } from './kernels.js';
import { MAX_TRANSFORMED_POINTS } from './limits.js';
import { requireIntact, type Samples } from './samples.js';
import { type Detrend, type Measure, Reduction, rowLength, type SegmentWork } from './seam.js';

/** The fields of {@link SegmentWork}, by name. `weights` is the window, with the result's scale folded in. */
export interface Analysis<Data extends FloatArray = Float64Array> {
  x: Samples<Data>;
  y?: Samples<Data>;
  weights: Float64Array;
  hop: number;
  fftLength: number;
  lead?: number;
  count: number;
  detrend: Detrend;
  measure: Measure;
  reduction: Reduction;
}

// About 50 µs of native work: enough to pay for handing it to a thread.
const POINTS_PER_GROUP = 2 ** 16;

/** How many segments are summed before their sum joins the total. */
export function groupSize(fftLength: number): number {
  return Math.max(2, Math.floor(POINTS_PER_GROUP / fftLength));
}

/** Runs an analysis. A sum is added to `out`, if one is given. */
export function analyze<Data extends FloatArray>(analysis: Analysis<Data>, out?: Data): Data {
  const work = checkedWork(analysis);
  const rows = analysis.reduction === Reduction.each ? analysis.count : 1;
  const result = out ?? allocateLike(analysis.x.data, rows * rowLengthOf(analysis));
  signalKernels().analyze(result, ...work);
  return result;
}

/** Starts an analysis in the background. `isPrivate` says that nothing can change its signal meanwhile. */
export function startAnalysis(analysis: Analysis, isPrivate: boolean): Job<[Float64Array]> {
  const { analyzeAsync, adoptAsync = analyzeAsync } = signalKernels();
  return (isPrivate ? adoptAsync : analyzeAsync)(...checkedWork(analysis));
}

/** The frequency of each bin: from 0 up for a real signal, and in the order of `fft` for a complex one. */
export function binFrequencies(fftLength: number, sampleRate: number, parts: 1 | 2): Float64Array {
  return (parts === 2 ? fftFrequencies : rfftFrequencies)(fftLength, { sampleRate });
}

/** Whether a bin of a real signal's spectrum has a mirror image at a negative frequency: all but DC and Nyquist do. */
export function isMirrored(bin: number, fftLength: number): boolean {
  return bin > 0 && 2 * bin < fftLength;
}

/** The sum of a window's weights, which is its gain for a tone on a bin. Spectra are divided by it. */
export function windowGain(window: Float64Array): number {
  let sum = 0;
  let size = 0;
  for (let index = 0; index < window.length; index++) {
    sum += window[index];
    size += Math.abs(window[index]);
  }
  // Weights that cancel leave their rounding errors, which are no gain.
  if (Math.abs(sum) > window.length * Number.EPSILON * size && Number.isFinite(1 / sum)) return sum;
  throw rangeError(
    'ERR_ARGAND_RANGE',
    `the weights of window must have a finite sum that is not 0 to within rounding, got ${sum}`,
  );
}

function rowLengthOf({ fftLength, x, measure }: Analysis<FloatArray>): number {
  return rowLength(fftLength, x.parts, measure);
}

function checkedWork<Data extends FloatArray>(analysis: Analysis<Data>): SegmentWork<Data> {
  const { x, y, weights, hop, fftLength, lead = 0, count, detrend, measure, reduction } = analysis;
  requireIntact(x);
  if (y) requireIntact(y);
  requireWithinLimit('the number of segments times fftLength', count * fftLength, MAX_TRANSFORMED_POINTS);
  if (reduction !== Reduction.sum) {
    requireWithinLimit("the number of doubles in all segments' spectra", count * rowLengthOf(analysis), MAX_DOUBLES);
  }
  const group = groupSize(fftLength);
  const window = (holdsFloats(x.data) ? toFloat32Array('window', weights) : weights) as Data;
  return [x.data, y?.data, x.parts, window, hop, fftLength, lead, count, group, detrend, measure, reduction];
}
