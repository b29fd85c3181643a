// The integral of an endless oscillation, toward infinity or toward 0.
//
// The integrand is faded out by a smooth erfc window, as in the continuous Euler transformation (Ooura 2001). Once the
// window spans a few dozen waves, what it cuts off of them integrates to nothing, whatever their frequencies and phases.
// What it cuts off of a part that does not oscillate is recovered by moving the window out in geometric steps, and
// extrapolating. The difference of two windows is a smooth bump, which the trapezoidal rule integrates to full accuracy.
import { compensatedSum } from '../../numbers/index.js';
import type { Approach, Panel } from './approach.js';
import { type Approximation, sumOf, sumSeries, type Term } from './extrapolate.js';
import type { Integrand } from './integrand.js';
import { asymptoticsOf, exponentBetween, FEW_SAMPLES, MANY_SAMPLES, measureWaves, type Waves } from './waves.js';

/** The part of an integral that a window cuts off toward one end. */
export interface Tail extends Approximation {
  /** Its share of ∫|f|, or 0 if that diverges. */
  readonly magnitude: number;
  /** The window: the factor on f in the part that is still to be integrated. It is 0 from `cut` to the end. */
  readonly window: (x: number) => number;
  readonly cut: number;
}

interface Bump extends Term {
  readonly magnitude: number;
  // The size of the grid that gave it.
  readonly cells: number;
}

// The window is erfc(z)/2 for z from minus this to this, beyond which it is 1 or 0 to rounding.
const WINDOW_REACH = 6;
// The first window starts at about this phase, where it passes less than 1e-14 of the waves.
const FIRST_PHASE = 200;
// Windows go on to at least this phase, in search of anything besides waves. With a changing frequency they cost more.
const [STEADY_PHASE, CHIRP_PHASE] = [1e7, 1e4];
const LAST_PHASE = 1e13;
const LEAST_TERMS = 6;
// The trapezoidal rule starts with this many cells. Grids grow by an irrational factor, so no two alias a wave alike.
const FIRST_CELLS = 211;
const CELL_GROWTH = Math.E / 2;
const [MAX_STEADY_CELLS, MAX_CHIRP_CELLS] = [10_000, 100_000];

/** Whether the panels whose error is above `negligible` reach out to where more than `phase` radians have built up. */
export function oscillatesBeyond(f: Integrand, approach: Approach, negligible: number, phase: number): boolean {
  const last = approach.panels.findLast(({ error }: Panel): boolean => error > negligible);
  if (last === undefined) return false;
  const { g, toT } = unfold(f, approach);
  return (measureWaves(g, toT(last.inner.x), FEW_SAMPLES)?.phase ?? 0) > phase;
}

/** The tail at the end of an approach; `undefined` if f does not oscillate there, or its integral does not settle. */
export function sumTail(f: Integrand, approach: Approach, tolerance: number): Tail | undefined {
  const { g, toT, toX } = unfold(f, approach);
  const first = firstWaves(g, toT(approach.start), !Number.isFinite(approach.end));
  const asymptotics = first && asymptoticsOf(g, first);
  if (first === undefined || asymptotics === undefined) return undefined;
  const { exponent, isAbsolute } = asymptotics;
  const isChirp = Math.abs(exponent - 1) > 0.05;
  // The phase doubles from one window to the next.
  const ratio = 2 ** (1 / Math.max(exponent, 0.25));

  const terms: Bump[] = [];
  let [waves, sum]: [Waves | undefined, Approximation | undefined] = [first, undefined];
  for (let t = first.t; ; t *= ratio) {
    // A grid must resolve the waves of a chirp, and each window has twice as many as the last.
    const cells = isChirp ? [terms.at(-1)?.cells ?? FIRST_CELLS, MAX_CHIRP_CELLS] : [FIRST_CELLS, MAX_STEADY_CELLS];
    const term = integrateBump(g, waves, ratio, cells, (tolerance / 1000) * (terms[0]?.magnitude ?? 0));
    waves = measureWaves(g, t * ratio, FEW_SAMPLES);
    if (term === undefined || waves === undefined) return undefined;
    terms.push(term);
    const hasVanished = term.magnitude <= Number.EPSILON * terms[0].magnitude && waves.amplitude === 0;
    if (hasVanished) sum = sumOf(terms);
    if (hasVanished || waves.phase > LAST_PHASE || t * ratio ** 3 > 1e300) break;
    if (terms.length < LEAST_TERMS || waves.phase < (isChirp ? CHIRP_PHASE : STEADY_PHASE)) continue;
    if (isChirp && !followsExponent(g, waves.t, exponent)) continue;
    sum = sumSeries(terms);
    const isAccurate = sum !== undefined && sum.error < (tolerance / 4) * (terms[0].magnitude + Math.abs(sum.value));
    if (isAccurate || (sum !== undefined && waves.phase > (isChirp ? 4 * CHIRP_PHASE : 100 * STEADY_PHASE))) break;
  }
  if (sum === undefined) return undefined;
  const isOnThisSide = (x: number): boolean =>
    Math.sign(x - approach.origin) === Math.sign(approach.start - approach.origin);
  return {
    ...sum,
    magnitude: isAbsolute ? compensatedSum(terms.map(({ magnitude }: Bump): number => magnitude)) : 0,
    window: (x: number): number => (isOnThisSide(x) ? fade(toT(x) / first.t, ratio) : 1),
    cut: toX(first.t * ratio),
  };
}

// The integrand in a variable t that rises to infinity at the end: the distance from the origin, or its reciprocal.
function unfold(
  f: Integrand,
  { origin, start, end }: Approach,
): { g: Integrand; toT: (x: number) => number; toX: (t: number) => number } {
  const isInfinite = !Number.isFinite(end);
  const side = Math.sign(start - origin);
  const toX = (t: number): number => origin + side * (isInfinite ? t : 1 / t);
  return {
    g: { ...f, at: (t: number): number => (isInfinite ? f.at(toX(t)) : f.at(toX(t)) / t / t) },
    toT: (x: number): number => (isInfinite ? Math.abs(x - origin) : 1 / Math.abs(x - origin)),
    toX,
  };
}

// The waves at the first octave of t where the phase reaches FIRST_PHASE, searching from `start`.
function firstWaves(g: Integrand, start: number, mayGoBack: boolean): Waves | undefined {
  let waves = measureWaves(g, start, FEW_SAMPLES);
  for (
    let step = 0;
    step < 64 && mayGoBack && waves && (waves.phase > 2 * FIRST_PHASE || waves.amplitude === 0);
    step++
  ) {
    waves = measureWaves(g, waves.t / 2, FEW_SAMPLES);
  }
  for (let step = 0; step < 400 && waves !== undefined; step++) {
    if (waves.phase >= FIRST_PHASE) return waves;
    waves = measureWaves(g, waves.t * (waves.phase < FIRST_PHASE / 16 ? 2 : Math.SQRT2), FEW_SAMPLES);
  }
  return undefined;
}

// Whether the phase already grows as it does far out. Until then, a point of stationary phase may lie ahead.
function followsExponent(g: Integrand, t: number, exponent: number): boolean {
  const [near, far] = [t, 4 * t].map((at: number): Waves | undefined => measureWaves(g, at, MANY_SAMPLES / 4));
  return near !== undefined && far !== undefined && Math.abs(exponentBetween(near, far) / exponent - 1) < 0.2;
}

// The integral of g times the difference between the windows that start at t·ratio and at t. A grid need not resolve the
// waves: they sum to nothing on it unless they alias to a low frequency, and two unrelated grids do not then agree.
function integrateBump(
  g: Integrand,
  { t, phase }: Waves,
  ratio: number,
  [leastCells, mostCells]: number[],
  negligible: number,
): Bump | undefined {
  const earlier: number[] = [];
  for (let cells = leastCells; cells < Math.min(mostCells, g.callsLeft() - 1); cells *= CELL_GROWTH) {
    const step = (t * (ratio * ratio - 1)) / cells;
    const parts = new Float64Array(Math.ceil(cells));
    for (let k = 0; k < cells; k++) {
      const at = t + (k + (cells % 1)) * step;
      parts[k] = g.at(at) * step * (at < t * ratio ? 1 - fade(at / t, ratio) : fade(at / t / ratio, ratio));
    }
    const [value, magnitude] = [compensatedSum(parts), compensatedSum(parts.map(Math.abs))];
    if (!Number.isFinite(magnitude)) return undefined;
    // Rounding t moves the phase of each sample at random.
    const noise = Number.EPSILON * magnitude * (8 + (4 * phase) / Math.sqrt(cells));
    const difference = Math.min(...earlier.map((other: number): number => Math.abs(other - value)));
    const error = noise + difference;
    if (difference <= Math.max(2 * noise, negligible))
      return { value, magnitude, error, cells, isNoise: Math.abs(value) <= 2 * error };
    earlier.push(value);
  }
  return undefined;
}

// The window, which falls from 1 to 0 as `position` goes from 1 to `ratio`.
function fade(position: number, ratio: number): number {
  const z = WINDOW_REACH * ((2 * Math.log(position)) / Math.log(ratio) - 1);
  if (!(Math.abs(z) < WINDOW_REACH)) return z > 0 ? 0 : 1;
  // The series of erf whose terms all have one sign (Abramowitz and Stegun 1964, 7.1.6).
  let sum = 0;
  for (let [term, k] = [z, 3]; sum + term !== sum; k += 2) {
    sum += term;
    term *= (2 * z * z) / k;
  }
  return 0.5 - (sum * Math.exp(-z * z)) / Math.sqrt(Math.PI);
}
