// The recursive designs. Each is SciPy's function of the same name, with `output='sos'`.
import { requirePositive, requireSize, requireWithinLimit } from '../../common/checks.js';
import { outOfRange, rangeError } from '../../common/errors.js';
import { checkOptionNames } from '../../common/options.js';
import { Filter } from '../filter.js';
import { MAX_DECIBELS, MAX_ORDER } from '../limits.js';
import { type Band, type Cutoff, type DesignOptions, readBand, readFrequency, readSampleRate } from './bands.js';
import { digitalSections } from './bilinear.js';
import { besselThomson, butterworth, chebyshev1, chebyshev2, elliptic, type Prototype } from './prototypes.js';

/**
 * A Butterworth filter: as flat as can be in the pass band, and 3 dB down at `cutoff`. As in every design, a band-pass
 * or band-stop filter has twice `order` poles.
 *
 * @example
 * butter(4, [300, 3400], { sampleRate: 48_000, type: 'bandpass' }).apply(samples);
 */
export function butter(order: number, cutoff: Cutoff, options: DesignOptions): Filter {
  checkOptionNames('butter', options, ['sampleRate', 'type']);
  return design(butterworth(readOrder(order)), readBand(cutoff, options));
}

/** A Chebyshev filter of type I. Its pass band ripples by `ripple` decibels, and ends at `cutoff`. */
export function cheby1(order: number, ripple: number, cutoff: Cutoff, options: DesignOptions): Filter {
  checkOptionNames('cheby1', options, ['sampleRate', 'type']);
  return design(chebyshev1(readOrder(order), readDecibels('ripple', ripple)), readBand(cutoff, options));
}

/** A Chebyshev filter of type II. Its stop band starts at `cutoff`, and is at least `attenuation` decibels down. */
export function cheby2(order: number, attenuation: number, cutoff: Cutoff, options: DesignOptions): Filter {
  checkOptionNames('cheby2', options, ['sampleRate', 'type']);
  return design(chebyshev2(readOrder(order), readDecibels('attenuation', attenuation)), readBand(cutoff, options));
}

/**
 * An elliptic filter, the steepest for its order. Its pass band ripples by `ripple` decibels and ends at `cutoff`, and
 * its stop band is at least `attenuation` decibels down.
 */
export function ellip(
  order: number,
  ripple: number,
  attenuation: number,
  cutoff: Cutoff,
  options: DesignOptions,
): Filter {
  checkOptionNames('ellip', options, ['sampleRate', 'type']);
  readOrder(order);
  if (readDecibels('ripple', ripple) >= readDecibels('attenuation', attenuation)) {
    throw outOfRange('attenuation', `above the ripple of ${ripple} dB`, attenuation);
  }
  return design(elliptic(order, ripple, attenuation), readBand(cutoff, options));
}

/**
 * A Bessel filter, whose delay is nearly constant in the pass band, so that it keeps a pulse's shape. Its phase is
 * about halfway at `cutoff`, as with SciPy's default `norm='phase'`.
 */
export function bessel(order: number, cutoff: Cutoff, options: DesignOptions): Filter {
  checkOptionNames('bessel', options, ['sampleRate', 'type']);
  return design(besselThomson(readOrder(order)), readBand(cutoff, options));
}

/**
 * A second-order notch, which removes `frequency`. It is `frequency / quality` wide where it is 3 dB down.
 *
 * @example
 * iirnotch(50, 30, { sampleRate: 500 }).filtfilt(ecg);
 */
export function iirnotch(frequency: number, quality: number, options: { sampleRate: number }): Filter {
  checkOptionNames('iirnotch', options, ['sampleRate']);
  const sampleRate = readSampleRate(options);
  const centre = readFrequency('frequency', frequency, sampleRate);
  if (requirePositive('quality', quality) <= 2 * centre) {
    throw outOfRange('quality', `above ${2 * centre}, or the notch is wider than the Nyquist frequency`, quality);
  }
  const gain = 1 / (1 + Math.tan((Math.PI * centre) / quality));
  const middle = -2 * gain * Math.cos(2 * Math.PI * centre);
  return stableFilter([[gain, middle, gain, 1, middle, 2 * gain - 1]], sampleRate, 'the frequency or the quality');
}

function readOrder(order: number): number {
  return requireSize('order', order, 1, MAX_ORDER);
}

function readDecibels(name: string, value: number): number {
  if (requireWithinLimit(name, requirePositive(name, value), MAX_DECIBELS) >= Number.EPSILON) return value;
  throw outOfRange(name, `at least ${Number.EPSILON} dB`, value);
}

function design(prototype: Prototype, band: Band): Filter {
  return stableFilter(digitalSections(prototype, band), band.sampleRate, 'the cutoff, the order or a ripple');
}

// Every design is stable in exact arithmetic, but rounding can take a pole that is very near the circle onto it.
function stableFilter(rows: number[][], sampleRate: number, causes: string): Filter {
  const filter = rows.flat().every(Number.isFinite) ? Filter.fromSections(rows, { sampleRate }) : undefined;
  if (filter?.isStable()) return filter;
  throw rangeError('ERR_ARGAND_RANGE', `${causes} is too extreme: a pole would be within rounding of the unit circle`);
}
