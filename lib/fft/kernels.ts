import { kernelsOf } from '../backend/index.js';
import { fallbackKernels } from './fallback/index.js';
import type { FftKernels } from './seam.js';

/** The kernels in use. */
export function kernels(): FftKernels {
  return kernelsOf('fft', fallbackKernels);
}

/**
 * The same, with some that the fallback gains only now: `twins`. Leaving them out until they are needed keeps them out of
 * a bundle that has only the plain transforms.
 */
export function kernelsWith<More extends object>(twins: More): FftKernels & More {
  Object.assign(fallbackKernels, twins);
  return kernels() as FftKernels & More;
}
