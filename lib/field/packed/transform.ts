// Number-theoretic transforms of every length that divides p − 1. The kernels do powers of two. Other lengths reduce to
// those by mixed-radix steps (Cooley and Tukey 1965) and by convolution (Bluestein 1970).
import { finish, inSlices, type Job, type Work } from '../../common/jobs.js';
import { invertMod, powMod } from '../integers/modular.js';
import { primeFactors } from '../integers/primes.js';
import type { Packed } from '../words.js';
import { cyclicProducts, powerOfTwoFor } from './convolution.js';
import type { PackedField } from './field.js';
import { repeating, resizingRows, reversing, transposing } from './layout.js';
import { butterflies, type Passes, product } from './passes.js';
import { chirp, geometricSeries } from './series.js';

/** For each row, out[k] = scale·after^k·Σ input[j]·before^j·root^(jk). `root` has order `length`. */
export interface Transform {
  length: number;
  root: bigint;
  scale: bigint;
  before: bigint;
  after: bigint;
}

// A mixed-radix step for a prime factor r costs r products for each element, and r² kernel calls. For larger primes
// than this, Bluestein's algorithm is faster.
const LARGEST_RADIX = 31;
// The progress estimate's scale: half the typical number of passes, for a length that is no power of two.
const TYPICAL_PASSES = 4;

/** Transforms the rows of `input`, of which there is at least one, into `out`, which may be `input`. */
export function transformRows(field: PackedField, out: Packed, input: Packed, transform: Transform): void {
  const { length, root, scale, before, after } = transform;
  const constants = field.pack([root, scale, before, after]);
  if (powerOfTwoFor(length) === length) field.kernels.ntt(field.modulus, input, length, constants, out);
  else out.set(finish(shiftAndTransform(field, field.copy(input), transform)));
}

/** {@link transformRows} as an async job, on a copy of `input`. */
export function startTransformRows(field: PackedField, input: Packed, transform: Transform): Job<[Packed]> {
  const { length, root, scale, before, after } = transform;
  const constants = field.pack([root, scale, before, after]);
  if (powerOfTwoFor(length) === length) return field.kernels.startNtt(field.modulus, input, length, constants);
  return inSlices(withProgress(shiftAndTransform(field, field.copy(input), transform), TYPICAL_PASSES * input.length));
}

// The number of passes is not known in advance, so progress is an estimate: a half once `typicalWords` are written.
function* withProgress(passes: Passes<Packed>, typicalWords: number): Work<[Packed]> {
  for (let words = 0; ; yield words / (words + typicalWords)) {
    const { done, value } = passes.next();
    if (done) return [value];
    if (typeof value === 'number') continue;
    yield value;
    words += value.out.length;
  }
}

// This function, and those that it calls, overwrite the rows that they are given.

function* shiftAndTransform(field: PackedField, rows: Packed, transform: Transform): Passes<Packed> {
  const { length, root, scale, before, after } = transform;
  if (before !== 1n) yield* weigh(field, rows, yield* geometricSeries(field, 1n, before, length));
  const result = yield* anyLength(field, rows, length, root);
  if (after !== 1n || scale !== 1n) yield* weigh(field, result, yield* geometricSeries(field, scale, after, length));
  return result;
}

// Multiplies each row by the one row `weights`.
function* weigh(field: PackedField, rows: Packed, weights: Packed): Passes<void> {
  const count = rows.length / weights.length;
  yield product(field, rows, rows, count === 1 ? weights : yield* repeating(field, weights, count));
}

function* anyLength(field: PackedField, rows: Packed, length: number, root: bigint): Passes<Packed> {
  const radix = primeFactors(length).find((factor: number): boolean => factor > 2);
  if (radix === undefined) {
    if (length > 1) yield butterflies(field, rows, length, root);
    return rows;
  }
  return yield* radix <= LARGEST_RADIX
    ? mixedRadixStep(field, rows, length, root, radix)
    : bluestein(field, rows, length, root);
}

// One step of Cooley and Tukey's method. Each row is cut into `radix` parts. Combining them, with twiddles, gives a
// shorter row whose transform is outputs k, k + radix, k + 2·radix, …, for each k below the radix.
function* mixedRadixStep(
  field: PackedField,
  rows: Packed,
  length: number,
  root: bigint,
  radix: number,
): Passes<Packed> {
  const shorter = length / radix;
  const partLength = field.count(rows) / radix;
  const part = (array: Packed, k: number): Packed => field.view(array, k * partLength, (k + 1) * partLength);
  const power = (exponent: number): bigint => powMod(root, BigInt(exponent), field.p);
  const twiddles = Array.from({ length: radix }, (_: unknown, k: number): bigint => power(k * shorter));

  const parts = yield* transposing(field, rows, field.count(rows) / length, radix, shorter);
  for (let k = 0; k < radix; k++) {
    const sum = part(rows, k);
    for (let j = 1; j < radix; j++) {
      yield product(field, sum, part(parts, j), twiddles[(j * k) % radix], j === 1 ? part(parts, 0) : sum);
    }
    if (k > 0 && shorter > 1) yield* weigh(field, sum, yield* geometricSeries(field, 1n, power(k), shorter));
  }
  return yield* transposing(field, yield* anyLength(field, rows, shorter, power(radix)), radix, partLength);
}

// Bluestein's algorithm. With t(k) = k(k − 1)/2, jk = t(j + k) − t(j) − t(k), which makes the transform a correlation
// with root^t(k). The usual t(k) = k²/2 would need a square root of the root.
function* bluestein(field: PackedField, rows: Packed, length: number, root: bigint): Passes<Packed> {
  const padded = powerOfTwoFor(2 * length - 1);
  const weights = yield* chirp(field, invertMod(root, field.p), length);
  // Reversing the kernel, and so the result, twiddles the correlation into a convolution.
  const kernel = yield* reversing(field, yield* chirp(field, root, padded), padded);
  yield* weigh(field, rows, weights);
  const products = yield* cyclicProducts(field, yield* resizingRows(field, rows, length, padded), kernel, padded);
  const result = yield* reversing(field, yield* resizingRows(field, products, padded, length, padded - length), length);
  yield* weigh(field, result, weights);
  return result;
}
