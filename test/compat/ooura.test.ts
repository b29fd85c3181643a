import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import Ooura from '../../lib/compat/ooura/index.js';
import { runProgram } from '../support/backend.js';
import { coded, detached } from '../support/errors.js';
import { randomDoubles } from '../support/random.js';

const Original = createRequire(import.meta.url)('ooura');

// The doubles in each argument of a method, for a size n.
const bins = (n: number) => [n, n / 2 + 1, n / 2 + 1];
const parts = (n: number) => [n / 2, n / 2, n / 2, n / 2];
const whole = (n: number) => [n];
const METHODS = {
  real: { fft: bins, ifft: bins, fftInPlace: whole, ifftInPlace: whole },
  complex: { fft: parts, ifft: parts, fftInPlace: whole, ifftInPlace: whole },
};

function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance = 1e-14) {
  expect(actual.length).toBe(expected.length);
  let [error, size] = [0, 0];
  for (let k = 0; k < actual.length; k++) {
    error = Math.max(error, Math.abs(actual[k] - expected[k]));
    size = Math.max(size, Math.abs(expected[k]));
  }
  expect(error).toBeLessThanOrEqual(tolerance * size);
}

function expectSameCall(size: number, type: string, method: string, lengths: number[], ...leading: number[]) {
  const [ours, theirs] = [Ooura, Original].map((Class) => {
    const arrays = lengths.map((length, k) => randomDoubles(length, size + k));
    const result = new Class(size, { type, radix: 4 })[method](...leading, ...arrays.map((array) => array.buffer));
    expect(result).toBeUndefined();
    return arrays;
  });
  for (const [k, array] of ours.entries()) expectClose(array, theirs[k]);
}

describe.each(['real', 'complex'] as const)('a %s transform', (type) => {
  test.each(Object.entries(METHODS[type]))('%s agrees with the original', (method, lengthsFor) => {
    for (const size of [2, 4, 8, 16, 64, 512, 2048, 32768]) expectSameCall(size, type, method, lengthsFor(size));
    expectSameCall(32, type, method + (type === 'real' ? 'Real' : 'Complex'), lengthsFor(32));
  });

  test('is right at 65536, where the original gives NaN', () => {
    const data = new Float64Array(65536);
    data[0] = 1;
    new Ooura(65536, { type }).fftInPlace(data.buffer);
    expectClose(
      data,
      data.map((_, at) => (at % 2 === 0 || (at === 1 && type === 'real') ? 1 : 0)),
    );
  });

  test('has the members of the original, but for its tables', () => {
    const [ours, theirs] = [new Ooura(8, { type }), new Original(8, { type })];
    const names = [...Object.keys(theirs), ...Object.getOwnPropertyNames(Original.prototype)];
    expect(names.filter((name) => !(name in ours))).toEqual(['ip', 'w', 'internal']);
    expect(Object.getOwnPropertyNames(Original).filter((name) => !(name in Ooura))).toEqual([]);
    for (const name of ['getScalarSize', 'getVectorSize', 'scalarArrayFactory', 'vectorArrayFactory']) {
      expect(ours[name]()).toEqual(theirs[name]());
    }
    expect([ours.size, ours.real]).toEqual([theirs.size, theirs.real]);
  });
});

test.each([1, -1])('xfftComplex in direction %i agrees with the original', (direction) => {
  expectSameCall(64, 'complex', 'xfftComplex', parts(64), direction);
});

test('a short spectrum receives the bins that fit, as in the original', () => {
  expectSameCall(16, 'real', 'fft', [16, 8, 8]);
});

test('the statics', () => {
  expect([Ooura.vectorSize(8), Ooura.scalarSize(5)]).toEqual([5, 8]);
  expect([0, 1, 2, 2.5, 6, 2 ** 40].map(Ooura.isPowerOf2)).toEqual([false, true, true, false, false, true]);
});

test("the README's examples", () => {
  const input = Float64Array.of(1, 2, 3, 4, 1, 2, 3, 4);
  const real = new Ooura(8, { type: 'real', radix: 4 });
  const [output, re, im] = [real.scalarArrayFactory(), real.vectorArrayFactory(), real.vectorArrayFactory()];
  real.fft(input.buffer, re.buffer, im.buffer);
  real.ifft(output.buffer, re.buffer, im.buffer);
  expectClose([...re, ...im, ...output], [20, 0, -4, 0, -4, 0, 0, 4, 0, 0, ...input]);

  const complex = new Ooura(8, { type: 'complex', radix: 4 });
  const [reOut, imOut, reBack, imBack] = parts(8).map((length) => new Float64Array(length));
  complex.fft(Float64Array.of(1, 2, 3, 4).buffer, Float64Array.of(2, 3, 4, 5).buffer, reOut.buffer, imOut.buffer);
  complex.ifft(reOut.buffer, imOut.buffer, reBack.buffer, imBack.buffer);
  expectClose([...reOut, ...imOut, ...reBack, ...imBack], [10, -4, -2, 0, 14, 0, -2, -4, 1, 2, 3, 4, 2, 3, 4, 5]);

  const ramp = Float64Array.from({ length: 32 }, (_, k) => k + 1);
  const [ours, theirs] = [ramp.slice(), ramp.slice()];
  const inPlace = new Ooura(32, { type: 'complex', radix: 4 });
  inPlace.fftInPlace(ours.buffer);
  new Original(32, { type: 'complex', radix: 4 }).fftInPlace(theirs.buffer);
  expectClose(ours, theirs);
  inPlace.ifftInPlace(ours.buffer);
  expectClose(
    ours.map((x) => (x * 2) / inPlace.size),
    ramp,
  );
});

test('takes arrays, shared buffers, short inputs and long outputs', () => {
  const transform = new Ooura(4);
  const [re, im] = [new Float64Array(4).fill(7), new Float64Array(new SharedArrayBuffer(24))];
  transform.fft([1, 2, 3, 4], re, im.buffer);
  expectClose([...re, ...im], [10, -2, -2, 7, 0, 2, 0]);
  transform.fft(Float64Array.of(1).buffer, re.buffer, im);
  expectClose([...re, ...im], [1, 1, 1, 7, 0, 0, 0]);

  const data = Float64Array.of(9, 1, 2, 3, 4, 9);
  transform.fftInPlace(data.subarray(1));
  expectClose(data, [9, 10, -2, -2, -2, 9]);
  new Ooura(1).fft([3], re, im);
  expect([re[0], im[0]]).toEqual([3, 0]);
});

test('a real spectrum may overwrite its samples', () => {
  const [data, im] = [Float64Array.of(1, 2, 3, 4), new Float64Array(3)];
  const transform = new Ooura(4);
  transform.fft(data.buffer, data.buffer, im.buffer);
  transform.ifft(data.buffer, data.buffer, im.buffer);
  expectClose(data, [1, 2, 3, 4]);
});

test('works through a proxy', () => {
  const transform = new Proxy(new Ooura(4), {});
  const [re, im] = [transform.vectorArrayFactory(), transform.vectorArrayFactory()];
  transform.fft(Float64Array.of(1, 2, 3, 4).buffer, re.buffer, im.buffer);
  expectClose([...re, ...im], [10, -2, -2, 0, 2, 0]);
});

test('refuses bad arguments', () => {
  expect(() => new Ooura(6)).toThrow(coded(RangeError, 'RANGE', 'power of two'));
  expect(() => new Ooura(2 ** 40)).toThrow(coded(RangeError, 'LIMIT'));
  expect(() => new Ooura(8, {})).toThrow(coded(TypeError, 'TYPE', 'info.type'));
  expect(() => new Ooura(8).fftInPlace(new ArrayBuffer(8))).toThrow(coded(RangeError, 'LENGTH'));
  expect(() => new Ooura(8).fftInPlace(new Float32Array(16))).toThrow(coded(TypeError, 'TYPE'));
  expect(() => new Ooura(8).fftInPlace(detached(new Float64Array(8)).buffer)).toThrow(coded(TypeError, 'DETACHED'));
});

test('require and import give the class', () => {
  const { stdout } = runProgram(`
    import { createRequire } from 'node:module';
    import Ooura from 'argand/compat/ooura';
    console.log(createRequire(import.meta.url)('argand/compat/ooura') === Ooura, new Ooura(8).size);`);
  expect(stdout).toBe('true 8\n');
});
