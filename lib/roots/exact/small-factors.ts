// Repeated factors of a polynomial with short integer coefficients, with no bigints. They are guessed modulo one prime,
// and proven by divisions that are exact in doubles. Where the guess fails, square-free.ts takes over.
import { productError } from '../../common/error-free.js';
import { exponentOf } from '../../common/rational.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import { twoToThe } from '../numerics.js';

// The largest prime below 2^50.
const PRIME = 1_125_899_906_842_597;

const firstRemainder = /* @__PURE__ */ new Float64Array(MAX_QUICK_REAL_DEGREE + 1);
const secondRemainder = /* @__PURE__ */ new Float64Array(MAX_QUICK_REAL_DEGREE + 1);

/** The first `length` values times a power of two, if one makes them all integers below 2^52. The last is not zero. */
export function toSmallIntegers(values: Float64Array, length: number): number[] | undefined {
  let largest = 0;
  for (let k = 0; k < length; k++) largest = Math.max(largest, Math.abs(values[k]));
  if (!(largest > 1e-250 && largest < 1e250)) return undefined;
  const scale = twoToThe(51 - exponentOf(largest));
  let lowBits = 0;
  let highBits = 0;
  for (let k = 0; k < length; k++) {
    const whole = values[k] * scale;
    if (whole !== Math.floor(whole) || (whole === 0 && values[k] !== 0)) return undefined;
    const high = Math.floor(whole / 2 ** 26);
    highBits |= high;
    lowBits |= whole - high * 2 ** 26;
  }
  const common = lowBits === 0 ? (highBits & -highBits) * 2 ** 26 : lowBits & -lowBits;
  const factor = scale / common;
  const integers: number[] = [];
  for (let k = 0; k < length; k++) integers.push(values[k] * factor);
  return integers;
}

/**
 * Polynomials f₁, f₂, … whose product f₁·f₂²·… is exactly p, if there is such a list of more than one. They are very
 * likely to be square-free and coprime, but that is not proven.
 */
export function smallFactors(p: number[]): number[][] | undefined {
  // Layer m has, once each, the roots of multiplicity above m.
  const layers: number[][] = [];
  let rest = p;
  for (let residues = modularGcd(rest); residues; residues = modularGcd(rest)) {
    const repeated = lift(residues, rest[rest.length - 1]);
    const layer = repeated && exactQuotient(rest, repeated);
    if (!layer) return undefined;
    layers.push(layer);
    rest = repeated;
  }
  if (layers.length === 0) return undefined;
  layers.push(rest);
  for (let m = 0; m < layers.length - 1; m++) {
    const factor = exactQuotient(layers[m], layers[m + 1]);
    if (!factor) return undefined;
    layers[m] = factor;
  }
  return layers;
}

// A residue of about the least modulus, for an integer below 2^52.
function reduce(value: number): number {
  return value - Math.floor(value * (1 / PRIME) + 0.5) * PRIME;
}

// A residue of a·b, below the prime in modulus if both factors are.
function multiply(a: number, b: number): number {
  const product = a * b;
  const quotient = Math.floor(product * (1 / PRIME) + 0.5);
  const multiple = quotient * PRIME;
  return product - multiple + (productError(a, b, product) - productError(quotient, PRIME, multiple));
}

// A multiple of gcd(p, p′) modulo the prime, unless that is constant. Cross-multiplying saves Euclid's inverses.
function modularGcd(p: number[]): number[] | undefined {
  let a = firstRemainder;
  let b = secondRemainder;
  let degreeOfA = p.length - 1;
  let degreeOfB = degreeOfA - 1;
  for (let k = 0; k <= degreeOfA; k++) a[k] = reduce(p[k]);
  for (let k = 0; k <= degreeOfB; k++) b[k] = multiply(k + 1, a[k + 1]);
  if (a[degreeOfA] === 0) return undefined;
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

// The likeliest integer polynomial that is proportional to the residues, and whose leading term divides `multiple`.
function lift(residues: number[], multiple: number): number[] | undefined {
  const degree = residues.length - 1;
  const inverse = invert(residues[degree]);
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
    if (n * d < least && Number.isInteger(multiple / d)) {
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

function invert(residue: number): number {
  let lastFactor = 0;
  let factor = 1;
  let remainder = residue;
  for (let last = PRIME; Math.abs(remainder) > 1; ) {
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

// The quotient, if it has integer coefficients, nothing remains, and no step leaves the integers that doubles hold.
function exactQuotient(dividend: number[], divisor: number[]): number[] | undefined {
  const degree = divisor.length - 1;
  if (dividend.length <= degree) return undefined;
  const digits = dividend.slice();
  for (let top = digits.length - 1; top >= degree; top--) {
    const digit = Math.floor(digits[top] / divisor[degree]);
    for (let k = 0, place = top - degree; k <= degree; k++, place++) {
      const product = digit * divisor[k];
      digits[place] -= product;
      if (!(Math.abs(product) + Math.abs(digits[place]) <= Number.MAX_SAFE_INTEGER)) return undefined;
    }
    if (digits[top] !== 0) return undefined;
    digits[top] = digit;
  }
  for (let k = 0; k < degree; k++) if (digits[k] !== 0) return undefined;
  return digits.slice(degree);
}
