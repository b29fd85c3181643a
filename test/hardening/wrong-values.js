// What may stand where an argument should. Each is made afresh.
import { Complex, ComplexArray, Polynomial, PrimeField, Quaternion, Rationals } from 'argand';

// Each is past every limit on a size. One below a limit would only be slow.
const HUGE = [2 ** 31, 2 ** 32, 2 ** 32 + 1, 2 ** 53, 1e300];

export const WRONG_NUMBERS = [
  ...[0, -0, 1, -1, 2, 3, 7, 33, 0.5, -2.5, 5e-324, 1e-300, Number.MAX_VALUE, -(2 ** 31), -1e300],
  ...[Number.NaN, Infinity, -Infinity, ...HUGE],
];

const endlessly = (value) => (target, key) => (/^\d+$/.test(String(key)) ? value : target[key]);

/** Makes an array cheap to convert. The language would spend a minute joining a vast one. */
export const unjoined = (array) =>
  Object.defineProperty(array, 'toString', { value: () => 'a list', configurable: true });

const vast = () => unjoined(new Array(2 ** 32 - 1));

function cyclic() {
  const list = [];
  list.push(list, list);
  return list;
}

export const VAST_LISTS = [
  vast,
  () => new Proxy(vast(), { get: endlessly(1), has: () => true }),
  () => ({ length: 2 ** 40, 0: 1 }),
];

export const WRONG_VALUES = [
  () => undefined,
  () => null,
  () => true,
  () => false,
  () => '',
  () => '3',
  () => 'constructor',
  () => '__proto__',
  () => '<\u0000\ud800&',
  () => Symbol('wrong'),
  () => 0n,
  () => -1n,
  () => 5n,
  () => 2n ** 64n,
  () => -(7n ** 400n),
  () => () => {},
  () => () => Number.NaN,
  () => async () => 1,
  () => ({}),
  () => Object.create(null),
  () => ({ re: 1 }),
  () => ({ re: Number.NaN, im: Infinity }),
  () => ({ n: 1n, d: 0n }),
  () => ({ length: -1 }),
  () => ({ length: 2.5, 0: 1 }),
  () => ({ length: 2, 0: 1, 1: 2 }),
  () => ({ [Symbol.iterator]: 1 }),
  () => ({ [Symbol.asyncIterator]: 1 }),
  () => ({ aborted: false, addEventListener() {} }),
  () => ({ valueOf: () => 2 }),
  () => new Number(2),
  () => new String('ab'),
  () => new Date(0),
  () => /x/,
  () => new Map([[1, 2]]),
  () => new Set([1, 2]),
  () => Promise.resolve(1),
  () => [],
  () => [0],
  () => [0, 0, 0],
  () => [null, undefined],
  () => ['1', 2n],
  () => [[], [[]]],
  () => [Number.NaN, 1, Infinity],
  () => [1e308, -1e308, 5e-324],
  () => new Array(3),
  cyclic,
  () => [1, 2].values(),
  () => new ArrayBuffer(12),
  () => new SharedArrayBuffer(16),
  () => new DataView(new ArrayBuffer(16)),
  () => new Float64Array(0),
  () => new Float64Array(1),
  () => new Float64Array(5).fill(Number.NaN),
  () => new Float32Array(4).fill(1),
  () => new Uint8Array(8).fill(1),
  () => new Uint32Array(6).fill(2 ** 32 - 1),
  () => new BigInt64Array(4),
  () => new BigUint64Array(4).fill(2n ** 64n - 1n),
  () => new Complex(1, 2),
  () => new ComplexArray(0),
  () => new ComplexArray(2),
  () => new Quaternion(0, 0, 0, 0),
  () => new PrimeField(2n),
  () => new PrimeField(17n).vector([]),
  () => new PrimeField(17n).vector([1, 2, 3, 4]),
  () => new PrimeField(17n).matrix([[1]]),
  () => Polynomial.from([], Rationals),
];
