// What other modules use of this one, beyond its public index.
export { DEFAULT_CIRCLES, MAX_CIRCLES } from './limits.js';
