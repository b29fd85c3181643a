// Taylor coefficients of an integer polynomial at a dyadic point, in fixed point with a bound on the rounding, and what
// they prove about the roots nearby.
import { absolute, bitLength, type Dyadic, exponentAbove, inUnitsOf, subtractDyadics } from '../../numbers/index.js';

// The bound on the rounding and on the tail is kept this many bits below the largest term.
const CLEAR_BITS = 32n;

const sum = (values: bigint[]): bigint => values.reduce((total: bigint, value: bigint): bigint => total + value, 0n);

/**
 * The first Taylor coefficients of an integer polynomial, with a bound on their errors and on the rest. It answers
 * questions about discs around its centre, whose radii are 2^scale for a scale up to the greatest that it was made for.
 */
export class Taylor {
  readonly #centre: Dyadic;
  readonly #degree: number;
  // The variable is x/2^unit.
  readonly #unit: number;
  #terms: bigint[] = [];
  #size = 0n;

  /** The terms are good to `extraBits` more than a disc of the least scale needs. */
  constructor(
    polynomial: readonly bigint[],
    centre: Dyadic,
    leastScale: number,
    greatestScale: number,
    extraBits: number = 0,
  ) {
    this.#centre = centre;
    this.#degree = polynomial.length - 1;
    this.#unit = Math.max(exponentAbove(centre), greatestScale);
    const exceeds = (scale: number, unknown: bigint): boolean =>
      this.#sizes(scale).some((size: bigint): boolean => size >> CLEAR_BITS > unknown);

    for (let bits = 128 + extraBits + 2 * (this.#unit - leastScale); ; bits *= 2) {
      const fixed = new FixedPoint(polynomial, centre, this.#unit, bits);
      this.#size = fixed.size;
      this.#terms = [fixed.nextTerm(), fixed.nextTerm()];
      for (let tail = this.#tail(greatestScale); tail === undefined || (tail > 1n && !exceeds(greatestScale, tail)); ) {
        this.#terms.push(fixed.nextTerm());
        tail = this.#tail(greatestScale);
      }
      if (exceeds(leastScale, this.#rounding(leastScale) << BigInt(extraBits))) return;
    }
  }

  /** How many roots the disc holds, with none on its edge, if one term outweighs all others there (Pellet, 1881). */
  countRoots(scale: number): number | undefined {
    const sizes = this.#sizes(scale);
    const total = sum(sizes) + this.#unknown(scale);
    const count = sizes.findIndex((size: bigint): boolean => 2n * size > total);
    return count < 0 ? undefined : count;
  }

  /** Whether the derivative is proven to have no root in the disc. */
  isMonotonic(scale: number): boolean {
    const slopes = this.#sizes(scale).map((size: bigint, k: number): bigint => BigInt(k) * size);
    return 2n * slopes[1] > sum(slopes) + BigInt(this.#degree) * this.#unknown(scale);
  }

  /** About the mean of the `count` roots nearest the centre, if the others are far off, as a multiple of 2^scale. */
  centroid(count: number, scale: number): Dyadic {
    const step = (this.#terms[count - 1] << BigInt(this.#unit - scale)) / (BigInt(count) * this.#terms[count]);
    return subtractDyadics(this.#centre, { mantissa: step, exponent: scale });
  }

  // The moduli of the terms on the disc's edge, rounded down.
  #sizes(scale: number): bigint[] {
    return this.#terms.map((term: bigint, k: number): bigint => absolute(term) >> BigInt((this.#unit - scale) * k));
  }

  #unknown(scale: number): bigint {
    return this.#rounding(scale) + (this.#tail(scale) as bigint);
  }

  #rounding(scale: number): bigint {
    const error = (_: bigint, k: number): bigint =>
      FixedPoint.errorOfTerm(this.#degree, k) >> BigInt((this.#unit - scale) * k);
    return sum(this.#terms.map(error)) + BigInt(2 * this.#terms.length);
  }

  // A bound on the terms that were not computed. Term k is at most size·(degree·radius)^k, so if that ratio is at most
  // 1/2 they sum to twice the first of them.
  #tail(scale: number): bigint | undefined {
    const known = this.#terms.length;
    if (known > this.#degree) return 0n;
    const ratioBits = this.#unit - scale - (32 - Math.clz32(this.#degree));
    return ratioBits < 1 ? undefined : ((2n * this.#size) >> BigInt(known * ratioBits)) + 1n;
  }
}

/** The Taylor coefficients of a positive multiple of p(2^unit·y) at y = centre/2^unit, which is at most 1 in size. */
class FixedPoint {
  /** At least the sum of the moduli of that polynomial's coefficients. */
  readonly size: bigint;
  /** Whether nothing is rounded. */
  readonly isExact: boolean;
  readonly #digits: bigint[];
  readonly #multiplier: bigint;
  readonly #shift: bigint;
  #order = 0;

  /** The largest coefficient is rounded to about `bits` bits. */
  constructor(polynomial: readonly bigint[], centre: Dyadic, unit: number, bits: number) {
    const degree = polynomial.length - 1;
    const exponent = Math.min(centre.exponent, unit);
    this.#multiplier = inUnitsOf(centre, exponent);
    this.#shift = BigInt(unit - exponent);
    const top = polynomial.reduce(
      (most: number, term: bigint, k: number): number =>
        term === 0n ? most : Math.max(most, bitLength(term) + unit * k),
      -Infinity,
    );
    this.#digits = polynomial.map((term: bigint, k: number): bigint => term << BigInt(unit * k + bits - top));
    this.size = sum(this.#digits.map(absolute)) + BigInt(polynomial.length);
    this.isExact = bits - top + Math.min(0, exponent * degree) >= 0;
  }

  /** A bound on term k's error: each of k + 2 passes rounds by less than 1, which adds at most C(degree + 1, k + 1). */
  static errorOfTerm(degree: number, k: number): bigint {
    return 2n * BigInt(degree + 1) ** BigInt(k + 1);
  }

  /** The next coefficient, starting from the value, by one more synthetic division. */
  nextTerm(): bigint {
    const digits = this.#digits;
    for (let k = digits.length - 2; k >= this.#order; k--)
      digits[k] += (digits[k + 1] * this.#multiplier) >> this.#shift;
    return digits[this.#order++];
  }
}

/** The exact sign of a polynomial with integer coefficients, with no more bits than that takes. */
export function exactSign(polynomial: readonly bigint[], x: Dyadic): number {
  const unit = x.mantissa === 0n ? 0 : exponentAbove(x);
  for (let bits = 192 + 2 * bitLength(x.mantissa); ; bits *= 4) {
    const fixed = new FixedPoint(polynomial, x, unit, bits);
    const value = fixed.nextTerm();
    if (fixed.isExact || absolute(value) > FixedPoint.errorOfTerm(polynomial.length - 1, 0)) {
      return Number(value > 0n) - Number(value < 0n);
    }
  }
}
