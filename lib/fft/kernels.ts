import { kernelsOf } from '../backend/index.js';
import { fallbackKernels } from './fallback/index.js';
import type { FftKernels } from './seam.js';

/** The kernels in use. */
export function kernels(): FftKernels {
  return kernelsOf('fft', fallbackKernels);
}
