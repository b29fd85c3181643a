import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { coded } from '../support/errors.js';
import { channel, fixture, interleave, range, read, readInChunks } from './support.js';

const files = readdirSync(new URL('fixtures', import.meta.url)).filter((name) => name.endsWith('ch.wav'));
const stereo = fixture('sox-s16-2ch.wav');

function patched(file: Buffer, change: (copy: Buffer) => unknown) {
  const copy = Buffer.from(file);
  change(copy);
  return copy;
}

const word = (size: number, value: number) => range(size, (byte) => Number((BigInt(value) >> BigInt(8 * byte)) & 255n));
const chunk = (id: string, body: number[], size = body.length) => [...Buffer.from(id), ...word(4, size), ...body];
const riff = (...chunks: number[][]) => Buffer.from(chunk('RIFF', [...Buffer.from('WAVE'), ...chunks.flat()]));
const format = (bits: number, block: number, byteRate = 8000 * block) =>
  chunk('fmt ', [word(2, 1), word(2, 1), word(4, 8000), word(4, byteRate), word(2, block), word(2, bits)].flat());
// Silence, and then values that use the lowest of 16 bits.
const levels = [...range(5000, () => 0), ...channel(1).map((value) => value + 2 ** -15)];
const data = (size: number, scale: number, mask = Infinity) =>
  chunk(
    'data',
    levels.flatMap((value) => word(size, value * scale).map((byte, place) => (place < mask ? byte : 0))),
  );

describe('WAV files that bend the rules', () => {
  it.each([
    ['40 bits', riff(format(40, 5), data(5, 2 ** 39)), []],
    ['56 bits', riff(format(56, 7), data(7, 2 ** 55)), []],
    ['16 bits in the high bytes of 4', riff(format(16, 4), data(4, 2 ** 31)), ['high bytes']],
    ['16 bits in the low bytes of 4', riff(format(16, 4), data(4, 2 ** 15)), ['low bytes']],
    ['16 bits under zeros', riff(format(16, 3), data(3, 2 ** 15, 2)), ['low bytes']],
    ['24 bits in the high bytes of 4', riff(format(24, 4), data(4, 2 ** 31)), ['high bytes']],
    ['a block that is too small', riff(format(16, 1, 16_000), data(2, 2 ** 15)), ['block size of 1']],
    ['a block that is too large', riff(format(16, 4, 16_000), data(2, 2 ** 15)), ['block size of 4']],
  ])('%s', (_, file, warnings) => {
    const expected = { values: levels, warnings: warnings.map((text) => expect.stringContaining(text)) };
    expect(read(file)).toMatchObject(expected);
    expect(readInChunks(file, 37)).toMatchObject(expected);
  });

  it('takes no samples from the chunks after an empty one in RF64', () => {
    const rest = [...format(16, 2), ...chunk('data', [], 0xffffffff), ...chunk('LIST', word(16, 7))];
    const sizes = chunk('ds64', [...word(8, 40 + rest.length), ...word(20, 0)]);
    expect(read(Buffer.from(chunk('RF64', [...Buffer.from('WAVE'), ...sizes, ...rest], 0xffffffff))).values).toEqual(
      [],
    );
  });

  it.each([
    ['0100000000001000800000aa00389b71', true],
    ['0000000100000010800000aa00389b71', true],
    ['0001000000001000800000aa00389b71', true],
    ['010000002107d3118644c8c1ca000000', true],
    ['0100000000001000800000aa00389b72', false],
    ['0100217a00001000800000aa00389b71', false],
  ])('the subformat %s is PCM: %s', (guid, isPcm) => {
    const body = [...word(2, 0xfffe), ...format(16, 2).slice(10), ...word(8, 22), ...Buffer.from(guid, 'hex')];
    const file = riff(chunk('fmt ', body), data(2, 2 ** 15));
    if (isPcm) expect(read(file).values).toEqual(levels);
    else expect(() => read(file)).toThrow(coded(SyntaxError, 'FORMAT', 'is not PCM'));
  });

  it('reads a file that is cut short, if that is allowed', () => {
    const file = stereo.subarray(0, 86);
    expect(() => read(file)).toThrow('allowTruncated option');
    const expected = { values: channel(1).slice(0, 10), warnings: [expect.stringContaining('truncated')] };
    expect(readInChunks(file, 5, { allowTruncated: true })).toMatchObject(expected);
    // With no samples, the option is neither offered nor any help.
    expect(() => read(stereo.subarray(0, 45))).toThrow(/holds 0$/);
    expect(() => read(stereo.subarray(0, 45), { allowTruncated: true })).toThrow('truncated');
  });
});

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
    expect(() => read(fixture('adpcm.wav'))).toThrow(coded(SyntaxError, 'FORMAT', 'ADPCM'));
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
