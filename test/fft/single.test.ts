// Single precision, against the plans for doubles, which accuracy.test.ts holds to a double-double transform.
import { describe, expect, expectTypeOf, test } from 'vitest';
import { ComplexArray, FftPlan, fft, ifft, RealFftPlan, rfft } from '../../lib/index.js';
import { coded, detached } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { isSmooth, relativeError } from './reference.js';

const floats = (length: number) => new Float32Array(randomDoubles(length, length));

function expectAccurate(n: number, batch = 1): void {
  for (const Plan of [FftPlan, RealFftPlan]) {
    const [single, double] = [new Plan(n, { batch, precision: 'single' }), new Plan(n, { batch })];
    const sizes = Plan === FftPlan ? [2 * n, 2 * n] : [n, 2 * (n >> 1) + 2];
    for (const direction of ['forward', 'inverse']) {
      const input = floats(sizes[0] * batch);
      const actual = single[direction](input, new Float32Array(sizes[1] * batch).fill(NaN));
      const expected = double[direction](new Float64Array(input), new Float64Array(actual.length));
      const error = relativeError(new Float64Array(actual), expected);
      expect(error, `${Plan.name}(${n}).${direction}`).toBeLessThanOrEqual(isSmooth(n) ? 3e-7 : 8e-7);
      sizes.reverse();
    }
  }
}

describe('plans in single precision', () => {
  test('are accurate at every length to 512', () => {
    for (let n = 1; n <= 512; n++) expectAccurate(n);
  });

  test.each([1000, 1024, 2048, 4096, 8192, 2 ** 15, 10007, 44100, 48000, 65537, 127 * 127, 3 ** 11, 2 ** 20])(
    'are accurate at length %i',
    (n) => expectAccurate(n),
  );

  test('are accurate in batches', () => {
    for (const n of [2, 4, 8, 15, 16, 30, 32, 64, 100, 128, 256]) expectAccurate(n, 37);
  });

  test('work in place, with the same results', () => {
    for (const n of [8, 33, 64, 512]) {
      const complex = new FftPlan(n, { precision: 'single', batch: n < 512 ? 19 : 1 });
      const points = floats(2 * n * complex.batch);
      const spectrum = complex.forward(points, new Float32Array(points.length));
      expect(complex.forward(points, points)).toEqual(spectrum);

      const real = new RealFftPlan(n, { precision: 'single' });
      const data = floats(2 * real.bins);
      const bins = real.forward(data.slice(0, n), new Float32Array(data.length));
      expect(real.forward(data, data)).toEqual(bins);
      expect(real.inverse(data, data).subarray(0, n)).toEqual(real.inverse(bins, new Float32Array(n)));
    }
  });

  test('have types that follow the precision', () => {
    const plan = new RealFftPlan(4, { precision: 'single' });
    const bins = plan.forward(Float32Array.of(1, 2, 3, 4), new Float32Array(6));
    expectTypeOf(bins).toEqualTypeOf<Float32Array>();
    expect([plan.precision, new FftPlan(4).precision, bins.join(' ')]).toEqual(['single', 'double', '10 0 -2 2 -2 0']);
  });

  test('refuse bad arrays, and name their precision', () => {
    const [single, double] = [new FftPlan(4, { precision: 'single' }), new RealFftPlan(4)];
    const memory = new Float32Array(10);
    expect(() => single.forward(floats(8), new Float64Array(8))).toThrow(
      coded(TypeError, 'TYPE', "output must be a Float32Array, since the plan's precision is 'single'"),
    );
    expect(() => double.forward(floats(4), new Float64Array(6))).toThrow(coded(TypeError, 'TYPE', "is 'double'"));
    expect(() => single.forward(floats(8), memory)).toThrow(coded(RangeError, 'LENGTH', 'must have length 8, got 10'));
    expect(() => single.inverse(memory.subarray(0, 8), memory.subarray(2))).toThrow(coded(RangeError, 'OVERLAP'));
    expect(() => single.forward(detached(floats(8)), floats(8))).toThrow(coded(TypeError, 'DETACHED'));
    expect(() => new FftPlan(4, { precision: 'half' })).toThrow(coded(RangeError, 'RANGE', 'precision'));
    expect(() => new FftPlan(2 ** 27 + 1, { precision: 'single' })).toThrow(coded(RangeError, 'LIMIT'));
  });
});

test.each([1, 7, 64, 100, 101, 1024])('the plain functions widen a Float32Array, and cut or pad it to %i', (n) => {
  const x = floats(100);
  const fitted = Array.from({ length: n }, (_, j) => x[j] ?? 0);
  for (const transform of [rfft, fft, ifft]) {
    const expected = transform(fitted);
    for (const samples of [x, new Float64Array(x)]) {
      const out = ComplexArray.wrap(new Float64Array(expected.data.length).fill(NaN));
      expect(transform(samples, { n, out }).data).toEqual(expected.data);
    }
  }
  const out = ComplexArray.wrap(new Float64Array(2 * n).fill(NaN));
  expect(fft(ComplexArray.from(x), { n, out }).data).toEqual(fft(fitted).data);
});
