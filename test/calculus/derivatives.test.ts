import { expect, test } from 'vitest';
import { derivatives, taylorCoefficients } from '../../lib/calculus/index.js';
import { Complex } from '../../lib/complex/index.js';
import { coded } from '../support/errors.js';
import { seededRandom } from '../support/random.js';
import { EFFORT, SEED } from '../support/settings.js';
import { ANALYTIC } from './series.js';

const factorial = (k) => (k === 0 ? 1 : k * factorial(k - 1));
const binomial = (a, k) => (k === 0 ? 1 : (binomial(a, k - 1) * (a - k + 1)) / k);
const exp = (z) => z.exp();
const geometric = (z) => z.neg().add(1).inv();

// The orders whose reported error fails to cover the true one, or is above `tolerance` relative to a value other than 0.
function misses({ values, errors }, expected, tolerance = Infinity) {
  return [...errors.keys()].filter((k) => {
    const size = Complex.from(expected(k)).abs();
    return !(values.at(k).sub(expected(k)).abs() <= errors[k]) || (size > 0 && errors[k] > tolerance * size);
  });
}

test.each([
  ['exp', exp, () => 1],
  ['1/(1 − z)', geometric, factorial],
])('%s gives every derivative to order 100', (_, f, expected) => {
  const result = derivatives(f, 0, 100);
  expect(result).toMatchObject({ converged: true, status: 'converged' });
  expect(misses(result, expected, 1e-10)).toEqual([]);
  expect(result.errors).toEqual(result.truncationErrors.map((error, k) => error + result.roundingErrors[k]));
});

test.each([
  ['exp at a complex point', exp, { re: 1, im: 2 }, 20, (k) => new Complex(1, 2).exp().div(factorial(k))],
  ['exp near overflow', exp, 700, 10, (k) => Math.exp(700) / factorial(k)],
  ['order 0', exp, 0, 0, () => 1],
  ['a branch point close by', (z) => z.log(), 1e-8, 10, (k) => (k === 0 ? Math.log(1e-8) : -((-1e8) ** k) / k)],
  ['z·log z', (z) => z.mul(z.log()), 0.01, 2, (k) => [0.01 * Math.log(0.01), Math.log(0.01) + 1, 50][k]],
  ['a square root', (z) => z.sqrt(), 1, 30, (k) => binomial(0.5, k)],
  ['a tiny scale', (z) => geometric(z.mul(1e20)), 0, 10, (k) => 1e20 ** k],
  ['a huge scale', (z) => geometric(z.mul(1e-20)), 0, 10, (k) => 1e-20 ** k],
  ['a removable singularity', (z) => z.exp().sub(1).div(z), 0, 30, (k) => 1 / factorial(k + 1)],
  ['a series with gaps', (z) => z.pow(10).exp(), 0, 15, (k) => (k % 10 === 0 ? 1 : 0)],
  ['a constant that dwarfs the rest', (z) => z.exp().add(1e6), 0, 5, (k) => 1 / factorial(k) + (k === 0 ? 1e6 : 0)],
])('Taylor coefficients: %s', (_, f, at, order, expected) => {
  const result = taylorCoefficients(f, at, order);
  expect(result.status).toBe('converged');
  expect(misses(result, expected, 1e-8)).toEqual([]);
});

test.each(Object.keys(ANALYTIC))('seeded: the errors for %s cover the true ones', (name) => {
  const random = seededRandom(SEED);
  for (let trial = 0; trial < 6 * EFFORT; trial++) {
    const { f, at, coefficient, note } = ANALYTIC[name](random);
    const order = [1, 2, 3, 5, 10, 20][trial % 6];
    const { values, errors, converged } = taylorCoefficients(f, at, order);
    // The closed forms are themselves rounded.
    const slack = (k) => 1e-15 * (k + 1) * Complex.from(coefficient(k)).abs();
    const isMissed = (k) => !(values.at(k).sub(coefficient(k)).abs() <= errors[k] + slack(k));
    expect([...errors.keys()].filter(isMissed), note).toEqual([]);
    if (order <= 3 && !name.includes('beside')) expect(errors.every(Number.isFinite), note).toBe(true);
    if (order === 1 && name === 'a power times log') expect(converged, note).toBe(true);
  }
});

test('a cut that fades into rounding leaves the orders above its exponent unknown', () => {
  const { status, values, errors } = derivatives((z) => z.exp().add(z.pow(3.5)), 1e-9, 5);
  expect([status, errors[4], errors[5]]).toEqual(['inaccurate', Infinity, Infinity]);
  expect(Math.abs(values.at(1).re - Math.exp(1e-9))).toBeLessThanOrEqual(errors[1]);
  expect(errors[1]).toBeLessThan(1e-8);
});

test('a part that cannot be told from zero is zero', () => {
  const { values } = taylorCoefficients((z) => z.sin(), 0, 3);
  expect([...values.imag(), values.data[0], values.data[4]]).toEqual([0, 0, 0, 0, 0, 0]);
  expect(values.at(1).re).toBeCloseTo(1, 15);
  expect(values.at(3).re).toBeCloseTo(-1 / 6, 15);
});

test.each([
  ['z²', (z) => z.mul(z), 1, (k) => [1, 2, 2][k] ?? 0],
  ['a constant', () => 3, 2, (k) => (k === 0 ? 3 : 0)],
  ['zero', () => 0, 0, () => 0],
  ['a power that overflows on large circles', (z) => z.mul(z).mul(z).mul(1e250), 0, (k) => (k === 3 ? 6e250 : 0)],
])('%s is degenerate, and right', (_, f, at, expected) => {
  const result = derivatives(f, at, 8);
  expect(result).toMatchObject({ converged: true, status: 'degenerate' });
  expect(misses(result, expected, 1e-13)).toEqual([]);
  expect(result.values.at(8)).toEqual(new Complex(0));
});

test.each([1e-12, 1, 1e12])('the first radius may be %d', (radius) => {
  expect(misses(derivatives(geometric, 0, 10, { radius }), factorial, 1e-9)).toEqual([]);
});

test('the final radius is a good start nearby', () => {
  const first = derivatives((z) => z.log(), 1e-9, 4);
  expect(first.radius).toBeLessThan(1e-9);
  expect(derivatives((z) => z.log(), 1.01e-9, 4, { radius: first.radius }).iterations).toBeLessThan(first.iterations);
});

test('noise in f shows in the errors', () => {
  const single = (z) => ({ re: Math.fround(z.exp().re), im: Math.fround(z.exp().im) });
  expect(misses(derivatives(single, 0, 10), () => 1, 1e-6)).toEqual([]);
  expect(derivatives(single, 0, 10, { tolerance: 1e-12 }).status).toBe('inaccurate');
});

test.each([
  [10, 1.03125, 20],
  [20, 0.9375, 1],
  [26, 1.03125, 12],
  [26, 1.75, 19],
])('cancellation in (z − 1)^%d, multiplied out, does not hide it at %d', (n, at, order) => {
  const terms = Array.from({ length: n + 1 }, (_, k) => (-1) ** k * binomial(n, k));
  const result = taylorCoefficients(
    (z) => terms.reduce((sum, term) => sum.mul(z).add(term), new Complex(0)),
    at,
    order,
  );
  expect(misses(result, (k) => (k > n ? 0 : binomial(n, k) * (at - 1) ** (n - k)))).toEqual([]);
  expect(Math.max(...result.errors)).toBeLessThan(1e-5 * binomial(n, n / 2));
});

test.each([
  ['a faint pole', (z) => z.exp().add(geometric(z).mul(1e-12)), 0, 50, (k) => 1 / factorial(k) + 1e-12],
  [
    'a pole that large circles hide',
    (z) => z.exp().add(z.sub(22).inv()),
    0,
    60,
    (k) => 1 / factorial(k) - 22 ** (-k - 1),
  ],
  ['a pole where f is small', (z) => z.exp().add(z.add(40).inv()), 0, 100, (k) => 1 / factorial(k) - (-40) ** (-k - 1)],
  [
    'a pole between two large lobes',
    (z) => z.sin().add(z.sub(40).inv()),
    0,
    100,
    (k) => [0, 1, 0, -1][k % 4] / factorial(k) - 40 ** (-k - 1),
  ],
  [
    'a cut where f is small',
    (z) => z.exp().add(z.add(35).sqrt()),
    0,
    100,
    (k) => 1 / factorial(k) + binomial(0.5, k) * 35 ** (0.5 - k),
  ],
  ['a faint branch cut', (z) => z.pow(10.5), 1, 100, (k) => binomial(10.5, k)],
  ['a function known only nearby', (z) => (z.abs() > 1 ? NaN : z.exp()), 0, 40, (k) => 1 / factorial(k)],
  ['a term that aliases onto a low one', (z) => z.pow(65).add(z), 0, 3, (k) => (k === 1 ? 1 : 0)],
])('%s is inaccurate, within its errors', (_, f, at, order, expected) => {
  const result = taylorCoefficients(f, at, order);
  expect(result).toMatchObject({ converged: false, status: 'inaccurate' });
  expect(misses(result, expected)).toEqual([]);
  expect(result.errors[1]).toBeLessThan(1e-12);
});

test.each([
  ['the conjugate', (z) => z.conj().add(1), 0],
  ['a function of the modulus', (z) => Math.exp(-(z.abs() ** 2)), 0],
  ['a pole', (z) => z.inv(), 0],
  ['a branch point', (z) => z.sqrt(), 0],
  ['a point on a cut', (z) => z.log(), -1],
  ['noise', (z) => Math.sin(1e30 * z.arg()), 0],
  ['a pole that large circles would hide', (z) => z.exp().add(z.inv()), 0],
  ['NaN', () => NaN, 0],
])('%s is not analytic', (_, f, at) => {
  const { converged, status, errors } = derivatives(f, at, 2);
  expect([converged, status, ...errors]).toEqual([false, 'notAnalytic', Infinity, Infinity, Infinity]);
});

test.each([
  ['tanh far from 0', (z) => z.tanh(), 30, (k) => [1, 4 * Math.exp(-60), -8 * Math.exp(-60)][k]],
  ['1/(1 − z⁶⁴)', (z) => geometric(z.pow(64)), 0, (k) => (k === 0 ? 1 : 0)],
  ['one piece of a step', (z) => Math.floor(z.re), 2.5, (k) => (k === 0 ? 2 : 0)],
])('%s is flat to rounding, and still analytic', (_, f, at, expected) => {
  const result = derivatives(f, at, 2);
  expect(result.status).toBe('inaccurate');
  expect(misses(result, expected)).toEqual([]);
  expect(Math.max(...result.errors)).toBeLessThan(1e-12);
});

test('f may throw at the point itself, and nowhere else', () => {
  const sincBeyond = (least) => (z) => {
    if (z.abs() <= least) throw new Error('too near 0');
    return z.sin().div(z);
  };
  expect(misses(derivatives(sincBeyond(0), 0, 2), (k) => [1, 0, -1 / 3][k], 1e-13)).toEqual([]);
  expect(() => derivatives(sincBeyond(1), 0, 2)).toThrow('too near 0');
});

test('a derivative beyond the doubles, and a search cut short, do not converge', () => {
  expect(derivatives((z) => geometric(z.mul(1e100)), 0, 4)).toMatchObject({ converged: false, status: 'outOfRange' });
  const short = derivatives(exp, 0, 100, { maxIterations: 2 });
  expect(short).toMatchObject({ converged: false, status: 'maxIterations', iterations: 2 });
  expect(misses(short, () => 1)).toEqual([]);
});

test('f may itself take derivatives', () => {
  const slope = (z) => derivatives((w) => w.sin(), z, 1).values.at(1);
  expect(misses(derivatives(slope, 0, 2), (k) => [1, 0, -1][k], 1e-12)).toEqual([]);
});

test('bad arguments are refused', () => {
  expect(() => derivatives(() => [1, 0], 0, 1)).toThrow(coded(TypeError, 'TYPE', 'the result of f'));
  expect(() => derivatives(exp, NaN, 1)).toThrow(coded(RangeError, 'RANGE', 'at must'));
  expect(() => derivatives(exp, 0, 1.5)).toThrow(coded(RangeError, 'RANGE', 'order'));
  expect(() => derivatives(exp, 0, 1e9)).toThrow(coded(RangeError, 'LIMIT', 'order'));
  expect(() => derivatives(exp, 0, 1, { radius: 0 })).toThrow(coded(RangeError, 'RANGE', 'radius'));
});
