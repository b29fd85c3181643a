import { bisectLeft } from 'd3-array';
import { clamp } from '../common/arithmetic.js';
import { lengthOfList, mapDoubles, type RealInput, requireLength, toOwnFloat64Array } from '../common/arrays.js';
import { requireChoice, requireFinite, requireOptions, requirePositive } from '../common/checks.js';
import { wrongType } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { type AxisOptions, extentOf } from './axis.js';
import type { Callout } from './callouts.js';
import { MAX_NOTES } from './limits.js';
import { checkStyle, drawChart } from './lines.js';
import type { Points } from './marks.js';
import {
  decibels,
  frequencyAxis,
  levelAxis,
  quantile,
  SPECTRAL_PLOT_OPTIONS,
  type SpectralPlotOptions,
} from './spectral.js';
import { quantity } from './units.js';

/** What {@link plotSpectrum} draws. The results of `welch` and `amplitudeSpectrum` fit. */
export type PlottedSpectrum =
  { frequencies: RealInput; power: RealInput } | { frequencies: RealInput; amplitudes: RealInput };

/** The options of {@link plotSpectrum}. */
export interface SpectrumPlotOptions extends SpectralPlotOptions {
  /** The upright axis. The default is `'db'`. */
  scale?: 'linear' | 'log' | 'db';
  /** The default is `'line'`. */
  style?: 'line' | 'points';
  /** Peaks to label, such as those of `spectralPeaks`. Where labels would collide, the earlier peak keeps its label. */
  peaks?: readonly { frequency: number }[];
}

const WIDEST_DEFAULT_RANGE = 160;

/**
 * A spectrum as SVG text.
 *
 * @example
 * plotSpectrum(welch(samples, { sampleRate: 48_000 }), { frequencyScale: 'log', minFrequency: 20 });
 */
export function plotSpectrum(spectrum: PlottedSpectrum, options: SpectrumPlotOptions = {}): string {
  checkOptionNames('plotSpectrum', options, [...SPECTRAL_PLOT_OPTIONS, 'scale', 'style', 'peaks']);
  const frequencies = toOwnFloat64Array('frequencies', requireOptions(spectrum, 'spectrum').frequencies);
  const kind = 'amplitudes' in spectrum ? 'amplitude' : 'power';
  const [name, given] = 'amplitudes' in spectrum ? ['amplitudes', spectrum.amplitudes] : ['power', spectrum.power];
  const values = toOwnFloat64Array(name, given);
  requireLength(name, values, frequencies.length);
  const { scale = 'db', peaks = [], dynamicRange } = requireOptions(options);
  requireChoice('scale', scale, ['linear', 'log', 'db']);
  if (dynamicRange !== undefined) requirePositive('dynamicRange', dynamicRange);

  const x = frequencyAxis(options);
  const isInBand = (frequency: number): boolean =>
    frequency >= (x.min ?? (x.scale === 'log' ? Number.MIN_VALUE : -Infinity)) && frequency <= (x.max ?? Infinity);
  const exponent = kind === 'amplitude' ? 2 : 1;
  const toLevel = (value: number): number => exponent * decibels(value);
  const toHeight = scale === 'db' ? toLevel : (value: number): number => value;

  const y: AxisOptions = { ...levelAxis(options, kind, scale === 'db'), scale: scale === 'log' ? 'log' : 'linear' };
  if (scale === 'linear') {
    y.min = 0;
  } else {
    const levels = mapDoubles(values, toLevel);
    let shown = 0;
    for (let bin = 0; bin < levels.length; bin++) if (isInBand(frequencies[bin])) levels[shown++] = levels[bin];
    const floor = lowestLevel(levels.subarray(0, shown), dynamicRange);
    if (floor !== undefined) y.min = scale === 'db' ? floor : 10 ** (floor / 10 / exponent) || undefined;
  }

  const curve = inAscendingOrder(frequencies, mapDoubles(values, toHeight));
  const callouts = checkPeaks(peaks)
    .filter(isInBand)
    .map(
      (peak: number): Callout => ({ x: peak, y: heightNear(peak, curve), label: peakLabel(peak, frequencies, x.unit) }),
    );
  return drawChart(
    [{ ...curve, label: '', style: checkStyle('style', options.style) }],
    { ...options, x, y },
    callouts,
  );
}

// A few deep notches, such as the one that detrending leaves at zero, should not squeeze the rest of the picture.
function lowestLevel(levels: Float64Array, dynamicRange: number | undefined): number | undefined {
  const { min, max } = extentOf(levels, 'linear');
  if (min > max) return undefined;
  if (dynamicRange !== undefined) return max - dynamicRange;
  const floor = Math.max(quantile(levels, 0.02) - 15, max - WIDEST_DEFAULT_RANGE);
  return floor > min ? floor : undefined;
}

function checkPeaks(peaks: readonly { frequency: number }[]): number[] {
  if (!Array.isArray(peaks)) throw wrongType('peaks', 'an array of { frequency }', peaks);
  const length = Math.min(lengthOfList('peaks', peaks, Infinity), MAX_NOTES);
  return Array.from({ length }, (_: unknown, index: number): number =>
    requireFinite(`peaks[${index}].frequency`, requireOptions(peaks[index], `peaks[${index}]`).frequency),
  );
}

// The higher of the two bins around a frequency, so that a peak's ring sits on the curve.
function heightNear(frequency: number, { x, y }: Points): number {
  const above = Math.min(bisectLeft(x, frequency), x.length - 1);
  return x[above] === frequency ? y[above] : Math.max(y[above], y[above - 1] ?? -Infinity);
}

// The digits reach to about a tenth of a bin.
function peakLabel(frequency: number, frequencies: Float64Array, unit: string | undefined): string {
  const bins = Math.abs(frequency / (frequencies[1] - frequencies[0]));
  const digits = clamp(Math.round(Math.log10(bins) + 1.5) || 0, bins < 30 ? 3 : 4, 9);
  return quantity(frequency, unit === 'Hz' ? unit : undefined, digits);
}

// A two-sided spectrum comes with its negative frequencies last.
function inAscendingOrder(x: Float64Array, y: Float64Array): Points {
  const start = x.findIndex((frequency: number, bin: number): boolean => frequency < x[bin - 1]);
  const rotate = (values: Float64Array): Float64Array =>
    mapDoubles(values, (_: number, bin: number): number => values[(start + bin) % values.length]);
  return start > 0 && x[x.length - 1] < x[0] ? { x: rotate(x), y: rotate(y) } : { x, y };
}
