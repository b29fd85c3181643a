// A Fourier transform in double-double arithmetic, good to about 1e-30. It shares no code with lib/.
// A wide array holds four doubles for each point: the head and tail of its real part, then of its imaginary part.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from '../support/backend.js';

const BITS = 160n;
const ONE = 1n << BITS;

// sums[k] += x[i]·y[j], as four real products. In each, a and b are heads, and the doubles after them their tails.
function addComplexProduct(
  sums: Float64Array,
  k: number,
  x: Float64Array,
  i: number,
  y: Float64Array,
  j: number,
): void {
  for (let term = 0; term < 4; term++) {
    const xAt = 4 * i + (term & 2);
    const yAt = 4 * j + 2 * (term & 1);
    const at = 4 * k + ((xAt ^ yAt) & 2);
    const sign = term === 3 ? -1 : 1;
    const a = sign * x[xAt];
    const b = y[yAt];
    const aHigh = 134217729 * a - (134217729 * a - a);
    const bHigh = 134217729 * b - (134217729 * b - b);
    const product = a * b;
    const lost = aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
    const head = sums[at] + product;
    const part = head - sums[at];
    const small = lost + (a * y[yAt + 1] + sign * x[xAt + 1] * b);
    const tail = sums[at] - (head - part) + (product - part) + (sums[at + 1] + small);
    sums[at] = head + tail;
    sums[at + 1] = tail - (sums[at] - head);
  }
}

// arctan(1/x) in fixed point.
function arccot(x: bigint): bigint {
  let sum = 0n;
  for (let power = ONE / x, k = 1n; power !== 0n; power /= -x * x, k += 2n) sum += power / k;
  return sum;
}

// The first `count` powers of exp(−2πi·step/n).
function powers(step: number, n: number, count: number): Float64Array {
  const angle = ((32n * arccot(5n) - 8n * arccot(239n)) * BigInt(step)) / BigInt(n);
  let [cos, sin] = [0n, 0n];
  for (let re = ONE, im = 0n, k = 1n; re !== 0n || im !== 0n; k++) {
    [cos, sin] = [cos + re, sin + im];
    [re, im] = [(im * angle) / (k * ONE), (-re * angle) / (k * ONE)];
  }
  const table = new Float64Array(4 * count);
  for (let re = ONE, im = 0n, k = 0; k < count; k++) {
    table.set(
      [re, im].flatMap((part) => [Number(part), Number(part - BigInt(Number(part)))].map((v) => v / Number(ONE))),
      4 * k,
    );
    [re, im] = [(re * cos - im * sin) >> BITS, (re * sin + im * cos) >> BITS];
  }
  return table;
}

function unitRoots(n: number): Float64Array {
  const side = Math.ceil(Math.sqrt(n));
  const [fine, coarse] = [powers(1, n, side), powers(side, n, side)];
  const roots = new Float64Array(4 * n);
  for (let k = 0; k < n; k++) addComplexProduct(roots, k, fine, k % side, coarse, Math.floor(k / side));
  return roots;
}

function primeFactors(n: number): number[] {
  let factor = 2;
  while (n % factor !== 0 && factor * factor <= n) factor++;
  return n === 1 ? [] : n % factor === 0 ? [factor, ...primeFactors(n / factor)] : [n];
}

// Before each round, x[k·count + c] is bin k of the transform of the samples c, c + count, c + 2·count, …
function byFactors(wide: Float64Array, roots: Float64Array): Float64Array {
  const n = wide.length >> 2;
  let [x, y] = [wide.slice(), new Float64Array(4 * n)];
  let bins = 1;
  for (const factor of primeFactors(n)) {
    const count = (n / (bins * factor)) | 0;
    for (let k = 0; k < bins * factor; k++) {
      const first = (k % bins) * factor * count;
      for (let at = 0; at < 4 * count; at++) y[4 * k * count + at] = x[4 * first + at];
      for (let leg = 1; leg < factor; leg++) {
        const power = ((leg * k * count) % n) | 0;
        for (let c = 0; c < count; c++) addComplexProduct(y, k * count + c, x, first + leg * count + c, roots, power);
      }
    }
    [x, y, bins] = [y, x, bins * factor];
  }
  return x;
}

function byConvolution(wide: Float64Array): Float64Array {
  const n = wide.length >> 2;
  const length = 1 << Math.ceil(Math.log2(2 * n));
  const [chirps, roots] = [unitRoots(2 * n), unitRoots(length)];
  const [signal, filter, product, result] = [length, length, length, n].map((size) => new Float64Array(4 * size));
  const share = Float64Array.of(1 / length, 0, 0, 0);
  for (let k = 0; k < n; k++) {
    const square = ((k * k) % (2 * n)) | 0;
    addComplexProduct(signal, k, wide, k, chirps, square);
    addComplexProduct(filter, k, share, 0, chirps, (2 * n - square) % (2 * n));
    filter.copyWithin(4 * ((length - k) % length), 4 * k, 4 * k + 4);
  }
  const [a, b] = [byFactors(signal, roots), byFactors(filter, roots)];
  for (let k = 0; k < length; k++) addComplexProduct(product, (length - k) % length, a, k, b, k);
  const convolution = byFactors(product, roots);
  for (let k = 0; k < n; k++) addComplexProduct(result, k, convolution, k, chirps, ((k * k) % (2 * n)) | 0);
  return result;
}

function compute(x: Float64Array): Float64Array {
  const n = x.length / 2;
  const wide = new Float64Array(4 * n);
  for (let at = 0; at < 2 * n; at++) wide[2 * at] = x[at];
  return primeFactors(n).some((factor) => factor > 100) ? byConvolution(wide) : byFactors(wide, unitRoots(n));
}

/** The wide forward transform of interleaved data. Long ones are kept on disk for the other back ends' runs. */
export function preciseTransform(x: Float64Array): Float64Array {
  if (x.length < 2 ** 16) return compute(x);
  const folder = join(repository, '.build/references');
  const file = join(
    folder,
    createHash('sha1')
      .update(readFileSync(new URL(import.meta.url)))
      .update(x)
      .digest('hex'),
  );
  if (existsSync(file)) return new Float64Array(readFileSync(file).buffer);
  const wide = compute(x);
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${file}.${process.pid}`, wide);
  renameSync(`${file}.${process.pid}`, file);
  return wide;
}
