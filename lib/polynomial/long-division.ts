import { requireWithinLimit } from '../common/checks.js';
import { MAX_STEP_TERMS } from './limits.js';
import type { Ring } from './rings/ring.js';
import { filled, listOf, type Terms } from './terms.js';

/** One step of a long division. */
export interface DivisionStep<P> {
  /** The next term of the quotient. */
  term: P;
  /** That term times the divisor, which is subtracted. */
  product: P;
  /** What is left of the dividend. */
  remainder: P;
}

/** The steps by which long division reaches `quotient`, one for each of its terms that is not zero. */
export function stepsOf<T, P>(
  ring: Ring<T>,
  dividend: Terms<T>,
  divisor: Terms<T>,
  quotient: Terms<T>,
  wrap: (terms: Terms<T>) => P,
): DivisionStep<P>[] {
  const digits = [...listOf(quotient).entries()].filter(([, digit]: [number, T]): boolean => !ring.isZero(digit));
  requireWithinLimit('the coefficients in the steps', 3 * digits.length * dividend.length, MAX_STEP_TERMS);
  let remainder = dividend;
  return digits.reverse().map(([exponent, digit]: [number, T]): DivisionStep<P> => {
    const term = ring.normalize([...filled(exponent, ring.field.zero), digit]);
    const product = ring.mul(term, divisor);
    // The top term is dropped, as `divmod` drops it, even if rounding left a trace of it.
    remainder = ring.normalize(listOf(ring.sub(remainder, product)).slice(0, exponent + divisor.length - 1));
    return { term: wrap(term), product: wrap(product), remainder: wrap(remainder) };
  });
}
