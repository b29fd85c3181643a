import { clamp } from '../common/arithmetic.js';
import { type RealInput, requireLength, requireNotEmpty, toFloat64Array, toOwnFloat64Array } from '../common/arrays.js';
import { requireOptions, requirePositive } from '../common/checks.js';
import { checkOptionNames } from '../common/options.js';
import { type Axis, type Extent, extentOf, makeAxis } from './axis.js';
import { heatPalette, SHADES } from './colours.js';
import { Frame, labelCounts, layOut, type Page, verticalAxis } from './frame.js';
import { MAX_RASTER_HEIGHT, MAX_RASTER_WIDTH } from './limits.js';
import { pngUrl, type Raster } from './png.js';
import {
  checkTimeUnit,
  decibels,
  frequencyAxis,
  levelAxis,
  quantile,
  SPECTRAL_PLOT_OPTIONS,
  type SpectralPlotOptions,
} from './spectral.js';
import { element, FRAME } from './svg.js';
import { timeSymbol } from './units.js';

/** What {@link plotSpectrogram} draws, on evenly spaced times and frequencies. The result of `spectrogram` fits. */
export interface PlottedSpectrogram {
  /** The centre of each bin, in any order. */
  frequencies: RealInput;
  /** The centre of each frame, ascending. */
  times: RealInput;
  /** Frame by frame: `power[frame * frequencies.length + bin]`. */
  power: RealInput;
}

/** The rows of the raster, from the top, that one bin covers. */
interface Band {
  bin: number;
  first: number;
  last: number;
}

const BAR_GAP = 14;
const BAR_WIDTH = 14;
const BAR_ROOM = 72;
const DEFAULT_RANGE = { min: 20, max: 100 };

/**
 * Power in decibels against time and frequency, with a colour bar, as SVG text. Where one pixel covers several values
 * it shows the largest, so that no click or narrow tone is lost.
 */
export function plotSpectrogram(spectrogram: PlottedSpectrogram, options: SpectralPlotOptions = {}): string {
  checkOptionNames('plotSpectrogram', options, SPECTRAL_PLOT_OPTIONS);
  const page = layOut(options, { right: BAR_ROOM });
  const time = { label: 'Time', unit: timeSymbol(checkTimeUnit(options.timeUnit)) };
  const frequency = frequencyAxis(options);
  const level = levelAxis(options, 'power', true);
  const { dynamicRange } = options;

  const frequencies = toOwnFloat64Array('frequencies', requireOptions(spectrogram, 'spectrogram').frequencies);
  const times = toOwnFloat64Array('times', spectrogram.times);
  // The power is too large to copy, so it is read last, when no getter is left that could detach it.
  const power = toFloat64Array('power', spectrogram.power);
  requireLength('power', power, frequencies.length * times.length);
  requireNotEmpty('power', power);

  const labels = labelCounts(page);
  const frame = new Frame(
    page,
    makeAxis(time, cellsOf(times), { labels: labels.x }),
    makeAxis(frequency, extentOf(frequencies, frequency.scale), { labels: labels.y }),
  );

  const { left, top, right, bottom } = frame.page;
  const width = clamp(right - left, 1, Math.min(times.length, MAX_RASTER_WIDTH));
  const height = Math.min(bottom - top, MAX_RASTER_HEIGHT);
  const bands = bandsOf(frequencies, frame.yAxis, height);
  const levels = pool(power, frequencies.length, bands, width, height).map(decibels);
  const bar = makeAxis(level, rangeOf(levels, dynamicRange), { labels: labels.y });
  const shadeOf = (value: number): number => Math.round((SHADES - 1) * clamp(bar.fraction(value), 0, 1));
  const pixels = new Uint8Array(levels.map(shadeOf));
  return frame.draw({
    data: [drawRaster({ width, height, pixels }, { x: left, y: top, width: right - left, height: bottom - top })],
    notes: drawColourBar(bar, frame.page),
  });
}

// Each time is the centre of its cell.
function cellsOf(times: Float64Array): Extent {
  const { min, max } = extentOf(times, 'linear');
  const half = times.length > 1 ? (max - min) / (times.length - 1) / 2 : 0;
  return { min: min - half, max: max + half };
}

// A bin covers the rows whose centres it holds, or else the one row that holds its own centre.
function bandsOf(frequencies: Float64Array, axis: Axis, height: number): Band[] {
  const { min, max } = extentOf(frequencies, 'linear');
  const half = frequencies.length > 1 ? (max - min) / (frequencies.length - 1) / 2 : Infinity;
  const rowOf = (frequency: number): number => height * (1 - axis.fraction(clamp(frequency, axis.min, axis.max)));
  const bands: Band[] = [];
  for (const [bin, frequency] of frequencies.entries()) {
    if (!(frequency + half > axis.min && frequency - half < axis.max)) continue;
    const first = Math.round(rowOf(frequency + half));
    const last = Math.round(rowOf(frequency - half)) - 1;
    const own = Math.min(Math.floor(rowOf(frequency)), height - 1);
    bands.push(first <= last ? { bin, first, last } : { bin, first: own, last: own });
  }
  return bands;
}

function pool(power: Float64Array, bins: number, bands: readonly Band[], width: number, height: number): Float64Array {
  const frames = power.length / bins;
  const cells = new Float64Array(width * height);
  for (let frame = 0; frame < frames; frame++) {
    const column = Math.floor(((frame + 0.5) * width) / frames);
    for (const { bin, first, last } of bands) {
      const value = power[frame * bins + bin];
      for (let row = first; row <= last; row++) {
        if (value > cells[row * width + column]) cells[row * width + column] = value;
      }
    }
  }
  return cells;
}

// By default the darkest shade lies within the noise.
function rangeOf(levels: Float64Array, dynamicRange: number | undefined): Extent {
  const highest = extentOf(levels, 'linear').max;
  const max = Number.isFinite(highest) ? highest : 0;
  const fitted = clamp(max - quantile(levels, 0.2), DEFAULT_RANGE.min, DEFAULT_RANGE.max);
  return { min: max - (dynamicRange === undefined ? fitted : requirePositive('dynamicRange', dynamicRange)), max };
}

function drawColourBar(axis: Axis, page: Page): string[] {
  const area = { x: page.right + BAR_GAP, y: page.top, width: BAR_WIDTH, height: page.bottom - page.top };
  const pixels = Uint8Array.from({ length: SHADES }, (_: unknown, row: number): number => SHADES - 1 - row);
  return [
    drawRaster({ width: 1, height: SHADES, pixels }, area),
    element('rect', { ...area, fill: 'none', stroke: FRAME }),
    ...verticalAxis(axis, page, area.x + BAR_WIDTH, 1),
  ];
}

function drawRaster(raster: Raster, area: Record<'x' | 'y' | 'width' | 'height', number>): string {
  // Readers of SVG 1.1, such as office programs, know only the link in its own namespace.
  const link = { 'xmlns:xlink': 'http://www.w3.org/1999/xlink', 'xlink:href': pngUrl(raster, heatPalette()) };
  return element('image', { ...area, preserveAspectRatio: 'none', style: 'image-rendering:pixelated', ...link });
}
