// The cosine and sine transforms.
import {
  allocate,
  type RealInput,
  requireDisjoint,
  requireFloat64Array,
  requireNotEmpty,
  requireSameOrDisjoint,
} from '../common/arrays.js';
import { requireChoice, requireOptions } from '../common/checks.js';
import { rangeError } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { fftnKernels } from './fftn-kernels.js';
import { MAX_PADDED_LENGTH, toSamples } from './lengths.js';
import { type Norm, type NormOptions, scaleOf } from './norm.js';
import type { FloatArray } from './precision.js';
import type { DctType } from './seam.js';

/** The options of the cosine and sine transforms. With the norm `'ortho'`, each is an orthogonal matrix. */
export interface DctOptions extends NormOptions {
  /** The default is 2. */
  type?: 1 | 2 | 3 | 4;
  /** Receives the result, and is returned. It may be the input. */
  out?: Float64Array;
}

/**
 * The discrete cosine transform, as SciPy defines and scales it. Type 2 is y[k] = 2·Σ x[j]·cos(π(2j + 1)k / 2n).
 *
 * @example
 * dct([1, 1, 1, 1]); // Float64Array [8, 0, 0, 0]
 */
export function dct(x: RealInput, options: DctOptions = {}): Float64Array {
  checkOptionNames('dct', options, ['type', 'norm', 'out']);
  return transform('cosine', false, x, options);
}

/** The inverse of {@link dct} of the same type. */
export function idct(x: RealInput, options: DctOptions = {}): Float64Array {
  checkOptionNames('idct', options, ['type', 'norm', 'out']);
  return transform('cosine', true, x, options);
}

/** The discrete sine transform, as SciPy defines and scales it. Type 2 is y[k] = 2·Σ x[j]·sin(π(2j + 1)(k + 1) / 2n). */
export function dst(x: RealInput, options: DctOptions = {}): Float64Array {
  checkOptionNames('dst', options, ['type', 'norm', 'out']);
  return transform('sine', false, x, options);
}

/** The inverse of {@link dst} of the same type. */
export function idst(x: RealInput, options: DctOptions = {}): Float64Array {
  checkOptionNames('idst', options, ['type', 'norm', 'out']);
  return transform('sine', true, x, options);
}

function transform(kind: 'cosine' | 'sine', inverse: boolean, x: RealInput, options: DctOptions): Float64Array {
  const { type = 2, norm, out } = requireOptions(options);
  requireChoice('type', type, [1, 2, 3, 4]);
  const samples = toSamples(x, MAX_PADDED_LENGTH);
  requireNotEmpty('x', samples);
  const dct = new Dct('x', samples.length, type, kind === 'sine', norm);
  if (out !== undefined) {
    requireFloat64Array('out', out, samples.length);
    if (ArrayBuffer.isView(x)) (samples === x ? requireSameOrDisjoint : requireDisjoint)(x, out, 'x and out');
  }
  // Data that had to be converted is transformed in its copy.
  const result = out ?? (samples === x ? allocate(Float64Array, samples.length) : (samples as Float64Array));
  dct.run(inverse, samples, result);
  return result;
}

/** One transform and its inverse, as the functions and the plan both run them. */
export class Dct {
  readonly #n: number;
  readonly #type: DctType;
  readonly #isSine: boolean;
  readonly #isOrthogonal: boolean;
  readonly #forwardScale: number;
  readonly #inverseScale: number;

  /** `name` is what has the `n` samples, for an error. */
  constructor(name: string, n: number, type: DctType, isSine: boolean, norm: Norm | undefined) {
    if (!isSine && type === 1 && n < 2) {
      throw rangeError(
        'ERR_ARGAND_LENGTH',
        `${name} must have at least 2 samples for a cosine transform of type 1, got 1`,
      );
    }
    const period = 2 * (type > 1 ? n : isSine ? n + 1 : n - 1);
    this.#n = n;
    this.#type = type;
    this.#isSine = isSine;
    this.#isOrthogonal = norm === 'ortho';
    this.#forwardScale = scaleOf(norm, false, period);
    this.#inverseScale = scaleOf(norm, true, period);
  }

  /** Keeps the back end's tables for as long as the result is reachable. */
  hold(batch: number, isSingle: boolean): object {
    return fftnKernels().holdDct(this.#n, this.#type, this.#isSine, batch, isSingle);
  }

  run(inverse: boolean, input: FloatArray, output: FloatArray, held?: object): void {
    // Types 2 and 3 undo each other, and 1 and 4 undo themselves.
    const named = this.#type;
    const type = inverse && (named === 2 || named === 3) ? ((5 - named) as DctType) : named;
    const scale = inverse ? this.#inverseScale : this.#forwardScale;
    fftnKernels().dct(this.#n, type, this.#isSine, this.#isOrthogonal, scale, input, output, held);
  }
}
