// The formulas, for compat/quaternion, which puts another class in front of them.
export * from './algebra.js';
export * from './arithmetic.js';
export * from './axis-angle.js';
export * from './euler.js';
export * from './input.js';
export * from './matrix.js';
export * from './parts.js';
export * from './points.js';
export * from './slerp.js';
export * from './text.js';
