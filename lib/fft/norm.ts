import { requireChoice } from '../common/checks.js';

/**
 * Which direction is scaled. `'backward'` divides the inverse by n, `'forward'` divides the forward transform by n,
 * and `'ortho'` divides both by √n.
 */
export type Norm = 'backward' | 'ortho' | 'forward';

/** The option that every transform takes. */
export interface NormOptions {
  /** The default is `'backward'`. */
  norm?: Norm;
}

const NORMS: readonly Norm[] = ['backward', 'ortho', 'forward'];

/** The factor on one direction of a transform whose unscaled round trip multiplies by `n`. */
export function scaleOf(norm: Norm | undefined, inverse: boolean, n: number): number {
  const chosen = norm === undefined ? 'backward' : requireChoice('norm', norm, NORMS);
  if (chosen === 'ortho') return Math.sqrt(1 / n);
  return inverse === (chosen === 'backward') ? 1 / n : 1;
}
