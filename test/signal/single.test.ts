// Single precision, against the same functions in doubles, which the other suites hold to SciPy.
import { expect, expectTypeOf, test } from 'vitest';
import { ComplexArray, convolve, spectrogram } from '../../lib/index.js';
import { relativeError } from '../fft/reference.js';
import { withThreads } from '../support/backend.js';
import { coded, detached } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { expectClose, expectIdentical } from './support.js';

const floats = (length: number) => new Float32Array(randomDoubles(length, length));
const single = { precision: 'single' } as const;

test.each([
  {},
  { segmentLength: 1024, hop: 100, scaling: 'spectrum' },
  { segmentLength: 101, fftLength: 150, detrend: 'linear', sampleRate: 48000 },
  { segmentLength: 7, detrend: 'none', window: 'hamming' },
])('a spectrogram with %j is that in doubles, rounded', (options) => {
  const x = floats(5000).map((value, j) => value + j / 5000);
  const { power, ...rest } = spectrogram(x, { ...options, ...single });
  const { power: expected, ...expectedRest } = spectrogram(x, options);
  expectTypeOf(power).toEqualTypeOf<Float32Array>();
  expect(power).toBeInstanceOf(Float32Array);
  expect(relativeError(power, expected)).toBeLessThan(5e-7);
  expect(rest).toEqual(expectedRest);
  expectIdentical(spectrogram([...x], { ...options, ...single }).power, power);
});

test.each([
  [5, 1],
  [3, 700],
  [1000, 32],
  [1000, 990],
  [20000, 257],
])('a convolution of %i and %i samples is that in doubles, rounded', (first, second) => {
  const [a, b] = [floats(first), floats(second)];
  for (const mode of ['full', 'same', 'valid'] as const) {
    const values = convolve(a, new Float64Array(b), { mode, ...single });
    expectTypeOf(values).toEqualTypeOf<Float32Array>();
    expect(values).toBeInstanceOf(Float32Array);
    expect(relativeError(values, convolve(a, b, { mode }))).toBeLessThan(5e-7);
  }
});

test('a NaN, an infinity or a sum that overflows spoils only its own values', () => {
  const taps = floats(300);
  for (const [at, value] of [
    [0, NaN],
    [2500, Infinity],
    [4999, -Infinity],
  ]) {
    const x = floats(5000).fill(value, at, at + 1);
    expectClose(convolve(x, taps, single), convolve(x, taps), 1e-6);
  }
  const [large, small] = [new Float32Array(5000).fill(1e37), taps.map((tap) => tap / 300)];
  expectClose(convolve(large, small, single), convolve(large, small), 1e-6);
  const { power } = spectrogram(floats(24).fill(NaN, 9, 10), { segmentLength: 8, overlap: 0, ...single });
  expect([...power].map(Number.isNaN)).toEqual([...power.keys()].map((at) => at >= 5 && at < 10));
});

test('results are the same on any number of threads', () => {
  const x = floats(300_000);
  for (const call of [
    () => spectrogram(x, single).power,
    () => convolve(x, floats(200), single),
    () => convolve(x, floats(20), single),
  ]) {
    expectIdentical(withThreads(3, call), withThreads(1, call));
  }
});

test('bad input is refused', () => {
  const complex = new ComplexArray(8);
  expect(() => spectrogram(complex, single)).toThrow(
    coded(TypeError, 'TYPE', "x must be real, since precision is 'si"),
  );
  expect(() => convolve([1], complex, single)).toThrow(coded(TypeError, 'TYPE', 'b must be real'));
  expect(() => convolve([], [1], single)).toThrow(coded(RangeError, 'LENGTH', 'a must not be empty'));
  expect(() => convolve([1], [1, '2'], single)).toThrow(coded(TypeError, 'TYPE', 'b[1]'));
  expect(() => convolve(new Array(2 ** 30), [1], single)).toThrow(coded(RangeError, 'LIMIT'));
  expect(() => spectrogram(detached(floats(8)), single)).toThrow(coded(TypeError, 'DETACHED'));
  expect(() => spectrogram([1, 2], { precision: 'half' })).toThrow(coded(RangeError, 'RANGE', 'precision'));
});
