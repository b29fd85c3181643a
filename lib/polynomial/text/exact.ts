// Reads text with no rounding, for the command.
import type Fraction from 'fraction.js';
import { type Gaussian, gaussianRing } from '../rings/gaussian.js';
import { listOf } from '../terms.js';
import { parseWithVariable } from './parser.js';

/** A real coefficient is a fraction, and any other is a pair of fractions. `roots` takes both. */
export type ExactCoefficient = Fraction | Gaussian;

/** The polynomial or equation in `text`, with every decimal at its exact value. The coefficients ascend. */
export function parseExactPolynomial(text: string): { coefficients: ExactCoefficient[]; variable: string } {
  const { terms, variable = 'x' } = parseWithVariable(gaussianRing, text, { equation: true });
  const coefficients = listOf(terms).map((value: Gaussian): ExactCoefficient => (value.im.n === 0n ? value.re : value));
  return { coefficients, variable };
}

/** The coefficients of {@link parseExactPolynomial}. The zero polynomial has none. */
export function parseExactCoefficients(text: string): ExactCoefficient[] {
  return parseExactPolynomial(text).coefficients;
}
