import { expect, test } from 'vitest';
import { Complex, ComplexArray } from '../../lib/complex/index.js';
import { czt, fft, zoomFft } from '../../lib/fft/index.js';
import { coded } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { definition, expectClose, interleaved } from './reference.js';

const complexNoise = (n: number) => ComplexArray.wrap(randomDoubles(2 * n));

test('czt with no options is the transform, however long', () => {
  for (const n of [1, 2, 37]) expectClose(czt(complexNoise(n)).data, definition(complexNoise(n).data));
  expectClose(czt(complexNoise(50001)).data, fft(complexNoise(50001)).data);
  expectClose(czt([1, 2, 3], { m: 2, a: 2, w: 2 }).data, [2.75, 0, 6, 0]);
});

// One convolution would leave no correct digit on the steeper of these.
test.each([1, 0.9999, 1.002, 0.98, 0.5])(
  'czt gives every point of a spiral with |w| = %f to its own precision',
  (modulus) => {
    const x = complexNoise(200);
    const [a, w] = [Complex.fromPolar(1.01, 0.4), Complex.fromPolar(modulus, -0.05)];
    const actual = czt(x, { m: 90, a, w });
    let ratio = new Complex(1).div(a);
    for (let k = 0; k < 90; k++, ratio = ratio.mul(w)) {
      const expected = [...x].reduceRight((sum, z) => sum.mul(ratio).add(z));
      const size = x.abs().reduceRight((sum, each) => sum * ratio.abs() + each);
      expect(actual.at(k).sub(expected).abs() / size, `k = ${k}`).toBeLessThan(1e-12);
    }
  },
);

test('czt sums a long signal where the powers of a and of w overflow only apart', () => {
  // Every point lies outside the unit circle, so each sum is a geometric series that has converged.
  const expected = Array.from({ length: 50 }, (_, k) => 1 / (1 - 1.01 ** k / 2));
  expectClose(czt(new Float64Array(5000).fill(1), { m: 50, a: 2, w: 1.01 }).data, interleaved(expected));
});

test('zoomFft gives the bins of a longer transform', () => {
  const x = randomDoubles(50);
  const fine = definition(interleaved([...x, ...Array(350).fill(0)]));
  expectClose(zoomFft(x, [30, 50], { m: 10, sampleRate: 800 }).data, fine.subarray(30, 50));
  expectClose(zoomFft(x, [30, 50], { m: 11, sampleRate: 800, endpoint: true }).data, fine.subarray(30, 52));
  expectClose(zoomFft(x, 0.25).data, fine.subarray(0, 100));
  expectClose(zoomFft(x, [0.5, 1], { m: 1, endpoint: true }).data, fine.subarray(200, 202));
});

test('bad input is refused', () => {
  expect(() => czt([])).toThrow(coded(RangeError, 'LENGTH'));
  expect(() => czt([1], { m: 0 })).toThrow(coded(RangeError, 'RANGE', 'm must be'));
  expect(() => czt([1], { w: 0 })).toThrow(coded(RangeError, 'RANGE', 'the modulus of w'));
  expect(() => czt([1], { a: NaN })).toThrow(coded(RangeError, 'RANGE', 'the modulus of a'));
  expect(() => czt(complexNoise(100), { w: 2 })).toThrow(coded(RangeError, 'RANGE', 'overflow'));
  expect(() => czt(complexNoise(1100), { a: 0.5 })).toThrow(coded(RangeError, 'RANGE', 'overflow'));
  expect(() => czt(new Float64Array(2 ** 16), { w: 0.5 })).toThrow(coded(RangeError, 'LIMIT'));
  expect(() => zoomFft([1], [1, 2, 3])).toThrow(coded(TypeError, 'TYPE', 'band'));
  expect(() => zoomFft([1], [0, Infinity])).toThrow(coded(RangeError, 'RANGE', 'the end of band'));
  expect(() => zoomFft([1], 1, { sampleRate: 0 })).toThrow(coded(RangeError, 'RANGE', 'sampleRate'));
});
