import {
  compareDyadics,
  type Dyadic,
  dyadicToDouble,
  exponentAbove,
  midpoint,
  subtractDyadics,
} from '../../numbers/index.js';
import { exactSign } from './taylor.js';

/** One simple root of an integer polynomial: strictly between `lower` and `upper`, or equal to both. */
export class Bracket {
  lower: Dyadic;
  upper: Dyadic;
  readonly #polynomial: readonly bigint[];
  #estimate: number | undefined;
  #lowerSign = 0;

  /** `estimate` is the root as a double, if that is known. */
  constructor(polynomial: readonly bigint[], lower: Dyadic, upper: Dyadic, estimate?: number) {
    this.#polynomial = polynomial;
    this.lower = lower;
    this.upper = upper;
    this.#estimate = estimate;
  }

  /** The sign of root − point. A point inside the bracket narrows it. */
  compareTo(point: Dyadic): number {
    if (compareDyadics(this.lower, this.upper) === 0) return compareDyadics(this.lower, point);
    if (compareDyadics(point, this.lower) <= 0) return 1;
    if (compareDyadics(point, this.upper) >= 0) return -1;
    this.#lowerSign ||= exactSign(this.#polynomial, this.lower);
    const side = exactSign(this.#polynomial, point) * this.#lowerSign;
    if (side >= 0) this.lower = point;
    if (side <= 0) this.upper = point;
    this.#estimate = undefined;
    return side;
  }

  /** The sign of this root less another, which must differ from it. */
  compareToRoot(other: Bracket): number {
    for (;;) {
      if (compareDyadics(this.upper, other.lower) <= 0) return -1;
      if (compareDyadics(other.upper, this.lower) <= 0) return 1;
      this.#halve();
      other.#halve();
    }
  }

  /** The root as a double. Afterwards the bracket is at most a few ulps wide. */
  value(): number {
    if (this.#estimate !== undefined) return this.#estimate;
    while (dyadicToDouble(this.lower) !== dyadicToDouble(this.upper) && !this.#isWithinTie()) this.#halve();
    return dyadicToDouble(midpoint(this.lower, this.upper));
  }

  // Whether the bracket is far below an ulp wide. Its ends never round alike if the root is midway between two doubles.
  #isWithinTie(): boolean {
    return exponentAbove(subtractDyadics(this.upper, this.lower)) < Math.max(exponentAbove(this.lower), -1022) - 80;
  }

  #halve(): void {
    this.compareTo(midpoint(this.lower, this.upper));
  }
}
