// Polynomials from their roots, and through given points.
import { outOfRange, rangeError } from '../common/errors.js';
import type { Complex } from '../complex/index.js';
import { modulus, toComplex } from '../complex/internal.js';
import { reduceInPairs } from './products.js';
import { complexRing } from './rings/complex.js';
import { realRing } from './rings/real.js';
import { type Ring, requireSteps } from './rings/ring.js';
import type { Terms } from './terms.js';

// The Leja ordering costs about this many multiply-adds for each pair of points.
const ORDERING_STEPS = 16;

/** The monic polynomial with these roots. */
export function fromRoots<T>(ring: Ring<T>, roots: readonly T[]): Terms<T> {
  const multiply = (a: Terms<T>, b: Terms<T>): Terms<T> => ring.mul(a, b);
  const factors = stableOrder(ring, roots).map((index: number): Terms<T> => ring.linear(roots[index]));
  if (factors.length === 0) return [ring.field.one];
  return ring.rounds ? factors.reduce(multiply) : reduceInPairs(factors, multiply);
}

/** The real monic polynomial with these roots, which must come in conjugate pairs. */
export function fromConjugateRoots(roots: readonly Complex[]): Terms<number> {
  const realParts = roots.map(({ re }: Complex): number => re);
  if (roots.every(({ im }: Complex): boolean => im === 0)) return fromRoots(realRing, realParts);
  const surplus = new Map<string, number>();
  const keyOf = ({ re, im }: Complex): string => `${re} ${Math.abs(im)}`;
  for (const root of roots) surplus.set(keyOf(root), (surplus.get(keyOf(root)) ?? 0) + Math.sign(root.im));
  const lonely = roots.findIndex((root: Complex): boolean => (surplus.get(keyOf(root)) ?? 0) * root.im > 0);
  if (lonely < 0) return complexRing.split(fromRoots(complexRing, roots)).re;
  const expected = 'real or paired with its conjugate, unless the field is Complexes';
  throw outOfRange(`roots[${lonely}]`, expected, `${roots[lonely]}`);
}

/** The polynomial of least degree with the value ys[k] at xs[k], by Newton's divided differences. */
export function interpolate<T>(ring: Ring<T>, xs: readonly T[], ys: readonly T[]): Terms<T> {
  const { field } = ring;
  requireSteps('the interpolation', xs.length ** (ring.grows ? 3 : 2));
  const order = stableOrder(ring, xs);
  const points = order.map((index: number): T => xs[index]);
  const differences = order.map((index: number): T => ys[index]);
  for (let level = 0; level < points.length; level++) {
    for (let k = level + 1; k < points.length; k++) {
      const gap = field.sub(points[k], points[level]);
      if (ring.isZero(gap)) {
        const [first, second] = [Math.min(order[level], order[k]), Math.max(order[level], order[k])];
        throw rangeError('ERR_ARGAND_RANGE', `xs must be distinct, but xs[${first}] equals xs[${second}]`);
      }
      if (ring.rounds && !toComplex('a gap', gap).isFinite()) {
        throw rangeError(
          'ERR_ARGAND_RANGE',
          `the distance from xs[${order[level]}] to xs[${order[k]}] overflows a double`,
        );
      }
      differences[k] = field.div(field.sub(differences[k], differences[level]), gap);
    }
  }
  return differences.reduceRight(
    (sum: Terms<T>, difference: T, k: number): Terms<T> =>
      ring.add(ring.mul(ring.linear(points[k]), sum), ring.normalize([difference])),
    [],
  );
}

// In fields that round, the points are taken in Leja order (Leja 1957; Reichel 1990): each is as far as possible from
// those before it. Taken in order around a circle, a hundred roots give partial products so large that their
// cancellation leaves no correct digit.
function stableOrder<T>(ring: Ring<T>, values: readonly T[]): number[] {
  const order = [...values.keys()];
  if (!ring.rounds) return order;
  requireSteps('the product of so many factors', ORDERING_STEPS * values.length * values.length);
  const points = values.map((value: T): Complex => toComplex('a point', value));
  const logDistances = new Float64Array(points.length);
  for (let placed = 0; placed < order.length; placed++) {
    const last = points[order[placed - 1]];
    let [best, bestScore] = [placed, -Infinity];
    for (let place = placed; place < order.length; place++) {
      const { re, im } = points[order[place]];
      if (last) logDistances[order[place]] += Math.log(modulus(re - last.re, im - last.im) || Number.MIN_VALUE);
      const score = last ? logDistances[order[place]] : modulus(re, im);
      if (score > bestScore) [best, bestScore] = [place, score];
    }
    [order[placed], order[best]] = [order[best], order[placed]];
  }
  return order;
}
