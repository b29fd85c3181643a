import { describe, expect, expectTypeOf, test } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import { FftnPlan, fft, fftn, ifftn, irfftn, rfftn } from '../../lib/fft/index.js';
import { withThreads } from '../support/backend.js';
import { coded, detached } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { definition, expectClose, interleaved, isSmooth, relativeError } from './reference.js';

const product = (sides: number[]) => sides.reduce((a, b) => a * b, 1);

function alongAxes(x: Float64Array, shape: number[], axes: number[], transform: (line: Float64Array) => Float64Array) {
  const data = x.slice();
  for (const axis of axes) {
    const [n, step] = [shape.at(axis), product(shape.slice((axis + shape.length) % shape.length).slice(1))];
    for (let start = 0; start < product(shape); start++) {
      if (Math.floor(start / step) % n !== 0) continue;
      const place = (at: number) => 2 * (start + (at >> 1) * step) + (at & 1);
      const line = transform(Float64Array.from({ length: 2 * n }, (_, at) => data[place(at)]));
      for (let at = 0; at < 2 * n; at++) data[place(at)] = line[at];
    }
  }
  return data;
}

const CASES: [number[], number[] | undefined][] = [
  [[7], undefined],
  [[4, 6], undefined],
  [[32, 35], undefined],
  [[22, 17], [0]],
  [[131, 6], undefined],
  [[3, 1, 5], undefined],
  [
    [16, 130],
    [1, 0],
  ],
  [
    [3, 8, 1],
    [0, 1],
  ],
  [
    [2, 1, 20],
    [2, 1],
  ],
  [
    [5, 12, 9],
    [-1, 1],
  ],
  [
    [2, 3, 4, 5],
    [2, 0],
  ],
];

describe.each(CASES)('shape %j, axes %j', (shape, axes) => {
  const all = axes ?? [...shape.keys()];
  const points = product(all.map((axis) => shape.at(axis)));

  test('fftn and ifftn are the definition along each axis', () => {
    const x = ComplexArray.wrap(randomDoubles(2 * product(shape)));
    expectClose(fftn(x, shape, { axes }).data, alongAxes(x.data, shape, all, definition));
    const inverse = alongAxes(x.data, shape, all, (line) => definition(line, 1));
    expectClose(ifftn(x, shape, { axes }).data, inverse, 1 / points);
    expectClose(ifftn(x, shape, { axes, norm: 'ortho' }).data, inverse, points ** -0.5);
  });

  test('rfftn keeps half of the last axis listed, and irfftn undoes it', () => {
    const x = randomDoubles(product(shape));
    const axis = (all.at(-1) + shape.length) % shape.length;
    const isKept = (_, at) => 2 * (Math.floor(at / 2 / product(shape.slice(axis + 1))) % shape[axis]) <= shape[axis];
    const spectrum = rfftn(x, shape, { axes, norm: 'forward' });
    expectClose(spectrum.data, alongAxes(interleaved(x), shape, all, definition).filter(isKept), 1 / points);
    const untouched = spectrum.data.slice();
    expectClose(irfftn(spectrum, shape, { axes, norm: 'forward' }), x);
    expect(spectrum.data).toEqual(untouched);
    expectClose(irfftn([...spectrum], shape, { axes, norm: 'forward' }), x);
  });

  test('each function writes to out, and widens a Float32Array', () => {
    const floats = new Float32Array(randomDoubles(product(shape)));
    for (const transform of [fftn, ifftn, rfftn]) {
      const expected = transform([...floats], shape, { axes });
      const out = new ComplexArray(expected.length);
      for (const x of [floats, new Float64Array(floats), [...floats]]) {
        out.data.fill(NaN);
        expect(transform(x, shape, { axes, out })).toBe(out);
        expectClose(out.data, expected.data);
      }
      expectClose(transform(floats, shape, { axes }).data, expected.data);
    }
    const [x, out] = [ComplexArray.from(floats), new Float64Array(floats.length).fill(NaN)];
    expectClose(fftn(x, shape, { axes, out: x }).data, fftn(floats, shape, { axes }).data);
    expect(irfftn(rfftn(floats, shape, { axes }), shape, { axes, out })).toBe(out);
    expectClose(out, floats);
  });

  test.each(['double', 'single'])('a plan in %s precision gives the same, and leaves its input alone', (precision) => {
    const Numbers = precision === 'single' ? Float32Array : Float64Array;
    const bound = precision === 'double' ? 0 : isSmooth(points) ? 3e-7 : 8e-7;
    const options = { axes, norm: 'ortho' };
    const wrapped = (data) => ComplexArray.wrap(new Float64Array(data));
    for (const real of [false, true]) {
      const plan = new FftnPlan(shape, { ...options, real, precision });
      const x = new Numbers(randomDoubles((real ? 1 : 2) * product(shape)));
      const bins = plan.forward(x, new Numbers(2 * product(plan.spectrumShape)).fill(NaN));
      const untouched = bins.slice();
      const back = plan.inverse(bins, new Numbers(x.length).fill(NaN));
      const expectedBins = real ? rfftn(x, shape, options) : fftn(wrapped(x), shape, options);
      const expectedBack = real ? irfftn(wrapped(bins), shape, options) : ifftn(wrapped(bins), shape, options).data;
      expect(relativeError(bins, untouched)).toBe(0);
      expect(relativeError(bins, expectedBins.data)).toBeLessThanOrEqual(bound);
      expect(relativeError(back, expectedBack)).toBeLessThanOrEqual(bound);
      if (!real) expect(relativeError(plan.forward(x, x), bins)).toBe(0);
    }
  });
});

test.each([[[512, 259]], [[5000, 27]]])('shape %j is the same on any number of threads', (shape) => {
  const x = ComplexArray.wrap(randomDoubles(2 * product(shape)));
  const [alone, shared] = [1, 3].map((count) => withThreads(count, () => fftn(x, shape).data));
  expect(Buffer.from(shared.buffer).equals(Buffer.from(alone.buffer))).toBe(true);
  expectClose(
    alone,
    alongAxes(x.data, shape, [0, 1], (line) => fft(ComplexArray.wrap(line)).data),
  );
});

test('no axes give a copy', () => {
  const x = ComplexArray.from([1, 2]);
  expect(fftn(x, [2], { axes: [] })).toEqual(x);
  expect(fftn(x, [2], { axes: [] }).data).not.toBe(x.data);
});

test('bad shapes and axes are refused', () => {
  const x = [1, 2, 3, 4];
  expect(() => fftn(x, [2, 3])).toThrow(coded(RangeError, 'LENGTH', 'x must have length 6 for the shape 2 × 3, got 4'));
  expect(() => fftn(x, 4)).toThrow(coded(TypeError, 'TYPE', 'shape'));
  expect(() => fftn(x, [])).toThrow(coded(RangeError, 'LENGTH', 'shape'));
  expect(() => fftn(x, [-2, -2])).toThrow(coded(RangeError, 'RANGE', 'shape[0]'));
  expect(() => fftn(x, [2 ** 20, 2 ** 20])).toThrow(coded(RangeError, 'LIMIT'));
  expect(() => fftn(x, [2, 2], { axes: [2] })).toThrow(coded(RangeError, 'RANGE', 'axes[0]'));
  expect(() => fftn(x, [2, 2], { axes: [1, -1] })).toThrow(coded(RangeError, 'RANGE', 'axes[1]'));
  expect(() => rfftn(x, [2, 2], { axes: [] })).toThrow(coded(RangeError, 'LENGTH', 'axes'));
  expect(() => irfftn(x, [2, 4])).toThrow(coded(RangeError, 'LENGTH', 'shape 2 × 3'));
});

test.each([[[256, 256]], [[40, 40, 40]], [[251, 127]]])('shape %j keeps the bounds of single precision', (shape) => {
  const x = new Float32Array(randomDoubles(2 * product(shape)));
  const expected = fftn(ComplexArray.wrap(new Float64Array(x)), shape).data;
  const error = relativeError(new FftnPlan(shape, { precision: 'single' }).forward(x, x), expected);
  expect(error).toBeLessThanOrEqual(isSmooth(product(shape)) ? 3e-7 : 8e-7);
});

test.each([[[0, 1]], [[1, 0]]])('a real plan with axes %j is the same on any number of threads', (axes) => {
  const plan = new FftnPlan([600, 500], { axes, real: true, precision: 'single' });
  const x = new Float32Array(randomDoubles(300_000));
  const roundTrip = () => plan.inverse(plan.forward(x, new Float32Array(2 * product(plan.spectrumShape))), x.slice());
  const [alone, shared] = [1, 3].map((count) => withThreads(count, roundTrip));
  expect(Buffer.from(shared.buffer).equals(Buffer.from(alone.buffer))).toBe(true);
  expect(relativeError(alone, x)).toBeLessThan(6e-7);
});

test('a real plan works in place on padded rows', () => {
  const plan = new FftnPlan([2, 3], { real: true });
  const data = Float64Array.of(1, 2, 3, NaN, 4, 5, 9, NaN);
  expectClose(plan.forward(data, data), rfftn([1, 2, 3, 4, 5, 9], [2, 3]).data);
  expectClose(
    plan.inverse(data.subarray(), data).filter((_, at) => at % 4 < 3),
    [1, 2, 3, 4, 5, 9],
  );
  const upright = new FftnPlan([3, 2], { real: true, axes: [1, 0] });
  expect(() => upright.forward(data, data)).toThrow(coded(RangeError, 'LENGTH', 'input must have length 6, got 8'));
});

test('a bad out is refused', () => {
  const memory = new Float64Array(10);
  const [x, out] = [memory.subarray(0, 8), memory.subarray(2)].map((data) => ComplexArray.wrap(data));
  const overlap = coded(RangeError, 'OVERLAP', 'and out');
  expect(() => fftn(x, [2, 2], { out })).toThrow(overlap);
  expect(() => ifftn(memory.subarray(0, 4), [2, 2], { out })).toThrow(overlap);
  expect(() => rfftn(new Float32Array(memory.buffer, 16, 4), [2, 2], { out })).toThrow(overlap);
  expect(() => irfftn(x, [2, 2], { out: memory.subarray(6) })).toThrow(overlap);
  expect(() => fftn(x, [2, 2], { out: new ComplexArray(3) })).toThrow(coded(RangeError, 'LENGTH', 'out'));
  expect(() => rfftn([1, 2], [2], { out: memory })).toThrow(coded(TypeError, 'TYPE', 'out must be a ComplexArray'));
  expect(() => irfftn(x, [2, 2], { out })).toThrow(coded(TypeError, 'TYPE', 'out must be a Float64Array'));
});

test('a plan refuses bad settings and arrays, and names its precision', () => {
  const [single, memory] = [new FftnPlan([2, 2], { real: true, precision: 'single' }), new Float32Array(10)];
  const [samples, bins] = [new Float32Array(4), memory.subarray(0, 8)];
  expectTypeOf(single.forward(samples, bins)).toEqualTypeOf<Float32Array>();
  expect(() => single.forward(new Float64Array(4), bins)).toThrow(coded(TypeError, 'TYPE', "precision is 'single'"));
  expect(() => new FftnPlan([2, 2]).inverse(bins, bins)).toThrow(coded(TypeError, 'TYPE', "precision is 'double'"));
  expect(() => single.forward(samples, memory)).toThrow(
    coded(RangeError, 'LENGTH', 'output must have length 8, got 10'),
  );
  expect(() => single.inverse(bins, memory.subarray(6))).toThrow(coded(RangeError, 'OVERLAP'));
  expect(() => single.inverse(bins, detached(samples))).toThrow(coded(TypeError, 'DETACHED'));
  expect(() => new FftnPlan([2, 2], { real: 1 })).toThrow(coded(TypeError, 'TYPE', 'real'));
  expect(() => new FftnPlan([2, 2], { real: true, axes: [] })).toThrow(coded(RangeError, 'LENGTH', 'axes'));
  expect(() => new FftnPlan([2 ** 20, 257])).toThrow(coded(RangeError, 'LIMIT'));
});
