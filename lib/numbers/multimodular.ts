// The gcd and the square-free decomposition over the Gaussian integers, by the small-primes modular method (Brown, 1971).
// The answer is found modulo one prime after another, lifted by the Chinese remainder theorem until it stops changing,
// and then proven over the integers. Where there is no common or repeated factor, one prime nearly always proves it.

import type { Work } from '../common/jobs.js';
import { derivative, type IntegerPolynomial, sumOfProducts } from './integer-polynomials.js';
import { type ModularFactor, Modulus, type Residues } from './modular.js';
import { greatestCommonDivisor } from './rational.js';

/** A factor with integer coefficients, which need not be primitive, and how many times it divides. */
export interface IntegerFactor {
  readonly polynomial: IntegerPolynomial;
  readonly multiplicity: number;
}

interface Problem {
  readonly inputs: IntegerPolynomial[];
  /** The monic factors that answer the problem modulo a prime. */
  solve(modulus: Modulus, inputs: Residues[]): Work<ModularFactor[]>;
  /** How many roots coincide in that answer. An unlucky prime can only raise the count. */
  coincidences(factors: ModularFactor[]): number;
  prove(candidate: IntegerFactor[]): Work<boolean>;
}

/**
 * A gcd of two polynomials other than zero, or `undefined` if they have no common root. `dividesBoth` is the proof: it
 * says whether a candidate divides both over the rationals.
 */
export function* modularGcd(
  a: IntegerPolynomial,
  b: IntegerPolynomial,
  dividesBoth: (candidate: IntegerPolynomial) => boolean,
): Work<IntegerPolynomial | undefined> {
  const factors = yield* solveByPrimes({
    inputs: [a, b],
    *solve(modulus: Modulus, [left, right]: Residues[]): Work<ModularFactor[]> {
      return [{ residues: yield* modulus.gcd(left, right), multiplicity: 1 }];
    },
    coincidences: totalDegree,
    *prove([{ polynomial }]: IntegerFactor[]): Work<boolean> {
      yield;
      return dividesBoth(polynomial);
    },
  });
  return factors?.[0].polynomial;
}

/**
 * For each multiplicity, ascending, the polynomial whose simple roots are the roots of p that have it. p has a degree of
 * 1 or more. If it is square-free, the one factor is p itself.
 */
export function* squareFreeDecomposition(p: IntegerPolynomial): Work<IntegerFactor[]> {
  const factors = yield* solveByPrimes({
    inputs: [p],
    solve: (modulus: Modulus, [residues]: Residues[]): Work<ModularFactor[]> => modulus.squareFreeFactors(residues),
    coincidences: (found: ModularFactor[]): number => p.re.length - 1 - totalDegree(found),
    prove: (candidate: IntegerFactor[]): Work<boolean> => isFactorization(candidate, p),
  });
  return factors ?? [{ polynomial: p, multiplicity: 1 }];
}

// Returns `undefined` as soon as some prime shows that no roots coincide.
function* solveByPrimes({ inputs, solve, coincidences, prove }: Problem): Work<IntegerFactor[] | undefined> {
  const isReal = inputs.every(({ im }: IntegerPolynomial): boolean => im.every(isZero));
  const leadingNorms = inputs.map(({ re, im }: IntegerPolynomial): bigint =>
    isReal ? re[re.length - 1] : re[re.length - 1] ** 2n + im[im.length - 1] ** 2n,
  );
  // By Gauss's lemma, this times any monic common factor has no denominators.
  const leading = leadingNorms.reduce(greatestCommonDivisor);
  let lift: ChineseRemainders | undefined;
  for (let modulus = new Modulus(); ; modulus = modulus.next()) {
    yield;
    if (leadingNorms.some((norm: bigint): boolean => norm % BigInt(modulus.prime) === 0n)) continue;
    const solveWith = (unit: number): Work<ModularFactor[]> =>
      solve(
        modulus,
        inputs.map((input: IntegerPolynomial): Residues => residuesOf(input, modulus, unit)),
      );
    // Mapping i to each square root of −1 in turn gives two images, which tell the real and imaginary parts apart.
    const unit = isReal ? 1 : modulus.imaginaryUnit();
    const plus = yield* solveWith(unit);
    if (coincidences(plus) === 0) return undefined;
    const minus = isReal ? plus : yield* solveWith(-unit);

    const isUnlucky = patternOf(plus) !== patternOf(minus) || (lift && coincidences(plus) > coincidences(lift.sample));
    if (isUnlucky) continue;
    if (!lift || patternOf(plus) !== patternOf(lift.sample)) lift = new ChineseRemainders(plus);
    const hasChanged = lift.include(modulus, unit, plus, minus, leading);
    if (!hasChanged && (yield* prove(lift.factors))) return lift.factors;
  }
}

// The polynomial modulo a prime, with `unit` standing for i.
function residuesOf({ re, im }: IntegerPolynomial, modulus: Modulus, unit: number): Residues {
  const prime = BigInt(modulus.prime);
  const residue = (part: bigint, k: number): number =>
    modulus.reduce(Number(part % prime) + unit * Number(im[k] % prime));
  return Float64Array.from(re, residue);
}

function totalDegree(factors: ModularFactor[]): number {
  return factors.reduce((sum: number, { residues }: ModularFactor): number => sum + residues.length - 1, 0);
}

function patternOf(factors: ModularFactor[]): string {
  return factors
    .map(({ residues, multiplicity }: ModularFactor): string => `${residues.length}^${multiplicity}`)
    .join();
}

function isZero(value: bigint): boolean {
  return value === 0n;
}

// The integer polynomials of least coefficients that agree with the images modulo every prime so far (Garner, 1959).
class ChineseRemainders {
  readonly sample: ModularFactor[];
  readonly factors: IntegerFactor[];
  #product = 1n;

  constructor(sample: ModularFactor[]) {
    this.sample = sample;
    const zeros = (length: number): bigint[] => new Array(length).fill(0n);
    this.factors = sample.map(
      ({ residues: { length }, multiplicity }: ModularFactor): IntegerFactor => ({
        polynomial: { re: zeros(length), im: zeros(length) },
        multiplicity,
      }),
    );
  }

  // Takes in `leading` times the monic factors under i → unit and i → −unit, and says whether that changed anything.
  include(modulus: Modulus, unit: number, plus: ModularFactor[], minus: ModularFactor[], leading: bigint): boolean {
    const prime = BigInt(modulus.prime);
    const inverse = modulus.invert(Number(this.#product % prime));
    let hasChanged = false;
    const adjust = (parts: bigint[], k: number, residue: number): void => {
      const digit = modulus.reduce(modulus.reduce(residue - Number(parts[k] % prime)) * inverse);
      parts[k] += this.#product * BigInt(2 * digit > modulus.prime ? digit - modulus.prime : digit);
      hasChanged ||= digit !== 0;
    };

    const forRe = modulus.reduce(Number(leading % prime) * modulus.invert(2));
    const forIm = modulus.reduce(forRe * modulus.invert(unit));
    for (const [index, { polynomial }] of this.factors.entries()) {
      const { re, im } = polynomial;
      const [a, b] = [plus[index].residues, minus[index].residues];
      for (let k = 0; k < re.length; k++) {
        adjust(re, k, modulus.reduce(modulus.reduce(a[k] + b[k]) * forRe));
        adjust(im, k, modulus.reduce((a[k] - b[k]) * forIm));
      }
    }
    this.#product *= prime;
    return hasChanged;
  }
}

// p is a constant times ∏ f^m exactly when p′/p = Σ m·f′/f. That sum is built up as one fraction.
function* isFactorization([first, ...others]: IntegerFactor[], p: IntegerPolynomial): Work<boolean> {
  let denominator = first.polynomial;
  let numerator = derivative(denominator, first.multiplicity);
  for (const { polynomial, multiplicity } of others) {
    numerator = yield* sumOfProducts([numerator, polynomial], [derivative(polynomial, multiplicity), denominator]);
    denominator = yield* sumOfProducts([denominator, polynomial]);
  }
  const { re, im } = yield* sumOfProducts([denominator, derivative(p, -1)], [numerator, p]);
  return re.every(isZero) && im.every(isZero);
}
