/** Multiplies each bin of an interleaved spectrum by that of `factors`, in place: the heart of a fast convolution. */
export function multiplyBins(spectrum: Float64Array, factors: Float64Array): void {
  for (let at = 0; at < spectrum.length; at += 2) {
    const re = spectrum[at];
    const im = spectrum[at + 1];
    spectrum[at] = re * factors[at] - im * factors[at + 1];
    spectrum[at + 1] = re * factors[at + 1] + im * factors[at];
  }
}
