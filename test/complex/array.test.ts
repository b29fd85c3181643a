import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isComplexData, toComplexArray } from '../../lib/complex/array.js';
import { Complex, ComplexArray } from '../../lib/complex/index.js';
import { coded, detached } from '../support/errors.js';

const parts = (array) => [...array.data];

test('a new array holds zeros', () => {
  expect(parts(new ComplexArray(2))).toEqual([0, 0, 0, 0]);
  expect(new ComplexArray(0).length).toBe(0);
});

test('from copies arrays, typed arrays and any iterable', () => {
  expect(parts(ComplexArray.from([1, { re: 2, im: 3 }, new Complex(4, 5)]))).toEqual([1, 0, 2, 3, 4, 5]);
  expect(parts(ComplexArray.from(Int16Array.of(1, 2)))).toEqual([1, 0, 2, 0]);
  const many = Array.from({ length: 20 }, (_, k) => k);
  expect([...ComplexArray.from(new Set(many)).real()]).toEqual(many);
  const original = ComplexArray.from([1]);
  ComplexArray.from(original).set(0, 9);
  expect(parts(original)).toEqual([1, 0]);
});

test('fromParts interleaves', () => {
  expect(parts(ComplexArray.fromParts([1, 2], Float32Array.of(3, 4)))).toEqual([1, 3, 2, 4]);
  expect(() => ComplexArray.fromParts([1, 2], [3])).toThrow(coded(RangeError, 'LENGTH', 'im'));
});

test('wrap shares memory, at an offset and across realms', () => {
  const memory = new Float64Array(new SharedArrayBuffer(40));
  ComplexArray.wrap(memory.subarray(1)).set(1, { re: 7, im: 8 });
  expect([...memory]).toEqual([0, 0, 0, 7, 8]);
  expect(ComplexArray.wrap(runInNewContext('Float64Array.of(1, 2)')).at(0)).toEqual(new Complex(1, 2));
});

test('elements are read by index, from either end, and by iteration', () => {
  const array = ComplexArray.fromParts([1, 2], [3, 4]);
  expect(array.at(-1)).toEqual(new Complex(2, 4));
  expect([...array]).toEqual([new Complex(1, 3), new Complex(2, 4)]);
  for (const index of [2, -3, 0.5, NaN]) expect(() => array.at(index)).toThrow(coded(RangeError, 'RANGE', 'index'));
});

test('parts, moduli and angles come as new arrays', () => {
  const array = ComplexArray.fromParts([3 * 2 ** 600, -1], [4 * 2 ** 600, -0]);
  expect(array.real()).toEqual(Float64Array.of(3 * 2 ** 600, -1));
  expect(array.imag()).toEqual(Float64Array.of(4 * 2 ** 600, -0));
  expect(array.abs()).toEqual(Float64Array.of(5 * 2 ** 600, 1));
  expect(array.arg()).toEqual(Float64Array.of(Math.atan2(4, 3), -Math.PI));
});

test('bad arguments are refused by name', () => {
  expect(() => new ComplexArray(-1)).toThrow(coded(RangeError, 'RANGE', 'length'));
  expect(() => new ComplexArray(2 ** 40)).toThrow(coded(RangeError, 'LIMIT', 'length'));
  expect(() => new ComplexArray([1])).toThrow(coded(TypeError, 'TYPE', 'length'));
  expect(() => ComplexArray.from([1, { real: 1 }])).toThrow(coded(TypeError, 'TYPE', 'values[1]'));
  for (const value of [null, 3, '12', {}]) expect(() => ComplexArray.from(value)).toThrow(coded(TypeError, 'TYPE'));
  expect(() => ComplexArray.wrap([1, 2])).toThrow(coded(TypeError, 'TYPE', 'Float64Array'));
  expect(() => ComplexArray.wrap(new Float64Array(3))).toThrow(coded(RangeError, 'LENGTH', 'even'));
  expect(() => new ComplexArray(1).set(0, '1')).toThrow(coded(TypeError, 'TYPE', 'value'));
});

test('an array whose memory was transferred away is refused', () => {
  const array = new ComplexArray(2);
  detached(array.data);
  for (const use of [() => array.at(0), () => array.abs(), () => ComplexArray.from(array), () => [...array]]) {
    expect(use).toThrow(coded(TypeError, 'DETACHED'));
  }
});

test('data is complex by its type, and is converted only when it must be', () => {
  const array = new ComplexArray(1);
  expect([array, [1, { re: 1, im: 0 }], [1, 2], new Float64Array(2)].map(isComplexData)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(toComplexArray('x', array)).toBe(array);
  expect(() => toComplexArray('x', [1, 2, 3], 2)).toThrow(coded(RangeError, 'LIMIT', 'x'));
});
