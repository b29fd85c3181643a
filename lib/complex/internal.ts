// What other modules use of this one, beyond its public index.
export { modulus, type Parts } from './arithmetic.js';
export { isComplexData, requireComplexArray, toComplexArray } from './array.js';
export { toComplex } from './complex.js';
export { exp, log } from './elementary.js';
export { pow } from './power.js';
