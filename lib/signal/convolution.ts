// A stretch of a linear convolution: term by term, or by transforms with overlap-save (Stockham, 1966), whichever is
// quicker. Both agree on NaN and the infinities.

import { allocate, isArrayLike, lengthOfList, mapDoubles, toFloat64Array } from '../common/arrays.js';
import { requireWithinLimit } from '../common/checks.js';
import { ComplexArray, type ComplexInput } from '../complex/index.js';
import type { FloatArray } from '../fft/index.js';
import { nextFastLength } from '../fft/index.js';
import { allocateLike } from '../fft/internal.js';
import { timesPowerOfTwo } from '../numbers/index.js';
import { signalKernels } from './kernels.js';
import { MAX_CONVOLUTION_LENGTH } from './limits.js';
import { exponentOfLargest, type Samples, samplesOf, toSignalPair, toSingleSignal } from './samples.js';

/** Some consecutive values of a full convolution. */
export interface Stretch {
  start: number;
  count: number;
}

// With so few taps or values, sums of products beat transforms on every back end.
const DIRECT_UP_TO = 32;
const DIRECT_PRODUCTS_UP_TO = 2 ** 13;
// A shorter block spends its time on overheads.
const SHORTEST_BLOCK = 1024;

/** Refuses two signals whose full convolution is too long, and gives its length. */
export function fullLength(a: { readonly length: number }, b: { readonly length: number }): number {
  return requireWithinLimit('the length of the full convolution', a.length + b.length - 1, MAX_CONVOLUTION_LENGTH);
}

/** Two arguments as signals of one kind. If they are too long to convolve, they are refused before they are converted. */
export function toFactors(names: [string, string], a: ComplexInput, b: ComplexInput): [Samples, Samples] {
  requireConvolvable(names, a, b);
  return toSignalPair(names, a, b);
}

/** The same for real signals in single precision. */
export function toSingleFactors(
  names: [string, string],
  a: ComplexInput,
  b: ComplexInput,
): [Samples<Float32Array>, Samples<Float32Array>] {
  requireConvolvable(names, a, b);
  return [toSingleSignal(names[0], a), toSingleSignal(names[1], b)];
}

function requireConvolvable(names: [string, string], a: ComplexInput, b: ComplexInput): void {
  const sizeOf = (name: string, value: unknown): { length: number } => ({
    length: value instanceof ComplexArray || isArrayLike(value) ? lengthOfList(name, value, Infinity) : 1,
  });
  fullLength(sizeOf(names[0], a), sizeOf(names[1], b));
}

/** A stretch of the convolution of two signals of one kind. */
export function convolution(a: Samples, b: Samples, stretch: Stretch): Samples {
  if (a.length < b.length) return convolution(b, a, stretch);
  const { parts } = a;
  const isSmall = suitsSums(b.length, stretch);
  const blocks = isSmall ? undefined : inBlocks(a, b, stretch);
  if (blocks?.allFinite) return samplesOf(blocks.values, parts);

  const method: RealMethod = isSmall ? directly : carefully;
  return samplesOf(parts === 1 ? method(a.data, b.data, stretch) : byParts(method, a, b, stretch), parts);
}

/** The same for real signals in single precision. */
export function singleConvolution(a: Samples<Float32Array>, b: Samples<Float32Array>, stretch: Stretch): Float32Array {
  if (a.length < b.length) return singleConvolution(b, a, stretch);
  if (suitsSums(b.length, stretch)) return directly(a.data, b.data, stretch);
  const { values, allFinite } = inBlocks(a, b, stretch);
  if (!allFinite) values.set(carefully(toFloat64Array('a', a.data), toFloat64Array('b', b.data), stretch));
  return values;
}

function suitsSums(tapCount: number, { count }: Stretch): boolean {
  return Math.min(tapCount, count) <= DIRECT_UP_TO || tapCount * count <= DIRECT_PRODUCTS_UP_TO;
}

type RealMethod = (signal: Float64Array, taps: Float64Array, stretch: Stretch) => Float64Array;

function directly<Data extends FloatArray>(signal: Data, taps: Data, { start, count }: Stretch): Data {
  const values = allocateLike(signal, count);
  signalKernels().convolveDirectly(values, signal, taps, start);
  return values;
}

function inBlocks<Data extends FloatArray>(
  signal: Samples<Data>,
  taps: Samples<Data>,
  stretch: Stretch,
): { values: Data; allFinite: boolean } {
  const { step, fftLength } = planBlocks(signal.length, taps.length, stretch);
  const { parts } = signal;
  const values = allocateLike(signal.data, stretch.count * parts);
  const allFinite = signalKernels().convolveInBlocks(
    values,
    signal.data,
    taps.data,
    stretch.start,
    parts,
    step,
    fftLength,
  );
  return { values, allFinite };
}

/** The cheapest transform: one that gives the whole stretch, or a power of two that is used block after block. */
function planBlocks(
  signalLength: number,
  tapCount: number,
  { start, count }: Stretch,
): { step: number; fftLength: number } {
  // One block holds the samples that the stretch depends on, and may wrap around onto the values before it.
  const firstSample = Math.max(0, start - tapCount + 1);
  const skipped = start - firstSample;
  const samples = Math.min(signalLength, start + count) - firstSample;
  const needed = Math.max(tapCount, skipped + count, samples + tapCount - 1 - skipped);
  const whole = nextFastLength(needed, { real: true });

  // Two transforms to a block and one for the taps. A point costs more as the transform outgrows each cache.
  const cost = (step: number, fftLength: number): number => (2 * Math.ceil(count / step) + 1) * fftLength ** 1.15;
  let best = { step: count, fftLength: whole };
  for (let fftLength = SHORTEST_BLOCK; fftLength < whole; fftLength *= 2) {
    const step = fftLength - tapCount + 1;
    if (step > 0 && cost(step, fftLength) < cost(best.step, best.fftLength)) best = { step, fftLength };
  }
  return best;
}

/** A complex convolution as four real ones. */
function byParts(method: RealMethod, signal: Samples, taps: Samples, stretch: Stretch): Float64Array {
  const [re, im] = [0, 1].map((part: number): Float64Array => partOf(signal, part));
  const [tapsRe, tapsIm] = [0, 1].map((part: number): Float64Array => partOf(taps, part));
  const values = allocate(Float64Array, 2 * stretch.count);
  const add = (part: number, sign: number, terms: Float64Array): void => {
    for (let index = 0; index < terms.length; index++) values[2 * index + part] += sign * terms[index];
  };
  add(0, 1, method(re, tapsRe, stretch));
  add(0, -1, method(im, tapsIm, stretch));
  add(1, 1, method(re, tapsIm, stretch));
  add(1, 1, method(im, tapsRe, stretch));
  return values;
}

function partOf({ data, length }: Samples, part: number): Float64Array {
  const values = allocate(Float64Array, length);
  for (let index = 0; index < length; index++) values[index] = data[2 * index + part];
  return values;
}

/**
 * What sums of products would give, at the cost of transforms, where a transform alone would overflow or spread a NaN.
 *
 * The finite values are convolved on their own, scaled to near 1. Further convolutions count each sum's non-finite terms,
 * and add up their signs. If the two totals match, all are infinities of one sign; otherwise the sum is NaN.
 */
function carefully(signal: Float64Array, taps: Float64Array, stretch: Stretch): Float64Array {
  type Mapping = (value: number) => number;
  const mapped = (mapSignal: Mapping, mapTaps: Mapping): Float64Array =>
    inBlocks(samplesOf(mapDoubles(signal, mapSignal), 1), samplesOf(mapDoubles(taps, mapTaps), 1), stretch).values;
  const finitePart =
    (scale: number): Mapping =>
    (value: number): number =>
      Number.isFinite(value) ? value * scale : 0;
  const one: Mapping = (): number => 1;
  const isSpoiled: Mapping = (value: number): number => (Number.isFinite(value) ? 0 : 1);
  const sign: Mapping = (value: number): number => Math.sign(value) || 0;
  const signIfInfinite: Mapping = (value: number): number => isSpoiled(value) * sign(value);

  const exponents = [exponentOfLargest(signal), exponentOfLargest(taps)];
  const values = mapped(finitePart(2 ** -exponents[0]), finitePart(2 ** -exponents[1]));
  const spoiled = [mapped(isSpoiled, one), mapped(one, isSpoiled)];
  const signs = [mapped(signIfInfinite, sign), mapped(sign, signIfInfinite)];

  for (let index = 0; index < values.length; index++) {
    const terms = Math.round(spoiled[0][index] + spoiled[1][index]);
    const balance = Math.round(signs[0][index] + signs[1][index]);
    if (terms === 0) values[index] = timesPowerOfTwo(values[index], exponents[0] + exponents[1]);
    else values[index] = Math.abs(balance) === terms ? balance * Infinity : NaN;
  }
  return values;
}
