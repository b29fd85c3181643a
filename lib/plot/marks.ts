// Lines and dots, thinned to what the eye can tell apart, so that their size does not grow with the data.
import { clamp } from '../common/arithmetic.js';
import type { Frame } from './frame.js';
import { element, pixels } from './svg.js';

/** Points, by their coordinates. */
export interface Points {
  x: Float64Array;
  y: Float64Array;
}

const FINEST_CELL = 0.5;
const COARSEST_COLUMN = 4;
// Far enough outside any picture that the slope of a line toward it looks the same.
const FAR = 99_999;

/**
 * A line through the points, with at most `budget` vertices, and a gap at each NaN. Of a run of points in one narrow
 * column it keeps the first, the lowest, the highest and the last, so no spike is lost. A line that doubles back or
 * breaks too often for that is drawn as dots.
 */
export function drawLine(frame: Frame, points: Points, colour: string, budget: number): string {
  for (let column = FINEST_CELL; column <= COARSEST_COLUMN; column *= 2) {
    const path = tracePath(frame, points, column, budget);
    if (path === undefined) continue;
    const isDense = path.length > frame.page.right - frame.page.left;
    return stroke(path, colour, isDense ? 1 : 1.6);
  }
  return drawDots(frame, points, colour, budget);
}

/** At most `budget` dots: one for each cell that holds a point, on the finest grid that allows it. */
export function drawDots(frame: Frame, points: Points, colour: string, budget: number): string {
  for (let cell = FINEST_CELL; ; cell *= 1.5) {
    const dots = traceDots(frame, points, cell, budget);
    if (dots) return stroke(dots, colour, Math.max(1.5 * cell, clamp(45 / dots.length ** 0.42, 2.2, 7)));
  }
}

function stroke(path: readonly string[], colour: string, width: number): string {
  const rounded = { 'stroke-linejoin': 'round', 'stroke-linecap': 'round' };
  return element('path', { d: path.join(''), fill: 'none', stroke: colour, 'stroke-width': width, ...rounded });
}

function traceDots(frame: Frame, { x, y }: Points, cell: number, budget: number): string[] | undefined {
  const taken = new Set<number>();
  const dots: string[] = [];
  for (let index = 0; index < x.length; index++) {
    const across = frame.x(x[index]);
    const down = frame.y(y[index]);
    if (!frame.contains(across, down)) continue;
    const key = Math.floor(across / cell) * 2 ** 14 + Math.floor(down / cell);
    if (taken.has(key)) continue;
    taken.add(key);
    if (dots.push(`M${pixels(across)} ${pixels(down)}h0`) > budget) return undefined;
  }
  return dots;
}

function tracePath(frame: Frame, { x, y }: Points, columnWidth: number, budget: number): string[] | undefined {
  const { left, right } = frame.page;
  const isDrawable = (index: number): boolean => Number.isFinite(frame.x(x[index])) && !Number.isNaN(frame.y(y[index]));
  // All that lies to one side of the axes counts as one column.
  const columnOf = (index: number): number => Math.floor(clamp(frame.x(x[index]), left - 8, right + 8) / columnWidth);
  const vertex = (index: number): string =>
    `${pixels(clamp(frame.x(x[index]), -FAR, FAR))} ${pixels(clamp(frame.y(y[index]), -FAR, FAR))}`;

  const path: string[] = [];
  let isJoined = false;
  for (let first = 0; first < x.length; ) {
    if (!isDrawable(first)) {
      isJoined = false;
      first++;
      continue;
    }
    const column = columnOf(first);
    let [lowest, highest, last] = [first, first, first];
    while (last + 1 < x.length && columnOf(last + 1) === column && isDrawable(last + 1)) {
      last++;
      if (y[last] < y[lowest]) lowest = last;
      if (y[last] > y[highest]) highest = last;
    }
    for (const index of new Set([first, Math.min(lowest, highest), Math.max(lowest, highest), last])) {
      // The "h0" shows a point that has no neighbour as a dot.
      path.push(isJoined ? `L${vertex(index)}` : `M${vertex(index)}h0`);
      isJoined = true;
    }
    if (path.length > budget) return undefined;
    first = last + 1;
  }
  return path;
}
