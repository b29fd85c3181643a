// argand/compat/quaternion beside Quaternion.js. Each call goes through 1,000 inputs and keeps every result.
import { createRequire } from 'node:module';
import Quaternion from '../../dist/compat/quaternion/index.js';
import { seededRandom } from '../../test/support/random.js';
import { compare, type Pair } from '../harness/compare.js';
import { type Timer, timed } from '../harness/timers.js';

const Original: typeof Quaternion = createRequire(import.meta.url)('quaternion');

const COUNT = 1000;
// Q is the constructor, p and q are rotations, u and v are vectors, m is a matrix, and t is a fraction.
const EXPRESSIONS = [
  'new Q(t, 1, 2, 3)',
  'Q(u)',
  "Q('1.5 - 2i + k')",
  'p.add(q)',
  'p.mul(q)',
  'p.mul(t, 1, 2, 3)',
  'p.div(q)',
  'p.inverse()',
  'p.normalize()',
  'p.exp()',
  'p.log()',
  'p.pow(t)',
  'p.pow(3)',
  'p.equals(q)',
  'p.rotateVector(u)',
  'p.slerp(q)(t)',
  'p.toMatrix()',
  'p.toMatrix4()',
  'p.toAxisAngle()',
  'p.toEuler()',
  'p.toString()',
  'p.toCSSTransform()',
  'Q.fromAxisAngle(u, t)',
  'Q.fromVectors(u, v)',
  'Q.fromEuler(u[0], u[1], t)',
  'Q.fromEulerLogical(u[0], u[1], t)',
  'Q.fromMatrix(m)',
  'Q.random()',
];

function timer(Q: typeof Quaternion, expression: string, label: string): Timer {
  const random = seededRandom(1);
  const inputs = Array.from({ length: COUNT }, (): object => {
    const [u, v] = [0, 1].map((): number[] => [random() - 0.5, random() - 0.5, random() - 0.5]);
    const [p, q] = [Q.fromAxisAngle(u, 6 * random()), Q.fromAxisAngle(v, 6 * random())];
    return { p, q, u, v, m: p.toMatrix(), t: random() };
  });
  // A loop of its own for each library and row, as in a program: a shared one would see many shapes, and not inline.
  const body = `for (let k = 0; k < ${COUNT}; k++) { const { p, q, u, v, m, t } = inputs[k]; kept[k] = ${expression}; }`;
  const loop = new Function('Q', 'inputs', 'kept', `${body} // ${label}`);
  const kept = new Array(COUNT).fill(null);
  return timed((): void => loop(Q, inputs, kept));
}

for (const expression of EXPRESSIONS) {
  const prepare = (): Pair => ({
    ours: timer(Quaternion, expression, 'ours'),
    theirs: timer(Original, expression, 'theirs'),
  });
  await compare({ work: `${expression}, ${COUNT} times`, peer: 'Quaternion.js', target: 1 / 1.5, prepare });
}
