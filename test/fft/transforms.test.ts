import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import {
  FftPlan,
  fft,
  fftAsync,
  fftInPlace,
  fftOfFunction,
  ifft,
  ifftAsync,
  ifftInPlace,
  irfft,
  RealFftPlan,
  rfft,
} from '../../lib/fft/index.js';
import { transformLeanParts } from '../../lib/fft/lean.js';
import { awaitsEventLoop } from '../support/backend.js';
import { coded, detached } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { definition, expectClose, interleaved } from './reference.js';

const complexNoise = (n: number, seed = 1) => ComplexArray.wrap(randomDoubles(2 * n, seed));
// Adding zero clears the sign of a zero.
const parts = (z: ComplexArray) => [...z.data].map((value) => value + 0);

function impulse(n: number, at: number): Float64Array {
  const x = new Float64Array(n);
  x[at] = 1;
  return x;
}

describe('inputs that broke other libraries', () => {
  test('a length that is no power of two', () => {
    expect(parts(fft([1, 1, 1]))).toEqual([3, 0, 0, 0, 0, 0]);
  });

  test('the sign convention', () => {
    expect(parts(fft([0, 1, 0, 0]))).toEqual([1, 0, 0, -1, -1, 0, 0, 1]);
  });

  // 46507 is prime, so it certainly takes a chirp.
  test.each([46500, 46507])('k² past 32 bits, at n = %i', (n) => {
    const spectrum = fft(impulse(n, n - 1));
    const expected =
      n === 46500
        ? [0.99999999087098681, 0.0001351222642593511]
        : [Math.cos((2 * Math.PI) / n), Math.sin((2 * Math.PI) / n)];
    expectClose(spectrum.data.subarray(2, 4), expected);
    expect(spectrum.abs().every((modulus) => Math.abs(modulus - 1) < 1e-14)).toBe(true);
  });

  test('indices past 16 bits', () => {
    expect(fft(impulse(65536, 0)).data.every((value, at) => value === 1 - (at % 2))).toBe(true);
  });

  test('an odd real length', () => {
    const spectrum = rfft([-9, 1, 3]);
    expectClose(spectrum.data, [-5, 0, -11, 1.7320508075688772]);
    expectClose(irfft(spectrum, 3), [-9, 1, 3]);
  });
});

describe('fft and ifft', () => {
  test('take numbers, { re, im }, and typed arrays of any kind and realm', () => {
    const expected = definition(interleaved([1, 2, 3]));
    const foreign = runInNewContext('Float64Array.of(1, 2, 3)');
    for (const x of [
      [1, 2, 3],
      [1, { re: 2, im: 0 }, 3],
      Int16Array.of(1, 2, 3),
      foreign,
      ComplexArray.from([1, 2, 3]),
    ]) {
      expectClose(fft(x).data, expected);
    }
  });

  test('cut or pad to n, and leave the input alone', () => {
    const x = complexNoise(6);
    expectClose(fft(x, { n: 4 }).data, definition(x.data.subarray(0, 8)));
    expectClose(
      ifft(x, { n: 9, norm: 'ortho' }).data,
      definition(Float64Array.of(...x.data, 0, 0, 0, 0, 0, 0), 1),
      1 / 3,
    );
    expectClose(fft([1, 2, 3], { n: 2, norm: 'forward' }).data, [1.5, 0, -0.5, 0]);
    expect(x).toEqual(complexNoise(6));
  });

  test('write to out, which may be the input', () => {
    const [x, out] = [complexNoise(12), new ComplexArray(12)];
    expect(fft(x, { out })).toBe(out);
    expect(fft(x, { out: x })).toBe(x);
    expect(x).toEqual(out);
    expectClose(x.data, definition(complexNoise(12).data));
  });

  test('scale exactly with a power of two', () => {
    const x = complexNoise(211);
    const scaled = ComplexArray.wrap(x.data.map((value) => value * 2 ** 900));
    expect(fft(scaled).data).toEqual(fft(x).data.map((value) => value * 2 ** 900));
  });

  test.each([1, 5, 64, 211, 360])('let NaN and Infinity reach every bin, and no later call, at n = %i', (n) => {
    for (const value of [NaN, Infinity]) {
      const x = randomDoubles(n);
      x[n >> 1] = value;
      for (const spectrum of [fft(x), rfft(x)]) {
        expect([...spectrum].some(({ re, im }) => Number.isFinite(re) && Number.isFinite(im))).toBe(false);
      }
    }
    expectClose(fft(complexNoise(n)).data, definition(complexNoise(n).data));
  });

  test('refuse bad input', () => {
    const memory = new Float64Array(12);
    const [low, high] = [ComplexArray.wrap(memory.subarray(0, 8)), ComplexArray.wrap(memory.subarray(4))];
    const lost = new ComplexArray(4);
    detached(lost.data);
    expect(() => fft([])).toThrow(coded(RangeError, 'LENGTH', 'x must not be empty'));
    expect(() => fft('1234')).toThrow(coded(TypeError, 'TYPE', 'got "1234"'));
    expect(() => fft([1, '2'])).toThrow(coded(TypeError, 'TYPE', 'x[1]'));
    expect(() => fft(new BigInt64Array(2))).toThrow(coded(TypeError, 'TYPE'));
    expect(() => fft([1], { n: 0 })).toThrow(coded(RangeError, 'RANGE', 'n must be'));
    expect(() => fft([1], { n: 2 ** 40 })).toThrow(coded(RangeError, 'LIMIT'));
    expect(() => fft(new Array(2 ** 27 + 1))).toThrow(coded(RangeError, 'LIMIT'));
    expect(() => fft([1], { norm: 'unitary' })).toThrow(coded(RangeError, 'RANGE', '"ortho"'));
    expect(() => fft([1], new ComplexArray(1))).toThrow(coded(TypeError, 'TYPE', 'options'));
    expect(() => fft([1], null)).toThrow(coded(TypeError, 'TYPE', 'options'));
    expect(() => fft([1, 2], { out: new Float64Array(4) })).toThrow(
      coded(TypeError, 'TYPE', 'out must be a ComplexArray'),
    );
    expect(() => fft([1, 2], { out: low })).toThrow(coded(RangeError, 'LENGTH', 'out must have length 2, got 4'));
    expect(() => fft(low, { out: high })).toThrow(coded(RangeError, 'OVERLAP'));
    expect(() => fft(memory.subarray(0, 4), { out: low })).toThrow(coded(RangeError, 'OVERLAP'));
    expect(() => fft(lost)).toThrow(coded(TypeError, 'DETACHED'));
    expect(() => fft(low, { out: lost })).toThrow(coded(TypeError, 'DETACHED', 'out'));
  });
});

describe('rfft and irfft', () => {
  test('pad, scale and write to out', () => {
    const out = new ComplexArray(3);
    expect(rfft([1, 2], { n: 4, norm: 'ortho', out })).toBe(out);
    expectClose(out.data, [1.5, 0, 0.5, -1, -0.5, 0]);
    const samples = new Float64Array(4);
    expect(irfft(out, 4, { norm: 'ortho', out: samples })).toBe(samples);
    expectClose(samples, [1, 2, 0, 0]);
  });

  test.each([1, 2, 7, 8, 130, 211, 422])('give exactly real end bins, and ignore what cannot be, at n = %i', (n) => {
    const x = randomDoubles(n);
    const spectrum = rfft(x);
    for (const at of n % 2 ? [1] : [1, n + 1]) {
      expect(spectrum.data[at]).toBe(0);
      spectrum.data[at] = NaN;
    }
    expectClose(irfft(spectrum, n), x);
  });

  test('refuse bad input', () => {
    const spectrum = new ComplexArray(3);
    expect(() => rfft(spectrum)).toThrow(coded(TypeError, 'TYPE', 'got a ComplexArray'));
    expect(() => rfft(spectrum.data.subarray(0, 4), { out: spectrum })).toThrow(coded(RangeError, 'OVERLAP'));
    expect(() => irfft(spectrum)).toThrow(coded(TypeError, 'TYPE', 'n must be a number, got undefined'));
    expect(() => irfft(spectrum, 6)).toThrow(coded(RangeError, 'LENGTH', 'spectrum must have 4 bins for n = 6, got 3'));
    expect(() => irfft(spectrum, 4, { out: spectrum.data.subarray(2) })).toThrow(coded(RangeError, 'OVERLAP'));
  });
});

test('fftInPlace and ifftInPlace transform separate parts', () => {
  const x = complexNoise(30);
  const [re, im] = [x.real(), x.imag()];
  fftInPlace(re, im, { norm: 'forward' });
  expectClose(ComplexArray.fromParts(re, im).data, definition(x.data), 1 / 30);
  ifftInPlace(re, im, { norm: 'forward' });
  expectClose(ComplexArray.fromParts(re, im).data, x.data);
  expect(() => fftInPlace(re, re)).toThrow(coded(RangeError, 'OVERLAP'));
  expect(() => fftInPlace(re, im.subarray(1))).toThrow(coded(RangeError, 'LENGTH', 'im'));
  expect(() => fftInPlace([1], [2])).toThrow(coded(TypeError, 'TYPE', 're'));
});

test.each([2 ** 11, 2 ** 12, 2 ** 15])('the method for long separate parts gives the transform, at n = %i', (n) => {
  const x = complexNoise(n);
  for (const inverse of [false, true]) {
    const [re, im] = [x.real(), x.imag()];
    transformLeanParts(inverse, inverse ? 1 / n : 1, re, im);
    expectClose(ComplexArray.fromParts(re, im).data, (inverse ? ifft : fft)(x).data);
  }
});

test('fftOfFunction samples a half-open interval', () => {
  expectClose(fftOfFunction(Math.cos, 0, 2 * Math.PI, 4).data, [0, 0, 2, 0, 0, 0, 2, 0]);
  expectClose(fftOfFunction((x) => ({ re: 0, im: x }), 1, 3, 2, { inverse: true }).data, [0, 1.5, 0, -0.5]);
  expect(() => fftOfFunction(Math.cos, 1, 1, 4)).toThrow(coded(RangeError, 'RANGE', 'max'));
  expect(() => fftOfFunction(() => 'a', 0, 1, 4)).toThrow(coded(TypeError, 'TYPE', 'the result of f'));
});

test('in place above 2^22, where there is no second buffer, two tones still land in their bins', () => {
  const n = 2 ** 23;
  const tones = new Float64Array(n + 2);
  const pattern = [3, -1, -1, -1];
  for (let j = 0; j < n; j++) tones[j] = pattern[j % 4];
  const loud = (data: Float64Array) => {
    const found = [];
    for (let at = 0; at < data.length; at++) if (Math.abs(data[at]) > 1e-9) found.push([at / 2, Math.round(data[at])]);
    return found;
  };

  const points = ComplexArray.wrap(interleaved(tones.subarray(0, n)));
  expect(loud(ifft(points, { out: points }).data)).toEqual([
    [n / 4, 1],
    [n / 2, 1],
    [(3 * n) / 4, 1],
  ]);
  expect(new FftPlan(n).forward(points.data, points.data).slice(0, 4)).toEqual(Float64Array.of(3, 0, -1, 0));

  const plan = new RealFftPlan(n, { norm: 'forward' });
  expect(loud(plan.forward(tones, tones))).toEqual([
    [n / 4, 1],
    [n / 2, 1],
  ]);
  expectClose(plan.inverse(tones, tones).subarray(n - 4, n), pattern);
});

describe('fftAsync and ifftAsync', () => {
  test.each([1, 100, 211, 2 ** 17 + 2])(
    'give what the plain calls do, from a copy of the input, at n = %i',
    async (n) => {
      const x = complexNoise(n);
      const pending = [fftAsync(x), ifftAsync(x, { norm: 'ortho' })];
      const expected = [fft(x), ifft(x, { norm: 'ortho' })];
      detached(x.data);
      for (const [index, { data }] of (await Promise.all(pending)).entries()) {
        expect(Buffer.from(data.buffer).equals(Buffer.from(expected[index].data.buffer))).toBe(true);
      }
    },
  );

  test('report progress that rises from 0 to 1, from the event loop', async () => {
    const fractions: number[] = [];
    const pending = fftAsync(new ComplexArray(300007), { onProgress: (fraction) => fractions.push(fraction) });
    expect(await awaitsEventLoop(pending)).toBe(true);
    await pending;
    expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
    expect(fractions).toEqual([...new Set(fractions)].sort((a, b) => a - b));
  });

  test("reject with the signal's reason, or on bad arguments", async () => {
    const controller = new AbortController();
    const pending = fftAsync(new ComplexArray(2 ** 18), { signal: controller.signal });
    controller.abort('enough');
    await expect(pending).rejects.toBe('enough');
    await expect(fftAsync([])).rejects.toThrow(coded(RangeError, 'LENGTH'));
    await expect(fftAsync([1], { out: new ComplexArray(1) })).rejects.toThrow(coded(TypeError, 'TYPE', 'out'));
  });
});
