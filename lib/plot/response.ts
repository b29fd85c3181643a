import { requireInteger, requireOptions, requirePositive } from '../common/checks.js';
import { wrongType } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { Filter } from '../filter/index.js';
import { type AxisOptions, extentOf } from './axis.js';
import { PLOT_OPTIONS, type PlotOptions } from './frame.js';
import { MAX_SIDE, MIN_SIDE } from './limits.js';
import { drawChart } from './lines.js';
import { decibels, frequencyAxis } from './spectral.js';
import { stackPlots } from './stack.js';

/** The options of {@link plotResponse}. The default size is 800 by 600, and the least height is 400. */
export interface ResponsePlotOptions extends PlotOptions {
  /** The default is the filter's own. Without either, frequencies are in cycles per sample. */
  sampleRate?: number;
  /** The lower end of the band to show. */
  minFrequency?: number;
  /** The upper end of the band to show. The default is the Nyquist frequency. */
  maxFrequency?: number;
  /** The default is `'linear'`. */
  frequencyScale?: 'linear' | 'log';
  /** The most decibels below the highest gain to show. The default is 100. */
  dynamicRange?: number;
}

const EVEN_STEPS = 1500;
// Where to look on either side of a pole, in units of its distance from the unit circle.
const OFFSETS = [0, 0.01, 0.03, 0.1, 0.2, 0.4, 0.7, 1, 1.5, 2.5, 4, 8];
const MOST_POLES = 256;
const LOG_SPAN = 1e4;

/**
 * A filter's gain in decibels, above its group delay, as SVG text.
 *
 * @example
 * plotResponse(butter(4, 1000, { sampleRate: 48_000 }), { frequencyScale: 'log' });
 */
export function plotResponse(filter: Filter, options: ResponsePlotOptions = {}): string {
  const names = ['sampleRate', 'minFrequency', 'maxFrequency', 'frequencyScale', 'dynamicRange'] as const;
  checkOptionNames('plotResponse', options, [...PLOT_OPTIONS, ...names]);
  requireFilter(filter);
  const { sampleRate = filter.sampleRate, dynamicRange = 100, width, height = 600 } = requireOptions(options);
  const rate = sampleRate === undefined ? 1 : requirePositive('sampleRate', sampleRate);
  requirePositive('dynamicRange', dynamicRange);
  const lower = Math.max(MIN_SIDE, Math.round(0.38 * requireInteger('height', height, 2 * MIN_SIDE, MAX_SIDE)));

  const { minFrequency, maxFrequency = rate / 2, frequencyScale } = options;
  const timeUnit = sampleRate === undefined ? 'sample' : 'second';
  const axis = frequencyAxis({ minFrequency, maxFrequency, frequencyScale, timeUnit });
  const across = { ...axis, min: axis.min ?? (axis.scale === 'log' ? maxFrequency / LOG_SPAN : 0), max: maxFrequency };
  const x = frequenciesToShow(filter, rate, across);
  const { values, groupDelay } = filter.response(x, { sampleRate: rate });
  const gains = values.abs().map((gain: number): number => 2 * decibels(gain));
  const { min, max } = extentOf(gains, 'linear');
  const floor = max - dynamicRange;

  const panel = (y: Float64Array, up: AxisOptions, page: PlotOptions): string =>
    drawChart([{ x, y, label: '', style: 'line' }], { ...page, x: across, y: up }, []);
  // Below the floor there is no signal to delay, and rounding may be all that sets the phase.
  const delays = groupDelay.map((delay: number, index: number): number => (gains[index] >= floor ? delay : NaN));
  const gainAxis = { label: 'Gain', unit: 'dB', ...(min < floor && { min: floor, max: max + dynamicRange / 20 }) };
  return stackPlots([
    panel(gains, gainAxis, { ...options, height: height - lower }),
    panel(delays, { label: 'Group delay', unit: 'samples' }, { width, height: lower }),
  ]);
}

/** Refuses anything but a {@link Filter}. */
export function requireFilter(filter: unknown): void {
  if (!(filter instanceof Filter)) throw wrongType('filter', 'a Filter', filter);
}

// Even steps along the axis would miss a narrow notch or resonance, so more frequencies crowd about each pole.
function frequenciesToShow(
  filter: Filter,
  rate: number,
  axis: AxisOptions & { min: number; max: number },
): Float64Array {
  const { min, max, scale } = axis;
  const frequencies = Array.from({ length: EVEN_STEPS + 1 }, (_: unknown, step: number): number => {
    const part = step / EVEN_STEPS;
    return scale === 'log' ? min ** (1 - part) * max ** part : min * (1 - part) + max * part;
  });
  for (const pole of [...filter.poles().roots].slice(-MOST_POLES)) {
    const [centre, spread] = [pole.arg(), 1 - pole.abs()].map(
      (angle: number): number => (angle * rate) / (2 * Math.PI),
    );
    for (const offset of OFFSETS) frequencies.push(centre - offset * spread, centre + offset * spread);
  }
  return Float64Array.from(
    frequencies.filter((frequency: number): boolean => frequency >= min && frequency <= max),
  ).sort();
}
