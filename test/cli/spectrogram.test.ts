import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FramePool } from '../../lib/cli/actions/frame-pool.js';
import { encodeSignal } from '../../lib/io/index.js';
import { spectrogram } from '../../lib/signal/index.js';
import { argand, argandJson, scratchFolder } from '../support/command.js';
import { randomDoubles } from '../support/random.js';
import { fileOf, indexOfMax, sunspots, tone, wav } from './support.js';

const twoTones = { stdin: wav([...tone(256, 1 / 8), ...tone(256, 1 / 4)], 800) };

describe('argand spectrogram', () => {
  it('follows a change of pitch', async () => {
    const { times, frequencies, power } = await argandJson(
      ['spectrogram', '-', '-s', '128', '--overlap', '0'],
      twoTones,
    );
    expect(times).toEqual([0.08, 0.24, 0.4, 0.56]);
    expect(power.map((frame) => frequencies[indexOfMax(frame)])).toEqual([100, 100, 200, 200]);
    expect((await argand(['spectrogram', '-'], twoTones)).stdout).toMatch(/ 100 .*\n[\s\S]* 200 /);
  });

  it('gives, block by block, what one call does', async () => {
    const samples = randomDoubles(80_000);
    const flags = ['-s', '1000', '--overlap', '701', '--band', ':0.002'];
    const { power, times } = await argandJson(['spectrogram', fileOf('a.npy', encodeSignal(samples)), ...flags]);
    const whole = spectrogram(samples, { segmentLength: 1000, overlap: 701 });
    expect(times).toEqual([...whole.times]);
    expect(power).toEqual(times.map((_, frame) => [...whole.power.subarray(501 * frame, 501 * frame + 3)]));
  });

  it("counts time from the file's own start, in CSV and in the picture", async () => {
    const plot = join(scratchFolder(), 'a.svg');
    const { stdout } = await argand(['spectrogram', sunspots, '--out', '-', '--plot', plot]);
    expect(stdout).toMatch(/^time,frequency,power\n1732,0,.*\n1732,0.015625,/);
    expect(readFileSync(plot, 'utf8')).toMatch(/>1800<.*>Time \(years\)</s);
  });

  it('refuses a signal shorter than the segment', async () => {
    expect(await argand(['spectrogram', '-', '-s', '513'], twoTones)).toMatchObject({ status: 1, stdout: '' });
  });
});

it('pools frames by their largest values, in bounded memory', () => {
  const pool = new FramePool(2, 4);
  for (let frame = 0; frame < 11; frame++) pool.add(Float64Array.of(frame, 100 - frame));
  expect([pool.framesPerRow, ...pool.power]).toEqual([4, 3, 100, 7, 96, 10, 92]);
});
