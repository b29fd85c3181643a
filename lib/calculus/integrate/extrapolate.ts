// The sum of an infinite series from its first terms.

/** A number, and an estimate of its error. */
export interface Approximation {
  readonly value: number;
  readonly error: number;
}

// Each limit is taken from this many partial sums, which removes four geometric components from the terms.
const WINDOW = 9;
// Each limit is compared with this many before it.
const NEIGHBOURS = 3;
// Terms that shrink more slowly than this cannot be told from those of a divergent series.
const LARGEST_RATIO = 0.9999;
const SAFETY = 4;
// A departure from a geometric series that grows this fast, term after term, will soon take over.
const RUNAWAY_GROWTH = 1.5;

/**
 * The sum of a series whose terms are close to a sum of geometric ones, or `undefined` if it does not seem to converge.
 *
 * Late terms are the most trustworthy, but may be noisy. So the search starts with them, and moves to earlier terms
 * while those give a smaller error and agree with what the later ones gave.
 */
export function sumSeries(terms: readonly Approximation[]): Approximation | undefined {
  if (isBreakingDown(terms)) return undefined;
  const sums: Approximation[] = [];
  for (const { value, error } of terms) {
    const last = sums.at(-1) ?? { value: 0, error: 0 };
    sums.push({ value: last.value + value, error: last.error + error });
  }
  const values = sums.map(({ value }: Approximation): number => value);
  const limits = values.map((_: number, k: number): number =>
    limitOf(values.slice(Math.max(0, k + 1 - WINDOW), k + 1)),
  );

  let best: Approximation | undefined;
  for (let k = terms.length - 1; k >= NEIGHBOURS + 2; k--) {
    const ratio = Math.abs(terms[k].value / terms[k - NEIGHBOURS].value) ** (1 / NEIGHBOURS);
    if (!(ratio < LARGEST_RATIO)) break;
    const drift = Math.max(
      ...limits.slice(k - NEIGHBOURS, k).map((limit: number): number => Math.abs(limit - limits[k])),
    );
    // Whatever is still changing may go on doing so for as long as the terms take to die away.
    const error =
      sums[k].error + (SAFETY * (drift + terms[k].error + Number.EPSILON * Math.abs(limits[k]))) / (1 - ratio);
    if (best !== undefined && Math.abs(limits[k] - best.value) > error + best.error) break;
    if (best === undefined || error < best.error) best = { value: limits[k], error };
  }
  return best;
}

// Whether the ratio of the last terms changes ever faster, as when a singularity lies just beyond the end of the range.
// The epsilon algorithm would remove that growing component like any other, and so move the singularity onto the end.
function isBreakingDown(terms: readonly Approximation[]): boolean {
  if (terms.length < 5) return false;
  const last = terms.slice(-5);
  const ratios = last.slice(1).map(({ value }: Approximation, k: number): number => value / last[k].value);
  const [first, second, third] = ratios.slice(1).map((ratio: number, k: number): number => ratio / ratios[k] - 1);
  const noise = last[4].error / Math.abs(last[4].value);
  return Math.abs(third) > noise && second / first > RUNAWAY_GROWTH && third / second > RUNAWAY_GROWTH;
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
