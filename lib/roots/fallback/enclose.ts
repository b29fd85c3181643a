// Certified real roots of low degree, in floating point. Descartes' rule isolates each, the square-root iteration
// (Ostrowski, 1973) approaches it, and the compensated Horner scheme proves a change of sign a few ulps wide.

import { clamp } from '../../common/arithmetic.js';
import { CompensatedValue, exponentOf, type RealBalls, ROUNDOFF, twoToThe } from '../../numbers/index.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import { ERROR, LOW, ROOTS } from '../real/buffer.js';
import { type IsolatingInterval, isolateSide } from './descartes.js';

const layer = (): Float64Array => new Float64Array(MAX_QUICK_REAL_DEGREE + 1);
// p(unit·x)/x^zeros, times a power of two, so that its first and last coefficients are near 1.
const scaled = /* @__PURE__ */ ((): RealBalls & { unit: number; zeros: number } => ({
  high: layer(),
  low: layer(),
  error: layer(),
  degree: 0,
  zeros: 0,
  unit: Number.NaN,
}))();
const below = /* @__PURE__ */ new CompensatedValue();
const above = /* @__PURE__ */ new CompensatedValue();

/** The `encloseReal` kernel. */
export function encloseReal(
  realBuffer: Float64Array,
  degree: number,
  isPlain: boolean,
  min: number,
  max: number,
): number {
  if (!load(realBuffer, degree, isPlain)) return -1;
  const { unit, zeros } = scaled;
  const negative = min < 0 ? isolateSide(scaled, -1, -max / unit, -min / unit) : [];
  const positive = max > 0 ? isolateSide(scaled, 1, min / unit, max / unit) : [];
  if (!negative || !positive) return -1;

  let place = ROOTS;
  const keep = (interval: IsolatingInterval): boolean => {
    if (!narrow(interval)) return false;
    const factor = interval.side * unit;
    realBuffer[place] = interval.guess * factor;
    realBuffer[place + 1] = Math.min(interval.from * factor, interval.to * factor);
    realBuffer[place + 2] = Math.max(interval.from * factor, interval.to * factor);
    if (realBuffer[place + 2] > min && realBuffer[place + 1] < max) place += 3;
    return true;
  };
  if (!negative.reverse().every(keep)) return -1;
  if (zeros > 0 && min <= 0 && max >= 0) {
    realBuffer.fill(0, place, place + 3);
    place += 3;
  }
  return positive.every(keep) ? (place - ROOTS) / 3 : -1;
}

// Fills in `scaled`. Returns false for the zero polynomial, and for one whose scale is extreme.
function load(realBuffer: Float64Array, nominalDegree: number, isPlain: boolean): boolean {
  const isZero = (k: number): boolean => realBuffer[k] === 0 && (isPlain || realBuffer[ERROR + k] === 0);
  let end = nominalDegree;
  while (end > 0 && isZero(end)) end--;
  let zeros = 0;
  while (zeros < end && isZero(zeros)) zeros++;
  const degree = end - zeros;
  const first = exponentOf(realBuffer[zeros]);
  const last = exponentOf(realBuffer[end]);
  const shift = degree === 0 ? 0 : Math.round((first - last) / degree);
  if (Math.abs(first) > 900 || Math.abs(last) > 900 || Math.abs(shift) > 500) return false;

  scaled.degree = degree;
  scaled.zeros = zeros;
  scaled.unit = twoToThe(shift);
  let total = 0;
  for (let k = 0, scale = twoToThe(-first); k <= degree; k++, scale *= scaled.unit) {
    const low = isPlain ? 0 : realBuffer[LOW + zeros + k] * scale;
    scaled.high[k] = realBuffer[zeros + k] * scale;
    scaled.low[k] = low;
    scaled.error[k] =
      (isPlain ? 0 : realBuffer[ERROR + zeros + k] * scale) + 2 * ROUNDOFF * Math.abs(low) + twoToThe(-800);
    total += Math.abs(scaled.high[k]) + Math.abs(low) + scaled.error[k];
  }
  return total < twoToThe(400);
}

// Shrinks the interval to an enclosure, and says whether that is proven.
function narrow(interval: IsolatingInterval): boolean {
  const least = Math.max(interval.from * (1 + 8 * ROUNDOFF), twoToThe(-400));
  const most = Math.min(interval.to * (1 - 8 * ROUNDOFF), twoToThe(400));
  approach(interval);
  return prove(interval) && least < interval.from && interval.to < most;
}

// Shrinks the interval by the sign at its guess, and moves the guess to `next`, or to the middle if that is outside.
function advance(interval: IsolatingInterval, isBelowRoot: boolean, next: number): void {
  if (isBelowRoot) interval.from = interval.guess;
  else interval.to = interval.guess;
  interval.guess =
    interval.from <= next && next <= interval.to
      ? next
      : Math.min((interval.from + interval.to) / 2, 3 * interval.from + 1);
}

// Ostrowski's square-root iteration in doubles, until the step is tiny or the value is noise.
function approach(interval: IsolatingInterval): void {
  const { high, degree } = scaled;
  for (let round = 0; round < 80; round++) {
    const t = interval.guess;
    const x = t * interval.side;
    let value = high[degree];
    let first = 0;
    let halfSecond = 0;
    let size = 0;
    for (let k = degree - 1; k >= 0; k--) {
      size = size * t + Math.abs(value);
      halfSecond = halfSecond * x + first;
      first = first * x + value;
      value = value * x + high[k];
    }
    if (Math.abs(value) < 2 * ROUNDOFF * size * t) return;
    advance(
      interval,
      value * interval.sign > 0,
      t + (value * interval.sign) / Math.sqrt(first * first - 2 * value * halfSecond),
    );
    if (Math.abs(value) <= 1e-6 * Math.abs(first) * t) return;
  }
}

// Takes secant steps, with compensated values at the doubles on either side of the guess, until their signs certainly
// differ.
function prove(interval: IsolatingInterval): boolean {
  for (let round = 0; round < 24; round++) {
    const lower = interval.guess * (1 - 2 * ROUNDOFF);
    const upper = interval.guess * (1 + 2 * ROUNDOFF);
    below.evaluate(scaled, lower * interval.side);
    above.evaluate(scaled, upper * interval.side);
    const fall = below.high - above.high + (below.low - above.low);
    const next = lower + (upper - lower) * ((below.high + below.low) / fall);
    if (below.certainSign() === interval.sign && above.certainSign() === -interval.sign) {
      interval.from = lower;
      interval.to = upper;
      interval.guess = clamp(next, lower, upper);
      return true;
    }
    advance(interval, (below.high + below.low + (above.high + above.low)) * interval.sign > 0, next);
  }
  return false;
}
