// argand/compat/galois beside @guildofweavers/galois. For a whole proof, see scripts/dependents/genstark.ts.
import { createRequire } from 'node:module';
import galois, { type FiniteField, type Vector } from '../../dist/compat/galois/index.js';
import { compare, type Pair } from '../harness/compare.js';
import { type Timer, timed } from '../harness/timers.js';

const original: typeof galois = createRequire(import.meta.url)('@guildofweavers/galois');
const MODULUS = 2n ** 256n - 351n * 2n ** 32n + 1n;

type Work = (field: FiniteField, v: Vector, roots: Vector) => unknown;

async function row(work: string, length: number, call: Work, target?: number): Promise<void> {
  const timer = ({ createPrimeField }: typeof galois): Timer => {
    const field = createPrimeField(MODULUS);
    const v = field.prng(42n, length);
    const roots = field.getPowerSeries(field.getRootOfUnity(length), length);
    return timed((): unknown => call(field, v, roots));
  };
  const prepare = (): Pair => ({ ours: timer(galois), theirs: timer(original) });
  await compare({ work: `${work}, ${length}`, peer: 'galois', target, rounds: 4, prepare });
}

const evaluate: Work = (field: FiniteField, v: Vector, roots: Vector): unknown => field.evalPolyAtRoots(v, roots);
const evaluateBigInts: Work = (field: FiniteField, v: Vector, roots: Vector): unknown =>
  field.evalPolyAtRoots(field.newVectorFrom(v.toValues()), roots).toValues();
const interpolate: Work = (field: FiniteField, v: Vector, roots: Vector): unknown => field.interpolateRoots(roots, v);
const multiply: Work = (field: FiniteField, v: Vector, roots: Vector): unknown => field.mulVectorElements(v, roots);
const invert: Work = (field: FiniteField, v: Vector): unknown => field.invVectorElements(v);

await row('evalPolyAtRoots', 2 ** 16, evaluate, 12);
await row('evalPolyAtRoots from and to bigints', 2 ** 16, evaluateBigInts);
await row('interpolateRoots', 2 ** 16, interpolate);
await row('mulVectorElements', 2 ** 16, multiply);
await row('invVectorElements', 2 ** 16, invert);
await row('mulVectorElements', 4, multiply);
