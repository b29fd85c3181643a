// FIR design by the window method (Kaiser, 1966): the ideal filter's impulse response, a sum of sincs, times a window.
import { type WindowSpec, windowWeights } from './windows.js';

/** The edges of a band that a filter passes, as fractions of the Nyquist frequency. */
export type Passband = readonly [low: number, high: number];

/**
 * The taps of a linear-phase filter that passes `bands`, as `scipy.signal.firwin` gives them. The gain is 1 in the
 * first band: at 0 or at the Nyquist frequency if the band reaches there, and otherwise at its centre.
 */
export function windowedSinc(length: number, bands: readonly Passband[], window: WindowSpec): Float64Array {
  const taps = windowWeights(window, length, true);
  const [low, high] = bands[0];
  const reference = low === 0 ? 0 : high === 1 ? 1 : (low + high) / 2;
  let gain = 0;
  for (let index = 0; index < length; index++) {
    const time = index - (length - 1) / 2;
    let ideal = 0;
    for (const band of bands) ideal += idealLowpass(band[1], time) - idealLowpass(band[0], time);
    taps[index] *= ideal;
    gain += taps[index] * Math.cos(Math.PI * reference * time);
  }
  for (let index = 0; index < length; index++) taps[index] /= gain;
  return taps;
}

function idealLowpass(cutoff: number, time: number): number {
  return time === 0 ? cutoff : Math.sin(Math.PI * cutoff * time) / (Math.PI * time);
}
