import { expect, test } from 'vitest';
import { getWindow } from '../../lib/signal/index.js';
import { WINDOW_NAMES } from '../../lib/signal/windows.js';
import { coded } from '../support/errors.js';
import { expectClose, expectPicks, scipy } from './support.js';

test('windows match SciPy', () => {
  for (const { spec, length, symmetric, weights } of scipy.windows)
    expectPicks(getWindow(spec, length, { symmetric }), weights);
});

test('the Welch window is a parabola', () => {
  expect([...getWindow('welch', 5, { symmetric: true })]).toEqual([0, 0.75, 1, 0.75, 0]);
});

test("a Gaussian's alpha is its half width in standard deviations", () => {
  expectClose(getWindow('gaussian', 3, { symmetric: true }), [Math.exp(-3.125), 1, Math.exp(-3.125)], 1e-15);
  expectClose(getWindow({ name: 'gaussian', alpha: 4 }, 64), getWindow({ name: 'gaussian', std: 8 }, 64), 1e-15);
});

test("rounding does not take a Kaiser window's ends out of its domain", () => {
  const end = 0.0028194068177113768;
  expectClose(getWindow({ name: 'kaiser', beta: 7.8 }, 3, { symmetric: true }), [end, 1, end], 2e-15, end);
});

test('extreme parameters give finite weights', () => {
  for (const spec of [
    { name: 'kaiser', beta: 1e308 },
    { name: 'gaussian', std: 5e-324 },
  ] as const) {
    expect([...getWindow(spec, 5, { symmetric: true })]).toEqual([0, 0, 1, 0, 0]);
  }
});

test("a Blackman window's ends are exactly 0", () => {
  const weights = getWindow('blackman', 5, { symmetric: true });
  expect([weights[0], weights[2], weights[4]]).toEqual([0, 1, 0]);
  expectClose(weights, [0, 0.34, 1, 0.34, 0], 2e-16);
});

test.each(WINDOW_NAMES)('%s is 1 at length 1, and exactly symmetric', (name) => {
  for (const symmetric of [false, true]) expect([...getWindow(name, 1, { symmetric })]).toEqual([1]);
  expect(getWindow(name, 0)).toHaveLength(0);
  const weights = getWindow(name, 38, { symmetric: true });
  expect(weights.toReversed()).toEqual(weights);
});

test('weights of your own are copied', () => {
  const own = Float64Array.of(1, 2, 3);
  expect(getWindow(own, 3)).toEqual(own);
  expect(getWindow(own, 3)).not.toBe(own);
});

test.each([
  ['hanning', 8, coded(RangeError, 'RANGE', '"hann"')],
  [null, 8, coded(TypeError, 'TYPE', 'window')],
  [{ name: 'kaiser', alpha: 2 }, 8, coded(RangeError, 'RANGE', 'must be beta, got "alpha"')],
  [{ name: 'kaiser', beta: NaN }, 8, coded(RangeError, 'RANGE', 'window.beta')],
  [{ name: 'tukey', alpha: 1.5 }, 8, coded(RangeError, 'RANGE', 'window.alpha')],
  [{ name: 'gaussian', std: 0 }, 8, coded(RangeError, 'RANGE', 'window.std')],
  [{ name: 'gaussian', std: 1, alpha: 1 }, 8, coded(RangeError, 'RANGE', 'both')],
  [[1, 2], 3, coded(RangeError, 'LENGTH', 'window')],
  [[1, NaN], 2, coded(RangeError, 'RANGE', 'window[1]')],
  ['hann', 2.5, coded(RangeError, 'RANGE', 'length')],
  ['hann', 2 ** 40, coded(RangeError, 'LIMIT')],
])('refuses %j of length %d', (spec, length, error) => {
  expect(() => getWindow(spec as never, length)).toThrow(error);
});
