// Between the spectrum X of 2·half real samples and the spectrum Z of the same doubles read as `half` complex points.
//
// The even samples have the transform E = (Z[k] + Z*[half − k])/2 and the odd ones O = (Z[k] − Z*[half − k])/2i.
// Then X[k] = E + w^k·O and X[half − k] = (E − w^k·O)*. The inverse solves for 2·Z by the same steps.
import type { RootTable } from '../unit-roots.js';
import type { Stage } from './pipeline.js';

/**
 * The stage whose item k is the pair of bins k and half − k. It applies the scale.
 *
 * The inverse writes Z[−k] for Z[k], so that a forward transform completes it. The table is of order 2·half, and
 * `topAt` is where the real bin X[half] lies: 2·half, or 1 in Ooura's packing.
 */
export function untangle(half: number, roots: RootTable, inverse: boolean, topAt: number): Stage {
  return {
    count: (half >> 1) + 1,
    inPlace: true,
    bytes: roots.bytes,
    run(x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number, scale: number): void {
      if (from === 0) {
        const a = x[xAt];
        const b = x[xAt + (inverse ? topAt : 1)];
        if (!inverse && topAt > 1) y[yAt + 1] = y[yAt + topAt + 1] = 0;
        y[yAt] = (a + b) * scale;
        y[yAt + (inverse ? 1 : topAt)] = (a - b) * scale;
      }
      untanglePairs(x, xAt, y, yAt, Math.max(from, 1), to, half, roots, inverse, inverse ? scale : scale / 2);
    },
  };
}

function untanglePairs(
  x: Float64Array,
  xAt: number,
  y: Float64Array,
  yAt: number,
  from: number,
  to: number,
  half: number,
  roots: RootTable,
  inverse: boolean,
  factor: number,
): void {
  const sign = inverse ? -1 : 1;
  for (let k = from; k < to; k++) {
    const low = 2 * k,
      high = 2 * (half - k);
    const ar = x[xAt + low],
      ai = x[xAt + low + 1],
      br = x[xAt + high],
      bi = x[xAt + high + 1];
    const w = roots.power(k);
    const cos = sign * w[0],
      sin = w[1];
    const evenRe = ar + br,
      evenIm = ai - bi;
    const oddRe = (ar - br) * cos - (ai + bi) * sin,
      oddIm = (ar - br) * sin + (ai + bi) * cos;
    const first = yAt + (inverse ? high : low),
      second = yAt + (inverse ? low : high);
    y[second] = (evenRe - oddIm) * factor;
    y[second + 1] = (-evenIm - oddRe) * factor;
    y[first] = (evenRe + oddIm) * factor;
    y[first + 1] = (evenIm - oddRe) * factor;
  }
}
