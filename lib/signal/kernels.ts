import { kernelsOf } from '../backend/index.js';
import { fallback } from './fallback/index.js';
import type { SignalKernels } from './seam.js';

/** The kernels of the back end in use. */
export function signalKernels(): SignalKernels {
  return kernelsOf('signal', fallback);
}
