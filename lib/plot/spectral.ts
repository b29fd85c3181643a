// What the pictures of spectra and spectrograms share: the frequency axis, and levels in decibels.
import { requireChoice, requireFinite, requirePositive, requireString } from '../common/checks.js';
import { outOfRange } from '../common/errors.js';
import { TIME_UNITS, type TimeUnit } from '../common/time-units.js';
import type { AxisOptions } from './axis.js';
import type { PlotOptions } from './frame.js';
import { frequencySymbol } from './units.js';

/** The options that a spectrum and a spectrogram share. */
export interface SpectralPlotOptions extends PlotOptions {
  /** The lower end of the band to show. */
  minFrequency?: number;
  /** The upper end of the band to show. */
  maxFrequency?: number;
  /** The default is `'linear'`. */
  frequencyScale?: 'linear' | 'log';
  /** How many decibels below the highest level to show. */
  dynamicRange?: number;
  /** What frequencies are per. The default, `'second'`, makes them hertz. */
  timeUnit?: TimeUnit;
  /** The unit of the samples, such as `'V'`. */
  unit?: string;
  /** What `power` is, as in `welch`. The default is `'density'`. */
  scaling?: 'density' | 'spectrum';
}

/** The names of the {@link SpectralPlotOptions}. */
export const SPECTRAL_PLOT_OPTIONS = [
  'title',
  'subtitle',
  'width',
  'height',
  'minFrequency',
  'maxFrequency',
  'frequencyScale',
  'dynamicRange',
  'timeUnit',
  'unit',
  'scaling',
] as const;

/** The `timeUnit` option, checked. */
export function checkTimeUnit(timeUnit: unknown = 'second'): TimeUnit {
  return requireChoice('timeUnit', timeUnit, TIME_UNITS);
}

/** The frequency axis that the options ask for. A logarithmic one ignores a lower end that is not positive. */
export function frequencyAxis(options: SpectralPlotOptions): AxisOptions {
  const { minFrequency: min, maxFrequency: max, frequencyScale = 'linear' } = options;
  const scale = requireChoice('frequencyScale', frequencyScale, ['linear', 'log']);
  if (min !== undefined) requireFinite('minFrequency', min);
  if (max !== undefined) (scale === 'log' ? requirePositive : requireFinite)('maxFrequency', max);
  if (min !== undefined && max !== undefined && max <= min) throw outOfRange('maxFrequency', `above ${min}`, max);
  const unit = frequencySymbol(checkTimeUnit(options.timeUnit));
  return { label: 'Frequency', unit, scale, min: scale === 'log' && (min ?? 0) <= 0 ? undefined : min, max };
}

/** The name and unit of power, or of amplitude, in decibels or not. */
export function levelAxis(options: SpectralPlotOptions, kind: 'power' | 'amplitude', inDecibels: boolean): AxisOptions {
  const { scaling = 'density', unit = '' } = options;
  requireString('unit', unit);
  const isDensity = requireChoice('scaling', scaling, ['density', 'spectrum']) === 'density' && kind === 'power';
  const timeUnit = checkTimeUnit(options.timeUnit);
  const per = timeUnit === 'second' ? '/Hz' : `·${timeUnit}`;
  const base = /^\p{L}*$/u.test(unit) ? unit : `(${unit})`;
  const plain = unit && (kind === 'amplitude' ? unit : `${base}²${isDensity ? per : ''}`);
  const decibels = plain ? `dB re 1 ${plain}` : `dB${isDensity && timeUnit === 'second' ? per : ''}`;
  const label = kind === 'amplitude' ? 'Amplitude' : isDensity ? 'Power density' : 'Power';
  return { label, unit: inDecibels ? decibels : plain };
}

/** A power in decibels. */
export function decibels(power: number): number {
  return 10 * Math.log10(power);
}

/** The level that `fraction` of the finite `levels` lie below, from an even sample of them; −∞ if there are none. */
export function quantile(levels: Float64Array, fraction: number): number {
  const stride = Math.floor(levels.length / 5000) | 1;
  const sample: number[] = [];
  for (let index = 0; index < levels.length; index += stride) sample.push(levels[index]);
  const sorted = Float64Array.from(sample.filter(Number.isFinite)).sort();
  return sorted[Math.floor(fraction * sorted.length)] ?? -Infinity;
}
