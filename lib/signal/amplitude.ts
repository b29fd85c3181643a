import { requireOptions } from '../common/checks.js';
import { rangeError } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { ComplexArray, type ComplexInput } from '../complex/index.js';
import { analyze, binFrequencies, isMirrored, windowGain } from './analysis.js';
import { MAX_SEGMENT_LENGTH } from './limits.js';
import { requireFiniteSamples, scaled, toSignal } from './samples.js';
import { Detrend, Measure, Reduction } from './seam.js';
import { type WindowSpec, windowWeights } from './windows.js';

/** The options of {@link amplitudeSpectrum}. */
export interface AmplitudeSpectrumOptions {
  /** Samples per second. The default is 1. */
  sampleRate?: number;
  /** The default is `'rectangular'`. With `'flattop'`, a tone between two bins also reads its amplitude. */
  window?: WindowSpec;
}

/** A signal as a sum of amplitude·cos(2π·frequency·t + phase), with t = 0 at the first sample. */
export interface AmplitudeSpectrum {
  /** In hertz: from 0 up for real data, and in the order of `fft` for complex data. */
  frequencies: Float64Array;
  /** In the signal's own unit. For complex data each is that of a complex exponential. */
  amplitudes: Float64Array;
  /** In radians, from −π to π. */
  phases: Float64Array;
}

/**
 * The amplitude and phase at each frequency, scaled so that a sine of amplitude A on a bin reads A.
 *
 * @example
 * amplitudeSpectrum([3, 0, -3, 0]).amplitudes; // Float64Array [0, 3, 0]
 */
export function amplitudeSpectrum(x: ComplexInput, options: AmplitudeSpectrumOptions = {}): AmplitudeSpectrum {
  checkOptionNames('amplitudeSpectrum', options, ['sampleRate', 'window']);
  const samples = toSignal('x', x, false, MAX_SEGMENT_LENGTH);
  const { sampleRate = 1, window: spec = 'rectangular' } = requireOptions(options);
  const { length } = samples;
  const frequencies = binFrequencies(length, sampleRate, samples.parts);
  const window = windowWeights(spec, length);
  const bins = analyze({
    x: samples,
    weights: scaled(window, 1 / windowGain(window)),
    hop: length,
    fftLength: length,
    count: 1,
    detrend: Detrend.none,
    measure: Measure.transform,
    reduction: Reduction.each,
  });

  const spectrum = ComplexArray.wrap(bins);
  const amplitudes = spectrum.abs();
  if (samples.parts === 1) for (let bin = 1; isMirrored(bin, length); bin++) amplitudes[bin] *= 2;
  if (!amplitudes.every(Number.isFinite)) {
    requireFiniteSamples('x', samples);
    throw rangeError('ERR_ARGAND_RANGE', 'x must be small enough that its transform does not overflow');
  }
  return { frequencies, amplitudes, phases: spectrum.arg() };
}
