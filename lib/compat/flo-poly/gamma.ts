// The constants of rounding-error analysis.
import { ROUNDOFF } from '../../numbers/index.js';

/** n·u/(1 − n·u), with u = 2⁻⁵³: a bound on the relative error of n roundings in doubles. */
export function γ(n: number): number {
  return (n * ROUNDOFF) / (1 - n * ROUNDOFF);
}

/** n·u²/(1 − n·u²): the counterpart of {@link γ} for double-doubles. */
export function γγ(n: number): number {
  return γ(n * ROUNDOFF);
}
