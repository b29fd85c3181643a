import { expect, test } from 'vitest';
import { ComplexArray, FftPlan, fft, fftInPlace, Quaternion, rfft, rootsBatch } from '../../lib/index.js';
import { coded } from '../support/errors.js';

// Each takes a view of the first 16 doubles of one buffer, and a maker of views of another, two doubles further on.
const CALLS = {
  fft: (x, out) => fft(ComplexArray.wrap(x), { out: ComplexArray.wrap(out(16)) }),
  rfft: (x, out) => rfft(x, { out: ComplexArray.wrap(out(18)) }),
  fftInPlace: (x, out) => fftInPlace(x, out(16)),
  plan: (x, out) => new FftPlan(8).forward(x, out(16)),
  rotation: (x, out) => new Quaternion(1, 0, 0, 0).rotatePoints(x.subarray(0, 15), { out: out(15) }),
  rootsBatch: (x, out) => rootsBatch(x, 1, { out: { ...rootsBatch(x, 1), radii: out(8) } }),
};

function filled() {
  const buffer = new SharedArrayBuffer(256);
  new Float64Array(buffer).fill(1.1);
  return buffer;
}

test.each(Object.entries(CALLS))('%s knows shared memory under another name, and only that', (_, call) => {
  const buffer = filled();
  const into = (other) => () => call(new Float64Array(buffer, 0, 16), (length) => new Float64Array(other, 16, length));
  expect(into(structuredClone(buffer))).toThrow(coded(RangeError, 'OVERLAP'));
  expect(new Float64Array(buffer)).toEqual(new Float64Array(filled()));
  expect(into(filled())).not.toThrow();
});
