// Labels beside points, placed so that none covers another.
import type { Frame } from './frame.js';
import { MAX_NOTES } from './limits.js';
import type { Points } from './marks.js';
import { ACCENT, element, FONT_SIZE, haloedText, textWidth } from './svg.js';

/** A point to ring and name. */
export interface Callout {
  x: number;
  y: number;
  label: string;
}

interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const RING = 5;
const GAP = RING + 3;

/** Earlier callouts get the better places, clear of `curve` if possible. One with no free place keeps only its ring. */
export function drawCallouts(frame: Frame, callouts: readonly Callout[], curve?: Points): string[] {
  if (callouts.length === 0) return [];
  const skyline = skylineOf(frame, curve);
  const placed = callouts
    .slice(0, MAX_NOTES)
    .map(({ x, y, label }: Callout): Callout => ({ x: frame.x(x), y: frame.y(y), label }))
    .filter(({ x, y }: Callout): boolean => frame.contains(x, y));
  // A label keeps well away from the side of any other ring, so that it is plain whose it is.
  const rings = placed.map(({ x, y }: Callout): Box => boxAround(x, y, 5 * RING, 2 * RING));
  const taken: Box[] = [];
  const isClear = ({ left, right, bottom }: Box): boolean =>
    skyline.subarray(left, right).every((top: number): boolean => top >= bottom);
  const isFree = (box: Box, own: number): boolean =>
    frame.contains(box.left, box.top, -2) &&
    frame.contains(box.right, box.bottom, -2) &&
    !taken.some((other: Box): boolean => overlap(box, other)) &&
    !rings.some((ring: Box, index: number): boolean => index !== own && overlap(box, ring));

  return placed.map(({ x, y, label }: Callout, index: number): string => {
    const ring = element('circle', { cx: x, cy: y, r: RING, fill: 'none', stroke: ACCENT, 'stroke-width': 1.5 });
    const free = placesAround(x, y, textWidth(label)).filter((place: Box): boolean => isFree(place, index));
    const box = free.find(isClear) ?? free.at(0);
    if (box === undefined) return ring;
    taken.push(box);
    return ring + haloedText(label, (box.left + box.right) / 2, box.bottom - 2, { 'text-anchor': 'middle' });
  });
}

// The highest point of the curve in each column of pixels.
function skylineOf(frame: Frame, curve: Points | undefined): Float64Array {
  const skyline = new Float64Array(frame.page.width).fill(Infinity);
  for (let index = 0; curve && index < curve.x.length; index++) {
    const column = Math.floor(frame.x(curve.x[index]));
    const top = frame.y(curve.y[index]);
    if (top < skyline[column]) skyline[column] = top;
  }
  return skyline;
}

// Above, above and to one side, then beside.
function placesAround(x: number, y: number, width: number): Box[] {
  const up = GAP + FONT_SIZE / 2;
  const offsets = [
    [0, -up],
    [width / 2, -up],
    [-width / 2, -up],
    [width / 2 + GAP, 0],
    [-width / 2 - GAP, 0],
  ];
  return offsets.map(([across, down]: number[]): Box => boxAround(x + across, y + down, width + 4, FONT_SIZE));
}

function boxAround(x: number, y: number, width: number, height: number): Box {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
