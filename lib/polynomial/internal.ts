// What the command uses of this module, beyond its public interface.
export { type ExactCoefficient, parseExactCoefficients, parseExactPolynomial } from './text/exact.js';
export { inexactReason } from './text/variable.js';
