// The cosine and sine transforms, each by way of one real Fourier transform.
import { allocate, copyOf, type RealInput, requireNotEmpty, toOwnFloat64Array } from '../common/arrays.js';
import { requireChoice, requireOptions } from '../common/checks.js';
import { rangeError } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { kernels } from './kernels.js';
import { MAX_PADDED_LENGTH } from './lengths.js';
import { type NormOptions, scaleOf } from './norm.js';
import { alternateSigns } from './pointwise.js';
import { RootTable } from './unit-roots.js';

/** The options of the cosine and sine transforms. With the norm `'ortho'`, each is an orthogonal matrix. */
export interface DctOptions extends NormOptions {
  /** The default is 2. */
  type?: 1 | 2 | 3 | 4;
}

/**
 * The discrete cosine transform, as SciPy defines and scales it. Type 2 is y[k] = 2·Σ x[j]·cos(π(2j + 1)k / 2n).
 *
 * @example
 * dct([1, 1, 1, 1]); // Float64Array [8, 0, 0, 0]
 */
export function dct(x: RealInput, options: DctOptions = {}): Float64Array {
  checkOptionNames('dct', options, ['type', 'norm']);
  return transform('cosine', false, x, options);
}

/** The inverse of {@link dct} of the same type. */
export function idct(x: RealInput, options: DctOptions = {}): Float64Array {
  checkOptionNames('idct', options, ['type', 'norm']);
  return transform('cosine', true, x, options);
}

/** The discrete sine transform, as SciPy defines and scales it. Type 2 is y[k] = 2·Σ x[j]·sin(π(2j + 1)(k + 1) / 2n). */
export function dst(x: RealInput, options: DctOptions = {}): Float64Array {
  checkOptionNames('dst', options, ['type', 'norm']);
  return transform('sine', false, x, options);
}

/** The inverse of {@link dst} of the same type. */
export function idst(x: RealInput, options: DctOptions = {}): Float64Array {
  checkOptionNames('idst', options, ['type', 'norm']);
  return transform('sine', true, x, options);
}

function transform(family: 'cosine' | 'sine', inverse: boolean, x: RealInput, options: DctOptions): Float64Array {
  const { type: named = 2, norm } = requireOptions(options);
  requireChoice('type', named, [1, 2, 3, 4]);
  const data = toOwnFloat64Array('x', x, MAX_PADDED_LENGTH);
  requireNotEmpty('x', data);
  const n = data.length;
  if (family === 'cosine' && named === 1 && n < 2) {
    throw rangeError('ERR_ARGAND_LENGTH', 'x must have at least 2 samples for a cosine transform of type 1, got 1');
  }

  // Types 2 and 3 undo each other, and 1 and 4 undo themselves.
  const type = inverse && (named === 2 || named === 3) ? 5 - named : named;
  const period = 2 * (type > 1 ? n : n + (family === 'sine' ? 1 : -1));
  const scale = scaleOf(norm, inverse, period);
  // An end that a transform counts half as often as the rest needs this weight for the matrix to be orthogonal.
  const endWeight = norm === 'ortho' ? Math.SQRT2 : 1;
  if (type === 1) return family === 'sine' ? sine1(data, scale) : cosine1(data, scale, endWeight);
  const cosine = [cosine2, cosine3, cosine4][type - 2];
  if (family === 'cosine') return cosine(data, scale, endWeight);
  if (type === 2) return cosine(alternateSigns(data), scale, endWeight).reverse();
  return alternateSigns(cosine(data.reverse(), scale, endWeight));
}

// Each of these overwrites x with its transform.

function cosine1(x: Float64Array, scale: number, endWeight: number): Float64Array {
  const last = x.length - 1;
  const even = allocate(Float64Array, 2 * last + 2);
  for (let j = 1; j < last; j++) even[j] = even[2 * last - j] = x[j];
  even[0] = x[0] * endWeight;
  even[last] = x[last] * endWeight;
  kernels().real(2 * last, false, scale, even, even);
  for (let k = 0; k <= last; k++) x[k] = even[2 * k];
  x[0] /= endWeight;
  x[last] /= endWeight;
  return x;
}

function sine1(x: Float64Array, scale: number): Float64Array {
  const period = 2 * (x.length + 1);
  const odd = allocate(Float64Array, period + 2);
  for (let j = 0; j < x.length; j++) {
    odd[j + 1] = -x[j];
    odd[period - 1 - j] = x[j];
  }
  kernels().real(period, false, scale, odd, odd);
  for (let k = 0; k < x.length; k++) x[k] = odd[2 * k + 3];
  return x;
}

// Makhoul's order: the even samples, then the odd ones backwards. Bin k of that sequence, turned by exp(−πi·k/2n), is
// (y[k] − i·y[n − k])/2.
function makhoulIndex(j: number, n: number): number {
  return j % 2 === 0 ? j >> 1 : n - 1 - (j >> 1);
}

function cosine2(x: Float64Array, scale: number, endWeight: number): Float64Array {
  const n = x.length;
  const bins = allocate(Float64Array, 2 * (n >> 1) + 2);
  for (let j = 0; j < n; j++) bins[makhoulIndex(j, n)] = x[j];
  kernels().real(n, false, 2 * scale, bins, bins);
  const roots = new RootTable(4 * n);
  x[0] = bins[0] / endWeight;
  for (let k = 1; 2 * k <= n; k++) {
    const re = roots.re(k);
    const im = roots.im(k);
    // Unlike a negation, subtracting from zero never gives −0.
    x[n - k] = 0 - (bins[2 * k] * im + bins[2 * k + 1] * re);
    x[k] = bins[2 * k] * re - bins[2 * k + 1] * im;
  }
  return x;
}

function cosine3(x: Float64Array, scale: number, endWeight: number): Float64Array {
  const n = x.length;
  const bins = allocate(Float64Array, 2 * (n >> 1) + 2);
  const roots = new RootTable(4 * n);
  bins[0] = x[0] * endWeight;
  for (let k = 1; 2 * k <= n; k++) {
    const re = roots.re(k);
    const im = roots.im(k);
    bins[2 * k] = x[k] * re - x[n - k] * im;
    bins[2 * k + 1] = -(x[k] * im + x[n - k] * re);
  }
  kernels().real(n, true, scale, bins, bins);
  for (let j = 0; j < n; j++) x[j] = bins[makhoulIndex(j, n)];
  return x;
}

// These are the odd outputs of type 2 at twice the length.
function cosine4(x: Float64Array, scale: number): Float64Array {
  const padded = cosine2(copyOf(x, 2 * x.length), scale, 1);
  for (let k = 0; k < x.length; k++) x[k] = padded[2 * k + 1];
  return x;
}
