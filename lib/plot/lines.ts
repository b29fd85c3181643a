import { type RealInput, requireLength, toOwnFloat64Array } from '../common/arrays.js';
import { requireChoice, requireOptions, requireSize, requireString } from '../common/checks.js';
import { wrongType } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { type AxisOptions, checkAxis, extentOf, makeAxis, NO_EXTENT } from './axis.js';
import { type Callout, drawCallouts } from './callouts.js';
import { Frame, labelCounts, layOut, type Page, PLOT_OPTIONS, type PlotOptions } from './frame.js';
import { MAX_SERIES, MAX_VERTICES } from './limits.js';
import { drawDots, drawLine, type Points } from './marks.js';
import { element, fitText, SERIES, text, textWidth } from './svg.js';

/** One curve. A NaN leaves a gap. */
export interface Series {
  /** The horizontal coordinates. */
  x: RealInput;
  /** The upright coordinates, one for each `x`. */
  y: RealInput;
  /** Its name in the legend. */
  label?: string;
  /** The default is `'line'`. */
  style?: 'line' | 'points';
}

/** The options of {@link plotLines}. */
export interface LinePlotOptions extends PlotOptions {
  /** The horizontal axis. */
  x?: AxisOptions;
  /** The upright axis. */
  y?: AxisOptions;
}

type CheckedSeries = Points & Required<Pick<Series, 'label' | 'style'>>;

const LEGEND_HEIGHT = 20;
const SWATCH = 18;

/**
 * Up to eight curves on shared axes, as SVG text.
 *
 * @example
 * plotLines([{ x: [1e6, 1e7, 1e8], y: [0.4, 1.3, 4.2] }], { x: { label: 'Frequency', unit: 'Hz', scale: 'log' } });
 */
export function plotLines(series: readonly Series[], options: LinePlotOptions = {}): string {
  checkOptionNames('plotLines', options, [...PLOT_OPTIONS, 'x', 'y']);
  if (!Array.isArray(series)) throw wrongType('series', 'an array of { x, y }', series);
  const length = requireSize('the number of series', series.length, 0, MAX_SERIES);
  const { x, y } = requireOptions(options);
  const curves = Array.from(
    { length },
    (_: unknown, index: number): CheckedSeries => checkSeries(series[index], index),
  );
  return drawChart(curves, { ...options, x: checkAxis('x', x), y: checkAxis('y', y) }, []);
}

/** The chart of series and axes that are already checked. */
export function drawChart(
  series: readonly CheckedSeries[],
  options: PlotOptions & { x: AxisOptions; y: AxisOptions },
  callouts: readonly Callout[],
): string {
  const hasLegend = series.some(({ label }: CheckedSeries): boolean => label !== '');
  const page = layOut(options, { top: hasLegend ? LEGEND_HEIGHT : 0 });
  const labels = labelCounts(page);

  let across = NO_EXTENT;
  for (const { x } of series) across = extentOf(x, options.x.scale, undefined, across);
  const side = series.some(({ style }: CheckedSeries): boolean => style === 'points') ? 0.015 : 0;
  const xAxis = makeAxis(options.x, across, { labels: labels.x, margins: [side, side] });

  const { min = -Infinity, max = Infinity } = options.x;
  let up = NO_EXTENT;
  for (const { x, y } of series) {
    up = extentOf(y, options.y.scale, (index: number): boolean => x[index] >= min && x[index] <= max, up);
  }
  const yAxis = makeAxis(options.y, up, { labels: labels.y, margins: [0.05, callouts.length > 0 ? 0.12 : 0.05] });

  const frame = new Frame(page, xAxis, yAxis);
  return frame.draw({
    data: series.map((curve: CheckedSeries, index: number): string =>
      (curve.style === 'line' ? drawLine : drawDots)(frame, curve, SERIES[index], MAX_VERTICES / series.length),
    ),
    notes: [...drawCallouts(frame, callouts, series[0]), ...drawLegend(frame.page, series)],
  });
}

/** The `style` option, checked. */
export function checkStyle(name: string, style: unknown = 'line'): CheckedSeries['style'] {
  return requireChoice(name, style, ['line', 'points']);
}

function checkSeries(series: Series, index: number): CheckedSeries {
  const name = `series[${index}]`;
  const { label = '', style } = requireOptions(series, name);
  const x = toOwnFloat64Array(`${name}.x`, series.x);
  const y = toOwnFloat64Array(`${name}.y`, series.y);
  requireLength(`${name}.y`, y, x.length);
  return { x, y, label: requireString(`${name}.label`, label), style: checkStyle(`${name}.style`, style) };
}

function drawLegend({ left, right, top }: Page, series: readonly CheckedSeries[]): string[] {
  const spacing = SWATCH + 22;
  const needed = series.reduce((sum: number, { label }: CheckedSeries): number => sum + textWidth(label) + spacing, 0);
  const room = needed <= right - left ? Infinity : (right - left) / series.length - spacing;
  const y = top - 14;
  let x = left;
  return series.flatMap(({ label, style }: CheckedSeries, index: number): string[] => {
    if (label === '') return [];
    const name = fitText(label, room);
    const swatch =
      style === 'line'
        ? element('path', { d: `M${Math.round(x)} ${y}h${SWATCH}`, stroke: SERIES[index], 'stroke-width': 2.5 })
        : element('circle', { cx: x + SWATCH / 2, cy: y, r: 3.5, fill: SERIES[index] });
    const entry = [swatch, text(name, x + SWATCH + 6, y + 4)];
    x += textWidth(name) + spacing;
    return entry;
  });
}
