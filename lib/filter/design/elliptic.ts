// Jacobi's elliptic functions by Landen's transformation (Orchard and Willson, 1997). Arguments are scaled so that the
// quarter period is π/2, which makes them the circular functions when the modulus is 0.
import type { Complex } from '../../complex/index.js';

/** A modulus k and its complement √(1 − k²). Near 1, either would lose the digits of the other. */
export interface Modulus {
  readonly k: number;
  readonly complement: number;
}

// Enough to take a complement of the least double to a modulus of 0.
const LANDEN_STEPS = 20;

/** The elliptic function cd of the argument whose cosine is given. */
export function cd(cosine: Complex, modulus: Modulus): Complex {
  const ascend = (w: Complex, k: number): Complex => w.mul(1 + k).div(w.mul(k).mul(w).add(1));
  return landenSequence(modulus).reduceRight(ascend, cosine);
}

/** The real v for which sn(i·v) = i·y. */
export function inverseSnOfImaginary(y: number, modulus: Modulus): number {
  let [value, previous] = [y, modulus.k];
  for (const k of landenSequence(modulus)) {
    value *= 2 / ((1 + k) * (1 + Math.hypot(1, previous * value)));
    previous = k;
  }
  return Math.asinh(value);
}

/** The modulus whose ratio of periods K′/K is that of `discrimination`, divided by `order`. */
export function solveDegreeEquation(order: number, discrimination: Modulus): Modulus {
  const { k, complement } = discrimination;
  const ratio = quarterPeriod({ k: complement, complement: k }) / quarterPeriod(discrimination) / order;
  return { k: modulusOf(ratio), complement: modulusOf(1 / ratio) };
}

// The descending moduli after this one, which fall quadratically.
function landenSequence({ k, complement }: Modulus): number[] {
  const moduli: number[] = [];
  while (k > 0 && moduli.length < LANDEN_STEPS) {
    [k, complement] = [(k / (1 + complement)) ** 2, (2 * Math.sqrt(complement)) / (1 + complement)];
    moduli.push(k);
  }
  return moduli;
}

// The complete integral K, over π/2.
function quarterPeriod(modulus: Modulus): number {
  return landenSequence(modulus).reduce((product: number, k: number): number => product * (1 + k), 1);
}

// Jacobi's product for the modulus, in the nome q = exp(−π·K′/K).
function modulusOf(periodRatio: number): number {
  const power = (exponent: number): number => Math.exp(-Math.PI * periodRatio * exponent);
  let product = 1;
  for (let n = 1; power(n) > Number.EPSILON / 16; n += 2) product *= (1 + power(n + 1)) / (1 + power(n));
  return 4 * power(0.5) * product ** 4;
}
