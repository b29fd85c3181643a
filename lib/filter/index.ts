export type { BandType, Cutoff, DesignOptions } from './design/bands.js';
export { type FirwinOptions, firwin } from './design/fir.js';
export { bessel, butter, cheby1, cheby2, ellip, iirnotch } from './design/iir.js';
export { Filter } from './filter.js';
export type { FrequencyResponse } from './response.js';
export type { FilterStream } from './stream.js';
