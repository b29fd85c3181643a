// Guesses a repeated factor with small integer coefficients: gcd(p, p′) modulo one prime, then rational reconstruction
// (Wang, 1981). Unlike `Modulus` in lib/numbers, it has a 50-bit prime, so that one image is enough, and it takes no
// inverses or bigints on the way.
import {
  type ExpansionPolynomial,
  exponentOf,
  invertResidue,
  type Power,
  timesPowerOfTwo,
  twoProductError,
  twoToThe,
} from '../../numbers/index.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';

// The largest prime below 2^50.
const PRIME = 1_125_899_906_842_597;
// Every double is an integer below 2^53, times 2^k, over 2^OFFSET.
const OFFSET = 1126;

// The residues of 2^k, filled in on demand.
const powersOfTwo = /* @__PURE__ */ new Float64Array(2098);
const firstRemainder = /* @__PURE__ */ new Float64Array(MAX_QUICK_REAL_DEGREE + 1);
const secondRemainder = /* @__PURE__ */ new Float64Array(MAX_QUICK_REAL_DEGREE + 1);

/** The likely product of the factors of p that have the highest multiplicity, if that is above 1. */
export function guessIntegerFactor(p: ExpansionPolynomial): Power | undefined {
  let residues: number[] = [];
  for (const parts of p) residues.push(residueOf(parts));
  let multiplicity = 1;
  for (let next = modularGcd(residues); next; next = modularGcd(residues)) {
    residues = next;
    multiplicity++;
  }
  if (multiplicity === 1) return undefined;
  const leading = p[p.length - 1];
  const factor = lift(residues, leading.length === 1 ? leading[0] : 0);
  return factor && { factor, multiplicity };
}

// The residue of 2^OFFSET times the sum.
function residueOf(parts: number[]): number {
  let sum = 0;
  for (const part of parts) {
    if (part === 0) continue;
    const unit = exponentOf(part) - 52;
    sum = reduce(sum + multiply(reduce(timesPowerOfTwo(part, -unit)), powerOfTwo(unit + OFFSET)));
  }
  return sum;
}

function powerOfTwo(k: number): number {
  powersOfTwo[k] ||= k < 50 ? twoToThe(k) : multiply(powerOfTwo(k - 49), 2 ** 49);
  return powersOfTwo[k];
}

// A residue of about the least modulus, for an integer below 2^53.
function reduce(value: number): number {
  return value - Math.floor(value * (1 / PRIME) + 0.5) * PRIME;
}

// A residue of a·b, below the prime in modulus if both factors are.
function multiply(a: number, b: number): number {
  const product = a * b;
  const quotient = Math.floor(product * (1 / PRIME) + 0.5);
  const multiple = quotient * PRIME;
  return product - multiple + (twoProductError(a, b, product) - twoProductError(quotient, PRIME, multiple));
}

// A multiple of gcd(p, p′) modulo the prime, unless that is constant. Cross-multiplying saves Euclid's inverses.
function modularGcd(p: number[]): number[] | undefined {
  let a = firstRemainder;
  let b = secondRemainder;
  let degreeOfA = p.length - 1;
  let degreeOfB = degreeOfA - 1;
  for (let k = 0; k <= degreeOfA; k++) a[k] = p[k];
  for (let k = 0; k <= degreeOfB; k++) b[k] = multiply(k + 1, a[k + 1]);
  if (degreeOfA < 2 || a[degreeOfA] === 0) return undefined;
  while (degreeOfB > 0) {
    const leading = b[degreeOfB];
    while (degreeOfA >= degreeOfB) {
      const top = a[degreeOfA];
      const offset = degreeOfA - degreeOfB;
      for (let k = 0; k < offset; k++) a[k] = multiply(leading, a[k]);
      for (let k = offset; k < degreeOfA; k++) a[k] = reduce(multiply(leading, a[k]) - multiply(top, b[k - offset]));
      do degreeOfA--;
      while (degreeOfA >= 0 && a[degreeOfA] === 0);
    }
    if (degreeOfA < 0) {
      const residues: number[] = [];
      for (let k = 0; k <= degreeOfB; k++) residues.push(b[k]);
      return residues;
    }
    const remainder = a;
    const degree = degreeOfA;
    a = b;
    degreeOfA = degreeOfB;
    b = remainder;
    degreeOfB = degree;
  }
  return undefined;
}

// The likeliest integer polynomial that is proportional to the residues, and whose leading term divides `multiple` up
// to a power of two. A `multiple` of zero allows any leading term.
function lift(residues: number[], multiple: number): number[] | undefined {
  const degree = residues.length - 1;
  const inverse = invertResidue(residues[degree], PRIME);
  let leading = 1;
  for (let k = 0; k < degree; k++) {
    residues[k] = multiply(residues[k], inverse);
    leading *= denominatorOf(reduce(multiply(residues[k], leading)), multiple / leading);
    if (leading > PRIME / 2) return undefined;
  }
  for (let k = 0; k < degree; k++) residues[k] = reduce(multiply(residues[k], leading));
  residues[degree] = leading;
  return residues;
}

// Each step of Euclid's algorithm on the prime and a residue gives a fraction n/d that is congruent to the residue.
// This is the d, among the divisors of `multiple`, that makes |n·d| least.
function denominatorOf(residue: number, multiple: number): number {
  let best = 1;
  let least = Infinity;
  for (let n = Math.abs(residue), lastN = PRIME, d = 1, lastD = 0; n !== 0 && d < least; ) {
    if (n * d < least && divides(d, multiple)) {
      best = d;
      least = n * d;
    }
    const quotient = Math.floor(lastN / n);
    const nextN = lastN - quotient * n;
    const nextD = lastD + quotient * d;
    lastN = n;
    lastD = d;
    n = nextN;
    d = nextD;
  }
  return best;
}

function divides(divisor: number, multiple: number): boolean {
  const quotient = multiple / divisor;
  return twoProductError(quotient, divisor, multiple) === 0;
}
