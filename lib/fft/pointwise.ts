// Linear-time steps that several transforms share.

/** Multiplies each bin of an interleaved spectrum by that of `factors`, in place: the heart of a fast convolution. */
export function multiplyBins(spectrum: Float64Array, factors: Float64Array): void {
  for (let at = 0; at < spectrum.length; at += 2) {
    const re = spectrum[at];
    const im = spectrum[at + 1];
    spectrum[at] = re * factors[at] - im * factors[at + 1];
    spectrum[at + 1] = re * factors[at + 1] + im * factors[at];
  }
}

/**
 * Negates every second sample, in place, and makes no −0. The sine transform of type 2 is the cosine transform of
 * the result, read backwards.
 */
export function alternateSigns(data: Float64Array): Float64Array {
  for (let j = 1; j < data.length; j += 2) data[j] = 0 - data[j];
  return data;
}
