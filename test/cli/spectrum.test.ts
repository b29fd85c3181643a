import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { encodeSignal } from '../../lib/io/index.js';
import { fixture } from '../io/support.js';
import { argand, argandJson, scratchFolder } from '../support/command.js';
import { indexOfMax, sunspots, tone, wav } from './support.js';

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const short = { stdin: wav(tone(1024, 1 / 8), 1000) };

describe('argand spectrum', () => {
  it('reads 440.3 Hz in one second of audio, as the only peak', async () => {
    const result = await argandJson(['spectrum', '-'], { stdin: wav(tone(48_000, 440.3 / 48_000, 0.5), 48_000) });
    expect(result).toMatchObject({ sampleRate: 48_000, segmentLength: 16_384, segments: 4 });
    expect(result.peaks).toHaveLength(1);
    expect(result.peaks[0].frequency).toBeCloseTo(440.3, 2);
    // The density sums to the mean square.
    expect(sum(result.power) * result.frequencies[1]).toBeCloseTo(0.125, 6);
  });

  it("gives SciPy's density", async () => {
    const args = ['spectrum', '-', '--window', 'rectangular', '--detrend', 'none'];
    const { power, sampleRate } = await argandJson(args, { stdin: '0\n1\n2\n3\n1\n2\n1\n' });
    const expected = [14.285714285714286, 3.227399126639935, 1.3894104744163644, 1.0974761132294149];
    expect([sampleRate, power]).toEqual([1, expected.map((value) => expect.closeTo(value, 12))]);
  });

  it('finds the sunspot cycle, and names what it read', async () => {
    const { stdout } = await argand(['spectrum', sunspots]);
    expect(stdout).toMatch(/column 2 \(SUNACTIVITY\)\n.*309 samples at 1 per year/);
    expect(stdout).toMatch(/█[\s\S]*\n +1 +0\.0899\d+ +11\.1\d+ years/);
  });

  it('says when there is no rate', async () => {
    expect((await argand(['spectrum', '-'], { stdin: '1\n3\n2\n5\n' })).stdout).toContain(
      'no rate is given, so it is 1',
    );
  });

  it('takes its rate from a column of times, as from --rate', async () => {
    const samples = tone(300, 0.1);
    const timed = await argandJson(['spectrum', '-'], {
      stdin: encodeSignal(samples, { format: 'csv', sampleRate: 2500 }),
    });
    const bare = await argandJson(['spectrum', '-', '--rate', '2.5k'], { stdin: encodeSignal(samples) });
    expect(timed).toEqual({ ...bare, column: 2, name: 'value' });
    expect(timed.peaks[0].frequency).toBeCloseTo(250, 3);
  });

  it.each([
    [['--segment', '256'], { segmentLength: 256, segments: 7 }],
    [['--segment', '128ms', '--overlap', '75%'], { segmentLength: 128, segments: 29 }],
    [['--segment', '128', '--overlap', '0', '--average', 'median'], { segments: 8 }],
    [['--segments', '3'], { segmentLength: 512, segments: 3 }],
    [['--overlap', '90%', '--window', 'kaiser:9', '--fft-length', '2048'], { segmentLength: 1024, segments: 1 }],
  ])('%j', async (flags, expected) => {
    const result = await argandJson(['spectrum', '-', ...flags], short);
    expect(result).toMatchObject(expected);
    expect(result.frequencies[indexOfMax(result.power)]).toBe(125);
  });

  it('reads the mean square of a tone with --scaling spectrum', async () => {
    const { peaks } = await argandJson(['spectrum', '-', '--scaling', 'spectrum'], short);
    expect(peaks[0].power).toBeCloseTo(0.5, 6);
  });

  it('keeps only a band', async () => {
    const { frequencies, peaks } = await argandJson(['spectrum', '-', '--segment', '8', '--band', '250:375'], short);
    expect([frequencies, peaks]).toEqual([[250, 375], []]);
  });

  it('gives both sides for complex samples, ascending', async () => {
    const stdin = Array.from({ length: 64 }, (_, k) => ['1 0', '0 -1', '-1 0', '0 1'][k % 4]).join('\n');
    const { frequencies, peaks } = await argandJson(['spectrum', '-', '--complex'], { stdin });
    expect([frequencies[0], frequencies.length, peaks[0].frequency]).toEqual([-0.5, 64, expect.closeTo(-0.25, 9)]);
  });

  it('chooses a channel', async () => {
    const { stdout } = await argand(['spectrum', '-', '--channel', '5'], { stdin: fixture('ffmpeg-s24-6ch.wav') });
    expect(stdout).toContain('channel 5 of 6');
  });

  it('writes CSV and a picture with the peak labelled', async () => {
    const [out, plot] = [join(scratchFolder(), 'a.csv'), join(scratchFolder(), 'a.svg')];
    const { frequencies, power } = await argandJson(['spectrum', '-', '--out', out, '--plot', plot], short);
    const lines = frequencies.map((frequency, bin) => `${frequency},${power[bin]}\n`);
    expect(readFileSync(out, 'utf8')).toBe(`frequency,power\n${lines.join('')}`);
    expect(readFileSync(plot, 'utf8')).toContain('>125 Hz<');
  });

  it.each(['0\n0\n0\n0\n', '5\n', '5\n5\n', '1\n2\n'])('has nothing to say of %j, and says it', async (stdin) => {
    const { status, stdout } = await argand(['spectrum', '-', '--plot', join(scratchFolder(), 'a.svg')], { stdin });
    expect([status, stdout]).toEqual([0, expect.stringContaining('No peak stands out')]);
  });

  it.each([
    [[], 't,v\n0,1\n1,x\n2,3\n', 1, 'argand: standard input: line 3: the sample in column 2 ("v") is "x"'],
    [[], '', 1, 'no samples'],
    [[], wav([], 8000), 1, 'no samples'],
    [[], short.stdin.subarray(0, 200), 1, 'truncated'],
    [[], '1e200\n-1e200\n1e200\n', 1, 'fits in a double'],
    [['--segment', '2000'], short.stdin, 1, 'shorter than the segment'],
    [['--band', '600:700'], short.stdin, 1, 'no bin lies within --band'],
    [['--segment', '1s'], '1\n2\n', 2, 'give --rate'],
    [['--segment', '0'], '', 2, 'above zero'],
    [['--segment', '99999999999'], short.stdin, 2, '--segment must be at most'],
    [['--overlap', '100%'], short.stdin, 2, '--overlap must be'],
    [['--window', 'square'], short.stdin, 2, '--window must be one of'],
    [['--window', 'hann:2'], short.stdin, 2, 'take a parameter'],
    [['--rate', 'fast'], '', 2, 'must be a number'],
    [['--band', '9:1'], '', 2, 'the lower first'],
    [['--encoding', 'morse'], '', 2, '--encoding must be'],
  ])('refuses %j, case %#', async (flags, stdin, status, message) => {
    expect(await argand(['spectrum', '-', ...flags], { stdin })).toEqual({
      status,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  it.each(['spectrum', 'spectrogram', 'fft', 'correlate'])('the JSON of %s says what was read', async (command) => {
    const stdin = `time,sweep,v\n${[...tone(64, 1 / 8)].map((value, k) => `${k},${k / 4},${value}\n`).join('')}`;
    const { stdout } = await argand([command, '-', '--json'], { stdin });
    const warnings = [expect.stringMatching(/"sweep".*passed over.*--column/)];
    expect(JSON.parse(stdout)).toMatchObject({ column: 3, name: 'v', warnings });
    expect(await argandJson([command, '-'], short)).toMatchObject({ column: 1, name: null, warnings: [] });
  });

  it('takes --row and --allow-truncated', async () => {
    const byRow = await argand(['spectrum', '-', '--row', '2'], { stdin: '1 5 2 4\n3 1 4 1\n' });
    expect(byRow.stdout).toMatch(/row 2\n.*4 samples/);
    const cut = { stdin: short.stdin.subarray(0, -5) };
    expect((await argand(['spectrum', '-'], cut)).stderr).toContain('give --allow-truncated');
    expect((await argand(['spectrum', '-', '--allow-truncated'], cut)).stdout).toContain('1,022 samples');
  });

  it('warns on standard error, and keeps standard output for the JSON', async () => {
    const { stdout, stderr } = await argand(['spectrum', '-', '--rate', '1', '--json'], {
      stdin: 'time,v\n0,1\n1,2\n5,1\n',
    });
    expect([JSON.parse(stdout).sampleRate, stderr]).toEqual([1, expect.stringContaining('line 4: uneven spacing')]);
  });

  it("shows a file's escape codes as text", async () => {
    const { stdout } = await argand(['spectrum', '-'], { stdin: 'a\x1b[2Jb\n1\n2\n' });
    expect(stdout).toContain('(a\\u001b[2Jb)');
  });
});
