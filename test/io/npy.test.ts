import { describe, expect, it } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import { encodeSignal } from '../../lib/io/index.js';
import { coded } from '../support/errors.js';
import { channel, fixture, interleave, read, readInChunks } from './support.js';

const steps = channel(1).map((value) => 64 * value);

describe('.npy', () => {
  it.each([
    ...['f2', 'f4', 'f8', 'f8be', 'row-vector', 'version3'].map((name) => [name, channel(1)]),
    ...['i1', 'i2be', 'i4', 'i8'].map((name) => [name, steps]),
    ['u2', steps.map((step) => step + 40_000)],
  ])('reads %s', (name, values) => {
    const expected = { format: 'npy', sampleRate: undefined, timeUnit: 'sample', values, warnings: [] };
    expect(read(fixture(`${name}.npy`))).toMatchObject(expected);
    expect(readInChunks(fixture(`${name}.npy`), 3)).toMatchObject(expected);
  });

  it.each(['rows.npy', 'columns.npy'])('reads each column of %s, and a pair', (name) => {
    for (const column of [1, 2, 3]) {
      expect(readInChunks(fixture(name), 7, { column })).toMatchObject({ columns: 3, values: channel(column) });
    }
    expect(read(fixture(name), { column: 2, complex: true }).values).toEqual(interleave(channel(2), channel(3)));
  });

  it.each(['c8.npy', 'c16.npy'])('reads %s as complex, but only when asked', (name) => {
    const values = interleave(channel(1), channel(2));
    expect(readInChunks(fixture(name), 5, { complex: 'auto' })).toMatchObject({ complex: true, values });
    expect(() => read(fixture(name))).toThrow(coded(SyntaxError, 'FORMAT', 'the array is complex'));
  });

  it('writes the very bytes that NumPy does', () => {
    expect(Buffer.from(encodeSignal(channel(1)))).toEqual(fixture('f8.npy'));
    expect(Buffer.from(encodeSignal(ComplexArray.fromParts(channel(1), channel(2))))).toEqual(fixture('c16.npy'));
  });

  it('reports a file that is cut anywhere, even after the wanted column', () => {
    const file = fixture('columns.npy');
    for (let length = 6; length < file.length; length += 5) {
      expect(() => read(file.subarray(0, length))).toThrow(coded(SyntaxError, 'TRUNCATED'));
    }
  });

  it('warns of a second array in the file', () => {
    expect(read(Buffer.concat([fixture('f8.npy'), fixture('f8.npy')])).warnings[0]).toContain('328 bytes after');
  });

  it('names what it cannot read', () => {
    expect(() => read(fixture('cube.npy'))).toThrow(coded(SyntaxError, 'FORMAT', 'shape (2,2,2)'));
    expect(() => read(fixture('records.npy'))).toThrow(coded(SyntaxError, 'FORMAT', 'holds records'));
  });
});
