import { describe, expect, test } from 'vitest';
import { roots } from '../../lib/roots/index.js';
import { isNative } from '../support/backend.js';
import { type Family, families } from './families.js';
import { trueRoots } from './references.js';
import { expectBackwardStable, expectPairing, expectSorted, expectSymmetric, expectTight } from './support.js';

// On a processor with IFMA the root kernels are those of avx512, so the slowest cases need not run twice.
const degrees = isNative && process.env.ARGAND_ISA !== 'avx512ifma' ? [20, 100, 500] : isNative ? [20] : [20, 100];

describe.each(Object.keys(families) as Family[])('%s', (family) => {
  test.each(degrees)('degree near %i', (n) => {
    const coefficients = families[family](n);
    const truth = trueRoots(family, n);
    for (const method of ['aberth', 'laguerre'] as const) {
      // One instruction set is enough for the second method at the highest degree.
      if (n === 500 && method === 'laguerre' && process.env.ARGAND_ISA !== 'avx2') continue;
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
