// What other modules use of this one, beyond its public index.
export { fallbackKernels } from './fallback/index.js';
export { complexPlan, type Plan, realPlan, stagesOf } from './fallback/plans.js';
export { writeFrequencies } from './frequencies.js';
export { kernels } from './kernels.js';
export { MAX_LENGTH } from './lengths.js';
export { multiplyBins } from './pointwise.js';
export { allocateLike, holdsFloats, precisionOf, toFloat32Array } from './precision.js';
export { Kind } from './seam.js';
