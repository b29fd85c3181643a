// What the Polynomial class costs over the cores that it is built on.
import { PrimeField, polyMul } from '../../dist/field/index.js';
import { Polynomial } from '../../dist/polynomial/index.js';
import { convolve } from '../../dist/signal/index.js';
import { compare, type Pair } from '../harness/compare.js';
import { timed } from '../harness/timers.js';

const TERMS = 2 ** 16;

await compare({
  work: 'BN254 product, 2^16 terms',
  peer: 'bare polyMul',
  target: 1 / 1.5,
  prepare(): Pair {
    const field = PrimeField.named('bn254');
    const [a, b] = [field.randomVector(TERMS, { seed: 1 }), field.randomVector(TERMS, { seed: 2 })];
    const [p, q] = [Polynomial.from(a.toBigInts(), field), Polynomial.from(b.toBigInts(), field)];
    return { ours: timed((): unknown => p.mul(q)), theirs: timed((): unknown => polyMul(a, b)) };
  },
});

await compare({
  work: 'real product, 2^16 terms',
  peer: 'bare convolve',
  prepare(): Pair {
    const wave = (rate: number): Float64Array =>
      new Float64Array(TERMS).map((_: number, k: number): number => Math.sin(rate * k * k + 1));
    const [a, b] = [wave(1), wave(2)];
    const [p, q] = [Polynomial.from(a), Polynomial.from(b)];
    return { ours: timed((): unknown => p.mul(q)), theirs: timed((): unknown => convolve(a, b)) };
  },
});
