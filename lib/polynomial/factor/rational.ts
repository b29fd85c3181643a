// The square-free factors over the rationals, with their rational roots split off by p-adic lifting (Loos, 1983).

import type Fraction from 'fraction.js';
import { finish } from '../../common/jobs.js';
import { PrimeField } from '../../field/index.js';
import { invertMod, mod } from '../../field/internal.js';
import { greatestCommonDivisor, Modulus, type Ratio, squareFreeDecomposition, widthOf } from '../../numbers/index.js';
import { clearDenominators, ExactPolynomial } from '../../roots/internal.js';
import { PrimeRing } from '../rings/prime.js';
import { rationalRing as ring } from '../rings/rational.js';
import { listOf, type Terms } from '../terms.js';
import { type Factor, sortFactors } from './factor.js';
import { type FieldRoot, rootsOverPrimeField } from './prime.js';

/** Monic factors with no root in common. Each is linear, or square-free with no rational root. */
export function factorOverRationals(a: Terms<Fraction>): Factor<Fraction>[] {
  const whole = new ExactPolynomial().read(listOf(a));
  const factors: Factor<Fraction>[] = [];
  if (whole.zeros > 0) factors.push({ terms: ring.linear(ring.field.zero), multiplicity: whole.zeros });
  const squareFree = whole.degree > 0 ? finish(squareFreeDecomposition(clearDenominators(whole))) : [];
  for (const { polynomial, multiplicity } of squareFree) {
    const monic = ring.restore(polynomial.re, polynomial.re[polynomial.re.length - 1]);
    for (const piece of splitOffRoots(ring.clear(monic).numerators)) {
      factors.push({ terms: ring.restore(piece, piece[piece.length - 1]), multiplicity });
    }
  }
  return sortFactors(ring, factors, (x: Fraction, y: Fraction): number => x.compare(y));
}

// Every rational root is also a root modulo a prime, from which Hensel lifting recovers it. The rational root test
// would instead need the factors of the first and last coefficients.
function splitOffRoots(squareFree: bigint[]): bigint[][] {
  const pieces: bigint[][] = [];
  let rest = squareFree;
  const { prime, residues } = simpleRootsModuloPrime(squareFree);
  for (const residue of residues) {
    if (rest.length === 2) break;
    for (const { n, d } of liftRoot(rest, residue, prime)) {
      const quotient = divideByRoot(rest, n, d);
      if (quotient === undefined) continue;
      pieces.push([-n, d]);
      rest = quotient;
      break;
    }
  }
  return [...pieces, rest];
}

function simpleRootsModuloPrime(a: readonly bigint[]): { prime: bigint; residues: bigint[] } {
  for (let modulus = new Modulus(); ; modulus = modulus.next()) {
    const prime = BigInt(modulus.prime);
    if (a[a.length - 1] % prime === 0n) continue;
    const modular = new PrimeRing(new PrimeField(prime));
    const found = rootsOverPrimeField(modular, modular.normalize(a.map((value: bigint): bigint => mod(value, prime))));
    if (found.every(({ multiplicity }: FieldRoot): boolean => multiplicity === 1)) {
      return { prime, residues: found.map(({ value }: FieldRoot): bigint => value) };
    }
  }
}

// Hensel lifting, which yields candidates for the rational root with this residue. The leading coefficient times such a
// root is an integer of at most twice the largest coefficient, so a modulus of four times that coefficient determines
// it. A value that repeats is tried earlier.
function* liftRoot(a: readonly bigint[], residue: bigint, prime: bigint): Generator<Ratio> {
  const leading = a[a.length - 1];
  const enough = 1n << BigInt(widthOf(a) + 2);
  let previous: bigint | undefined;
  for (let [root, modulus] = [residue, prime]; ; modulus *= modulus) {
    let [value, derivative] = [0n, 0n];
    for (let k = a.length - 1; k >= 0; k--)
      [value, derivative] = [(value * root + a[k]) % modulus, (derivative * root + value) % modulus];
    root = mod(root - value * invertMod(mod(derivative, modulus), modulus), modulus);
    const scaled = mod(leading * root + modulus / 2n, modulus) - modulus / 2n;
    if (scaled === previous || modulus > enough) {
      const common = greatestCommonDivisor(scaled, leading);
      yield { n: scaled / common, d: leading / common };
    }
    if (modulus > enough) return;
    previous = scaled;
  }
}

// The quotient by d·x − n, if that leaves no remainder. By Gauss's lemma it then has integer coefficients.
function divideByRoot(a: readonly bigint[], n: bigint, d: bigint): bigint[] | undefined {
  if (n === 0n || a[0] % n !== 0n) return undefined;
  const quotient: bigint[] = [];
  let carry = a[a.length - 1];
  for (let k = a.length - 2; k >= 0; k--) {
    if (carry % d !== 0n) return undefined;
    quotient.push(carry / d);
    carry = a[k] + (carry / d) * n;
  }
  return carry === 0n ? quotient.reverse() : undefined;
}
