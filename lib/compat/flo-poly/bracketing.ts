// One root of any function, between two points at which its signs differ.
import { requireFinite } from '../../common/checks.js';
import { rangeError } from '../../common/errors.js';
import { Horner } from './evaluate.js';

/** A root of f between a and b, by halving, to about 2⁻⁵²·max(1, |root|). It throws if the signs there agree. */
export function bisection(f: (x: number) => number, a: number, b: number): number {
  let [from, to] = [requireFinite('a', a), requireFinite('b', b)];
  const [fromSign, toSign] = [Math.sign(f(a)), Math.sign(f(b))];
  if (fromSign === 0) return a;
  if (toSign === 0) return b;
  if (fromSign !== -toSign) throw rangeError('ERR_ARGAND_RANGE', 'Root not bracketed');
  for (;;) {
    const middle = from / 2 + to / 2;
    const sign = Math.sign(f(middle));
    if (sign === 0 || Math.abs(to - from) <= 2 * toleranceAt(middle)) return middle;
    if (sign === fromSign) from = middle;
    else to = middle;
  }
}

/** A root of f between lb and ub, by Brent's method. If the signs there agree, the result need not be a root. */
export function brent(f: (x: number) => number, lb: number, ub: number): number {
  return searchByBrent(f, { x: lb, y: f(lb) }, { x: ub, y: f(ub) });
}

/** {@link brent} for a polynomial. `fa` and `fb` are its values at the ends, if they are known. */
export function brentPoly(
  p: number[],
  lb: number,
  ub: number,
  fa: number = Horner(p, lb),
  fb: number = Horner(p, ub),
): number {
  return searchByBrent((x: number): number => Horner(p, x), { x: lb, y: fa }, { x: ub, y: fb });
}

interface Point {
  readonly x: number;
  readonly y: number;
}

// The method of Brent (1973). The root stays between `best` and `opposite`. An interpolated step is taken only if it
// stays well inside, and is under half the step before last; otherwise the bracket is halved.
function searchByBrent(f: (x: number) => number, lower: Point, upper: Point): number {
  let [previous, best, opposite] = [lower, upper, lower];
  let step = requireFinite('ub', upper.x) - requireFinite('lb', lower.x);
  let olderStep = step;
  for (;;) {
    if (Math.abs(opposite.y) < Math.abs(best.y)) [previous, best, opposite] = [best, opposite, best];
    const tolerance = toleranceAt(best.x);
    const half = opposite.x / 2 - best.x / 2;
    if (best.y === 0 || Math.abs(half) <= tolerance) return best.x;

    const isImproving = Math.abs(olderStep) >= tolerance && Math.abs(best.y) < Math.abs(previous.y);
    const guess = isImproving ? interpolatedStep(previous, best, opposite) : Number.NaN;
    const longest = Math.min(1.5 * Math.abs(half) - tolerance / 2, Math.abs(olderStep) / 2);
    const isSafe = guess / half >= 0 && Math.abs(guess) < longest;
    olderStep = isSafe ? step : half;
    step = isSafe ? guess : half;

    const x = best.x + (Math.abs(step) > tolerance ? step : Math.sign(half) * tolerance);
    previous = best;
    best = { x, y: f(x) };
    if (best.y > 0 === opposite.y > 0) {
      opposite = previous;
      step = best.x - previous.x;
      olderStep = step;
    }
  }
}

// The step from `best` by the secant rule, or by inverse quadratic interpolation if the three points differ.
function interpolatedStep(previous: Point, best: Point, opposite: Point): number {
  const slope = (best.x - previous.x) / (best.y - previous.y);
  if (previous === opposite) return -best.y * slope;
  const secondDifference = ((opposite.x - previous.x) / (opposite.y - previous.y) - slope) / (opposite.y - best.y);
  return best.y * (previous.y * secondDifference - slope);
}

function toleranceAt(x: number): number {
  return Number.EPSILON * Math.max(1, Math.abs(x));
}
