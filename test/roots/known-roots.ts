// Polynomials built from known roots, with a strong bias toward roots that nearly or exactly coincide.
import fc from 'fast-check';
import type { Ratio } from '../../lib/numbers/index.js';
import { conjugate, type Root, root } from './support.js';

const fraction = fc
  .tuple(fc.bigInt(-99n, 99n), fc.constantFrom(1n, 1n, 3n, 64n, 1000n))
  .map(([n, d]): Ratio => ({ n, d }));
const nudged = ({ n, d }: Ratio, by: bigint, bits: bigint): Ratio => ({ n: (n << bits) + by * d, d: d << bits });
const scaled = ({ n, d }: Ratio, bits: bigint): Ratio => (bits < 0n ? { n, d: d << -bits } : { n: n << bits, d });

// Up to four roots, 2^-bits apart or equal, at any scale.
const cluster = (kind: 'real' | 'complex') =>
  fc
    .record({
      re: fraction,
      im: fc.oneof(fc.constant({ n: 0n, d: 1n }), fraction),
      bits: fc.oneof(fc.bigInt(5n, 30n), fc.bigInt(45n, 60n), fc.bigInt(60n, 130n)),
      steps: fc.array(fc.tuple(fc.bigInt(-2n, 2n), fc.bigInt(-1n, 1n)), { maxLength: 3 }),
      scale: fc.oneof({ arbitrary: fc.constant(0n), weight: 4 }, { arbitrary: fc.bigInt(-200n, 200n), weight: 1 }),
    })
    .map(({ re, im, bits, steps, scale }) =>
      [[0n, 0n], ...steps]
        .map(([x, y]) => root(scaled(nudged(re, x, bits), scale), scaled(nudged(im, y, bits), scale)))
        .flatMap((z) => (kind === 'real' && z.im.n !== 0n ? [z, conjugate(z)] : [z])),
    );

/** The roots of a polynomial with real, or with complex, coefficients. */
export const knownRoots = (kind: 'real' | 'complex'): fc.Arbitrary<Root[]> =>
  fc.array(cluster(kind), { minLength: 1, maxLength: 3 }).map((clusters) => clusters.flat());
