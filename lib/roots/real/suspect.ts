// Spots a repeated root of the polynomial on the slate, in a small part of the time that the kernel takes to give up on
// one. Nothing here is proven: it only chooses which proof is tried first, and with which divisor.
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import { CompensatedValue, type RealBalls } from './evaluate.js';
import { ERROR, LOW, slate } from './slate.js';

/** The roots that seem to be the most often repeated. */
export interface Suspicion {
  /** About where they are, if they are one or two real ones. Otherwise it is empty. */
  readonly estimates: number[];
  readonly multiplicity: number;
}

// A difference that has cancelled to this share of its terms counts as zero. The last remainder has the largest errors,
// and a root that it suggests is checked.
const NOISE = 2 ** -26;
const LAST_NOISE = 2 ** -10;
const MAX_NEWTON_STEPS = 6;

const common = /* @__PURE__ */ new Float64Array(MAX_QUICK_REAL_DEGREE + 1);
const other = /* @__PURE__ */ new Float64Array(MAX_QUICK_REAL_DEGREE + 1);
const value = /* @__PURE__ */ new CompensatedValue();
const balls: RealBalls = {
  high: slate,
  low: /* @__PURE__ */ slate.subarray(LOW),
  error: /* @__PURE__ */ slate.subarray(ERROR),
  degree: 0,
};

/** Reads all three layers of the slate. It passes over roots at zero, and a lone double root far from the range. */
export function suspectRepeat(degree: number, min: number, max: number): Suspicion | undefined {
  let zeros = 0;
  while (zeros < degree && slate[zeros] === 0) zeros++;
  for (let k = zeros; k <= degree; k++) common[k - zeros] = slate[k];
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

// Replaces a by its remainder, and gives the degree of that. Terms that are smaller than the noise of one that has
// cancelled mean nothing.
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

// Newton's method finds the turning point. The kernel can part two roots there unless the value is all but zero.
function checkDoubleRoot(degree: number, min: number, max: number): Suspicion | undefined {
  let x = -common[0] / common[1];
  let size = 0;
  for (let steps = 0, step = Infinity; steps < MAX_NEWTON_STEPS && Math.abs(step) > NOISE * Math.abs(x); steps++) {
    let slope = 0;
    let bend = 0;
    size = 0;
    for (let k = degree; k > 0; k--) {
      bend = bend * x + slope;
      slope = slope * x + k * slate[k];
      size = (size + Math.abs(slate[k])) * Math.abs(x);
    }
    step = slope / bend;
    x -= step;
  }
  const margin = Math.abs(x) / 1024;
  if (x + margin < min || x - margin > max) return undefined;
  balls.degree = degree;
  const { high, low, error } = value.evaluate(balls, x);
  return Math.abs(high + low) <= error + 2 ** -84 * size ? { estimates: [x], multiplicity: 2 } : undefined;
}
