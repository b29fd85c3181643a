// Convolution term by term, and by overlap-save (Stockham, 1966).
import type { FloatArray } from '../../fft/index.js';
import { multiplyBins } from '../../fft/internal.js';
import { Transform } from './transform.js';

/** The seam's `convolveDirectly`. */
export function convolveDirectly(out: FloatArray, signal: FloatArray, taps: FloatArray, start: number): void {
  for (let index = start; index < start + out.length; index++) {
    const endTap = Math.min(taps.length, index + 1);
    let sum = 0;
    for (let tap = Math.max(0, index - signal.length + 1); tap < endTap; tap++) sum += taps[tap] * signal[index - tap];
    out[index - start] = sum;
  }
}

/** The seam's `convolveInBlocks`. */
export function convolveInBlocks(
  out: FloatArray,
  signal: FloatArray,
  taps: FloatArray,
  start: number,
  parts: 1 | 2,
  step: number,
  fftLength: number,
): boolean {
  const transform = new Transform(fftLength, parts);
  const block = transform.newSamples();
  const transformPadded = (samples: FloatArray, spectrum: Float64Array): Float64Array => {
    block.fill(0, samples.length).set(samples);
    transform.forward(block, spectrum);
    return spectrum;
  };
  const response = transformPadded(taps, transform.newSpectrum());
  for (let index = 0; index < response.length; index++) response[index] /= fftLength;

  const spectrum = transform.newSpectrum();
  const end = start + out.length / parts;
  let allFinite = true;
  for (let first = start; first < end; first += step) {
    const count = Math.min(step, end - first);
    // The block starts with the earlier samples that its first value depends on.
    const earlier = Math.min(first, taps.length / parts - 1);
    multiplyBins(
      transformPadded(signal.subarray((first - earlier) * parts, (first + count) * parts), spectrum),
      response,
    );
    transform.inverse(spectrum, block);
    const values = block.subarray(earlier * parts, (earlier + count) * parts);
    out.set(values, (first - start) * parts);
    for (let index = 0; index < values.length; index++) allFinite &&= Number.isFinite(values[index]);
  }
  return allFinite;
}
