import type Fraction from 'fraction.js';
import { type Gaussian, gaussianRing } from '../rings/gaussian.js';
import { listOf } from '../terms.js';
import { parse } from './parser.js';

/**
 * The coefficients of the polynomial or equation in `text`, ascending, as `roots` takes them. Every decimal has its exact
 * value. A real coefficient is a fraction, and any other is a pair of fractions. The zero polynomial has none.
 */
export function parseExactCoefficients(text: string): (Fraction | Gaussian)[] {
  return listOf(parse(gaussianRing, text, { equation: true })).map((value: Gaussian): Fraction | Gaussian =>
    value.im.n === 0n ? value.re : value,
  );
}
