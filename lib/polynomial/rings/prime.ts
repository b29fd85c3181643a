import { divisionByZero } from '../../common/errors.js';
import {
  type FieldVector,
  type PrimeField,
  polyAdd,
  polyDivMod,
  polyEvaluate,
  polyMul,
  polySub,
} from '../../field/index.js';
import { toElement } from '../../field/internal.js';
import { filled, leadingOf, listOf, type PackedTerms, type Terms } from '../terms.js';
import { readRatio } from './rational.js';
import { type Division, Ring } from './ring.js';

// Shorter polynomials stay lists of bigints, since a call of the kernels costs more than the work on them.
const LEAST_PACKED = 8;

// Coefficients in a `FieldVector`. Converting them to bigints costs more than a product, so it is done on first use.
class VectorTerms implements PackedTerms<bigint> {
  readonly vector: FieldVector;
  readonly length: number;
  #list: readonly bigint[] | undefined;

  constructor(vector: FieldVector) {
    this.vector = vector;
    this.length = vector.length;
  }

  at(index: number): bigint {
    return this.vector.at(index);
  }

  list(): readonly bigint[] {
    this.#list ??= Object.freeze(this.vector.toBigInts());
    return this.#list;
  }
}

/** The polynomials over a prime field. Long ones live in a `FieldVector`, and are left to `argand/field`. */
export class PrimeRing extends Ring<bigint> {
  readonly name: string;
  readonly field: PrimeField;

  constructor(field: PrimeField) {
    super();
    this.field = field;
    this.name = `the integers modulo ${field.modulus}`;
  }

  element(name: string, value: unknown): bigint {
    const ratio = typeof value === 'object' ? readRatio(name, value) : undefined;
    if (ratio === undefined) return toElement(name, value, this.field.modulus);
    if (ratio.d % this.field.modulus === 0n) throw divisionByZero(`over ${this.name}, the denominator of ${name}`);
    return this.field.div(ratio.n, ratio.d);
  }

  override isZero(value: bigint): boolean {
    return value === 0n;
  }

  override normalize(list: bigint[]): Terms<bigint> {
    const terms = super.normalize(list);
    return terms.length < LEAST_PACKED ? terms : new VectorTerms(this.field.vector(list));
  }

  /** The coefficients as a vector, which must not be changed. */
  toVector(a: Terms<bigint>): FieldVector {
    return a instanceof VectorTerms ? a.vector : this.field.vector(listOf(a));
  }

  /** The polynomial with these coefficients. It keeps the vector, which the caller must not change afterwards. */
  fromVector(vector: FieldVector): Terms<bigint> {
    let { length } = vector;
    while (length > 0 && vector.at(length - 1) === 0n) length--;
    const trimmed = length === vector.length ? vector : vector.slice(0, length);
    return length < LEAST_PACKED ? trimmed.toBigInts() : new VectorTerms(trimmed);
  }

  /** The quotient by x^exponent. */
  above(a: Terms<bigint>, exponent: number): Terms<bigint> {
    if (a.length <= exponent) return [];
    return a instanceof VectorTerms ? this.fromVector(a.vector.slice(exponent)) : listOf(a).slice(exponent);
  }

  override add(a: Terms<bigint>, b: Terms<bigint>): Terms<bigint> {
    return areShort(a, b) ? super.add(a, b) : this.fromVector(polyAdd(this.toVector(a), this.toVector(b)));
  }

  override sub(a: Terms<bigint>, b: Terms<bigint>): Terms<bigint> {
    return areShort(a, b) ? super.sub(a, b) : this.fromVector(polySub(this.toVector(a), this.toVector(b)));
  }

  override neg(a: Terms<bigint>): Terms<bigint> {
    return this.times(a, -1n);
  }

  override times(a: Terms<bigint>, factor: bigint): Terms<bigint> {
    return areShort(a) ? super.times(a, factor) : this.fromVector(this.toVector(a).mul(factor));
  }

  override over(a: Terms<bigint>, divisor: bigint): Terms<bigint> {
    return this.times(a, this.field.inv(divisor));
  }

  override monic(a: Terms<bigint>): Terms<bigint> {
    return a.length === 0 ? a : this.over(a, leadingOf(a));
  }

  override divmod(dividend: Terms<bigint>, divisor: Terms<bigint>): Division<bigint> {
    if (areShort(dividend) || dividend.length < divisor.length) return super.divmod(dividend, divisor);
    const { quotient, remainder } = polyDivMod(this.toVector(dividend), this.toVector(divisor));
    return { quotient: this.fromVector(quotient), remainder: this.fromVector(remainder) };
  }

  override evaluate(a: Terms<bigint>, x: bigint): bigint {
    return areShort(a) ? super.evaluate(a, x) : polyEvaluate(this.toVector(a), x);
  }

  override evaluateMany(a: Terms<bigint>, points: readonly bigint[]): bigint[] {
    return polyEvaluate(this.toVector(a), this.field.vector(points)).toBigInts();
  }

  protected override product(a: Terms<bigint>, b: Terms<bigint>): Terms<bigint> {
    if (!areShort(a, b)) return this.fromVector(polyMul(this.toVector(a), this.toVector(b)));
    const [left, right] = [listOf(a), listOf(b)];
    const sums = filled(a.length + b.length - 1, 0n);
    for (let i = 0; i < left.length; i++) for (let j = 0; j < right.length; j++) sums[i + j] += left[i] * right[j];
    return this.normalize(sums.map((sum: bigint): bigint => sum % this.field.modulus));
  }
}

function areShort(a: Terms<bigint>, b: Terms<bigint> = a): boolean {
  return a.length < LEAST_PACKED && b.length < LEAST_PACKED;
}
