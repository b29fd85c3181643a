import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { Quaternion } from '../../lib/quaternion/index.js';

export const fixtures = JSON.parse(readFileSync(new URL('fixtures/rotations.json', import.meta.url), 'utf8'));

/** Requires each number within `tolerance` of the expected one. */
export function expectNear(actual: ArrayLike<number>, expected: number[], tolerance = 1e-14) {
  expect(actual.length).toBe(expected.length);
  const error = Math.max(...expected.map((value, index) => Math.abs(actual[index] - value)));
  if (!(error <= tolerance)) expect.fail(`${Array.from(actual)} is ${error} from ${expected}`);
}

/** Requires a unit quaternion to be ±[x, y, z, w]. */
export function expectRotation(actual: Quaternion, xyzw: number[], tolerance?: number) {
  const agreement = actual.toXYZW().reduce((sum, part, index) => sum + part * xyzw[index], 0);
  expectNear((agreement < 0 ? actual.neg() : actual).toXYZW(), xyzw, tolerance);
}
