// complex-deriv-fornberg 1.0.6, over argand/calculus.
import {
  type DerivativesOptions,
  type DerivativesResult,
  derivatives,
  taylorCoefficients,
} from '../../calculus/index.js';
import { DEFAULT_CIRCLES, MAX_CIRCLES } from '../../calculus/internal.js';
import { requireFinite, requireFunction, requireInteger, requireNumber, requirePositive } from '../../common/checks.js';
import { rangeError, wrongType } from '../../common/errors.js';
import { adapt, type OutFunction, type PairFunction } from './callback.js';

export type { OutFunction, PairFunction };

/** The real parts and the imaginary parts, from order 0 up. */
export type Derivatives = [re: number[], im: number[]];

/** How to search, and what to return. */
export interface Options {
  /** The radius of the first circle. */
  r?: number;
  /** The most circles to sample. The default is 100. */
  maxIterations?: number;
  /** Another name for `maxIterations`. */
  maxIters?: number;
  /** It has no effect: the search never gives up on a poor first radius. */
  minDegenerateIterations?: number;
  /** Whether to return Taylor coefficients: each derivative over k!. */
  taylor?: boolean;
}

/** How the search went. */
export interface Status {
  /** For each order, an estimate of the error from terms that the samples cannot resolve. */
  truncationError?: number[];
  /** For each order, an estimate of the error from rounding. */
  roundingError?: number[];
  /** Whether the series ends below the order asked for, or the highest orders could not be found to six digits. */
  degenerate?: boolean;
  /** The index of the last circle, counted from 0. */
  iterations?: number;
  /** The radius that gave the highest order. */
  finalRadius?: number;
  /** Whether the search ran out of circles, or found the function analytic on none. */
  failed?: boolean;
}

type Request<F> = [f: F, n: number, a: number, b: number, options?: Options | null, status?: Status | null];
type AnyRequest = Request<PairFunction | OutFunction>;

const MAX_ORDER = 100;

/**
 * The derivatives of orders 0 to `n` of an analytic function at a + ib. They are written to `out`, if that comes first.
 *
 * @example
 * deriv((re, im) => [re * re - im * im, 2 * re * im], 2, 1, 0); // [[1, 2, 2], [0, 0, 0]]
 */
function deriv(...request: Request<PairFunction>): Derivatives;
function deriv(...request: Request<OutFunction>): Derivatives;
function deriv(out: ArrayLike<number>[], ...request: Request<PairFunction>): Derivatives;
function deriv(out: ArrayLike<number>[], ...request: Request<OutFunction>): Derivatives;
function deriv(...args: unknown[]): Derivatives {
  const out = (typeof args[0] === 'object' && args[0] !== null ? args.shift() : []) as Derivatives;
  if (ArrayBuffer.isView(out)) throw wrongType('out', 'an array for the two arrays of parts', out);
  const [f, n, a, b, options, status] = args as AnyRequest;
  const sample = adapt(requireFunction('f', f));
  if (requireNumber('n', n) > MAX_ORDER) {
    throw rangeError(
      'ERR_ARGAND_LIMIT',
      `complex-deriv-fornberg: Number of derivatives requested (${n}) is greater than upper limit of ${MAX_ORDER}`,
    );
  }
  const centre = { re: requireFinite('a', a ?? 0), im: requireFinite('b', b ?? 0) };
  const expand = options?.taylor ? taylorCoefficients : derivatives;
  const result = expand(sample, centre, requireInteger('n', n, 0), searchOptions(options ?? {}));
  out[0] = overwrite(out[0], result.values.real());
  out[1] = overwrite(out[1], result.values.imag());
  if (status) report(result, status);
  return out;
}

// The original takes a negative radius, which gives the same circle, and a count that is no integer.
function searchOptions({ r, maxIterations, maxIters }: Options): DerivativesOptions {
  const circles = requireNumber('maxIterations', maxIterations ?? maxIters ?? DEFAULT_CIRCLES);
  return {
    radius: r === undefined || r === null ? undefined : requirePositive('r', Math.abs(requireNumber('r', r))),
    maxIterations: Math.min(Math.ceil(circles), MAX_CIRCLES),
  };
}

// A plain array is reused, and keeps whatever lies past the values.
function overwrite(target: unknown, values: Float64Array): number[] {
  return Array.isArray(target) ? Object.assign(target, values) : Array.from(values);
}

function report(result: DerivativesResult, status: Status): void {
  status.truncationError = overwrite(status.truncationError, result.truncationErrors);
  status.roundingError = overwrite(status.roundingError, result.roundingErrors);
  status.degenerate = result.status !== 'converged' && result.status !== 'maxIterations';
  status.iterations = result.iterations - 1;
  status.finalRadius = result.radius;
  status.failed = result.status === 'maxIterations' || result.status === 'notAnalytic';
}

export { deriv as default, deriv as 'module.exports' };
