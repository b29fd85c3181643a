// The Jacobi matrix of a recurrence: its eigenvalues are the nodes, and its eigenvectors give the weights (Golub and
// Welsch, 1969).
import { rangeError } from '../../common/errors.js';
import { exponentOf, timesPowerOfTwo } from '../../numbers/index.js';

// Stands in for a pivot of exactly 0. The matrix is scaled to a size near 1.
const TINY = 1e-140;
const LARGE = 1e100;
// Halvings of a bracket that holds one eigenvalue, so that its middle is a good start.
const EXTRA_HALVINGS = 2;

/** A symmetric tridiagonal matrix, divided by a power of two. */
export class Tridiagonal {
  /** The power of two by which the matrix was divided. All arguments and results here are in units of it. */
  readonly unit: number;
  readonly #diagonal: Float64Array;
  // Entry k lies between rows k − 1 and k. The entries before the first row and after the last are 0.
  readonly #offDiagonal: Float64Array;

  /** `offDiagonal` has one more entry than `diagonal`. */
  constructor(diagonal: Float64Array, offDiagonal: Float64Array) {
    const largest = (size: number, entry: number): number => Math.max(size, Math.abs(entry));
    this.unit = timesPowerOfTwo(1, exponentOf(offDiagonal.reduce(largest, diagonal.reduce(largest, 0)) || 1));
    this.#diagonal = diagonal.map((entry: number): number => entry / this.unit);
    this.#offDiagonal = offDiagonal.map((entry: number): number => entry / this.unit);
  }

  /** One estimate for each eigenvalue, by bisection on Sturm sequence counts (Givens 1954). */
  isolateEigenvalues(): Float64Array {
    const estimates = new Float64Array(this.#diagonal.length);
    const split = (low: number, high: number, below: number, upTo: number, halvings: number): void => {
      if (upTo <= below) return;
      const middle = (low + high) / 2;
      const isAlone = upTo === below + 1;
      const isNarrowest = middle === low || middle === high;
      if (isAlone && (halvings === EXTRA_HALVINGS || isNarrowest)) {
        estimates[below] = middle;
        return;
      }
      if (isNarrowest)
        throw rangeError('ERR_ARGAND_RANGE', `two nodes near ${middle * this.unit} are too close to tell apart`);
      let count = 0;
      for (const pivot of this.#pivots(middle, 1)) if (pivot > 0) count++;
      split(low, middle, below, count, isAlone ? halvings + 1 : 0);
      split(middle, high, count, upTo, isAlone ? halvings + 1 : 0);
    };
    // By Gerschgorin's theorem the eigenvalues lie within ±6: every entry is below 2, and a row has three.
    split(-6, 6, 0, estimates.length, 0);
    return estimates;
  }

  /** P/P′ for the characteristic polynomial. */
  ratio(x: number): number {
    const [diagonal, offDiagonal] = [this.#diagonal, this.#offDiagonal];
    let [value, slope, lastValue, lastSlope] = [1, 0, 0, 0];
    for (let k = 0; k < diagonal.length; k++) {
      const square = offDiagonal[k] * offDiagonal[k];
      const nextValue = (x - diagonal[k]) * value - square * lastValue;
      const nextSlope = (x - diagonal[k]) * slope - square * lastSlope + value;
      const size = Math.abs(nextValue) + Math.abs(nextSlope);
      const scale = size > LARGE || size < 1 / LARGE ? 1 / size : 1;
      lastValue = value * scale;
      lastSlope = slope * scale;
      value = nextValue * scale;
      slope = nextSlope * scale;
    }
    return value / slope;
  }

  /**
   * The first entry of the unit eigenvector for the eigenvalue x.
   *
   * The vector is built outward from its largest entry by a twisted factorization (Parlett and Dhillon 1997), since the
   * recurrence is unstable in a direction in which it decays.
   */
  firstComponent(x: number): number {
    const [diagonal, offDiagonal] = [this.#diagonal, this.#offDiagonal];
    const [fromTop, fromBottom] = [this.#pivots(x, 1), this.#pivots(x, -1)];
    const mismatch = (k: number): number => Math.abs(fromTop[k] + fromBottom[k] - (x - diagonal[k]));
    let peak = 0;
    for (let k = 1; k < diagonal.length; k++) if (mismatch(k) < mismatch(peak)) peak = k;

    let [first, last, norm] = [1, 1, 1];
    for (let k = peak - 1; k >= 0; k--) {
      first *= offDiagonal[k + 1] / fromTop[k];
      norm += first * first;
    }
    for (let k = peak + 1; k < diagonal.length; k++) {
      last *= offDiagonal[k] / fromBottom[k];
      norm += last * last;
    }
    return first / Math.sqrt(norm);
  }

  // The pivots of x·I − T, eliminated from the top or from the bottom. As many are positive as eigenvalues are below x.
  #pivots(x: number, direction: 1 | -1): Float64Array {
    const [diagonal, offDiagonal] = [this.#diagonal, this.#offDiagonal];
    const pivots = new Float64Array(diagonal.length);
    let pivot = 1;
    for (let k = direction > 0 ? 0 : diagonal.length - 1; k >= 0 && k < diagonal.length; k += direction) {
      const link = offDiagonal[direction > 0 ? k : k + 1];
      pivot = x - diagonal[k] - (link * link) / pivot;
      if (Math.abs(pivot) < TINY) pivot = TINY;
      pivots[k] = pivot;
    }
    return pivots;
  }
}
