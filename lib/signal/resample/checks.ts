// The limits of resampling, and what it says of samples that are not finite.
import { rangeError } from '../../common/errors.js';
import type { FloatArray } from '../../fft/index.js';
import { requireFiniteSamples, samplesOf } from '../samples.js';

/** The most samples in a signal or in one chunk. */
export const MAX_SAMPLES = 2 ** 27;

/** The most by which one rate may be a multiple of the other, and the largest term of `resamplePoly`'s ratio. */
export const MAX_RATIO = 2 ** 18;

/** The largest term of `resample`'s ratio, in lowest terms. */
export const MAX_TERM = 2 ** 32;

/** Throws the error for a result that is not finite: a sample was not, or else the sums overflowed. */
export function refuseNonFinite(name: string, samples: FloatArray): never {
  requireFiniteSamples(name, samplesOf(samples, 1));
  throw rangeError('ERR_ARGAND_RANGE', 'the signal is too large to resample without overflow; scale it down');
}
