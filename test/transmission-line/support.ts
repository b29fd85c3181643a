import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { Complex, type ComplexLike } from '../../lib/complex/index.js';

export const readFixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

export const fixtures = JSON.parse(readFixture('lines.json'));

/** Requires a relative error of at most `tolerance`, or an absolute one if `floor` is larger than the value. */
export function expectNear(actual: ComplexLike, expected: ComplexLike | number[], tolerance = 1e-13, floor = 0) {
  const wanted = Array.isArray(expected) ? new Complex(expected[0], expected[1]) : Complex.from(expected);
  const error = wanted.sub(actual).abs();
  if (!(error <= tolerance * Math.max(wanted.abs(), floor))) expect.fail(`${Complex.from(actual)} is not ${wanted}`);
}
