import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { finiteNumber } from '../../lib/cli/options.js';
import { encodeJson } from '../../lib/cli/output/json.js';
import { ProgressBar } from '../../lib/cli/output/progress.js';
import { encodeSignal } from '../../lib/io/index.js';
import { argand, bin, recorder, scratchFolder } from '../support/command.js';
import { fileOf, sunspots } from './support.js';

describe('files', () => {
  it('says which path is wrong', async () => {
    const folder = scratchFolder();
    const missing = join(folder, 'missing');
    const failure = (path: string, reason: string) => ({
      status: 1,
      stdout: '',
      stderr: `argand: ${path}: ${reason}\n`,
    });
    expect(await argand(['fft', missing])).toEqual(failure(missing, 'no such file or directory'));
    expect(await argand(['fft', folder])).toEqual(failure(folder, 'it is a folder'));
    expect(await argand(['fft', sunspots, '-o', join(missing, 'a.csv')])).toEqual(
      failure(missing, 'no such file or directory'),
    );
  });

  it('leaves the old output alone when the input is bad', async () => {
    const out = fileOf('out.csv', 'old');
    expect((await argand(['fft', '-', '--out', out], { stdin: '1\nx\n3\n' })).status).toBe(1);
    expect([readdirSync(dirname(out)), readFileSync(out, 'utf8')]).toEqual([['out.csv'], 'old']);
  });

  it('refuses outputs that clash', async () => {
    const path = fileOf('in.csv', '1\n2\n');
    for (const flags of [
      ['--out', path],
      ['--out', '-', '--json'],
      ['--plot', `${path}.png`],
    ]) {
      expect(await argand(['fft', path, ...flags])).toMatchObject({ status: 2, stdout: '' });
    }
    expect(readFileSync(path, 'utf8')).toBe('1\n2\n');
  });
});

describe.skipIf(process.platform === 'win32')('a real process', () => {
  const longTransform = (...flags: string[]) =>
    spawn(process.execPath, [bin, 'fft', sunspots, '-n', '262144', ...flags]);

  it('is quiet when its reader leaves', async () => {
    const child = longTransform('--out', '-');
    const stderr = child.stderr.toArray();
    child.stdout.once('data', () => child.stdout.destroy());
    expect([await once(child, 'close'), await stderr]).toEqual([[0, null], []]);
  });

  it('leaves no file when it is interrupted', async () => {
    const folder = scratchFolder();
    const child = longTransform('--out', join(folder, 'a.csv'));
    while (readdirSync(folder).length === 0 && child.exitCode === null) await sleep(2);
    child.kill('SIGINT');
    expect([await once(child, 'close'), readdirSync(folder)]).toEqual([[null, 'SIGINT'], []]);
  });
});

describe('the progress bar', () => {
  function clockStepping(step: number) {
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => step * now++);
    onTestFinished(() => clock.mockRestore());
  }

  it('shows long work on a terminal, and erases itself', async () => {
    clockStepping(1000);
    const path = fileOf('half.npy', encodeSignal(new Float64Array(2 ** 16 - 16)));
    const { stderr } = await argand(['spectrum', path], { terminal: true });
    expect(stderr).toBe(`\r\x1b[K${'█'.repeat(15)}${'░'.repeat(15)} 50%\r\x1b[K`);
    expect((await argand(['spectrum', path])).stderr).toBe('');
  });

  it('stays away from short work', () => {
    clockStepping(1);
    const stream = recorder(true);
    new ProgressBar(stream).update(0.5);
    expect(stream.text()).toBe('');
  });
});

it('writes JSON that parses back', () => {
  const value = { a: Float64Array.of(0.1, -Infinity, Number.NaN), b: [{ c: 2n ** 64n }, '"'], d: undefined };
  const expected = { a: [0.1, -Infinity, null], b: [{ c: '18446744073709551616' }, '"'] };
  expect(JSON.parse([...encodeJson(value)].join(''))).toEqual(expected);
});

it('reads SI prefixes with one rounding', () => {
  expect(['44.1k', '0.45m', '2.4G', '-1e3u', '.5'].map(finiteNumber)).toEqual([44_100, 0.45e-3, 2.4e9, -1e-3, 0.5]);
  for (const text of ['', '0x10', 'Infinity', '1e999', '5Hz']) expect(() => finiteNumber(text)).toThrow('a number');
});
