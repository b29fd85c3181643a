// The operations of an animation loop, beside Quaternion.js. Each call goes through 1,000 rotations and, unless its row
// says otherwise, keeps every result, so that the compiler can drop none of the work.
import { createRequire } from 'node:module';
import { Quaternion } from '../../dist/quaternion/index.js';
import { randomDoubles, seededRandom } from '../../test/support/random.js';
import { compare, type Pair } from '../harness/compare.js';
import { timed } from '../harness/timers.js';

interface Peer {
  mul(other: Peer): Peer;
  rotateVector(vector: number[]): number[];
  slerp(to: Peer): (t: number) => Peer;
}
const Peer: new (...parts: number[]) => Peer = createRequire(import.meta.url)('quaternion');

const COUNT = 1000;
const random = seededRandom(1);
const ours = Array.from({ length: COUNT + 1 }, (): Quaternion => Quaternion.random(random));
const theirs = ours.map((q: Quaternion): Peer => new Peer(...q.toVector()));
const points = randomDoubles(3 * COUNT);
const rotated = new Float64Array(points.length);
// V8 holds the numbers of a literal unboxed, and those of a spread array boxed.
const spreadVectors = Array.from({ length: COUNT }, (_: unknown, k: number): number[] => [
  ...points.subarray(3 * k, 3 * k + 3),
]);
const vectors = Array.from({ length: COUNT }, (_: unknown, k: number): number[] => [
  points[3 * k],
  points[3 * k + 1],
  points[3 * k + 2],
]);
const kept: unknown[] = new Array(COUNT).fill(null);

async function row(
  work: string,
  target: number | undefined,
  ourLoop: () => void,
  theirLoop: () => void,
): Promise<void> {
  const prepare = (): Pair => ({ ours: timed(ourLoop), theirs: timed(theirLoop) });
  await compare({ work: `${work}, ${COUNT} times`, peer: 'Quaternion.js', target, rounds: 40, prepare });
}

await row(
  'mul',
  1,
  (): void => {
    for (let k = 0; k < COUNT; k++) kept[k] = ours[k].mul(ours[k + 1]);
  },
  (): void => {
    for (let k = 0; k < COUNT; k++) kept[k] = theirs[k].mul(theirs[k + 1]);
  },
);
await row(
  'rotateVector',
  1,
  (): void => {
    for (let k = 0; k < COUNT; k++) kept[k] = ours[k].rotateVector(vectors[k]);
  },
  (): void => {
    for (let k = 0; k < COUNT; k++) kept[k] = theirs[k].rotateVector(vectors[k]);
  },
);
await row(
  'rotateVector, keeping only x',
  1,
  (): void => {
    for (let k = 0; k < COUNT; k++) rotated[k] = ours[k].rotateVector(vectors[k])[0];
  },
  (): void => {
    for (let k = 0; k < COUNT; k++) rotated[k] = theirs[k].rotateVector(vectors[k])[0];
  },
);
await row(
  'slerp',
  1,
  (): void => {
    for (let k = 0; k < COUNT; k++) kept[k] = ours[k].slerp(ours[k + 1], k / COUNT);
  },
  (): void => {
    for (let k = 0; k < COUNT; k++) kept[k] = theirs[k].slerp(theirs[k + 1])(k / COUNT);
  },
);
await row(
  'rotatePoints, per point',
  undefined,
  (): void => {
    ours[0].rotatePoints(points, { out: rotated });
  },
  (): void => {
    for (let k = 0; k < COUNT; k++) kept[k] = theirs[0].rotateVector(vectors[k]);
  },
);
await row(
  'rotateVector, spread arrays',
  1,
  (): void => {
    for (let k = 0; k < COUNT; k++) kept[k] = ours[k].rotateVector(spreadVectors[k]);
  },
  (): void => {
    for (let k = 0; k < COUNT; k++) kept[k] = theirs[k].rotateVector(spreadVectors[k]);
  },
);
