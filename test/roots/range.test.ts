// Roots at the upper end of the doubles, where some overflow and others do not.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { laguerreRoot, RootSolver, realRoots, roots } from '../../lib/roots/index.js';
import { EFFORT } from '../support/settings.js';
import { conjugate, discHolds, expectSymmetric, fromRoots, pairsOf, type Root, root } from './support.js';

const BEYOND = 2n ** 1024n;
const LARGEST = BEYOND - 2n ** 971n;
// Half way between the two, where rounding starts to overflow.
const TIE = BEYOND - 2n ** 970n;

// Each finite disc holds a root of its own.
function expectFiniteDiscsHold(result, truth: Root[]) {
  const held = pairsOf(result)
    .map(([re, im], disc) => [re, im, result.radii[disc]])
    .filter(([, , radius]) => radius < Infinity)
    .map(([re, im, radius]) => [...truth.keys()].filter((index) => discHolds(re, im, radius, truth[index])));
  const canPair = (taken: number[]) =>
    taken.length === held.length || held[taken.length].some((i) => !taken.includes(i) && canPair([...taken, i]));
  expect(canPair([])).toBe(true);
}

function expectTightAtOne(result) {
  const disc = pairsOf(result).findIndex(([re, im]) => Math.abs(re - 1) < 1e-12 && im === 0);
  expect(result.radii[disc]).toBeLessThan(1e-12);
  expect(result.multiplicities[disc]).toBe(1);
}

describe('(x − 1)(x − the largest double)(x − 2^1024)', () => {
  const p = fromRoots([root(1), root(LARGEST), root(BEYOND)]);

  test('roots and RootSolver keep tight discs about the two roots that are doubles', () => {
    for (const result of [roots(p), new RootSolver(3).solve(p)]) {
      expect(result.stopReason).toBe('outOfRange');
      expect([...result.roots.real().sort()]).toEqual([1, Number.MAX_VALUE, Infinity]);
      expectTightAtOne(result);
      expect(result.radii[result.roots.real().indexOf(Number.MAX_VALUE)]).toBeLessThan(Number.MAX_VALUE * 2 ** -50);
    }
  });

  test('laguerreRoot and realRoots find them too', () => {
    expect(laguerreRoot(p, 1e308)).toMatchObject({ root: { re: Number.MAX_VALUE }, converged: true });
    expect(realRoots(p).map(({ value }) => value)).toEqual([1, Number.MAX_VALUE, Infinity]);
  });
});

test.each(['full', 'fast'] as const)("no roots at the edge spoil the root at 1, in '%s'", (accuracy) => {
  const edge = fc
    .tuple(fc.constantFrom(LARGEST, TIE, BEYOND), fc.bigInt(-2n, 2n), fc.constantFrom(0n, 900n, 960n, 971n, 1000n))
    .map(([base, steps, bits]) => base + (steps << bits));
  const other = fc.constantFrom(0n, 3n, 2n ** 1000n, TIE);
  const placed = fc.oneof(
    edge.map((x) => [root(x)]),
    edge.map((x) => [root(-x), root(-x)]),
    fc.tuple(other, edge).map(([x, y]) => [root(x, y), conjugate(root(x, y))]),
    fc.tuple(edge, other).map(([x, y]) => [root(x, y), conjugate(root(x, y))]),
  );
  fc.assert(
    fc.property(fc.array(placed, { minLength: 1, maxLength: 3 }), (groups) => {
      const truth = [root(1), ...groups.flat()];
      const result = roots(fromRoots(truth), { accuracy });
      expect(result.stopReason).toBe(result.roots.data.every(Number.isFinite) ? 'converged' : 'outOfRange');
      expectTightAtOne(result);
      expectSymmetric(result);
      expectFiniteDiscsHold(result, truth);
    }),
    { numRuns: 100 * EFFORT },
  );
});
