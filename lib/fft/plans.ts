// Transforms of one length on raw arrays, for loops that must not allocate.
import { isSameView, requireLength } from '../common/arrays.js';
import { requireOptions, requireSize, requireWithinLimit } from '../common/checks.js';
import { wrongReceiver } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { kernels } from './kernels.js';
import { isLeanInPlace, transformLean } from './lean.js';
import { MAX_LENGTH, MAX_POINTS } from './lengths.js';
import { type NormOptions, scaleOf } from './norm.js';
import { type FloatArray, type Precision, precisionOf, requirePlanArray } from './precision.js';
import { type FftKernels, Kind } from './seam.js';

/** The options of {@link FftPlan} and {@link RealFftPlan}. */
export interface PlanOptions<P extends Precision = 'double'> extends NormOptions {
  /** How many transforms each call does, on data laid end to end. The default is 1. */
  batch?: number;
  /** With `'single'`, the plan computes in 32-bit floats and works on `Float32Array`s. The default is `'double'`. */
  precision?: P;
}

// What the complex and the real plan share: their settings, and their hold on the back end's tables.
class Runner<P extends Precision> {
  readonly n: number;
  readonly batch: number;
  readonly precision: P;
  readonly norm: string;
  readonly isSingle: boolean;
  readonly #isReal: boolean;
  readonly #forwardScale: number;
  readonly #inverseScale: number;
  readonly #kernels: FftKernels;
  readonly #lean: boolean;
  #held: object | undefined;
  #heldLean: object | undefined;

  constructor(isReal: boolean, n: number, options: PlanOptions<P>) {
    const { norm, batch = 1, precision } = requireOptions(options);
    this.n = requireSize('n', n, 1, MAX_LENGTH);
    this.batch = requireSize('batch', batch, 1, MAX_POINTS);
    requireWithinLimit('n × batch', n * batch, MAX_POINTS);
    this.norm = norm ?? 'backward';
    this.precision = precisionOf(precision);
    this.isSingle = precision === 'single';
    this.#isReal = isReal;
    this.#forwardScale = scaleOf(norm, false, n);
    this.#inverseScale = scaleOf(norm, true, n);
    this.#kernels = kernels();
    this.#lean = !this.isSingle && isLeanInPlace(n);
    // A plan that may only ever run in place must not pay for a second buffer until it needs one.
    if (this.#lean) this.#heldLean = this.#kernels.hold(isReal ? Kind.oouraReal : Kind.oouraComplex, n, 1);
    else this.#held = this.#hold();
  }

  run(inverse: boolean, input: FloatArray<P>, output: FloatArray<P>): FloatArray<P> {
    const scale = inverse ? this.#inverseScale : this.#forwardScale;
    if (this.#lean && isSameView(input, output)) {
      transformLean(this.#isReal, this.n, inverse, scale, output as Float64Array, this.#heldLean);
      return output;
    }
    this.#held ??= this.#hold();
    if (this.isSingle) this.#inSingle(inverse, scale, input as Float32Array, output as Float32Array);
    else this.#inDouble(inverse, scale, input as Float64Array, output as Float64Array);
    return output;
  }

  #inSingle(inverse: boolean, scale: number, input: Float32Array, output: Float32Array): void {
    if (this.#isReal) this.#kernels.realSingle(this.n, inverse, scale, input, output, this.#held);
    else this.#kernels.complexSingle(this.n, inverse, scale, input, output, this.#held);
  }

  #inDouble(inverse: boolean, scale: number, input: Float64Array, output: Float64Array): void {
    if (this.#isReal) this.#kernels.real(this.n, inverse, scale, input, output, this.#held);
    else this.#kernels.complex(this.n, inverse, scale, input, output, this.#held);
  }

  #hold(): object {
    return this.#kernels.hold(this.#isReal ? Kind.real : Kind.complex, this.n, this.batch, this.isSingle);
  }
}

/**
 * The complex transform of one length, on interleaved arrays: re0, im0, re1, im1, … A call allocates nothing.
 *
 * @example
 * const data = Float64Array.of(0, 0, 1, 0, 0, 0, 0, 0);
 * new FftPlan(4).forward(data, data); // 1, −i, −1, i
 */
export class FftPlan<P extends Precision = 'double'> {
  /** The points in one transform. */
  readonly n: number;
  /** The transforms in one call. */
  readonly batch: number;
  /** The precision of its arithmetic and of its arrays. */
  readonly precision: P;
  /** @internal For printing and deep comparisons. */
  readonly norm: string;
  readonly #runner: Runner<P>;
  readonly #size: number;

  constructor(n: number, options: PlanOptions<P> = {}) {
    checkOptionNames('FftPlan', options, ['batch', 'norm', 'precision']);
    this.#runner = new Runner(false, n, options);
    this.n = n;
    this.batch = this.#runner.batch;
    this.norm = this.#runner.norm;
    this.precision = this.#runner.precision;
    this.#size = 2 * n * this.batch;
  }

  /** Transforms `input` into `output`, and returns that. Each holds 2·n·batch numbers, and they may be one array. */
  forward(input: FloatArray<P>, output: FloatArray<P>): FloatArray<P> {
    FftPlan.#requireThis(this);
    return this.#run(false, input, output);
  }

  /** Undoes {@link forward}. */
  inverse(input: FloatArray<P>, output: FloatArray<P>): FloatArray<P> {
    FftPlan.#requireThis(this);
    return this.#run(true, input, output);
  }

  #run(inverse: boolean, input: FloatArray<P>, output: FloatArray<P>): FloatArray<P> {
    requirePlanArray('input', input, this.#runner.isSingle, this.#size);
    requirePlanArray('output', output, this.#runner.isSingle, this.#size);
    return this.#runner.run(inverse, input, output);
  }

  static #requireThis(self: FftPlan<Precision>): unknown {
    try {
      return self.#runner;
    } catch {
      throw wrongReceiver('FftPlan', self);
    }
  }
}

/**
 * The transform between n real samples and their first ⌊n/2⌋ + 1 bins, interleaved. A call allocates nothing.
 *
 * To work in place, pass one array of the spectrum's size as both arguments. Each row's samples are then its first n
 * numbers.
 */
export class RealFftPlan<P extends Precision = 'double'> {
  /** The samples in one transform. */
  readonly n: number;
  /** The bins in one transform. */
  readonly bins: number;
  /** The transforms in one call. */
  readonly batch: number;
  /** The precision of its arithmetic and of its arrays. */
  readonly precision: P;
  /** @internal For printing and deep comparisons. */
  readonly norm: string;
  readonly #runner: Runner<P>;
  readonly #sampleSize: number;
  readonly #binSize: number;

  constructor(n: number, options: PlanOptions<P> = {}) {
    checkOptionNames('RealFftPlan', options, ['batch', 'norm', 'precision']);
    this.#runner = new Runner(true, n, options);
    this.n = n;
    this.bins = (n >> 1) + 1;
    this.batch = this.#runner.batch;
    this.norm = this.#runner.norm;
    this.precision = this.#runner.precision;
    this.#sampleSize = n * this.batch;
    this.#binSize = 2 * this.bins * this.batch;
  }

  /** Transforms the n·batch samples of `input` into the 2·bins·batch numbers of `output`, and returns that. */
  forward(input: FloatArray<P>, output: FloatArray<P>): FloatArray<P> {
    RealFftPlan.#requireThis(this);
    this.#check('input', input, 'output', output);
    return this.#runner.run(false, input, output);
  }

  /** Undoes {@link forward}. It ignores the imaginary parts that a real signal cannot have. */
  inverse(input: FloatArray<P>, output: FloatArray<P>): FloatArray<P> {
    RealFftPlan.#requireThis(this);
    this.#check('output', output, 'input', input);
    return this.#runner.run(true, input, output);
  }

  #check(samplesName: string, samples: FloatArray, binsName: string, bins: FloatArray): void {
    const { isSingle } = this.#runner;
    requirePlanArray(binsName, bins, isSingle, this.#binSize);
    if (samples === bins) return;
    requirePlanArray(samplesName, samples, isSingle);
    if (samples.length === this.#sampleSize) return;
    if (!isSameView(samples, bins)) requireLength(samplesName, samples, this.#sampleSize);
  }

  static #requireThis(self: RealFftPlan<Precision>): unknown {
    try {
      return self.#runner;
    } catch {
      throw wrongReceiver('RealFftPlan', self);
    }
  }
}
