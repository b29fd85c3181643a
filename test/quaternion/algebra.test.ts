import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Complex } from '../../lib/complex/index.js';
import { Quaternion } from '../../lib/quaternion/index.js';
import { coded } from '../support/errors.js';
import { expectNear, fixtures } from './support.js';

const { ZERO, ONE, I, J, K } = Quaternion;
const q = new Quaternion(1, 2, 3, 4);

test("Hamilton's rules", () => {
  for (const product of [I.mul(I), J.mul(J), K.mul(K), I.mul(J).mul(K)]) expect(product.equals(-1)).toBe(true);
  expect(q.mul([5, 6, 7, 8]).toVector()).toEqual([-60, 12, 30, 24]);
});

test('a quaternion times its conjugate is exactly real', () => {
  const p = new Quaternion(0.1, 0.3, 0.7, 1.1);
  expect(p.mul(p.conjugate()).imag()).toEqual([0, 0, 0]);
});

test('the simple operations', () => {
  expect(new Quaternion().toVector()).toEqual([1, 0, 0, 0]);
  expect([q.add(J), q.sub('4k'), q.neg(), q.conjugate(), q.scale(2), q.clone()].map(String)).toEqual([
    '1 + 2i + 4j + 4k',
    '1 + 2i + 3j',
    '-1 - 2i - 3j - 4k',
    '1 - 2i - 3j - 4k',
    '2 + 4i + 6j + 8k',
    '1 + 2i + 3j + 4k',
  ]);
  expect([q.dot(q), q.normSq(), q.norm(), q.real(), q.imag()]).toEqual([30, 30, Math.sqrt(30), 1, [2, 3, 4]]);
  expect([q.isUnit(), q.normalize().isUnit(), q.isFinite(), q.isNaN()]).toEqual([false, true, true, false]);
  expect([new Quaternion(0, Infinity).isFinite(), new Quaternion(0, 0, 0, NaN).isNaN()]).toEqual([false, true]);
  expect(Quaternion.fromXYZW(Float32Array.of(2, 3, 4, 1))).toEqual(q);
  expect(q.toXYZW()).toEqual([2, 3, 4, 1]);
});

test('quotients, exp, log and powers match mpmath', () => {
  for (const row of fixtures.algebra) {
    const [a, b] = [Quaternion.fromXYZW(row.q), Quaternion.fromXYZW(row.p)];
    const results = { quotient: a.div(b), exp: a.exp(), log: a.log(), power: a.pow(b), root: a.pow(0.25) };
    for (const [name, result] of Object.entries(results))
      expectNear(result.toXYZW(), row[name], 2e-15 * Math.hypot(...row[name]));
  }
});

test('integer powers are exact, and the edge cases have their limits', () => {
  expect(q.pow(3).toVector()).toEqual([-86, -52, -78, -104]);
  expect(new Quaternion(1, 1).pow(-2).equals('-0.5i')).toBe(true);
  expect([ZERO.pow(0), ZERO.pow(0.5), ZERO.pow('1 + j'), ZERO.exp()]).toEqual([ONE, ZERO, ZERO, ONE]);
  expect(new Quaternion(-1).log().toVector()).toEqual([0, Math.PI, 0, 0]);
  expect(ZERO.log().toVector()).toEqual([-Infinity, 0, 0, 0]);
  expect(new Quaternion(1000, 0, 1).exp().toVector()).toEqual([Infinity, 0, Infinity, 0]);
  expect(new Quaternion(0, 4).exp().imag().slice(1)).toEqual([0, 0]);
  expectNear(new Quaternion(-4).pow(0.5).toVector(), [0, 2, 0, 0]);
  expectNear(new Quaternion(1, 0, 1e-9).log().toVector(), [5e-19, 0, 1e-9, 0], 1e-24);
});

test('an integer power that overflows is infinite in the right direction', () => {
  const powers = [
    new Quaternion(-1e200).pow(3),
    new Quaternion(1e-200).pow(-3),
    new Quaternion(1e200, 0, 2e200).pow(3),
  ];
  expect(powers.map(String)).toEqual(['-Infinity', 'Infinity', '-Infinity - Infinityj']);
});

test.each([1e200, 1e-200, 1e307, 1e-307])('nothing overflows or underflows at a scale of %d', (scale) => {
  const far = q.scale(scale);
  expect(new Quaternion(scale).norm()).toBe(scale);
  expectNear([far.norm() / scale], [Math.sqrt(30)]);
  expectNear(far.normalize().toVector(), q.normalize().toVector());
  expectNear(far.div(J.scale(scale)).toVector(), [3, 4, -1, -2]);
  expectNear(far.inverse().scale(scale).scale(30).toVector(), [1, -2, -3, -4], 1e-13);
  expectNear(far.rotateVector([1, 2, 3]), q.rotateVector([1, 2, 3]));
  expectNear(far.toEuler('ZYX'), q.toEuler('ZYX'));
  expectNear(far.slerp(J.scale(scale), 0.3).toVector(), q.slerp(J, 0.3).toVector());
});

test('equals is exact unless given a relative tolerance', () => {
  const [tiny, nudged] = [q.scale(1e-200), q.add(1e-9).scale(1e-200)];
  expect([
    tiny.equals(nudged),
    tiny.equals(nudged, { tolerance: 1e-9 }),
    tiny.equals(nudged, { tolerance: 1e-11 }),
  ]).toEqual([false, true, false]);
});

test('dividing by zero is an error', () => {
  for (const divide of [
    () => q.div(0),
    () => ZERO.inverse(),
    () => ZERO.normalize(),
    () => ZERO.pow(-1),
    () => ZERO.pow(-0.5),
  ]) {
    expect(divide).toThrow(coded(RangeError, 'DIVISION_BY_ZERO'));
  }
});

test.each([
  [55.4, [55.4, 0, 0, 0]],
  [
    [1, 2, 3],
    [0, 1, 2, 3],
  ],
  [{ w: 1, z: 2 }, [1, 0, 0, 2]],
  [new Complex(1, 2), [1, 2, 0, 0]],
  ['1 - 2i - 3j - 4k', [1, -2, -3, -4]],
  [' k+1e-7 * i −.5+k ', [-0.5, 1e-7, 0, 2]],
])('from reads %j', (value, parts) => {
  expect(Quaternion.from(value).toVector()).toEqual(parts);
});

test('printed text parses back', () => {
  expect([ZERO, I.neg(), new Quaternion(1, -1, 0, 2.5)].map(String)).toEqual(['0', '-i', '1 - i + 2.5k']);
  const part = fc.oneof(fc.double(), fc.constantFrom(0, 1, -1, NaN, -Infinity)).map((value) => value + 0);
  fc.assert(
    fc.property(fc.tuple(part, part, part, part), (parts) => {
      expect(Quaternion.from(String(new Quaternion(...parts))).toVector()).toEqual(parts);
    }),
  );
});

test.each([
  ['', 0],
  ['abc', 0],
  ['1 2i', 2],
  ['1 +', 2],
  ['2ij', 2],
  ['1e', 1],
  ['1 + -i', 2],
])('%j fails at position %d', (text, position) => {
  expect(() => Quaternion.from(text)).toThrow(coded(SyntaxError, 'SYNTAX', `at position ${position}`));
});

test('wrong types are refused', () => {
  for (const value of [null, undefined, {}, { real: 1, imag: 0 }, { w: '1' }, [1, 2, '3'], 1n]) {
    expect(() => q.mul(value as never)).toThrow(coded(TypeError, 'TYPE', 'other'));
  }
  expect(() => q.add([1, 2])).toThrow(coded(RangeError, 'LENGTH'));
  expect(() => new Quaternion(1, [1, 2, 3] as never)).toThrow(coded(TypeError, 'TYPE', 'x must be a number'));
});
