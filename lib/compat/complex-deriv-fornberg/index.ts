// complex-deriv-fornberg 1.0.6, over argand/calculus.
import { type DerivativesResult, derivatives, taylorCoefficients } from '../../calculus/derivatives/derivatives.js';
import { MAX_CIRCLES } from '../../calculus/limits.js';
import { isArrayLike } from '../../common/arrays.js';
import { requireFunction, requireNumber } from '../../common/checks.js';
import { rangeError, wrongType } from '../../common/errors.js';
import type { Complex, ComplexLike } from '../../complex/complex.js';

/** A function that returns its value at re + i·im as a pair. */
export type PairFunction = (re: number, im: number) => ArrayLike<number>;

/** A function that writes its value at re + i·im to `out[0]` and `out[1]`. */
export type OutFunction = (out: number[], re: number, im: number) => unknown;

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
  /** Whether the series ends below the order asked for, or some order could not be found to six digits. */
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
  const out = (Array.isArray(args[0]) ? args.shift() : []) as Derivatives;
  const [f, n, a = 0, b = 0, options, status] = args as AnyRequest;
  if (requireNumber('n', n) > MAX_ORDER) {
    throw rangeError(
      'ERR_ARGAND_LIMIT',
      `complex-deriv-fornberg: Number of derivatives requested (${n}) is greater than upper limit of ${MAX_ORDER}`,
    );
  }
  const centre = { re: requireNumber('a', a), im: requireNumber('b', b) };
  const circles = options?.maxIterations ?? options?.maxIters;
  const result = (options?.taylor ? taylorCoefficients : derivatives)(adapt(requireFunction('f', f), a, b), centre, n, {
    radius: options?.r,
    maxIterations: circles === undefined ? undefined : Math.min(circles, MAX_CIRCLES),
  });
  out[0] = overwrite(out[0], result.values.real());
  out[1] = overwrite(out[1], result.values.imag());
  if (status) report(result, status);
  return out;
}

function adapt(f: PairFunction | OutFunction, a: number, b: number): (z: Complex) => ComplexLike {
  const out = [0, 0];
  if (returnsPair(f, a, b)) {
    return ({ re, im }: Complex): ComplexLike => {
      const value = f(re, im);
      if (!isArrayLike(value)) throw wrongType('the value of f', 'a pair [re, im]', value);
      return { re: value[0], im: value[1] };
    };
  }
  return ({ re, im }: Complex): ComplexLike => {
    f(out, re, im);
    return { re: out[0], im: out[1] };
  };
}

// Rest and default parameters hide the arity, so such a function is asked once whether it writes to its first argument.
function returnsPair(f: PairFunction | OutFunction, a: number, b: number): f is PairFunction {
  if (f.length >= 2) return f.length === 2;
  const out: number[] = [];
  try {
    (f as OutFunction)(out, a, b);
  } catch {
    // It refuses an array for a number. If it fails for another reason, the first sample will say so.
  }
  return out.length === 0;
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
