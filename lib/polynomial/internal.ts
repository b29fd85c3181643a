// What other modules use of this one, beyond its public index.
export { MAX_DEGREE, MAX_TEXT_DEGREE } from './limits.js';
export { type Dividend, Schoolbook, type Support, type Table } from './rings/schoolbook.js';
export { type ExactCoefficient, parseExactCoefficients, parseExactPolynomial } from './text/exact.js';
export { inexactReason } from './text/variable.js';
