// Resampling by a ratio with one polyphase filter, by SciPy's definition.
import { allocate, copyOf, isArrayLike, MAX_DOUBLES, type RealInput, toFloat64Array } from '../../common/arrays.js';
import { requireInteger, requireOptions, requireWithinLimit } from '../../common/checks.js';
import { checkOptionNames } from '../../common/options.js';
import { signalKernels } from '../kernels.js';
import { MAX_SEGMENT_LENGTH, MAX_TRANSFORMED_POINTS } from '../limits.js';
import { requireFiniteSamples, samplesOf, toFiniteArray } from '../samples.js';
import { windowedSinc } from '../sinc.js';
import type { WindowSpec } from '../windows.js';
import { MAX_RATIO, MAX_SAMPLES, refuseNonFinite } from './checks.js';
import { polyphaseBank, rowWidth } from './polyphase.js';
import { ratioOf, resampledLength } from './ratio.js';

/** The options of {@link resamplePoly}. */
export interface ResamplePolyOptions {
  /**
   * The window of the low-pass filter, by default `{ name: 'kaiser', beta: 5 }`. As in SciPy, an array is the filter's
   * taps themselves, at `up` times the signal's rate once up/down is in lowest terms.
   */
  window?: WindowSpec;
}

// SciPy's filter spans this many zeros of its sinc on each side.
const ZERO_CROSSINGS = 10;

/**
 * A real signal at up/down times its rate, as `scipy.signal.resample_poly` gives it: ⌈n·up/down⌉ samples, with no delay.
 *
 * Its filter is short, and lets through aliases that {@link resample} removes.
 *
 * @example
 * resamplePoly(samples, 160, 147); // from 44.1 to 48 kHz
 */
export function resamplePoly(x: RealInput, up: number, down: number, options: ResamplePolyOptions = {}): Float64Array {
  checkOptionNames('resamplePoly', options, ['window']);
  const { window = { name: 'kaiser', beta: 5 } } = requireOptions(options);
  ({ up, down } = ratioOf(requireInteger('up', up, 1), requireInteger('down', down, 1)));
  const larger = requireWithinLimit('each term of up/down, in lowest terms,', Math.max(up, down), MAX_RATIO);
  const taps = lowpassTaps(window, larger);
  const signal = toFloat64Array('x', x, MAX_SAMPLES);
  if (up === down) {
    requireFiniteSamples('x', samplesOf(signal, 1));
    return copyOf(signal);
  }

  const length = resampledLength(signal.length, { up, down });
  const width = rowWidth(taps.length, up);
  requireWithinLimit('the length of the result', length, MAX_DOUBLES);
  requireWithinLimit('the number of products', length * width, MAX_TRANSFORMED_POINTS);
  const out = allocate(Float64Array, length);
  // The first output has the filter's centre on the first sample.
  const centre = (taps.length - 1) >> 1;
  const lead = width - 1 - Math.floor(centre / up);
  const bank = polyphaseBank(taps, up, width);
  if (!signalKernels().resampleByPhases(out, signal, lead, up, down, bank, width, centre % up, false)) {
    refuseNonFinite('x', signal);
  }
  return out;
}

/** The filter for a ratio whose larger term is `term`. */
function lowpassTaps(window: WindowSpec, term: number): Float64Array {
  if (typeof window === 'string' || !isArrayLike(window)) {
    return windowedSinc(2 * ZERO_CROSSINGS * term + 1, [[0, 1 / term]], window);
  }
  return toFiniteArray('window', window, MAX_SEGMENT_LENGTH);
}
