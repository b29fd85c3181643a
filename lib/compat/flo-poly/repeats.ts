// Curves that touch give repeated roots, on which floating point is slow to give up. This guess costs far less, and
// only chooses which proof is tried first.
import { MAX_QUICK_REAL_DEGREE } from '../../roots/kernels.js';

// A remainder that has cancelled to this share of its terms counts as zero.
const NOISE = 1e-11;

const firstRemainder = /* @__PURE__ */ new Float64Array(MAX_QUICK_REAL_DEGREE + 1);
const secondRemainder = /* @__PURE__ */ new Float64Array(MAX_QUICK_REAL_DEGREE + 1);

/** Whether the ascending terms look like short integers, up to a power of two, with a repeated root other than zero. */
export function seemsRepeated(terms: (number | number[])[]): boolean {
  const last = terms.length - 1;
  if (last < 2 || last > MAX_QUICK_REAL_DEGREE || !isShort(asDouble(terms[last]))) return false;
  let zeros = 0;
  while (zeros < last && asDouble(terms[zeros]) === 0) zeros++;
  const degree = last - zeros;
  for (let k = 0; k <= degree; k++) firstRemainder[k] = asDouble(terms[zeros + k]);
  if (degree === 3) return hasZeroDiscriminant(firstRemainder);
  for (let k = 0; k < degree; k++) secondRemainder[k] = (k + 1) * firstRemainder[k + 1];
  return haveCommonFactor(firstRemainder, degree, secondRemainder, degree - 1);
}

// NaN for a term that needs more than one double.
function asDouble(term: number | number[]): number {
  if (typeof term === 'number') return term;
  if (!Array.isArray(term) || term.length > 2 || (term.length === 2 && term[0] !== 0)) return Number.NaN;
  const high = term[term.length - 1];
  return typeof high === 'number' ? high : Number.NaN;
}

// Whether the last seven bits are zero. Coefficients that were rounded seldom pass.
function isShort(value: number): boolean {
  const spread = 129 * value;
  return spread - (spread - value) === value;
}

// For a cubic, which is solved so quickly that Euclid's divisions would show.
function hasZeroDiscriminant(p: Float64Array): boolean {
  const square = (p[1] * p[2] - 9 * p[0] * p[3]) ** 2;
  const product = 4 * (p[2] * p[2] - 3 * p[1] * p[3]) * (p[1] * p[1] - 3 * p[0] * p[2]);
  return Math.abs(square - product) <= NOISE * square;
}

// Euclid's algorithm in doubles, which overwrites both polynomials.
function haveCommonFactor(a: Float64Array, degreeOfA: number, b: Float64Array, degreeOfB: number): boolean {
  if (degreeOfB < 1) return false;
  let degree = degreeOfA;
  while (degree >= degreeOfB) {
    const quotient = a[degree] / b[degreeOfB];
    for (let k = 0, place = degree - degreeOfB; k < degreeOfB; k++, place++) {
      const difference = a[place] - quotient * b[k];
      a[place] = Math.abs(difference) < NOISE * Math.abs(a[place]) ? 0 : difference;
    }
    do degree--;
    while (degree >= 0 && a[degree] === 0);
  }
  return degree < 0 || haveCommonFactor(b, degreeOfB, a, degree);
}
