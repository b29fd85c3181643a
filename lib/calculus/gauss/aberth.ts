// The Ehrlich–Aberth iteration (Ehrlich 1967, Aberth 1973) on the real line, for a polynomial that is known only through
// P/P′ and has real, simple zeros.
import { rangeError } from '../../common/errors.js';

// The iteration is cubic, so after a step this small beside the gap to the next zero, one more reaches rounding level.
const SETTLED = 1e-7;
// The most pairs of estimates to visit. From a poor start the zeros are found a few at a time, which takes many sweeps.
const MAX_PAIRS = 2e9;
const MAX_SWEEPS = 5000;

/** Moves distinct `estimates` onto the zeros, and sorts them. */
export function refineZeros(estimates: Float64Array, ratio: (x: number) => number): Float64Array {
  const n = estimates.length;
  // Where each estimate last had a usable ratio. One that strays to where P overflows falls back toward it.
  const retreats = estimates.map((): number => estimates[0] / 2 + estimates[n - 1] / 2);

  const improve = (index: number): boolean => {
    const x = estimates[index];
    const newton = ratio(x);
    let [aberthSum, gap] = [0, Infinity];
    for (let other = 0; other < n; other++) {
      if (other === index) continue;
      aberthSum += 1 / (x - estimates[other]);
      gap = Math.min(gap, Math.abs(x - estimates[other]));
    }
    const step = 1 / (1 / newton - aberthSum);
    if (!Number.isFinite(x - step)) {
      estimates[index] = x + (retreats[index] - x) / 3;
      return false;
    }
    retreats[index] = x;
    estimates[index] = x - step;
    return gap > 0 && Math.abs(step) <= Math.max(SETTLED * gap, Number.EPSILON * Math.abs(x));
  };

  let active = [...estimates.keys()];
  for (let [sweep, pairs] = [0, 0]; active.length > 0; sweep++) {
    pairs += active.length * n;
    if (sweep === MAX_SWEEPS || pairs > MAX_PAIRS) {
      throw rangeError(
        'ERR_ARGAND_RANGE',
        `the polynomial must have ${n} distinct real zeros, but ${active.length} were not found`,
      );
    }
    active = active.filter((index: number): boolean => !improve(index));
  }
  for (let index = 0; index < n; index++) improve(index);
  return estimates.sort();
}
