// What other modules use of this one, beyond its public index.
export { MAX_DEGREE, MAX_TEXT_DEGREE } from './limits.js';
export { type Dividend, School, type Support, type Table } from './rings/school.js';
export { type ExactCoefficient, parseExactCoefficients, parseExactPolynomial } from './text/exact.js';
export { inexactReason } from './text/variable.js';
