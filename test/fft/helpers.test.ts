import { expect, test } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import {
  fftFrequencies,
  fftShift,
  ifftShift,
  isPowerOfTwo,
  nextFastLength,
  nextPowerOfTwo,
  previousPowerOfTwo,
  rfftFrequencies,
} from '../../lib/fft/index.js';
import { coded } from '../support/errors.js';

test("frequencies follow NumPy's order", () => {
  expect([...fftFrequencies(4, { sampleRate: 8 })]).toEqual([0, 2, -4, -2]);
  expect([...fftFrequencies(5)]).toEqual([0, 0.2, 0.4, -0.4, -0.2]);
  expect([...fftFrequencies(1)]).toEqual([0]);
  expect([...rfftFrequencies(4, { sampleRate: 8 })]).toEqual([0, 2, 4]);
  expect([...rfftFrequencies(5, { sampleRate: 5 })]).toEqual([0, 1, 2]);
  expect(rfftFrequencies(44100, { sampleRate: 44100 }).every((frequency, k) => frequency === k)).toBe(true);
  expect([...rfftFrequencies(4, { sampleRate: 2 ** 1023 })]).toEqual([0, 2 ** 1021, 2 ** 1022]);
  expect(() => fftFrequencies(4, { sampleRate: -1 })).toThrow(coded(RangeError, 'RANGE', 'sampleRate'));
});

test('fftShift sorts the frequencies, and ifftShift undoes it', () => {
  for (let n = 1; n < 8; n++) {
    const frequencies = fftFrequencies(n);
    expect(fftShift(frequencies)).toEqual(frequencies.toSorted());
    expect(ifftShift(frequencies.toSorted())).toEqual(frequencies);
  }
  expect(fftShift([{ re: 1, im: 2 }, 3, 4])).toEqual(ComplexArray.from([4, { re: 1, im: 2 }, 3]));
  expect(fftShift([])).toEqual(new Float64Array(0));
});

test('fftShift shifts the chosen axes of an array', () => {
  const x = [0, 1, 2, 3, 4, 5];
  expect([...fftShift(x, { shape: [2, 3] })]).toEqual([5, 3, 4, 2, 0, 1]);
  expect([...ifftShift(x, { shape: [2, 3], axes: [1] })]).toEqual([1, 2, 0, 4, 5, 3]);
  expect(() => fftShift(x, { shape: [2, 2] })).toThrow(coded(RangeError, 'LENGTH'));
});

test('nextFastLength is the next length with no factor above 7', () => {
  const isSmooth = (n) => n === 1 || [2, 3, 5, 7].some((prime) => n % prime === 0 && isSmooth(n / prime));
  const search = (n, step) => (n % step === 0 && isSmooth(n) ? n : search(n + 1, step));
  for (let n = 1; n < 700; n++) {
    expect([nextFastLength(n), nextFastLength(n, { real: true })]).toEqual([search(n, 1), search(n, 2)]);
  }
  expect(nextFastLength(7 ** 18 - 1)).toBe(7 ** 18);
  expect(() => nextFastLength(Infinity)).toThrow(coded(RangeError, 'RANGE'));
});

test('the power-of-two helpers hold beyond 32 bits', () => {
  for (let power = 4; power < 2 ** 52; power *= 2) {
    const around = [power - 1, power, power + 1];
    expect(around.map(isPowerOfTwo)).toEqual([false, true, false]);
    expect(around.map(nextPowerOfTwo)).toEqual([power, power, 2 * power]);
    expect(around.map(previousPowerOfTwo)).toEqual([power / 2, power, power]);
  }
  expect([1, 0, -2, 0.5, NaN, Infinity].map(isPowerOfTwo)).toEqual([true, false, false, false, false, false]);
  expect(nextPowerOfTwo(0)).toBe(1);
  expect(() => previousPowerOfTwo(0)).toThrow(coded(RangeError, 'RANGE'));
});
