import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import { autocorrelate, circularConvolve, circularCorrelate, convolve, correlate } from '../../lib/signal/index.js';
import { withThreads } from '../support/backend.js';
import { coded } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { doublesOf, expectClose, expectIdentical, expectPicks, noise, scipy } from './support.js';

/** The definition, on doubles that are interleaved if `complex`. */
function sumsOfProducts(a: Float64Array, b: Float64Array, complex = false) {
  const parts = complex ? 2 : 1;
  const sums = new Float64Array(a.length + b.length - parts);
  for (let i = 0; i < a.length; i += parts) {
    for (let j = 0; j < b.length; j += parts) {
      sums[i + j] += a[i] * b[j];
      if (!complex) continue;
      sums[i + j] -= a[i + 1] * b[j + 1];
      sums[i + j + 1] += a[i] * b[j + 1] + a[i + 1] * b[j];
    }
  }
  return sums;
}

test('convolve and correlate match SciPy', () => {
  for (const { lengths, mode, complex, convolution, correlation } of scipy.products) {
    const [a, b] = [noise(lengths[0], 1, complex), noise(lengths[1], 2, complex)];
    expectPicks(convolve(a, b, { mode }), convolution);
    expectPicks(correlate(a, b, { mode }).values, correlation);
  }
});

test('each lag holds its sum, whatever the sizes, mode and maxLag', () => {
  const size = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 41, max: 700 }));
  const modes = fc.constantFrom('full', 'same', 'valid');
  fc.assert(
    fc.property(size, size, modes, fc.option(fc.nat(300), { nil: undefined }), (n, m, mode, maxLag) => {
      const [a, b] = [randomDoubles(n, 1), randomDoubles(m, 2)];
      const { lags, times, values } = correlate(a, b, { mode, maxLag, sampleRate: 8 });
      const full = sumsOfProducts(a, b.toReversed());
      expectClose(
        values,
        lags.map((lag) => full[lag + m - 1]),
        1e-14,
        Math.sqrt(n * m),
      );
      expect(times).toEqual(lags.map((lag) => lag / 8));
      expect(lags).toEqual(correlate(a, b, { mode }).lags.filter((lag) => Math.abs(lag) <= (maxLag ?? Infinity)));
    }),
  );
});

test.each([1, 2, 3, 8, 151, 200])('a circular correlation of %d samples wraps around', (n) => {
  for (const [complex, maxLag] of [[false], [true], [false, 1], [true, 0], [false, 500]]) {
    const [a, b] = [noise(n, 1, complex), noise(n, 2, complex)];
    const [x, y] = [ComplexArray.from(a), ComplexArray.from(b)];
    const all = Array.from({ length: n }, (_, k) => k - Math.floor(n / 2));
    const lags = all.filter((lag) => Math.abs(lag) <= (maxLag ?? n));
    const sums = lags.map((lag) =>
      [...y].map((value, j) => x.at((j + lag + n) % n).mul(value.conj())).reduce((sum, term) => sum.add(term)),
    );
    const expected = sums.flatMap(({ re, im }) => (complex ? [re, im] : [re]));
    const bound = Math.hypot(...x.data) * Math.hypot(...y.data);

    const result = circularCorrelate(a, b, { maxLag, sampleRate: 4 });
    expect([[...result.lags], [...result.times]]).toEqual([lags, lags.map((lag) => lag / 4)]);
    expectClose(doublesOf(result.values), expected, 1e-14, bound);
    const { values } = circularCorrelate(a, b, { maxLag, normalize: true });
    expectClose(
      doublesOf(values),
      expected.map((sum) => sum / bound),
      1e-14,
      1,
    );
  }
});

test('a circular correlation refuses unequal lengths, and a mode', () => {
  expect(() => circularCorrelate([1, 2], [1])).toThrow(coded(RangeError, 'LENGTH', 'b'));
  expect(() => circularCorrelate([1], [1], { mode: 'full' })).toThrow(coded(RangeError, 'RANGE', 'mode'));
});

test("the lags of 'same' are not off by one", () => {
  const { lags, values } = correlate([0, 1, 0], [1, 0], { mode: 'same' });
  expect([[...lags], [...values]]).toEqual([
    [-1, 0, 1],
    [0, 0, 1],
  ]);
});

test('a NaN spoils only the values that it touches', () => {
  expect([...convolve([1, NaN, 3, 4, 5], [1, 1])]).toEqual([1, NaN, NaN, 7, 9, 5]);
  const [a, b] = [randomDoubles(5000, 1).with(2500, NaN), randomDoubles(200, 2)];
  expectClose(convolve(a, b), sumsOfProducts(a, b));
});

test('NaN and infinities give what sums of products give, at any size', () => {
  const specials = fc.array(
    fc.tuple(fc.boolean(), fc.nat(), fc.constantFrom(NaN, Infinity, Infinity, -Infinity, 0, 0)),
    { minLength: 1, maxLength: 6 },
  );
  fc.assert(
    fc.property(fc.constantFrom(3, 40, 150), fc.boolean(), specials, (taps, complex, changes) => {
      const [a, b] = [noise(500, 1, complex), noise(taps, 2, complex)];
      for (const [inTaps, index, value] of changes) {
        const doubles = doublesOf(inTaps && index % 2 ? b : a);
        doubles[index % doubles.length] = value;
      }
      expectClose(doublesOf(convolve(a, b)), sumsOfProducts(doublesOf(a), doublesOf(b), complex));
    }),
    { numRuns: 60 },
  );
});

test('values near overflow survive the transform', () => {
  const a = randomDoubles(3000, 1).map((value) => (1 + value / 2) * 1e308);
  const b = randomDoubles(100, 2).map((value) => value * 1e-300);
  expectClose(convolve(a, b), sumsOfProducts(a, b));
});

test.each([20, 100])('threads change no bit with %d taps', (taps) => {
  const [a, b] = [randomDoubles(200_003, 1), randomDoubles(taps, 2)];
  const shared = withThreads(3, () => convolve(a, b));
  expectIdentical(
    shared,
    withThreads(1, () => convolve(a, b)),
  );
  expectClose(shared, sumsOfProducts(a, b), 1e-14);
});

test('a few lags of long signals', () => {
  const x = randomDoubles(20_011);
  const lagged = (lag: number) => x.subarray(lag).reduce((sum, value, index) => sum + value * x[index], 0);
  expectClose(autocorrelate(x, { maxLag: 2 }).values, [2, 1, 0, 1, 2].map(lagged), 1e-13);
});

test.each([1, 5, 257])('circularConvolve wraps around at length %d', (n) => {
  for (const complex of [false, true]) {
    const [a, b] = [noise(n, 1, complex), noise(n, 2, complex)];
    const linear = sumsOfProducts(doublesOf(a), doublesOf(b), complex);
    const period = doublesOf(a).length;
    expectClose(
      doublesOf(circularConvolve(a, b)),
      linear.slice(0, period).map((value, k) => value + (linear[k + period] ?? 0)),
    );
  }
});

test('one complex signal makes the result complex', () => {
  expect(convolve([1, 2], [{ re: 0, im: 1 }])).toEqual(ComplexArray.fromParts([0, 0], [1, 2]));
  expect(correlate([1], [{ re: 0, im: 1 }]).values).toEqual(ComplexArray.fromParts([0], [-1]));
});

test('normalize divides by both norms at any scale, and removes no mean', () => {
  for (const scale of [1, 1e-200, 1e200]) {
    expectClose(correlate([3 * scale, 4 * scale], [scale, 0], { normalize: true }).values, [0, 0.6, 0.8], 1e-15);
  }
  expect([...autocorrelate([2, 2], { normalize: true }).values]).toEqual([0.5, 1, 0.5]);
  expect([...correlate([0, 0], [1], { normalize: true }).values]).toEqual([0, 0]);
});

test('bad input is refused', () => {
  expect(() => convolve([], [1])).toThrow(coded(RangeError, 'LENGTH', 'a must not be empty'));
  expect(() => convolve([1], 2 as never)).toThrow(coded(TypeError, 'TYPE', 'b'));
  expect(() => convolve([1], [1], { mode: 'wrap' as never })).toThrow(coded(RangeError, 'RANGE', 'mode'));
  expect(() => convolve(new Float64Array(2 ** 27), [1, 1])).toThrow(coded(RangeError, 'LIMIT'));
  expect(() => circularConvolve([1], [1, 2])).toThrow(coded(RangeError, 'LENGTH', 'b'));
  expect(() => correlate([1], [1], { maxLag: -1 })).toThrow(coded(RangeError, 'RANGE', 'maxLag'));
  expect(() => correlate([1], [1], { sampleRate: 0 })).toThrow(coded(RangeError, 'RANGE', 'sampleRate'));
  expect(() => correlate([1], [NaN], { normalize: true })).toThrow(coded(RangeError, 'RANGE', 'b[0]'));
});
