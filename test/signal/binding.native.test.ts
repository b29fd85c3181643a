import { expect, test } from 'vitest';
import { fallback } from '../../lib/signal/fallback/index.js';
import { rawAddon } from '../support/backend.js';
import { detached } from '../support/errors.js';
import { seededRandom } from '../support/random.js';
import { expectClose } from './support.js';

const doubles = (length: number) => new Float64Array(length).fill(1);

// Valid arguments for each kernel.
const calls: Record<string, () => unknown[]> = {
  analyze: () => [doubles(10), doubles(20), doubles(20), 1, doubles(8), 4, 8, 0, 4, 2, 1, 2, 1],
  analyzeAsync: () => [doubles(20), doubles(20), 1, doubles(8), 4, 8, 0, 4, 2, 1, 2, 1],
  overlapAdd: () => [doubles(12), doubles(40), 1, doubles(8), 4, 8, 4],
  resampleInBlocks: () => [doubles(30), doubles(20), 2, 3, 2, doubles(12), 8, 1],
  resampleByPhases: () => [doubles(30), doubles(20), 4, 3, 2, doubles(24), 8, 1, false],
  convolveDirectly: () => [doubles(12), doubles(10), doubles(3), 0],
  convolveInBlocks: () => [doubles(12), doubles(10), doubles(3), 0, 1, 6, 8],
};
const call = (name: string, args: unknown[]) =>
  (rawAddon().signal as Record<string, (...args: unknown[]) => unknown>)[name](...args);
const refusal = expect.objectContaining({ code: expect.stringMatching(/^ERR_ARGAND_(TYPE|RANGE|LENGTH|OVERLAP)$/) });

test.each(Object.keys(calls))('%s refuses a wrong type or an absurd number in any place', async (name) => {
  await (call(name, calls[name]()) as { result?: unknown } | undefined)?.result;
  for (const index of calls[name]().keys()) {
    for (const bad of [null, '1', -1, 0.5, NaN, 2 ** 40, new Float32Array(64), [1]]) {
      expect(() => call(name, calls[name]().with(index, bad))).toThrow(refusal);
    }
  }
});

test.each([
  ['analyze', 0, doubles(9), 'a short output'],
  ['analyze', 4, doubles(9), 'a window longer than the transform'],
  ['analyze', 4, detached(doubles(8)), 'a detached window'],
  ['analyze', 5, 0, 'a hop of 0'],
  ['analyze', 8, 1e6, 'segments past the signal'],
  ['analyze', 9, 0, 'empty groups'],
  ['analyze', 11, 0, 'a sum of transforms'],
  ['overlapAdd', 1, doubles(39), 'a broken row'],
  ['convolveDirectly', 0, doubles(13), 'values past the end'],
  ['convolveDirectly', 2, doubles(0), 'no taps'],
  ['convolveInBlocks', 3, 1, 'a start too late'],
  ['convolveInBlocks', 4, 2, 'half a complex sample'],
  ['convolveInBlocks', 5, 7, 'a step too long for the transform'],
] as const)('%s refuses in place %d: %#', (name, index, bad, _why) => {
  expect(() => call(name, calls[name]().with(index, bad))).toThrow(refusal);
});

test.each(['analyze', 'convolveDirectly', 'convolveInBlocks'])('%s in single precision refuses any doubles', (name) => {
  const args = calls[name]();
  const floats = args.map((value) => (value instanceof Float64Array ? new Float32Array(value) : value));
  call(name, floats);
  for (const [index, value] of args.entries()) {
    if (value instanceof Float64Array) expect(() => call(name, floats.with(index, value))).toThrow(refusal);
  }
});

test.each(['analyze', 'overlapAdd', 'convolveDirectly', 'convolveInBlocks'])(
  '%s refuses to write over its input',
  (name) => {
    const args = calls[name]();
    const [out, input] = args as Float64Array[];
    const memory = doubles(64);
    args.splice(0, 2, memory.subarray(0, out.length), memory.subarray(1, 1 + input.length));
    expect(() => call(name, args)).toThrow(expect.objectContaining({ code: 'ERR_ARGAND_OVERLAP' }));
  },
);

// Each array lies between margins. A read past an input brings in a NaN, and a write past the output changes a margin.
test.each(['analyze', 'overlapAdd', 'convolveDirectly', 'convolveInBlocks'] as const)(
  '%s stays within its arrays for any sizes that it accepts',
  (name) => {
    const MARGIN = 80;
    const random = seededRandom(1);
    const between = (min: number, max: number) => min + Math.floor(random() * (max - min + 1));
    const size = () => between(0, random() < 0.5 ? 6 : 150);
    const fenced = (length: number, margin: number) =>
      new Float64Array(length + 2 * MARGIN).fill(margin).subarray(MARGIN, MARGIN + length);
    const input = (length: number) => {
      const values = fenced(length, NaN);
      values.set(values.map(random));
      return values;
    };
    const draw = (): [outLength: number, ...args: unknown[]] => {
      const [parts, length, count] = [between(1, 2), size(), between(1, 4)];
      const fftLength = length + between(0, 9);
      const framing = [parts, input(length), between(1, length), fftLength, between(0, length)];
      const bins = parts === 2 ? fftLength : (fftLength >> 1) + 1;
      const samples = () => input(parts * size());
      if (name === 'overlapAdd') return [parts * size(), input(2 * bins * count), ...framing];
      if (name === 'convolveDirectly') return [size(), samples(), samples(), size()];
      if (name === 'convolveInBlocks') return [parts * size(), samples(), samples(), size(), parts, size(), size()];
      const [measure, reduction] = [between(0, 2), between(0, 2)];
      const outLength = bins * (measure === 1 ? 1 : 2) * (reduction === 0 ? count : 1);
      return [outLength, samples(), samples(), ...framing, count, between(1, 3), between(0, 2), measure, reduction];
    };

    for (let accepted = 0; accepted < 100; ) {
      const [outLength, ...args] = draw();
      const out = fenced(outLength, 7).fill(0);
      try {
        call(name, [out, ...args]);
      } catch (error) {
        expect((error as { code: string }).code).toBe('ERR_ARGAND_RANGE');
        continue;
      }
      accepted++;
      const expected = fenced(outLength, 7).fill(0);
      (fallback[name] as (...args: unknown[]) => unknown)(expected, ...args);
      expectClose(new Float64Array(out.buffer), new Float64Array(expected.buffer));
    }
  },
);
