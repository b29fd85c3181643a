import { hasDefaultFloatMode, inDefaultFloatMode } from '../backend/float-mode.js';
import type { RealInput } from '../common/arrays.js';
import { requireOptions, requirePositive } from '../common/checks.js';
import { wrongReceiver, wrongType } from '../common/errors.js';
import { exposeState } from '../common/inspect.js';
import { checkOptionNames } from '../common/options.js';
import type { FloatArray, Precision } from '../fft/index.js';
import { precisionOf } from '../fft/internal.js';
import type { RootsResult } from '../roots/index.js';
import { Cascade, rowOf } from './cascade.js';
import { factorIntoSections } from './pairing.js';
import { rootsOfCascade } from './poles.js';
import { type FrequencyResponse, responseOf } from './response.js';
import { runnerFor } from './runners.js';
import { filterOnce, filterTwice } from './running.js';
import { hasStableRoots } from './stability.js';
import { FilterStream } from './stream.js';

/**
 * A linear filter with real coefficients. It never changes. A design such as {@link butter} makes one, and so do
 * {@link Filter.fromSections} and {@link Filter.fromCoefficients}.
 *
 * @example
 * const smooth = butter(4, 40, { sampleRate: 1000 }).filtfilt(samples);
 */
export class Filter {
  /** The rate that it was designed for, if it has one. It is the default of {@link response}. */
  readonly sampleRate: number | undefined;
  readonly #cascade: Cascade;

  private constructor(cascade: Cascade, sampleRate: number | undefined) {
    if (!(cascade instanceof Cascade)) {
      throw wrongType('a Filter', 'made by a design, Filter.fromSections or Filter.fromCoefficients', cascade);
    }
    this.#cascade = cascade;
    this.sampleRate = sampleRate === undefined ? undefined : requirePositive('sampleRate', sampleRate);
    exposeState(this, (): object => (cascade.isInSections ? { sections: this.toSections() } : this.toCoefficients()));
  }

  /** The filter of second-order sections, each a row of b0 b1 b2 a0 a1 a2, as in SciPy. */
  static fromSections(rows: ArrayLike<RealInput>, options: { sampleRate?: number } = {}): Filter {
    checkOptionNames('Filter.fromSections', options, ['sampleRate']);
    return new Filter(Cascade.ofSections(rows), requireOptions(options).sampleRate);
  }

  /**
   * The filter with a[0]·y[n] + a[1]·y[n − 1] + … = b[0]·x[n] + b[1]·x[n − 1] + …, as in SciPy and MATLAB. Without
   * `a`, it is the FIR filter with the taps `b`.
   */
  static fromCoefficients(b: RealInput, a: RealInput = [1], options: { sampleRate?: number } = {}): Filter {
    checkOptionNames('Filter.fromCoefficients', options, ['sampleRate']);
    return new Filter(Cascade.ofCoefficients(b, a), requireOptions(options).sampleRate);
  }

  /** Filters a signal from rest, as SciPy's `sosfilt` and `lfilter` do. `out` may be `x`. */
  apply<P extends Precision = 'double'>(
    x: RealInput,
    options: { precision?: P; out?: FloatArray<P> } = {},
  ): FloatArray<P> {
    Filter.#requireThis(this);
    checkOptionNames('Filter.apply', options, ['precision', 'out']);
    const { precision, out } = requireOptions(options);
    return filterOnce(runnerFor(this.#cascade, precisionOf(precision)), x, out) as FloatArray<P>;
  }

  /**
   * Filters forward and then backward, which squares the gain and leaves no delay. The ends are padded as in SciPy's
   * `sosfiltfilt` and `filtfilt`, so `x` needs more than 3·(order + 1) samples.
   */
  filtfilt<P extends Precision = 'double'>(x: RealInput, options: { precision?: P } = {}): FloatArray<P> {
    Filter.#requireThis(this);
    checkOptionNames('Filter.filtfilt', options, ['precision']);
    const runner = runnerFor(this.#cascade, precisionOf(requireOptions(options).precision));
    return filterTwice(runner, x, this.#cascade.padding) as FloatArray<P>;
  }

  /** Starts to filter a signal that comes in chunks. Together, the results are those of {@link apply}. */
  stream<P extends Precision = 'double'>(options: { precision?: P } = {}): FilterStream<P> {
    Filter.#requireThis(this);
    checkOptionNames('Filter.stream', options, ['precision']);
    return new FilterStream(this, runnerFor(this.#cascade, precisionOf(requireOptions(options).precision)));
  }

  /** The complex gain and the group delay at each frequency. `sampleRate` is by default the filter's, or else 1. */
  response(frequencies: RealInput, options: { sampleRate?: number } = {}): FrequencyResponse {
    Filter.#requireThis(this);
    checkOptionNames('Filter.response', options, ['sampleRate']);
    const { sampleRate = this.sampleRate ?? 1 } = requireOptions(options);
    return responseOf(this.#cascade, frequencies, requirePositive('sampleRate', sampleRate));
  }

  /** The roots in z of the denominators, with proven radii. An FIR filter has none. */
  poles(): RootsResult {
    Filter.#requireThis(this);
    return inDefaultFloatMode(rootsOfCascade, this.#cascade, 'a');
  }

  /** The roots in z of the numerators, with proven radii. */
  zeros(): RootsResult {
    Filter.#requireThis(this);
    return inDefaultFloatMode(rootsOfCascade, this.#cascade, 'b');
  }

  /**
   * Whether every pole lies strictly inside the unit circle. The answer is exact for the coefficients as they are. A
   * pole on the circle is unstable, even if a zero cancels it.
   */
  isStable(): boolean {
    Filter.#requireThis(this);
    if (!hasDefaultFloatMode()) return inDefaultFloatMode(this.isStable.bind(this));
    return this.#cascade.stages.every(hasStableRoots);
  }

  /** Rows of b0 b1 b2 a0 a1 a2. A filter of higher order that was given as `b` and `a` is factored, as by `tf2sos`. */
  toSections(): number[][] {
    Filter.#requireThis(this);
    return this.#cascade.isInSections ? this.#cascade.stages.map(rowOf) : factorIntoSections(this.#cascade);
  }

  /** The numerator and the denominator. Multiplying sections out rounds them, which can ruin a filter of high order. */
  toCoefficients(): { b: Float64Array; a: Float64Array } {
    Filter.#requireThis(this);
    return this.#cascade.multipliedOut();
  }

  static #requireThis(self: Filter): unknown {
    try {
      return self.#cascade;
    } catch {
      throw wrongReceiver('Filter', self);
    }
  }
}
