import { type RealInput, requireLength, toOwnFloat64Array } from '../common/arrays.js';
import { requireBoolean, requireOptions } from '../common/checks.js';
import { checkOptionNames } from '../common/options.js';
import type { ComplexInput } from '../complex/index.js';
import { toComplexArray } from '../complex/internal.js';
import { type Axis, type Extent, extentOf, makeAxis } from './axis.js';
import { type Callout, drawCallouts } from './callouts.js';
import { Frame, layOut, type Page, PLOT_OPTIONS, type PlotOptions } from './frame.js';
import { MAX_NOTES, MAX_SIDE, MAX_VERTICES } from './limits.js';
import { drawDots, type Points } from './marks.js';
import { element, FRAME, haloedText, MUTED, pixels, SERIES } from './svg.js';

/** What {@link plotRoots} draws. The result of `roots` fits. */
export interface PlottedRoots {
  /** Those that are not finite are counted in a note. */
  roots: ComplexInput;
  /** A radius that is large enough to see is drawn as a disc. */
  radii?: RealInput;
  /** A multiplicity above 1 is written beside its root. */
  multiplicities?: RealInput;
}

/** The options of {@link plotRoots}. The default size is 600 by 600. */
export interface RootPlotOptions extends PlotOptions {
  /** Whether to show the unit circle. By default it is drawn if the roots are of about its size. */
  unitCircle?: boolean;
}

const LEAST_DISC = 4;
const MARGIN = 1.14;

/**
 * Roots in the complex plane, with the same scale on both axes, as SVG text.
 *
 * @example
 * plotRoots(roots([-1, -1, 0, 0, 0, 1]), { title: 'x⁵ − x − 1' });
 */
export function plotRoots(result: PlottedRoots, options: RootPlotOptions = {}): string {
  checkOptionNames('plotRoots', options, [...PLOT_OPTIONS, 'unitCircle']);
  const roots = toComplexArray('roots', requireOptions(result, 'result').roots);
  const points = { x: roots.real(), y: roots.imag() };
  const largest = extentOf(roots.abs(), 'linear').max;
  const radii = perRoot('radii', result.radii, roots.length);
  const multiplicities = perRoot('multiplicities', result.multiplicities, roots.length);
  const { unitCircle = largest > 0.25 && largest < 4, width = 600, height = 600 } = requireOptions(options);

  const frame = frameAround(points, requireBoolean('unitCircle', unitCircle), layOut({ ...options, width, height }));
  const omitted = points.x.filter(
    (re: number, at: number): boolean => !Number.isFinite(re) || !Number.isFinite(points.y[at]),
  );
  return frame.draw({
    data: [
      ...drawGuides(frame, unitCircle),
      ...drawDiscs(frame, points, radii),
      drawDots(frame, points, SERIES[0], MAX_VERTICES),
    ],
    notes: [
      ...drawCallouts(frame, repeatedRoots(points, multiplicities)),
      ...noteOmitted(frame.page, omitted.length, 'not finite, and not shown'),
    ],
  });
}

function perRoot(name: string, values: RealInput | undefined, count: number): Float64Array {
  if (values === undefined) return new Float64Array(0);
  const doubles = toOwnFloat64Array(name, values);
  requireLength(name, doubles, count);
  return doubles;
}

/** Axes of one scale that hold the points, and the unit circle if it is wanted. */
export function frameAround({ x, y }: Points, unitCircle: boolean, page: Page): Frame {
  const isShown = (index: number): boolean => Number.isFinite(x[index]) && Number.isFinite(y[index]);
  const circle = unitCircle ? { min: -1, max: 1 } : undefined;
  const extents = [x, y].map((values: Float64Array): Extent => extentOf(values, 'linear', isShown, circle));
  const centres = extents.map(({ min, max }: Extent): number => min / 2 + max / 2 || 0);
  const reaches = extents.map(({ min, max }: Extent): number => max / 2 - min / 2);
  const distance = Math.max(Math.abs(centres[0]), Math.abs(centres[1]));

  const fit = ({ left, top, right, bottom }: Page): Frame => {
    const sides = [right - left, bottom - top];
    const needed = MARGIN * Math.max(reaches[0] / sides[0], reaches[1] / sides[1]);
    const perPixel = needed > 0 ? Math.max(needed, 1e-14 * distance) : (distance || 1) / sides[0];
    const [across, up] = ['Real part', 'Imaginary part'].map((label: string, index: number): Axis => {
      const reach = perPixel * sides[index];
      const min = Math.max(centres[index] - reach, -Number.MAX_VALUE);
      const max = Math.min(centres[index] + reach, Number.MAX_VALUE);
      return makeAxis({ label }, { min, max }, { labels: Math.round(sides[index] / 75) });
    });
    return new Frame({ ...page, left }, across, up);
  };
  // Wide labels move the left edge, and the scales must be matched on what is left.
  return fit(fit(page).page);
}

/** The real and the imaginary axis, and the unit circle if it is wanted. */
export function drawGuides(frame: Frame, unitCircle: boolean): string[] {
  const { left, top, right, bottom } = frame.page;
  const [x, y] = [frame.x(0), frame.y(0)];
  const realAxis = frame.contains(left, y) ? `M${left} ${pixels(y)}H${right}` : '';
  const imaginaryAxis = frame.contains(x, top) ? `M${pixels(x)} ${top}V${bottom}` : '';
  const axes = element('path', { d: realAxis + imaginaryAxis, stroke: FRAME });
  const dashed = { fill: 'none', stroke: FRAME, 'stroke-dasharray': '4 4' };
  return unitCircle ? [axes, element('circle', { cx: x, cy: y, r: frame.x(1) - x, ...dashed })] : [axes];
}

function drawDiscs(frame: Frame, { x, y }: Points, radii: Float64Array): string[] {
  const discs = new Set<string>();
  for (let index = 0; index < radii.length && discs.size < MAX_NOTES; index++) {
    const [cx, cy] = [frame.x(x[index]), frame.y(y[index])];
    const r = frame.x(x[index] + radii[index]) - cx;
    if (r >= LEAST_DISC && r <= 2 * MAX_SIDE && frame.contains(cx, cy)) discs.add(element('circle', { cx, cy, r }));
  }
  const look = { fill: SERIES[0], 'fill-opacity': 0.05, stroke: SERIES[0], 'stroke-opacity': 0.35 };
  return discs.size > 0 ? [element('g', look, [...discs])] : [];
}

/** A label for each multiplicity above 1. */
export function repeatedRoots({ x, y }: Points, multiplicities: Float64Array): Callout[] {
  const callouts = new Map<string, Callout>();
  for (let index = 0; index < multiplicities.length && callouts.size < MAX_NOTES; index++) {
    const label = `×${multiplicities[index]}`;
    if (multiplicities[index] > 1) callouts.set(`${x[index]} ${y[index]}`, { x: x[index], y: y[index], label });
  }
  return [...callouts.values()];
}

/** A note in the corner on `count` roots that are left out, if there are any. */
export function noteOmitted({ right, bottom }: Page, count: number, reason: string): string[] {
  const look = { 'text-anchor': 'end', fill: MUTED };
  return count === 0 ? [] : [haloedText(`${count} ${reason}`, right - 8, bottom - 8, look)];
}
