import { describe, expect, test } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import { fft, fftn, ifftn, irfftn, rfftn } from '../../lib/fft/index.js';
import { withThreads } from '../support/backend.js';
import { coded } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { definition, expectClose, interleaved } from './reference.js';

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
