export type { FieldBytesOptions, FieldInverseOptions, FieldRandomOptions } from './arguments.js';
export type { FieldArray, FieldOutOptions } from './array.js';
export { PrimeField, type PrimeFieldOptions } from './field.js';
export { FieldMatrix } from './matrix.js';
export type { PrimeFieldName } from './named.js';
export { intt, inttAsync, type NttOptions, ntt, nttAsync } from './ntt.js';
export {
  polyAdd,
  polyDivMod,
  polyEvaluate,
  polyEvaluateBatch,
  polyInterpolate,
  polyInterpolateBatch,
  polyMul,
  polySub,
} from './polynomials.js';
export { FieldVector, type FieldVectorMessage } from './vector.js';
