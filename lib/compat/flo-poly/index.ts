// A drop-in replacement for flo-poly 7.0.0, with `roots` from 8. Unlike everywhere else in argand, coefficients descend.
// The prefix b means bigints, dd double-doubles, and e expansions.
// Whatever these files export is public. The generic code behind them is in algebra.ts, arithmetic.ts and euclid.ts.
export * from './basic.js';
export * from './bounds.js';
export * from './bracketing.js';
export * from './calculus.js';
export * from './change-variables.js';
export * from './compensated.js';
export * from './counting.js';
export * from './divisors.js';
export * from './evaluate.js';
export * from './factors.js';
export * from './finders.js';
export * from './intervals.js';
export * from './norms.js';
export * from './random.js';
export * from './remainders.js';
export * from './scale.js';
export * from './text.js';
