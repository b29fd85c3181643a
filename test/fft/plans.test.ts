import { describe, expect, test } from 'vitest';
import { dct, dst, FftPlan, OouraPlan, RealFftPlan, rfft } from '../../lib/fft/index.js';
import { withThreads } from '../support/backend.js';
import { coded, detached } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { definition, expectClose, interleaved } from './reference.js';

// Scalar, whole panels, overlapping panels, a prime butterfly and a convolution, each odd and even.
const LENGTHS = [1, 2, 3, 4, 6, 15, 16, 64, 90, 128, 143, 211, 256, 422, 675, 1000];

const rows = (data: Float64Array, pitch: number) =>
  Array.from({ length: data.length / pitch }, (_, row) => data.subarray(row * pitch, (row + 1) * pitch));

describe('FftPlan', () => {
  test.each(LENGTHS)('transforms a batch of length %i, out of place and in place, in each norm', (n) => {
    const input = randomDoubles(6 * n, n);
    const expected = [-1, 1].map((sign) => rows(input, 2 * n).flatMap((row) => [...definition(row, sign)]));
    for (const [norm, ...scales] of [
      ['backward', 1, 1 / n],
      ['forward', 1 / n, 1],
      ['ortho', n ** -0.5, n ** -0.5],
    ]) {
      const plan = new FftPlan(n, { norm, batch: 3 });
      ['forward', 'inverse'].forEach((direction, index) => {
        const output = plan[direction](input, new Float64Array(6 * n).fill(NaN));
        expectClose(output, expected[index], scales[index]);
        const data = input.slice();
        expect(plan[direction](data, data)).toBe(data);
        expect(data).toEqual(output);
      });
    }
    expect(input).toEqual(randomDoubles(6 * n, n));
  });

  test('works on views at any offset of a shared buffer, and touches nothing beside them', () => {
    const n = 360;
    const expected = new FftPlan(n).forward(randomDoubles(2 * n), new Float64Array(2 * n));
    for (let offset = 1; offset <= 8; offset++) {
      const memory = new Float64Array(new SharedArrayBuffer(8 * (4 * n + 20))).fill(7);
      const input = memory.subarray(offset, offset + 2 * n);
      const output = memory.subarray(offset + 2 * n + 1, offset + 4 * n + 1);
      input.set(randomDoubles(2 * n));
      expect([...new FftPlan(n).forward(input, output)]).toEqual([...expected]);
      expect(memory.filter((value) => value === 7)).toHaveLength(20);
    }
  });

  test('refuses bad sizes and arrays', () => {
    const plan = new FftPlan(4);
    const memory = new Float64Array(10);
    expect(() => new FftPlan(0)).toThrow(coded(RangeError, 'RANGE', 'n must be an integer of at least 1, got 0'));
    expect(() => new FftPlan('8')).toThrow(coded(TypeError, 'TYPE'));
    expect(() => new FftPlan(2 ** 27 + 1)).toThrow(coded(RangeError, 'LIMIT'));
    expect(() => new FftPlan(2 ** 20, { batch: 2 ** 9 })).toThrow(coded(RangeError, 'LIMIT', 'n × batch'));
    expect(() => new FftPlan(4, { batch: 1.5 })).toThrow(coded(RangeError, 'RANGE', 'batch'));
    expect(() => plan.forward(new Float32Array(8), new Float64Array(8))).toThrow(
      coded(TypeError, 'TYPE', 'got a Float32Array'),
    );
    expect(() => plan.forward(new Float64Array(8), memory)).toThrow(
      coded(RangeError, 'LENGTH', 'output must have length 8, got 10'),
    );
    expect(() => plan.inverse(memory.subarray(0, 8), memory.subarray(2))).toThrow(coded(RangeError, 'OVERLAP'));
    expect(() => plan.forward(detached(new Float64Array(8)), new Float64Array(8))).toThrow(
      coded(TypeError, 'DETACHED'),
    );
  });
});

// 37 rows fill two groups of the widest lanes, and leave some over.
test.each([1, 2, 3, 4, 6, 8, 10, 16, 17, 24, 32, 50, 64, 100, 128, 254, 256])(
  'a batch of length %i gives what its rows give alone, and the same in place',
  (n) => {
    const batch = 37;
    for (const Plan of [FftPlan, RealFftPlan]) {
      const [many, one] = [new Plan(n, { batch, norm: 'ortho' }), new Plan(n, { norm: 'ortho' })];
      const pitches = Plan === FftPlan ? [2 * n, 2 * n] : [n, 2 * (n >> 1) + 2];
      const padded = Math.max(...pitches);
      for (const direction of ['forward', 'inverse']) {
        const [from, to] = pitches;
        const input = randomDoubles(from * batch, n);
        const output = many[direction](input, new Float64Array(to * batch).fill(NaN));
        expectClose(
          output,
          rows(input, from).flatMap((row) => [...one[direction](row, new Float64Array(to))]),
        );

        const data = new Float64Array(padded * batch).fill(NaN);
        for (const [row, values] of rows(input, from).entries()) data.set(values, row * padded);
        const inPlace = rows(many[direction](data, data), padded).flatMap((row) => [...row.subarray(0, to)]);
        expect(Buffer.from(Float64Array.from(inPlace).buffer).equals(Buffer.from(output.buffer))).toBe(true);
        pitches.reverse();
      }
    }
  },
);

describe('RealFftPlan', () => {
  test.each(LENGTHS)('transforms a batch of length %i, out of place and in place', (n) => {
    const plan = new RealFftPlan(n, { batch: 2, norm: 'ortho' });
    const pitch = 2 * plan.bins;
    const samples = randomDoubles(2 * n, n);
    const expected = rows(samples, n).flatMap((row) => [...definition(interleaved(row)).subarray(0, pitch)]);
    const spectrum = plan.forward(samples, new Float64Array(2 * pitch).fill(NaN));
    expectClose(spectrum, expected, n ** -0.5);
    const untouched = spectrum.slice();
    expectClose(plan.inverse(spectrum, new Float64Array(2 * n).fill(NaN)), samples);
    expect(spectrum).toEqual(untouched);

    const data = new Float64Array(2 * pitch).fill(NaN);
    for (const [row, values] of rows(samples, n).entries()) data.set(values, row * pitch);
    expect(plan.forward(data, data)).toEqual(spectrum);
    expectClose(
      rows(plan.inverse(data, data), pitch).flatMap((row) => [...row.subarray(0, n)]),
      samples,
    );
  });

  test('takes two views of the same memory for one array, as FftPlan does', () => {
    const data = Float64Array.of(1, 2, 3, 4, 0, 0);
    expectClose(new RealFftPlan(4).forward(data.subarray(0), data), [10, 0, -2, 2, -2, 0]);
    expect(() => new RealFftPlan(4).forward(data.slice(), data)).toThrow(coded(RangeError, 'LENGTH', 'input'));
  });

  test('refuses samples that lie inside the spectrum', () => {
    const data = new Float64Array(10);
    expect(() => new RealFftPlan(8).forward(data.subarray(0, 8), data)).toThrow(coded(RangeError, 'OVERLAP'));
    expect(() => new RealFftPlan(8).inverse(data, new Float64Array(7))).toThrow(coded(RangeError, 'LENGTH', 'output'));
  });
});

describe('OouraPlan', () => {
  const packed = (bins: Float64Array, n: number) => bins.slice(0, n).map((value, at) => (at === 1 ? bins[n] : value));
  const expectedOf = {
    complex: (x) => (x.length <= 2048 ? definition(x) : new FftPlan(x.length / 2).forward(x, x.slice())),
    real: (x) => packed(x.length <= 1024 ? definition(interleaved(x)) : rfft(x).data, x.length),
    cosine: dct,
    sine: dst,
  };

  test.each(Object.keys(expectedOf))('%s agrees with the other transforms, and its inverse undoes it', (kind) => {
    for (let n = 1; n <= 2 ** 15; n *= 2) {
      const plan = new OouraPlan(n, kind);
      const x = randomDoubles(kind === 'complex' ? 2 * n : n, n);
      const data = x.slice();
      expect(plan.forward(data)).toBe(data);
      expectClose(data, expectedOf[kind](x), 1, `forward, n = ${n}`);
      expectClose(plan.inverse(data), x, 1, `inverse, n = ${n}`);
    }
  });

  test('refuses other lengths and kinds', () => {
    expect(() => new OouraPlan(12, 'real')).toThrow(coded(RangeError, 'RANGE', 'n must be a power of two, got 12'));
    expect(() => new OouraPlan(8, 'hartley')).toThrow(coded(RangeError, 'RANGE', 'kind'));
    expect(() => new OouraPlan(8, 'complex').forward(new Float64Array(8))).toThrow(coded(RangeError, 'LENGTH'));
  });
});

test('results are bit-identical for any number of threads', () => {
  const run = () => [
    ...[
      [2 ** 17, 1],
      [3 ** 11, 1],
      [70001, 1],
      [8 * 3 ** 4 * 7 * 29, 1],
      [100, 1500],
    ].map(([n, batch]) => {
      const data = randomDoubles(2 * n * batch);
      return new FftPlan(n, { batch }).inverse(data, data);
    }),
    new RealFftPlan(2 ** 18).forward(randomDoubles(2 ** 18), new Float64Array(2 ** 18 + 2)),
    new RealFftPlan(24, { batch: 9001, precision: 'single' }).forward(
      new Float32Array(randomDoubles(24 * 9001)),
      new Float32Array(26 * 9001),
    ),
    new FftPlan(2 ** 17, { precision: 'single' }).forward(
      new Float32Array(randomDoubles(2 ** 18)),
      new Float32Array(2 ** 18),
    ),
    new OouraPlan(2 ** 19, 'real').forward(randomDoubles(2 ** 19)),
  ];
  const alone = withThreads(1, run);
  for (const [index, shared] of withThreads(3, run).entries()) {
    expect(Buffer.from(shared.buffer).equals(Buffer.from(alone[index].buffer)), `case ${index}`).toBe(true);
  }
});
