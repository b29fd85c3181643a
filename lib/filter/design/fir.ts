// FIR design by the window method.
import { requireSize } from '../../common/checks.js';
import { outOfRange, rangeError } from '../../common/errors.js';
import { checkOptionNames } from '../../common/options.js';
import type { WindowSpec } from '../../signal/index.js';
import { type Passband, windowedSinc } from '../../signal/internal.js';
import { Filter } from '../filter.js';
import { MAX_TAPS } from '../limits.js';
import { type Band, type Cutoff, type DesignOptions, readBand } from './bands.js';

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
  const band = readBand(cutoff, options);
  const { type } = band;
  const { window = 'hamming' } = options;
  if ((type === 'highpass' || type === 'bandstop') && taps % 2 === 0) {
    throw outOfRange('taps', `odd for a ${type} filter, since an even number blocks the Nyquist frequency`, taps);
  }

  const b = windowedSinc(taps, passbandsOf(band), window);
  if (b.every(Number.isFinite)) return Filter.fromCoefficients(b, [1], { sampleRate: band.sampleRate });
  throw rangeError('ERR_ARGAND_RANGE', `with this window, ${taps} taps leave no gain in the pass band`);
}

function passbandsOf({ type, edges }: Band): Passband[] {
  const [low, high] = edges.map((edge: number): number => 2 * edge);
  const [below, above]: Passband[] = [
    [0, low],
    [high ?? low, 1],
  ];
  return { lowpass: [below], highpass: [above], bandpass: [[low, high] as const], bandstop: [below, above] }[type];
}
