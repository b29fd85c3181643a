import { kernelsOf } from '../backend/index.js';
import { fallback } from './fallback.js';
import type { FilterKernels } from './seam.js';

/** The kernels of the back end in use. */
export function filterKernels(): FilterKernels {
  return kernelsOf('signal', fallback);
}
