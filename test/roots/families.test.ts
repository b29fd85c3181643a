import { describe, expect, test } from 'vitest';
import { roots } from '../../lib/roots/index.js';
import { isCompiled } from '../support/backend.js';
import { type Family, families } from './families.js';
import { trueRoots } from './references.js';
import { expectBackwardStable, expectPairing, expectSorted, expectSymmetric, expectTight } from './support.js';

const degrees = isCompiled ? [20, 100, 500] : [20, 100];

describe.each(Object.keys(families) as Family[])('%s', (family) => {
  test.each(degrees)('degree near %i', (n) => {
    const coefficients = families[family](n);
    const truth = trueRoots(family, n);
    for (const method of ['aberth', 'laguerre'] as const) {
      const full = roots(coefficients, { method });
      expectTight(full);
      expectPairing(full, truth);
      expectSorted(full);
      expectSymmetric(full);

      const fast = roots(coefficients, { method, accuracy: 'fast' });
      expect(fast.converged).toBe(true);
      expectPairing(fast, truth);
      expectSymmetric(fast);
      const rounded = coefficients.map(Number);
      if (rounded.every(Number.isFinite)) expectBackwardStable(fast, rounded);
    }
  });
});
