import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import deriv from '../../lib/compat/complex-deriv-fornberg/index.js';
import { Complex } from '../../lib/complex/index.js';
import { coded } from '../support/errors.js';
import { seededRandom } from '../support/random.js';

const require = createRequire(import.meta.url);
const original = require('complex-deriv-fornberg');

const exp = (a, b) => [Math.exp(a) * Math.cos(b), Math.exp(a) * Math.sin(b)];
const square = (a, b) => [a * a - b * b, 2 * a * b];
const pole = (a, b) => {
  const c = b * b + (1 - a) * (1 - a);
  return [(1 - a) / c, b / c];
};
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

test('gives the README example, with require too, and a status of the same shape', () => {
  const [status, expected] = [{}, {}];
  original(pole, 5, 0, 0, {}, expected);
  for (const run of [deriv, require('argand/compat/complex-deriv-fornberg')]) {
    expect(run(pole, 5, 0, 0, {}, status)).toEqual([near([1, 1, 2, 6, 24, 120], 11), near([0, 0, 0, 0, 0, 0], 11)]);
  }
  const shape = (value) => Object.entries(value).map(([key, item]) => [key, item.constructor, item.length]);
  expect(shape(status)).toEqual(shape(expected));
  expect(status).toMatchObject({ degenerate: false, failed: false });
});

test('agrees with the original at random points, and its errors cover the truth', () => {
  const random = seededRandom(3);
  for (let trial = 0; trial < 40; trial++) {
    const [n, a, b, options, status] = [1 + (trial % 12), -random(), 2 * random() - 1, { taylor: trial % 2 === 0 }, {}];
    for (const f of [pole, exp]) {
      const [[re, im], [theirRe, theirIm]] = [deriv(f, n, a, b, options), original(f, n, a, b, options)];
      for (let k = 0; k <= n; k++) {
        expect(Math.hypot(re[k] - theirRe[k], im[k] - theirIm[k])).toBeLessThan(1e-7 * Math.hypot(re[k], im[k]));
      }
    }
    const [re, im] = deriv(exp, n, a, b, null, status);
    for (let k = 0; k <= n; k++) {
      const error = Math.hypot(re[k] - exp(a, b)[0], im[k] - exp(a, b)[1]);
      expect(error).toBeLessThanOrEqual(status.truncationError[k] + status.roundingError[k]);
    }
  }
});

test('reuses plain arrays and replaces typed ones, as the original does', () => {
  for (const run of [deriv, original]) {
    const [re, errors] = [[7, 7, 7, 7], []];
    const [out, status] = [[re, new Float64Array(2)], { truncationError: errors }];
    expect(run(out, exp, 1, 0, 0, null, status)).toBe(out);
    expect(out[0]).toBe(re);
    expect(out).toEqual([near([1, 1, 7, 7], 9), near([0, 0], 9)]);
    expect(status.truncationError).toBe(errors);
  }
});

test.each([
  (out, a, b) => void Object.assign(out, exp(a, b)),
  (...args) => exp(...args),
  (...args) => void Object.assign(args[0], exp(args[1], args[2])),
  (a, b = 0) => exp(a, b),
  (_out, a, b) => exp(a, b),
  (out, a, b) => Object.assign(out, exp(a, b)),
])('tells the style of the callback %s', (f) => expect(deriv(f, 2, 0, 0)[0]).toEqual(near([1, 1, 1], 12)));

test.each(['maxIters', 'maxIterations'])('%s limits the search', (name) => {
  const status = {};
  deriv(exp, 20, 0, 0, { [name]: 2 }, status);
  expect(status).toMatchObject({ failed: true, iterations: 1 });
});

test('r is the first radius', () => {
  const distances = [];
  deriv((a, b) => distances.push(Math.hypot(a, b)) && exp(a, b), 2, 0, 0, { r: 0.001 });
  expect(distances.find((distance) => distance > 0)).toBeCloseTo(0.001, 12);
});

test.each([
  ['a negative radius', (run) => run(exp, 2, 0, 0, { r: -1 })],
  ['a fractional count', (run) => run(exp, 2, 0, 0, { maxIterations: 20.5 })],
  ['an endless count', (run) => run(exp, 2, 0, 0, { maxIterations: Infinity })],
  ['a null count', (run) => run(exp, 2, 0, 0, { maxIters: null })],
  ['a null imaginary part', (run) => run(exp, 2, 0, null)],
  ['an object for the output', (run) => run({}, exp, 2, 0, 0)],
  ['a function that throws at the point', (run) => run((a, b) => (a || b ? exp(a, b) : expect.fail()), 2, 0, 0)],
])('takes %s, as the original does', (_, call) => {
  for (const run of [deriv, original]) expect(call(run)[0]).toEqual(near([1, 1, 1], 11));
});

test('is right where the original is not', () => {
  const status = {};
  expect(deriv(exp, 100, 0, 0)[0]).toEqual(near(Array(101).fill(1), 11));
  expect(deriv(square, 3, 1, 0, {}, status)[0]).toEqual(near([1, 2, 2, 0], 13));
  expect(status).toMatchObject({ degenerate: true, failed: false });
  deriv((_a, _b) => [3, 0], 2, 0, 0);
  expect(deriv((_a, _b) => [0, 0], 2, 0, 0)[0]).toEqual([0, 0, 0]);
  const nested = (a, b) => deriv(exp, 1, a, b).map((parts) => parts[1]);
  expect(deriv(nested, 1, 0, 0)[0]).toEqual(near([1, 1], 11));
  deriv((a, b) => [a, -b], 1, 0, 0, {}, status);
  expect(status).toMatchObject({ degenerate: true, failed: true });
});

// At order 100 the samples' own rounding, which differs between engines and processors, costs 4e-14 to 1.2e-13.
test.each([
  [100, 1, 0, 3e-13],
  [6, 1e8, 0, 1e-12],
  [1, -1, 0.001, 1e-13],
])('gives log to order %d at %d + %di', (n, a, b, tolerance) => {
  const status = {};
  const [re, im] = deriv((x, y) => [Math.log(Math.hypot(x, y)), Math.atan2(y, x)], n, a, b, {}, status);
  expect(status).toMatchObject({ degenerate: false, failed: false });
  const z = new Complex(a, b);
  for (let [k, expected] = [1, z.inv()]; k <= n; expected = expected.mul(-k++).div(z)) {
    expect(expected.sub({ re: re[k], im: im[k] }).abs()).toBeLessThan(tolerance * expected.abs());
  }
});

test('refuses bad input', () => {
  const message = 'complex-deriv-fornberg: Number of derivatives requested (101) is greater than upper limit of 100';
  for (const run of [deriv, original]) expect(() => run(exp, 101, 0, 0)).toThrow(message);
  expect(() => deriv(exp, -1, 0, 0)).toThrow(coded(RangeError, 'RANGE'));
  expect(() => deriv(exp, 1, NaN, 0)).toThrow(coded(RangeError, 'RANGE', 'a must'));
  expect(() => deriv(exp, 1, 0, 0, { r: 0 })).toThrow(coded(RangeError, 'RANGE', 'r must'));
  expect(() => deriv(new Float64Array(2), exp, 1, 0, 0)).toThrow(coded(TypeError, 'TYPE', 'out must'));
  expect(() => deriv('f', 1, 0, 0)).toThrow(coded(TypeError, 'TYPE'));
  expect(() => deriv((a, _b) => a, 1, 0, 0)).toThrow(coded(TypeError, 'TYPE', 'pair'));
});
