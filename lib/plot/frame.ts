// The page around the data: title, axes and grid.
import { requireInteger, requireOptions, requireString } from '../common/checks.js';
import type { Axis, Tick } from './axis.js';
import { MAX_SIDE, MIN_SIDE } from './limits.js';
import { element, FRAME, fitText, GRID, MUTED, picture, pixels, text, textWidth } from './svg.js';

/** The options that every picture takes. */
export interface PlotOptions {
  /** A heading above the picture. */
  title?: string;
  /** A line of smaller text under the title. */
  subtitle?: string;
  /** In pixels. The default is 800. */
  width?: number;
  /** In pixels. The default is 450. */
  height?: number;
}

/** The names of the {@link PlotOptions}. */
export const PLOT_OPTIONS = ['title', 'subtitle', 'width', 'height'] as const;

/** A picture's size and headings, and the rectangle that is left for data. */
export interface Page extends Required<PlotOptions> {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The layers of a picture. */
export interface Layers {
  /** Clipped to the axes. */
  data: readonly string[];
  /** Drawn over everything. */
  notes?: readonly string[];
}

const TITLE_SIZE = 16;
const AXIS_TITLE_SIZE = 13;
const TICK_LENGTH = 5;

/** Checks the options and lays out the page, with extra room above and to the right of the data. */
export function layOut(options: PlotOptions, extra: { top?: number; right?: number } = {}): Page {
  const { title = '', subtitle = '', width = 800, height = 450 } = requireOptions(options);
  return {
    title: requireString('title', title),
    subtitle: requireString('subtitle', subtitle),
    width: requireInteger('width', width, MIN_SIDE, MAX_SIDE),
    height: requireInteger('height', height, MIN_SIDE, MAX_SIDE),
    left: 72,
    top: 18 + (title ? 24 : 0) + (subtitle ? 18 : 0) + (extra.top ?? 0),
    right: width - 26 - (extra.right ?? 0),
    bottom: height - 52,
  };
}

/** About how many labels fit along each axis. */
export function labelCounts({ left, top, right, bottom }: Page): { x: number; y: number } {
  return { x: Math.round((right - left) / 85), y: Math.round((bottom - top) / 55) };
}

/** Two axes on a page, which place values at pixels. */
export class Frame {
  readonly page: Page;
  readonly xAxis: Axis;
  readonly yAxis: Axis;

  constructor(page: Page, xAxis: Axis, yAxis: Axis) {
    const widest = Math.max(...yAxis.ticks.map(({ label }: Tick): number => textWidth(label)));
    this.page = { ...page, left: Math.max(page.left, Math.ceil(widest) + 38) };
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  x(value: number): number {
    return this.page.left + this.xAxis.fraction(value) * (this.page.right - this.page.left);
  }

  y(value: number): number {
    return this.page.bottom - this.yAxis.fraction(value) * (this.page.bottom - this.page.top);
  }

  /** Whether a pixel lies within the axes, or no further than `slack` outside. */
  contains(x: number, y: number, slack: number = 0.5): boolean {
    const { left, top, right, bottom } = this.page;
    return x >= left - slack && x <= right + slack && y >= top - slack && y <= bottom + slack;
  }

  /** The whole picture. */
  draw({ data, notes = [] }: Layers): string {
    const { title, width, height, left, top, right, bottom } = this.page;
    const area = { x: left, y: top, width: right - left, height: bottom - top };
    return picture(width, height, title || `${this.yAxis.title} against ${this.xAxis.title}`, [
      ...this.#headings(),
      this.#grid(true),
      this.#grid(false),
      // An inner <svg> clips without an id, so any number of pictures can share one page.
      element('svg', { ...area, viewBox: Object.values(area).join(' ') }, data),
      element('rect', { ...area, fill: 'none', stroke: FRAME }),
      ...this.#horizontalAxis(),
      ...verticalAxis(this.yAxis, this.page, left, -1),
      ...notes,
    ]);
  }

  #headings(): string[] {
    const { title, subtitle, left, width } = this.page;
    const bold = { 'font-size': TITLE_SIZE, 'font-weight': 'bold' };
    return [
      ...(title ? [text(fitText(title, width - left, TITLE_SIZE), left, 28, bold)] : []),
      ...(subtitle ? [text(fitText(subtitle, 1.1 * (width - left)), left, title ? 47 : 23, { fill: MUTED })] : []),
    ];
  }

  #grid(minor: boolean): string {
    const { left, top, right, bottom } = this.page;
    const isWanted = ({ label }: Tick): boolean => (label === '') === minor;
    const lines = [
      ...this.xAxis.ticks
        .filter(isWanted)
        .map(({ value }: Tick): string => `M${pixels(this.x(value))} ${top}V${bottom}`),
      ...this.yAxis.ticks
        .filter(isWanted)
        .map(({ value }: Tick): string => `M${left} ${pixels(this.y(value))}H${right}`),
    ];
    return element('path', { d: lines.join(''), stroke: GRID, 'stroke-opacity': minor ? 0.45 : undefined });
  }

  #horizontalAxis(): string[] {
    const { left, right, bottom } = this.page;
    const marks = this.xAxis.ticks.map(
      (tick: Tick): string => `M${pixels(this.x(tick.value))} ${bottom}v${lengthOf(tick)}`,
    );
    const labels = this.xAxis.ticks
      .filter(isMajor)
      .map(({ value, label }: Tick): string => text(label, this.x(value), bottom + 20));
    return [
      element('path', { d: marks.join(''), stroke: FRAME }),
      element('g', { 'text-anchor': 'middle', fill: MUTED }, labels),
      axisTitle(this.xAxis.title, (left + right) / 2, bottom + 41, right - left, 0),
    ];
  }
}

/** The ticks, labels and title of an upright axis at `x`: to its left if `side` is −1, and to its right if 1. */
export function verticalAxis(axis: Axis, { top, bottom, width }: Page, x: number, side: -1 | 1): string[] {
  const yOf = (value: number): number => bottom - axis.fraction(value) * (bottom - top);
  const marks = axis.ticks.map((tick: Tick): string => `M${x} ${pixels(yOf(tick.value))}h${side * lengthOf(tick)}`);
  const labels = axis.ticks
    .filter(isMajor)
    .map(({ value, label }: Tick): string => text(label, x + 9 * side, yOf(value) + 4));
  return [
    element('path', { d: marks.join(''), stroke: FRAME }),
    element('g', { 'text-anchor': side < 0 ? 'end' : 'start', fill: MUTED }, labels),
    axisTitle(axis.title, side < 0 ? 21 : width - 14, (top + bottom) / 2, bottom - top + 70, -90),
  ];
}

function axisTitle(title: string, x: number, y: number, room: number, angle: number): string {
  const transform = angle === 0 ? undefined : `rotate(${angle} ${x} ${y})`;
  const attributes = { 'font-size': AXIS_TITLE_SIZE, 'text-anchor': 'middle', transform };
  return text(fitText(title, 1.15 * room, AXIS_TITLE_SIZE), x, y, attributes);
}

function isMajor({ label }: Tick): boolean {
  return label !== '';
}

function lengthOf(tick: Tick): number {
  return isMajor(tick) ? TICK_LENGTH : TICK_LENGTH / 2;
}
