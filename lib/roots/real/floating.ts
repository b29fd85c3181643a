// Real roots from the floating-point kernel, and the exact test of an enclosure that holds an end of the range.
import { dyadicOf, nextDouble, twoProductError, twoSumError, vanishesAt } from '../../numbers/index.js';
import { clearDenominators } from '../coefficients.js';
import { rootKernels } from '../dispatch.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import { Bracket, type RealRoot } from './bracket.js';
import { ERROR, LOW, ROOTS, realBuffer, writeTerms } from './buffer.js';
import { type Term, toExactPolynomial, toExpansions } from './coefficients.js';

/** The roots whose enclosures meet the range, if floating point can decide. */
export function floatingRealRoots(
  terms: readonly Term[],
  errors: Float64Array | undefined,
  min: number,
  max: number,
): RealRoot[] | undefined {
  if (terms.length > MAX_QUICK_REAL_DEGREE + 1) return undefined;
  return rootsInBuffer(terms.length - 1, writeTerms(terms, errors), min, max);
}

/** {@link floatingRealRoots} for the polynomial in `realBuffer`. A plain one has only high parts. */
export function rootsInBuffer(degree: number, isPlain: boolean, min: number, max: number): RealRoot[] | undefined {
  const count = rootKernels().encloseReal(realBuffer, degree, isPlain, min, max);
  if (count < 0) return undefined;
  const found: RealRoot[] = new Array(count);
  for (let index = 0, place = ROOTS; index < count; index++, place += 3) {
    const value = realBuffer[place];
    let multiplicity = 1;
    while (value === 0 && realBuffer[multiplicity] === 0 && (isPlain || realBuffer[ERROR + multiplicity] === 0))
      multiplicity++;
    found[index] = { value, lower: realBuffer[place + 1], upper: realBuffer[place + 2], multiplicity };
  }
  return found;
}

/** The roots in the closed range, if floating point can decide. All but zero are then simple. */
export function simpleRoots(terms: readonly Term[], min: number, max: number): RealRoot[] | undefined {
  const found = (terms.length === 2 && linearRoot(terms, min, max)) || floatingRealRoots(terms, undefined, min, max);
  return !found || isWithin(found, min, max) ? found : trimToRange(found, terms, min, max);
}

/** Whether all of the ascending enclosures lie in the range. */
export function isWithin(found: RealRoot[], min: number, max: number): boolean {
  return found.length === 0 || (found[0].lower >= min && found[found.length - 1].upper <= max);
}

/** Those of the kernel's roots that are in the range. Only exact arithmetic can tell, if an enclosure holds an end. */
export function trimToRange(found: RealRoot[], terms: readonly Term[], min: number, max: number): RealRoot[] {
  const kept: RealRoot[] = [];
  for (const root of found) {
    const inside = root.lower >= min && root.upper <= max ? root : settleAtEnd(root, terms, min, max);
    if (inside) kept.push(inside);
  }
  return kept;
}

// The root, if in range, of an enclosure that holds an end of the range. Most often it is that end, which is tried
// first.
function settleAtEnd(
  { lower, upper }: RealRoot,
  terms: readonly Term[],
  min: number,
  max: number,
): RealRoot | undefined {
  const end = lower < min ? min : max;
  const p = toExpansions(terms);
  if (p && vanishesAt(p, end)) return { value: end, lower: end, upper: end, multiplicity: 1 };
  const bracket = new Bracket(clearDenominators(toExactPolynomial(terms)).re, dyadicOf(lower), dyadicOf(upper));
  return bracket.isInRange(min, max) ? bracket.toRealRoot() : undefined;
}

/**
 * The root of a linear polynomial whose terms are of moderate size, in less time than a call of the kernel takes. Its
 * enclosure is nearly always one ulp wide at most.
 */
export function linearRoot(terms: readonly Term[], min: number, max: number): RealRoot[] | undefined {
  const isPlain = writeTerms(terms, undefined);
  if (!isModerate(0, isPlain) || !isModerate(1, isPlain)) return undefined;
  const rough = -realBuffer[0] / realBuffer[1];
  const product = rough * realBuffer[1];
  const lows = isPlain ? 0 : realBuffer[LOW] + rough * realBuffer[LOW + 1];
  const shift = -(product + realBuffer[0] + twoProductError(rough, realBuffer[1], product) + lows) / realBuffer[1];
  const value = rough + shift;

  // The root is within `error` of value + rest. For plain doubles, `rest` has the right sign.
  const rest = twoSumError(rough, shift, value);
  const error = isPlain ? 0 : 2 ** -66 * Math.abs(value);
  const lower = rest < error ? nextDouble(value, -1) : value;
  const upper = rest > -error ? nextDouble(value, 1) : value;
  const mayBeInRange = lower === upper ? value >= min && value <= max : upper > min && lower < max;
  return mayBeInRange ? [{ value, lower, upper, multiplicity: 1 }] : [];
}

function isModerate(k: number, isPlain: boolean): boolean {
  const size = Math.abs(realBuffer[k]);
  return size > 1e-120 && size < 1e120 && (isPlain || realBuffer[ERROR + k] < 2 ** -70 * size);
}
