// High powers of a complex number. A power's angle is reduced to one turn exactly, so it loses nothing to its size.

import { outOfRange } from '../common/errors.js';
import { toComplex } from '../complex/internal.js';
import { twoProductError } from '../numbers/index.js';

/** The number exp(growth + 2πi·(turns + turnsTail)). */
export interface Logarithm {
  growth: number;
  turns: number;
  turnsTail: number;
}

/** The logarithm of an argument, which must be finite and not zero. */
export function logarithmOf(name: string, value: unknown): Logarithm {
  const z = toComplex(name, value);
  const growth = Math.log(z.abs());
  if (!Number.isFinite(growth)) throw outOfRange(`the modulus of ${name}`, 'finite and not zero', z.abs());
  return { growth, turns: Math.atan2(z.im, z.re) / (2 * Math.PI), turnsTail: 0 };
}

/** The point on the unit circle at `numerator / denominator` turns, for a whole denominator. */
export function turnsOf(numerator: number, denominator: number): Logarithm {
  // Exponents are halves of integers, so two whole turns change nothing.
  const reduced = numerator % (2 * denominator);
  const turns = reduced / denominator;
  const product = turns * denominator;
  return {
    growth: 0,
    turns,
    turnsTail: (reduced - product - twoProductError(turns, denominator, product)) / denominator,
  };
}

/** Writes a^p·w^q to `target[at]` and the place after. */
export function writePowers(a: Logarithm, p: number, w: Logarithm, q: number, target: Float64Array, at: number): void {
  const modulus = Math.exp(a.growth * p + w.growth * q);
  const turns = fractionOfTurn(a, p) + fractionOfTurn(w, q);
  const angle = 2 * Math.PI * (turns - Math.round(turns));
  target[at] = modulus * Math.cos(angle);
  target[at + 1] = modulus * Math.sin(angle);
}

function fractionOfTurn({ turns, turnsTail }: Logarithm, exponent: number): number {
  const product = turns * exponent;
  return product - Math.round(product) + (twoProductError(turns, exponent, product) + turnsTail * exponent);
}
