import { type RealInput, requireLength, toFloat64Array } from '../common/arrays.js';
import { requireChoice, requireFinite, requireOptions, requirePositive } from '../common/checks.js';
import { wrongType } from '../common/errors.js';
import { type AxisOptions, extentOf } from './axis.js';
import type { Callout } from './callouts.js';
import { checkStyle, drawChart } from './lines.js';
import { decibels, frequencyAxis, levelAxis, quantile, type SpectralPlotOptions } from './spectral.js';
import { quantity } from './units.js';

/** What {@link plotSpectrum} draws. The results of `welch` and `amplitudeSpectrum` fit. */
export type PlottedSpectrum =
  { frequencies: RealInput; power: RealInput } | { frequencies: RealInput; amplitudes: RealInput };

/** A peak to label, with its height in the spectrum's own terms. */
export type PlottedPeak = { frequency: number; power: number } | { frequency: number; amplitude: number };

/** The options of {@link plotSpectrum}. */
export interface SpectrumPlotOptions extends SpectralPlotOptions {
  /** The upright axis. The default is `'db'`. */
  scale?: 'linear' | 'log' | 'db';
  /** The default is `'line'`. */
  style?: 'line' | 'points';
  /** Where labels would collide, the earlier peak keeps its label. */
  peaks?: readonly PlottedPeak[];
}

const WIDEST_DEFAULT_RANGE = 160;

/**
 * A spectrum as SVG text.
 *
 * @example
 * plotSpectrum(welch(samples, { sampleRate: 48_000 }), { frequencyScale: 'log', minFrequency: 20 });
 */
export function plotSpectrum(spectrum: PlottedSpectrum, options: SpectrumPlotOptions = {}): string {
  const frequencies = toFloat64Array('frequencies', requireOptions(spectrum, 'spectrum').frequencies);
  const kind = 'amplitudes' in spectrum ? 'amplitude' : 'power';
  const [name, given] = 'amplitudes' in spectrum ? ['amplitudes', spectrum.amplitudes] : ['power', spectrum.power];
  const values = toFloat64Array(name, given);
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
    const shown = values.filter((_: number, bin: number): boolean => isInBand(frequencies[bin]));
    const floor = lowestLevel(shown.map(toLevel), dynamicRange);
    if (floor !== undefined) y.min = scale === 'db' ? floor : 10 ** (floor / 10 / exponent) || undefined;
  }

  const callouts = checkPeaks(peaks, kind)
    .filter(([frequency]: number[]): boolean => isInBand(frequency))
    .map(
      ([frequency, value]: number[]): Callout => ({
        x: frequency,
        y: toHeight(value),
        label: peakLabel(frequency, frequencies, x.unit),
      }),
    );
  const curve = inAscendingOrder(frequencies, values.map(toHeight));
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

function checkPeaks(peaks: readonly PlottedPeak[], kind: 'power' | 'amplitude'): number[][] {
  if (!Array.isArray(peaks)) throw wrongType('peaks', `an array of { frequency, ${kind} }`, peaks);
  return Array.from(peaks, (peak: Record<string, unknown>, index: number): number[] => {
    const name = `peaks[${index}]`;
    requireOptions(peak, name);
    return [requireFinite(`${name}.frequency`, peak.frequency), requireFinite(`${name}.${kind}`, peak[kind])];
  });
}

// The digits reach to about a tenth of a bin.
function peakLabel(frequency: number, frequencies: Float64Array, unit: string | undefined): string {
  const bins = Math.abs(frequency / (frequencies[1] - frequencies[0]));
  const digits = Math.min(Math.max(Math.round(Math.log10(bins) + 1.5) || 0, 3), 9);
  return quantity(frequency, unit === 'Hz' ? unit : undefined, digits);
}

// A two-sided spectrum comes with its negative frequencies last.
function inAscendingOrder(x: Float64Array, y: Float64Array): { x: Float64Array; y: Float64Array } {
  const start = x.findIndex((frequency: number, bin: number): boolean => frequency < x[bin - 1]);
  const rotate = (values: Float64Array): Float64Array =>
    values.map((_: number, bin: number): number => values[(start + bin) % values.length]);
  return start > 0 && x[x.length - 1] < x[0] ? { x: rotate(x), y: rotate(y) } : { x, y };
}
