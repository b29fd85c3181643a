// Irreducible factors over a prime field, by square-free (Musser, 1971), distinct-degree and equal-degree factorization
// (Cantor and Zassenhaus, 1981). The random choices are seeded, and the result does not depend on them.
import { differentiate } from '../calculus.js';
import { euclid } from '../gcd/euclid.js';
import type { PrimeRing } from '../rings/prime.js';
import { listOf } from '../terms.js';
import { type Factor, sortFactors } from './factor.js';
import { QuotientRing, type Residues, requireFactorable, X } from './quotient-ring.js';

/** A root in a prime field. */
export interface FieldRoot {
  /** The least residue. */
  value: bigint;
  /** How many times x − value divides the polynomial. */
  multiplicity: number;
}

// A gcd costs far more than a product, so one gcd tests this many degrees at once (von zur Gathen and Shoup 1992).
const DEGREES_PER_GCD = 16;

/** The monic irreducible factors: all of them, or only the linear ones if `highestDegree` is 1. */
export function factorOverPrimeField(ring: PrimeRing, a: Residues, highestDegree: number = Infinity): Factor<bigint>[] {
  const factors: Factor<bigint>[] = [];
  for (const { terms: part, multiplicity } of squareFreeParts(ring, ring.monic(a))) {
    for (const terms of irreducibleFactors(ring, part, highestDegree)) factors.push({ terms, multiplicity });
  }
  return sortFactors<bigint>(ring, factors, (x: bigint, y: bigint): number => Math.sign(Number(x - y)));
}

/** The distinct roots, ascending. */
export function rootsOverPrimeField(ring: PrimeRing, a: Residues): FieldRoot[] {
  return factorOverPrimeField(ring, a, 1).map(
    ({ terms, multiplicity }: Factor<bigint>): FieldRoot => ({ value: ring.field.neg(listOf(terms)[0]), multiplicity }),
  );
}

// Musser's algorithm. In characteristic p it leaves a pth power, whose pth root is made of every pth coefficient.
function squareFreeParts(ring: PrimeRing, monic: Residues): Factor<bigint>[] {
  const parts: Factor<bigint>[] = [];
  let repeated = euclid<bigint>(ring, monic, differentiate<bigint>(ring, monic));
  let distinct = ring.divmod(monic, repeated).quotient;
  for (let multiplicity = 1; distinct.length > 1; multiplicity++) {
    const remaining = euclid<bigint>(ring, repeated, distinct);
    if (remaining.length < distinct.length)
      parts.push({ terms: ring.divmod(distinct, remaining).quotient, multiplicity });
    distinct = remaining;
    repeated = ring.divmod(repeated, remaining).quotient;
  }
  if (repeated.length === 1) return parts;
  const p = Number(ring.field.modulus);
  const root = ring.normalize(listOf(repeated).filter((_: bigint, exponent: number): boolean => exponent % p === 0));
  for (const part of squareFreeParts(ring, root)) parts.push({ ...part, multiplicity: p * part.multiplicity });
  return parts;
}

// Distinct-degree factorization of a monic square-free polynomial. The irreducible factors whose degree divides d are
// those that it shares with x^(p^d) − x.
function irreducibleFactors(ring: PrimeRing, whole: Residues, highestDegree: number): Residues[] {
  if (whole.length === 2) return [whole];
  // At most p factors are linear, so a degree far past the limit can be refused before they are removed.
  if (highestDegree > 1) requireFactorable(ring, whole.length - 1 - Number(ring.field.modulus));
  const xToP = new QuotientRing(ring, whole).power(X, ring.field.modulus);
  const linear = euclid<bigint>(ring, whole, ring.sub(xToP, X));
  const found = splitEqualDegree(ring, linear, 1);
  if (highestDegree === 1) return found;

  let rest = ring.divmod(whole, linear).quotient;
  const modular = new QuotientRing(ring, rest);
  let power = modular.reduce(xToP);
  for (let first = 2; 2 * first < rest.length; first += DEGREES_PER_GCD) {
    const tests: Residues[] = [];
    while (tests.length < DEGREES_PER_GCD && 2 * (first + tests.length) < rest.length) {
      power = modular.frobenius(power);
      tests.push(ring.sub(power, X));
    }
    const product = tests.reduce((a: Residues, b: Residues): Residues => modular.times(a, b));
    let block = euclid<bigint>(ring, rest, product);
    rest = ring.divmod(rest, block).quotient;
    for (let index = 0; block.length > 1; index++) {
      const alike = euclid<bigint>(ring, block, tests[index]);
      found.push(...splitEqualDegree(ring, alike, first + index));
      block = ring.divmod(block, alike).quotient;
    }
  }
  return rest.length > 1 ? [...found, rest] : found;
}

// Cantor–Zassenhaus splitting. Modulo each factor, the trace of a random polynomial is a random element of the field.
// Half of the elements are squares, so a gcd separates the factors where it is a square from the rest.
function splitEqualDegree(ring: PrimeRing, product: Residues, degree: number, firstSeed: number = 0): Residues[] {
  const { modulus: p } = ring.field;
  if (product.length <= degree + 1) return product.length > 1 ? [product] : [];
  if (product.length === 3 && p > 2n) return splitQuadratic(ring, product);
  const modular = new QuotientRing(ring, product);
  for (let seed = firstSeed; ; seed++) {
    // To split linear factors, a random linear polynomial is enough, and is cheap to multiply by.
    let term = ring.fromVector(ring.field.randomVector(degree === 1 ? 2 : product.length - 1, { seed }));
    let trace = term;
    for (let k = 1; k < degree; k++) {
      term = modular.frobenius(term);
      trace = ring.add(trace, term);
    }
    const part = euclid<bigint>(ring, product, p === 2n ? trace : ring.sub(modular.power(trace, p / 2n), [1n]));
    if (part.length > 1 && part.length < product.length) {
      const split = (half: Residues): Residues[] => splitEqualDegree(ring, half, degree, seed + 1);
      return [...split(part), ...split(ring.divmod(product, part).quotient)];
    }
  }
}

// Splits a monic quadratic that has two roots, by the quadratic formula.
function splitQuadratic(ring: PrimeRing, quadratic: Residues): Residues[] {
  const [c, b] = listOf(quadratic);
  const root = ring.field.sqrt(b * b - 4n * c) as bigint;
  return [root, -root].map((signed: bigint): Residues => ring.linear(ring.field.div(signed - b, 2n)));
}
