// What other modules use of this one, beyond its public index.
export { exponential, inverse, logarithm, power, quotient } from './algebra.js';
export {
  type Components,
  difference,
  directionOf,
  hasFiniteParts,
  hasNaN,
  innerProduct,
  isReal,
  isZero,
  normalized,
  product,
  scaled,
  sum,
} from './arithmetic.js';
export { aboutAxis, angleOf, between, randomRotation } from './axis-angle.js';
export { anglesByPairs, type EulerAngles, fromEuler, SEQUENCES, type Sequence } from './euler.js';
export { toNumbers, toVector3 } from './input.js';
export { nest, outerRow, rotationMatrix } from './matrix.js';
export { isSafeSquare, lengthOf, type Parts, rescaled, type Vector3 } from './parts.js';
export { rotated } from './points.js';
export { onArc } from './slerp.js';
export { format } from './text.js';
