import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { argand, argandJson, scratchFolder } from '../support/command.js';
import { randomDoubles } from '../support/random.js';
import { fileOf, tone, wav } from './support.js';

const noise = randomDoubles(500);
const delayed = [...new Float64Array(12), ...noise];

describe('argand correlate', () => {
  it('finds a delay at a positive lag', async () => {
    const files = [fileOf('a.wav', wav(delayed, 8000)), fileOf('b.wav', wav(noise, 8000))];
    const { peak, lags } = await argandJson(['correlate', ...files, '--normalize', '--max-lag', '2ms']);
    expect(peak).toEqual({ lag: 12, time: 0.0015, value: expect.closeTo(1, 12) });
    expect([lags[0], lags.at(-1)]).toEqual([-16, 16]);
    const plot = join(scratchFolder(), 'a.svg');
    expect((await argand(['correlate', ...files, '--plot', plot])).stdout).toContain('(1.5 ms): a is later than b');
    expect(readFileSync(plot, 'utf8')).toContain('at 1.5 ms');
  });

  it('correlates two columns of a pipe, and writes the lags', async () => {
    const { stdout } = await argand(['correlate', '-', '--with', 'b', '-o', '-'], {
      stdin: 't,a,b\n0,1,3\n0.5,2,-1\n',
    });
    expect(stdout).toBe('lag,time,correlation\n-1,-0.5,-1\n0,0,1\n1,0.5,6\n');
  });

  it('conjugates b', async () => {
    const { re, im } = await argandJson(['correlate', '-'], { stdin: 're,im\n1,0\n0,1\n' });
    expect([re, im]).toEqual([
      [0, 2, 0],
      [-1, 0, 1],
    ]);
  });

  it('finds the period of one signal', async () => {
    const stdin = tone(200, 1 / 25)
      .map((value) => value + 10)
      .join('\n');
    expect((await argandJson(['correlate', '-', '--remove-mean'], { stdin })).peak.lag).toBe(25);
  });

  it('has no peak for silence', async () => {
    expect((await argandJson(['correlate', '-', '--normalize'], { stdin: '0\n0\n0\n' })).peak).toBeNull();
  });

  it('refuses different rates', async () => {
    const result = await argand(['correlate', fileOf('a.wav', wav(noise, 8000)), fileOf('b.wav', wav(noise, 16_000))]);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('rates differ') });
  });
});
