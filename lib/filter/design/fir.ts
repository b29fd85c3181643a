// FIR design by the window method.
import { requireSize } from '../../common/checks.js';
import { outOfRange, rangeError } from '../../common/errors.js';
import { checkOptionNames } from '../../common/options.js';
import { getWindow, type WindowSpec } from '../../signal/index.js';
import { Filter } from '../filter.js';
import { MAX_TAPS } from '../limits.js';
import { type Cutoff, type DesignOptions, readBand } from './bands.js';

/** The options of {@link firwin}. */
export interface FirwinOptions extends DesignOptions {
  /** The default is `'hamming'`. */
  window?: WindowSpec;
}

/**
 * An FIR filter of linear phase, as SciPy's `firwin` gives it: an ideal filter's impulse response, times a window. It
 * is 6 dB down at `cutoff`, and delays every frequency by (taps − 1)/2 samples.
 *
 * @example
 * firwin(101, 1000, { sampleRate: 8000, window: { name: 'kaiser', beta: 8 } });
 */
export function firwin(taps: number, cutoff: Cutoff, options: FirwinOptions): Filter {
  checkOptionNames('firwin', options, ['sampleRate', 'type', 'window']);
  requireSize('taps', taps, 1, MAX_TAPS);
  const { type, sampleRate, edges } = readBand(cutoff, options);
  const { window = 'hamming' } = options;
  const passesNyquist = type === 'highpass' || type === 'bandstop';
  if (passesNyquist && taps % 2 === 0) {
    throw outOfRange('taps', `odd for a ${type} filter, since an even number blocks the Nyquist frequency`, taps);
  }

  // The ideal filter is a low-pass filter, or the difference of two; or what is left of the signal without that.
  const [high, low = 0] = [...edges].reverse();
  const ideal = (time: number): number => {
    const band = idealLowPass(high, time) - idealLowPass(low, time);
    return passesNyquist ? Number(time === 0) - band : band;
  };
  const reference = { lowpass: 0, highpass: 0.5, bandpass: (low + high) / 2, bandstop: 0 }[type];
  const b = getWindow(window, taps, { symmetric: true });
  let gain = 0;
  for (let index = 0; index < taps; index++) {
    const time = Math.abs(index - (taps - 1) / 2);
    b[index] *= ideal(time);
    gain += b[index] * Math.cos(2 * Math.PI * reference * time);
  }
  if (gain === 0) throw rangeError('ERR_ARGAND_RANGE', `with this window, ${taps} taps leave no gain in the pass band`);
  for (let index = 0; index < taps; index++) b[index] /= gain;
  return Filter.fromCoefficients(b, [1], { sampleRate });
}

function idealLowPass(edge: number, time: number): number {
  return time === 0 ? 2 * edge : Math.sin(2 * Math.PI * edge * time) / (Math.PI * time);
}
