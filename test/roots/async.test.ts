import { expect, test } from 'vitest';
import { roots, rootsAsync } from '../../lib/roots/index.js';
import { isNative } from '../support/backend.js';
import { coded } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';
import { families } from './families.js';

test.each([
  ['in doubles', randomDoubles(251)],
  ['in many digits', families.wilkinson(60)],
  ['with multiple roots', families.multiple(20)],
])('rootsAsync gives what roots does, %s', async (_, coefficients) => {
  expect(await rootsAsync(coefficients)).toEqual(roots(coefficients));
});

test('it copies its input before it returns', async () => {
  const [coefficients, initial] = [Float64Array.of(2, -3, 1), [1.1, 2.1]];
  const pending = rootsAsync(coefficients, { initial });
  coefficients.fill(Number.NaN);
  initial.fill(Number.NaN);
  expect([...(await pending).roots.real()]).toEqual([1, 2]);
});

test('it leaves the event loop free, and its progress rises from 0 to 1', async () => {
  const reports: number[] = [];
  let turns = 0;
  const timer = setInterval(() => turns++, 1);
  await rootsAsync(randomDoubles(isNative ? 3001 : 401), { onProgress: (fraction) => reports.push(fraction) });
  clearInterval(timer);
  expect(turns).toBeGreaterThan(3);
  expect([reports[0], reports.at(-1)]).toEqual([0, 1]);
  expect(reports).toEqual([...new Set(reports)].sort((a, b) => a - b));
});

test('it stops when it is aborted', async () => {
  const controller = new AbortController();
  const pending = rootsAsync(randomDoubles(50_001), { signal: controller.signal });
  setTimeout(() => controller.abort('enough'), 20);
  await expect(pending).rejects.toBe('enough');
});

test('it rejects bad arguments', async () => {
  await expect(rootsAsync([0])).rejects.toThrow(coded(RangeError, 'RANGE', 'zero'));
});
