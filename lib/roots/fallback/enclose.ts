// Certified real roots of low degree, in floating point: isolate each, then narrow it to an enclosure a few ulps wide.

import { clamp } from '../../common/clamp.js';
import { exponentOf, ROUNDOFF, twoToThe } from '../../numbers/index.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import { CompensatedValue, type RealBalls } from '../real/evaluate.js';
import { ERROR, LOW, ROOTS } from '../real/slate.js';
import { isolateSide, type Span } from './descartes.js';

const layer = (): Float64Array => new Float64Array(MAX_QUICK_REAL_DEGREE + 1);
// p(unit·x)/x^zeros up to a factor, with its ends near 1.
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
export function encloseReal(slate: Float64Array, degree: number, isPlain: boolean, min: number, max: number): number {
  if (!load(slate, degree, isPlain)) return -1;
  const { unit, zeros } = scaled;
  const negative = min < 0 ? isolateSide(scaled, -1, -max / unit, -min / unit) : [];
  const positive = max > 0 ? isolateSide(scaled, 1, min / unit, max / unit) : [];
  if (!negative || !positive) return -1;

  let place = ROOTS;
  const keep = (span: Span): boolean => {
    if (!narrow(span)) return false;
    const factor = span.side * unit;
    slate[place] = span.guess * factor;
    slate[place + 1] = Math.min(span.from * factor, span.to * factor);
    slate[place + 2] = Math.max(span.from * factor, span.to * factor);
    if (slate[place + 2] > min && slate[place + 1] < max) place += 3;
    return true;
  };
  if (!negative.reverse().every(keep)) return -1;
  if (zeros > 0 && min <= 0 && max >= 0) {
    slate.fill(0, place, place + 3);
    place += 3;
  }
  return positive.every(keep) ? (place - ROOTS) / 3 : -1;
}

// False for the zero polynomial, and for one whose scale is extreme.
function load(slate: Float64Array, nominalDegree: number, isPlain: boolean): boolean {
  const isZero = (k: number): boolean => slate[k] === 0 && (isPlain || slate[ERROR + k] === 0);
  let end = nominalDegree;
  while (end > 0 && isZero(end)) end--;
  let zeros = 0;
  while (zeros < end && isZero(zeros)) zeros++;
  const degree = end - zeros;
  const first = exponentOf(slate[zeros]);
  const last = exponentOf(slate[end]);
  const shift = degree === 0 ? 0 : Math.round((first - last) / degree);
  if (Math.abs(first) > 900 || Math.abs(last) > 900 || Math.abs(shift) > 500) return false;

  scaled.degree = degree;
  scaled.zeros = zeros;
  scaled.unit = twoToThe(shift);
  let total = 0;
  for (let k = 0, scale = twoToThe(-first); k <= degree; k++, scale *= scaled.unit) {
    const low = isPlain ? 0 : slate[LOW + zeros + k] * scale;
    scaled.high[k] = slate[zeros + k] * scale;
    scaled.low[k] = low;
    scaled.error[k] = (isPlain ? 0 : slate[ERROR + zeros + k] * scale) + 2 * ROUNDOFF * Math.abs(low) + twoToThe(-800);
    total += Math.abs(scaled.high[k]) + Math.abs(low) + scaled.error[k];
  }
  return total < twoToThe(400);
}

// Shrinks the span to an enclosure, and says whether that is proven.
function narrow(span: Span): boolean {
  const least = Math.max(span.from * (1 + 8 * ROUNDOFF), twoToThe(-400));
  const most = Math.min(span.to * (1 - 8 * ROUNDOFF), twoToThe(400));
  approach(span);
  return prove(span) && least < span.from && span.to < most;
}

// Shrinks the span by the sign at its guess, and moves the guess to `next`, or to the middle if that is outside.
function advance(span: Span, isBelowRoot: boolean, next: number): void {
  if (isBelowRoot) span.from = span.guess;
  else span.to = span.guess;
  span.guess = span.from <= next && next <= span.to ? next : Math.min((span.from + span.to) / 2, 3 * span.from + 1);
}

// Ostrowski's square-root iteration in doubles, until the step is tiny or the value is noise.
function approach(span: Span): void {
  const { high, degree } = scaled;
  for (let round = 0; round < 80; round++) {
    const t = span.guess;
    const x = t * span.side;
    let value = high[degree];
    let slope = 0;
    let bend = 0;
    let size = 0;
    for (let k = degree - 1; k >= 0; k--) {
      size = size * t + Math.abs(value);
      bend = bend * x + slope;
      slope = slope * x + value;
      value = value * x + high[k];
    }
    if (Math.abs(value) < 2 * ROUNDOFF * size * t) return;
    advance(span, value * span.sign > 0, t + (value * span.sign) / Math.sqrt(slope * slope - 2 * value * bend));
    if (Math.abs(value) <= 1e-6 * Math.abs(slope) * t) return;
  }
}

// Secant steps between the doubles on either side of the guess, in twice the precision, until their signs differ.
function prove(span: Span): boolean {
  for (let round = 0; round < 24; round++) {
    const lower = span.guess * (1 - 2 * ROUNDOFF);
    const upper = span.guess * (1 + 2 * ROUNDOFF);
    below.evaluate(scaled, lower * span.side);
    above.evaluate(scaled, upper * span.side);
    const fall = below.high - above.high + (below.low - above.low);
    const next = lower + (upper - lower) * ((below.high + below.low) / fall);
    if (below.certainSign() === span.sign && above.certainSign() === -span.sign) {
      span.from = lower;
      span.to = upper;
      span.guess = clamp(next, lower, upper);
      return true;
    }
    advance(span, (below.high + below.low + (above.high + above.low)) * span.sign > 0, next);
  }
  return false;
}
