import { describe, expect, test } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import {
  amplitudeSpectrum,
  coherence,
  csd,
  getWindow,
  spectrogram,
  welch,
  welchAsync,
} from '../../lib/signal/index.js';
import { withThreads } from '../support/backend.js';
import { coded, detached } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { expectClose, expectIdentical, expectPicks, noise, scipy, tones } from './support.js';

describe('welch', () => {
  test('matches SciPy', () => {
    for (const { length, complex, options, frequencies, power } of scipy.welch) {
      const result = welch(noise(length, 1, complex), options);
      expectPicks(result.frequencies, frequencies);
      expectPicks(result.power, power);
    }
  });

  test('doubles the top bin of an odd length', () => {
    const { power } = welch([0, 1, 2, 3, 1, 2, 1], { window: 'rectangular', detrend: 'none' });
    expectClose(power, [14.285714285714286, 3.227399126639935, 1.3894104744163644, 1.0974761132294149], 1e-15);
  });

  test('shrinks a defaulted segment with its overlap, and no other', () => {
    const x = noise(100, 1);
    expect(welch(x)).toMatchObject({ segmentLength: 100, hop: 50, segments: 1 });
    expect(welch(x, { maxSegmentLength: 64 })).toMatchObject({ segmentLength: 64, segments: 2 });
    expect(welch(x, { maxSegmentLength: 16384 })).toEqual(welch(x, { segmentLength: 100 }));
    for (const options of [{ segmentLength: 256 }, { segmentDuration: 256 }, { window: getWindow('hann', 256) }]) {
      expect(() => welch(x, options)).toThrow(coded(RangeError, 'LENGTH', 'the signal is shorter than the segment'));
    }
    expect([...welch([3], { detrend: false }).power]).toEqual([9]);
  });

  test('takes a segment in seconds, a hop, or weights', () => {
    const x = noise(1000, 1);
    const expected = welch(x, { sampleRate: 100, segmentLength: 57, overlap: 17 });
    expect(welch(x, { sampleRate: 100, segmentDuration: 0.57, hop: 40 })).toEqual(expected);
    expect(welch(x, { sampleRate: 100, window: getWindow('hann', 57), hop: 40 })).toEqual(expected);
  });

  test('makes a given number of segments as long as will fit', () => {
    for (const length of [40, 41, 97]) {
      for (let segments = 1; segments <= 10; segments++) {
        for (const spacing of [{}, { overlap: 0 }, { overlap: 3 }, { hop: 2 }]) {
          const x = noise(length, 1) as Float64Array;
          const result = welch(x, { segments, ...spacing });
          const { segmentLength, hop } = result;
          expect(result).toEqual(
            welch(x.subarray(0, segmentLength + (segments - 1) * hop), { segmentLength, ...spacing }),
          );
          expect(result.segments).toBe(segments);
          if (segmentLength < length)
            expect(welch(x, { segmentLength: segmentLength + 1, ...spacing }).segments).toBeLessThan(segments);
        }
      }
    }
  });

  test('leaves nothing of a constant, and keeps a small signal on a large offset', () => {
    expect(welch(new Float64Array(999).fill(0.1)).power).toEqual(new Float64Array(129));
    const x = randomDoubles(999).map((value) => Math.round(value * 1024) / 1024);
    expectClose(welch(x.map((value) => value + 2 ** 40)).power, welch(x).power, 1e-14);
  });

  test('scales exactly with the signal, and not with the window', () => {
    const x = randomDoubles(600);
    const { power, window } = welch(x);
    expect(welch(x.map((value) => value * 2 ** -400)).power).toEqual(power.map((value) => value * 2 ** -800));
    expect(welch(x, { window: window.map((weight) => weight * 2 ** 900) }).power).toEqual(power);
  });

  test.each(['mean', 'median'] as const)(
    'gives one %s for any thread count, and in the background',
    async (average) => {
      const x = randomDoubles(300_000);
      const options = { segmentLength: 512, average };
      const alone = withThreads(1, () => welch(x, options));
      expectIdentical(withThreads(3, () => welch(x, options)).power, alone.power);
      // Uniform noise of variance 1/3, spread over half a hertz.
      expectClose(alone.power.subarray(2, -1), new Float64Array(254).fill(2 / 3), 0.2);

      const progress: number[] = [];
      const pending = welchAsync(x, { ...options, onProgress: (fraction) => progress.push(fraction) });
      x.fill(0);
      expect(await pending).toEqual(alone);
      expect([progress[0], progress.at(-1)]).toEqual([0, 1]);
    },
  );

  test.each([
    [20_000, false],
    [16_875, false],
    [16_411, true],
    [34_000, false],
  ])('gives the same in the background for a long segment of %d', async (segmentLength, complex) => {
    const x = noise(35_000, 1, complex);
    expectIdentical((await welchAsync(x, { segmentLength })).power, welch(x, { segmentLength }).power);
  });

  test.each([32_766, 32_768, 32_769, 32_770])('doubles just the mirrored bins of a segment of %d', (length) => {
    // Power is scaled 16,384 bins at a time. An impulse has the same in every bin of the two-sided spectrum.
    const impulse = new Float64Array(length).fill(1, 0, 1);
    const options = { segmentLength: length, sampleRate: length, window: 'boxcar', detrend: 'none' } as const;
    const { frequencies, power } = welch(impulse, options);
    const bins = new Float64Array((length >> 1) + 1).map((_, bin) => bin);
    expectIdentical(frequencies, bins);
    expectClose(
      power,
      bins.map((bin) => (bin === 0 || 2 * bin === length ? 1 : 2) / length ** 2),
    );
  });

  test('rejects in the background on bad arguments, and when aborted', async () => {
    await expect(welchAsync([1, 2], { segmentLength: 3 })).rejects.toThrow(coded(RangeError, 'LENGTH'));
    await expect(welchAsync([1, NaN])).rejects.toThrow(coded(RangeError, 'RANGE', 'x[1]'));
    const controller = new AbortController();
    const pending = welchAsync(randomDoubles(200_000), { segmentLength: 65536, hop: 1, signal: controller.signal });
    setTimeout(() => controller.abort('enough'), 10);
    await expect(pending).rejects.toBe('enough');
  });

  const x = randomDoubles(300);
  test.each([
    [[], {}, coded(RangeError, 'LENGTH', 'x must not be empty')],
    ['123', {}, coded(TypeError, 'TYPE', 'x')],
    [[1, '2'], {}, coded(TypeError, 'TYPE', 'x[1]')],
    [detached(new Float64Array(4)), {}, coded(TypeError, 'DETACHED')],
    [x.with(17, NaN), {}, coded(RangeError, 'RANGE', 'x[17] must be finite')],
    [x.with(17, Infinity), { segmentLength: 8, average: 'median' }, coded(RangeError, 'RANGE', 'x[17]')],
    [x.with(17, 1e300), {}, coded(RangeError, 'RANGE', 'fits in a double')],
    [x, null, coded(TypeError, 'TYPE', 'options')],
    [x, { sampleRate: 0 }, coded(RangeError, 'RANGE', 'sampleRate')],
    [x, { segmentLength: 0 }, coded(RangeError, 'RANGE', 'segmentLength')],
    [x, { segmentDuration: 0.2 }, coded(RangeError, 'RANGE', 'segmentDuration')],
    [x, { segmentLength: 8, segments: 2 }, coded(RangeError, 'RANGE', 'only one of segmentLength and segments')],
    [x, { segments: 301 }, coded(RangeError, 'LENGTH', 'too short for 301 segments')],
    [x, { overlap: 256 }, coded(RangeError, 'RANGE', 'overlap')],
    [x, { overlap: 0.5 }, coded(RangeError, 'RANGE', 'overlap')],
    [x, { overlap: 1, hop: 1 }, coded(RangeError, 'RANGE', 'only one')],
    [x, { fftLength: 255 }, coded(RangeError, 'RANGE', 'fftLength')],
    [x, { fftLength: 2 ** 40 }, coded(RangeError, 'LIMIT')],
    [new Float64Array(4096), { hop: 1, fftLength: 2 ** 26 }, coded(RangeError, 'LIMIT', 'segments')],
    [x, { window: [0, 0] }, coded(RangeError, 'RANGE', 'window')],
    [x, { window: [1, -1], scaling: 'spectrum' }, coded(RangeError, 'RANGE', 'window')],
    [x, { detrend: 'cubic' }, coded(RangeError, 'RANGE', 'detrend')],
    [x, { scaling: 'power' }, coded(RangeError, 'RANGE', 'scaling')],
    [x, { average: 'mode' }, coded(RangeError, 'RANGE', 'average')],
  ])('refuses bad input %#', (signal, options, error) => {
    expect(() => welch(signal as never, options as never)).toThrow(error);
  });
});

describe('csd and coherence', () => {
  test('match SciPy', () => {
    for (const { length, complex, options, power } of scipy.csd) {
      expectPicks(csd(noise(length, 1, complex), noise(length - 70, 2, complex), options).power, power);
    }
    for (const { length, complex, options, coherence: expected } of scipy.coherence) {
      expectPicks(coherence(noise(length, 1, complex), noise(length - 70, 2, complex), options).coherence, expected);
    }
  });

  test('the angle of csd is how far y leads x', () => {
    const { power } = csd(tones(256, 256, [32]), tones(256, 256, [32, 1, 0.4]));
    expect(power.at(32).arg()).toBeCloseTo(0.4, 12);
  });

  test('coherence is 1 for a multiple and 0 for silence, at any scale', () => {
    const x = randomDoubles(2000).map((value) => value * 1e120);
    expectClose(
      coherence(
        x,
        x.map((value) => -3 * value),
      ).coherence,
      new Float64Array(129).fill(1),
    );
    expect(coherence(x, new Float64Array(2000)).coherence).toEqual(new Float64Array(129));
  });

  test.each([-1000, -530, 600])('scaling a signal by 2^%d changes no bit of coherence', (exponent) => {
    const [x, y] = [randomDoubles(2000, 1), randomDoubles(2000, 2)];
    const far = x.map((value) => value * 2 ** exponent);
    expect([coherence(far, y), coherence(y, far)]).toEqual([coherence(x, y), coherence(y, x)]);
  });

  test('name a bad sample of y', () => {
    expect(() => csd([1, 2], [1, NaN])).toThrow(coded(RangeError, 'RANGE', 'y[1]'));
  });
});

describe('spectrogram', () => {
  test('matches SciPy', () => {
    for (const { length, complex, options, times, power } of scipy.spectrogram) {
      const result = spectrogram(noise(length, 1, complex), options);
      expectPicks(result.times, times);
      expectPicks(result.power, power);
    }
  });

  test('a NaN spoils only the segments that hold it', () => {
    const { power } = spectrogram(randomDoubles(16).with(5, NaN), { segmentLength: 4, overlap: 0 });
    expect([...power.keys()].filter((index) => Number.isNaN(power[index]))).toEqual([3, 4, 5]);
  });

  test('refuses a result too large to hold', () => {
    expect(() => spectrogram(new Float64Array(2 ** 17), { segmentLength: 2 ** 16, hop: 1 })).toThrow(
      coded(RangeError, 'LIMIT'),
    );
  });
});

describe('amplitudeSpectrum', () => {
  test.each([100, 101])('reads amplitudes and phases at length %d', (length) => {
    const x = tones(length, length, [0, 0.5], [7, 3, 1], [50, 2]);
    const { frequencies, amplitudes, phases } = amplitudeSpectrum(x, { sampleRate: length });
    expectClose(amplitudes, new Float64Array(51).with(0, 0.5).with(7, 3).with(50, 2), 1e-13);
    expectClose([frequencies[7], phases[7]], [7, 1]);
  });

  test('corrects for a window', () => {
    const onBin = amplitudeSpectrum(tones(128, 128, [20, 3, -2]), { window: 'hann' });
    expectClose([onBin.amplitudes[20], onBin.phases[20]], [3, -2]);
    expect(amplitudeSpectrum(tones(128, 128, [20.5, 3]), { window: 'flattop' }).amplitudes[20]).toBeCloseTo(3, 2);
  });

  test('is two-sided for complex data', () => {
    const { frequencies, amplitudes } = amplitudeSpectrum(ComplexArray.fromParts([2, 0, -2, 0], [0, -2, 0, 2]));
    expect([...frequencies]).toEqual([0, 0.25, -0.5, -0.25]);
    expectClose(amplitudes, [0, 0, 0, 2]);
  });

  test('names a bad sample', () => {
    expect(() => amplitudeSpectrum([1, 2, -Infinity])).toThrow(coded(RangeError, 'RANGE', 'x[2]'));
  });
});

test('an amplitude that overflows is an error', () => {
  const square = [1.7e308, 1.7e308, -1.7e308, -1.7e308];
  expect(() => amplitudeSpectrum(square)).toThrow(coded(RangeError, 'RANGE', 'overflow'));
});
