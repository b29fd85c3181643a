import { absolute, type Dyadic, exponentAbove, subtractDyadics } from '../../numbers/index.js';
import { FixedPoint } from './fixed-point.js';

// What is unknown of the expansion is this many bits below its largest term.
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

  /** How many roots the disc holds, with none on its edge, if one term outweighs all the others there (Pellet's test). */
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

  // Term k is at most size·(degree·radius)^k, so if that ratio is at most 1/2 the rest sum to twice the first of them.
  #tail(scale: number): bigint | undefined {
    const known = this.#terms.length;
    if (known > this.#degree) return 0n;
    const ratioBits = this.#unit - scale - (32 - Math.clz32(this.#degree));
    return ratioBits < 1 ? undefined : ((2n * this.#size) >> BigInt(known * ratioBits)) + 1n;
  }
}
