// Guesses where the polynomial in `realBuffer` has a repeated root, from gcd(p, p′) by Euclid's algorithm in doubles,
// with tiny remainders taken as zero (Noda and Sasaki, 1991). That takes far less time than the kernel needs to give
// up. Nothing here is proven: it only chooses which proof is tried first, and with which divisor.

import { CompensatedValue, type RealBalls } from '../../numbers/index.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import { ERROR, LOW, realBuffer } from '../real/buffer.js';

/** The roots that seem to have the highest multiplicity. */
export interface RepeatGuess {
  /** About where they are, if they are one or two real ones. Otherwise it is empty. */
  readonly estimates: number[];
  readonly multiplicity: number;
}

// A difference that has cancelled to this share of its terms counts as zero. The last remainder has the largest errors,
// so it gets a looser limit, and a root that it suggests is checked.
const NOISE = 2 ** -26;
const LAST_NOISE = 2 ** -10;
const MAX_NEWTON_STEPS = 6;

const common = /* @__PURE__ */ new Float64Array(MAX_QUICK_REAL_DEGREE + 1);
const other = /* @__PURE__ */ new Float64Array(MAX_QUICK_REAL_DEGREE + 1);
const value = /* @__PURE__ */ new CompensatedValue();
const balls: RealBalls = {
  high: realBuffer,
  low: /* @__PURE__ */ realBuffer.subarray(LOW),
  error: /* @__PURE__ */ realBuffer.subarray(ERROR),
  degree: 0,
};

/** A guess for what `writeBalls` last wrote. It ignores roots at zero, and a lone double root outside the range. */
export function guessRepeatedRoots(degree: number, min: number, max: number): RepeatGuess | undefined {
  let zeros = 0;
  while (zeros < degree && realBuffer[zeros] === 0) zeros++;
  for (let k = zeros; k <= degree; k++) common[k - zeros] = realBuffer[k];
  const repeats = keepRepeatedPart(degree - zeros, LAST_NOISE);
  if (repeats === 0) return undefined;
  if (repeats === 1) return checkDoubleRoot(degree, min, max);

  for (let multiplicity = 2, left = repeats; ; multiplicity++) {
    const estimates = rootsOfCommon(left);
    left = keepRepeatedPart(left, NOISE);
    if (left > 0) continue;
    const isComplexPair = repeats === 2 && estimates.length === 0;
    return isComplexPair ? undefined : { estimates, multiplicity };
  }
}

function rootsOfCommon(degree: number): number[] {
  if (degree !== 2) return degree === 1 ? [-common[0] / common[1]] : [];
  const mean = -common[1] / (2 * common[2]);
  const product = common[0] / common[2];
  const larger = mean + (mean < 0 ? -1 : 1) * Math.sqrt(mean * mean - product);
  return Number.isNaN(larger) ? [] : [larger, product / larger];
}

// Replaces `common` by its greatest common divisor with its derivative, by Euclid's algorithm, and gives the degree.
function keepRepeatedPart(degree: number, lastNoise: number): number {
  let a = common;
  let b = other;
  for (let k = 0; k < degree; k++) b[k] = (k + 1) * a[k + 1];
  for (let degreeOfA = degree, degreeOfB = degree - 1; degreeOfB > 0; ) {
    const left = reduce(a, degreeOfA, b, degreeOfB, degreeOfB === 1 ? lastNoise : NOISE);
    if (left < 0) {
      for (let k = 0; k <= degreeOfB; k++) common[k] = b[k];
      return degreeOfB;
    }
    const remainder = a;
    a = b;
    degreeOfA = degreeOfB;
    b = remainder;
    degreeOfB = left;
  }
  return 0;
}

// Replaces a by its remainder modulo b, and returns the degree of that, or −1 for zero. If the remainder's leading term
// has cancelled, and the rest are within the noise of a cancelled term, it counts as zero too.
function reduce(a: Float64Array, degreeOfA: number, b: Float64Array, degreeOfB: number, share: number): number {
  const inverse = 1 / b[degreeOfB];
  let noise = 0;
  for (let top = degreeOfA; top >= degreeOfB; top--) {
    const quotient = a[top] * inverse;
    for (let k = 0, place = top - degreeOfB; k < degreeOfB; k++, place++) {
      const least = share * Math.abs(a[place]);
      a[place] -= quotient * b[k];
      if (Math.abs(a[place]) < least) {
        a[place] = 0;
        noise = Math.max(noise, least);
      }
    }
  }
  let degree = degreeOfB - 1;
  while (degree >= 0 && a[degree] === 0) degree--;
  if (degree === degreeOfB - 1) return degree;
  for (let k = 0; k <= degree; k++) if (!(Math.abs(a[k]) <= noise)) return degree;
  return -1;
}

// Checks a guessed double root. Newton's method finds the nearby root of p′. Unless p is all but zero there, the kernel
// can part the two roots, and no shortcut is needed.
function checkDoubleRoot(degree: number, min: number, max: number): RepeatGuess | undefined {
  let x = -common[0] / common[1];
  let size = 0;
  for (let steps = 0, step = Infinity; steps < MAX_NEWTON_STEPS && Math.abs(step) > NOISE * Math.abs(x); steps++) {
    let first = 0;
    let second = 0;
    size = 0;
    for (let k = degree; k > 0; k--) {
      second = second * x + first;
      first = first * x + k * realBuffer[k];
      size = (size + Math.abs(realBuffer[k])) * Math.abs(x);
    }
    step = first / second;
    x -= step;
  }
  const margin = Math.abs(x) / 1024;
  if (x + margin < min || x - margin > max) return undefined;
  balls.degree = degree;
  const { high, low, error } = value.evaluate(balls, x);
  return Math.abs(high + low) <= error + 2 ** -84 * size ? { estimates: [x], multiplicity: 2 } : undefined;
}
