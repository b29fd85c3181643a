// complex-calculator 1.0.0, over argand/complex, argand/polynomial and argand/roots.
import { ComplexNumber } from './numbers.js';
import { Polynomial } from './polynomial.js';

export type { PolarNumber } from './numbers.js';
export type { Factored } from './polynomial.js';
export { ComplexNumber, Polynomial };

/** Both classes, as a default import of the original gives them. */
const calculator: { ComplexNumber: typeof ComplexNumber; Polynomial: typeof Polynomial } = {
  ComplexNumber,
  Polynomial,
};
export default calculator;
