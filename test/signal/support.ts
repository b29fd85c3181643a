import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';

export const scipy = JSON.parse(readFileSync(new URL('fixtures/scipy.json', import.meta.url), 'utf8'));

type Values = Float64Array | ComplexArray;

/** The signal of fixtures/generate.py. */
export function noise(length: number, seed: number, complex = false): Values {
  let state = seed * 7919;
  const doubles = new Float64Array(complex ? 2 * length : length).map((_, index) => {
    state = (state * 48271) % 2147483647;
    return state / 2 ** 30 - 0.75 + index / 1024;
  });
  return complex ? ComplexArray.wrap(doubles) : doubles;
}

export const doublesOf = (values: Values) => (values instanceof ComplexArray ? values.data : values);

export const slice = (values: Values, start: number, end: number): Values =>
  values instanceof ComplexArray ? ComplexArray.wrap(values.data.slice(2 * start, 2 * end)) : values.slice(start, end);

/** Requires each value within `tolerance` of `scale`, by default the largest. NaN and infinities must match. */
export function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance = 1e-12, scale?: number) {
  expect(actual.length).toBe(expected.length);
  const values = Array.from(expected);
  const largest = scale ?? values.filter(Number.isFinite).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const wrong = values.findIndex(
    (value, k) => !(Object.is(actual[k], value) || Math.abs(actual[k] - value) <= tolerance * largest),
  );
  if (wrong >= 0) expect.fail(`value ${wrong} is ${actual[wrong]}, not ${values[wrong]}`);
}

/** Requires a result to match what `picked` of fixtures/generate.py kept of SciPy's, to 1e-12 of the largest value. */
export function expectPicks(
  values: Values,
  { length, largest, picks, sum }: { length: number; largest: number; picks: number[]; sum: number[] },
) {
  expect(values.length).toBe(length);
  const doubles = doublesOf(values);
  const parts = doubles.length / length;
  const ours = Array.from({ length: 9 }, (_, k) => Math.floor((k * (length - 1)) / 8)).flatMap((index) => [
    ...doubles.subarray(parts * index, parts * (index + 1)),
  ]);
  expectClose(ours, picks, 1e-12, largest);
  const weighted = [0, 0];
  for (let at = 0; at < doubles.length; at++) weighted[at % parts] += doubles[at] * Math.cos(Math.floor(at / parts));
  expectClose(weighted, sum, 1e-12, largest * Math.sqrt(length));
}

/** Whether two results have the same bytes. It is much quicker than `toEqual` on long arrays. */
export function expectIdentical(actual: Values, expected: Values) {
  const bytes = (doubles: Float64Array) => Buffer.from(doubles.buffer, doubles.byteOffset, doubles.byteLength);
  expect(bytes(doublesOf(actual)).equals(bytes(doublesOf(expected)))).toBe(true);
}

/** A sum of [frequency, amplitude, phase] cosines. */
export function tones(length: number, sampleRate: number, ...parts: number[][]) {
  return new Float64Array(length).map((_, index) =>
    parts.reduce(
      (sum, [frequency, amplitude = 1, phase = 0]) =>
        sum + amplitude * Math.cos((2 * Math.PI * frequency * index) / sampleRate + phase),
      0,
    ),
  );
}
