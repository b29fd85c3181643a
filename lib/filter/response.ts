// The frequency response and the group delay, stage by stage.
import { allocate, type RealInput, toFloat64Array } from '../common/arrays.js';
import { requireWithinLimit } from '../common/checks.js';
import { Complex, ComplexArray } from '../complex/index.js';
import { compensatedSum } from '../numbers/index.js';
import { requireFiniteSamples, samplesOf } from '../signal/internal.js';
import { type Cascade, leadingZeros, type Stage, trailingZeros } from './cascade.js';
import { MAX_RESPONSE_TERMS } from './limits.js';

/** What a filter does to each frequency. */
export interface FrequencyResponse {
  /** The complex gain. It is not finite at a pole on the unit circle. */
  values: ComplexArray;
  /** The derivative of the phase lag by the angular frequency, in samples. */
  groupDelay: Float64Array;
}

/** The sine and the cosine of ω/2, each accurate near its zero. */
type HalfAngle = [sine: number, cosine: number];

/** Gives Σ c[k]·exp(−iωk) and Σ k·c[k]·exp(−iωk), for one list of coefficients c. */
type Sums = (angle: HalfAngle) => [value: Complex, moment: Complex];

/** Gives the value and the group delay of one numerator or denominator. */
type Factor = (angle: HalfAngle) => [value: Complex, delay: number];

// Beside its terms, a stage costs about as much as this many.
const TERMS_PER_STAGE = 64;

/** The response of a cascade at frequencies that are yet to be checked. */
export function responseOf({ stages, order }: Cascade, frequencies: RealInput, sampleRate: number): FrequencyResponse {
  const points = toFloat64Array('frequencies', frequencies);
  const terms = points.length * (order + TERMS_PER_STAGE * stages.length);
  requireWithinLimit('the number of frequencies times the size of the filter', terms, MAX_RESPONSE_TERMS);
  requireFiniteSamples('frequencies', samplesOf(points, 1));
  const factors = stages.map(({ b, a }: Stage): Factor[] => [factorOf(b), factorOf(a)]);

  const values = new ComplexArray(points.length);
  const groupDelay = allocate(Float64Array, points.length);
  for (let index = 0; index < points.length; index++) {
    const angle = halfAngle((points[index] % sampleRate) / sampleRate);
    let gain = new Complex(1);
    for (const [numerator, denominator] of factors) {
      const [[above, lag], [below, lead]] = [numerator(angle), denominator(angle)];
      gain = gain.mul(above.div(below));
      groupDelay[index] += lag - lead;
    }
    values.data[2 * index] = gain.re;
    values.data[2 * index + 1] = gain.im;
  }
  return { values, groupDelay };
}

function halfAngle(turns: number): HalfAngle {
  const reduced = turns - Math.round(turns);
  return [Math.sin(Math.PI * reduced), Math.sin(Math.PI * (0.5 - Math.abs(reduced)))];
}

// Where a factor vanishes its phase jumps. Its delay there is the limit if its phase is linear, and otherwise 0.
function factorOf(coefficients: Float64Array): Factor {
  const sums = coefficients.length <= 3 ? quadraticSums(coefficients) : hornerSums(coefficients);
  const constantDelay = linearPhaseDelay(coefficients);
  return (angle: HalfAngle): [Complex, number] => {
    const [value, moment] = sums(angle);
    return [value, constantDelay ?? (value.re === 0 && value.im === 0 ? 0 : moment.div(value).re)];
  };
}

// Symmetric and antisymmetric coefficients delay every frequency by the index of their centre.
function linearPhaseDelay(coefficients: Float64Array): number | undefined {
  const first = leadingZeros(coefficients);
  const span = coefficients.subarray(first, coefficients.length - trailingZeros(coefficients));
  const mirrors = (sign: number): boolean =>
    span.every((value: number, index: number): boolean => value === sign * span[span.length - 1 - index]);
  return mirrors(1) || mirrors(-1) ? first + (span.length - 1) / 2 : undefined;
}

// The value is exp(−iω)·(c1 + (c0 + c2)·cos ω + i·(c0 − c2)·sin ω). With roots near 1 or −1 that real part cancels, so
// it is expanded about the nearer of those two points.
function quadraticSums([c0, c1 = 0, c2 = 0]: Float64Array): Sums {
  const [atZero, atNyquist] = [compensatedSum([c0, c1, c2]), compensatedSum([-c0, c1, -c2])];
  return ([sine, cosine]: HalfAngle): [Complex, Complex] => {
    const step = unitDelay([sine, cosine]);
    const real = step.re > 0 ? atZero - 2 * (c0 + c2) * sine ** 2 : atNyquist + 2 * (c0 + c2) * cosine ** 2;
    const value = new Complex(real, (c2 - c0) * step.im);
    const moment = new Complex(real + (c2 - c0) * step.re, 2 * c2 * step.im);
    return [value.mul(step), moment.mul(step)];
  };
}

function hornerSums(coefficients: Float64Array): Sums {
  return (angle: HalfAngle): [Complex, Complex] => {
    const { re: x, im: y } = unitDelay(angle);
    let [re, im, momentRe, momentIm] = [0, 0, 0, 0];
    for (let k = coefficients.length - 1; k >= 0; k--) {
      const nextRe = re * x - im * y + coefficients[k];
      const nextMomentRe = momentRe * x - momentIm * y + k * coefficients[k];
      im = re * y + im * x;
      momentIm = momentRe * y + momentIm * x;
      re = nextRe;
      momentRe = nextMomentRe;
    }
    return [new Complex(re, im), new Complex(momentRe, momentIm)];
  };
}

// exp(−iω)
function unitDelay([sine, cosine]: HalfAngle): Complex {
  return new Complex((cosine - sine) * (cosine + sine), -2 * sine * cosine);
}
