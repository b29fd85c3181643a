// The periodogram's kernels in TypeScript. native/signal/periodogram.h explains the methods and the constants.
import { clamp } from '../../common/arithmetic.js';
import { allocate } from '../../common/arrays.js';
import { fallbackKernels } from '../../fft/internal.js';
import { UNRESOLVED } from '../periodogram-seam.js';

const REACH = 8;
const BETA = 1.5 * Math.PI * REACH;
const SERIES_TERMS = 50;
const LEAST_VARIANCE = 1e-5;
const PHASE_ROUNDING = 16 * Number.EPSILON;

/** The powers on an even grid of frequencies, by non-uniform FFTs. */
export function periodogramOnGrid(
  power: Float64Array,
  times: Float64Array,
  weights: Float64Array,
  values: Float64Array,
  first: number,
  step: number,
  gridLength: number,
): void {
  const middle = Math.floor(power.length / 2);
  const grids = [0, 1, 2].map((): Float64Array => allocate(Float64Array, 2 * gridLength));
  const [ofValues, ofWeights, atDouble] = grids;
  const window = new Float64Array(2 * REACH);
  for (let index = 0; index < times.length; index++) {
    const angle = 2 * Math.PI * fraction((first + middle * step) * times[index]);
    const position = gridLength * fraction(step * times[index]);
    const cell = placeWindow(window, position);
    addWindow(ofValues, cell, window, weights[index] * values[index], angle);
    addWindow(ofWeights, cell, window, weights[index], angle);
    addWindow(atDouble, placeWindow(window, 2 * position), window, weights[index], 2 * angle);
  }
  for (const grid of grids) fallbackKernels.complex(gridLength, true, 1, grid, grid);

  for (let index = 0; index < power.length; index++) {
    const mode = index - middle;
    const root = Math.sqrt(BETA ** 2 - ((2 * Math.PI * REACH * mode) / gridLength) ** 2);
    const scale = root / (REACH * Math.exp(root));
    const at = 2 * (mode < 0 ? mode + gridLength : mode);
    const [yc, ys] = [scale * ofValues[at], scale * ofValues[at + 1]];
    const [c, s] = [scale * ofWeights[at], scale * ofWeights[at + 1]];
    const [c2, s2] = [scale * atDouble[at], scale * atDouble[at + 1]];
    const [cc, ss, cs] = [(1 + c2) / 2 - c * c, (1 - c2) / 2 - s * s, s2 / 2 - c * s];
    const determinant = cc * ss - cs * cs;
    const isResolved = cc + ss > LEAST_VARIANCE && determinant > LEAST_VARIANCE * (cc + ss);
    power[index] = isResolved
      ? clamp((ss * yc * yc + cc * ys * ys - 2 * cs * yc * ys) / determinant, 0, 1)
      : UNRESOLVED;
  }
}

/** Fills `window` with the Kaiser–Bessel window about `position`, and returns the first cell that it covers. */
function placeWindow(window: Float64Array, position: number): number {
  const first = Math.ceil(position) - REACH;
  window.fill(1);
  for (let term = SERIES_TERMS - 1; term > 0; term--) {
    const ratio = (BETA / (2 * REACH * term)) ** 2;
    for (let cell = 0; cell < window.length; cell++) {
      const distance = first + cell - position;
      window[cell] = 1 + window[cell] * ratio * (REACH * REACH - distance * distance);
    }
  }
  return first;
}

function addWindow(grid: Float64Array, first: number, window: Float64Array, size: number, angle: number): void {
  const [re, im] = [size * Math.cos(angle), size * Math.sin(angle)];
  for (let cell = 0; cell < window.length; cell++) {
    const at = (2 * (first + cell + grid.length)) % grid.length;
    grid[at] += re * window[cell];
    grid[at + 1] += im * window[cell];
  }
}

/** The powers that are unresolved, by Gram–Schmidt on the columns 1, sine and versine. */
export function periodogramDirectly(
  power: Float64Array,
  times: Float64Array,
  weights: Float64Array,
  values: Float64Array,
  frequencies: Float64Array,
  span: number,
): void {
  const [sines, versines] = [allocate(Float64Array, times.length), allocate(Float64Array, times.length)];
  const ones = allocate(Float64Array, times.length).fill(1);
  const dot = (a: Float64Array, b: Float64Array): number => {
    let sum = 0;
    for (let index = 0; index < a.length; index++) sum += weights[index] * a[index] * b[index];
    return sum;
  };
  const subtract = (from: Float64Array, factor: number, other: Float64Array): void => {
    for (let index = 0; index < from.length; index++) from[index] -= factor * other[index];
  };

  for (let bin = 0; bin < power.length; bin++) {
    if (power[bin] !== UNRESOLVED) continue;
    for (let index = 0; index < times.length; index++) {
      const half = Math.PI * fraction(frequencies[bin] * times[index]);
      const sine = Math.sin(half);
      sines[index] = sine * Math.cos(half);
      versines[index] = sine * sine;
    }
    for (const column of [sines, versines]) subtract(column, dot(column, ones), ones);
    const [major, minor] = dot(sines, sines) >= dot(versines, versines) ? [sines, versines] : [versines, sines];
    const noise = (PHASE_ROUNDING * frequencies[bin] * span) ** 2;
    const majorVariance = dot(major, major);
    power[bin] = 0;
    if (majorVariance <= noise) continue;
    subtract(minor, dot(major, minor) / majorVariance, major);
    const minorVariance = dot(minor, minor);
    const rest = minorVariance > noise ? dot(minor, values) ** 2 / minorVariance : 0;
    power[bin] = Math.min(1, dot(major, values) ** 2 / majorVariance + rest);
  }
}

/** What is left after the nearest whole number is taken away. */
function fraction(cycles: number): number {
  return cycles - Math.round(cycles);
}
