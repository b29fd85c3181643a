import { requireOptions } from '../common/checks.js';
import { checkOptionNames } from '../common/options.js';
import type { Filter } from '../filter/index.js';
import type { RootsResult } from '../roots/index.js';
import { type Callout, drawCallouts } from './callouts.js';
import { type Frame, layOut, PLOT_OPTIONS, type PlotOptions } from './frame.js';
import type { Points } from './marks.js';
import { requireFilter } from './response.js';
import { drawGuides, frameAround, noteOmitted, repeatedRoots } from './roots.js';
import { element, haloedText, pixels, SERIES } from './svg.js';

/** Some of a filter's poles or zeros. */
interface Shown extends Points {
  multiplicities: Float64Array;
  omitted: number;
}

// An FIR filter whose end taps are nearly 0 has zeros so far out that the unit circle would shrink to a dot.
const FARTHEST_ZERO = 4;
const MOST_MARKS = 8000;

// Paths from the centre of a mark.
const CROSS = 'm-4-4l8 8m0-8l-8 8';
const RING = 'm-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0';

/**
 * A filter's poles, as crosses, and its zeros, as rings, with the unit circle, as SVG text. The default size is 600 by
 * 600. Zeros further than 4 from the origin are counted in a note.
 *
 * @example
 * plotPoleZero(ellip(6, 1, 60, 100, { sampleRate: 1000 }));
 */
export function plotPoleZero(filter: Filter, options: PlotOptions = {}): string {
  checkOptionNames('plotPoleZero', options, PLOT_OPTIONS);
  requireFilter(filter);
  const { width = 600, height = 600 } = requireOptions(options);
  const page = layOut({ ...options, width, height });
  const [poles, zeros] = [within(filter.poles(), Number.MAX_VALUE), within(filter.zeros(), FARTHEST_ZERO)];
  const both = (part: keyof Points): Float64Array => Float64Array.from([...poles[part], ...zeros[part]]);
  const frame = frameAround({ x: both('x'), y: both('y') }, true, page);

  const { left, top } = frame.page;
  const repeated = [poles, zeros].flatMap((shown: Shown): Callout[] => repeatedRoots(shown, shown.multiplicities));
  return frame.draw({
    data: [
      ...drawGuides(frame, true),
      drawMarks([...placesOf(frame, zeros), `M${left + 16} ${top + 36}`], RING, SERIES[0]),
      drawMarks([...placesOf(frame, poles), `M${left + 16} ${top + 16}`], CROSS, SERIES[1]),
    ],
    notes: [
      haloedText('Poles', left + 28, top + 20),
      haloedText('Zeros', left + 28, top + 40),
      ...drawCallouts(frame, repeated),
      ...noteOmitted(frame.page, poles.omitted + zeros.omitted, 'too far out to show'),
    ],
  });
}

function within({ roots, multiplicities }: RootsResult, reach: number): Shown {
  const distances = roots.abs();
  const near = (values: Float64Array): Float64Array =>
    values.filter((_: number, index: number): boolean => distances[index] <= reach);
  const x = near(roots.real());
  return {
    x,
    y: near(roots.imag()),
    multiplicities: near(Float64Array.from(multiplicities)),
    omitted: roots.length - x.length,
  };
}

// A move to each point, but only one in each cell of the finest grid that leaves few enough.
function placesOf(frame: Frame, { x, y }: Points): string[] {
  for (let cell = 1; ; cell *= 2) {
    const places = new Map<string, string>();
    for (let index = 0; index < x.length; index++) {
      const [across, down] = [frame.x(x[index]), frame.y(y[index])];
      places.set(`${Math.round(across / cell)} ${Math.round(down / cell)}`, `M${pixels(across)} ${pixels(down)}`);
    }
    if (places.size <= MOST_MARKS) return [...places.values()];
  }
}

function drawMarks(places: readonly string[], shape: string, colour: string): string {
  return element('path', { d: places.join(shape) + shape, fill: 'none', stroke: colour, 'stroke-width': 1.6 });
}
