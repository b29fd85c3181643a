import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { roots } from '../../lib/roots/index.js';
import { EFFORT } from '../support/settings.js';
import { knownRoots } from './known-roots.js';
import {
  expectPairing,
  expectSorted,
  expectSymmetric,
  expectTight,
  fromRoots,
  pairsOf,
  type Root,
  toDouble,
} from './support.js';

const numRuns = 200 * EFFORT;
const method = fc.constantFrom('aberth' as const, 'laguerre' as const);
const equal = (a: Root, b: Root) => a.re.n * b.re.d === b.re.n * a.re.d && a.im.n * b.im.d === b.im.n * a.im.d;

describe.each(['real', 'complex'] as const)('%s polynomials built from known roots', (kind) => {
  const expectValid = (result: ReturnType<typeof roots>, truth: Root[]) => {
    expectPairing(result, truth);
    expectSorted(result);
    if (kind === 'real') expectSymmetric(result);
  };

  test("'full' reaches every root, and repeats the entry of a repeated one", () => {
    const solves = (truth: Root[], method: 'aberth' | 'laguerre') => {
      const result = roots(fromRoots(truth), { method });
      expectTight(result);
      expectValid(result, truth);
      const entries = pairsOf(result);
      for (const z of truth) {
        const [re, im] = [toDouble(z.re), toDouble(z.im)];
        const near = entries.filter(([x, y]) => Math.hypot(x - re, y - im) <= 2 ** -49 * Math.hypot(re, im));
        const copies = near.map(([x, y]) => near.filter((other) => other[0] === x && other[1] === y).length);
        expect(Math.max(...copies)).toBeGreaterThanOrEqual(truth.filter((other) => equal(z, other)).length);
      }
    };
    fc.assert(fc.property(knownRoots(kind), method, solves), { numRuns });
  });

  test("the radii of 'fast' hold", () => {
    const holds = (truth: Root[], method: 'aberth' | 'laguerre') => {
      const result = roots(fromRoots(truth), { method, accuracy: 'fast' });
      expect(result.converged).toBe(true);
      expectValid(result, truth);
    };
    fc.assert(fc.property(knownRoots(kind), method, holds), { numRuns });
  });

  test('the radii hold wherever a limit or a tolerance stops the search', () => {
    const limits = fc.record(
      {
        method,
        maxIterations: fc.nat(60),
        maxPrecision: fc.integer({ min: 53, max: 300 }),
        tolerance: fc.constantFrom(0.5, 1e-3, 1e-10),
      },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(knownRoots(kind), limits, (truth, options) => {
        const result = roots(fromRoots(truth), options);
        expectValid(result, truth);
        expect(result.iterations).toBeLessThanOrEqual(options.maxIterations ?? Infinity);
        if (result.converged) expectTight(result, options.tolerance);
        else expect(Object.keys(options)).toContain(result.stopReason);
      }),
      { numRuns },
    );
  });
});
