// The resampling kernels in TypeScript.
import { clamp } from '../../common/arithmetic.js';
import type { FloatArray } from '../../fft/index.js';
import { multiplyBins } from '../../fft/internal.js';
import { allFinite } from './feedback.js';
import { Transform } from './transform.js';

/** The seam's `resampleInBlocks`. */
export function resampleInBlocks(
  out: FloatArray,
  signal: FloatArray,
  lead: number,
  up: number,
  down: number,
  response: FloatArray,
  units: number,
  margin: number,
): boolean {
  const [forward, inverse] = [new Transform(down * units, 1), new Transform(up * units, 1)];
  const [block, spectrum] = [forward.newSamples(), forward.newSpectrum()];
  const [values, filtered] = [inverse.newSamples(), inverse.newSpectrum()];
  const factors = new Float64Array(response);
  const passed = spectrum.subarray(0, factors.length);
  const step = units - 2 * margin;
  for (let first = 0, start = -lead; first < out.length; first += step * up, start += step * down) {
    const zeros = clamp(-start, 0, block.length);
    block.fill(0).set(signal.subarray(Math.max(0, start), Math.max(0, start + block.length)), zeros);
    forward.forward(block, spectrum);
    multiplyBins(passed, factors);
    filtered.set(passed);
    inverse.inverse(filtered, values);
    out.set(values.subarray(margin * up, margin * up + Math.min(step * up, out.length - first)), first);
  }
  return allFinite(out);
}

/** The seam's `resampleByPhases`. */
export function resampleByPhases(
  out: FloatArray,
  signal: FloatArray,
  lead: number,
  up: number,
  down: number,
  bank: FloatArray,
  width: number,
  phase: number,
  isInterpolated: boolean,
): boolean {
  const product = (row: number, start: number): number => {
    const end = Math.min(width, signal.length - start);
    let sum = 0;
    for (let tap = Math.max(0, -start); tap < end; tap++) sum += bank[row * width + tap] * signal[start + tap];
    return sum;
  };
  const rowsPerPhase = isInterpolated ? (bank.length / width - 1) / up : 1;
  for (let index = 0, start = -lead; index < out.length; index++) {
    const row = Math.floor(phase * rowsPerPhase);
    const fraction = phase * rowsPerPhase - row;
    const value = product(row, start);
    out[index] = fraction === 0 ? value : value + fraction * (product(row + 1, start) - value);
    const advance = Math.floor((phase + down) / up);
    phase += down - advance * up;
    start += advance;
  }
  return allFinite(out);
}
