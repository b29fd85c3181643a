import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import { findPeaks, spectralPeaks, spectrogram, type WelchOptions, welch } from '../../lib/signal/index.js';
import { WINDOW_NAMES } from '../../lib/signal/windows.js';
import { coded } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { expectClose, noise, scipy, tones } from './support.js';

describe('findPeaks', () => {
  test('matches SciPy', () => {
    for (const { steps, options, indices, prominences } of scipy.peaks) {
      const values = (noise(120, 3) as Float64Array).map((value) => (steps ? Math.floor(value * steps) : value));
      const peaks = findPeaks(values, options);
      expect(peaks.map(({ index }) => index)).toEqual(indices);
      expect(peaks.map(({ prominence }) => prominence)).toEqual(prominences);
    }
  });

  test('places a peak between samples', () => {
    expect(findPeaks([0, 1, 2, 3, 4].map((k) => -((k - 2.25) ** 2)))[0].position).toBe(2.25);
    expect(findPeaks([0, 5, 5, 1])).toEqual([{ index: 1, position: 1.5, height: 5, prominence: 4 }]);
  });

  test('finds none at the ends', () => {
    for (const values of [[], [1], [2, 1, 2], [0, 1, 1]]) expect(findPeaks(values)).toEqual([]);
  });

  test('refuses bad input', () => {
    expect(() => findPeaks([0, NaN, 0])).toThrow(coded(RangeError, 'RANGE', 'values[1]'));
    expect(() => findPeaks([0], { minDistance: 0 })).toThrow(coded(RangeError, 'RANGE', 'minDistance'));
  });
});

describe('spectralPeaks', () => {
  const RATE = 2048;
  const spectrumOf = (x: Float64Array | ComplexArray, options: WelchOptions = {}) =>
    welch(x, { sampleRate: RATE, segmentLength: RATE, ...options });
  const frequenciesOf = (...args: Parameters<typeof spectralPeaks>) =>
    spectralPeaks(...args).map(({ frequency }) => frequency);
  const plus = (x: Float64Array, term: (index: number) => number) => x.map((value, index) => value + term(index));

  test('a tone in a second of 16-bit audio is one peak', () => {
    const x = tones(48000, 48000, [440.3, 16000]).map(Math.round);
    expectClose(frequenciesOf(welch(x, { sampleRate: 48000, maxSegmentLength: 16384 })), [440.3], 0.001, 1);
  });

  test.each(WINDOW_NAMES)('%s gives the frequency and power of a tone, and no side lobes', (window) => {
    for (const frequency of [300, 300.2, 300.5, 300.9]) {
      for (const fftLength of [RATE, 5000]) {
        const x = tones(RATE, RATE, [0, 5], [frequency, 2, 1]);
        const peaks = spectralPeaks(spectrumOf(x, { window, fftLength, scaling: 'spectrum', detrend: false }));
        expectClose(
          peaks.flatMap(({ frequency, power }) => [frequency, power]),
          [frequency, 2],
          0.04,
          1,
        );
      }
    }
  });

  test('weak tones are found beside strong ones, down to the dynamic range', () => {
    const spectrum = spectrumOf(tones(RATE, RATE, [200.4], [212.7, 1e-2], [700.1, 1e-4], [900.6, 1e-5]));
    expectClose(frequenciesOf(spectrum), [200.4, 212.7, 700.1], 0.05, 1);
    expectClose(frequenciesOf(spectrum, { dynamicRange: 120, minFrequency: 500 }), [700.1, 900.6], 0.05, 1);
    expectClose(frequenciesOf(spectrum, { count: 1 }), [200.4], 0.05, 1);
    expectClose(frequenciesOf(spectrum, { maxFrequency: 205 }), [200.4], 0.05, 1);
  });

  test.each([1, 20])('noise and drift beside two tones are no peaks, in %d segments', (segments) => {
    const length = ((segments + 1) * RATE) / 2;
    const hiss = randomDoubles(length, segments);
    const x = plus(tones(length, RATE, [100.3, 2], [640.8, 0.3]), (index) => hiss[index] + index / 50);
    expectClose(frequenciesOf(spectrumOf(x)), [100.3, 640.8], 0.2, 1);
  });

  test('a crowded comb keeps its teeth', () => {
    const teeth = Array.from({ length: 100 }, (_, k) => [40 + 4 * k, 1 - k / 200, k * k]);
    expectClose(
      frequenciesOf(spectrumOf(tones(RATE, RATE, ...teeth)), { count: 100 }),
      teeth.map(([f]) => f),
      0.01,
      1,
    );
  });

  test('weak peaks are found where most bins belong to other peaks', () => {
    const harmonics = Array.from({ length: 30 }, (_, k) => [5.1 * (k + 1), 1 / (k + 1)]);
    expectClose(
      frequenciesOf(spectrumOf(tones(RATE, RATE, ...harmonics)), { count: 30 }),
      harmonics.map(([f]) => f),
      0.05,
      1,
    );
    const short = welch(tones(64, 64, [5.3], [14.4, 0.1], [25.2, 0.02]), { sampleRate: 64 });
    expectClose(frequenciesOf(short), [5.3, 14.4, 25.2], 0.05, 1);
  });

  test('a flat spectrum has none', () => {
    expect(spectralPeaks(spectrumOf(new Float64Array(RATE).with(900, 1)))).toEqual([]);
    expect(spectralPeaks(welch(randomDoubles(100_000)))).toEqual([]);
  });

  test('a broad resonance is a peak, even under a strong tone', () => {
    const x = randomDoubles(200_000);
    for (let k = 2; k < x.length; k++) x[k] -= 0.8 * x[k - 2];
    const tone = tones(x.length, RATE, [100, 10]);
    expectClose(frequenciesOf(spectrumOf(plus(x, (k) => tone[k]))), [100, RATE / 4], 20, 1);
  });

  test('finds Nyquist and negative frequencies', () => {
    const [nyquist] = spectralPeaks(spectrumOf(tones(RATE, RATE, [1024, 3]), { scaling: 'spectrum' }));
    expectClose([nyquist.frequency, nyquist.power], [1024, 9], 1e-6);
    const x = ComplexArray.fromParts(tones(RATE, RATE, [-300.3]), tones(RATE, RATE, [-300.3, 1, -Math.PI / 2]));
    expectClose(frequenciesOf(spectrumOf(x)), [-300.3], 0.001, 1);
  });

  test('a peak at Nyquist is ranked by the power that it reads', () => {
    // Mean squares of 9 and 12.5, though only half of the second lies at a positive frequency.
    expectClose(frequenciesOf(spectrumOf(tones(RATE, RATE, [1024, 3], [300, 5]))), [300, 1024], 1e-6);
  });

  test('finds the solar cycle', () => {
    const rows =
      readFileSync(new URL('../../examples/data/sunspots.csv', import.meta.url), 'utf8').match(/^\d+,.*/gm) ?? [];
    const [{ frequency }] = spectralPeaks(
      welch(
        rows.map((row) => Number(row.split(',')[1])),
        { segments: 1 },
      ),
    );
    expect(1 / frequency).toBeCloseTo(11, 0);
  });

  test('finds none in silence, a constant or a few samples', () => {
    for (const x of [new Float64Array(99), new Float64Array(99).fill(0.1), [1], [1, 2], [1, 3, 2]]) {
      for (const detrend of ['constant', 'none'] as const) expect(spectralPeaks(welch(x, { detrend }))).toEqual([]);
    }
  });

  test('refuses what is no spectrum', () => {
    const spectrum = welch(randomDoubles(600));
    const { frequencies, power } = spectrum;
    expect(() => spectralPeaks({ frequencies, power } as never)).toThrow(coded(TypeError, 'TYPE', 'spectrum.'));
    expect(() => spectralPeaks(spectrogram(randomDoubles(600)))).toThrow(coded(RangeError, 'LENGTH', 'spectrum.power'));
    expect(() => spectralPeaks({ ...spectrum, power: power.with(3, -1) })).toThrow(
      coded(RangeError, 'RANGE', 'power[3]'),
    );
    expect(() => spectralPeaks(spectrum, { count: -1 })).toThrow(coded(RangeError, 'RANGE', 'count'));
    expect(() => spectralPeaks(spectrum, { minFrequency: 2, maxFrequency: 1 })).toThrow(coded(RangeError, 'RANGE'));
  });
});
