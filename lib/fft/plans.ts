// Transforms of one length on raw arrays, for loops that must not allocate.
import { isSameView, requireFloat64Array, requireLength } from '../common/arrays.js';
import { requireOptions, requireSize, requireWithinLimit } from '../common/checks.js';
import { wrongReceiver } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { kernels } from './kernels.js';
import { isLeanInPlace, transformLean } from './lean.js';
import { MAX_LENGTH, MAX_POINTS } from './lengths.js';
import { type NormOptions, scaleOf } from './norm.js';
import { type FftKernels, Kind } from './seam.js';

/** The options of {@link FftPlan} and {@link RealFftPlan}. */
export interface PlanOptions extends NormOptions {
  /** How many transforms each call does, on data laid end to end. The default is 1. */
  batch?: number;
}

// What the complex and the real plan share: their settings, and their hold on the back end's tables.
class Runner {
  readonly n: number;
  readonly batch: number;
  readonly norm: string;
  readonly #isReal: boolean;
  readonly #forwardScale: number;
  readonly #inverseScale: number;
  readonly #kernels: FftKernels;
  readonly #lean: boolean;
  #held: object | undefined;
  #heldLean: object | undefined;

  constructor(isReal: boolean, n: number, options: PlanOptions) {
    const { norm, batch = 1 } = requireOptions(options);
    this.n = requireSize('n', n, 1, MAX_LENGTH);
    this.batch = requireSize('batch', batch, 1, MAX_POINTS);
    requireWithinLimit('n × batch', n * batch, MAX_POINTS);
    this.norm = norm ?? 'backward';
    this.#isReal = isReal;
    this.#forwardScale = scaleOf(norm, false, n);
    this.#inverseScale = scaleOf(norm, true, n);
    this.#kernels = kernels();
    this.#lean = isLeanInPlace(n);
    // A plan that may only ever run in place must not pay for a second buffer until it needs one.
    if (this.#lean) this.#heldLean = this.#kernels.hold(isReal ? Kind.oouraReal : Kind.oouraComplex, n, 1);
    else this.#held = this.#hold();
  }

  run(inverse: boolean, input: Float64Array, output: Float64Array): Float64Array {
    const scale = inverse ? this.#inverseScale : this.#forwardScale;
    if (this.#lean && isSameView(input, output)) {
      transformLean(this.#isReal, this.n, inverse, scale, output, this.#heldLean);
      return output;
    }
    this.#held ??= this.#hold();
    if (this.#isReal) this.#kernels.real(this.n, inverse, scale, input, output, this.#held);
    else this.#kernels.complex(this.n, inverse, scale, input, output, this.#held);
    return output;
  }

  #hold(): object {
    return this.#kernels.hold(this.#isReal ? Kind.real : Kind.complex, this.n, this.batch);
  }
}

/**
 * The complex transform of one length, on interleaved arrays: re0, im0, re1, im1, … A call allocates nothing.
 *
 * @example
 * const data = Float64Array.of(0, 0, 1, 0, 0, 0, 0, 0);
 * new FftPlan(4).forward(data, data); // 1, −i, −1, i
 */
export class FftPlan {
  /** The points in one transform. */
  readonly n: number;
  /** The transforms in one call. */
  readonly batch: number;
  /** @internal For printing and deep comparisons. */
  readonly norm: string;
  readonly #runner: Runner;
  readonly #doubles: number;

  constructor(n: number, options: PlanOptions = {}) {
    checkOptionNames('FftPlan', options, ['batch', 'norm']);
    this.#runner = new Runner(false, n, options);
    this.n = n;
    this.batch = this.#runner.batch;
    this.norm = this.#runner.norm;
    this.#doubles = 2 * n * this.batch;
  }

  /** Transforms `input` into `output`, and returns that. Each holds 2·n·batch doubles, and they may be one array. */
  forward(input: Float64Array, output: Float64Array): Float64Array {
    FftPlan.#requireThis(this);
    return this.#run(false, input, output);
  }

  /** Undoes {@link forward}. */
  inverse(input: Float64Array, output: Float64Array): Float64Array {
    FftPlan.#requireThis(this);
    return this.#run(true, input, output);
  }

  #run(inverse: boolean, input: Float64Array, output: Float64Array): Float64Array {
    requireFloat64Array('input', input, this.#doubles);
    requireFloat64Array('output', output, this.#doubles);
    return this.#runner.run(inverse, input, output);
  }

  static #requireThis(self: FftPlan): unknown {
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
 * doubles.
 */
export class RealFftPlan {
  /** The samples in one transform. */
  readonly n: number;
  /** The bins in one transform. */
  readonly bins: number;
  /** The transforms in one call. */
  readonly batch: number;
  /** @internal For printing and deep comparisons. */
  readonly norm: string;
  readonly #runner: Runner;
  readonly #sampleDoubles: number;
  readonly #binDoubles: number;

  constructor(n: number, options: PlanOptions = {}) {
    checkOptionNames('RealFftPlan', options, ['batch', 'norm']);
    this.#runner = new Runner(true, n, options);
    this.n = n;
    this.bins = (n >> 1) + 1;
    this.batch = this.#runner.batch;
    this.norm = this.#runner.norm;
    this.#sampleDoubles = n * this.batch;
    this.#binDoubles = 2 * this.bins * this.batch;
  }

  /** Transforms the n·batch samples of `input` into the 2·bins·batch doubles of `output`, and returns that. */
  forward(input: Float64Array, output: Float64Array): Float64Array {
    RealFftPlan.#requireThis(this);
    this.#check('input', input, 'output', output);
    return this.#runner.run(false, input, output);
  }

  /** Undoes {@link forward}. It ignores the imaginary parts that a real signal cannot have. */
  inverse(input: Float64Array, output: Float64Array): Float64Array {
    RealFftPlan.#requireThis(this);
    this.#check('output', output, 'input', input);
    return this.#runner.run(true, input, output);
  }

  #check(samplesName: string, samples: Float64Array, binsName: string, bins: Float64Array): void {
    requireFloat64Array(binsName, bins, this.#binDoubles);
    if (samples === bins || requireFloat64Array(samplesName, samples).length === this.#sampleDoubles) return;
    if (!isSameView(samples, bins)) requireLength(samplesName, samples, this.#sampleDoubles);
  }

  static #requireThis(self: RealFftPlan): unknown {
    try {
      return self.#runner;
    } catch {
      throw wrongReceiver('RealFftPlan', self);
    }
  }
}
