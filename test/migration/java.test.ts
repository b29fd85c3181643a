// The rows of docs/migration/java.md that Commons Math 3.6.1 can compute.
import { test } from 'vitest';
import { gaussHermite, gaussLegendre } from '../../lib/calculus/index.js';
import { dct, dst, fft, fftInPlace, fftOfFunction, idct, idst, ifft, ifftInPlace } from '../../lib/fft/index.js';
import { Polynomial } from '../../lib/polynomial/index.js';
import { Quaternion } from '../../lib/quaternion/index.js';
import { laguerreRoot } from '../../lib/roots/index.js';
import { convolve } from '../../lib/signal/index.js';
import { expectClose } from '../signal/support.js';
import { numbersOf, readText } from './support.js';

const expected = JSON.parse(readText('fixtures/commons-math.json'));
const x = [0, 2, -4, 8, 3, 1, 7, -5];
const c = [1, 2, 4, -8, 3];
const h = [2, -1, 5];
const times = (factor, values) => values.map((value) => factor * value);

const counterparts = {
  'STANDARD_DCT_I FORWARD': () => times(1 / 2, dct(c, { type: 1 })),
  'STANDARD_DCT_I INVERSE': () => times(2, idct(c, { type: 1 })),
  'STANDARD_DST_I FORWARD': () => [0, times(1 / 2, dst(x.slice(1), { type: 1 }))],
  'STANDARD_DST_I INVERSE': () => [0, times(2, idst(x.slice(1), { type: 1 }))],
  legendre: () => gaussLegendre(5, { interval: [1, 4] }),
  hermite: () => gaussHermite(5),
  value: () => Polynomial.from(c).evaluate(1.5),
  multiply: () => Polynomial.from(c).mul(h),
  polynomialDerivative: () => Polynomial.from(c).derivative(),
  shift: () => Polynomial.from(c).shift(2),
  lagrange: () => Polynomial.interpolate([0, 1, 3], h),
  convolve: () => convolve(c, h),
  solveComplex: () => laguerreRoot([-6, 11, -6, 1], 2.8).root,
  rotation: () => new Quaternion(1, 2, 3, 4).conjugate().rotateVector(h),
  'axis VECTOR_OPERATOR': () => Quaternion.fromAxisAngle([1, 2, 3], 0.5).rotateVector(h),
  'axis FRAME_TRANSFORM': () => Quaternion.fromAxisAngle([1, 2, 3], 0.5).conjugate().rotateVector(h),
  'angles VECTOR_OPERATOR': () => Quaternion.fromEuler(0.1, 0.2, 0.3, 'ZYX').rotateVector(h),
  'angles FRAME_TRANSFORM': () => Quaternion.fromEuler(0.1, 0.2, 0.3, 'ZYX').conjugate().rotateVector(h),
};

for (const [type, inverse] of Object.entries({ FORWARD: false, INVERSE: true })) {
  counterparts[`ORTHOGONAL_DCT_I ${type}`] = () => times(1 / Math.sqrt(2 * (c.length - 1)), dct(c, { type: 1 }));
  counterparts[`ORTHOGONAL_DST_I ${type}`] = () => [0, dst(x.slice(1), { type: 1, norm: 'ortho' })];
  for (const [name, norm] of Object.entries({ STANDARD: 'backward', UNITARY: 'ortho' })) {
    counterparts[`${name} ${type}`] = () => (inverse ? ifft : fft)(x, { norm });
    counterparts[`${name} ${type} of a function`] = () => fftOfFunction(Math.exp, 1, 3, 4, { norm, inverse });
    counterparts[`${name} ${type} in place`] = () => {
      const parts = [Float64Array.from(x), Float64Array.from(x, (value) => value * value)];
      (inverse ? ifftInPlace : fftInPlace)(...parts, { norm });
      return parts;
    };
  }
}

test.each(Object.keys(expected))('%s', (name) => expectClose(numbersOf(counterparts[name]()), expected[name]));
