import { createReadStream, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import { encodeCsv } from '../../lib/io/csv-writer.js';
import { writeWholeFile } from '../../lib/io/files.js';
import { encodeSignal, openSignal, readSignal, SignalDecoder, writeSignal } from '../../lib/io/index.js';
import { repository } from '../support/backend.js';
import { scratchFolder } from '../support/command.js';
import { coded } from '../support/errors.js';
import { channel, fixture } from './support.js';

const sunspots = join(repository, 'examples/data/sunspots.csv');

describe('readSignal', () => {
  it.each([
    ['a path', () => sunspots],
    ['a URL', () => pathToFileURL(sunspots)],
    ['bytes', () => readFileSync(sunspots)],
    ['an ArrayBuffer', () => Uint8Array.from(readFileSync(sunspots)).buffer],
    ['a Blob', () => new Blob([readFileSync(sunspots)])],
    ['a Node stream', () => createReadStream(sunspots)],
    ['a web stream', () => new Blob([readFileSync(sunspots)]).stream()],
  ])('takes %s', async (_, source) => {
    const { samples, ...info } = await readSignal(source());
    expect([samples.length, ...samples.subarray(0, 2)]).toEqual([309, 5, 11]);
    expect(info).toMatchObject({ name: 'SUNACTIVITY', sampleRate: 1, timeUnit: 'year', startTime: 1700 });
  });

  it("keeps Node's codes, and checks its arguments", async () => {
    await expect(readSignal(join(scratchFolder(), 'none'))).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(readSignal(5)).rejects.toThrow(coded(TypeError, 'TYPE', 'source'));
    await expect(readSignal(['text'])).rejects.toThrow(coded(TypeError, 'TYPE', 'Uint8Array'));
    for (const options of [{ column: 0 }, { sampleRate: 0 }, { delimiter: '"' }, { encoding: 'morse' }]) {
      await expect(readSignal(sunspots, options)).rejects.toThrow(coded(RangeError, 'RANGE', Object.keys(options)[0]));
    }
  });
});

describe('openSignal', () => {
  it.each(['break', 'close'])('reads no further than it is asked, and closes its source on %s', async (way) => {
    let isOpen = true;
    async function* endless() {
      try {
        yield fixture('sox-pipe-s16-2ch.wav');
        for (;;) yield new Uint8Array(4);
      } finally {
        isOpen = false;
      }
    }
    const signal = await openSignal(endless());
    expect(signal.info.sampleRate).toBe(8000);
    if (way === 'close') await signal.close();
    else for await (const _ of signal) break;
    expect(isOpen).toBe(false);
  });
});

describe('SignalDecoder', () => {
  it('stays closed after its end, or after a fault', () => {
    const finished = new SignalDecoder();
    finished.push(Buffer.from('1\n'));
    finished.finish();
    const failed = new SignalDecoder();
    expect(() => failed.push(fixture('adpcm.wav'))).toThrow('ADPCM');
    for (const decoder of [finished, failed]) expect(() => decoder.finish()).toThrow(coded(TypeError, 'FINISHED'));
  });
});

describe('writeSignal', () => {
  it.each(['npy', 'wav', 'csv', 'txt'])('writes .%s that reads back', async (extension) => {
    const path = join(scratchFolder(), `signal.${extension}`);
    for (const samples of [Float64Array.from(channel(1)), ComplexArray.fromParts(channel(1), channel(2))]) {
      await writeSignal(path, samples, { sampleRate: 8000 });
      const signal = await readSignal(path, { complex: samples instanceof ComplexArray });
      expect(signal.samples).toEqual(samples);
      expect(signal.sampleRate).toBe(/wav|csv/.test(extension) ? 8000 : undefined);
    }
  });

  it('writes the very WAV file that sox does', () => {
    const bytes = encodeSignal(ComplexArray.fromParts(channel(1), channel(2)), { format: 'wav', sampleRate: 8000 });
    expect(Buffer.from(bytes)).toEqual(fixture('sox-f32-2ch.wav'));
  });

  it('leaves nothing behind when it refuses', async () => {
    const folder = scratchFolder();
    await expect(writeSignal(join(folder, 'a.mp3'), [1])).rejects.toThrow(coded(RangeError, 'RANGE', 'path'));
    await expect(writeSignal(join(folder, 'a.wav'), [1])).rejects.toThrow('sampleRate');
    await expect(writeSignal(join(folder, 'a.wav'), [0, 1e39], { sampleRate: 1 })).rejects.toThrow('samples[1]');
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe('a file is written whole or not at all', () => {
  it('keeps the old contents when the new ones fail halfway', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'out'), 'old');
    function* failing() {
      yield 'x'.repeat(2 ** 20);
      throw new Error('halfway');
    }
    await expect(writeWholeFile(join(folder, 'out'), failing())).rejects.toThrow('halfway');
    expect([readdirSync(folder), readFileSync(join(folder, 'out'), 'utf8')]).toEqual([['out'], 'old']);
  });

  it.skipIf(process.platform === 'win32')('keeps a link, and the permissions of its target', async () => {
    const [target, link] = [join(scratchFolder(), 'target'), join(scratchFolder(), 'link')];
    writeFileSync(target, 'old', { mode: 0o600 });
    symlinkSync(target, link);
    await writeWholeFile(link, ['new']);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect([readFileSync(target, 'utf8'), statSync(target).mode & 0o777]).toEqual(['new', 0o600]);
  });
});

it('keeps text as text in CSV', () => {
  const lines = encodeCsv({ header: ['=1+1', 'a,"b"'], rows: [['-5', 2n ** 70n]] });
  expect([...lines].join('')).toBe(`'=1+1,"a,""b"""\n-5,1180591620717411303424\n`);
});
