// The product of two polynomials with double coefficients.
//
// A plain FFT gives every coefficient the same absolute error, which ruins the small ones. Here coefficient k is never
// worse than by the schoolbook method: its error is of the order of ε·Σ |a[j]|·|b[k − j]|, and integers stay exact
// while that sum is below 2^53. The FFT supplies the coefficients for which it can promise that.
import { allocate, copyOf } from '../../common/arrays.js';
import { ComplexArray } from '../../complex/index.js';
import { irfft, nextFastLength, rfft } from '../../fft/index.js';
import { dyadicOf, exponentOf, inUnitsOf, nearestDouble, timesPowerOfTwo } from '../../numbers/index.js';
import { checkedProduct, requireSteps } from './ring.js';

// Costs in schoolbook multiply-adds: of the FFT method for each coefficient, and of an exact product for each bit.
const TRANSFORM_COST = 150;
const EXACT_BIT_COST = 30;
// A convolution by transforms of length n errs by at most this times ε·log₂ n·‖a‖·‖b‖ in any coefficient.
const TRANSFORM_ERROR = 4;
const MANTISSA_BITS = 53;

// One factor of the product, scaled by 2^shift and split into an integer part, `high`, and the remainder, `low`.
interface Split {
  readonly shift: number;
  readonly high: Float64Array;
  readonly low: Float64Array;
  readonly sizes: Float64Array;
  /** Whether `low` is all zeros. */
  readonly isExact: boolean;
}

/** The product of two lists that are not all zeros. */
export function multiplyDoubles(a: Float64Array, b: Float64Array): Float64Array {
  const result = allocate(Float64Array, a.length + b.length - 1);
  const [skipA, skipB] = [a.findIndex(isNotZero), b.findIndex(isNotZero)];
  multiplyInto(result.subarray(skipA + skipB), a.subarray(skipA), b.subarray(skipB));
  return result;
}

function multiplyInto(result: Float64Array, a: Float64Array, b: Float64Array): void {
  const [costByA, costByB] = [termsIn(a) * b.length, termsIn(b) * a.length];
  const schoolbookCost = Math.min(costByA, costByB);
  const [sparser, other] = costByA <= costByB ? [a, b] : [b, a];
  if (schoolbookCost <= TRANSFORM_COST * result.length) {
    addProducts(result, sparser, other);
    return;
  }

  const doubtful = byTransform(result, a, b);
  const termsOf = (k: number): number => Math.min(k + 1, a.length, b.length, result.length - k);
  const repairCost = doubtful.reduce((sum: number, k: number): number => sum + termsOf(k), 0);
  const exactCost = EXACT_BIT_COST * result.length * (spanOf(a) + spanOf(b));
  const least = Math.min(repairCost, schoolbookCost, exactCost);
  if (least === exactCost) {
    result.set(exactly(a, b));
    return;
  }
  requireSteps('a product whose coefficients differ so much in size', least);
  if (least === repairCost) for (const k of doubtful) result[k] = coefficientOf(a, b, k);
  else addProducts(result.fill(0), sparser, other);
}

function addProducts(result: Float64Array, sparser: Float64Array, other: Float64Array): void {
  for (let i = 0; i < sparser.length; i++) {
    const factor = sparser[i];
    if (factor !== 0) for (let j = 0; j < other.length; j++) result[i + j] += factor * other[j];
  }
}

function coefficientOf(a: Float64Array, b: Float64Array, k: number): number {
  let sum = 0;
  for (let j = Math.max(0, k - b.length + 1); j <= k && j < a.length; j++) sum += a[j] * b[k - j];
  return sum;
}

// Computes the product by FFT, and returns the indices of the coefficients that are not accurate enough. The high parts
// are so short that their product rounds to the exact integers. Only the far smaller terms with a low part err.
function byTransform(result: Float64Array, a: Float64Array, b: Float64Array): number[] {
  const n = nextFastLength(result.length, { real: true });
  const relativeError = TRANSFORM_ERROR * Number.EPSILON * Math.log2(n);
  // If both high parts are scaled to this norm, the error of their convolution is below 1/4, so rounding removes it.
  const largestNorm = 0.45 / Math.sqrt(relativeError);
  const [left, right] = [split(a, largestNorm), split(b, largestNorm)];
  const spectrum = (values: Float64Array): Float64Array => rfft(values, { n }).data;
  const [leftHigh, rightHigh] = [spectrum(left.high), spectrum(right.high)];
  const highs = convolution(n, [leftHigh, rightHigh]);
  const unscale = scalerFor(-left.shift - right.shift);
  if (left.isExact && right.isExact) {
    for (let k = 0; k < result.length; k++) result[k] = unscale(Math.round(highs[k]));
    return [];
  }

  const [leftLow, rightLow] = [spectrum(left.low), spectrum(right.low)];
  const lows = convolution(n, [leftLow, rightHigh], [leftHigh, rightLow], [leftLow, rightLow]);
  const sizes = convolution(n, [spectrum(left.sizes), spectrum(right.sizes)]);
  const error = relativeError * (normOf(left.low) * normOf(right.sizes) + normOf(left.high) * normOf(right.low));
  const areIntegers = a.every(Number.isInteger) && b.every(Number.isInteger);
  // Integer coefficients round to their exact values if the error is below 1/2. Otherwise a coefficient is accepted if
  // the error is below ε/4 of its size Σ |a[j]|·|b[k − j]|, which is below 1/2 for every size up to 2^53.
  const forIntegers = unscale(error) < 0.5 ? -Infinity : (4 * error) / Number.EPSILON;
  // A coefficient of size s sums at least s/largest terms, and the schoolbook error grows as the square root of that
  // count. The FFT has only to match that error.
  const largest = maxOf(left.sizes) * maxOf(right.sizes);
  const forOthers = Math.min(error / Number.EPSILON, Math.cbrt((error / Number.EPSILON) ** 2 * largest));
  // The 1 allows for the error in `sizes`, which came from an FFT too and may be off by 1/4.
  const leastSize = (areIntegers ? forIntegers : forOthers) + 1;
  const doubtful: number[] = [];
  for (let k = 0; k < result.length; k++) {
    const [high, low] = [Math.round(highs[k]), lows[k]];
    result[k] = areIntegers ? roundedSum(unscale(high), unscale(low)) : unscale(high + low);
    if (sizes[k] < leastSize) doubtful.push(k);
  }
  return doubtful;
}

// The integer nearest high + low, without rounding their sum first.
function roundedSum(high: number, low: number): number {
  const whole = Math.round(high);
  return whole + Math.round(high - whole + low);
}

function split(values: Float64Array, largestNorm: number): Split {
  const top = exponentOf(maxOf(values));
  const shift = exponentOf(largestNorm / normOf(values.map(scalerFor(-top)))) - top;
  const scale = scalerFor(shift);
  const [high, low, sizes] = [copyOf(values), copyOf(values), copyOf(values)];
  let isExact = true;
  for (let k = 0; k < values.length; k++) {
    const scaled = scale(values[k]);
    high[k] = Math.round(scaled);
    low[k] = scaled - high[k];
    sizes[k] = Math.abs(scaled);
    isExact &&= low[k] === 0 && (scaled !== 0 || values[k] === 0);
  }
  return { shift, high, low, sizes, isExact };
}

// The sum of the convolutions of pairs, each given by its two spectra.
function convolution(n: number, ...pairs: [Float64Array, Float64Array][]): Float64Array {
  const sum = allocate(Float64Array, pairs[0][0].length);
  for (const [x, y] of pairs) {
    for (let k = 0; k < sum.length; k += 2) {
      sum[k] += x[k] * y[k] - x[k + 1] * y[k + 1];
      sum[k + 1] += x[k] * y[k + 1] + x[k + 1] * y[k];
    }
  }
  return irfft(ComplexArray.wrap(sum), n);
}

// The correctly rounded product, from an exact product of integers.
function exactly(a: Float64Array, b: Float64Array): number[] {
  const [leftUnit, rightUnit] = [leastExponentOf(a) - MANTISSA_BITS, leastExponentOf(b) - MANTISSA_BITS];
  const toIntegers = (values: Float64Array, unit: number): bigint[] =>
    Array.from(values, (value: number): bigint => inUnitsOf(dyadicOf(value), unit));
  const product = checkedProduct(toIntegers(a, leftUnit), toIntegers(b, rightUnit));
  return product.map((value: bigint): number => nearestDouble(value, 1n, leftUnit + rightUnit));
}

// The bits that a fixed-point number needs to hold any of the values.
function spanOf(values: Float64Array): number {
  return exponentOf(maxOf(values)) - leastExponentOf(values) + MANTISSA_BITS + 1;
}

function scalerFor(exponent: number): (value: number) => number {
  const factor = timesPowerOfTwo(1, exponent);
  if (Math.abs(exponent) < 1000) return (value: number): number => value * factor;
  return (value: number): number => timesPowerOfTwo(value, exponent);
}

function leastExponentOf(values: Float64Array): number {
  let least = Infinity;
  for (let k = 0; k < values.length; k++) if (values[k] !== 0) least = Math.min(least, Math.abs(values[k]));
  return exponentOf(least);
}

function maxOf(values: Float64Array): number {
  let most = 0;
  for (let k = 0; k < values.length; k++) most = Math.max(most, Math.abs(values[k]));
  return most;
}

function termsIn(values: Float64Array): number {
  let count = 0;
  for (let k = 0; k < values.length; k++) if (values[k] !== 0) count++;
  return count;
}

function normOf(values: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) sum += values[k] * values[k];
  return Math.sqrt(sum);
}

function isNotZero(value: number): boolean {
  return value !== 0;
}
