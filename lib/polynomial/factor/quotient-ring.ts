import { requireWithinLimit } from '../../common/checks.js';
import type { FieldMatrix, FieldVector } from '../../field/index.js';
import { MAX_FACTOR_DEGREE } from '../limits.js';
import type { PrimeRing } from '../rings/prime.js';
import { filled, type Terms } from '../terms.js';

/** A polynomial over a prime field. */
export type Residues = Terms<bigint>;

/** The polynomial x. */
export const X: Residues = [0n, 1n];

// Below this prime, repeated squaring gives a pth power so quickly that the Frobenius matrix does not pay.
const LEAST_PRIME_FOR_MATRIX = 64n;

/** Refuses a degree whose Frobenius matrix would be too large, in a field that needs that matrix. */
export function requireFactorable({ field }: PrimeRing, degree: number): void {
  if (field.modulus < LEAST_PRIME_FOR_MATRIX) return;
  requireWithinLimit('the degree that is left to factor', degree, MAX_FACTOR_DEGREE);
}

/** Arithmetic modulo one monic polynomial over a prime field. */
export class QuotientRing {
  readonly #ring: PrimeRing;
  readonly #modulus: Residues;
  readonly #degree: number;
  // The quotient of x^(2·degree) by the modulus, which turns each later division into two products (Barrett 1986).
  readonly #reciprocal: Residues;
  #frobenius: FieldMatrix | undefined;

  constructor(ring: PrimeRing, modulus: Residues) {
    this.#ring = ring;
    this.#modulus = modulus;
    this.#degree = modulus.length - 1;
    this.#reciprocal = ring.divmod(ring.normalize([...filled(2 * this.#degree, 0n), 1n]), modulus).quotient;
  }

  /** The remainder of any polynomial. */
  reduce(a: Residues): Residues {
    return this.#ring.divmod(a, this.#modulus).remainder;
  }

  /** The product of two remainders. */
  times(a: Residues, b: Residues): Residues {
    const ring = this.#ring;
    const product = ring.mul(a, b);
    const quotient = ring.above(ring.mul(ring.above(product, this.#degree), this.#reciprocal), this.#degree);
    return ring.sub(product, ring.mul(quotient, this.#modulus));
  }

  /** A remainder to a positive power. */
  power(base: Residues, exponent: bigint): Residues {
    let result = base;
    for (const bit of exponent.toString(2).slice(1)) {
      result = this.times(result, result);
      if (bit === '1') result = this.times(result, base);
    }
    return result;
  }

  /** The Frobenius map: a remainder to the power p. It is linear, so it is a product with a matrix (Berlekamp 1967). */
  frobenius(a: Residues): Residues {
    const { field } = this.#ring;
    if (field.modulus < LEAST_PRIME_FOR_MATRIX) return this.power(a, field.modulus);
    this.#frobenius ??= this.#frobeniusMatrix();
    return this.#ring.fromVector(this.#frobenius.matmul(this.#padded(a)));
  }

  #frobeniusMatrix(): FieldMatrix {
    const { field } = this.#ring;
    requireFactorable(this.#ring, this.#degree);
    const xToP = this.power(this.reduce(X), field.modulus);
    const columns: FieldVector[] = [];
    for (let column: Residues = [1n]; columns.length < this.#degree; column = this.times(column, xToP)) {
      columns.push(this.#padded(column));
    }
    return field.matrix(columns).transpose();
  }

  #padded(a: Residues): FieldVector {
    return this.#ring.toVector(a).concat(this.#ring.field.zeros(this.#degree - a.length));
  }
}
