export type { AxisAngle } from './axis-angle.js';
export type { EulerOrder } from './euler.js';
export type { QuaternionLike, VectorLike } from './input.js';
export type { FromMatrixOptions, MatrixLike, MatrixOptions } from './matrix.js';
export { Quaternion } from './quaternion.js';
