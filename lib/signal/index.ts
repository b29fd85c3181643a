export { type AmplitudeSpectrum, type AmplitudeSpectrumOptions, amplitudeSpectrum } from './amplitude.js';
export { type ConvolveOptions, circularConvolve, convolve } from './convolve.js';
export { autocorrelate, type CorrelateOptions, type Correlation, circularCorrelate, correlate } from './correlate.js';
export { hilbert } from './hilbert.js';
export { istft } from './istft.js';
export { type LombScargleOptions, lombScargle, type Periodogram } from './lomb-scargle.js';
export { type MelOptions, type MelSpectrogram, type Mfcc, type MfccOptions, melSpectrogram, mfcc } from './mel.js';
export { type FindPeaksOptions, findPeaks, type Peak } from './peaks.js';
export type { PowerSpectrum, SpectrogramOptions } from './power.js';
export { type ResampleOptions, Resampler, resample } from './resample/resample.js';
export { type ResamplePolyOptions, resamplePoly } from './resample/resample-poly.js';
export type { PrecisionOptions } from './samples.js';
export type { SegmentOptions } from './segments.js';
export { type SpectralPeak, type SpectralPeaksOptions, spectralPeaks } from './spectral-peaks.js';
export { type Stft, type StftFrames, StftStream, stft } from './stft.js';
export {
  type Coherence,
  coherence,
  csd,
  type Spectrogram,
  spectrogram,
  type WelchOptions,
  welch,
  welchAsync,
} from './welch.js';
export { WelchStream, type WelchStreamOptions } from './welch-stream.js';
export { getWindow, type WindowName, type WindowOptions, type WindowSpec } from './windows.js';
