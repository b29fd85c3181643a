// Isolates the real roots of a polynomial by Descartes' rule of signs and bisection (Collins and Akritas, 1976), in the
// Bernstein basis (Lane and Riesenfeld, 1981).
//
// On either side of zero, x = ±σ·τ/(1 − τ) turns the polynomial into one on 0 < τ < 1, whose Bernstein coefficients are
// a_k·(±σ)^k·k!·(n − k)!. No change of sign among them means no root, and one change means one simple root. Any other
// interval is halved. Every coefficient carries a bound on its error, and a sign counts only if it is certain.
import { type RealBalls, ROUNDOFF } from '../../numbers/index.js';

/** One root is side·t, for some t between `from` and `to`. These are off by at most 2u, and `to` may be infinite. */
export interface IsolatingInterval {
  readonly side: number;
  from: number;
  to: number;
  /** An estimate of t. */
  guess: number;
  /** The sign of the polynomial at `from`. */
  readonly sign: number;
}

interface Piece {
  readonly values: number[];
  readonly errors: number[];
  from: number;
  readonly to: number;
}

// σ. It is near 1, where the roots lie after scaling. It is not a round number, since a root on a cut cannot be
// decided, and it is short, so that its multiples are exact.
const MIDDLE = 7487 / 8192;
const NARROWEST = 8 * ROUNDOFF;

/**
 * An interval for each root side·t whose t may be from `least` to `most`, ascending in t; or `undefined` if some sign
 * is uncertain.
 */
export function isolateSide(
  polynomial: RealBalls,
  side: number,
  least: number,
  most: number,
): IsolatingInterval[] | undefined {
  const intervals: IsolatingInterval[] = [];
  const pending = [wholeSide(polynomial, side)];
  let halvings = 0;
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    const { values, errors, from, to } = piece;
    if (1.001 * MIDDLE * to < least * (1 - to) || 0.999 * MIDDLE * from > most * (1 - from)) continue;
    const degree = values.length - 1;
    let changes = 0;
    let lastChange = 0;
    for (let k = 0; k <= degree; k++) {
      if (!(Math.abs(values[k]) > 1.001 * errors[k])) {
        if (k === 0 || k === degree) return undefined;
        changes += 2;
      } else if (k > 0 && values[k] > 0 !== values[k - 1] > 0) {
        changes++;
        lastChange = k - 1;
      }
    }
    if (changes === 1) intervals.push(intervalOf(piece, lastChange, side));
    if (changes <= 1) continue;
    if (to - from <= NARROWEST || ++halvings > 64 * degree) return undefined;
    pending.push(piece, splitOffLeft(piece));
  }
  return intervals;
}

function wholeSide({ high, low, error, degree }: RealBalls, side: number): Piece {
  const factorials = [1];
  for (let k = 1; k <= degree; k++) factorials.push(factorials[k - 1] * k);
  const piece: Piece = { values: [], errors: [], from: 0, to: 1 };
  for (let k = 0, power = 1; k <= degree; power *= side * MIDDLE * ++k) {
    const weight = power * factorials[degree - k];
    piece.values.push(high[k] * weight);
    piece.errors.push((error[k] + Math.abs(low[k]) + (degree + 3) * ROUNDOFF * Math.abs(high[k])) * Math.abs(weight));
  }
  return piece;
}

// Halves a piece by de Casteljau's algorithm. It returns the left half, and the piece becomes the right half.
function splitOffLeft(piece: Piece): Piece {
  const { values, errors, from, to } = piece;
  const degree = values.length - 1;
  piece.from = (from + to) / 2;
  const left: Piece = { values: [], errors: [], from, to: piece.from };
  for (let k = 0; k <= degree; k++) errors[k] += degree * ROUNDOFF * Math.abs(values[k]);
  for (let level = 0; level <= degree; level++) {
    left.values.push(values[0]);
    left.errors.push(errors[0]);
    for (let k = 0; k < degree - level; k++) {
      values[k] = (values[k] + values[k + 1]) / 2;
      errors[k] = (errors[k] + errors[k + 1]) / 2;
    }
  }
  return left;
}

// The guess is where the control polygon crosses zero, between coefficients k and k + 1.
function intervalOf({ values, from, to }: Piece, k: number, side: number): IsolatingInterval {
  const before = Math.abs(values[k]);
  const after = Math.abs(values[k + 1]);
  const behind = k * after + (k + 1) * before;
  const ahead = (values.length - 1 - k) * after + (values.length - 2 - k) * before;
  const guess = (MIDDLE * (from * ahead + to * behind)) / ((1 - from) * ahead + (1 - to) * behind);
  return { side, from: (MIDDLE * from) / (1 - from), to: (MIDDLE * to) / (1 - to), guess, sign: Math.sign(values[0]) };
}
