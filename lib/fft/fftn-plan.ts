// Transforms of one shape on raw row-major arrays, for loops that must not allocate.
import { isSameView, requireLength, requireSameOrDisjoint } from '../common/arrays.js';
import { requireBoolean, requireOptions } from '../common/checks.js';
import { wrongReceiver } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import type { FftnOptions } from './multidimensional.js';
import { type FloatArray, type Precision, precisionOf, requirePlanArray } from './precision.js';
import { RowColumn } from './row-column.js';
import { sizeOf } from './shape.js';

/** The options of {@link FftnPlan}. */
export interface FftnPlanOptions<P extends Precision = 'double'> extends FftnOptions {
  /** Whether the data is real, which makes the transform `rfftn`. The default is `false`. */
  real?: boolean;
  /** With `'single'`, the plan computes in 32-bit floats and works on `Float32Array`s. The default is `'double'`. */
  precision?: P;
}

/**
 * The {@link fftn} or {@link rfftn} of one shape, with complex numbers interleaved: re0, im0, re1, im1, …
 *
 * To work in place, pass one array of the spectrum's size as both arguments. A real plan allows that if it halves the
 * array's last axis: each row's samples are then the first numbers of its row of bins.
 *
 * @example
 * new FftnPlan([2, 2], { real: true }).forward(Float64Array.of(1, 2, 3, 4), new Float64Array(8)); // 10, −2, −4, 0
 */
export class FftnPlan<P extends Precision = 'double'> {
  /** The shape of the data. */
  readonly shape: readonly number[];
  /** The shape of its spectrum. A real plan keeps ⌊n/2⌋ + 1 of the n bins along the last of its `axes`. */
  readonly spectrumShape: readonly number[];
  /** The axes that are transformed, counted from 0. */
  readonly axes: readonly number[];
  /** Whether the data is real. */
  readonly real: boolean;
  /** The precision of its arithmetic and of its arrays. */
  readonly precision: P;
  /** @internal For printing and deep comparisons. */
  readonly norm: string;
  readonly #transform: RowColumn;
  readonly #isSingle: boolean;
  readonly #dataSize: number;
  readonly #spectrumSize: number;

  constructor(shape: ArrayLike<number>, options: FftnPlanOptions<P> = {}) {
    checkOptionNames('FftnPlan', options, ['axes', 'real', 'norm', 'precision']);
    const { axes, real = false, norm, precision } = requireOptions(options);
    this.real = requireBoolean('real', real);
    this.precision = precisionOf(precision);
    this.norm = norm ?? 'backward';
    this.#isSingle = precision === 'single';
    this.#transform = new RowColumn(shape, axes, norm, real, this.#isSingle);
    this.shape = Object.freeze(this.#transform.shape);
    this.spectrumShape = Object.freeze(this.#transform.spectrumShape);
    this.axes = Object.freeze(this.#transform.axes);
    this.#dataSize = (real ? 1 : 2) * sizeOf(this.shape);
    this.#spectrumSize = 2 * sizeOf(this.spectrumShape);
    this.#transform.hold();
  }

  /** Transforms the data in `input` into the spectrum in `output`, and returns that. */
  forward(input: FloatArray<P>, output: FloatArray<P>): FloatArray<P> {
    FftnPlan.#requireThis(this);
    return this.#run(false, input, output);
  }

  /** Undoes {@link forward}. A real plan allocates a spare spectrum at its first call that is not in place. */
  inverse(input: FloatArray<P>, output: FloatArray<P>): FloatArray<P> {
    FftnPlan.#requireThis(this);
    return this.#run(true, input, output);
  }

  #run(inverse: boolean, input: FloatArray<P>, output: FloatArray<P>): FloatArray<P> {
    requirePlanArray('input', input, this.#isSingle);
    requirePlanArray('output', output, this.#isSingle);
    const isInPlace = input === output || isSameView(input, output);
    const dataSize = isInPlace && this.#transform.takesPaddedRows ? this.#spectrumSize : this.#dataSize;
    requireLength('input', input, inverse ? this.#spectrumSize : dataSize);
    requireLength('output', output, inverse ? dataSize : this.#spectrumSize);
    if (!isInPlace) requireSameOrDisjoint(input, output, 'input and output');
    this.#transform.run(inverse, isInPlace ? output : input, output);
    return output;
  }

  static #requireThis(self: FftnPlan<Precision>): unknown {
    try {
      return self.#transform;
    } catch {
      throw wrongReceiver('FftnPlan', self);
    }
  }
}
