import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import Quaternion from '../../lib/compat/quaternion/index.js';
import { runProgram } from '../support/backend.js';
import { coded } from '../support/errors.js';
import { seededRandom } from '../support/random.js';

const Original = createRequire(import.meta.url)('quaternion');

const THREE_AXES = ['XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX', 'RPY', 'YPR'];
const ORDERS = [...THREE_AXES, 'XYX', 'XZX', 'YXY', 'YZY', 'ZXZ', 'ZYZ', undefined, 'zyx', 'toString'];

// Equal in shape, with numbers equal to within rounding.
function isClose(actual, expected, tolerance: number): boolean {
  if (typeof expected === 'number' && typeof actual === 'number') {
    return Object.is(actual, expected) || Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected));
  }
  if (typeof expected !== 'object' || expected === null || actual === null) return actual === expected;
  const keys = Object.keys(expected).sort();
  if (Array.isArray(actual) !== Array.isArray(expected) || `${Object.keys(actual).sort()}` !== `${keys}`) return false;
  return keys.every((key) => isClose(actual[key], expected[key], tolerance));
}

function expectClose(actual, expected, tolerance = 1e-12) {
  expect(isClose(actual, expected, tolerance), `${JSON.stringify(actual)} ≈ ${JSON.stringify(expected)}`).toBe(true);
}

const expectSame = (call) => expectClose(call(Quaternion), call(Original));

describe('agrees with the original on random input', () => {
  const random = seededRandom(9);
  const draw = (count: number) => Array.from({ length: count }, () => 4 * random() - 2);
  const cases = Array.from({ length: 100 }, () => ({ a: draw(4), b: draw(4), u: draw(3), v: draw(3), t: random() }));

  test.each(['add', 'sub', 'mul', 'div', 'dot', 'pow', 'equals'])('%s', (name) => {
    for (const { a, b, u, t } of cases) {
      const forms = (Q) => [[Q(b)], [Q(a)], b, [b], [u], [t, u], [t], [3], [-2], [{ re: t, im: 1 }], [{ y: t }], []];
      expectSame((Q) => forms(Q).map((args) => Q(a)[name](...args)));
    }
  });

  test.each(
    'neg norm normSq normalize inverse conjugate exp log isUnit isFinite isNaN toString real imag toVector clone toMatrix toMatrix4'.split(
      ' ',
    ),
  )('%s', (name) => {
    for (const { a } of cases) expectSame((Q) => [Q(a)[name](), Q(a)[name](true), Q(a.map(Math.round))[name]()]);
  });

  test('rotations', () => {
    for (const { a, b, u, v, t } of cases) {
      expectSame((Q) => {
        const [p, q] = [Q(a).normalize(), Q(b).normalize()];
        return [
          [p.scale(t), p.isUnit(), p.toAxisAngle(), ORDERS.map((order) => p.toEuler(order))],
          [Q(a).rotateVector(u), p.rotateVector({ x: u[0], y: u[1], z: u[2] }), p.rotateVector(Float64Array.from(u))],
          [0, t, 1, 1 + t].flatMap((fraction) => [p.slerp(q)(fraction), p.slerp(p.neg())(fraction)]),
          [Q.fromAxisAngle(u, 7 * t), Q.fromVectors(u, v), Q.fromVectors(u, u), Q.fromVectors(u, Q(u).neg().imag())],
          [Q.fromMatrix(p.toMatrix()), Q.fromMatrix(q.toMatrix(true)), Q.fromMatrix(q.toMatrix4(true))],
          ORDERS.flatMap((order) => [Q.fromEuler(...u, order), Q.fromEulerLogical(...u, order)]),
          p
            .toCSSTransform()
            .split(/(-?\d+\.\d+(?:e-\d+)?)/)
            .map((piece, k) => (k % 2 ? Number(piece) : piece)),
        ];
      });
    }
  });
});

test('agrees with the original on degenerate input', () => {
  expectSame((Q) => [
    [Q.ZERO, Q.ONE, Q.I, Q.J, Q.K, Object.isFrozen(Q.I), Q(1).div(0), Q(0).inverse(), Q(0).normalize(), Q(0).exp()],
    [Q(0).pow(0), Q(0).pow(-1), Q(0).pow(0, 1), Q(-1).pow(0.5), Q(0).log(), Q(-1).log(), Q(0).toEuler()],
    [Q(-1).toAxisAngle(), Q(1).toCSSTransform(), Q.fromAxisAngle([0, 0, 0], 1), Q.fromVectors([0, 0, 0], [1, 0, 0])],
    [Q(1, 1e-13).equals(1), Q(1e-12).equals(0), Q(1 + 4e-13).isUnit(), Q(1 + 7e-13).isUnit(), Q(2).slerp(3)(0.3)],
    [Q(1, NaN, 0, 0), Q(1, Infinity, -1), Q(0), Q(0, -1), Q(1e-20, 1e21)].map((q) => [`${q}`, q.isNaN(), q.isFinite()]),
    [Q.fromMatrix([0.7, -0.7, 0, 0.7, 0.7, 0, 0, 0, 1]), Q.fromMatrix([-1, 0, 0, 0, 0, 1, 0, 1, 0])],
  ]);
});

test('reads and refuses the same text as the original', () => {
  const random = seededRandom(3);
  const pieces = ['+', '-', '+', '-', ' ', 'i', 'J', 'k', '2', '0.5', '1e-3', '*'];
  const outcome = (Q, text: string) => {
    try {
      return Q(text).toVector();
    } catch (error) {
      return error.message.startsWith('Parse') ? 'refused' : error;
    }
  };
  for (let count = 0; count < 2000; count++) {
    const text = Array.from({ length: 6 * random() }, () => pieces[Math.floor(random() * pieces.length)]).join('');
    expectSame((Q) => [text, outcome(Q, text)]);
  }
});

test("the README's examples", () => {
  const degree = Math.PI / 180;
  expectSame((Q) => [
    new Q('99.3+8i').mul(1, 2, 3, 4).div([3, 4, 1]).sub(7, [1, 2, 3]),
    Q.fromEulerLogical(10 * degree, 20 * degree, -30 * degree, 'ZXY'),
    [[], [1, 2, 3, 4], [1, [2, 3, 4]], [{ w: 1, z: 4 }], [{ re: 1, im: 2 }], [[1, 2, 3, 4]], [[1, 2, 3]], [55.4]].map(
      (args) => new Q(...args),
    ),
    ['1 - 2i - 3j - 4k', '123.45', '15+3i', 'i', '1 + 2i - 3j + 4k'].map((text) => [new Q(text), `${Q(text)}`]),
  ]);
  const { fromAxisAngle, fromEuler, fromEulerLogical } = Quaternion;
  const product = fromAxisAngle([1, 0, 0], 3)
    .mul(fromAxisAngle([0, 1, 0], 2))
    .mul(fromAxisAngle([0, 0, 1], 1));
  expectClose([fromEulerLogical(1, 2, 3, 'ZYX'), fromEuler(3, 2, 1, 'XYZ')], [product, product]);
});

test('is right where the original is not', () => {
  for (const order of THREE_AXES) {
    for (const pole of [Math.PI / 2, -Math.PI / 2]) {
      const q = Quaternion.fromEuler(0.3, pole, 0.5, order);
      expectClose(Quaternion.fromEuler(...q.toEuler(order), order).toMatrix(), q.toMatrix());
    }
  }
  expectClose([Quaternion(-1, 0, 1e-13).log().y, Quaternion(0.5, 0, 1e-13).log().y * 1e13], [Math.PI, 2]);
  expectClose(Quaternion.fromAxisAngle([0, 0, 1], 1e-6).toAxisAngle()[1] * 1e6, 1);
  expectClose(Quaternion.fromVectors([1, 0, 0], [1, 1e-6, 0]).z * 1e6, 0.5);
  expectClose(Quaternion.fromVectors([1e200, 0, 0], [0, 1e-200, 0]), Quaternion(Math.SQRT1_2, 0, 0, Math.SQRT1_2));
  expectClose([Quaternion(1e-13).normalize().w, Quaternion(1e-170).inverse().w], [1, 1e170]);
  expectClose(Quaternion.fromMatrix(Quaternion(0.6, 0.8).toMatrix4()), Quaternion(0.6, 0.8));
  expect([Quaternion(1e200).norm(), Quaternion('.5e1').w, `${Quaternion('2i').pow(2)}`]).toEqual([1e200, 5, '-4']);
  expect([Quaternion(NaN).isNaN(), Quaternion(1, NaN).isNaN()]).toEqual([true, true]);
});

test('a matrix of numerals gives its rotation', () => {
  const cycle = '0 0 1 1 0 0 0 1 0'.split(' ');
  expect(Quaternion.fromMatrix(cycle).toVector()).toEqual([0.5, 0.5, 0.5, 0.5]);
});

test('random rotations are uniform', () => {
  const samples = Array.from({ length: 4000 }, Quaternion.random);
  expect(samples.every((q) => q.isUnit())).toBe(true);
  // On the sphere each part's fourth power averages 1/8, with a deviation of 0.003 for so many samples.
  for (const part of 'wxyz') {
    expect(Math.abs(samples.reduce((sum, q) => sum + q[part] ** 4, 0) / 4000 - 1 / 8)).toBeLessThan(0.025);
  }
});

test('has every member of the original, and can be changed and extended', () => {
  expect(Object.getOwnPropertyNames(Original).filter((name) => !(name in Quaternion))).toEqual([]);
  expect(Object.keys(Original.prototype).filter((name) => !(name in Quaternion()))).toEqual([]);
  class Attitude extends Quaternion {}
  const q = new Attitude('i');
  q.w = 2;
  expect([q instanceof Attitude, q.neg() instanceof Quaternion, `${q}`]).toEqual([true, true, '2 + i']);
});

test('a result or an arc does not change with its arguments', () => {
  const [p, q] = [Quaternion(1), Quaternion('i')];
  const [first, arc] = [p.pow(1), p.slerp(q)];
  p.w = q.x = 5;
  expectClose([first, arc(0.5)], [Quaternion(1), Quaternion(Math.SQRT1_2, Math.SQRT1_2)]);
});

test('refuses bad arguments', () => {
  for (const bad of [{}, [1, 2], null, true]) expect(() => Quaternion(bad)).toThrow('Invalid object');
  expect(() => Quaternion(1, '2')).toThrow(coded(TypeError, 'TYPE'));
  expect(() => Quaternion('1 +')).toThrow(coded(SyntaxError, 'SYNTAX', 'Parser error'));
  expect(() => Quaternion().rotateVector([1, 2])).toThrow(coded(RangeError, 'LENGTH'));
  expect(() => Quaternion.fromMatrix([1, 2, 3])).toThrow(coded(TypeError, 'TYPE'));
});

test('require and each form of import give the constructor', () => {
  const { stdout } = runProgram(`
    import { createRequire } from 'node:module';
    import Q, { Quaternion } from 'argand/compat/quaternion';
    const required = createRequire(import.meta.url)('argand/compat/quaternion');
    console.log([Quaternion, required, required.default, required.Quaternion].every((form) => form === Q), Q('i').x);`);
  expect(stdout).toBe('true 1\n');
});

test('four parts as text are refused, but texts may be mapped', () => {
  expect(() => Quaternion('1', '2', '3', '4')).toThrow(expect.objectContaining({ code: 'ERR_ARGAND_TYPE' }));
  expect(['1+i', 'k'].map(Quaternion).join()).toBe('1 + i,k');
});
