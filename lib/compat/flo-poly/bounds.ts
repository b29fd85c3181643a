// Bounds on the roots, computed in doubles.
import { negated, reflected, trimmed } from './algebra.js';
import { doubles } from './arithmetic.js';
import { pInfNorm } from './norms.js';

/**
 * The local-max-quadratic bound above the positive roots (Akritas, Strzeboński and Vigklas, 2008). It is 0 if the signs
 * allow none.
 */
export function positiveRootUpperBound_LMQ(p: number[]): number {
  const whole = trimmed(doubles, p);
  const terms = whole[0] < 0 ? negated(doubles, whole) : whole;
  // Each negative term must be outweighed by a share of a higher positive one. The shares are 1/2, 1/4, 1/8, …
  const divisors = terms.map((): number => 2);
  let bound = 0;
  for (let k = 1; k < terms.length; k++) {
    if (!(terms[k] < 0)) continue;
    let least = Infinity;
    for (let j = 0; j < k; j++) {
      if (!(terms[j] > 0)) continue;
      least = Math.min(least, rootOfRatio(terms[k], terms[j] / divisors[j], k - j));
      divisors[j] *= 2;
    }
    bound = Math.max(bound, least);
  }
  return bound;
}

/** A bound below the positive roots. It is ∞ if the signs allow none. */
export function positiveRootLowerBound_LMQ(p: number[]): number {
  return 1 / positiveRootUpperBound_LMQ(p.toReversed());
}

/** A bound below the negative roots, on the side away from zero. */
export function negativeRootLowerBound_LMQ(p: number[]): number {
  return -positiveRootUpperBound_LMQ(reflected(doubles, p));
}

/** A bound above the negative roots, on the side toward zero. */
export function negativeRootUpperBound_LMQ(p: number[]): number {
  return -positiveRootLowerBound_LMQ(reflected(doubles, p));
}

/** The bound of Fujiwara (1916) on the modulus of every complex root. It is 0 for a constant. */
export function rootMagnitudeUpperBound_fujiwara(p: number[]): number {
  const [lead, ...rest] = trimmed(doubles, p);
  const radius = (term: number, k: number): number => rootOfRatio(k === rest.length - 1 ? term / 2 : term, lead, k + 1);
  return 2 * pInfNorm(rest.map(radius));
}

/** 1 + max |aₖ/aₙ|, a quick bound on the modulus of every complex root. It is 0 for a constant. */
export function rootMagnitudeUpperBound_rouche(p: number[]): number {
  const [lead, ...rest] = trimmed(doubles, p);
  return rest.length === 0 ? 0 : 1 + pInfNorm(rest) / Math.abs(lead);
}

// |a/b|^(1/order), even where a/b itself is beyond the doubles.
function rootOfRatio(a: number, b: number, order: number): number {
  const ratio = Math.abs(a / b);
  if (ratio > 1e-300 && ratio < Infinity) return ratio ** (1 / order);
  return Math.abs(a) ** (1 / order) / Math.abs(b) ** (1 / order);
}
