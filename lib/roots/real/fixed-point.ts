// Evaluating an integer polynomial at a dyadic point, with a bound on the rounding or with none.
import { absolute, bitLength, type Dyadic, exponentAbove, inUnitsOf } from '../../numbers/index.js';

/** The Taylor coefficients of a positive multiple of p(2^unit·y) at y = centre/2^unit, which is at most 1 in size. */
export class FixedPoint {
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
    this.size = this.#digits.reduce((sum: bigint, digit: bigint): bigint => sum + absolute(digit) + 1n, 0n);
    this.isExact = bits - top + Math.min(0, exponent * degree) >= 0;
  }

  /** Each of k + 2 passes rounds by less than 1, which adds at most C(degree + 1, k + 1) to the error of term k. */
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
