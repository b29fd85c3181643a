// Polynomials are vectors of ascending coefficients. Results have no high zeros, so the zero polynomial is empty.
import { requireLength } from '../common/arrays.js';
import { divisionByZero } from '../common/errors.js';
import { toElement } from './arguments.js';
import { type FieldMatrix, FieldVector, requireMatrix, requireVector, wordsOfVector } from './field.js';
import type { Operand } from './packed/field.js';
import { evaluate, evaluateRows, interpolate, interpolateRows } from './packed/points.js';
import { divide, multiply } from './packed/polynomials.js';
import { valueAt } from './packed/series.js';
import type { Packed } from './words.js';

/** The sum of two polynomials, whose lengths may differ. */
export function polyAdd(a: FieldVector, b: FieldVector): FieldVector {
  return termByTerm('add', a, b);
}

/** The difference of two polynomials, whose lengths may differ. */
export function polySub(a: FieldVector, b: FieldVector): FieldVector {
  return termByTerm('sub', a, b);
}

/**
 * The product of two polynomials, in O(n log n) over any prime field.
 *
 * @example
 * polyMul(field.vector([1, 1]), field.vector([1, 1])); // 1, 2, 1
 */
export function polyMul(a: FieldVector, b: FieldVector): FieldVector {
  const [left, right] = coefficientsOf(a, b);
  return polynomialLike(a, multiply(a.field.packed, left, a === b ? left : right));
}

/** The polynomials for which a = quotient·b + remainder, with the remainder of lower degree than b, in O(n log n). */
export function polyDivMod(a: FieldVector, b: FieldVector): { quotient: FieldVector; remainder: FieldVector } {
  const [dividend, divisor] = coefficientsOf(a, b);
  if (divisor.length === 0) throw divisionByZero('the polynomial b');
  const { quotient, remainder } = divide(a.field.packed, dividend, divisor);
  return { quotient: polynomialLike(a, quotient), remainder: polynomialLike(a, remainder) };
}

/** A polynomial's value at one point. */
export function polyEvaluate(polynomial: FieldVector, x: bigint | number | string): bigint;
/** A polynomial's value at each of any points, in O(n log² n). On a subgroup or coset, {@link ntt} is quicker. */
export function polyEvaluate(polynomial: FieldVector, x: FieldVector): FieldVector;
export function polyEvaluate(polynomial: FieldVector, x: FieldVector | bigint | number | string): FieldVector | bigint {
  const { field } = requireVector('polynomial', polynomial);
  const coefficients = field.packed.trimmed(polynomial.words('polynomial'));
  const points = pointsOf(x, polynomial);
  if (typeof points === 'bigint') return valueAt(field.packed, coefficients, points);
  return polynomial.withWords(evaluate(field.packed, coefficients, points));
}

/**
 * The polynomial of least degree whose value at xs[k] is ys[k], in O(n log² n). A repeated point is an error.
 *
 * If every value is zero the result is empty, so read the constant term with `polyEvaluate(result, 0)`.
 */
export function polyInterpolate(xs: FieldVector, ys: FieldVector): FieldVector {
  const points = requireVector('xs', xs).words('xs');
  return polynomialLike(xs, interpolate(xs.field.packed, points, xs.wordsOfPeer('ys', ys)));
}

/** The value of the polynomial in each row: at one point, or row k at x[k]. It suits many short polynomials. */
export function polyEvaluateBatch(polynomials: FieldMatrix, x: FieldVector | bigint | number | string): FieldVector {
  const { field, rowCount } = requireMatrix('polynomials', polynomials);
  const points = pointsOf(x, polynomials);
  if (x instanceof FieldVector) requireLength('x', x, rowCount);
  return FieldVector.wrap(field, evaluateRows(field.packed, polynomials.words('polynomials'), rowCount, points));
}

/**
 * For each row of points and the same row of values, the coefficients of the polynomial through them, high zeros
 * included. It suits many short rows, such as the fours of FRI.
 */
export function polyInterpolateBatch(xs: FieldMatrix, ys: FieldMatrix): FieldMatrix {
  const points = requireMatrix('xs', xs).words('xs');
  return xs.withWords(interpolateRows(xs.field.packed, points, xs.wordsOfPeer('ys', ys), xs.rowCount));
}

function coefficientsOf(a: FieldVector, b: FieldVector): [Packed, Packed] {
  const { field } = requireVector('a', a);
  return [field.packed.trimmed(a.words('a')), field.packed.trimmed(wordsOfVector('b', b, field))];
}

function pointsOf(x: unknown, { field }: FieldVector | FieldMatrix): Operand {
  return typeof x === 'object' ? wordsOfVector('x', x, field) : toElement('x', x, field.modulus);
}

// `coefficients` lie in a buffer that nothing else holds. It is kept unless most of it would go to waste.
function polynomialLike(model: FieldVector, coefficients: Packed): FieldVector {
  const { packed } = model.field;
  const trimmed = packed.trimmed(coefficients);
  return model.withWords(4 * trimmed.byteLength < 3 * trimmed.buffer.byteLength ? packed.copy(trimmed) : trimmed);
}

function termByTerm(operation: 'add' | 'sub', a: FieldVector, b: FieldVector): FieldVector {
  const [left, right] = coefficientsOf(a, b);
  const { packed } = a.field;
  const result = packed.copy(left, Math.max(packed.count(left), packed.count(right)));
  const shared = packed.view(result, 0, packed.count(right));
  packed[operation](shared, shared, right);
  return polynomialLike(a, result);
}
