// Windows for spectral analysis. Harris (1978) surveys and defines most of them; the I₀ window is Kaiser's (1974).
import { allocate, isArrayLike, type RealInput } from '../common/arrays.js';
import {
  requireBoolean,
  requireChoice,
  requireFinite,
  requireOptions,
  requirePositive,
  requireSize,
} from '../common/checks.js';
import { outOfRange, rangeError, wrongType } from '../common/errors.js';
import { finish, inSteps, type Schedule } from '../common/jobs.js';
import { checkOptionNames } from '../common/options.js';
import { MAX_SEGMENT_LENGTH } from './limits.js';
import { toFiniteArray } from './samples.js';

/** Every window that has a name. */
export const WINDOW_NAMES = [
  'rectangular',
  'boxcar',
  'bartlett',
  'welch',
  'hann',
  'hamming',
  'blackman',
  'blackmanharris',
  'flattop',
  'tukey',
  'kaiser',
  'gaussian',
] as const;

/** A window's name, spelled as in SciPy. `'rectangular'` and `'boxcar'` are the same. */
export type WindowName = (typeof WINDOW_NAMES)[number];

/**
 * A window: its name, its name with a parameter, or its weights.
 *
 * - Tukey's `alpha` is the fraction that is tapered, by default 0.5.
 * - Kaiser's `beta` is by default 2π.
 * - A Gaussian takes `std` in samples, or `alpha`, the half width in standard deviations, by default 2.5.
 */
export type WindowSpec =
  | WindowName
  | { name: WindowName }
  | { name: 'tukey'; alpha?: number }
  | { name: 'kaiser'; beta?: number }
  | { name: 'gaussian'; std?: number; alpha?: number }
  | RealInput;

/** The options of {@link getWindow}. */
export interface WindowOptions {
  /** `true` for a window with equal ends, as filter design wants. The default is periodic, as spectra want. */
  symmetric?: boolean;
}

// A Kaiser window's weight is a whole series, so a step takes fewer than a plain loop's.
const WEIGHTS_PER_STEP = 1024;

/** A window's weight at a position that runs from 0 at its edge to 1 at its centre. */
type Shape = (position: number) => number;

interface NamedWindow {
  name?: unknown;
  alpha?: unknown;
  beta?: unknown;
  std?: unknown;
}

/**
 * The weights of a window, as `scipy.signal.get_window` gives them. A named window of length 1 is `[1]`.
 *
 * @example
 * getWindow('hann', 4); // Float64Array [0, 0.5, 1, 0.5]
 * getWindow({ name: 'kaiser', beta: 8 }, 101, { symmetric: true });
 */
export function getWindow(spec: WindowSpec, length: number, options: WindowOptions = {}): Float64Array {
  checkOptionNames('getWindow', options, ['symmetric']);
  const { symmetric = false } = requireOptions(options);
  requireSize('length', length, 0, MAX_SEGMENT_LENGTH);
  return windowWeights(spec, length, requireBoolean('symmetric', symmetric));
}

/** The weights for a `window` option, in a new array. They are there once the steps that `run` is given have run. */
export function windowWeights(
  spec: WindowSpec,
  length: number,
  symmetric: boolean = false,
  run: Schedule = finish,
): Float64Array {
  if (typeof spec !== 'string' && isArrayLike(spec)) return toFiniteArray('window', spec, MAX_SEGMENT_LENGTH, length);
  const period = symmetric ? length - 1 : length;
  const shape = shapeOf(typeof spec === 'string' ? { name: spec } : spec, period);
  if (length <= 1) return new Float64Array(length).fill(1);

  const weights = allocate(Float64Array, length);
  const fill = (from: number, to: number): void => {
    for (let index = from; index < to; index++) {
      weights[index] = shape((2 * index) / period);
      if (period - index < length) weights[period - index] = weights[index];
    }
  };
  run(inSteps((period >> 1) + 1, WEIGHTS_PER_STEP, fill));
  return weights;
}

function shapeOf(spec: NamedWindow, period: number): Shape {
  if (typeof spec !== 'object' || spec === null) throw wrongType('window', 'a name, { name, … } or weights', spec);
  const name = requireChoice('window', spec.name, WINDOW_NAMES);
  requireKnownParameters(name, spec);
  switch (name) {
    case 'rectangular':
    case 'boxcar':
      return (): number => 1;
    case 'bartlett':
      return (position: number): number => position;
    case 'welch':
      return parabola;
    case 'hann':
      return hann;
    case 'hamming':
      return (position: number): number => 0.08 + 0.92 * hann(position);
    case 'blackman':
      // The usual sum of three cosines, factored so that the ends are exactly 0.
      return (position: number): number => hann(position) * (0.36 + 0.64 * hann(position));
    case 'blackmanharris':
      return cosineSum([0.35875, -0.48829, 0.14128, -0.01168]);
    case 'flattop':
      return cosineSum([0.21557895, -0.41663158, 0.277263158, -0.083578947, 0.006947368]);
    case 'tukey':
      return tukey(spec);
    case 'kaiser':
      return kaiser(spec);
    case 'gaussian':
      return gaussian(spec, period);
  }
}

// Every parameter has a default, so a misspelled one would otherwise give another window in silence.
function requireKnownParameters(name: WindowName, spec: NamedWindow): void {
  const parameters: Partial<Record<WindowName, string[]>> = {
    tukey: ['alpha'],
    kaiser: ['beta'],
    gaussian: ['std', 'alpha'],
  };
  const known = parameters[name] ?? [];
  for (const [key, value] of Object.entries(spec)) {
    if (key === 'name' || value === undefined || known.includes(key)) continue;
    throw outOfRange(`the parameter of a ${name} window`, known.join(' or ') || 'left out', key);
  }
}

// Exact at the edge, halfway and at the centre.
function hann(position: number): number {
  return 0.5 + 0.5 * Math.sin(Math.PI * (position - 0.5));
}

function parabola(position: number): number {
  return position * (2 - position);
}

function cosineSum(coefficients: number[]): Shape {
  return (position: number): number => {
    let sum = 0;
    for (let k = 0; k < coefficients.length; k++) sum += coefficients[k] * Math.cos(k * Math.PI * position);
    return sum;
  };
}

function tukey({ alpha = 0.5 }: NamedWindow): Shape {
  const tapered = requireFinite('window.alpha', alpha);
  if (tapered < 0 || tapered > 1) throw outOfRange('window.alpha', 'from 0 to 1', tapered);
  return (position: number): number => (position < tapered ? hann(position / tapered) : 1);
}

function kaiser({ beta = 2 * Math.PI }: NamedWindow): Shape {
  const peak = Math.abs(requireFinite('window.beta', beta));
  const scale = scaledBesselI0(peak);
  return (position: number): number => {
    const argument = peak * Math.sqrt(parabola(position));
    return (scaledBesselI0(argument) / scale) * Math.exp(argument - peak);
  };
}

function gaussian({ std, alpha }: NamedWindow, period: number): Shape {
  if (std !== undefined && alpha !== undefined) {
    throw rangeError('ERR_ARGAND_RANGE', 'a gaussian window takes std or alpha, got both');
  }
  // The standard deviation, as a fraction of the half width.
  const width =
    std === undefined
      ? 1 / requirePositive('window.alpha', alpha ?? 2.5)
      : requirePositive('window.std', std) / (period / 2);
  return (position: number): number => (position === 1 ? 1 : Math.exp(-0.5 * ((1 - position) / width) ** 2));
}

// From this argument on, the asymptotic series of I₀ reaches rounding level before its terms start to grow.
const ASYMPTOTIC_FROM = 25;

/** exp(−x)·I₀(x) for x ≥ 0, by Abramowitz and Stegun (1964), 9.6.12 and 9.7.1. No term is negative, so nothing cancels. */
function scaledBesselI0(x: number): number {
  const isLarge = x >= ASYMPTOTIC_FROM;
  let sum = 1;
  for (let k = 1, term = 1; term > Number.EPSILON * sum; k++) {
    term *= isLarge ? (2 * k - 1) ** 2 / (8 * k * x) : (x / (2 * k)) ** 2;
    sum += term;
  }
  return isLarge ? sum / (Math.sqrt(2 * Math.PI) * Math.sqrt(x)) : sum * Math.exp(-x);
}
