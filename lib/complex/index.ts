export { ComplexArray, type ComplexInput } from './array.js';
export { Complex, type ComplexLike } from './complex.js';
