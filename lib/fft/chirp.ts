// The chirp z-transform (Rabiner, Schafer and Rader 1969): the z-transform along a spiral, by Bluestein's identity
// jk = (j² + k² − (k − j)²)/2.
import { isArrayLike, requireNotEmpty } from '../common/arrays.js';
import {
  requireBoolean,
  requireFinite,
  requireOptions,
  requirePositive,
  requireSize,
  requireWithinLimit,
} from '../common/checks.js';
import { rangeError, wrongType } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { ComplexArray, type ComplexInput, type ComplexLike } from '../complex/index.js';
import { toComplexArray } from '../complex/internal.js';
import { kernels } from './kernels.js';
import { MAX_PADDED_LENGTH, MAX_SPIRAL_WORK, nextFastLength } from './lengths.js';
import { multiplyBins } from './pointwise.js';
import { type Logarithm, logarithmOf, turnsOf, writePowers } from './spiral.js';

/** The options of {@link czt}. */
export interface CztOptions {
  /** How many points to evaluate. The default is the length of `x`. */
  m?: number;
  /** The ratio from each point back to the one before. The default is exp(−2πi/m). */
  w?: ComplexLike;
  /** The first point. The default is 1. */
  a?: ComplexLike;
}

/** The options of {@link zoomFft}. */
export interface ZoomOptions {
  /** How many frequencies to evaluate. The default is the length of `x`. */
  m?: number;
  /** The default is 2, as in SciPy, which makes 1 the Nyquist frequency. */
  sampleRate?: number;
  /** Whether the last frequency is the end of the band. The default is `false`. */
  endpoint?: boolean;
}

// The chirp's modulus stays within a factor of e^this, so that it costs less than a digit.
const CHIRP_RANGE = 2;
// The logarithm of the largest power that a chirp can still multiply.
const MAX_GROWTH = 709 - CHIRP_RANGE;

/**
 * The chirp z-transform X[k] = Σ x[j]·z^(−j) at the points z = a·w^(−k). With no options it is the `fft`.
 *
 * @example
 * czt([1, 2, 3], { m: 2, a: 2, w: 2 }); // 2.75 at z = 2, and 6 at z = 1
 */
export function czt(x: ComplexInput, options: CztOptions = {}): ComplexArray {
  checkOptionNames('czt', options, ['m', 'w', 'a']);
  const { m, w, a = 1 } = requireOptions(options);
  const [first, ratio] = [logarithmOf('a', a), w === undefined ? undefined : logarithmOf('w', w)];
  const [points, count] = pointsAndCount(x, m);
  return alongSpiral(points, count, first, ratio ?? turnsOf(-1, count));
}

/**
 * The spectrum of `x` at evenly spaced frequencies across a band, as finely as you like. A single number as the band
 * means from 0 to that frequency.
 *
 * @example
 * zoomFft(samples, [430, 450], { m: 200, sampleRate: 48000 }); // every 0.1 Hz from 430 Hz
 */
export function zoomFft(
  x: ComplexInput,
  band: number | readonly [number, number],
  options: ZoomOptions = {},
): ComplexArray {
  checkOptionNames('zoomFft', options, ['m', 'sampleRate', 'endpoint']);
  const { m, sampleRate = 2, endpoint = false } = requireOptions(options);
  const ends = typeof band === 'number' ? [0, band] : band;
  if (!isArrayLike(ends) || ends.length !== 2) throw wrongType('band', 'a frequency or a pair of them', band);
  const low = requireFinite('the start of band', ends[0]);
  const high = requireFinite('the end of band', ends[1]);
  requirePositive('sampleRate', sampleRate);
  const [points, count] = pointsAndCount(x, m);
  const steps = Math.max(1, requireBoolean('endpoint', endpoint) ? count - 1 : count);
  const step = turnsOf(requireFinite('the width of band, in sample rates,', (low - high) / sampleRate), steps);
  return alongSpiral(
    points,
    count,
    turnsOf(requireFinite('the start of band, in sample rates,', low / sampleRate), 1),
    step,
  );
}

function pointsAndCount(x: ComplexInput, m: number | undefined): [Float64Array, number] {
  const points = toComplexArray('x', x, MAX_PADDED_LENGTH);
  requireNotEmpty('x', points);
  return [points.data, m === undefined ? points.length : requireSize('m', m, 1, MAX_PADDED_LENGTH)];
}

// Off the unit circle the chirp w^(k²/2) spans many orders of magnitude, and one convolution would bury its small terms
// under the rounding errors of the large. So the sum goes block by block, with (J + j)(K + k) = j·K + j·k + J·(K + k).
// But for the chirp, the factors before and after a block's convolution are then z[K]^(−j) and z[K + k]^(−J), so neither
// overflows unless a power in the sum itself does.
function alongSpiral(x: Float64Array, m: number, a: Logarithm, w: Logarithm): ComplexArray {
  const n = x.length / 2;
  if ((n - 1) * (Math.max(0, (m - 1) * w.growth) - a.growth) > MAX_GROWTH) {
    throw rangeError('ERR_ARGAND_RANGE', 'a and w give powers that overflow, at this length');
  }
  const side = Math.max(1, Math.floor(Math.sqrt((2 * CHIRP_RANGE) / Math.abs(w.growth))));
  const inputs = Math.min(n, side);
  const outputs = Math.min(m, side);
  const length = nextFastLength(inputs + outputs - 1);
  const total = Math.ceil(n / inputs) * Math.ceil(m / outputs) * length;
  requireWithinLimit('the work of czt, for w so far from the unit circle,', total, MAX_SPIRAL_WORK);

  const response = new ComplexArray(length).data;
  for (let lag = 1 - inputs; lag < outputs; lag++)
    writePowers(a, 0, w, (-lag * lag) / 2, response, 2 * ((lag + length) % length));
  kernels().complex(length, false, 1 / length, response, response);

  const result = new ComplexArray(m);
  const work = new ComplexArray(length).data;
  const factor = new Float64Array(2);
  for (let top = 0; top < m; top += outputs) {
    for (let left = 0; left < n; left += inputs) {
      work.fill(0);
      for (let j = 0; j < inputs && left + j < n; j++) {
        writePowers(a, -j, w, j * top + (j * j) / 2, factor, 0);
        addProduct(work, j, x, left + j, factor);
      }
      convolve(work, response);
      for (let k = 0; k < outputs && top + k < m; k++) {
        writePowers(a, -left, w, left * (top + k) + (k * k) / 2, factor, 0);
        addProduct(result.data, top + k, work, k, factor);
      }
    }
  }
  return result;
}

function convolve(work: Float64Array, response: Float64Array): void {
  kernels().complex(work.length / 2, false, 1, work, work);
  multiplyBins(work, response);
  kernels().complex(work.length / 2, true, 1, work, work);
}

function addProduct(sums: Float64Array, to: number, x: Float64Array, from: number, factor: Float64Array): void {
  sums[2 * to] += x[2 * from] * factor[0] - x[2 * from + 1] * factor[1];
  sums[2 * to + 1] += x[2 * from] * factor[1] + x[2 * from + 1] * factor[0];
}
