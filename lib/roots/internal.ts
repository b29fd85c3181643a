// What other modules use of this one, beyond its public index.
export { clearDenominators, ExactPolynomial } from './coefficients.js';
export { MAX_DEGREE } from './limits.js';
export { readSettings } from './options.js';
export { MAX_PARTS, readTerms, type Term, toExpansions } from './real/coefficients.js';
export { realRootsExpectingRepeats } from './real/real-roots.js';
