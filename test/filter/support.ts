import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const scipy = JSON.parse(readFileSync(new URL('fixtures/scipy.json', import.meta.url), 'utf8'));

/** The rate of every fixture. */
export const sampleRate = 1000;

/** The difference equation, term by term. */
export function differenceEquation(b: ArrayLike<number>, a: ArrayLike<number>, x: ArrayLike<number>) {
  const y = new Float64Array(x.length);
  for (let n = 0; n < x.length; n++) {
    let sum = 0;
    for (let k = 0; k < b.length && k <= n; k++) sum += b[k] * x[n - k];
    for (let k = 1; k < a.length && k <= n; k++) sum -= a[k] * y[n - k];
    y[n] = sum / a[0];
  }
  return y;
}

/** What a stream gives for `x` in chunks whose lengths go round `sizes`. */
export function inChunks(stream, x: Float64Array, sizes: number[]) {
  const y = new Float64Array(x.length);
  for (let start = 0, turn = 0; start < x.length; turn++) {
    const chunk = x.subarray(start, start + sizes[turn % sizes.length]);
    const values = stream.push(chunk);
    if (values.length !== chunk.length) expect.fail(`${chunk.length} samples gave ${values.length}`);
    y.set(values, start);
    start += chunk.length;
  }
  return y;
}

/** One case of fixtures/scipy.json. */
export type Fixture = typeof scipy;
