import { indexOfLargest } from '../common/arithmetic.js';
import { type RealInput, requireLength, toOwnFloat64Array } from '../common/arrays.js';
import { requireFinite, requireOptions } from '../common/checks.js';
import { checkOptionNames } from '../common/options.js';
import type { TimeUnit } from '../common/time-units.js';
import type { ComplexInput } from '../complex/index.js';
import { isComplexData, toComplexArray } from '../complex/internal.js';
import type { Callout } from './callouts.js';
import { PLOT_OPTIONS, type PlotOptions } from './frame.js';
import { checkStyle, drawChart } from './lines.js';
import { checkTimeUnit } from './spectral.js';
import { quantity, timeSymbol } from './units.js';

/** What {@link plotCorrelation} draws. The result of `correlate` fits. */
export interface PlottedCorrelation {
  /** The lags in samples. */
  lags: RealInput;
  /** The same lags as times. */
  times: RealInput;
  /** Complex values are drawn by their modulus. */
  values: RealInput | ComplexInput;
}

/** The options of {@link plotCorrelation}. */
export interface CorrelationPlotOptions extends PlotOptions {
  /** What `times` count. The default is `'sample'` if they equal the lags, and otherwise `'second'`. */
  timeUnit?: TimeUnit;
  /** The default is `'line'`. */
  style?: 'line' | 'points';
  /** The lag to label, in samples. The default is that of the largest magnitude. */
  peakLag?: number;
}

/** A correlation against its lag, with the peak labelled, as SVG text. */
export function plotCorrelation(correlation: PlottedCorrelation, options: CorrelationPlotOptions = {}): string {
  checkOptionNames('plotCorrelation', options, [...PLOT_OPTIONS, 'timeUnit', 'style', 'peakLag']);
  const { values } = requireOptions(correlation, 'correlation');
  const isComplex = isComplexData(values);
  const y = isComplex ? toComplexArray('values', values).abs() : toOwnFloat64Array('values', values);
  const lags = toOwnFloat64Array('lags', correlation.lags);
  const x = toOwnFloat64Array('times', correlation.times);
  requireLength('lags', lags, y.length);
  requireLength('times', x, y.length);

  const countsSamples = x.every((time: number, index: number): boolean => time === lags[index]);
  const { timeUnit = countsSamples ? 'sample' : 'second', style, peakLag } = requireOptions(options);
  const unit = timeSymbol(checkTimeUnit(timeUnit));
  const peak = peakLag === undefined ? indexOfLargest(y) : lags.indexOf(requireFinite('peakLag', peakLag));
  const callouts: Callout[] = [];
  if (Number.isFinite(x[peak]) && Number.isFinite(y[peak])) {
    const label = `${quantity(y[peak], undefined, 3)} at ${quantity(x[peak], unit, 6)}`;
    callouts.push({ x: x[peak], y: y[peak], label });
  }
  const axes = { x: { label: 'Lag', unit }, y: { label: isComplex ? 'Modulus of the correlation' : 'Correlation' } };
  return drawChart([{ x, y, label: '', style: checkStyle('style', style) }], { ...options, ...axes }, callouts);
}
