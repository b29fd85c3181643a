import { describe, expect, expectTypeOf, test } from 'vitest';
import { DctPlan, dct, dst, idct, idst } from '../../lib/fft/index.js';
import { withThreads } from '../support/backend.js';
import { coded, detached } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { expectClose, isSmooth, relativeError } from './reference.js';

const cosPi = (numerator, denominator) => Math.cos((Math.PI * (numerator % (2 * denominator))) / denominator);
const sinPi = (numerator, denominator) => Math.sin((Math.PI * (numerator % (2 * denominator))) / denominator);

// The entry for output k and input j, in SciPy's definitions, and the factor by which a round trip would grow.
const DEFINITIONS = [
  [dct, idct, 1, (k, j, n) => (j === 0 || j === n - 1 ? 1 : 2) * cosPi(j * k, n - 1), (n) => 2 * (n - 1)],
  [dct, idct, 2, (k, j, n) => 2 * cosPi((2 * j + 1) * k, 2 * n), (n) => 2 * n],
  [dct, idct, 3, (k, j, n) => (j === 0 ? 1 : 2) * cosPi((2 * k + 1) * j, 2 * n), (n) => 2 * n],
  [dct, idct, 4, (k, j, n) => 2 * cosPi((2 * j + 1) * (2 * k + 1), 4 * n), (n) => 2 * n],
  [dst, idst, 1, (k, j, n) => 2 * sinPi((j + 1) * (k + 1), n + 1), (n) => 2 * (n + 1)],
  [dst, idst, 2, (k, j, n) => 2 * sinPi((2 * j + 1) * (k + 1), 2 * n), (n) => 2 * n],
  [dst, idst, 3, (k, j, n) => (j === n - 1 ? 1 : 2) * sinPi((2 * k + 1) * (j + 1), 2 * n), (n) => 2 * n],
  [dst, idst, 4, (k, j, n) => 2 * sinPi((2 * j + 1) * (2 * k + 1), 4 * n), (n) => 2 * n],
];

describe.each(DEFINITIONS.map((row) => [row[0].name, row[2], row]))(
  '%s of type %i',
  (_name, _type, [forward, inverse, type, entry, growth]) => {
    const kind = forward === dct ? 'cosine' : 'sine';
    const lengths = [1, 2, 3, 4, 5, 8, 12, 16, 17, 34, 64, 131, 150].slice(forward === dct && type === 1 ? 1 : 0);

    const singleBound = (n) => (isSmooth(growth(n)) ? 3e-7 : 8e-7);

    test('follows its definition, and the inverse undoes it in each norm', () => {
      for (const n of lengths) {
        const x = randomDoubles(n, n);
        const expected = x.map((_, k) => x.reduce((sum, value, j) => sum + value * entry(k, j, n), 0));
        expectClose(forward(x, { type }), expected, 1, `n = ${n}`);
        expectClose(forward(x, { type, norm: 'forward' }), expected, 1 / growth(n));
        for (const norm of ['backward', 'ortho', 'forward'])
          expectClose(inverse(forward(x, { type, norm }), { type, norm }), x);
        expect(x).toEqual(randomDoubles(n, n));
      }
    });

    test('writes to out, which may be x, and widens a Float32Array', () => {
      const floats = new Float32Array(randomDoubles(40));
      for (const transform of [forward, inverse]) {
        const [x, out] = [new Float64Array(floats), new Float64Array(40)];
        const expected = transform(x, { type });
        expect(transform(floats, { type })).toEqual(expected);
        for (const input of [floats, [...x], x]) {
          expect(transform(input, { type, out: out.fill(NaN) })).toBe(out);
          expect(out).toEqual(expected);
        }
        expect(transform(x, { type, out: x })).toEqual(expected);
      }
    });

    test('has a plan that gives the same for each row of a batch, in both precisions and in place', () => {
      const batch = 27;
      for (const [index, n] of [...lengths, 8, 8, 32, 256].entries()) {
        const norm = ['backward', 'ortho', 'forward'][index % 3];
        const x = new Float32Array(randomDoubles(n * batch, n));
        for (const [method, transform] of Object.entries({ forward, inverse })) {
          const expected = new Float64Array(x.length);
          for (let at = 0; at < x.length; at += n) expected.set(transform(x.subarray(at, at + n), { type, norm }), at);
          for (const [precision, input, bound] of [
            ['double', new Float64Array(x), 1e-15],
            ['single', x.slice(), singleBound(n)],
          ]) {
            const plan = new DctPlan(n, { type, kind, norm, batch, precision });
            const output = plan[method](input, input.slice().fill(NaN));
            expect(relativeError(output, expected), `${precision} ${method}, n = ${n}`).toBeLessThanOrEqual(bound);
            expect(relativeError(plan[method](input, input), output)).toBe(0);
          }
        }
      }
    });

    test('keeps a NaN to its own row of a batch', () => {
      for (const n of [7, 8, 20]) {
        const plan = new DctPlan(n, { type, kind, batch: 18 });
        const rows = randomDoubles(18 * n).fill(NaN, n, 2 * n);
        const spoiled = [...rows].map(Number.isNaN);
        expect([...plan.inverse(plan.forward(rows, rows), rows)].map(Number.isNaN)).toEqual(spoiled);
      }
    });

    test('keeps the bounds of single precision at greater lengths', () => {
      for (const n of [1000, 1023, 1025, 10007, 65536]) {
        const x = new Float32Array(randomDoubles(n, n));
        const actual = new DctPlan(n, { type, kind, precision: 'single' }).forward(x, new Float32Array(n));
        expect(relativeError(actual, forward(x, { type })), `n = ${n}`).toBeLessThanOrEqual(singleBound(n));
      }
    });

    test("is an orthogonal matrix under 'ortho', with the definition's signs", () => {
      for (const n of lengths.filter((length) => length < 20)) {
        const columns = Array.from({ length: n }, (_, j) =>
          forward(
            Array.from({ length: n }, (_, at) => Number(at === j)),
            { type, norm: 'ortho' },
          ),
        );
        columns.forEach((a, j) => {
          const dots = columns.map((b) => a.reduce((sum, value, k) => sum + value * b[k], 0));
          expectClose(
            dots,
            dots.map((_, at) => Number(at === j)),
          );
          expect(a.every((value, k) => value * entry(k, j, n) > -1e-15)).toBe(true);
        });
      }
    });
  },
);

test('the default is type 2, and bad input is refused', () => {
  expect([...dct([1, 1, 1, 1])]).toEqual([8, 0, 0, 0]);
  expect([...idst([0, 0, 0, 0])]).toEqual([0, 0, 0, 0]);
  expect(() => dct([1], { type: 1 })).toThrow(coded(RangeError, 'LENGTH', 'at least 2 samples'));
  expect(() => dst([1], { type: 5 })).toThrow(coded(RangeError, 'RANGE', 'type must be one of 1, 2, 3, 4'));
  expect(() => idct([])).toThrow(coded(RangeError, 'LENGTH'));
  expect(() => idst(new Array(2 ** 25 + 1))).toThrow(coded(RangeError, 'LIMIT'));
});

test('a constant has exactly zero in every cosine but the first', () => {
  for (const n of [8, 16]) {
    const rows = new Float64Array(16 * n).fill(0.1);
    new DctPlan(n, { batch: 16 }).forward(rows, rows);
    expect([...rows]).toEqual([...rows.keys()].map((at) => (at % n === 0 ? 0.2 * n : 0)));
  }
});

test.each([
  [8, 20011],
  [30, 5003],
  [1001, 150],
  [2 ** 18, 1],
])('a plan of length %i and batch %i is the same on any number of threads', (n, batch) => {
  const x = randomDoubles(n * batch);
  const plan = new DctPlan(n, { batch });
  const [alone, shared] = [1, 3].map((count) => withThreads(count, () => plan.forward(x, new Float64Array(x.length))));
  expect(Buffer.from(shared.buffer).equals(Buffer.from(alone.buffer))).toBe(true);
  expectClose(alone.subarray(-n), dct(x.subarray(-n)));
  expectClose(plan.inverse(alone, alone), x);
});

test('a bad out is refused', () => {
  const memory = new Float64Array(6);
  const out = memory.subarray(0, 4);
  expect(() => dct([1, 2], { out })).toThrow(coded(RangeError, 'LENGTH', 'out must have length 2, got 4'));
  expect(() => dct([1, 2], { out: new Float32Array(2) })).toThrow(coded(TypeError, 'TYPE', 'out'));
  expect(() => dct([1, 2], { out: detached(new Float64Array(2)) })).toThrow(coded(TypeError, 'DETACHED'));
  for (const x of [memory.subarray(2), new Float32Array(memory.buffer, 0, 4), new Int16Array(memory.buffer, 0, 4)]) {
    expect(() => idst(x, { out })).toThrow(coded(RangeError, 'OVERLAP', 'x and out'));
  }
});

test('a plan refuses bad settings and arrays, and names its precision', () => {
  const [single, memory] = [new DctPlan(4, { precision: 'single' }), new Float32Array(6)];
  const floats = memory.subarray(0, 4);
  expectTypeOf(single.forward(floats, floats)).toEqualTypeOf<Float32Array>();
  expect(() => single.forward(new Float64Array(4), floats)).toThrow(coded(TypeError, 'TYPE', "precision is 'single'"));
  expect(() => new DctPlan(4).inverse(floats, new Float64Array(4))).toThrow(coded(TypeError, 'TYPE', "is 'double'"));
  expect(() => single.forward(floats, memory)).toThrow(coded(RangeError, 'LENGTH', 'output must have length 4, got 6'));
  expect(() => single.inverse(floats, memory.subarray(2))).toThrow(coded(RangeError, 'OVERLAP'));
  expect(() => single.forward(detached(new Float32Array(4)), floats)).toThrow(coded(TypeError, 'DETACHED'));
  expect(() => new DctPlan(1, { type: 1 })).toThrow(coded(RangeError, 'LENGTH', 'at least 2 samples'));
  expect(() => new DctPlan(4, { kind: 'tangent' })).toThrow(coded(RangeError, 'RANGE', 'kind'));
  expect(() => new DctPlan(2 ** 25 + 1)).toThrow(coded(RangeError, 'LIMIT'));
  expect(() => new DctPlan(2 ** 20, { batch: 257 })).toThrow(coded(RangeError, 'LIMIT', 'n × batch'));
});
