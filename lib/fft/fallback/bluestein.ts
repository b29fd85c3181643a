// Bluestein's algorithm (1970). Since 2jk = j² + k² − (k − j)², with the chirp c[k] = exp(−πi·k²/n) the transform is
//   X[k] = c[k] · Σ (x[j]·c[j]) · conj(c[k − j]),
// a convolution, which may be padded to any convenient length of at least 2n − 1.
import { allocate } from '../../common/arrays.js';
import { inSteps, type Steps } from '../../common/jobs.js';
import { RootTable } from '../unit-roots.js';
import { mixedRadixStages } from './mixed-radix.js';
import { Buffers, copy, ITEMS_PER_STEP, type Stage } from './pipeline.js';

/** The length of the convolution: a power of two times 1, 3 or 5, which have quick butterflies. */
export function paddedLength(n: number): number {
  return Math.min(...[1, 3, 5].map((odd: number): number => odd * 2 ** Math.ceil(Math.log2((2 * n - 1) / odd))));
}

/** The stages of the forward transform of n points, which need buffers of `paddedLength(n)` points. */
export function* bluesteinStages(n: number): Steps<Stage[]> {
  const length = paddedLength(n);
  const passes = yield* mixedRadixStages(length);
  const roots = new RootTable(2 * n);
  const chirp = allocate(Float64Array, 2 * n);
  const response = allocate(Float64Array, 2 * length);
  // k² mod 2n is kept by its differences, since k² itself can pass 2^53.
  let square = 0;
  yield* inSteps(n, ITEMS_PER_STEP, (from: number, to: number): void => {
    for (let k = from; k < to; square = (square + 2 * k++ + 1) % (2 * n)) {
      roots.write(square, chirp, 2 * k);
      const mirror = k === 0 ? 0 : length - k;
      response[2 * k] = response[2 * mirror] = chirp[2 * k] / length;
      response[2 * k + 1] = response[2 * mirror + 1] = -chirp[2 * k + 1] / length;
    }
  });
  yield* new Buffers(2 * length, true).steps([copy(length), ...passes], response, 1);
  // A forward transform that is read backwards stands for the inverse.
  return [product(chirp, length, 0), ...passes, product(response, length, 0), ...passes, product(chirp, n, length)];
}

// Writes `count` points: x times the factors, and zeros beyond them. Given a period, it reads x[−k] for x[k].
function product(factors: Float64Array, count: number, period: number): Stage {
  return {
    count,
    inPlace: period === 0,
    bytes: factors.byteLength,
    run(x: Float64Array, xAt: number, y: Float64Array, yAt: number, from: number, to: number): void {
      const end = Math.max(from, Math.min(to, factors.length / 2));
      for (let k = from; k < end; k++) {
        const i = xAt + 2 * (period > 0 && k > 0 ? period - k : k);
        const re = x[i];
        const im = x[i + 1];
        y[yAt + 2 * k] = re * factors[2 * k] - im * factors[2 * k + 1];
        y[yAt + 2 * k + 1] = re * factors[2 * k + 1] + im * factors[2 * k];
      }
      y.fill(0, yAt + 2 * end, yAt + 2 * to);
    },
  };
}
