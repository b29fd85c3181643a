import { expect, test } from 'vitest';
import { PrimeField } from '../../lib/field/index.js';
import { coded } from '../support/errors.js';
import { BN254, expectElements, randomElements } from './reference.js';

const field = new PrimeField(97n);
const rows = [
  [1n, 2n, 3n],
  [4n, 5n, 6n],
];
const m = field.matrix(rows);
const flat = (matrix: typeof m) => matrix.toBigInts().flat().map(Number);

test('matrices are made from rows, vectors or elements, and copy them', () => {
  const vector = field.vector(rows.flat());
  const made = [m.toRows(), rows.values(), [rows[0], vector.slice(3)]].map((source) => field.matrix(source));
  made.push(field.matrix(vector, 3), field.matrix(rows.flat(), 3));
  vector.set(0, 50);
  for (const matrix of made) expect([matrix.rowCount, matrix.columnCount, matrix.toBigInts()]).toEqual([2, 3, rows]);
  expect(flat(field.matrix(new Set([[1], [2], [3]])))).toEqual([1, 2, 3]);
});

test('elements, rows and bytes', () => {
  const copy = field.matrix(rows);
  copy.set(-1, 0, -1);
  copy.row(0).set(0, 50);
  copy.toVector().set(0, 50);
  expect([copy.at(0, 0), copy.at(1, 0), copy.at(0, -1)]).toEqual([1n, 96n, 3n]);
  expectElements(m.row(-1), rows[1]);
  expectElements(m.toVector(), rows.flat());
  expect([...m.toBytes()]).toEqual([1, 2, 3, 4, 5, 6]);
});

test('element-wise arithmetic keeps the shape', () => {
  expect(m.add(m).toBigInts()).toEqual(rows.map((row) => row.map((x) => 2n * x)));
  expect(flat(m.sub(2))).toEqual([96, 0, 1, 2, 3, 4]);
  expect(flat(m.mul(m))).toEqual([1, 4, 9, 16, 25, 36]);
  expect(flat(m.pow(m))).toEqual([1, 4, 27, 62, 21, 96]);
  expect(flat(m.inv())).toEqual([1, 49, 65, 73, 39, 81]);
  expect(flat(m.neg().div(m))).toEqual(new Array(6).fill(96));
  expect([m.equals(m.add(0)), m.equals(field.matrix(rows.flat(), 2))]).toEqual([true, false]);
});

test('products', () => {
  const v = field.vector([1, 0, 2]);
  expectElements(m.matmul(v), [7n, 16n]);
  expect(flat(m.matmul(m.transpose()))).toEqual([14, 32, 32, 77]);
  const out = field.matrix(rows);
  expect(out.mulRows(v, { out })).toBe(out);
  expect(flat(out)).toEqual([1, 0, 6, 4, 0, 12]);
});

test.each([
  [1, 5],
  [5, 1],
  [19, 37],
])('the transpose of %i × %i', (rowCount, columnCount) => {
  const values = Array.from({ length: rowCount }, (_, row) => randomElements(columnCount, BN254, row));
  const expected = values[0].map((_, column) => values.map((row) => row[column]));
  expect(new PrimeField(BN254).matrix(values).transpose().toBigInts()).toEqual(expected);
});

test('empty matrices', () => {
  const thin = field.matrix([[], []]);
  expect([field.matrix([]).toBigInts(), thin.toBigInts(), thin.transpose().toBigInts()]).toEqual([[], [[], []], []]);
  expect(flat(thin.matmul(thin.transpose()))).toEqual([0, 0, 0, 0]);
  expectElements(thin.matmul(field.zeros(0)), [0n, 0n]);
  expectElements(thin.transpose().matmul(field.zeros(2)), []);
});

test('bad arguments', () => {
  expect(() => field.matrix([[1, 2], [3]])).toThrow(coded(RangeError, 'LENGTH', 'rows[1] must have length 2, got 1'));
  expect(() => field.matrix([[1, 0.5]])).toThrow(coded(RangeError, 'RANGE', 'rows[0][1]'));
  expect(() => field.matrix([1, 2] as never)).toThrow(coded(TypeError, 'TYPE', 'rows[0]'));
  expect(() => field.matrix([1, 2, 3], 2)).toThrow(coded(RangeError, 'LENGTH', 'rows of 2'));
  expect(() => field.matrix([1], 0)).toThrow(coded(RangeError, 'RANGE', 'columnCount'));
  expect(() => m.at(0, 3)).toThrow(coded(RangeError, 'RANGE', 'column'));
  expect(() => m.add(m.transpose())).toThrow(coded(RangeError, 'LENGTH', 'shape 2 × 3, got shape 3 × 2'));
  expect(() => m.add(m.toVector() as never)).toThrow(coded(TypeError, 'TYPE', 'a FieldMatrix'));
  expect(() => m.matmul(m)).toThrow(coded(RangeError, 'LENGTH', '3 rows, got 2'));
  expect(() => m.matmul(field.zeros(2))).toThrow(coded(RangeError, 'LENGTH'));
  expect(() => m.mulRows(field.zeros(1))).toThrow(coded(RangeError, 'LENGTH'));
  expect(() => m.matmul(new PrimeField(5n).matrix([1, 2, 3], 1))).toThrow(coded(RangeError, 'FIELD_MISMATCH'));
  const column = field.matrix(field.zeros(2 ** 15), 1);
  expect(() => column.matmul(column.transpose())).toThrow(coded(RangeError, 'LIMIT'));
});
