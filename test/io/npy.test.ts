import { describe, expect, it } from 'vitest';
import { ComplexArray } from '../../lib/complex/index.js';
import { encodeSignal } from '../../lib/io/index.js';
import { coded } from '../support/errors.js';
import { channel, fixture, interleave, range, read, readInChunks, wave } from './support.js';

const steps = channel(1).map((value) => 64 * value);

function npy(type: string, shape: string, values: ArrayBufferView, order = 'False') {
  const header = `{'descr': '${type}', 'fortran_order': ${order}, 'shape': (${shape})}\n`;
  const start = Buffer.from(`\x93NUMPY\x01\0${String.fromCharCode(header.length)}\0${header}`, 'latin1');
  return Buffer.concat([start, new Uint8Array(values.buffer)]);
}

describe('.npy', () => {
  it.each([
    ...['f8', 'd', '=d', 'float64', 'double', 'float'].map((type) => [type, Float64Array]),
    ...['f', 'float32', 'single'].map((type) => [type, Float32Array]),
    ...['<h', 'int16', 'i2'].map((type) => [type, Int16Array]),
    ['b', Int8Array],
  ])('reads the type %s', (type, Type) => {
    expect(read(npy(type, '25,', Type.from(steps))).values).toEqual(steps);
  });

  it.each(['False', 'True'])('reads a row, or two, where fortran_order is %s', (order) => {
    const values = order === 'True' ? interleave(channel(1), channel(2)) : [...channel(1), ...channel(2)];
    const file = npy('<f8', '2, 25', Float64Array.from(values), order);
    expect(readInChunks(file, 7, { row: 2 })).toMatchObject({ column: 2, values: channel(2), warnings: [] });
    expect(read(file, { row: 1, complex: true }).values).toEqual(interleave(channel(1), channel(2)));
    expect(read(file).warnings).toEqual([expect.stringContaining('the row option')]);
    expect(() => read(file, { row: 3 })).toThrow(coded(RangeError, 'RANGE', 'no row 3'));
  });

  it.each(['False', 'True'])('passes over a counter and a clock, where fortran_order is %s', (order) => {
    const columns = [range(5000, (k) => k % 256), range(5000, (k) => k / 100), range(5000, wave)];
    const values = order === 'True' ? columns : range(5000, (k) => columns.map((column) => column[k]));
    const file = npy('<f8', '5000, 3', Float64Array.from(values.flat()), order);
    const warnings = [expect.stringContaining('column 1 is passed over'), expect.stringContaining('column 2 is')];
    for (const size of [999, file.length])
      expect(readInChunks(file, size)).toMatchObject({ column: 3, values: columns[2], warnings });
  });

  it('reads a file that is cut short, if that is allowed', () => {
    const { values, warnings } = read(fixture('f8.npy').subarray(0, -9), { allowTruncated: true });
    expect([values, warnings]).toEqual([channel(1).slice(0, -2), [expect.stringContaining('truncated')]]);
  });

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
