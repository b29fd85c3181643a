// The sums of weighted overlap-add (Crochiere, 1980).
import { Transform } from './transform.js';

/** The seam's `overlapAdd`. */
export function overlapAdd(
  out: Float64Array,
  spectra: Float64Array,
  parts: 1 | 2,
  window: Float64Array,
  hop: number,
  fftLength: number,
  lead: number,
): void {
  const transform = new Transform(fftLength, parts);
  const samples = transform.newSamples();
  const rowLength = 2 * transform.bins;
  for (let row = 0, start = -lead; row < spectra.length; row += rowLength, start += hop) {
    transform.inverse(spectra.subarray(row, row + rowLength), samples);
    const end = Math.min(window.length, out.length / parts - start);
    for (let part = 0; part < parts; part++) {
      for (let index = Math.max(0, -start); index < end; index++) {
        out[(start + index) * parts + part] += samples[index * parts + part] * window[index];
      }
    }
  }
}
