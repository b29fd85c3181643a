import { describe, expect, test } from 'vitest';
import { type EulerOrder, Quaternion } from '../../lib/quaternion/index.js';
import { coded, detached } from '../support/errors.js';
import { randomDoubles, seededRandom } from '../support/random.js';
import { expectNear, expectRotation, fixtures } from './support.js';

const { PI } = Math;
const AXES = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };
const ORDERS = [...new Set<EulerOrder>(fixtures.euler.map(({ order }: { order: string }) => order))];
const any = Quaternion.fromAxisAngle([2, -3, 6], 1.1);

test.each([1, -0.6, 7e5])('conversions match SciPy at length %d', (length) => {
  for (const row of fixtures.conversions) {
    const q = Quaternion.fromXYZW(row.q).scale(length);
    const other = Quaternion.fromXYZW(row.other);
    expectNear(q.toMatrix(), row.matrix.flat());
    expectRotation(Quaternion.fromMatrix(row.matrix), row.q);
    expectNear(q.toRotationVector(), row.rotationVector, 1e-14 * Math.min(1, Math.hypot(...row.rotationVector)));
    expectRotation(Quaternion.fromRotationVector(row.rotationVector), row.q);
    expectNear(q.rotateVector(row.vector), row.rotated);
    expectNear(q.rotatePoints(row.vector), row.rotated);
    expectRotation(q.mul(other).normalize(), row.product);
    expectNear([q.angleTo(other)], [row.angle]);
    expectRotation(q.slerp(other, row.t), row.slerp);
  }
});

describe('Euler angles', () => {
  /** The definition, as a product of three turns. */
  function composed(angles: number[], order: string) {
    const turns = angles.map((angle, k) => Quaternion.fromAxisAngle(AXES[order[k].toLowerCase() as 'x'], angle));
    return turns.reduce((sofar, turn) => (order === order.toUpperCase() ? sofar.mul(turn) : turn.mul(sofar)));
  }

  test('match SciPy in all 24 orders', () => {
    expect(ORDERS).toHaveLength(24);
    for (const { order, q, angles } of fixtures.euler) {
      expectRotation(Quaternion.fromEuler(angles[0], angles[1], angles[2], order), q);
      expectNear(Quaternion.fromXYZW(q).toEuler(order), angles);
      expectNear(Quaternion.fromXYZW(q).scale(-3).toEuler(order), angles);
    }
  });

  test.each(ORDERS)('%s keeps the rotation at and near gimbal lock', (order) => {
    for (const lock of order[0] === order[2] ? [0, PI] : [-PI / 2, PI / 2]) {
      for (const offset of [0, 1e-15, -3e-15, 1e-12, 1e-9, -1e-9, 1e-7, -1e-4]) {
        const q = Quaternion.fromEuler(0.3, lock + offset, 0.5, order);
        const angles = q.toEuler(order);
        expectRotation(composed(angles, order), composed([0.3, lock + offset, 0.5], order).toXYZW(), 2e-15);
        if (offset === 0) expectNear(angles.slice(1), [lock, 0], 1e-15);
      }
    }
  });

  test('half a turn keeps its released sign', () => {
    const { K } = Quaternion;
    expect([K.toEuler('ZYX'), K.neg().toEuler('ZYX')]).toEqual([
      [PI, 0, 0],
      [-PI, 0, 0],
    ]);
    expectNear(Quaternion.fromEuler(0, -PI, -PI, 'XYZ').toEuler('XYZ'), [-PI, 0, 0]);
  });

  test('a part that cancels is exactly zero', () => {
    expect(Quaternion.fromEuler(PI / 2, PI / 4, PI / 2, 'XYX').z).toBe(0);
  });

  test('tiny angles keep their accuracy', () => {
    expectNear(Quaternion.fromEuler(1e-20, 2e-20, -3e-20, 'ZYX').toEuler('ZYX'), [1e-20, 2e-20, -3e-20], 1e-35);
    expectNear(Quaternion.fromAxisAngle(AXES.y, 1e-20).toEuler('ZXZ').with(1, 0), [PI / 2, 0, -PI / 2]);
    for (const order of ORDERS) expect(new Quaternion().toEuler(order)).toEqual([0, 0, 0]);
  });

  test.each(['XXY', 'XYY', 'Xyz', 'XY', 'RPY', 'XYZ\n'])('refuse the order %j', (order) => {
    expect(() => any.toEuler(order as never)).toThrow(coded(RangeError, 'RANGE', 'order'));
    expect(() => Quaternion.fromEuler(0, 0, 0, order as never)).toThrow(coded(RangeError, 'RANGE', 'order'));
  });
});

describe('matrices', () => {
  const cycle = new Quaternion(1, 1, 1, 1);

  test('have each layout', () => {
    expect(cycle.toMatrix({ nested: true })).toEqual([
      [0, 0, 1],
      [1, 0, 0],
      [0, 1, 0],
    ]);
    expect(cycle.toMatrix({ columnMajor: true })).toEqual([0, 1, 0, 0, 0, 1, 1, 0, 0]);
    expect(cycle.toMatrix4()).toEqual([0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1]);
    expect(Quaternion.fromMatrix(cycle.toMatrix4({ nested: true }))).toEqual(cycle.scale(0.5));
  });

  test('may be a single-precision transform from a graphics library', () => {
    const matrix = Float32Array.from(any.toMatrix4({ columnMajor: true })).fill(9, 12, 15);
    expectRotation(Quaternion.fromMatrix(matrix, { columnMajor: true }), any.toXYZW(), 1e-7);
    expect(() => Quaternion.fromMatrix(matrix)).toThrow(coded(RangeError, 'RANGE', 'columnMajor'));
  });

  test('give the nearest rotation', () => {
    for (const { matrix, q } of fixtures.nearest) expectRotation(Quaternion.fromMatrix(matrix, { tolerance: 0.1 }), q);
  });

  test('keep half turns and tiny turns', () => {
    expectRotation(Quaternion.fromMatrix([0, -1, 0, -1, 0, 0, 0, 0, -1]), [Math.SQRT1_2, -Math.SQRT1_2, 0, 0], 2e-16);
    expectNear(Quaternion.fromMatrix([1, -1e-20, 0, 1e-20, 1, 0, 0, 0, 1]).toRotationVector(), [0, 0, 1e-20], 1e-35);
  });

  test.each([
    [[1, 0, 0, 0, 1, 0, 0, 0, -1], 'RANGE', 'reflection'],
    [[2, 0, 0, 0, 2, 0, 0, 0, 2], 'RANGE', 'scales or shears'],
    [[1, 0.1, 0, 0, 1, 0, 0, 0, 1], 'RANGE', 'scales or shears'],
    [[1e200, 1e200, 0, -1e200, 1e200, 0, 0, 0, 1], 'RANGE', 'scales or shears'],
    [[NaN, 0, 0, 0, 1, 0, 0, 0, 1], 'RANGE', 'not finite'],
    [[1, 0, 0, 1], 'LENGTH', '3×3 or 4×4'],
    [
      [
        [1, 0, 0],
        [0, 1],
        [0, 0, 1],
      ],
      'LENGTH',
      'matrix[1]',
    ],
  ])('refuse %j', (matrix, code, message) => {
    expect(() => Quaternion.fromMatrix(matrix)).toThrow(coded(RangeError, code, message));
  });
});

describe('axes and angles', () => {
  test('no rotation has a unit axis, and no angle to itself', () => {
    expect(new Quaternion(-1).toAxisAngle()).toEqual({ axis: [1, 0, 0], angle: 0 });
    const random = seededRandom(1);
    for (let round = 0; round < 50; round++) {
      const q = Quaternion.random(random);
      expect([q.angleTo(q), q.angleTo(q.neg())]).toEqual([0, 0]);
    }
  });

  test.each([1e-300, 1e-6, PI - 1e-12, PI])('a turn of %d keeps its accuracy', (angle) => {
    const q = Quaternion.fromAxisAngle({ x: 0, y: 3e200, z: 4e200 }, angle);
    expectNear(
      [...q.toAxisAngle().axis, q.toAxisAngle().angle / angle, q.angleTo(1) / angle],
      [0, 0.6, 0.8, 1, 1],
      5e-16,
    );
  });

  test('CSS takes the short way round', () => {
    expect(new Quaternion(-1, 0, 0, 1).toCSSTransform()).toBe(`rotate3d(0,0,-1,${PI / 2}rad)`);
  });

  test('a zero or non-finite rotation or axis is refused', () => {
    for (const bad of [Quaternion.ZERO, new Quaternion(NaN), new Quaternion(1, Infinity)]) {
      const uses = [
        () => bad.rotateVector(AXES.x),
        () => bad.toMatrix(),
        () => bad.toEuler('XYZ'),
        () => any.slerp(bad, 0),
        () => any.angleTo(bad),
      ];
      for (const use of uses) expect(use).toThrow(coded(RangeError, 'RANGE', 'finite and not zero'));
    }
    expect(() => Quaternion.fromAxisAngle([0, 0, 0], 1)).toThrow(coded(RangeError, 'RANGE', 'axis'));
    expect(() => Quaternion.fromAxisAngle(AXES.x, NaN)).toThrow(coded(RangeError, 'RANGE', 'angle'));
    expect(() => Quaternion.fromVectors(AXES.x, [0, 0, 0])).toThrow(coded(RangeError, 'RANGE', 'v must'));
    expect(() => any.rotateVector([1, '2', 3] as never)).toThrow(coded(TypeError, 'TYPE', 'vector[1]'));
    expect(() => any.rotateVector([1, 2])).toThrow(coded(RangeError, 'LENGTH'));
  });
});

describe('fromVectors', () => {
  test.each([[[0, 0, 1]], [[1, 0, 0]], [[0, -2, 0]], [[1, 2, 3]]])('turns %j into its opposite by a half turn', (u) => {
    const q = Quaternion.fromVectors(
      u,
      u.map((part) => -3 * part),
    );
    expectNear([q.w, q.dot(u), q.norm()], [0, 0, 1], 3e-16);
  });

  test('is the least rotation, however near parallel or opposite', () => {
    const u = [0.36, 0.48, 0.8];
    for (const angle of [0, 1e-13, 1e-7, 1, 2, PI - 1e-7, PI - 1e-15]) {
      const v = Quaternion.fromAxisAngle([4, -3, 0], angle).rotateVector(u);
      const q = Quaternion.fromVectors(
        u.map((part) => part * 2 ** -900),
        v.map((part) => part * 2 ** 900),
      );
      expectNear([...q.rotateVector(u), q.toAxisAngle().angle], [...v, angle], 2e-15);
    }
    // The exact cross product is 2⁻⁶⁰, which its two products lose in rounding.
    const e = 2 ** -30;
    expectNear([Quaternion.fromVectors([1, 1 + e, 0], [1 - e, 1, 0]).toAxisAngle().angle], [2 ** -61], 2 ** -110);
  });
});

describe('slerp', () => {
  test('gives the receiver at 0, and takes the short arc', () => {
    const to = Quaternion.fromAxisAngle(AXES.z, 1).neg();
    expect(any.slerp(to, 0)).toEqual(any);
    for (const t of [0.25, 1, -2])
      expectNear(new Quaternion().slerp(to, t).toVector(), [Math.cos(t / 2), 0, 0, Math.sin(t / 2)], 5e-16);
  });

  test.each([100, -1e6, 1e9])('carries a tiny turn on to t = %d', (t) => {
    // The second is exactly the first turned about z, by 2·atan(2⁻²⁸).
    const from = new Quaternion(0.5, 0.5, 0.5, 0.5);
    const to = new Quaternion(1, 0, 0, 2 ** -28).mul(from);
    const expected = Quaternion.fromAxisAngle(AXES.z, 2 * t * Math.atan(2 ** -28)).mul(from);
    expectNear(from.slerp(to, t).toVector(), expected.toVector(), 2e-15);
  });

  test('refuses a t whose angle overflows', () => {
    expect(() => any.slerp(Quaternion.I, 1.7e308)).toThrow(coded(RangeError, 'RANGE', 't times'));
  });

  test.each([0, 1e-12, 3e-8, 1e-5, PI])('is accurate over an angle of %d', (angle) => {
    const q = new Quaternion().slerp(Quaternion.fromAxisAngle(AXES.y, angle), 0.3);
    expectNear([q.toAxisAngle().angle], [0.3 * angle], 1e-15 * angle);
    expect(q.isUnit({ tolerance: 5e-16 })).toBe(true);
  });
});

test('random rotations repeat with their seed, and are uniform', () => {
  expect(Quaternion.random(seededRandom(5))).toEqual(Quaternion.random(seededRandom(5)));
  expect(Quaternion.random().isUnit()).toBe(true);
  // For uniform rotations, (θ − sin θ)/π and each coordinate of a rotated axis are uniform.
  const random = seededRandom(1);
  const rotations = Array.from({ length: 4000 }, () => Quaternion.random(random));
  const angles = rotations.map((q) => q.angleTo(1)).map((angle) => (angle - Math.sin(angle)) / PI);
  const coordinates = [0, 1, 2].map((k) => rotations.map((q) => (1 + q.rotateVector(AXES.x)[k]) / 2));
  for (const values of [angles, ...coordinates])
    expectNear(
      Float64Array.from(values).sort(),
      values.map((_, k) => k / 4000),
      0.03,
    );
  expect(() => Quaternion.random(() => 2)).toThrow(coded(RangeError, 'RANGE', 'source'));
});

test('rotatePoints works in place and in single precision', () => {
  const points = randomDoubles(9);
  const expected = [0, 3, 6].flatMap((at) => any.rotateVector(points.subarray(at, at + 3)));
  expectNear(any.rotatePoints(points), expected);
  const singles = Float32Array.from(points);
  expect(any.rotatePoints(singles, { out: singles })).toBe(singles);
  expectNear(singles, expected, 2e-7);

  expect(() => any.rotatePoints([1, 2])).toThrow(coded(RangeError, 'LENGTH', 'multiple of 3'));
  expect(() => any.rotatePoints(points, { out: new Float64Array(6) })).toThrow(coded(RangeError, 'LENGTH', 'out'));
  expect(() => any.rotatePoints(points, { out: [] as never })).toThrow(coded(TypeError, 'TYPE', 'out'));
  expect(() => any.rotatePoints(points.subarray(3), { out: points.subarray(0, 6) })).toThrow(
    coded(RangeError, 'OVERLAP'),
  );
  expect(() => any.rotatePoints(detached(points))).toThrow(coded(TypeError, 'DETACHED'));
});
