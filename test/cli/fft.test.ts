import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { read } from '../io/support.js';
import { argand, argandJson, scratchFolder } from '../support/command.js';

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 13));
const samples = [-9, 1, 3, 0.5, 2, 7, -4];
const timed = `time,v\n${samples.map((value, index) => `${index / 100},${value}\n`).join('')}`;

describe('argand fft', () => {
  it("has NumPy's sign and order", async () => {
    expect(await argandJson(['fft', '-', '--rate', '8'], { stdin: '0 1 0 0' })).toMatchObject({
      frequencies: [0, 2, -4, -2],
      re: near([1, 0, -1, 0]),
      im: near([0, -1, 0, 1]),
    });
  });

  it('pads, scales and halves', async () => {
    const { re } = await argandJson(['fft', '-', '--length', '4', '--norm', 'ortho', '--half'], { stdin: '6' });
    expect(re).toEqual([3, 3, 3]);
  });

  it('undoes its own table, rate and all', async () => {
    const bins = await argand(['fft', '-', '--out', '-'], { stdin: timed });
    expect(await argandJson(['fft', '-', '--inverse'], { stdin: bins.stdout })).toMatchObject({
      sampleRate: 100,
      re: near(samples),
      im: near(samples.map(() => 0)),
    });
    const half = await argand(['fft', '-', '--half', '--out', '-'], { stdin: timed });
    const back = await argandJson(['fft', '-', '--inverse', '--half', '--length', '7'], { stdin: half.stdout });
    expect(back).toMatchObject({ sampleRate: 100, values: near(samples) });
    expect((await argand(['fft', '-', '--inverse', '--half'], { stdin: half.stdout })).status).toBe(2);
  });

  it('writes a .npy matrix and a picture', async () => {
    const [out, plot] = [join(scratchFolder(), 'a.npy'), join(scratchFolder(), 'a.svg')];
    await argand(['fft', '-', '--out', out, '--plot', plot], { stdin: '0 1 0 0' });
    expect(read(readFileSync(out), { column: 3 })).toMatchObject({ columns: 3, values: near([0, -1, 0, 1]) });
    expect(readFileSync(plot, 'utf8')).toContain('Frequency (cycles/sample)');
  });

  it('does not take unnamed frequencies or lone real parts for the bins', async () => {
    const out = join(scratchFolder(), 'bins.npy');
    await argand(['fft', '-', '--out', out], { stdin: '3 1 0 0' });
    const refusal = { status: 2, stderr: expect.stringContaining('--column 2 --complex') };
    expect(await argand(['fft', out, '--inverse'])).toMatchObject(refusal);
    expect((await argandJson(['fft', out, '--inverse', '--column', '2', '--complex'])).re).toEqual(near([3, 1, 0, 0]));
    expect((await argand(['fft', '-', '--inverse'], { stdin: '4 0\n3 -1\n2 0\n3 1\n' })).status).toBe(2);
  });

  it('says how many rows its summary leaves out', async () => {
    expect((await argand(['fft', '-', '--length', '100'], { stdin: '1' })).stdout).toContain('and 68 more rows');
  });

  it('refuses a result that overflows', async () => {
    expect(await argand(['fft', '-'], { stdin: '1e308\n1e308\n' })).toMatchObject({ status: 1, stdout: '' });
  });
});
