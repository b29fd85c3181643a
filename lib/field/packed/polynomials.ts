// Products and quotients of polynomials. Coefficients ascend, and results may have high zeros.
import { finish } from '../../common/jobs.js';
import { invertMod } from '../integers/modular.js';
import type { Packed } from '../words.js';
import { cyclicProducts, powerOfTwoFor } from './convolution.js';
import type { PackedField } from './field.js';
import { reversed } from './layout.js';

// Up to this many terms in the shorter factor, one pass per term is quicker than three transforms.
const SCHOOLBOOK_TERMS = 16;

/** a·b. */
export function multiply(field: PackedField, a: Packed, b: Packed): Packed {
  if (a.length < b.length) return multiply(field, b, a);
  const [longer, shorter] = [field.count(a), field.count(b)];
  if (shorter === 0) return field.zeros(0);
  const length = longer + shorter - 1;
  if (shorter > SCHOOLBOOK_TERMS) return field.view(cyclicProduct(field, a, b, powerOfTwoFor(length)), 0, length);

  const out = field.zeros(length);
  for (let power = 0; power < shorter; power++) {
    const shifted = field.view(out, power, power + longer);
    field.mul(shifted, a, field.get(b, power), shifted);
  }
  return out;
}

/** The first `terms` terms of the power series a/b. The constant term of b is not zero. */
export function divideSeries(field: PackedField, a: Packed, b: Packed, terms: number): Packed {
  return field.view(multiply(field, field.view(a, 0, terms), invertSeries(field, b, terms)), 0, terms);
}

/** The quotient and remainder of a by b, which has no high zeros and is not zero. */
export function divide(field: PackedField, a: Packed, b: Packed): { quotient: Packed; remainder: Packed } {
  const degree = field.count(b) - 1;
  const terms = field.count(a) - degree;
  if (terms <= 0) return { quotient: field.zeros(0), remainder: field.copy(a) };
  // With the coefficients reversed, the quotient is the start of a quotient of power series (Strassen 1973).
  const series = divideSeries(field, reversed(field, field.view(a, degree)), reversed(field, b), terms);
  const quotient = reversed(field, series);
  const low = (polynomial: Packed): Packed => field.view(polynomial, 0, degree);
  const multiple = low(multiply(field, low(quotient), low(b)));
  return { quotient, remainder: field.sub(multiple, low(a), multiple) };
}

// a·b modulo x^length − 1, where neither is longer than `length`.
function cyclicProduct(field: PackedField, a: Packed, b: Packed, length: number): Packed {
  const padded = field.copy(a, length);
  return finish(cyclicProducts(field, padded, b === a ? padded : field.copy(b, length), length));
}

// The reciprocal of a power series, by Newton's iteration (Sieveking 1972; Kung 1974). If y is right to k terms then
// a·y = 1 + e·x^k, and y − y·e·x^k is right to 2k. A cyclic product of length 2k is enough: what wraps around lands on
// the first k terms of a·y, which are known already.
function invertSeries(field: PackedField, a: Packed, terms: number): Packed {
  const inverse = field.zeros(terms);
  field.set(inverse, 0, invertMod(field.get(a, 0), field.p));
  for (let known = 1; known < terms; known *= 2) {
    const [y, next] = [field.view(inverse, 0, known), field.view(inverse, known, 2 * known)];
    const head = (series: Packed): Packed => field.view(series, 0, field.count(next));
    const error = field.view(cyclicProduct(field, field.view(a, 0, 2 * known), y, 2 * known), known);
    field.sub(next, next, head(multiply(field, head(y), head(error))));
  }
  return inverse;
}
