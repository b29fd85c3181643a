import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lombScargle } from '../../lib/signal/index.js';
import { withThreads } from '../support/backend.js';
import { coded } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { expectClose, expectIdentical } from './support.js';

const astropy = JSON.parse(readFileSync(new URL('fixtures/astropy.json', import.meta.url), 'utf8'));

const grid = (count: number, first: number, step: number) => new Float64Array(count).map((_, k) => first + k * step);

/** The textbook's sums, in which a shift of the phase makes the cosine and the sine orthogonal. */
function textbook(times: Float64Array, values: Float64Array, frequency: number, errors = times.map(() => 1)) {
  const mean = (term: (k: number) => number) =>
    errors.reduce((sum, error, k) => sum + term(k) / error ** 2, 0) /
    errors.reduce((sum, error) => sum + error ** -2, 0);
  const centred = (column: Float64Array) => {
    const centre = mean((k) => column[k]);
    return column.map((value) => value - centre);
  };
  const dot = (a: Float64Array, b: Float64Array) => mean((k) => a[k] * b[k]);
  const columns = (shift: number) =>
    [Math.cos, Math.sin].map((wave) => centred(times.map((time) => wave(2 * Math.PI * frequency * time - shift))));
  const [c, s] = columns(0);
  const y = centred(values);
  const shifted = columns(Math.atan2(2 * dot(c, s), dot(c, c) - dot(s, s)) / 2);
  return shifted.reduce((sum, column) => sum + dot(y, column) ** 2 / dot(column, column), 0) / dot(y, y);
}

describe('beside Astropy', () => {
  const { times, values, errors } = astropy;

  test('the default frequencies and their powers are the same', () => {
    const { frequencies, power } = lombScargle(times, values);
    expectClose([frequencies[0], frequencies.at(-1)], astropy.ends, 1e-14);
    expectClose(power, astropy.plain, 1e-10, 1);
    expectClose(lombScargle(times, values, { errors }).power, astropy.weighted, 1e-10, 1);
    for (const [n, length] of Object.entries(astropy.gridLengths)) {
      expect(lombScargle(times.slice(0, n), values.slice(0, n)).power.length).toBe(length);
    }
  });

  test('uneven frequencies give the same powers', () => {
    const isKept = (_: number, index: number) => index % 7 !== 3;
    const frequencies = lombScargle(times, values).frequencies.filter(isKept);
    const { power } = lombScargle(times, values, { frequencies, errors });
    expectClose(power, astropy.weighted.filter(isKept), 1e-10, 1);
  });
});

describe('transforms agree with direct sums', () => {
  const uniform = randomDoubles(203, 1).map((u) => 50 * u);
  const nights = uniform.map((time, k) => Math.round(time) + Math.sin(k) / 1000);
  const clusters = uniform.map((time, k) => (k % 2) * 100 + time / 500);
  const errors = randomDoubles(203, 3).map((u) => 10 ** (2 * u));

  test.each([
    ['random times', uniform, grid(500, 0.001, 0.002)],
    ['times that are nearly regular, through their aliases', nights, grid(500, 0.005, 0.005)],
    ['two clusters', clusters, grid(300, 0.001, 0.001)],
    ['a narrow band far from zero', uniform, grid(129, 1000, 1e-4)],
    ['steps wider than a peak', uniform, grid(64, 0.3, 1.7)],
    ['descending and negative frequencies', uniform, grid(200, 1.001, -0.01)],
    ['frequencies just off a grid', uniform, grid(100, 0.1, 0.01).map((f, k) => f + (k % 2) * 1e-8)],
  ])('on %s', (_, times, frequencies) => {
    const values = randomDoubles(203, 2).map((u, k) => 5 + u + Math.sin(2 * times[k]));
    for (const weighting of [undefined, errors]) {
      const expected = frequencies.map((frequency) => textbook(times, values, frequency, weighting));
      expectClose(lombScargle(times, values, { frequencies, errors: weighting }).power, expected, 1e-9, 1);
    }
  });

  test('across the blocks of a long grid', () => {
    const [times, values] = [uniform.subarray(0, 20), randomDoubles(20, 4)];
    const { frequencies, power } = lombScargle(times, values, { frequencies: grid(70_001, 0.01, 0.003) });
    const isKept = (_: number, index: number) => index % 23_334 < 2 || index % 1000 === 0;
    const expected = frequencies.filter(isKept).map((frequency) => textbook(times, values, frequency));
    expectClose(power.filter(isKept), expected, 1e-9, 1);
  });
});

test('Unix stamps, and values of any size or offset, lose nothing', () => {
  const times = randomDoubles(100, 5).map((u) => Math.round(u * 2 ** 12) / 2 ** 10);
  const values = randomDoubles(100, 6).map((u) => Math.round(100 * u));
  for (const frequencies of [grid(100, 90, 0.1), [100.1]]) {
    const { power } = lombScargle(times, values, { frequencies });
    const stamps = times.map((time) => time + 1.8e9);
    expectIdentical(lombScargle(stamps, values, { frequencies }).power, power);
    for (const change of [(y: number) => y + 1e15, (y: number) => y * 1e300, (y: number) => y * 1e-300]) {
      expectClose(lombScargle(times, values.map(change), { frequencies }).power, power, 1e-13, 1);
    }
  }
});

test('where the sinusoid degenerates, what is left of it is fitted', () => {
  const times = grid(8, 0, 1);
  // An alternation of variance 1, and a square wave of variance 4.
  const values = times.map((k) => (-1) ** k + (k % 4 < 2 ? 2 : -2));
  const { power } = lombScargle(times, values, { frequencies: grid(101, 0, 0.25) });
  expectClose(
    power,
    power.map((_, k) => [0, 0.8, 0.2, 0.8][k % 4]),
    1e-12,
    1,
  );
  // Over a tiny part of a cycle, a sinusoid and a constant are any parabola.
  const parabola = times.map((time) => (time - 3) ** 2);
  expectClose(lombScargle(times, parabola, { frequencies: [1e-9] }).power, [1], 1e-12);
  expect(
    lombScargle(
      times,
      times.map(() => 0.1),
    ).power.every((share) => share === 0),
  ).toBe(true);
});

test('threads change no bit', () => {
  const [times, values, frequencies] = [1, 2, 3].map((seed) => randomDoubles(500, seed));
  const [one, three] = [1, 3].map((count) => withThreads(count, () => lombScargle(times, values, { frequencies })));
  expectIdentical(three.power, one.power);
});

test.each([
  [[1, 2], [1, 2], {}, 'LENGTH', 'at least 3'],
  [[1, 2, 4], [1, 2], {}, 'LENGTH', 'values must have length 3'],
  [[1, NaN, 4], [1, 2, 3], {}, 'RANGE', 'times[1] must be finite'],
  [[1, 2, 4], [1, 2, NaN], {}, 'RANGE', 'values[2] must be finite'],
  [[1, 1, 1], [1, 2, 3], {}, 'RANGE', 'the span of times'],
  [[0, 0, 5e-324], [1, 2, 3], {}, 'RANGE', 'the span of times'],
  [[1, 2, 4], [1, 2, 3], { errors: [1, 0, 1] }, 'RANGE', 'errors[1] must be positive'],
  [[1, 2, 4], [1, 2, 3], { frequencies: [] }, 'LENGTH', 'frequencies must not be empty'],
  [[1, 2, 4], [1, 2, 3], { frequencies: [Infinity] }, 'RANGE', 'frequencies[0] must be finite'],
  [[1, 2, 4], [1, 2, 3], { frequencies: [1e15] }, 'LIMIT', 'the highest frequency'],
])('%j, %j and %j are refused', (times, values, options, code, message) => {
  expect(() => lombScargle(times, values, options)).toThrow(coded(RangeError, code, message));
});

test('direct sums that would take minutes are refused', () => {
  const many = randomDoubles(2 ** 17 + 1);
  expect(() => lombScargle(many, many, { frequencies: many })).toThrow(coded(RangeError, 'LIMIT', 'direct sums'));
});
