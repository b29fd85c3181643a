// Globally adaptive quadrature: the panels with the largest errors are bisected until the sum of the errors is small.
import { compensatedSum } from '../../numbers/index.js';
import { Approach, magnitudeOf, type Panel } from './approach.js';
import { type Approximation, sumOf } from './extrapolate.js';
import type { Integrand } from './integrand.js';
import { oscillatesBeyond, sumTail, type Tail } from './oscillation.js';
import { findSingularities } from './singularity.js';

/** An integral, with its error and ∫|f|. */
export interface Integral extends Approximation {
  readonly magnitude: number;
}

type Piece = readonly [lower: number, upper: number];

// An infinite range has no scale of its own, so it starts with a ring for each of these octaves below and above 1.
const OCTAVES_BELOW = 12;
const OCTAVES_ABOVE = 20;
// Each round splits the panels whose error is at least this share of the largest.
const WORST_SHARE = 1 / 4;
// Where f has been 0 at every node, all panels are split this many times, and then the tips alone this many.
const EVEN_SEARCHES = 5;
const END_SEARCHES = 50;
// How often the integration may start again with the singularities that it has found as break points.
const MAX_RESTARTS = 4;
// A piece is a sliver if it is narrower than this share of its distance from 0.
const SLIVER = 2 ** -26;
// The ends are checked for an endless oscillation after this many calls, and again each time that the count doubles.
const FIRST_CHECK = 2000;
// Bisection takes up to this many calls for each radian of an oscillation.
const CALLS_PER_RADIAN = 14;
// Once half the budget is spent, any oscillation of more radians than this is worth summing.
const LEAST_PHASE = 200;

/** The integral over the pieces between consecutive `ends`, which ascend. No piece is infinite at both ends. */
export function subdivide(f: Integrand, ends: readonly number[], tolerance: number): Integral {
  let pieces = ends.slice(1).map((upper: number, index: number): Piece => [ends[index], upper]);
  const tails: Tail[] = [];
  const windowed: Integrand = {
    ...f,
    at: (x: number): number => tails.reduce((value: number, { window }: Tail): number => value * window(x), f.at(x)),
  };
  let best: Integral | undefined;
  for (let restarts = 0; ; ) {
    const g = tails.length > 0 ? windowed : f;
    const { approaches, isScanned } = coverAll(g, pieces);
    const tailMagnitude = compensatedSum(tails.map(({ magnitude }: Tail): number => magnitude));
    const found = bisect(g, approaches, tolerance, tailMagnitude);
    if (found.length > 0) {
      for (const [approach, tail] of found) {
        tails.push(tail);
        pieces = pieces.map((piece: Piece): Piece => shorten(piece, approach, tail.cut));
      }
      continue;
    }

    const { value, error } = sumOf([
      ...approaches.map((approach: Approach): Approximation => approach.total()),
      ...tails,
    ]);
    const magnitude = magnitudeOf(panelsOf(approaches)) + tailMagnitude;
    // A restart that runs out of calls may know less than the attempt before it.
    if (best !== undefined && f.callsLeft() <= 0 && !(error < best.error)) return { ...best, error: Infinity };
    best = { value, error: isScanned ? error : Infinity, magnitude };
    if (error <= tolerance * magnitude || restarts++ === MAX_RESTARTS) return best;
    const negligible = (tolerance * magnitude) / 1000;
    const points = approaches.flatMap((approach: Approach): number[] => findSingularities(g, approach, negligible));
    const finer = breakAt(pieces, points);
    const next = withoutSlivers(g, finer);
    if (finer.length === pieces.length && next.length === finer.length) return best;
    if (f.callsLeft() < 100 * next.length) return { ...best, error: Infinity };
    pieces = next;
  }
}

// Refines until the tolerance is met or nothing more can be done. It stops early if it can sum an endless oscillation.
function bisect(f: Integrand, approaches: Approach[], tolerance: number, tailMagnitude: number): [Approach, Tail][] {
  const budget = f.callsLeft();
  let untried = approaches.filter(({ end }: Approach): boolean => end === 0 || !Number.isFinite(end));
  for (let nextCheck = FIRST_CHECK; ; ) {
    const panels = panelsOf(approaches);
    const goal = tolerance * (magnitudeOf(panels) + tailMagnitude);
    const errors = panels.map(({ isFinal, error }: Panel): number => (isFinal ? 0 : error));
    // Half the goal is left for the panels that cannot be improved.
    if (!(compensatedSum(errors) > goal / 2) || f.callsLeft() <= 0) return [];

    if (budget - f.callsLeft() >= nextCheck) {
      nextCheck *= 2;
      const isLate = f.callsLeft() < budget / 2;
      const affordable = isLate ? LEAST_PHASE : Math.min(budget, 500_000) / CALLS_PER_RADIAN;
      const endless = untried.filter((approach: Approach): boolean => oscillatesBeyond(f, approach, goal, affordable));
      untried = untried.filter((approach: Approach): boolean => !endless.includes(approach));
      const found = endless.flatMap((approach: Approach): [Approach, Tail][] => {
        const tail = sumTail(f, approach, tolerance);
        return tail === undefined ? [] : [[approach, tail]];
      });
      if (found.length > 0) return found;
    }
    const threshold = WORST_SHARE * errors.reduce((most: number, error: number): number => Math.max(most, error));
    const isWanted = ({ isFinal, error }: Panel): boolean => !isFinal && error >= threshold;
    for (const approach of approaches) approach.refine(isWanted);
  }
}

// Two approaches for each piece. `isScanned` says whether the budget allowed for the first look over infinite ranges.
function coverAll(f: Integrand, pieces: readonly Piece[]): { approaches: Approach[]; isScanned: boolean } {
  let isScanned = true;
  const approaches = pieces.flatMap(([lower, upper]: Piece): Approach[] => {
    const isBounded = Number.isFinite(lower) && Number.isFinite(upper);
    const [near, far] = Number.isFinite(lower) ? [lower, upper] : [upper, lower];
    const x = isBounded ? lower / 2 + upper / 2 : near + Math.sign(far) * Math.max(1, Math.abs(near));
    const start = { x, value: f.at(x) };
    const [inward, outward] = [new Approach(f, start, near, near), new Approach(f, start, far, isBounded ? far : near)];
    if (isBounded) return [inward, outward];
    // Where a formula cancels, as log(1 + 1/x²) does far out, panels nearer to the end would hold only noise.
    const { error, magnitude } = outward.panels[0].rule;
    const octaves = outward.probes.foundCancellation && error < magnitude / 1000 ? 0 : OCTAVES_ABOVE;
    for (let octave = 0; octave < octaves; octave++) outward.refine(isTip);
    isScanned &&= f.callsLeft() > 0;
    for (let octave = 0; octave < OCTAVES_BELOW && !inward.probes.foundCancellation; octave++) inward.refine(isTip);
    return [inward, outward];
  });

  // If f has been 0 wherever it was sampled, look further, as over a long range on which it soon underflows.
  const isBlank = ({ panels }: Approach): boolean => panels.every(({ error }: Panel): boolean => error === 0);
  for (let search = 0; search < EVEN_SEARCHES + END_SEARCHES && approaches.every(isBlank); search++) {
    for (const approach of approaches)
      approach.refine((panel: Panel): boolean => search < EVEN_SEARCHES || isTip(panel));
  }
  return { approaches, isScanned };
}

// The piece with `cut` in place of the end of an approach, if that approach lies in it.
function shorten([lower, upper]: Piece, { start, end }: Approach, cut: number): Piece {
  if (end === lower && start > end) return [cut, upper];
  return end === upper && start < end ? [lower, cut] : [lower, upper];
}

function breakAt(pieces: readonly Piece[], points: readonly number[]): Piece[] {
  const sorted = [...new Set(points)].sort((a: number, b: number): number => a - b);
  // Searches from the two sides of one singularity may end a few ulps apart.
  const distinct = sorted.filter(
    (x: number, k: number): boolean => !(x - sorted[k - 1] < 16 * Number.EPSILON * Math.abs(x)),
  );
  return pieces.flatMap(([lower, upper]: Piece): Piece[] => {
    const ends = [lower, ...distinct.filter((x: number): boolean => x > lower && x < upper), upper];
    return ends.slice(1).map((end: number, index: number): Piece => [ends[index], end]);
  });
}

// A break point that just misses a singularity leaves too few doubles between them to extrapolate over. Such a sliver is
// joined to its neighbour on the side where f is smaller, which leaves the singularity as the break point.
function withoutSlivers(f: Integrand, pieces: readonly Piece[]): Piece[] {
  const dropped = new Set<number>();
  for (const [lower, upper] of pieces) {
    const width = upper - lower;
    if (!(width < SLIVER * Math.abs(upper))) continue;
    const [left, middle, right] = [lower + width / 16, lower + width / 2, upper - width / 16].map((x: number): number =>
      Math.abs(f.at(x)),
    );
    // Between two singularities, f is least in the middle.
    if (middle >= Math.min(left, right) && left !== right) dropped.add(left < right ? lower : upper);
  }
  const joined: Piece[] = [];
  for (const [lower, upper] of pieces) {
    const start = dropped.has(lower) ? joined.pop()?.[0] : undefined;
    joined.push([start ?? lower, upper]);
  }
  return joined;
}

function panelsOf(approaches: readonly Approach[]): Panel[] {
  const all: Panel[] = [];
  for (const { panels } of approaches) for (const panel of panels) all.push(panel);
  return all;
}

function isTip({ ring, isFinal }: Panel): boolean {
  return ring === undefined && !isFinal;
}
