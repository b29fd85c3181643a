// What other modules use of this one, beyond its public index.
export { binFrequencies } from './analysis.js';
export { planSegments, requireOneSegment, type Segmentation } from './segments.js';
