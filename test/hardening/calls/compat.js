import * as calculator from 'argand/compat/complex-calculator';
import * as fornberg from 'argand/compat/complex-deriv-fornberg';
import * as galois from 'argand/compat/galois';
import * as ooura from 'argand/compat/ooura';
import * as polynomial from 'argand/compat/polynomial';
import * as quaternion from 'argand/compat/quaternion';
import { floPoly } from './flo-poly.js';
import { doubles, none, numbers } from './values.js';

const { ComplexNumber } = calculator;
const c = () => new ComplexNumber(1, 2);
const quadratic = () => new calculator.Polynomial([c(), [2, 1], 1]);
const shown = { 'textVersion display': none };

const complexCalculator = [
  {
    on: () => calculator,
    calls: {
      'new ComplexNumber': () => [1, 2],
      'new Polynomial': () => [[c(), [2, 1], 1]],
    },
  },
  {
    on: c,
    calls: { ...shown, 'plus times': [() => [c()], () => [[1, 2]]], 'conjugate mod polar': none, pow: () => [3] },
  },
  { on: () => c().polar(), calls: { ...shown, times: () => [c().polar()], pow: () => [3], rectangular: none } },
  { on: () => quadratic().factor(), calls: { ...shown, expand: none } },
  {
    on: quadratic,
    calls: {
      ...shown,
      'push evaluate': () => [c()],
      'plus times division divide remainder': [() => [quadratic()], () => [[1, 1]]],
      'factor expand': none,
    },
  },
];

const derivation = () => [2, 1, 0, { r: 0.5, maxIterations: 4, minDegenerateIterations: 2, taylor: true }, {}];
const complexDerivFornberg = [
  {
    on: () => fornberg,
    calls: {
      default: [
        () => [(re, im) => [re * re - im * im, 2 * re * im], ...derivation()],
        () => [[numbers(3), doubles(3)], (out, re, im) => Object.assign(out, [re, im]), ...derivation()],
      ],
    },
  },
];

const field = () => galois.createPrimeField(97n);
const v = (length = 4) => field().getPowerSeries(5n, length);
const m = () => field().vectorToMatrix(v(16), 4);
const unity = () => field().getPowerSeries(field().getRootOfUnity(4), 4);
const onEach = (names, suffix) => names.replace(/\w+/g, `$&${suffix}`);

const galoisFields = [
  { on: () => galois, calls: { createPrimeField: () => [97n, { memory: {} }] } },
  {
    on: field,
    internal: 'core elementsOf wordsOf matrixOf wrap pack head dot plainTwin',
    calls: {
      'isOptimized jsField memorySize characteristic extensionDegree zero one rand toJSON': none,
      'isElement mod add sub mul div exp inv neg': () => [3n, 4n],
      'getRootOfUnity newVector newMatrix': () => [4, 2],
      newVectorFrom: () => [[1n, 2n]],
      newMatrixFrom: () => [[[1n], [2n]]],
      'getPowerSeries prng': () => [3n, 4],
      [onEach('add sub mul div exp inv neg', 'VectorElements')]: [() => [v(), v()], () => [v(), 3n]],
      [onEach('add sub mul div exp inv neg', 'MatrixElements')]: [() => [m(), m()], () => [m(), 3n]],
      'combineVectors addPolys subPolys mulPolys divPolys interpolate': () => [v(), v()],
      'combineManyVectors newMatrixFromVectors': () => [[v(), v()], v(2)],
      'pluckVector truncateVector duplicateVector rotateVector transposeVector vectorToMatrix splitVector': () => [
        v(),
        2,
        2,
      ],
      subMatrixElementsFromVectors: () => [[v(), v(), v(), v()], m()],
      'mulMatrixes matrixRowsToVectors joinMatrixRows transposeMatrix interpolateQuarticBatch': () => [m(), m()],
      'mulMatrixByVector mulMatrixRows evalPolysAtRoots evalQuarticBatch': () => [m(), unity()],
      'mulPolyByConstant evalPolyAt': () => [v(), 3n],
      evalPolyAtRoots: () => [v(), unity()],
      interpolateRoots: [() => [unity(), v()], () => [unity(), m()]],
    },
  },
  {
    on: v,
    internal: 'withValues',
    calls: {
      'length byteLength values toJSON toValues': none,
      'getValue setValue': () => [1, 3n],
      copyValue: () => [1, new Uint8Array(40), 2],
      'toBuffer slice': () => [1, 2],
    },
  },
  {
    on: m,
    calls: {
      'byteLength values toJSON toValues toBuffer': none,
      'getValue setValue': () => [1, 2, 3n],
      copyValue: () => [1, 2, new Uint8Array(40), 2],
      rowsToBuffers: () => [[0, 2]],
    },
  },
];

const Ooura = ooura.default;
const buffers = (...lengths) => [() => lengths.map(doubles), () => lengths.map((length) => doubles(length).buffer)];
const oouras = [
  { on: () => ooura, calls: { 'new default': () => [8, { type: 'complex', radix: 4 }] } },
  { on: () => Ooura, calls: { 'isPowerOf2 vectorSize scalarSize': () => [8] } },
  {
    on: () => new Ooura(8, { type: 'real', radix: 4 }),
    calls: {
      'getScalarSize getVectorSize scalarArrayFactory vectorArrayFactory': none,
      'fft ifft fftReal ifftReal': buffers(8, 5, 5),
      'fftInPlace ifftInPlace fftInPlaceReal ifftInPlaceReal': buffers(8),
    },
  },
  {
    on: () => new Ooura(8, { type: 'complex', radix: 4 }),
    calls: {
      'fft ifft fftComplex ifftComplex': buffers(4, 4, 4, 4),
      xfftComplex: () => [1, ...[4, 4, 4, 4].map(doubles)],
      'fftInPlace ifftInPlace fftInPlaceComplex ifftInPlaceComplex': buffers(8),
    },
  },
];

const Polynomial = polynomial.default;
const POLYNOMIALS = [() => 'x^2 - 1', () => [1, 2], () => ({ 0: 1, 3: 2 }), () => new Polynomial('x + 1')];
const operands = POLYNOMIALS.map((form) => () => [form(), form()]);

// The field is the adapter's global state, which each case sets afresh.
function inField(name, make) {
  return () => {
    Polynomial.setField(name);
    Polynomial.trace = null;
    return make();
  };
}

const polynomials = [
  { on: inField('R', () => polynomial), calls: { default: operands, 'new default': operands } },
  {
    on: inField('R', () => Polynomial),
    calls: { setField: () => ['Z7'], fromRoots: () => [[1, 2]], trace: () => [true] },
  },
  ...['R', 'Q', 'C', 'Z7'].map((name) => ({
    on: inField(name, () => new Polynomial('2x^3 - x + 1')),
    calls: {
      'add sub mul addmul div mod gcd': operands,
      'pow derive integrate eval result': () => [2],
      'neg reciprocal lc lm monic degree clone toString toLatex toHorner': none,
    },
  })),
];

const Quaternion = quaternion.default;
const q = () => new Quaternion(1, 2, -3, 4);
const PARTS = [() => [q()], () => [1, 2, 3, 4], () => ['1 + 2k'], () => [numbers(4)], () => [1, numbers(3)]];

const quaternions = [
  { on: () => quaternion, calls: { default: PARTS, 'new default': PARTS } },
  {
    on: () => Quaternion,
    calls: {
      fromAxisAngle: () => [numbers(3), 1],
      fromVectors: () => [numbers(3), [0, 1, 0]],
      'fromEuler fromEulerLogical': () => [1, 2, 3, 'ZYX'],
      fromMatrix: [false, true].map((nested) => () => [q().normalize().toMatrix(nested)]),
      random: none,
    },
  },
  {
    on: q,
    calls: {
      'add sub mul div dot pow equals slerp': PARTS,
      'scale toMatrix toMatrix4': () => [2],
      'neg conjugate inverse norm normSq normalize exp log isUnit isFinite isNaN real imag': none,
      'toVector clone toString toAxisAngle toCSSTransform': none,
      toEuler: () => ['ZXY'],
      rotateVector: [() => [numbers(3)], () => [{ x: 1, y: 2, z: 3 }]],
    },
  },
];

export const compat = {
  'compat/complex-calculator': complexCalculator,
  'compat/complex-deriv-fornberg': complexDerivFornberg,
  'compat/flo-poly': floPoly,
  'compat/galois': galoisFields,
  'compat/ooura': oouras,
  'compat/polynomial': polynomials,
  'compat/quaternion': quaternions,
};
