import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { coded } from '../support/errors.js';
import { channel, fixture, interleave, read, readInChunks } from './support.js';

const files = readdirSync(new URL('fixtures', import.meta.url)).filter((name) => name.endsWith('ch.wav'));
const stereo = fixture('sox-s16-2ch.wav');

function patched(file: Buffer, change: (copy: Buffer) => unknown) {
  const copy = Buffer.from(file);
  change(copy);
  return copy;
}

describe('WAV', () => {
  it.each(files)('reads every channel of %s, in chunks of any size', (name) => {
    const columns = Number(/(\d)ch/.exec(name)?.[1]);
    for (let column = 1; column <= columns; column++) {
      const expected = { format: 'wav', sampleRate: 8000, column, columns, values: channel(column), warnings: [] };
      expect(read(fixture(name), { column })).toMatchObject(expected);
      for (const size of [1, 13]) expect(readInChunks(fixture(name), size, { column })).toMatchObject(expected);
    }
  });

  it('reads two channels as complex samples', () => {
    const { values } = read(fixture('ffmpeg-s24-6ch.wav'), { column: 5, complex: true });
    expect(values).toEqual(interleave(channel(5), channel(6)));
  });

  it('lets the caller override the rate', () => {
    expect(read(stereo, { sampleRate: 5 }).sampleRate).toBe(5);
  });

  it('skips a chunk of odd length with its padding', () => {
    const extra = Buffer.from('note\x03\0\0\0abc\0', 'latin1');
    expect(read(Buffer.concat([stereo.subarray(0, 36), extra, stereo.subarray(36)])).values).toEqual(channel(1));
  });

  it.each([0, 0x7fffffff, 0x80000000])('reads to the end when the length is %d', (size) => {
    const file = patched(stereo, (copy) => [copy.writeUInt32LE(size + 36, 4), copy.writeUInt32LE(size, 40)]);
    expect(read(file).values).toEqual(channel(1));
  });

  it('takes no samples from the chunks after an empty one', () => {
    expect(read(patched(stereo, (copy) => copy.writeUInt32LE(0, 40))).values).toEqual([]);
  });

  it('warns of bytes that the header does not count', () => {
    const { values, warnings } = readInChunks(Buffer.concat([stereo, Buffer.alloc(400)]), 50);
    expect([values, warnings]).toEqual([channel(1), [expect.stringContaining('400 bytes beyond')]]);
  });

  it('reports a file that is cut anywhere', () => {
    for (let length = 4; length < stereo.length; length++) {
      expect(() => read(stereo.subarray(0, length))).toThrow(coded(SyntaxError, 'TRUNCATED'));
    }
    expect(() => read(stereo.subarray(0, 84))).toThrow('promises 25 samples, but it holds 10');
    expect(() => read(fixture('sox-pipe-s16-2ch.wav').subarray(0, -1))).toThrow('inside sample 25');
  });

  it('names what it cannot read', () => {
    expect(() => read(fixture('mu-law.wav'))).toThrow(coded(SyntaxError, 'FORMAT', 'µ-law'));
    expect(() => read(patched(stereo, (copy) => copy.write('AVI ', 8)))).toThrow('"AVI "');
    expect(() => read(patched(stereo, (copy) => copy.writeUInt16LE(0, 22)))).toThrow('0 channels');
    expect(() => read(stereo, { column: 3 })).toThrow(coded(RangeError, 'RANGE', 'no channel 3: the file has 2'));
    expect(() => read(stereo, { column: 2, complex: true })).toThrow('no channel 3');
  });

  it('refuses a sample that is not finite', () => {
    const file = patched(fixture('sox-f64-1ch.wav'), (copy) => copy.writeDoubleLE(Number.NaN, copy.length - 16));
    expect(() => readInChunks(file, 16)).toThrow(coded(SyntaxError, 'FORMAT', 'sample 24 is NaN'));
  });

  it('gives finite samples or a coded error, whatever byte of a header is damaged', () => {
    const damage = (name: string, place: number, byte: number) => {
      try {
        return read(patched(fixture(name), (copy) => copy.writeUInt8(byte, place))).values.every(Number.isFinite);
      } catch (error) {
        return error.code?.startsWith('ERR_ARGAND_') === true;
      }
    };
    const names = fc.constantFrom(...files, 'rows.npy', 'columns.npy', 'version3.npy');
    fc.assert(fc.property(names, fc.nat(67), fc.nat(255), damage), { numRuns: 500 });
  });
});
