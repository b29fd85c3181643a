// Cosine and sine transforms of one length on raw arrays, for loops that must not allocate.
import { requireChoice, requireOptions, requireSize, requireWithinLimit } from '../common/checks.js';
import { wrongReceiver } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { MAX_PADDED_LENGTH, MAX_POINTS } from './lengths.js';
import type { PlanOptions } from './plans.js';
import { type FloatArray, type Precision, precisionOf, requirePlanArray } from './precision.js';
import { Dct } from './trigonometric.js';

/** The options of {@link DctPlan}. */
export interface DctPlanOptions<P extends Precision = 'double'> extends PlanOptions<P> {
  /** The default is 2. */
  type?: 1 | 2 | 3 | 4;
  /** Whether the transform is `dct` (the default) or `dst`. */
  kind?: 'cosine' | 'sine';
}

/**
 * The {@link dct} or {@link dst} of one length. A call allocates nothing.
 *
 * @example
 * const rows = Float64Array.of(1, 1, 3, 3);
 * new DctPlan(2, { batch: 2 }).forward(rows, rows); // Float64Array [4, 0, 12, 0]
 */
export class DctPlan<P extends Precision = 'double'> {
  /** The samples in one transform. */
  readonly n: number;
  /** The type of the forward transform. */
  readonly type: 1 | 2 | 3 | 4;
  /** Whether it is a cosine or a sine transform. */
  readonly kind: 'cosine' | 'sine';
  /** The transforms in one call. */
  readonly batch: number;
  /** The precision of its arithmetic and of its arrays. */
  readonly precision: P;
  /** @internal For printing and deep comparisons. */
  readonly norm: string;
  readonly #dct: Dct;
  readonly #held: object;
  readonly #isSingle: boolean;
  readonly #size: number;

  constructor(n: number, options: DctPlanOptions<P> = {}) {
    checkOptionNames('DctPlan', options, ['type', 'kind', 'batch', 'norm', 'precision']);
    const { type = 2, kind = 'cosine', norm, batch = 1, precision } = requireOptions(options);
    this.n = requireSize('n', n, 1, MAX_PADDED_LENGTH);
    this.type = requireChoice('type', type, [1, 2, 3, 4]);
    this.kind = requireChoice('kind', kind, ['cosine', 'sine']);
    this.batch = requireSize('batch', batch, 1, MAX_POINTS);
    this.precision = precisionOf(precision);
    this.norm = norm ?? 'backward';
    this.#size = requireWithinLimit('n × batch', n * batch, MAX_POINTS);
    this.#isSingle = precision === 'single';
    this.#dct = new Dct('a plan', n, type, kind === 'sine', norm);
    this.#held = this.#dct.hold(batch, this.#isSingle);
  }

  /** Transforms `input` into `output`, and returns that. Each holds n·batch numbers, and they may be one array. */
  forward(input: FloatArray<P>, output: FloatArray<P>): FloatArray<P> {
    DctPlan.#requireThis(this);
    return this.#run(false, input, output);
  }

  /** Undoes {@link forward}. */
  inverse(input: FloatArray<P>, output: FloatArray<P>): FloatArray<P> {
    DctPlan.#requireThis(this);
    return this.#run(true, input, output);
  }

  #run(inverse: boolean, input: FloatArray<P>, output: FloatArray<P>): FloatArray<P> {
    requirePlanArray('input', input, this.#isSingle, this.#size);
    requirePlanArray('output', output, this.#isSingle, this.#size);
    this.#dct.run(inverse, input, output, this.#held);
    return output;
  }

  static #requireThis(self: DctPlan<Precision>): unknown {
    try {
      return self.#dct;
    } catch {
      throw wrongReceiver('DctPlan', self);
    }
  }
}
