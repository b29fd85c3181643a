// Finds the zeros of a classical orthogonal polynomial one after another, each in constant time, by following Taylor
// series of its differential equation (the method of Glaser, Liu and Rokhlin 2007).
//
// The polynomial y, with weight function ω, is taken as u = y·√(σω), which solves σ²·u″ + R·u = 0 for two quadratics σ
// and R. Unlike y, u neither overflows nor underflows among its zeros, and the Gauss weight at a zero is C·ω/u′².
import { twoSumError } from '../../numbers/index.js';

/** The equation σ²·u″ + R·u = 0. The methods give the Taylor coefficients of σ and R at a point. */
export interface Equation {
  sigma(t: number): number;
  sigmaLinear(t: number): number;
  readonly sigmaQuadratic: number;
  r(t: number): number;
  rLinear(t: number): number;
  readonly rQuadratic: number;
  /** The longest step from t. It keeps well away from the zeros of σ, where the series stop converging. */
  reach(t: number): number;
}

/** A point before the first zero, or on it, with u and u′ there. */
export interface Start {
  readonly position: number;
  readonly value: number;
  readonly slope: number;
}

const MAX_TERMS = 64;
const NEGLIGIBLE = 1e-18;
// Zeros are π apart in phase, and no step may hold two. So a step from a zero may exceed π, but no other step may.
const PHASE_FROM_ZERO = 1.1 * Math.PI;
const PHASE_FROM_ELSEWHERE = 0.5 * Math.PI;
const PHASE_SLACK = 1.3;
// u″ is 0 at a zero, so Newton's method converges cubically, and after a step this small the error is below rounding.
const SETTLED = 1e-7;

/** A solution of an {@link Equation}, followed to the right from zero to zero. */
export class March {
  /** The current value of t. */
  position: number;
  /** At a zero, the part of its position that rounding dropped. */
  residue = 0;
  /** u′. The scale is arbitrary, but stays the same from the first zero on. */
  slope: number;

  readonly #equation: Equation;
  // The Taylor coefficients over the current step, after two zeros that stand for the terms before the first.
  readonly #series = new Float64Array(MAX_TERMS + 4);
  #last = 0;
  #value: number;
  #derivative = 0;
  // The sign of u just to the right.
  #sign = 1;
  #isAtZero: boolean;
  #hasMetZero: boolean;

  constructor(equation: Equation, { position, value, slope }: Start) {
    this.#equation = equation;
    this.position = position;
    this.#value = value;
    this.slope = slope;
    this.#isAtZero = value === 0;
    this.#hasMetZero = value === 0;
  }

  /** The size of the oscillation here, whatever its phase. */
  get amplitude(): number {
    return Math.hypot(this.#frequency(this.position) * this.#value, this.slope);
  }

  /** Moves to the next zero and gives `true`, or to `limit` if that comes first. */
  advance(limit: number = Infinity): boolean {
    while (this.position < limit) {
      const from = this.position;
      const to = Math.min(limit, from + this.#stepLength());
      const step = to - from;
      this.#expand(step);
      const value = this.#evaluate(1);
      if (value * this.#sign <= 0) {
        this.#stopAtZero(from, step, value);
        return true;
      }
      // Before the first zero, u may grow by more than the range of a double.
      const scale = this.#hasMetZero ? 1 : 1 / (Math.abs(value) + Math.abs(this.#derivative));
      this.position = to;
      this.#value = value * scale;
      this.slope = (this.#derivative / step) * scale;
      this.#isAtZero = false;
    }
    return false;
  }

  // The rate at which u turns, or grows where it does not oscillate.
  #frequency(t: number): number {
    return Math.sqrt(Math.abs(this.#equation.r(t))) / this.#equation.sigma(t);
  }

  #stepLength(): number {
    const t = this.position;
    const phase = this.#isAtZero ? PHASE_FROM_ZERO : PHASE_FROM_ELSEWHERE;
    let step = Math.min(this.#equation.reach(t), phase / this.#frequency(t));
    while (step * this.#frequency(t + step) > PHASE_SLACK * phase) step /= 2;
    return step;
  }

  // The series of u(position + s·step) in s, from the coefficients of s^k in the equation.
  #expand(step: number): void {
    const equation = this.#equation;
    const t = this.position;
    const unit = step / equation.sigma(t);
    const [s1, s2] = [equation.sigmaLinear(t) * unit, equation.sigmaQuadratic * unit * step];
    const [p1, p2, p3, p4] = [2 * s1, s1 * s1 + 2 * s2, 2 * s1 * s2, s2 * s2];
    const r0 = equation.r(t) * unit * unit;
    const r1 = equation.rLinear(t) * unit * unit * step;
    const r2 = equation.rQuadratic * unit * unit * step * step;

    const c = this.#series;
    c[2] = this.#value;
    c[3] = this.slope * step;
    const negligible = NEGLIGIBLE * (Math.abs(c[2]) + Math.abs(c[3]));
    // The last four coefficients of u″.
    let [d1, d2, d3, d4] = [0, 0, 0, 0];
    let k = 0;
    for (; k < MAX_TERMS; k++) {
      const d = -(r0 * c[k + 2] + r1 * c[k + 1] + r2 * c[k] + p4 * d4 + p3 * d3 + p2 * d2 + p1 * d1);
      c[k + 4] = d / ((k + 1) * (k + 2));
      [d1, d2, d3, d4] = [d, d1, d2, d3];
      if (k > 1 && Math.abs(c[k + 4]) + Math.abs(c[k + 3]) + Math.abs(c[k + 2]) + Math.abs(c[k + 1]) < negligible)
        break;
    }
    this.#last = Math.min(k, MAX_TERMS - 1) + 4;
  }

  // The series at s. Its derivative is left in #derivative.
  #evaluate(s: number): number {
    const c = this.#series;
    let [value, derivative] = [0, 0];
    for (let k = this.#last; k >= 2; k--) {
      derivative = derivative * s + value;
      value = value * s + c[k];
    }
    this.#derivative = derivative;
    return value;
  }

  // Newton's method from the far end of the step, with bisection whenever it leaves the bracket.
  #stopAtZero(from: number, step: number, valueAtEnd: number): void {
    let [low, high, s, value] = [0, 1, 1, valueAtEnd];
    let correction = value / this.#derivative;
    while (!(Math.abs(correction) < SETTLED * SETTLED) && high - low > Number.EPSILON) {
      if (value * this.#sign > 0) low = s;
      else high = s;
      const isInside = s - correction >= low && s - correction <= high;
      s = isInside ? s - correction : (low + high) / 2;
      value = this.#evaluate(s);
      const hasSettled = isInside && Math.abs(correction) < SETTLED;
      correction = value / this.#derivative;
      if (hasSettled) break;
    }
    const distance = s * step;
    const rough = from + distance;
    const rest = twoSumError(from, distance, rough) - correction * step;
    this.position = rough + rest;
    this.residue = twoSumError(rough, rest, this.position);
    this.slope = this.#derivative / step;
    this.#value = -this.residue * this.slope;
    this.#sign = -this.#sign;
    this.#isAtZero = true;
    this.#hasMetZero = true;
  }
}

/**
 * The start for a solution y = Σ c[k]·t^k that is regular at t = 0, where c[k + 1] = c[k]·ratio(k).
 * `logSlope` is the logarithmic derivative of u/y.
 */
export function startNearOrigin(ratio: (k: number) => number, logSlope: (t: number) => number): Start {
  // The reciprocals of the zeros sum to −ratio(0), so this is at most half the least of them.
  const position = -0.5 / ratio(0);
  let [term, value, moment] = [1, 1, 0];
  for (let k = 0; Math.abs(term) > NEGLIGIBLE; k++) {
    term *= ratio(k) * position;
    value += term;
    moment += (k + 1) * term;
  }
  return { position, value: 1, slope: moment / value / position + logSlope(position) };
}
