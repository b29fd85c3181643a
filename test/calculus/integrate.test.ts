import { expect, test } from 'vitest';
import { integrate } from '../../lib/calculus/index.js';
import { coded } from '../support/errors.js';
import { seededRandom } from '../support/random.js';
import { EFFORT, SEED } from '../support/settings.js';
import { CONVERGENT, DIVERGENT } from './families.js';

const { abs, atan, cos, exp, log, PI, sin, sqrt } = Math;

test.each([
  ['a smooth function', sin, 0, PI, 2],
  ['an integral that cancels', sin, -1, 1, 0],
  ['a reversed range', exp, 1, 0, 1 - Math.E],
  ['zero', () => 0, 0, 1, 0],
  ['fast oscillation', (x) => sin(1000 * x), 0, 1, (1 - cos(1000)) / 1000],
  ['a narrow peak', (x) => 1e-6 / (x * x + 1e-12), -1, 2, atan(1e6) + atan(2e6)],
  ['a kink', (x) => abs(x - 1 / 3), 0, 1, 5 / 18],
  ['a jump beside a cut between panels', (x) => (x < 0.5001 ? 0 : 1), 0, 1, 0.4999],
  ['a removable singularity in the middle', (x) => sin(x) / x, -1, 1, 1.892166140734366],
  ['a logarithm inside', (x) => log(abs(x - 0.3)), 0, 1, 0.3 * log(0.3) + 0.7 * log(0.7) - 1],
  ['1/√x', (x) => 1 / sqrt(x), 0, 1, 2],
  ['a power that barely converges', (x) => x ** -0.99, 0, 1, 100],
  ['a power times a logarithm', (x) => log(x) * x ** -0.9, 0, 1, -100],
  ['singular ends away from 0', (x) => 1 / sqrt(1 - x * x), -1, 1, PI],
  ['a strong singularity away from 0', (x) => (1 - x) ** -0.9, 0, 1, 10],
  ['a singularity just outside', (x) => 1 / sqrt(1 - x + 1e-10), 0, 1, 2 * sqrt(1 + 1e-10) - 2e-5],
  ['a Gaussian', (x) => exp(-x * x), -Infinity, Infinity, sqrt(PI)],
  ['a Gaussian far out', (x) => exp(-((x - 1000) ** 2)), -Infinity, Infinity, sqrt(PI)],
  ['a Gaussian lost in a long range', (x) => exp(-x * x), -1000, 3000, sqrt(PI)],
  ['a decay lost in a long range', (x) => exp(-x), 0, 1e9, 1],
  ['a slow tail', (x) => x ** -1.01, 1, Infinity, 100],
  ['a singular end and an infinite one', (x) => exp(1 - x) / sqrt(x - 1), 1, Infinity, sqrt(PI)],
  ['a lower infinite end', exp, -Infinity, 0, 1],
  ['a tiny scale', (x) => exp(-x / 1e-8), 0, Infinity, 1e-8],
  ['a huge scale', (x) => exp(-x / 1e20), 0, Infinity, 1e20],
  ['a formula that overflows far out', (x) => exp(x) / (1 + exp(x)) ** 2, -Infinity, Infinity, 1],
  ['a layer on a floor', (x) => exp(-x) + 1e-6, 0, 1e5, 1.1],
  ['a kink before the first node', (x) => abs(x - 0.001), 0, 1, 0.499001],
  ['a singularity inside', (x) => abs(x - 1 / 3) ** -0.5, 0, 1, 2 * (sqrt(1 / 3) + sqrt(2 / 3))],
  ['a singularity at which f is NaN', (x) => (x - 0.25) / abs(x - 0.25) ** 1.5, 0, 1, sqrt(3) - 1],
  ['a singularity that oscillates', (x) => cos(3 * log(1 - x)) / sqrt(1 - x), 0, 1, 2 / 37],
  ['a pole far closer to the end than the first node', (x) => 1 / (x + 1e-100), 0, 1, 100 * log(10)],
  ['a Fourier integral', (x) => cos(x) / (1 + x * x), -Infinity, Infinity, PI / Math.E],
  ['the sine integral', (x) => sin(x) / x, 0, Infinity, PI / 2],
  [
    'a peak far out in an oscillation',
    (x) => sin(x) / x + exp(-((x / 100 - 50) ** 2)),
    0,
    Infinity,
    PI / 2 + 100 * sqrt(PI),
  ],
  ['a formula that cancels at 0', (x) => (1 - cos(x)) / (x * x), 0, Infinity, PI / 2],
  ['a formula that cancels far out', (x) => log(1 + 1 / (x * x)), 0, Infinity, PI],
  ['the widest range', () => 1e-300, -1.7e308, 1.7e308, 3.4e8],
])('%s converges, within its error', (_, f, a, b, expected) => {
  const { value, error, converged } = integrate(f, a, b);
  expect(converged).toBe(true);
  expect(abs(value - expected)).toBeLessThanOrEqual(error);
  expect(error).toBeLessThanOrEqual(1e-9 * (abs(expected) || 1) + 1e-12);
});

test.each([
  ['1/x at 0', (x) => 1 / x, 0, 1],
  ['1/x at infinity', (x) => 1 / x, 1, Infinity],
  ['a power whose series has a finite antilimit', (x) => (1 - x) ** -1.5, 0, 1],
  ['a pole that overflows', (x) => x ** -10, 0, 1],
  ['a pole whose sides cancel', (x) => 1 / x, -1, 1],
  ['a pole inside', (x) => 1 / (x - 0.3) ** 2, 0, 1],
  ['a very faint pole', (x) => 1 + 1e-20 / x, 0, 1],
  ['an oscillation of constant size', sin, 0, Infinity],
  ['growth', exp, 0, Infinity],
  ['a sum beyond the doubles', () => 1e308, 0, 10],
])('%s diverges, at any tolerance', (_, f, a, b) => {
  expect(integrate(f, a, b, { tolerance: 1e-3, maxEvaluations: 60_000 })).toMatchObject({
    converged: false,
    error: Infinity,
  });
});

test.each([
  ['endless oscillation', (x) => (sin(x) / x) ** 2, 0, Infinity, PI / 2],
  ['logarithmic convergence', (x) => 1 / (x * log(x) ** 2), 0, 0.5, 1 / log(2)],
  ['single precision', (x) => Math.fround(exp(x)), 0, 1, Math.E - 1],
])('%s falls short, and says by how much', (_, f, a, b, expected) => {
  const { value, error, converged, evaluations } = integrate(f, a, b, { maxEvaluations: 10_000 });
  expect(converged).toBe(false);
  expect(abs(value - expected)).toBeLessThanOrEqual(error);
  expect(error).toBeLessThan(0.01);
  expect(evaluations).toBeLessThan(10_050);
});

test.each([1e-11, 1e-12, 1e-13, 1e-14, 1e-15])('a singularity %d beyond the end is not taken to lie on it', (gap) => {
  for (const power of [0.1, 0.5]) {
    const { value, error } = integrate((x) => (1 - x + gap) ** (power - 1), 0, 1);
    expect(abs(value - ((1 + gap) ** power - gap ** power) / power)).toBeLessThanOrEqual(error);
  }
});

test.each(Object.keys(CONVERGENT))('seeded: %s converges, within its error', (name) => {
  const random = seededRandom(SEED);
  for (let trial = 0; trial < 2 * EFFORT; trial++) {
    const [f, a, b, exact, options] = CONVERGENT[name](random);
    const { value, error, converged } = integrate(f, a, b, options);
    expect(converged, `trial ${trial}`).toBe(true);
    // The closed forms are themselves rounded.
    expect(abs(value - exact), `trial ${trial}`).toBeLessThanOrEqual(error + 4e-15 * abs(exact));
  }
});

test.each(Object.keys(DIVERGENT))('seeded: %s diverges', (name) => {
  const random = seededRandom(SEED);
  for (let trial = 0; trial < EFFORT; trial++) {
    const [f, a, b] = DIVERGENT[name](random);
    expect(integrate(f, a, b, { maxEvaluations: 80_000 })).toMatchObject({ converged: false, error: Infinity });
  }
});

test.each([1, 60, 500, 3000, 25_000])(
  'a limit of %d calls is kept, and the error still covers the true one',
  (limit) => {
    for (const [f, a, b, exact] of [
      [(x) => exp(-x) + 1e-6, 0, 1e5, 1.1],
      [(x) => abs(x - 0.3) ** -0.9, 0, 1, 10 * (0.3 ** 0.1 + 0.7 ** 0.1)],
      [(x) => sin(x) / x, 0, Infinity, PI / 2],
    ]) {
      const { value, error, evaluations } = integrate(f, a, b, { maxEvaluations: limit });
      expect(evaluations).toBeLessThan(limit + 50);
      expect(abs(value - exact)).toBeLessThanOrEqual(error);
    }
  },
);

test('naming a peak does not lose half of it', () => {
  const density = (x) => exp((-x * x) / 2) / sqrt(2 * PI);
  expect(integrate(density, -10, 1e4, { points: [0] }).value).toBeCloseTo(1, 10);
});

test('a smooth integral is cheap, even if its formula cancels at an end', () => {
  expect(integrate(sin, 0, PI).evaluations).toBeLessThan(80);
  const { value, converged, evaluations } = integrate((x) => (1 - cos(x)) / (x * x), 0, 1);
  expect([converged, evaluations < 100]).toEqual([true, true]);
  // Si(1) − 1 + cos 1.
  expect(value).toBeCloseTo(0.946083070367183 - 1 + cos(1), 11);
});

test('f is not called at the ends or at break points', () => {
  const calls = new Set();
  const f = (x) => calls.add(x) && abs(x - 0.3) ** -0.5;
  const { value, converged } = integrate(f, 0, 1, { points: [0.3, 1] });
  expect([0, 0.3, 1].filter((x) => calls.has(x))).toEqual([]);
  expect(converged).toBe(true);
  expect(value).toBeCloseTo(2 * sqrt(0.3) + 2 * sqrt(0.7), 12);
});

test('the tolerance is relative, so scaling by a power of two changes nothing else', () => {
  const plain = integrate(log, 0, 3);
  const scaled = integrate((x) => 2 ** -300 * log(x * 2 ** 100), 0, 3 * 2 ** -100);
  expect(scaled).toEqual({ ...plain, value: plain.value * 2 ** -400, error: plain.error * 2 ** -400 });
  expect(integrate(log, 0, 3, { tolerance: 1e-4 }).evaluations).toBeLessThan(plain.evaluations);
  expect(integrate(log, 0, 3, { tolerance: 1e-14 }).converged).toBe(true);
  expect(integrate(sin, 0, 3, { tolerance: 1e-30 }).converged).toBe(false);
});

test('an empty range, and an integral within an integral', () => {
  expect(integrate(log, 0, 0)).toEqual({ value: 0, error: 0, converged: true, evaluations: 0 });
  expect(integrate((x) => integrate((y) => x * y, 0, x).value, 0, 2).value).toBeCloseTo(2, 14);
});

test('bad arguments are refused', () => {
  expect(() => integrate(sqrt, -1, 1)).toThrow(coded(RangeError, 'RANGE', 'is NaN'));
  expect(() => integrate((x) => log(x - 0.001), 0, 1)).toThrow(coded(RangeError, 'RANGE', 'is NaN'));
  expect(() => integrate(() => '1', 0, 1)).toThrow(coded(TypeError, 'TYPE', 'the result of f'));
  expect(() => integrate('x', 0, 1)).toThrow(coded(TypeError, 'TYPE', 'f must'));
  expect(() => integrate(sin, 0, NaN)).toThrow(coded(RangeError, 'RANGE', 'b must'));
  expect(() => integrate(sin, 0, 1, { tolerance: 0 })).toThrow(coded(RangeError, 'RANGE', 'tolerance'));
  expect(() => integrate(sin, 0, 1, { points: [2] })).toThrow(coded(RangeError, 'RANGE', 'points[0]'));
});

test.each([-0.2, -0.5, -0.8])('a point that just misses |x − c|^%d does no harm', (power) => {
  for (const c of [1 / 3, 1]) {
    const exact = (c ** (power + 1) + (1 - c) ** (power + 1)) / (power + 1);
    for (let digits = 8; digits <= 16; digits++) {
      const result = integrate((x) => abs(x - c) ** power, 0, 1, { points: [c - 10 ** -digits] });
      expect(result.converged, `${c} − 1e-${digits}`).toBe(true);
      expect(abs(result.value - exact)).toBeLessThanOrEqual(result.error);
    }
  }
});
