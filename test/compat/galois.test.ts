import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { createPrimeField } from '../../lib/compat/galois/index.js';
import { runProgram } from '../support/backend.js';
import { coded } from '../support/errors.js';

const original = createRequire(import.meta.url)('@guildofweavers/galois');

const P128 = 2n ** 128n - 9n * 2n ** 32n + 1n;
const P256 = 2n ** 256n - 351n * 2n ** 32n + 1n;
const MODULI = {
  '32 bits': 2n ** 32n - 3n * 2n ** 25n + 1n,
  '128 bits': P128,
  '224 bits': 2n ** 224n - 2n ** 96n + 1n,
  '256 bits': P256,
  // argand gives this field other roots of unity than galois does.
  BN254: 21888242871839275222246405745257275088548364400416034343698204186575808495617n,
};

function plain(result) {
  if (Array.isArray(result)) return result.map(plain);
  if (typeof result?.toValues !== 'function') return result;
  const { length, rowCount, colCount, byteLength, elementSize } = result;
  const bytes = result.toBuffer().toString('hex');
  return { length, rowCount, colCount, byteLength, elementSize, bytes, values: result.toValues() };
}

// Every call, on vectors of n elements. They come from the field's own generator, which is itself compared.
function callsOn(f, n: number) {
  const [x, y] = f.prng(1234n, 2).toValues();
  const vector = (seed: number, length = n) => f.prng(BigInt(1000 + 16 * seed), length);
  const matrix = (seed: number, rows = n / 4, columns = 4) => f.splitVector(vector(seed, rows * columns), rows);
  const [a, b, m, k] = [vector(1), f.negVectorElements(vector(2)), matrix(3), matrix(4)];
  const withZero = f.newVectorFrom([0n, ...b.toValues().slice(1)]);
  const smallExponents = f.newVectorFrom(a.toValues().map((value) => (value % 7n) - 3n));
  const roots = f.getPowerSeries(f.getRootOfUnity(n), n);
  const calls = [
    ...['add', 'sub', 'mul', 'div', 'exp'].flatMap((name) => [
      [name, x, y],
      [name, -x, -3n],
      [name, x, 0n],
      [name, 0n, y],
      ...[b, withZero, y, 3n, -2n, vector(5, n + 1)].map((operand) => [`${name}VectorElements`, a, operand]),
      ...[k, 5n].map((operand) => [`${name}MatrixElements`, m, operand]),
    ]),
    ...['inv', 'neg'].flatMap((name) => [
      [name, x],
      [name, 0n],
      [`${name}VectorElements`, withZero],
      [`${name}MatrixElements`, m],
    ]),
    ...['add', 'sub', 'mul'].flatMap((name) => [
      [`${name}Polys`, a, f.newVectorFrom([x, 1n, 0n])],
      [`${name}Polys`, vector(5, 2), b],
      [`${name}Polys`, a, a],
    ]),
    ...[x, -1n, f.characteristic].flatMap((value) => [
      ['isElement', value],
      ['mod', value],
    ]),
    ['expVectorElements', a, smallExponents],
    ['prng', Buffer.from('abc')],
    ['prng', 0x123n, 40],
    ['getRootOfUnity', 2 ** 20],
    ['getPowerSeries', -x, n + 1],
    ['combineVectors', a, b],
    ['combineManyVectors', [a, b, withZero], vector(5, 3)],
    ['pluckVector', a, 3, 2 * n],
    ['truncateVector', a, 3],
    ['truncateVector', b, n + 1],
    ['duplicateVector', a],
    ['duplicateVector', b, 2],
    ['rotateVector', a, 1],
    ['rotateVector', b, -3],
    ['transposeVector', a, 4],
    ['transposeVector', b, 2, 2],
    ['splitVector', b, 2],
    ['newMatrixFrom', m.toValues()],
    ['newMatrixFromVectors', [vector(5, 2), a, b]],
    ['mulMatrixes', m, matrix(5, 4, 3)],
    ['mulMatrixByVector', m, vector(5, 4)],
    ['mulMatrixRows', m, vector(5, 4)],
    ['subMatrixElementsFromVectors', [a, b], matrix(5, 2, n)],
    ['matrixRowsToVectors', m],
    ['joinMatrixRows', k],
    ['transposeMatrix', m],
    ['divPolys', a, f.newVectorFrom([x, y, 0n])],
    ['mulPolyByConstant', a, x],
    ['evalPolyAt', a, x],
    ['evalPolyAtRoots', a, roots],
    ['evalPolyAtRoots', vector(5, 3), roots],
    ['evalPolysAtRoots', matrix(5, 3, n / 2), roots],
    ['evalQuarticBatch', m, x],
    ['evalQuarticBatch', m, vector(5, n / 4)],
    ['interpolate', a, b],
    ['interpolate', a, a],
    ['interpolateRoots', roots, b],
    ['interpolateRoots', roots, matrix(5, 3, n)],
    ['interpolateQuarticBatch', m, k],
  ];
  return calls.map(([name, ...args]) => [name, plain(f[name](...args))]);
}

describe.each(Object.entries(MODULI))('a field of %s', (_, modulus) => {
  const [ours, theirs] = [createPrimeField(modulus), original.createPrimeField(modulus)];

  test.each(modulus === P128 ? [4, 64] : [4, 32])('agrees with the original on vectors of %i', (n) => {
    expect(callsOn(ours, n)).toEqual(callsOn(theirs, n));
  });

  test('reads and writes elements as the original does', () => {
    const accesses = (f) =>
      [f.prng(7n, 30), f.getPowerSeries(3n, 30)].map((v) => {
        const m = f.splitVector(v, 5);
        const target = Buffer.alloc(2 * f.elementSize + 3, 0xaa);
        const sizes = [v.copyValue(29, target, 1), m.copyValue(4, 2, target, f.elementSize + 2)];
        v.setValue(2, 9n);
        m.setValue(1, 3, 8n);
        const reads = [v.getValue(2), v.getValue(30), m.getValue(1, 3), v.toBuffer(28), v.toBuffer(1, 3)];
        return plain([target, sizes, reads, m.rowsToBuffers([4, 1]), m.rowsToBuffers(), v.slice(1, -2), v, m]);
      });
    expect(accesses(ours)).toEqual(accesses(theirs));
  });
});

test('has every public member of the original', () => {
  const missing = (ours, theirs) =>
    [...Object.keys(theirs), ...Object.getOwnPropertyNames(Object.getPrototypeOf(theirs))].filter(
      (name) => !(name in ours),
    );
  const [ours, theirs] = [createPrimeField(97n), original.createPrimeField(97n)];
  // These four are private helpers of its class.
  expect(missing(ours, theirs)).toEqual(['vectorElementsOp', 'vectorScalarOp', 'matrixElementsOp', 'matrixScalarOp']);
  expect(missing(ours.newVector(1), theirs.newVector(1))).toEqual([]);
  expect(missing(ours.newMatrix(1, 1), theirs.newMatrix(1, 1))).toEqual([]);
});

test.each([
  [97n, true],
  [P128, false],
  [P128, true],
  [P256, true],
])('has the properties of the original for %s with useWasm %s', (modulus, useWasm) => {
  const properties = (f) => [
    ...['characteristic', 'extensionDegree', 'elementSize', 'isOptimized', 'zero', 'one'].map((name) => f[name]),
    f.jsField.isOptimized,
    f.jsField === f,
  ];
  expect(properties(createPrimeField(modulus, useWasm))).toEqual(
    properties(original.createPrimeField(modulus, useWasm)),
  );
});

test.each([false, true])(
  'a field with useWasm %s works behind a proxy, even one that wraps what it reads',
  (useWasm) => {
    const deep = (target) =>
      new Proxy(target, {
        get(...access) {
          const value = Reflect.get(...access);
          return typeof value === 'object' ? deep(value) : value;
        },
      });
    const field = deep(createPrimeField(P128, useWasm));
    expect(callsOn(field, 32)).toEqual(callsOn(original.createPrimeField(P128), 32));
    expect([field.isOptimized, field.jsField.isOptimized, field.jsField.mul(2n, 3n)]).toEqual([useWasm, false, 6n]);
    expect(Object.keys(field)).toEqual(['modulus', 'elementSize']);
  },
);

test.each([
  ["the original's WebAssembly", () => original.createPrimeField(P128, true)],
  ['a narrower field', () => createPrimeField(97n)],
])('vectors of %s can be cut, and the pieces belong to the field that cut them', (_, makeField) => {
  const pieces = (f, v) => {
    const short = f.newVectorFrom([5n, 6n]);
    return plain([f.truncateVector(v, 3), f.splitVector(v, 2), f.addVectorElements(short, v)]);
  };
  const theirs = original.createPrimeField(P128);
  expect(pieces(createPrimeField(P128), makeField().newVectorFrom([1n, 2n, 3n, 4n]))).toEqual(
    pieces(theirs, theirs.newVectorFrom([1n, 2n, 3n, 4n])),
  );
});

describe('modulo 97', () => {
  const f = createPrimeField(97n);
  const vector = (...values: number[]) => f.newVectorFrom(values.map(BigInt));
  const numbers = (v) => v.toValues().map(Number);

  test("the README's examples", () => {
    const field = createPrimeField(P256);
    const [a, b] = [field.rand(), field.rand()];
    expect(field.exp(a, b)).toBe(original.createPrimeField(P256).exp(a, b));
    expect(numbers(f.duplicateVector(vector(1, 2), 2))).toEqual([1, 2, 1, 2, 1, 2, 1, 2]);
    expect(
      f
        .vectorToMatrix(vector(1, 2, 3, 4, 5, 6), 2)
        .toValues()
        .join(' '),
    ).toBe('1,4 2,5 3,6');
    expect(f.evalPolyAt(vector(4, 3, 2, 1), 2n)).toBe(26n);
  });

  test('shares arrays with the caller, even after packing them', () => {
    const values = new Array(40).fill(1n);
    const v = f.newVectorFrom(values);
    expect(v.toValues()).toBe(values);
    expect(f.combineVectors(v, v)).toBe(40n);
    values[39] = 2n;
    expect(f.combineVectors(v, v)).toBe(43n);

    const m = f.newMatrix(20, 2);
    m.toValues()[19][1] = 5n;
    expect(f.negMatrixElements(m).getValue(19, 1)).toBe(92n);
    m.values[19][1] = 6n;
    expect(f.negMatrixElements(m).getValue(19, 1)).toBe(91n);
    expect(vector(100).getValue(0)).toBe(100n);
  });

  test('results do not share memory with arguments', () => {
    const v = f.getPowerSeries(2n, 32);
    const m = f.splitVector(v, 1);
    for (const copy of [f.joinMatrixRows(m), f.matrixRowsToVectors(m)[0], f.truncateVector(v, 32)])
      copy.setValue(0, 9n);
    v.toBuffer().fill(0);
    m.setValue(0, 1, 9n);
    expect([v.getValue(0), v.getValue(1), m.getValue(0, 0)]).toEqual([1n, 2n, 1n]);
  });

  test("takes the original's vectors", () => {
    expect(numbers(f.invVectorElements(original.createPrimeField(97n).newVectorFrom([2n])))).toEqual([49]);
  });

  test("takes the original's matrices", () => {
    const theirs = original.createPrimeField(97n).splitVector(vector(1, 2, 3, 4), 2);
    const results = [
      f.mulMatrixes(theirs, theirs),
      f.addMatrixElements(theirs, theirs),
      f.interpolateRoots(vector(1, 96), theirs),
    ];
    expect(results.map((m) => m.toValues().join(' '))).toEqual(['7,10 15,22', '2,4 6,8', '50,48 52,48']);
  });

  test('deep comparisons and copies see the elements, packed or not', () => {
    const [packed, other] = [f.getPowerSeries(2n, 4), f.getPowerSeries(3n, 4)];
    const listed = vector(1, 2, 4, 8);
    const square = (v) => f.splitVector(v, 2);
    expect([isDeepStrictEqual(packed, listed), isDeepStrictEqual(packed, other)]).toEqual([true, false]);
    expect(
      isDeepStrictEqual(
        square(packed),
        f.newMatrixFrom([
          [1n, 2n],
          [4n, 8n],
        ]),
      ),
    ).toBe(true);
    expect(isDeepStrictEqual(square(packed), square(other))).toBe(false);
    expect(structuredClone(other)).toEqual(structuredClone(original.createPrimeField(97n).getPowerSeries(3n, 4)));
  });

  test('interpolates through a point that is given twice', () => {
    expect(numbers(f.interpolate(vector(1, 2, 99), vector(5, 7, 7)))).toEqual([3, 2, 0]);
  });

  test('is right where the original is not', () => {
    expect(numbers(f.newVector(2))).toEqual([0, 0]);
    expect(numbers(f.evalPolyAtRoots(vector(1, 2), vector(1, 96)))).toEqual([3, 96]);
    expect(numbers(f.interpolateRoots(vector(1), vector(5)))).toEqual([5]);
    expect(createPrimeField(P256).getRootOfUnity(1)).toBe(1n);
    expect(() => createPrimeField(P256).getRootOfUnity(2 ** 40)).toThrow('was not found');
    expect(numbers(f.invVectorElements(vector(2, 97)))).toEqual([49, 0]);
    expect(numbers(f.divPolys(vector(0, 0), vector(1, 1)))).toEqual([0]);
    expect(numbers(f.getPowerSeries(2n, 0))).toEqual([]);
    const wide = createPrimeField(2n ** 66n - 5n).newVectorFrom([2n ** 64n + 1n, 2n]);
    expect(wide.toBuffer().toString('hex')).toBe('010000000000000001020000000000000000');
  });

  test('points that are not roots of unity get their true values', () => {
    const points = vector(1, 2, 3, 4);
    const values = f.evalPolysAtRoots(f.splitVector(vector(1, 2, 3), 1), points);
    expect(values.toValues()).toEqual([[6n, 17n, 34n, 57n]]);
    expect(f.interpolateRoots(points, values).toValues()).toEqual([[1n, 2n, 3n, 0n]]);
  });

  test.each([
    (f) => f.exp(97n, 0n),
    (f, v) => f.expVectorElements(v(0, 2), 0n),
    (f) => f.expVectorElements(f.getPowerSeries(0n, 30), f.getPowerSeries(0n, 30)),
    (f) => f.getRootOfUnity(3),
    (f) => f.getRootOfUnity(64),
    (f, v) => f.rotateVector(v(1, 2, 3), 3),
    (f, v) => f.transposeVector(v(1, 2, 3), 2),
    (f, v) => f.splitVector(v(1, 2, 3), 2),
    (f, v) => f.combineManyVectors([v(1)], v(1, 2)),
    (f, v) => f.divPolys(v(1, 0, 0), v(1, 1)),
    (f, v) => f.evalPolyAtRoots(v(1, 2), v(1, 35, 61)),
    (f, v) => f.evalPolyAtRoots(v(1, 2, 3, 4, 5), v(1, 22, 96, 75)),
    (f, v) => f.interpolateRoots(v(1, 22, 96, 75), v(1, 2)),
    (f, v) => f.interpolate(v(1, 2), v(1)),
    (f, v) => f.evalQuarticBatch(f.splitVector(v(1, 2), 1), 1n),
    (f, v) => f.mulMatrixRows(f.splitVector(v(1, 2), 1), v(1)),
    (f, v) => f.subMatrixElementsFromVectors([v(1)], f.splitVector(v(1, 2), 1)),
    (f, v) => f.subMatrixElementsFromVectors([v(1)], f.splitVector(v(1, 2), 2)),
  ])("fails in the original's words: %s", (call) => {
    const [ours, theirs] = [f, original.createPrimeField(97n)].map((field) => {
      try {
        return void call(field, (...values: number[]) => field.newVectorFrom(values.map(BigInt)));
      } catch (error) {
        return error.message;
      }
    });
    expect(ours).toEqual(expect.any(String));
    expect(ours).toBe(theirs);
  });

  test('refuses bad arguments', () => {
    expect(() => createPrimeField(1n)).toThrow(coded(RangeError, 'RANGE', 'prime'));
    expect(() => f.addVectorElements(vector(1, 2), vector(1))).toThrow(coded(RangeError, 'LENGTH'));
    expect(() => f.addVectorElements([1n], 1n)).toThrow(coded(TypeError, 'TYPE'));
    expect(() => f.transposeMatrix(f.newMatrixFrom([[1n, 2n], [3n]]))).toThrow(coded(RangeError, 'LENGTH'));
    expect(() => f.interpolate(vector(1, 1), vector(1, 2))).toThrow(coded(RangeError, 'RANGE', 'distinct'));
    expect(() => f.divPolys(vector(1), vector(0))).toThrow(coded(RangeError, 'DIVISION_BY_ZERO'));
    expect(() => vector(1).copyValue(0, Buffer.alloc(8), 1)).toThrow(coded(RangeError, 'RANGE', 'offset'));
    expect(() => f.duplicateVector(vector(1), 40)).toThrow(coded(RangeError, 'LIMIT'));
  });
});

test.each([100n, P256 - 1n])('single elements modulo the composite %s agree with the original', (modulus) => {
  const [a, unit] = [-(3n ** 170n), 2n ** 127n - 1n];
  const results = (f) => [
    [
      f.elementSize,
      f.characteristic,
      f.mod(a),
      f.add(a, unit),
      f.sub(a, unit),
      f.mul(a, unit),
      f.neg(unit),
      f.prng(42n),
    ],
    [f.inv(unit), f.inv(0n), f.div(a, unit), f.exp(unit, -3n), f.exp(6n, 5n * modulus), f.isElement(f.rand())],
  ];
  const f = createPrimeField(modulus);
  expect(results(f)).toEqual(results(original.createPrimeField(modulus)));
  expect(() => f.inv(10n)).toThrow(coded(RangeError, 'DIVISION_BY_ZERO'));
  for (const call of [() => f.newVectorFrom([1n]), () => f.newMatrix(1, 1), () => f.getRootOfUnity(2)]) {
    expect(call).toThrow(coded(RangeError, 'RANGE', 'prime'));
  }
});

test('require and each form of import give createPrimeField', () => {
  const { stdout } = runProgram(`
    import { createRequire } from 'node:module';
    import galois, { createPrimeField } from 'argand/compat/galois';
    const required = createRequire(import.meta.url)('argand/compat/galois');
    console.log([galois, required].map((form) => form.createPrimeField === createPrimeField).join());`);
  expect(stdout).toBe('true,true\n');
});
