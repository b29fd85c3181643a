import { requireLength } from '../../common/arrays.js';
import { requireInteger, requireSize } from '../../common/checks.js';
import { wrongType } from '../../common/errors.js';
import { FieldVector } from '../../field/index.js';
import { MAX_BIGINTS } from '../../field/internal.js';
import { hashOf } from './bytes.js';
import { KEEP_ZERO, LARGE_EXPONENT, requireFit, ScalarField } from './scalar-field.js';
import { type AnyVector, itemsOf, requireVector, Vector } from './vector.js';

/** Up to this many elements, bigints are quicker than packing. A STARK's transition function makes millions of these. */
export const SHORT = 24;

/** The methods for vectors. A second operand is a scalar, or a vector that is at least as long as the first. */
export class VectorField extends ScalarField {
  /** A vector of zeros. */
  newVector(length: number): Vector {
    return this.wrap(this.core.zeros(length));
  }

  /** A vector around `values`, which it neither copies nor reduces. */
  newVectorFrom(values: bigint[]): Vector {
    if (!Array.isArray(values)) throw wrongType('values', 'an array of bigints', values);
    return this.wrap(values);
  }

  /** 1, base, base², … */
  getPowerSeries(base: bigint, length: number): Vector {
    return this.wrap(this.core.powers(base, length));
  }

  /** The first element of the sequence for `seed`. */
  prng(seed: bigint | Uint8Array): bigint;
  /** The SHA-256 of `seed`, the SHA-256 of that, and so on, each reduced. */
  prng(seed: bigint | Uint8Array, length: number): Vector;
  prng(seed: bigint | Uint8Array, length?: number): Vector | bigint {
    if (length === undefined) return this.mod(hashOf(seed));
    let state = seed;
    const next = (): bigint => {
      state = hashOf(state);
      return this.mod(state);
    };
    return this.wrap(Array.from({ length: requireSize('length', length, 0, MAX_BIGINTS) }, next));
  }

  /** The sums. */
  addVectorElements(a: Vector, b: AnyVector | bigint): Vector {
    return isShort(a) ? this.#each(a, b, this.add) : this.wrap(this.pack(a).add(this.#operand(a, b)));
  }

  /** The differences. */
  subVectorElements(a: Vector, b: AnyVector | bigint): Vector {
    return isShort(a) ? this.#each(a, b, this.sub) : this.wrap(this.pack(a).sub(this.#operand(a, b)));
  }

  /** The products. */
  mulVectorElements(a: Vector, b: AnyVector | bigint): Vector {
    return isShort(a) ? this.#each(a, b, this.mul) : this.wrap(this.pack(a).mul(this.#operand(a, b)));
  }

  /** The quotients, with 0 for a divisor of 0. */
  divVectorElements(a: Vector, b: AnyVector | bigint): Vector {
    return this.mulVectorElements(a, typeof b === 'object' ? this.invVectorElements(requireVector(b)) : this.inv(b));
  }

  /** The powers, as {@link exp} gives them. */
  expVectorElements(a: Vector, b: AnyVector | bigint): Vector {
    // Packing reduces exponents modulo p, which is wrong for them, and the kernels take 0^0 to be 1.
    const isPositiveElement = (value: bigint): boolean => value > 0n && value < this.modulus;
    const fitsKernel =
      typeof b === 'object'
        ? !isShort(a) && requireVector(b).toValues().every(isPositiveElement)
        : b !== 0n && (!isShort(a) || b >= LARGE_EXPONENT || b < 0n);
    return fitsKernel ? this.wrap(this.pack(a).pow(this.#operand(a, b), KEEP_ZERO)) : this.#each(a, b, this.exp);
  }

  /** The inverses, with 0 for 0. */
  invVectorElements(v: Vector): Vector {
    return this.wrap(this.pack(v).inv(KEEP_ZERO));
  }

  /** The negatives. */
  negVectorElements(v: Vector): Vector {
    return this.mulVectorElements(v, this.modulus - 1n);
  }

  /** Σ a[i]·b[i]. */
  combineVectors(a: Vector, b: Vector): bigint {
    if (!isShort(a)) return this.pack(a).dot(this.pack(this.head(b, a.length)));
    return this.dot(a.toValues(), this.head(b, a.length).toValues());
  }

  /** Σ k[i]·v[i]. */
  combineManyVectors(v: Vector[], k: Vector): Vector {
    const vectors = itemsOf('v', v);
    requireFit(
      vectors.length === requireVector(k).length,
      'Number of vectors must be the same as number of coefficients',
    );
    const terms = vectors.map((term: Vector): FieldVector => this.pack(this.head(term, vectors[0].length)));
    return this.wrap(FieldVector.combine(terms, this.pack(k)));
  }

  /** Elements 0, skip, 2·skip, …, wrapping around, until there are `times` of them. */
  pluckVector(v: Vector, skip: number, times: number): Vector {
    return this.wrap(this.pack(v).stride(skip, times));
  }

  /** The first `newLength` elements, or all if there are fewer. */
  truncateVector(v: Vector, newLength: number): Vector {
    return Vector.adopt(this.core, v).slice(0, requireInteger('newLength', newLength, 0));
  }

  /** `v`, doubled in length `times` times. */
  duplicateVector(v: Vector, times: number = 1): Vector {
    return this.wrap(this.pack(v).repeat(2 ** requireInteger('times', times, 0, 52)));
  }

  /** Moves each element `slots` toward the end, wrapping around. A negative count moves them toward the start. */
  rotateVector(v: Vector, slots: number): Vector {
    const elements = this.pack(v);
    requireFit(slots === 0 || !(Math.abs(slots) >= v.length), 'Number of rotation slots cannot exceed vector length');
    return this.wrap(elements.rotate(slots));
  }

  /** @internal */
  wrap(elements: bigint[] | FieldVector): Vector {
    return new Vector(this.core, elements);
  }

  /** @internal */
  pack(v: Vector): FieldVector {
    return Vector.pack(this.core, v);
  }

  /** @internal The first `length` elements of a second operand, which must have that many. */
  head(operand: AnyVector, length: number): Vector {
    const v = Vector.adopt(this.core, operand);
    if (v.length > length) return v.slice(0, length);
    requireLength('the second operand', v, length);
    return v;
  }

  /** @internal Σ a[start + i]·b[i], over all of `b`. */
  dot(a: bigint[], b: bigint[], start: number = 0): bigint {
    let sum = 0n;
    for (let index = 0; index < b.length; index++) sum += a[start + index] * b[index];
    return this.mod(sum);
  }

  #each(a: Vector, b: AnyVector | bigint, operation: (this: this, x: bigint, y: bigint) => bigint): Vector {
    const left = requireVector(a).toValues();
    const right = typeof b === 'object' ? this.head(b, left.length).toValues() : undefined;
    const results = new Array<bigint>(left.length);
    for (let index = 0; index < left.length; index++) {
      results[index] = operation.call(this, left[index], right ? right[index] : (b as bigint));
    }
    return this.wrap(results);
  }

  #operand(a: Vector, b: AnyVector | bigint): FieldVector | bigint {
    return typeof b === 'object' ? this.pack(this.head(b, a.length)) : b;
  }
}

/** Whether a vector is quicker to work on as bigints. */
export function isShort(v: Vector): boolean {
  return requireVector(v).length <= SHORT;
}
