// What other modules use of this one, beyond its public index.
export { decibels } from './spectral.js';
export { superscript } from './svg.js';
export { frequencySymbol, quantity, timeSymbol } from './units.js';
