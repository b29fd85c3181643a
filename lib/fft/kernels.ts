import { kernelsOf } from '../backend/index.js';
import { fallbackKernels } from './fallback/index.js';
import type { FftKernels } from './seam.js';

let chosen: FftKernels | undefined;

/** The kernels in use. */
export function kernels(): FftKernels {
  chosen ??= kernelsOf('fft', fallbackKernels);
  return chosen;
}
