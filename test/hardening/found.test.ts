// One case of each kind of fault that the spoilt calls have found.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { flatRootsArr } from '../../lib/compat/flo-poly/index.js';
import { createPrimeField } from '../../lib/compat/galois/index.js';
import Ooura from '../../lib/compat/ooura/index.js';
import SparsePolynomial from '../../lib/compat/polynomial/index.js';
import * as argand from '../../lib/index.js';
import { readSignal, writeSignal } from '../../lib/io/index.js';
import { plotSpectrogram, stackPlots } from '../../lib/plot/index.js';
import { coded, detached } from '../support/errors.js';

const { Complex, ComplexArray, FftPlan, FieldVector, PrimeField } = argand;
const field = new PrimeField(17n);
const ramp = (length = 16) => Float64Array.from({ length }, (_, index) => index + 1);

/** `object`, whose property `key` detaches `victim` when it is first read. */
function detaching(victim, object, key) {
  const value = object[key];
  const get = () => {
    if (victim.byteLength > 0) detached(victim);
    return value;
  };
  return Object.defineProperty(object, key, { get, enumerable: true });
}

describe('a method', () => {
  it('refuses to run apart from its object', () => {
    expect(() => [1n].map(field.neg)).toThrow(coded(TypeError, 'TYPE', 'this must be an instance of PrimeField'));
    expect(() => Complex.prototype.abs.call({})).toThrow(coded(TypeError, 'TYPE', 'this must be a Complex'));
  });

  it('refuses a clone or a proxy, which has no private members', () => {
    const data = new Float64Array(8);
    expect(() => new Proxy(new FftPlan(4), {}).forward(data, data)).toThrow(coded(TypeError, 'TYPE', 'proxy'));
    const clone = Object.assign(Object.create(FieldVector.prototype), field.vector([1]));
    expect(() => argand.polyMul(clone, clone)).toThrow(coded(TypeError, 'TYPE', 'clone'));
  });
});

describe('an array that a getter detaches in the middle of a call', () => {
  const calls = {
    welch: (x) => argand.welch(x, detaching(x, { detrend: 'linear' }, 'detrend')),
    convolve: (x) => argand.convolve(x, detaching(x, [1, 2], 1)),
    correlate: (x) => argand.correlate(x, [1], detaching(x, { maxLag: 1 }, 'maxLag')),
    findPeaks: (x) => argand.findPeaks(x, detaching(x, { minHeight: 1 }, 'minHeight')),
    fftShift: (x) => argand.fftShift(x, { shape: detaching(x, [4, 4], 1) }),
    czt: (x) => argand.czt(ComplexArray.wrap(x), { a: detaching(x, { re: 1, im: 0 }, 'im') }),
    fromParts: (x) => ComplexArray.fromParts(x, detaching(x, [...x], 3)),
    rootsBatch: (x) => argand.rootsBatch(x, 3, { out: detaching(x, argand.rootsBatch(x, 3), 'radii') }),
  };
  for (const [name, call] of Object.entries(calls)) {
    it(`is refused by ${name}`, () => expect(() => call(ramp())).toThrow(coded(TypeError, 'DETACHED')));
  }

  it('is refused by a vector', () => {
    const v = field.vector([1, 2]);
    const options = detaching(new Uint8Array(v.toMessage().transfer[0]), { out: undefined }, 'out');
    expect(() => v.add(1n, options)).toThrow(coded(TypeError, 'DETACHED'));
  });

  it('is refused by writeSignal, which leaves no short file', async () => {
    const [folder, samples] = [mkdtempSync(join(tmpdir(), 'argand-')), ramp()];
    try {
      const pending = writeSignal(join(folder, 'signal.txt'), samples);
      detached(samples);
      await expect(pending).rejects.toThrow(coded(TypeError, 'DETACHED'));
      expect(readdirSync(folder)).toEqual([]);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it('is refused by a picture', () => {
    const data = { frequencies: ramp(4), times: ramp(4), power: ramp() };
    const options = detaching(data.frequencies, { timeUnit: 'day' }, 'timeUnit');
    expect(() => plotSpectrogram(data, options)).toThrow(coded(TypeError, 'DETACHED'));
  });
});

describe('a wrong argument', () => {
  it('may be a view whose buffer has shrunk past it', () => {
    const buffer = new ArrayBuffer(8, { maxByteLength: 8 });
    const bytes = new Uint8Array(buffer, 0, 8);
    buffer.resize(4);
    expect(() => field.fromBytes(bytes)).toThrow(coded(TypeError, 'DETACHED', 'shrunk'));
  });

  it('may be an endless list', () => {
    const endless = (item) => new Proxy(new Array(2 ** 32 - 1), { get: (list, key) => list[key] ?? item });
    expect(() => argand.fftShift(endless(1))).toThrow(coded(RangeError, 'LIMIT'));
    expect(() => stackPlots(endless('<svg width="1" height="1"/>'))).toThrow(coded(RangeError, 'LIMIT'));
  });

  it('may be a size that would keep an adapter busy for minutes', () => {
    const calls = [
      () => flatRootsArr(2 ** 31, 3),
      () => createPrimeField(97n).newMatrixFrom(new Array(2 ** 32 - 1)),
      () => SparsePolynomial.fromRoots(new Array(2 ** 32 - 1)),
      () => SparsePolynomial('x + 1').pow(2 ** 32),
    ];
    for (const call of calls) expect(call).toThrow(coded(RangeError, 'LIMIT'));
  });

  it('may be a proxy of a buffer', () => {
    const buffer = new Proxy(new ArrayBuffer(64), { get: (_, key) => (typeof key === 'string' ? 64 : undefined) });
    expect(() => new Ooura(8).fftInPlace(buffer)).toThrow(coded(TypeError, 'DETACHED', 'no real buffer'));
  });

  it('may be given to the arithmetic of a field of numbers', () => {
    expect(() => argand.Reals.add(1, 2n)).toThrow(coded(TypeError, 'TYPE'));
    expect(() => argand.Rationals.neg(null)).toThrow(coded(TypeError, 'TYPE'));
  });

  it('may be a path that no file can have, or only look iterable', async () => {
    await expect(readSignal('a\0b')).rejects.toThrow(coded(RangeError, 'RANGE', 'null characters'));
    await expect(readSignal(new URL('data:,1'))).rejects.toThrow(coded(RangeError, 'RANGE', 'file: URL'));
    await expect(readSignal({ [Symbol.iterator]: 1 })).rejects.toThrow(coded(TypeError, 'TYPE'));
  });
});
