// What the addon and the fallback both implement.
import type { Job } from '../common/jobs.js';
import type { FloatArray } from './precision.js';

/** The kinds of plan, numbered as in native/entry/fft_plans.h. */
export const Kind = { oouraComplex: 0, oouraReal: 1, oouraCosine: 2, oouraSine: 3, complex: 4, real: 5 } as const;

/** One of {@link Kind}. */
export type PlanKind = (typeof Kind)[keyof typeof Kind];

/** The kinds that work in place, by Ooura's method. */
export type OouraKind = Exclude<PlanKind, typeof Kind.complex | typeof Kind.real>;

/** A batch of transforms of length n, from `input` into `output`. */
type Transform<Data> = (n: number, inverse: boolean, scale: number, input: Data, output: Data, held?: object) => void;

/**
 * The transforms of a back end. Complex data is interleaved, and a batch lies end to end. Results are the plain sums
 * times `scale`. `complex` and `real` refuse an input and an output that overlap without being the same: asking
 * JavaScript for an array's buffer takes as long as a short native transform.
 *
 * A back end finds its tables by length, in a cache. `held` is what `hold` gave for that length, if the caller has it.
 */
export interface FftKernels {
  complex: Transform<Float64Array>;
  /** Between n samples and ⌊n/2⌋ + 1 bins. In place, each row of samples is padded to the size of its bins. */
  real: Transform<Float64Array>;
  /** The same two in single precision. */
  complexSingle: Transform<Float32Array>;
  realSingle: Transform<Float32Array>;
  /** One transform of real samples, which it cuts or pads to n, giving all n bins or the first ⌊n/2⌋ + 1. */
  ofSamples(
    n: number,
    inverse: boolean,
    scale: number,
    x: Float32Array | Float64Array,
    out: Float64Array,
    allBins: boolean,
  ): void;
  ooura(kind: OouraKind, n: number, inverse: boolean, scale: number, data: Float64Array, held?: object): void;
  /** Builds the tables and scratch memory for a length, and keeps them for as long as the result is reachable. */
  hold(kind: PlanKind, n: number, batch: number, isSingle?: boolean): object;
  /** One complex transform, of a copy of `input`, which is padded with zeros if it has fewer than n points. */
  start(n: number, inverse: boolean, scale: number, input: Float64Array, isReal?: boolean): Job<[Float64Array]>;
}

/** The transforms along any axis of an array but its last. The arrays of a call have one precision, which it works in. */
export interface ColumnKernels {
  /** Transforms the columns of row-major matrices that lie end to end. A real transform cannot work in place. */
  columns(
    n: number,
    inverse: boolean,
    scale: number,
    input: FloatArray,
    output: FloatArray,
    width: number,
    isReal: boolean,
    held?: object,
  ): void;
  holdColumns(n: number, width: number, count: number, isReal: boolean, isSingle: boolean): object;
}

/** The types of the cosine and sine transforms. */
export type DctType = 1 | 2 | 3 | 4;

/** The cosine and sine transforms. Types 2 and 3 share what is held. */
export interface DctKernels {
  /**
   * SciPy's plain sums times `scale`, in the precision of `output`, to which it widens `input` if it must. `isOrthogonal`
   * weights by √2 an end that the transform counts half as often as the rest.
   */
  dct(
    n: number,
    type: DctType,
    isSine: boolean,
    isOrthogonal: boolean,
    scale: number,
    input: FloatArray,
    output: FloatArray,
    held?: object,
  ): void;
  holdDct(n: number, type: DctType, isSine: boolean, batch: number, isSingle: boolean): object;
}
