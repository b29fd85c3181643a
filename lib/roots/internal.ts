// What other modules use of this one, beyond its public index.
export { clearDenominators, ExactPolynomial } from './coefficients.js';
export { MAX_QUICK_REAL_DEGREE } from './kernels.js';
export { MAX_DEGREE } from './limits.js';
export { readSettings } from './options.js';
export { hasOnlyZeros, MAX_PARTS, readTerms, type Term, toExpansions, writeSum } from './real/coefficients.js';
export { CompensatedValue } from './real/evaluate.js';
export { isWithin, rootsOnSlate, trimToRange } from './real/quick.js';
export { hardRealRoots } from './real/real-roots.js';
export { repeatedRealRoots } from './real/repeated.js';
export { writePart } from './real/slate.js';
export { suspectRepeat } from './real/suspect.js';
