// The relative L2 error over all bins, on random input, against a double-double transform.
import { expect, test } from 'vitest';
import { FftPlan, OouraPlan, RealFftPlan } from '../../lib/fft/index.js';
import { randomDoubles } from '../support/random.js';
import { preciseTransform } from './double-double.js';
import { definition, isSmooth, relativeError } from './reference.js';

// `mirror` weighs the conjugate of the opposite bin: 0 compares with the transform itself, and 1 with twice the
// transform of the input's real parts.
function errorOf(actual: Float64Array, wide: Float64Array, { reversed = false, mirror = 0 } = {}): number {
  const n = wide.length / 4;
  let error = 0;
  let norm = 0;
  for (let at = 0; at < actual.length; at++) {
    const part = at & 1;
    const opposite = 4 * (at < 2 ? 0 : n - (at >> 1)) + 2 * part;
    const own = reversed ? opposite : 2 * at;
    const weight = part ? -mirror : mirror;
    const head = wide[own] + weight * wide[opposite];
    const added = head - wide[own];
    const lost = wide[own] - (head - added) + (weight * wide[opposite] - added);
    error += ((1 + mirror) * actual[at] - head - (lost + wide[own + 1] + weight * wide[opposite + 1])) ** 2;
    norm += head * head;
  }
  return Math.sqrt(error / norm);
}

function errorsAt(n: number): Record<string, number> {
  const x = randomDoubles(2 * n, n);
  const wide = preciseTransform(x);
  const samples = new Float64Array(n);
  for (let j = 0; j < n; j++) samples[j] = x[2 * j];
  const real = new RealFftPlan(n);
  const bins = new Float64Array(2 * real.bins);
  const output = new Float64Array(2 * n);
  const errors = {
    forward: errorOf(new FftPlan(n).forward(x, output), wide),
    inverse: errorOf(new FftPlan(n, { norm: 'forward' }).inverse(x, output), wide, { reversed: true }),
    real: errorOf(real.forward(samples, bins), wide, { mirror: 1 }),
  };
  // The inverse real transform starts from the true spectrum, rounded.
  for (let at = 0; at < bins.length; at++) {
    bins[at] = (wide[2 * at] + (at & 1 ? -1 : 1) * wide[4 * ((n - (at >> 1)) % n) + 2 * (at & 1)]) / 2;
  }
  const inverseReal = relativeError(real.inverse(bins, output.subarray(0, n)), samples);
  const ooura = n & (n - 1) ? {} : { ooura: errorOf(new OouraPlan(n, 'complex').forward(x), wide) };
  return { ...errors, inverseReal, ...ooura };
}

function expectAccurate(n: number): void {
  const errors = errorsAt(n);
  for (const [name, error] of Object.entries(errors))
    expect(error, `${name}, n = ${n}`).toBeLessThanOrEqual(isSmooth(n) ? 6e-16 : 1.5e-15);
}

test('the reference agrees with the definition, and is exact to 1e-30 on an impulse', () => {
  for (const n of [1, 12, 101, 210]) {
    const x = randomDoubles(2 * n);
    expect(
      relativeError(
        preciseTransform(x).filter((_, at) => at % 2 === 0),
        definition(x),
      ),
    ).toBeLessThan(1e-14);
  }
  // Bin 101 of 1212 is at −30°, by way of the convolution. √3/2 = 0.8660254037844386 + 5.0175421109034514e-17.
  const impulse = new Float64Array(2 * 1212);
  impulse[2] = 1;
  const [re, reTail, im, imTail] = preciseTransform(impulse).subarray(4 * 101);
  expect([re, im]).toEqual([0.8660254037844386, -0.5]);
  expect(Math.hypot(reTail - 5.0175421109034514e-17, imTail)).toBeLessThan(1e-30);
});

test('every length to 512', () => {
  for (let n = 1; n <= 512; n++) expectAccurate(n);
});

test.each([
  1000,
  2048,
  4096,
  8192,
  10007,
  44100,
  48000,
  2 ** 16,
  65537,
  61 * 59 * 8,
  127 * 127,
  2 * 46349,
  5 ** 8,
  7 ** 7,
  3 ** 13,
  1000003,
  2 ** 22,
])('length %i', expectAccurate);
