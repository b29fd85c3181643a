import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { argand, argandJson, scratchFolder } from '../support/command.js';
import { randomDoubles } from '../support/random.js';

const DAY = 86_400;
const noise = randomDoubles(800);

/** 1 kHz as a circuit simulator writes it, with short steps and then long ones. */
function simulation() {
  let time = 0;
  const rows = Array.from({ length: 400 }, (_, row) => {
    time += row < 200 ? 1e-5 : 9e-5;
    return `${time.toExponential(9)}\t${Math.sin(2000 * Math.PI * time)}\n`;
  });
  return `time\tV(out)\n${rows.join('')}`;
}

/** 400 days, of which about a third are missing. */
function daily(weekly: number) {
  const days = Array.from({ length: 400 }, (_, day) => day).filter((day) => noise[400 + day] > -0.3);
  const date = (day: number) => new Date(Date.UTC(2023, 0, 1 + day)).toISOString().slice(0, 10);
  const rows = days.map((day) => `${date(day)},${100 + weekly * Math.sin((2 * Math.PI * day) / 7) + noise[day]}\n`);
  return `date,visits\n${rows.join('')}`;
}

describe('argand spectrum on uneven times', () => {
  it("finds the tone in a simulator's file, and says how", async () => {
    const path = join(scratchFolder(), 'steps.txt');
    writeFileSync(path, simulation());
    const { method, peaks } = await argandJson(['spectrum', path]);
    expect([method, peaks.length]).toEqual(['lomb-scargle', 1]);
    expect(peaks[0].frequency).toBeCloseTo(1000, 0);
    expect(peaks[0].power).toBeCloseTo(1, 2);
    const { stdout, stderr } = await argand(['spectrum', path]);
    expect(stdout).toMatch(/400 samples at uneven times, 19.99 ms\nMethod +Lomb–Scargle/);
    expect(stderr).toContain('the times are uneven');
  });

  it('finds the week, and nothing else, in a daily series with holes', async () => {
    const { timeUnit, frequencies, peaks } = await argandJson(['spectrum', '-'], { stdin: daily(1) });
    expect([timeUnit, peaks.length]).toEqual(['second', 1]);
    expect(1 / (DAY * peaks[0].frequency)).toBeCloseTo(7, 1);
    expect(DAY * frequencies.at(-1)).toBeCloseTo(0.5, 2);
  });

  it('lists two tones, the stronger first', async () => {
    const rows = [...noise.slice().sort()].map((time) => `${time},${Math.sin(60 * time) + Math.cos(200 * time) / 2}\n`);
    const { peaks } = await argandJson(['spectrum', '-'], { stdin: `time,v\n${rows.join('')}` });
    expect(peaks.map(({ frequency }) => Math.round(2 * Math.PI * frequency))).toEqual([60, 200]);
  });

  it('lists no peak in noise', async () => {
    expect((await argand(['spectrum', '-'], { stdin: daily(0) })).stdout).toContain('No peak stands out.');
  });

  it('searches the band that it is given, and draws it', async () => {
    const stdin = daily(1);
    const { frequencies, peaks } = await argandJson(['spectrum', '-', '--band', '1.2e-5:1.7e-5'], { stdin });
    expect(frequencies[0]).toBe(1.2e-5);
    expect(DAY * peaks[0].frequency).toBeCloseTo(8 / 7, 3);
    const plot = join(scratchFolder(), 'a.svg');
    await argand(['spectrum', '-', '--plot', plot], { stdin });
    expect(readFileSync(plot, 'utf8')).toMatch(/Lomb–Scargle.*>1.65\d* µHz</s);
  });

  it("leaves even times, and any with --rate, to Welch's method", async () => {
    expect((await argandJson(['spectrum', '-'], { stdin: 'time,v\n0,1\n1,2\n2,1\n' })).method).toBe('welch');
    expect((await argandJson(['spectrum', '-', '--rate', '1'], { stdin: daily(1) })).method).toBe('welch');
  });

  it('takes a gap that the other commands refuse', async () => {
    const stdin = 't,v\n0,1\n1,2\n3,3\n4,1\n';
    expect((await argandJson(['spectrum', '-'], { stdin })).method).toBe('lomb-scargle');
    const { status, stderr } = await argand(['spectrogram', '-'], { stdin });
    expect([status, stderr]).toEqual([1, expect.stringContaining('give --rate')]);
  });

  it('names the flags that it ignores', async () => {
    const { stderr } = await argand(['spectrum', '-', '--segment', '8', '-w', 'flattop'], { stdin: daily(1) });
    expect(stderr).toContain('ignores --segment and --window');
  });

  it.each([
    [['--band', '0.6:'], daily(1), 'no frequency lies within --band'],
    [['--band', ':1e9'], daily(1), 'a narrower --band'],
    [['--complex'], 'time,i,q\n0,1,2\n1,2,0\n5,1,3\n6,0,1\n', 'uneven spacing'],
  ])('refuses %j', async (flags, stdin, message) => {
    const { status, stderr } = await argand(['spectrum', '-', ...flags], { stdin });
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  });
});
