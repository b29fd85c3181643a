import {
  compareDyadics,
  type Dyadic,
  dyadicOf,
  dyadicToDouble,
  exponentAbove,
  midpoint,
  roundToward,
  subtractDyadics,
} from '../../numbers/index.js';
import { exactSign } from './taylor.js';

/** One real root, with proof. */
export interface RealRoot {
  /** The root as a double. It is infinite if the root is too large for one. */
  value: number;
  /** The root is not below this. */
  lower: number;
  /** The root is not above this. */
  upper: number;
  /** Its exact multiplicity. */
  multiplicity: number;
}

/** One simple root of an integer polynomial: strictly between `lower` and `upper`, or equal to both. */
export class Bracket {
  lower: Dyadic;
  upper: Dyadic;
  /** The multiplicity of the root in the polynomial of which this one is a square-free factor. */
  multiplicity = 1;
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

  /** Whether the root is in the closed range. If so, the bracket is too, afterwards. */
  isInRange(min: number, max: number): boolean {
    const compareTo = (end: number): number => (Number.isFinite(end) ? this.compareTo(dyadicOf(end)) : -end);
    return compareTo(min) >= 0 && compareTo(max) <= 0;
  }

  /** The root, with the bracket narrowed to a few ulps and rounded outward to doubles. */
  toRealRoot(): RealRoot {
    // Rounding outward from the largest double gives infinity, so the bracket is first cut there.
    for (const edge of [-Number.MAX_VALUE, Number.MAX_VALUE])
      if (this.#value() === edge) this.compareTo(dyadicOf(edge));
    const [value, { multiplicity }] = [this.#value(), this];
    return { value, lower: roundToward(this.lower, -1), upper: roundToward(this.upper, 1), multiplicity };
  }

  // The root as a double. Afterwards the bracket is at most a few ulps wide.
  #value(): number {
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
