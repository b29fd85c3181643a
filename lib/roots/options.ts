import { copyOf, requireLength } from '../common/arrays.js';
import { requireChoice, requireFinite, requireInteger, requireOptions, requireSize } from '../common/checks.js';
import { outOfRange } from '../common/errors.js';
import type { ComplexInput } from '../complex/index.js';
import { toComplexArray } from '../complex/internal.js';
import { MAX_DEGREE, MAX_PRECISION } from './limits.js';

/** The options of {@link roots}. */
export interface RootsOptions {
  /** The step that moves the approximations. The default is `'aberth'`. */
  method?: 'aberth' | 'laguerre';
  /**
   * `'full'`, the default, raises the working precision until every radius meets the tolerance. `'fast'` stops at
   * backward stable roots, whose radii are proven but may be wide. It leaves doubles only where roots cluster.
   */
  accuracy?: 'full' | 'fast';
  /** The radius to reach, relative to the root. The default, and the least, is 2^-50. */
  tolerance?: number;
  /** One estimate for each root, in any order. */
  initial?: ComplexInput;
  /** The most sweeps over the roots, at all precisions together. The default is 2000 + 200·degree. */
  maxIterations?: number;
  /** The most bits of working precision, from 53 up. The default is 65536. */
  maxPrecision?: number;
}

/** The names of the {@link RootsOptions}. */
export const ROOTS_OPTIONS = ['method', 'accuracy', 'tolerance', 'initial', 'maxIterations', 'maxPrecision'] as const;

/** Options that have been checked, with their defaults. */
export interface Settings {
  readonly usesLaguerre: boolean;
  readonly isFull: boolean;
  readonly tolerance: number;
  readonly maxIterations: number;
  readonly maxPrecision: number;
}

/** 2^-50. */
export const LEAST_TOLERANCE = 4 * Number.EPSILON;

/** Checks all options but `initial`, for a polynomial with this many roots. */
export function readSettings(options: RootsOptions, count: number): Settings {
  const {
    method = 'aberth',
    accuracy = 'full',
    tolerance = LEAST_TOLERANCE,
    maxIterations = 2000 + 200 * count,
    maxPrecision = 65536,
  } = requireOptions(options);
  return {
    usesLaguerre: requireChoice('method', method, ['aberth', 'laguerre']) === 'laguerre',
    isFull: requireChoice('accuracy', accuracy, ['full', 'fast']) === 'full',
    tolerance: requireTolerance(tolerance),
    maxIterations: requireInteger('maxIterations', maxIterations, 0),
    maxPrecision: requireSize('maxPrecision', maxPrecision, 53, MAX_PRECISION),
  };
}

/** A relative tolerance that doubles can meet. */
export function requireTolerance(value: unknown): number {
  const tolerance = requireFinite('tolerance', value);
  if (!(tolerance >= LEAST_TOLERANCE && tolerance < 1)) throw outOfRange('tolerance', 'from 2^-50 to below 1', value);
  return tolerance;
}

/** A copy of the estimates, interleaved. */
export function readEstimates(initial: unknown, count: number): Float64Array {
  const estimates = toComplexArray('initial', initial, MAX_DEGREE);
  requireLength('initial', estimates, count);
  const index = estimates.data.findIndex((part: number): boolean => !Number.isFinite(part));
  if (index >= 0) throw outOfRange(`initial[${index >> 1}]`, 'finite', estimates.data[index]);
  return copyOf(estimates.data);
}
