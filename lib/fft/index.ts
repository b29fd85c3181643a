export { type CztOptions, czt, type ZoomOptions, zoomFft } from './chirp.js';
export {
  type FftAsyncOptions,
  type FftOptions,
  fft,
  fftAsync,
  fftInPlace,
  fftOfFunction,
  ifft,
  ifftAsync,
  ifftInPlace,
} from './complex.js';
export { DctPlan, type DctPlanOptions } from './dct-plan.js';
export { FftnPlan, type FftnPlanOptions } from './fftn-plan.js';
export {
  type FrequencyOptions,
  fftFrequencies,
  fftShift,
  ifftShift,
  rfftFrequencies,
  type ShiftOptions,
} from './frequencies.js';
export { isPowerOfTwo, nextFastLength, nextPowerOfTwo, previousPowerOfTwo } from './lengths.js';
export { type FftnOptions, fftn, ifftn, irfftn, rfftn } from './multidimensional.js';
export type { Norm, NormOptions } from './norm.js';
export { OouraPlan } from './ooura-plan.js';
export { FftPlan, type PlanOptions, RealFftPlan } from './plans.js';
export type { FloatArray, Precision } from './precision.js';
export { type InverseRealOptions, irfft, rfft } from './real.js';
export { type DctOptions, dct, dst, idct, idst } from './trigonometric.js';
