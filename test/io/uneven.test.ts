import { describe, expect, it } from 'vitest';
import { lines, range, read, readInChunks, wave } from './support.js';

const keep = { uneven: 'keep' } as const;
const at = (row: number) => row + 3 * Math.floor(row / 5);

describe("uneven: 'keep'", () => {
  it.each([
    ['seconds', 'time', (t) => 2 + t, 'second', (t) => 2 + t],
    ['milliseconds', 'time (ms)', (t) => 250 * t, 'second', (t) => t / 4],
    ['years', 'year', (t) => 1800 + t, 'year', (t) => 1800 + t],
    ['Unix stamps', 'timestamp', (t) => 1.7e12 + 125 * t, 'second', (t) => t / 8],
    ['dates', 'date', (t) => new Date(864e5 * t).toISOString().slice(0, 10), 'second', (t) => 86_400 * t],
    ['years and months', 'year,month', (t) => [2000 + Math.floor(t / 12), 1 + (t % 12)], 'year', (t) => 2000 + t / 12],
    ['times that run backwards', 'time', (t) => -t - 1, 'second', (t) => -t - 1],
  ])('gives the times of %s with gaps, and no rate', (_, name, write, timeUnit, expected) => {
    const file = lines(`${name},v`, (row) => `${write(at(row))},${wave(row)}`);
    expect(() => read(file)).toThrow(expect.objectContaining({ code: 'ERR_ARGAND_UNEVEN' }));
    const signal = read(file, keep);
    expect(signal).toMatchObject({ sampleRate: undefined, timeUnit, warnings: [], values: range(96, wave) });
    expect([...signal.times]).toEqual(range(96, (row) => expect.closeTo(expected(at(row)), 10)));
    expect(readInChunks(Buffer.from(file), 7, keep)).toEqual(signal);
  });

  it('gives even times with their rate, and no times where the file has none', () => {
    const even = read('time,v\n0,1\n0.5,3\n1,2\n', keep);
    expect(even).toMatchObject({ sampleRate: 2, times: Float64Array.of(0, 0.5, 1) });
    expect(read(lines('v', wave), keep).times).toBeUndefined();
  });

  it('does not guess the order of day and month', () => {
    const file = 'date,v\n01/01/2024,1\n02/01/2024,3\n05/01/2024,2\n06/01/2024,5\n';
    expect(() => read(file, keep)).toThrow('dateOrder');
    expect([...read(file, { ...keep, dateOrder: 'dmy' }).times]).toEqual([0, 1, 4, 5].map((day) => 86_400 * day));
  });
});
