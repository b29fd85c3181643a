// The exact square-free decomposition. It is found modulo small primes, lifted by the Chinese remainder theorem, and
// proven by one identity over the integers. For a square-free polynomial, one prime is nearly always the whole proof.
import { type Coefficient, ExactPolynomial } from '../coefficients.js';
import type { Work } from '../work.js';
import { clearDenominators, derivative, type IntegerPolynomial, sumOfProducts } from './integers.js';
import { type ModularFactor, Modulus } from './modular.js';

/** The polynomial whose roots are those of one multiplicity, each once. */
export interface Factor {
  readonly polynomial: ExactPolynomial;
  readonly multiplicity: number;
}

// The factors modulo one prime, under i → √−1 and under i → −√−1. For a real polynomial the two are the same.
interface Image {
  readonly modulus: Modulus;
  readonly unit: number;
  readonly plus: ModularFactor[];
  readonly minus: ModularFactor[];
}

/** The factors, apart from the roots at zero. No two have a root in common. The degree is 1 or more. */
export function* squareFreeFactors(polynomial: ExactPolynomial): Work<Factor[]> {
  const whole = clearDenominators(polynomial);
  const { degree, isReal } = polynomial;
  // By Gauss's lemma, this times any monic factor has no denominators.
  const leading = isReal ? whole.re[degree] : whole.re[degree] ** 2n + whole.im[degree] ** 2n;
  let lift: Lift | undefined;
  for (let modulus = new Modulus(); ; modulus = modulus.next()) {
    yield;
    if (leading % BigInt(modulus.prime) === 0n) continue;
    const unit = isReal ? 1 : modulus.imaginaryUnit();
    const plus = yield* modulus.squareFreeFactors(residuesOf(whole, modulus, unit));
    if (distinctRoots(plus) === degree) return [{ polynomial, multiplicity: 1 }];
    const minus = isReal ? plus : yield* modulus.squareFreeFactors(residuesOf(whole, modulus, -unit));

    // An unlucky prime makes distinct roots equal.
    if (patternOf(plus) !== patternOf(minus) || (lift && distinctRoots(plus) < distinctRoots(lift.sample))) continue;
    if (!lift || patternOf(plus) !== patternOf(lift.sample)) lift = new Lift(plus);
    const hasChanged = lift.include({ modulus, unit, plus, minus }, leading);
    if (!hasChanged && (yield* lift.isFactoringOf(whole))) return lift.toFactors();
  }
}

/** The polynomial modulo a prime, with `unit` standing for i. */
export function residuesOf({ re, im }: IntegerPolynomial, modulus: Modulus, unit: number): Float64Array {
  const prime = BigInt(modulus.prime);
  const residue = (part: bigint, k: number): number =>
    modulus.reduce(Number(part % prime) + unit * Number(im[k] % prime));
  return Float64Array.from(re, residue);
}

function distinctRoots(factors: ModularFactor[]): number {
  return factors.reduce((sum: number, { residues }: ModularFactor): number => sum + residues.length - 1, 0);
}

function patternOf(factors: ModularFactor[]): string {
  return factors
    .map(({ residues, multiplicity }: ModularFactor): string => `${residues.length}^${multiplicity}`)
    .join();
}

/** The smallest integer polynomials that agree with all the images so far. */
export class Lift {
  readonly sample: ModularFactor[];
  readonly #factors: IntegerPolynomial[];
  #product = 1n;

  constructor(sample: ModularFactor[]) {
    this.sample = sample;
    const zeros = (length: number): bigint[] => new Array(length).fill(0n);
    this.#factors = sample.map(
      ({ residues }: ModularFactor): IntegerPolynomial => ({ re: zeros(residues.length), im: zeros(residues.length) }),
    );
  }

  // Takes in the monic factors times `leading`, and says whether that changed anything.
  include({ modulus, unit, plus, minus }: Image, leading: bigint): boolean {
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
    for (const [index, { re, im }] of this.#factors.entries()) {
      const [a, b] = [plus[index].residues, minus[index].residues];
      for (let k = 0; k < re.length; k++) {
        adjust(re, k, modulus.reduce(modulus.reduce(a[k] + b[k]) * forRe));
        adjust(im, k, modulus.reduce((a[k] - b[k]) * forIm));
      }
    }
    this.#product *= prime;
    return hasChanged;
  }

  // p is a constant times ∏ f^m exactly when p′/p = Σ m·f′/f. That sum is built up as one fraction.
  *isFactoringOf(p: IntegerPolynomial): Work<boolean> {
    let denominator = this.#factors[0];
    let numerator = derivative(denominator, this.sample[0].multiplicity);
    for (let index = 1; index < this.#factors.length; index++) {
      const factor = this.#factors[index];
      const slope = derivative(factor, this.sample[index].multiplicity);
      numerator = yield* sumOfProducts([numerator, factor], [slope, denominator]);
      denominator = yield* sumOfProducts([denominator, factor]);
    }
    const { re, im } = yield* sumOfProducts([denominator, derivative(p, -1)], [numerator, p]);
    return [...re, ...im].every((part: bigint): boolean => part === 0n);
  }

  toFactors(): Factor[] {
    return this.#factors.map(({ re, im }: IntegerPolynomial, index: number): Factor => {
      const coefficients = re.map((part: bigint, k: number): Coefficient => ({ re: part, im: im[k] }));
      return { polynomial: new ExactPolynomial().read(coefficients), multiplicity: this.sample[index].multiplicity };
    });
  }
}
