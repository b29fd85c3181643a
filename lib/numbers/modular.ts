// Polynomials modulo a prime below 2^26, whose products are exact in doubles.

import { rangeError } from '../common/errors.js';
import type { Work } from '../common/jobs.js';

/** Ascending coefficients, from 0 to below the prime, with no high zeros. */
export type Residues = Float64Array;

/** The monic product of the irreducible factors that have one multiplicity. */
export interface ModularFactor {
  readonly residues: Residues;
  readonly multiplicity: number;
}

// Primes are cached by their limit, since finding one costs more than the work on a small polynomial.
const primesBelow = /* @__PURE__ */ new Map<number, number>();

/** The integers modulo a prime. It exceeds any degree, and is 1 modulo 4, so that −1 has a square root. */
export class Modulus {
  readonly prime: number;

  /** The largest such prime below `limit`. */
  constructor(limit: number = 67_108_865) {
    let candidate = primesBelow.get(limit);
    if (candidate === undefined) {
      for (candidate = limit - 4; !isOddPrime(candidate); ) candidate -= 4;
      if (primesBelow.size < 256) primesBelow.set(limit, candidate);
    }
    if (candidate < 2 ** 21) throw rangeError('ERR_ARGAND_LIMIT', 'the coefficients are too long to factor');
    this.prime = candidate;
  }

  /** The field of the next smaller such prime. */
  next(): Modulus {
    return new Modulus(this.prime);
  }

  /** The residue of an integer whose modulus is at most 2^52. */
  reduce(value: number): number {
    return value - Math.floor(value / this.prime) * this.prime;
  }

  /** The inverse of a residue other than zero. */
  invert(value: number): number {
    return this.reduce(invertResidue(value, this.prime));
  }

  /** A square root of −1: the power (prime − 1)/4 of the least quadratic non-residue. */
  imaginaryUnit(): number {
    for (let base = 2; ; base++) {
      let power = 1;
      for (let bit = 23; bit >= 0; bit--) {
        power = this.reduce(power * power);
        if ((this.prime >> (bit + 2)) & 1) power = this.reduce(power * base);
      }
      if (this.reduce(power * power) === this.prime - 1) return power;
    }
  }

  /** The square-free factors of a polynomial of degree 1 or more, by Yun's algorithm (1976). */
  *squareFreeFactors(polynomial: Residues): Work<ModularFactor[]> {
    const factors: ModularFactor[] = [];
    const derivative = this.#differentiate(polynomial);
    const repeated = yield* this.gcd(polynomial, derivative);
    let rest = (yield* this.#divide(polynomial, repeated)).quotient;
    let restDerivative = (yield* this.#divide(derivative, repeated)).quotient;
    for (let multiplicity = 1; rest.length > 1; multiplicity++) {
      const difference = this.#subtract(restDerivative, this.#differentiate(rest));
      const residues = yield* this.gcd(rest, difference);
      if (residues.length > 1) factors.push({ residues, multiplicity });
      rest = (yield* this.#divide(rest, residues)).quotient;
      restDerivative = (yield* this.#divide(difference, residues)).quotient;
    }
    return factors;
  }

  #differentiate(polynomial: Residues): Residues {
    return polynomial.subarray(1).map((value: number, k: number): number => this.reduce((k + 1) * value));
  }

  // a − b, where `a` is no longer than `b`.
  #subtract(a: Residues, b: Residues): Residues {
    return trimmed(b.map((value: number, k: number): number => this.reduce((k < a.length ? a[k] : 0) - value)));
  }

  *#divide(dividend: Residues, divisor: Residues): Work<{ quotient: Residues; remainder: Residues }> {
    const degree = divisor.length - 1;
    const inverse = this.invert(divisor[degree]);
    const digits = dividend.slice();
    for (let top = digits.length - 1; top >= degree; top--) {
      digits[top] = this.reduce(digits[top] * inverse);
      this.#subtractMultiple(digits, top - degree, divisor, digits[top]);
      if (degree > 256) yield;
    }
    return { quotient: digits.subarray(degree), remainder: trimmed(digits.subarray(0, degree)) };
  }

  // The divisor's leading term is left out, since the quotient's digit takes its place.
  #subtractMultiple(digits: Residues, offset: number, divisor: Residues, factor: number): void {
    for (let k = 0; k < divisor.length - 1; k++)
      digits[offset + k] = this.reduce(digits[offset + k] - factor * divisor[k]);
  }

  /** The monic greatest common divisor. `a` is not zero. */
  *gcd(a: Residues, b: Residues): Work<Residues> {
    let [larger, smaller] = [a, b];
    while (smaller.length > 0) [larger, smaller] = [smaller, (yield* this.#divide(larger, smaller)).remainder];
    const inverse = this.invert(larger[larger.length - 1]);
    return larger.map((value: number): number => this.reduce(value * inverse));
  }
}

function trimmed(residues: Residues): Residues {
  let { length } = residues;
  while (length > 0 && residues[length - 1] === 0) length--;
  return residues.subarray(0, length);
}

function isOddPrime(candidate: number): boolean {
  for (let divisor = 3; divisor * divisor <= candidate; divisor += 2) if (candidate % divisor === 0) return false;
  return true;
}

/** An inverse of either sign modulo a prime below 2^52, by the extended Euclidean algorithm in doubles. */
export function invertResidue(residue: number, prime: number): number {
  let lastFactor = 0;
  let factor = 1;
  let remainder = residue;
  for (let last = prime; Math.abs(remainder) > 1; ) {
    const quotient = Math.floor(last / remainder + 0.5);
    const next = last - quotient * remainder;
    const nextFactor = lastFactor - quotient * factor;
    last = remainder;
    lastFactor = factor;
    remainder = next;
    factor = nextFactor;
  }
  return factor * remainder;
}
