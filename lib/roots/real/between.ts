// Real roots without proof. The search starts as `realRoots` does, but where that would turn to exact arithmetic, this
// stays in doubles and isolates the roots by those of the derivatives (Collins and Loos, 1976).
import { hasDefaultFloatMode, inDefaultFloatMode } from '../../backend/float-mode.js';
import { requireOptions } from '../../common/checks.js';
import { checkOptionNames } from '../../common/options.js';
import { exponentOf, twoToThe } from '../../numbers/index.js';
import { rootBoundExponent } from '../coefficients.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import { LEAST_TOLERANCE, requireTolerance } from '../options.js';
import { type RealCoefficient, readTerms, type Term } from './coefficients.js';
import { floatingRealRoots } from './floating.js';
import { realRoots, requireRange } from './real-roots.js';

/**
 * The distinct real roots in the closed range, ascending, without proof. Each is within `tolerance` of its own size,
 * 2^-50 by default, or as near as rounding in doubles allows. A root where the sign does not change may be missed or
 * found twice: {@link realRoots} is never wrong.
 *
 * @example
 * rootsBetween([-6, 11, -6, 1], 0, 2.5, { tolerance: 1e-9 }); // about Float64Array [1, 2]
 */
export function rootsBetween(
  coefficients: ArrayLike<RealCoefficient>,
  min: number,
  max: number,
  options: { tolerance?: number } = {},
): Float64Array {
  if (!hasDefaultFloatMode()) return inDefaultFloatMode(rootsBetween, coefficients, min, max, options);
  checkOptionNames('rootsBetween', options, ['tolerance']);
  const { tolerance = LEAST_TOLERANCE } = requireOptions(options);
  requireRange(min, max);
  requireTolerance(tolerance);
  const terms = readTerms(coefficients);
  const certain = floatingRealRoots(terms, undefined, min, max);
  if (!certain && isModerate(terms)) return searchByDerivatives(terms, min, max, tolerance);
  const values: number[] = [];
  for (const { value } of certain ?? realRoots(terms, { min, max }))
    if (value >= min && value <= max) values.push(value);
  return new Float64Array(values);
}

/** The roots in the closed range, in doubles. Those of p′, found recursively, cut it where p is monotonic. */
export function searchByDerivatives(terms: number[], min: number, max: number, tolerance: number): Float64Array {
  // Near a root at zero the values would underflow, so it is divided out.
  const zeros = terms.findIndex((term: number): boolean => term !== 0);
  const p = zeros === 0 ? terms : terms.slice(zeros);
  // A wide range is first cut down to a bound on the roots.
  const exponent = (term: number): number => (term === 0 ? -Infinity : exponentOf(term));
  const bound = max - min < 1e10 ? Infinity : twoToThe(rootBoundExponent(p.map(exponent)));
  const found = min > bound || max < -bound ? [] : search(p, Math.max(min, -bound), Math.min(max, bound), tolerance);
  return zeros > 0 && min <= 0 && max >= 0 ? new Float64Array([...found, 0]).sort() : new Float64Array(found);
}

// Whether these are doubles whose derivatives and values near the roots stay far from underflow.
function isModerate(terms: Term[]): terms is number[] {
  const isModerateDouble = (term: Term): boolean =>
    typeof term === 'number' && (term === 0 || (Math.abs(term) > 1e-50 && Math.abs(term) < 1e50));
  return terms.length <= MAX_QUICK_REAL_DEGREE + 1 && terms[terms.length - 1] !== 0 && terms.every(isModerateDouble);
}

function search(p: number[], min: number, max: number, tolerance: number): number[] {
  const degree = p.length - 1;
  if (degree === 0) return [];
  const derivative: number[] = [];
  for (let k = 1; k <= degree; k++) derivative.push(k * p[k]);
  // An error in a turning point can hide only roots that are about as near to it.
  const cuts = search(derivative, min, max, Math.min(tolerance, 1e-6));
  cuts.push(max);

  const found: number[] = [];
  let from = min;
  let atFrom = valueAt(p, min);
  if (atFrom === 0) found.push(min + 0);
  for (const to of cuts) {
    if (to === from) continue;
    const atTo = valueAt(p, to);
    if (atTo === 0) found.push(to + 0);
    else if (atFrom !== 0 && atFrom < 0 !== atTo < 0) found.push(findRoot(p, from, to, atFrom < 0, tolerance));
    from = to;
    atFrom = atTo;
  }
  return found;
}

function valueAt(p: number[], x: number): number {
  let value = 0;
  for (let k = p.length - 1; k >= 0; k--) value = value * x + p[k];
  return value;
}

// Newton's method, with halving wherever it would leave the interval or is slow. The interval shrinks at every step.
function findRoot(p: number[], from: number, to: number, isRising: boolean, tolerance: number): number {
  let lower = from;
  let upper = to;
  let x = lower < 0 && upper > 0 ? 0 : (lower + upper) / 2;
  for (let lastStep = Infinity; ; ) {
    let value = 0;
    let derivative = 0;
    for (let k = p.length - 1; k >= 0; k--) {
      derivative = derivative * x + value;
      value = value * x + p[k];
    }
    if (value === 0) return x;
    if (value < 0 === isRising) lower = x;
    else upper = x;

    const step = Math.abs(value / derivative);
    const newton = x - value / derivative;
    const isInside = newton >= lower && newton <= upper && Number.isFinite(derivative);
    if (isInside && step <= (tolerance * Math.abs(x)) / p.length) return newton;
    const next = newton > lower && newton < upper && step < 0.7 * lastStep ? newton : (lower + upper) / 2;
    if (next === lower || next === upper) return next;
    lastStep = Math.abs(next - x);
    x = next;
  }
}
