// The sum of an infinite series from its first terms, by the epsilon algorithm (Wynn 1956).
import { compensatedSum } from '../../numbers/index.js';

/** A number, and an estimate of its error. */
export interface Approximation {
  readonly value: number;
  readonly error: number;
}

/** A term of a series. */
export interface Term extends Approximation {
  /** Whether it is known to be 0 but for rounding. */
  readonly isNoise?: boolean;
}

// A limit taken from 2n + 1 partial sums is free of n geometric components. Fewer sums magnify noise less.
const WINDOWS = [9, 7, 5, 3];
// Each limit is compared with this many before it.
const NEIGHBOURS = 3;
// Terms that shrink more slowly than this cannot be told from those of a divergent series.
const LARGEST_RATIO = 0.9999;
const SAFETY = 4;
// A departure from a geometric series that grows this fast, term after term, will soon take over.
const RUNAWAY_GROWTH = 1.5;

/** The sum of some approximations. */
export function sumOf(parts: readonly Approximation[]): Approximation {
  return {
    value: compensatedSum(parts.map(({ value }: Approximation): number => value)),
    error: compensatedSum(parts.map(({ error }: Approximation): number => error)),
  };
}

/** The sum of a series whose terms are close to a sum of geometric ones; `undefined` if it does not seem to converge. */
export function sumSeries(terms: readonly Term[]): Approximation | undefined {
  const [longest, ...others] = WINDOWS.map((window: number): Approximation | undefined => extrapolate(terms, window));
  const better = (best: Approximation, other: Approximation | undefined): Approximation =>
    other !== undefined && other.error < best.error && agree(best, other) ? other : best;
  return longest && others.reduce(better, longest);
}

function agree(a: Approximation, b: Approximation): boolean {
  return Math.abs(a.value - b.value) <= a.error + b.error;
}

// Late terms are the most trustworthy, but may be noisy. So the search starts with them, and moves to earlier terms
// while those give a smaller error and agree with what the later ones gave.
function extrapolate(terms: readonly Term[], window: number): Approximation | undefined {
  const sums: Approximation[] = [];
  for (const { value, error } of terms) {
    const last = sums.at(-1) ?? { value: 0, error: 0 };
    sums.push({ value: last.value + value, error: last.error + error });
  }
  const values = sums.map(({ value }: Approximation): number => value);
  const limits = values.map((_: number, k: number): number =>
    terms[k].isNoise ? values[k] : limitOf(values.slice(Math.max(0, k + 1 - window), k + 1)),
  );

  let best: Approximation | undefined;
  for (let k = terms.length - 1; k >= 2; k--) {
    const hasEnded = terms[k].isNoise && terms[k - 1].isNoise;
    if (k < NEIGHBOURS + 2 && !hasEnded) break;
    const ratio = terms[k].isNoise ? 0 : Math.abs(terms[k].value / terms[k - NEIGHBOURS].value) ** (1 / NEIGHBOURS);
    if (!(ratio < LARGEST_RATIO)) break;
    const recent = terms.slice(Math.max(0, k + 1 - window), k + 1).map(({ value }: Term): number => value);
    // Terms that shrink toward a limit other than 0 belong to a divergent series.
    if (k === terms.length - 1 && !terms[k].isNoise && Math.abs(limitOf(recent) / terms[k].value - 1) < 1 / 2) break;
    // The epsilon algorithm takes a passing hump in the terms for a geometric component, and removes it from the sum.
    const largest = Math.max(...recent.slice(-NEIGHBOURS).map(Math.abs));
    if (Math.abs(limits[k] - values[k]) > (2 * SAFETY * largest) / (1 - ratio)) continue;
    const drift = hasEnded
      ? 0
      : Math.max(...limits.slice(k - NEIGHBOURS, k).map((limit: number): number => Math.abs(limit - limits[k])));
    // Whatever is still changing may go on doing so for as long as the terms take to die away.
    const error =
      sums[k].error + (SAFETY * (drift + terms[k].error + Number.EPSILON * Math.abs(limits[k]))) / (1 - ratio);
    if (best !== undefined && !agree(best, { value: limits[k], error })) break;
    if (best === undefined || error < best.error) best = { value: limits[k], error };
  }
  return best;
}

/**
 * Whether the ratio of the last terms changes ever faster, and by more than `noise` in the last term explains. That
 * happens when a singularity lies just beyond the end of the range. The epsilon algorithm would remove the growing
 * component like any other, and so move the singularity onto the end.
 */
export function isBreakingDown(terms: readonly Approximation[], noise: number): boolean {
  if (terms.length < 5) return false;
  const last = terms.slice(-5);
  const ratios = last.slice(1).map(({ value }: Approximation, k: number): number => value / last[k].value);
  const [first, second, third] = ratios.slice(1).map((ratio: number, k: number): number => ratio / ratios[k] - 1);
  return Math.abs(third * last[4].value) > noise && second / first > RUNAWAY_GROWTH && third / second > RUNAWAY_GROWTH;
}

// Wynn's epsilon algorithm: the last entry of the last even column before rounding takes over.
function limitOf(sums: readonly number[]): number {
  let [older, column] = [sums.map((): number => 0), sums];
  let limit = sums[sums.length - 1];
  for (let depth = 1; column.length > 1; depth++) {
    const next: number[] = [];
    for (let k = 1; k < column.length; k++) {
      const difference = column[k] - column[k - 1];
      if (!(Math.abs(difference) > 4 * Number.EPSILON * Math.abs(column[k])))
        return depth % 2 === 1 ? column[column.length - 1] : limit;
      next.push(older[k] + 1 / difference);
    }
    [older, column] = [[...column], next];
    if (depth % 2 === 0) limit = column[column.length - 1];
  }
  return limit;
}
