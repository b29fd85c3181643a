import { expect, test } from 'vitest';
import { rawAddon } from '../support/backend.js';
import { coded, detached } from '../support/errors.js';

const { fft, fftn } = rawAddon();
const doubles = (length: number) => new Float64Array(length);
const floats = (length: number) => new Float32Array(length);
const memory = doubles(12);

test.each([
  ['a length that is no integer', () => fft.complex(1.5, false, 1, doubles(3), doubles(3)), RangeError, 'RANGE'],
  ['a length of zero', () => fft.complex(0, false, 1, doubles(0), doubles(0)), RangeError, 'RANGE'],
  ['a length of NaN', () => fft.real(NaN, false, 1, doubles(4), doubles(6)), RangeError, 'RANGE'],
  ['missing arguments', () => fft.complex(4), TypeError, 'TYPE'],
  ['narrower elements', () => fft.complex(4, false, 1, new Float32Array(8), doubles(8)), TypeError, 'TYPE'],
  ['wider elements', () => fft.realSingle(4, false, 1, doubles(4), new Float32Array(6)), TypeError, 'TYPE'],
  ['too few bins for samples', () => fft.ofSamples(4, false, 1, doubles(4), doubles(6), true), RangeError, 'LENGTH'],
  [
    'an inverse to half of the bins',
    () => fft.ofSamples(4, true, 1, doubles(4), doubles(6), false),
    RangeError,
    'RANGE',
  ],
  [
    'samples inside the output',
    () => fft.ofSamples(6, false, 1, new Float32Array(memory.buffer), memory, true),
    RangeError,
    'OVERLAP',
  ],
  ['a plain array', () => fft.complex(1, false, 1, doubles(2), [0, 0]), TypeError, 'TYPE'],
  ['a short input', () => fft.complex(4, false, 1, doubles(6), doubles(6)), RangeError, 'RANGE'],
  ['a short output', () => fft.complex(4, false, 1, doubles(8), doubles(6)), RangeError, 'LENGTH'],
  ['a detached array', () => fft.complex(4, false, 1, detached(doubles(8)), doubles(0)), RangeError, 'RANGE'],
  ['an overlap', () => fft.complex(4, false, 1, memory.subarray(0, 8), memory.subarray(4)), RangeError, 'OVERLAP'],
  ['too few bins', () => fft.real(4, false, 1, doubles(4), doubles(4)), RangeError, 'RANGE'],
  ['too few samples', () => fft.real(4, true, 1, doubles(12), doubles(4)), RangeError, 'RANGE'],
  ['no padding in place', () => fft.real(12, false, 1, memory, memory), RangeError, 'RANGE'],
  ['a matrix wider than its data', () => fftn.columns(2, false, 1, memory, memory, 4, false), RangeError, 'RANGE'],
  ['a partial matrix', () => fftn.columns(2, false, 1, memory, memory, 2, false), RangeError, 'RANGE'],
  ['real columns in place', () => fftn.columns(2, false, 1, memory, memory, 3, true), RangeError, 'LENGTH'],
  ['columns of two precisions', () => fftn.columns(2, false, 1, memory, floats(12), 3, false), TypeError, 'TYPE'],
  ['a partial row of cosines', () => fftn.dct(5, 2, false, false, 1, memory, memory), RangeError, 'RANGE'],
  ['too few cosines', () => fftn.dct(4, 2, false, false, 1, memory, doubles(8)), RangeError, 'LENGTH'],
  ['narrowed cosines', () => fftn.dct(4, 2, false, false, 1, memory, floats(12)), TypeError, 'TYPE'],
  ['one cosine of type 1', () => fftn.dct(1, 1, false, false, 1, memory, memory), RangeError, 'RANGE'],
  ['a cosine plan past the limit', () => fftn.holdDct(2 ** 25 + 1, 2, false, 1, false), RangeError, 'RANGE'],
  ['no power of two', () => fft.ooura(1, 12, false, 1, memory), RangeError, 'RANGE'],
  ['an unknown kind', () => fft.ooura(4, 4, false, 1, doubles(4)), RangeError, 'RANGE'],
  ['half of the points', () => fft.ooura(0, 4, false, 1, doubles(4)), RangeError, 'LENGTH'],
  ['a plan past the limit', () => fft.hold(4, 2 ** 28, 1), RangeError, 'RANGE'],
  ['a long input to a job', () => fft.start(4, false, 1, doubles(10)), RangeError, 'RANGE'],
  ['a long real input to a job', () => fft.start(4, false, 1, doubles(5), true), RangeError, 'RANGE'],
])('the binding refuses %s', (_, call, Type, code) => {
  expect(call).toThrow(coded(Type, code));
});
