// Sizes at which async calls split their preparation and their results into steps.
import { describe, expect, it } from 'vitest';
import * as argand from '../../lib/index.js';
import { randomDoubles } from '../support/random.js';

// The expected median of `count` exponential variables of mean 1 is 1 − 1/2 + 1/3 − … + 1/count, for an odd count
// (Allen et al. 2012, appendix B). SciPy takes an even count for the odd one below it.
function medianBias(count: number): number {
  let sum = 0;
  for (let k = count % 2 ? count : count - 1; k > 0; k--) sum += (k % 2 ? 1 : -1) / k;
  return sum;
}

describe('work in steps', () => {
  it('widens and pads the input of fftAsync', async () => {
    for (const [length, n] of [
      [1, 1],
      [5, 8],
      [9, 4],
      [20_000, 2 ** 15],
    ]) {
      const x = randomDoubles(length);
      expect((await argand.fftAsync(x, { n })).data).toEqual(argand.fft(x, { n }).data);
    }
  });

  it('gives the periodogram of one long segment', async () => {
    const n = 40_000;
    const x = randomDoubles(n);
    const options = { segmentLength: n, sampleRate: n, detrend: 'linear' } as const;
    const expected = argand.welch(x, options);
    const ramped = x.map((value, index) => value + index);
    const pending = argand.welchAsync(ramped, options);
    ramped.fill(0);
    const { power, frequencies } = await pending;
    expect(frequencies.every((frequency, bin) => frequency === bin)).toBe(true);
    expect(power.every((value, bin) => Math.abs(value - expected.power[bin]) < 1e-12)).toBe(true);

    // By Parseval's theorem, the density sums to the weighted mean square.
    const hann = (index) => Math.sin((Math.PI * index) / n) ** 2;
    const meanSquare = x.reduce((sum, value, index) => sum + (value * hann(index)) ** 2, 0) / ((3 * n) / 8);
    const whole = await argand.welchAsync(x, { ...options, detrend: 'none' });
    expect(whole.power.reduce((sum, value) => sum + value)).toBeCloseTo(meanSquare, 12);
  });

  it('finds the median of very many segments, ties included', async () => {
    const options = { segmentLength: 1, detrend: 'none', average: 'median' } as const;
    const inputs = [randomDoubles(40_001), randomDoubles(40_000), randomDoubles(40_000).map((x) => Math.round(3 * x))];
    for (const x of [...inputs, new Float64Array(40_000).fill(1).fill(2, 20_000)]) {
      const sorted = x.map((value) => value * value).sort();
      const median = (sorted[(x.length - 1) >> 1] + sorted[x.length >> 1]) / 2;
      expect((await argand.welchAsync(x, options)).power[0] * medianBias(x.length)).toBeCloseTo(median, 12);
    }
  });

  it('transforms long rows whose length is no power of two', async () => {
    const field = argand.PrimeField.named('bn254');
    for (const length of [3 * 2 ** 12, 983 * 8]) {
      const v = field.powers(5n, length).add(1n);
      const values = await argand.nttAsync(v, { coset: 7n });
      for (const k of [1, 2048, length - 1]) {
        const point = field.mul(7n, field.pow(field.rootOfUnity(length), k));
        expect(values.at(k)).toBe(argand.polyEvaluate(v, point));
      }
    }
  });

  it('places more roots than fit in one step', async () => {
    const degree = 1100;
    const coefficients = [-1, ...new Array(degree - 1).fill(0), 1];
    const { roots, radii, converged } = await argand.rootsAsync(coefficients);
    expect(converged).toBe(true);
    const places = [...roots].map((root) => Math.round((root.arg() * degree) / (2 * Math.PI)));
    expect(new Set(places).size).toBe(degree);
    expect(roots.abs().every((size, index) => Math.abs(size - 1) <= radii[index] + Number.EPSILON)).toBe(true);
  });
});
