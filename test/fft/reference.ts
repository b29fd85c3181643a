// The transform by its definition, and ways to compare with it.
import { expect } from 'vitest';

/** Interleaved complex data from real samples. */
export function interleaved(samples: ArrayLike<number>): Float64Array {
  const data = new Float64Array(2 * samples.length);
  for (let j = 0; j < samples.length; j++) data[2 * j] = samples[j];
  return data;
}

/** The unscaled transform by its definition, good to a few times 1e-16·√n. */
export function definition(x: Float64Array, sign = -1): Float64Array {
  const n = x.length / 2;
  const cos = Float64Array.from({ length: n }, (_, k) => Math.cos((2 * Math.PI * k) / n));
  const sin = Float64Array.from({ length: n }, (_, k) => sign * Math.sin((2 * Math.PI * k) / n));
  const result = new Float64Array(2 * n);
  for (let k = 0; k < n; k++) {
    for (let j = 0, power = 0; j < n; j++, power = (power + k) % n) {
      result[2 * k] += x[2 * j] * cos[power] - x[2 * j + 1] * sin[power];
      result[2 * k + 1] += x[2 * j] * sin[power] + x[2 * j + 1] * cos[power];
    }
  }
  return result;
}

/** ‖actual − expected·scale‖ / ‖expected·scale‖. */
export function relativeError(actual: ArrayLike<number>, expected: ArrayLike<number>, scale = 1): number {
  expect(actual.length).toBe(expected.length);
  let error = 0;
  let norm = 0;
  for (let j = 0; j < expected.length; j++) {
    error += (actual[j] - expected[j] * scale) ** 2;
    norm += (expected[j] * scale) ** 2;
  }
  return error === 0 ? 0 : Math.sqrt(error / norm);
}

/** Expects agreement to rounding error. */
export function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>, scale = 1, label = ''): void {
  expect(relativeError(actual, expected, scale), label).toBeLessThan(1e-14);
}

/** Whether no prime factor of n exceeds 7. */
export function isSmooth(n: number): boolean {
  let rest = n;
  for (const prime of [2, 3, 5, 7]) while (rest % prime === 0) rest /= prime;
  return rest === 1;
}
