// Derivatives, integrals and substitution, in any ring.
import { requireWithinLimit } from '../common/checks.js';
import { MAX_DEGREE } from './limits.js';
import { heightOfPower } from './products.js';
import { type Ring, requireBits, requireSteps } from './rings/ring.js';
import { filled, listOf, type Terms } from './terms.js';

/** The derivative of any order. */
export function differentiate<T>(ring: Ring<T>, a: Terms<T>, order: number = 1): Terms<T> {
  if (order >= a.length) return [];
  const kept = listOf(a).slice(order);
  requireRoomForFactorials('the derivative', ring, kept, order);
  return ring.normalize(kept.map((value: T, index: number): T => ring.timesRange(value, index + 1, index + order)));
}

/** The integral of any order, with each constant of integration 0. */
export function antidifferentiate<T>(ring: Ring<T>, a: Terms<T>, order: number): Terms<T> {
  if (a.length === 0) return a;
  requireWithinLimit('the degree of the integral', a.length - 1 + order, MAX_DEGREE);
  requireRoomForFactorials('the integral', ring, a, order);
  const raised = listOf(a).map(
    (value: T, exponent: number): T => ring.overRange(value, exponent + 1, exponent + order),
  );
  return ring.normalize(filled(order, ring.field.zero).concat(raised));
}

/** The derivatives of orders 0 to `order` at one point. */
export function derivativesAt<T>(ring: Ring<T>, a: Terms<T>, x: T, order: number): T[] {
  const { field } = ring;
  const count = Math.min(order + 1, a.length);
  requireSteps('the derivatives', count * a.length);
  if (ring.grows)
    requireBits('the derivatives', a.length * (a.length * ring.bitsOf(x) + count * Math.log2(a.length + 1)));
  // Repeated synthetic division (Horner, 1819): each remainder by t − x is the next Taylor coefficient.
  const taylor = [...listOf(a)];
  const values = filled(order + 1, field.zero);
  for (let k = 0; k < count; k++) {
    for (let j = taylor.length - 2; j >= k; j--) taylor[j] = field.add(field.mul(taylor[j + 1], x), taylor[j]);
    values[k] = k === 0 ? ring.evaluate(a, x) : ring.timesRange(taylor[k], 2, k);
  }
  return values;
}

/** outer(inner(x)). */
export function compose<T>(ring: Ring<T>, outer: Terms<T>, inner: Terms<T>): Terms<T> {
  if (inner.length <= 1) return ring.normalize([ring.evaluate(outer, inner.at(0) ?? ring.field.zero)]);
  if (outer.length <= 1) return outer;
  const degree = requireWithinLimit(
    'the degree of the composition',
    (outer.length - 1) * (inner.length - 1),
    MAX_DEGREE,
  );
  const { numerator, denominator } = heightOfPower(ring, inner, outer.length - 1);
  requireBits('the composition', degree * (numerator + denominator));
  let pieces = listOf(outer).map((value: T): Terms<T> => ring.normalize([value]));

  // Only exact fields divide and conquer, since the powers of `inner` can overflow where Horner's rule does not.
  if (ring.rounds) {
    requireSteps('the composition', outer.length * degree);
    return pieces.reduceRight((sum: Terms<T>, piece: Terms<T>): Terms<T> => ring.add(ring.mul(sum, inner), piece));
  }
  for (let power: Terms<T> = inner; ; power = ring.mul(power, power)) {
    const joined: Terms<T>[] = [];
    for (let k = 0; k < pieces.length; k += 2) joined.push(ring.add(pieces[k], ring.mul(pieces[k + 1] ?? [], power)));
    if (joined.length === 1) return joined[0];
    pieces = joined;
  }
}

// Refuses a derivative or integral that would take too long. Each term is scaled by `order` integers in turn.
function requireRoomForFactorials<T>(what: string, ring: Ring<T>, a: Terms<T>, order: number): void {
  const terms = ring.termCount(a);
  const bits = ring.grows ? order * Math.log2(a.length + order) : 0;
  requireBits(what, terms * bits);
  requireSteps(what, terms * order * (1 + bits / 64));
}
