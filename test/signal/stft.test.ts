import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import { istft, stft } from '../../lib/signal/index.js';
import { withThreads } from '../support/backend.js';
import { coded } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { doublesOf, expectClose, expectIdentical, expectPicks, noise, scipy } from './support.js';

test('stft matches SciPy, and so does istft of changed values', () => {
  for (const { length, complex, options, frequencies, times, values, inverse } of scipy.stft) {
    const transform = stft(noise(length, 1, complex), options);
    expectPicks(transform.frequencies, frequencies);
    expectPicks(transform.times, times);
    expectPicks(transform.values, values);
    const bins = frequencies.length;
    const masked = transform.values.data.map((part, at) => (((at >> 1) % bins) % 3 === 1 ? 0 : part));
    expectPicks(istft({ ...transform, values: ComplexArray.wrap(masked) }), inverse);
  }
});

test('a round trip keeps the length', () => {
  const x = randomDoubles(5119);
  expectClose(istft(stft(x, { segmentLength: 4096, hop: 1024 })), x, 1e-14);
});

test('a round trip gives any signal back, even one shorter than the segment', () => {
  const size = (max: number) => fc.integer({ min: 1, max });
  fc.assert(
    fc.property(
      size(200),
      size(50),
      size(50),
      fc.nat(9),
      fc.boolean(),
      (length, segmentLength, hop, padding, complex) => {
        const x = noise(length, 1, complex);
        const options = { segmentLength, hop: Math.min(hop, segmentLength), fftLength: segmentLength + padding };
        const transform = stft(x, { ...options, window: 'hamming' });
        expect(transform).toMatchObject(options);
        expectClose(doublesOf(istft(transform)), doublesOf(x));
      },
    ),
  );
});

test('threads change no bit', () => {
  const x = randomDoubles(150_001);
  const run = () => {
    const transform = stft(x, { segmentLength: 500, hop: 199 });
    return [transform.values, istft(transform)] as const;
  };
  const [alone, shared] = [withThreads(1, run), withThreads(3, run)];
  expectIdentical(shared[0], alone[0]);
  expectIdentical(shared[1], alone[1]);
  expectClose(shared[1], x, 1e-14);
});

test('istft refuses windows that leave a gap, and a transform that has lost a field', () => {
  const x = randomDoubles(64);
  expect(() => istft(stft(x, { segmentLength: 16, hop: 16 }))).toThrow(
    coded(RangeError, 'RANGE', 'sample 8 no weight'),
  );
  const transform = stft(x, { segmentLength: 16 });
  expect(() => istft({ ...transform, hop: undefined } as never)).toThrow(coded(TypeError, 'TYPE', 'transform.hop'));
  expect(() => istft({ ...transform, length: 99 })).toThrow(coded(RangeError, 'LENGTH', 'transform.values'));
  expect(() => istft(transform.values as never)).toThrow(coded(TypeError, 'TYPE'));
});

test('stft refuses a count of segments', () => {
  expect(() => stft([1, 2, 3], { segments: 2 } as never)).toThrow(coded(RangeError, 'RANGE', 'segments'));
});

test("stft refuses welch's options unless they ask for what it does", () => {
  expect(() => stft([1, 2, 3], { detrend: 'linear' } as never)).toThrow(coded(RangeError, 'RANGE', 'detrend'));
  expect(() => stft([1, 2, 3], { scaling: 'density' } as never)).toThrow(coded(RangeError, 'RANGE', 'scaling'));
  expect(stft([1, 2, 3], { detrend: false, scaling: 'spectrum' } as never)).toEqual(stft([1, 2, 3]));
});

test('weights that cancel to within rounding are no window', () => {
  expect(() => stft([1, 2, 3], { window: [0.1, 0.2, -0.3] })).toThrow(coded(RangeError, 'RANGE', 'sum'));
});
