// Chebyshev series on [−1, 1]: interpolation, Clenshaw's recurrence (1955), derivatives and real zeros.
import { solveBracket } from './bracket.js';

/** The degree of every interpolant. */
export const DEGREE = 32;

// The zeros of a series are found to this width.
const ZERO_WIDTH = 4 * Number.EPSILON;

// cos(π·j/DEGREE), over a whole turn.
let cosines: Float64Array | undefined;

/** Chebyshev point `j`. They ascend from −1 to 1 as j goes from 0 to {@link DEGREE}. */
export function chebyshevPoint(j: number): number {
  return Math.sin((Math.PI * (j - DEGREE / 2)) / DEGREE);
}

/** The coefficients of the series that takes these values at the Chebyshev points. */
export function interpolate(values: Float64Array): Float64Array {
  cosines ??= new Float64Array(2 * DEGREE).map((_: number, j: number): number =>
    chebyshevPoint(DEGREE - Math.min(j, 2 * DEGREE - j)),
  );
  const series = new Float64Array(DEGREE + 1);
  for (let k = 0; k <= DEGREE; k++) {
    let sum = (values[DEGREE] + (k % 2 === 0 ? values[0] : -values[0])) / 2;
    for (let j = 1; j < DEGREE; j++) sum += values[DEGREE - j] * cosines[(j * k) % (2 * DEGREE)];
    series[k] = (k === 0 || k === DEGREE ? sum : 2 * sum) / DEGREE;
  }
  return series;
}

/** The value of a series at t. */
export function evaluate(series: Float64Array, t: number): number {
  let next = 0;
  let afterNext = 0;
  for (let k = series.length - 1; k > 0; k--) {
    const current = series[k] + 2 * t * next - afterNext;
    afterNext = next;
    next = current;
  }
  return series[0] + t * next - afterNext;
}

/** The series of the derivative. */
export function differentiate(series: Float64Array): Float64Array {
  const derivative = new Float64Array(series.length + 1);
  for (let k = series.length - 1; k > 0; k--) derivative[k - 1] = derivative[k + 1] + 2 * k * series[k];
  derivative[0] /= 2;
  return derivative.subarray(0, Math.max(1, series.length - 1));
}

/** Where a series changes sign, ascending. By Rolle's theorem it does so at most once between two zeros of its derivative. */
export function signChanges(series: Float64Array): number[] {
  let total = 0;
  for (const coefficient of series) total += Math.abs(coefficient);
  if (series.length === 1 || 2 * Math.abs(series[0]) > total) return [];
  const at = (t: number): number => evaluate(series, t);
  const zeros: number[] = [];
  let last = { x: -1, value: at(-1) };
  for (const x of [...signChanges(differentiate(series)), 1]) {
    const next = { x, value: at(x) };
    if (last.value < 0 !== next.value < 0) zeros.push(solveBracket(at, last, next, ZERO_WIDTH));
    last = next;
  }
  return zeros;
}
