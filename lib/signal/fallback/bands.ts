import type { FloatArray } from '../../fft/index.js';

/** The weighted sums over bands of each row. It returns whether all are finite. */
export function sumBands(
  out: FloatArray,
  rows: FloatArray,
  rowLength: number,
  ranges: Uint32Array,
  weights: FloatArray,
): boolean {
  for (let row = 0, at = 0; row < rows.length; row += rowLength) {
    for (let pair = 0, weight = 0; pair < ranges.length; pair += 2) {
      const first = row + ranges[pair];
      let sum = 0;
      for (let column = 0; column < ranges[pair + 1]; column++) sum += weights[weight++] * rows[first + column];
      out[at++] = sum;
    }
  }
  return out.every(Number.isFinite);
}
