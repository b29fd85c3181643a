export type { Coefficient, Coefficients, Exact } from './coefficients.js';
export type { RootsOptions } from './options.js';
export type { RootsResult } from './result.js';
export { roots, rootsAsync } from './roots.js';
