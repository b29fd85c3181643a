// What other modules use of this one, beyond its public index.
export { MAX_MAGNITUDE, MAX_POINTS } from './limits.js';
export { DECIBELS_PER_NEPER, SPEED_OF_LIGHT } from './quantities.js';
