// The commands that stream one file into another.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { encodeSignal, readChannels } from '../../lib/io/index.js';
import { fixture, lines } from '../io/support.js';
import { argand, argandJson, bin, scratchFolder } from '../support/command.js';
import { fileOf, tone, wav } from './support.js';

const RATE = 8000;
const tones = (frequencies: number[], length = 20_000) => {
  const channels = frequencies.map((frequency) => tone(length, frequency / RATE, 0.5));
  return fileOf('in.wav', encodeSignal({ channels }, { format: 'wav', sampleRate: RATE }));
};
const output = (name: string) => join(scratchFolder(), name);
/** The gain of a tone of amplitude 0.5, over whole cycles after the filter has settled. */
const gainOf = (samples) => Math.sqrt(samples.subarray(8000, 16_000).reduce((sum, x) => sum + x * x, 0) / 1000);
const formatChunk = (bytes: Buffer) => bytes.subarray(bytes.indexOf('fmt ') + 8).subarray(0, 16);

describe('argand filter', () => {
  const warped = (frequency: number) => Math.tan((Math.PI * frequency) / RATE);

  it.each([
    ['--lowpass 1k', [500, 1000, 2000], [500, 1000, 2000].map((f) => (1 + (warped(f) / warped(1000)) ** 8) ** -0.5)],
    ['--highpass 1k --order 2', [500], [(1 + (warped(1000) / warped(500)) ** 4) ** -0.5]],
    ['--bandpass 500:1k', [500, 1000], [Math.SQRT1_2, Math.SQRT1_2]],
    ['--bandstop 500:1k --zero-phase', [500, 1000], [0.5, 0.5]],
    ['--notch 400', [400, 3000], [0, 1]],
  ])('%s gives each channel its gain', async (flags, frequencies, gains) => {
    const out = output('out.wav');
    const report = await argandJson(['filter', tones(frequencies), out, ...flags.split(' ')]);
    expect(report).toMatchObject({ sampleRate: RATE, channels: gains.length, length: 20_000, warnings: [] });
    expect((await readChannels(out)).channels.map(gainOf)).toEqual(gains.map((gain) => expect.closeTo(gain, 4)));
  });

  it.each([
    'sox-u8-1ch.wav',
    'sox-s16-2ch.wav',
    'ffmpeg-s24-6ch.wav',
    'sox-s32-3ch.wav',
    'sox-f64-1ch.wav',
    'a-law-codes.wav',
  ])('keeps the sample format of %s', async (name) => {
    const [wide, narrow] = [output('out.npy'), output('out.wav')];
    for (const out of [wide, narrow])
      await argandJson(['filter', '-', out, '--lowpass', '500'], { stdin: fixture(name) });
    const written = readFileSync(narrow);
    expect(formatChunk(written)).toEqual(formatChunk(fixture(name)));
    expect(written.readUInt32LE(4)).toBe(written.length - 8);
    const step = name.includes('law') ? 2 ** -5 : 2 ** (1 - Math.min(formatChunk(written)[14], 53));
    const [exact, rounded] = [await readChannels(wide), await readChannels(narrow)].map(({ channels }) =>
      channels.at(-1),
    );
    expect(Math.max(...exact.map((value, at) => Math.abs(value - rounded[at])))).toBeLessThanOrEqual(step / 2);
  });

  it("keeps a table's names and times, on standard output too", async () => {
    const stdin = lines('year,a,b', (row) => [1900 + row, 3, row % 2]);
    const { stdout } = await argand(['filter', '-', '-', '--lowpass', '0.1', '--zero-phase'], { stdin });
    const table = await readChannels(Buffer.from(stdout));
    expect(table).toMatchObject({ names: ['a', 'b'], sampleRate: 1, timeUnit: 'year', startTime: 1900 });
    expect(table.channels.map((samples) => samples[48])).toEqual([expect.closeTo(3, 6), expect.closeTo(0.5, 3)]);
  });

  it('warns of clipping, and draws the response', async () => {
    const stdin = encodeSignal(new Float64Array(99).fill(1), { format: 'wav', sampleRate: RATE, bits: 16 });
    const plot = output('response.svg');
    const { warnings } = await argandJson(['filter', '-', output('out.wav'), '--lowpass', '1k', '--plot', plot], {
      stdin,
    });
    expect(warnings).toEqual([expect.stringContaining('clipped')]);
    expect(readFileSync(plot, 'utf8')).toContain('Butterworth lowpass');
  });

  it.each([
    ['out.wav', '--order 2', 'give one of'],
    ['out.wav', '--lowpass 1 --notch 2', 'give one of'],
    ['out.wav', '--lowpass 4k', '4000'],
    ['out.wav', '--bandpass 9:5', 'lower first'],
    ['out.wav', '--lowpass 1k --order 9999', '--order'],
    ['out.mp3', '--lowpass 1k', '.wav'],
    ['in.wav', '--lowpass 1k', 'overwritten'],
  ])('refuses %s %s', async (name, flags, message) => {
    const path = tones([500], 9);
    const { status, stderr } = await argand(['filter', path, join(dirname(path), name), ...flags.split(' ')]);
    expect([status, stderr, readdirSync(dirname(path))]).toEqual([2, expect.stringContaining(message), ['in.wav']]);
  });

  it('leaves the old output alone when the input fails halfway', async () => {
    const out = fileOf('out.wav', 'old');
    const cut = fileOf('cut.wav', wav(tone(99_999, 0.1), RATE).subarray(0, -9));
    expect((await argand(['filter', cut, out, '--lowpass', '1k'])).status).toBe(1);
    expect([readdirSync(dirname(out)), readFileSync(out, 'utf8')]).toEqual([['out.wav'], 'old']);
  });

  it.skipIf(process.platform === 'win32')(
    'leaves nothing when it is interrupted while it waits for input',
    async () => {
      const out = output('out.wav');
      const child = spawn(process.execPath, [bin, 'filter', '-', out, '--lowpass', '1k']);
      child.stdin.write(fixture('sox-pipe-s16-2ch.wav'));
      await vi.waitFor(() => expect(readdirSync(dirname(out))).toHaveLength(1), { timeout: 60_000 });
      child.kill('SIGINT');
      expect([await once(child, 'exit'), readdirSync(dirname(out))]).toEqual([[null, 'SIGINT'], []]);
    },
  );
});

describe('argand resample', () => {
  it.each([3000, 44_100])('to %i Hz samples the same tones in every channel, with no delay', async (rate) => {
    const out = output('out.wav');
    await argandJson(['resample', tones([200, 700], 4000), out, '--to', `${rate}`]);
    const { channels, sampleRate } = await readChannels(out);
    expect([sampleRate, channels[1].length]).toEqual([rate, rate / 2]);
    for (const [index, frequency] of [200, 700].entries()) {
      const errors = tone(rate / 2, frequency / rate, 0.5).map((value, at) => Math.abs(value - channels[index][at]));
      expect(Math.max(...errors.subarray(rate / 10, -rate / 10))).toBeLessThan(1e-3);
    }
  });

  it('keeps I/Q complex, and takes a rate that is not whole', async () => {
    const out = output('out.npy');
    await argandJson(['resample', '-', out, '--raw', 'cu8', '--rate', '12.5', '--to', '5'], {
      stdin: new Uint8Array(200),
    });
    expect(await readChannels(out)).toMatchObject({ complex: true, channels: [{ length: 40 }, { length: 40 }] });
  });

  it('needs a rate, and refuses an absurd ratio', async () => {
    for (const [flags, message] of [
      [[], '--rate'],
      [['--rate', '1'], '262144'],
    ]) {
      const args = ['resample', '-', output('out.npy'), '--to', '1G', ...flags];
      expect(await argand(args, { stdin: '1 5 2' })).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(message),
      });
    }
  });
});
