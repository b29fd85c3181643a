// G.711, AIFF, raw samples and SigMF.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { compressALaw, compressMuLaw } from '../../lib/io/binary/g711.js';
import { readChannels, readSignal } from '../../lib/io/index.js';
import { scratchFolder } from '../support/command.js';
import { channel, fixture, interleave, range, read, readInChunks, tar } from './support.js';

const coded = (code: string, text: string) =>
  expect.objectContaining({ code: `ERR_ARGAND_${code}`, message: expect.stringContaining(text) });

describe.each([
  ['mu-law', 'mulaw', compressMuLaw],
  ['a-law', 'alaw', compressALaw],
])('%s', (law, raw, compress) => {
  const levels = read(fixture(`${law}-levels.wav`)).values;

  it('gives every code the level that sox does', () => {
    expect(read(fixture(`${law}-codes.wav`))).toMatchObject({ sampleRate: 8000, values: levels });
    expect(read(Uint8Array.from(range(256, Number)), { raw }).values).toEqual(levels);
  });

  it('keeps each level, and takes any other to one nearby', () => {
    expect(levels.map((level) => levels[compress(32_768 * level)])).toEqual(levels);
    const isFar = (level: number) => Math.abs(32_768 * levels[compress(level)] - level) > 8 + Math.abs(level) / 31;
    expect(range(65_536, (index) => index - 32_768).filter(isFar)).toEqual([]);
  });
});

describe('AIFF', () => {
  it.each([
    'sox-s16-2ch.aiff',
    'sox-s8-1ch.aiff',
    'sox-f32-2ch.aifc',
    'sox-pipe-s24-2ch.aiff',
    'ffmpeg-pipe-sowt-2ch.aifc',
  ])('reads %s', (name) => {
    const column = Number(/(\d)ch/.exec(name)[1]);
    const expected = { format: 'aiff', sampleRate: 8000, columns: column, warnings: [], values: channel(column) };
    expect(read(fixture(name), { column })).toMatchObject(expected);
    expect(readInChunks(fixture(name), 3, { column })).toMatchObject(expected);
  });

  it('refuses a file that is cut short or compressed', () => {
    const cut = fixture('sox-s16-2ch.aiff').subarray(0, -2);
    expect(() => read(cut)).toThrow(coded('TRUNCATED', 'promises 25'));
    expect(read(cut, { allowTruncated: true }).values).toEqual(channel(1).slice(0, -1));
    const packed = Buffer.from(fixture('sox-f32-2ch.aifc').toString('latin1').replace('fl32', 'ima4'), 'latin1');
    expect(() => read(packed)).toThrow(coded('FORMAT', 'ima4'));
  });
});

describe('raw samples', () => {
  it.each([
    ['u8', '00c0', [-1, 0.5]],
    ['s8', '8040', [-1, 0.5]],
    ['s16le', '00800040', [-1, 0.5]],
    ['u16be', '0000c000', [-1, 0.5]],
    ['s24be', '800000400000', [-1, 0.5]],
    ['u24le', '0000000000c0', [-1, 0.5]],
    ['s32le', '0000008000000040', [-1, 0.5]],
    ['f32be', 'c0000000', [-2]],
    ['f64le', '00000000000000c0', [-2]],
  ])('reads %s', (raw, hex, values) => {
    expect(read(Buffer.from(hex, 'hex'), { raw })).toMatchObject({ format: 'raw', sampleRate: undefined, values });
  });

  it('reads a channel or I/Q pairs, whatever the bytes look like', () => {
    const bytes = Buffer.from('RIFF');
    const [r, i, f] = [...bytes].map((byte) => byte / 128);
    expect(read(bytes, { raw: 's8', channels: 2, column: 2 }).values).toEqual([i, f]);
    for (const options of [
      { raw: 'cs8', complex: 'auto' },
      { raw: 's8', complex: true },
      { raw: 's8', channels: 2, complex: true },
    ])
      expect(read(bytes, options)).toMatchObject({ complex: true, values: [r, i, f, f] });
  });

  it('refuses what does not fit', () => {
    expect(() => read(new Uint8Array(3), { raw: 's16le' })).toThrow(coded('TRUNCATED', 'sample 2'));
    expect(() => read(new Uint8Array(4), { raw: 'cu8' })).toThrow(coded('FORMAT', 'complex option'));
    expect(() => read(new Uint8Array(4), { raw: 's17' })).toThrow(coded('RANGE', 'raw'));
    expect(() => read(new Uint8Array(4).fill(255), { raw: 'f32le' })).toThrow(coded('FORMAT', 'NaN'));
  });
});

describe('SigMF', () => {
  const values = interleave(channel(1), channel(2));
  const data = new Uint8Array(Int16Array.from(values, (value) => 32_768 * value).buffer);
  const meta = (more = {}, captures = [{}]) =>
    JSON.stringify({ global: { 'core:datatype': 'ci16_le', 'core:sample_rate': 2.4e6, ...more }, captures });
  const archive = (text = meta(), samples = data) => tar({ 'a/a.sigmf-data': samples, 'a/a.sigmf-meta': text });
  const about = { format: 'sigmf', complex: true, sampleRate: 2.4e6 };

  it('reads a pair by either name, and an archive', async () => {
    const folder = scratchFolder();
    const files = {
      'a.sigmf-meta': meta(),
      'a.sigmf-data': data,
      'b.sigmf': archive(),
      'b.sigmf.gz': gzipSync(archive()),
    };
    for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
    for (const name of Object.keys(files)) {
      const signal = await readSignal(join(folder, name), { complex: 'auto' });
      expect({ ...signal, values: [...signal.samples.data] }).toMatchObject({ ...about, values });
    }
    expect(readInChunks(archive(), 5, { complex: true })).toMatchObject({ ...about, values });
  });

  it('reads real channels, and warns of several captures', async () => {
    const { channels, warnings } = await readChannels(
      archive(meta({ 'core:datatype': 'ri16_le', 'core:num_channels': 2 }, [{}, {}])),
    );
    expect(channels.map((samples) => [...samples])).toEqual([channel(1), channel(2)]);
    expect(warnings).toEqual([expect.stringContaining('2 captures')]);
  });

  it.each([
    ['core:datatype', archive(meta({ 'core:datatype': 'cf16' }))],
    ['core:sample_rate', archive(meta({ 'core:sample_rate': '1' }))],
    ['non-conforming', archive(meta({}, [{ 'core:header_bytes': 4 }]))],
    ['not valid JSON', archive('{')],
    ['no SigMF recording', tar({ 'notes.txt': '1 2 3' })],
    ['SigMF metadata', Buffer.from(meta())],
  ])('refuses with a message about %s', (text, bytes) => {
    expect(() => read(bytes, { complex: true })).toThrow(coded('FORMAT', text));
  });
});
