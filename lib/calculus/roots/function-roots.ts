import { requireFinite, requireFunction, requireNumber } from '../../common/checks.js';
import { solveBracket } from './bracket.js';
import { findKnots, type Knot, LEAST_RELATIVE_WIDTH } from './pieces.js';

/** What {@link functionRoots} found. */
export interface FunctionRootsResult {
  /** The roots, ascending. A multiple root is listed once. */
  roots: Float64Array;
  /** Whether f was resolved everywhere, but for isolated poles, jumps and kinks. If not, roots may be missing. */
  converged: boolean;
}

// A stretch on which f is exactly 0 counts as one root if it is narrower than this share of the interval.
const WIDEST_FLAT = 2 ** -8;
// At an end the share is far smaller, since a function that dies away there underflows without having a root.
const WIDEST_FLAT_AT_END = 2 ** -30;

/**
 * Every real root of a smooth function between `a` and `b`, ends included, as accurately as its rounding allows. A pole or
 * a jump is no root. The roots come from samples of `f`, and are not proven.
 *
 * @example
 * functionRoots(Math.sin, -1, 7).roots; // 0, π, 2π
 */
export function functionRoots(f: (x: number) => number, a: number, b: number): FunctionRootsResult {
  requireFunction('f', f);
  const ends = [requireFinite('a', a), requireFinite('b', b)];
  const [lower, upper] = [Math.min(...ends), Math.max(...ends)];
  const at = (x: number): number => requireNumber('the result of f', f(x));
  if (lower === upper) return { roots: Float64Array.from(at(lower) === 0 ? [lower] : []), converged: true };

  const knots = findKnots(at, lower, upper);
  const roots: number[] = [];
  let converged = knots.every(({ kind }: Knot): boolean => kind !== 'unknown');
  // Each turn takes the knots at which f vanishes, if there are any, between two at which it does not.
  for (let start = 0, end = 0; end <= knots.length; end++) {
    const [before, after]: (Knot | undefined)[] = [knots[start - 1], knots[end]];
    if (after?.kind === 'zero' || after?.kind === 'flat') continue;
    const run = knots.slice(start, end);
    start = end + 1;
    const flats = run.filter(({ kind }: Knot): boolean => kind === 'flat');
    const flatWidth = flats.length > 0 ? flats[flats.length - 1].x - flats[0].x : 0;
    const widest = before && after ? WIDEST_FLAT : WIDEST_FLAT_AT_END;
    const hasOnlyUnderflowed = flats.length > 0 && run.every(({ value }: Knot): boolean => value !== 0);
    if (flatWidth > widest * upper - widest * lower || hasOnlyUnderflowed) converged = false;
    else if (flats.length > 0) roots.push(middleOf(run));
    else if (before?.kind === 'signed' && after?.kind === 'signed' && before.value < 0 !== after.value < 0) {
      roots.push(run.find(({ value }: Knot): boolean => value === 0)?.x ?? solveBracket(at, before, after));
    } else if (run.length > 0) roots.push(lowestOf(run));
  }
  return { roots: mergeTwins(at, roots), converged };
}

// The narrowest pieces around a multiple root may each report it. Of roots that close, the one of least |f| is kept.
function mergeTwins(f: (x: number) => number, roots: readonly number[]): Float64Array {
  const kept: number[] = [];
  for (const root of roots) {
    const last = kept[kept.length - 1];
    if (!(root - last <= 2 * LEAST_RELATIVE_WIDTH * Math.abs(root))) kept.push(root);
    else if (Math.abs(f(root)) < Math.abs(f(last))) kept[kept.length - 1] = root;
  }
  return Float64Array.from(kept);
}

function middleOf(run: readonly Knot[]): number {
  return run[0].x / 2 + run[run.length - 1].x / 2;
}

// The place of least |f|. Where several share it, as on a plateau that rounding makes, the one between them.
function lowestOf(run: readonly Knot[]): number {
  const least = run.reduce((size: number, { value }: Knot): number => Math.min(size, Math.abs(value)), Infinity);
  return middleOf(run.filter(({ value }: Knot): boolean => Math.abs(value) === least));
}
