// Seeded polynomials for tests. A seed gives the same polynomials as in flo-poly.
import { requireInteger, requireSize, requireWithinLimit } from '../../common/checks.js';
import { outOfRange } from '../../common/errors.js';
import { MAX_DEGREE } from '../../roots/internal.js';
import { fromRoots } from './factors.js';
import { scaleFloatsToBigints } from './scale.js';

/** A random polynomial, and the seed for the next one. */
interface Drawn<T> {
  p: T[];
  seed: number;
}

const SEED = 123456789;
const PERIOD = 4294967296;
// The longest run of repeats. At odds near 1, a run might otherwise never end.
const MAX_RUN = 65536;
// The most numbers in a series of polynomials, counting eight for each list. More could exhaust the heap, which is
// fatal.
const MAX_SERIES_SIZE = 2 ** 27;

/** The seed after this one, from a congruential generator whose product is rounded to a double. */
export function predictiveRandom(seed: number): number {
  return (134775813 * seed + 1) % PERIOD;
}

/** A polynomial with d coefficients, uniform from a to b. */
export function flatCoefficients(d: number, a: number = -1, b: number = 1, seed: number = SEED): Drawn<number> {
  return draw(d, a, b, seed, 0);
}

/** A monic polynomial with d roots, uniform from a to b. Each is repeated with probability `odds`, again and again. */
export function flatRoots(
  d: number,
  a: number = 0,
  b: number = 1,
  seed: number = SEED,
  odds: number = 0,
): Drawn<number> {
  const drawn = draw(d, a, b, seed, odds);
  return { p: fromRoots(drawn.p), seed: drawn.seed };
}

/** n polynomials from {@link flatCoefficients}. `odds` has no effect. */
export function flatCoefficientsArr(
  n: number,
  d: number,
  a?: number,
  b?: number,
  seed: number = SEED,
  _odds?: number,
): number[][] {
  return series(n, d, seed, (next: number): Drawn<number> => flatCoefficients(d, a, b, next));
}

/** n polynomials from {@link flatRoots}. */
export function flatRootsArr(
  n: number,
  d: number,
  a?: number,
  b?: number,
  seed: number = SEED,
  odds?: number,
): number[][] {
  return series(n, d, seed, (next: number): Drawn<number> => flatRoots(d, a, b, next, odds));
}

/** {@link flatCoefficients} scaled to bigints. Here the range starts at 0 by default. */
export function bFlatCoefficients(d: number, a: number = 0, b?: number, seed?: number): Drawn<bigint> {
  return inBigints(flatCoefficients(d, a, b, seed));
}

/** {@link flatRoots} scaled to bigints. */
export function bFlatRoots(d: number, a?: number, b?: number, seed?: number, odds?: number): Drawn<bigint> {
  return inBigints(flatRoots(d, a, b, seed, odds));
}

/** n polynomials from {@link bFlatCoefficients}. `odds` has no effect. */
export function bFlatCoefficientsArr(
  n: number,
  d: number,
  a: number = 0,
  b?: number,
  seed?: number,
  _odds?: number,
): bigint[][] {
  return flatCoefficientsArr(n, d, a, b, seed).map(scaleFloatsToBigints);
}

/** n polynomials from {@link bFlatRoots}. */
export function bFlatRootsArr(n: number, d: number, a?: number, b?: number, seed?: number, odds?: number): bigint[][] {
  return flatRootsArr(n, d, a, b, seed, odds).map(scaleFloatsToBigints);
}

// It makes `count` draws even when repeats have filled the list, since the last seed depends on that.
function draw(count: number, a: number, b: number, firstSeed: number, odds: number): Drawn<number> {
  requireSize('d', count, 0, MAX_DEGREE);
  if (!(odds <= 1)) throw outOfRange('odds', 'at most 1', odds);
  let seed = firstSeed;
  const uniform = (): number => {
    seed = predictiveRandom(seed);
    return seed / PERIOD;
  };
  const p: number[] = [];
  for (let drawn = 0; drawn < count; drawn++) {
    const value = a + (b - a) * uniform();
    let run = 0;
    do if (p.length < count) p.push(value);
    while (uniform() < odds && ++run < MAX_RUN);
  }
  return { p, seed };
}

function series(count: number, degree: number, firstSeed: number, next: (seed: number) => Drawn<number>): number[][] {
  requireWithinLimit('n × (d + 8)', requireInteger('n', count, 0) * (degree + 8), MAX_SERIES_SIZE);
  let seed = firstSeed;
  return Array.from({ length: count }, (): number[] => {
    const drawn = next(seed);
    seed = drawn.seed;
    return drawn.p;
  });
}

function inBigints({ p, seed }: Drawn<number>): Drawn<bigint> {
  return { p: scaleFloatsToBigints(p), seed };
}
