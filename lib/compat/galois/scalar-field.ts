// A field's methods come in four layers, one to a file: scalars, vectors, matrices and polynomials.
import { outOfRange, rangeError, typeError } from '../../common/errors.js';
import { isPowerOfTwo } from '../../fft/index.js';
import { PrimeField } from '../../field/index.js';
import { leastRootOfUnity } from '../../field/internal.js';
import { elementSizeOf } from './bytes.js';
import type { Residues } from './residues.js';

/** galois takes the inverse of zero to be zero. */
export const KEEP_ZERO = { zero: 'keep' } as const;

/** From this exponent on, even one power is quicker in a kernel than in bigints. */
export const LARGE_EXPONENT = 0x10000n;

/** The arithmetic of single elements. */
export class ScalarField {
  /** The prime p. */
  readonly modulus: bigint;
  /** The bytes that an element takes in a buffer: those of p, and at least 8. */
  readonly elementSize: number;
  readonly #residues: Residues;
  readonly #roots = new Map<number, bigint>();

  /** @internal */
  constructor(residues: Residues) {
    this.modulus = residues.modulus;
    this.elementSize = elementSizeOf(residues);
    this.#residues = residues;
  }

  /** @internal The field for the kernels, which do not take a composite modulus. */
  get core(): PrimeField {
    if (this.#residues instanceof PrimeField) return this.#residues;
    throw outOfRange('the modulus of vectors, matrices and roots of unity', 'a prime', this.#residues.modulus);
  }

  /** The modulus in decimal, for `JSON.stringify`. */
  toJSON(): { modulus: string } {
    return { modulus: String(this.modulus) };
  }

  /** The prime p. */
  get characteristic(): bigint {
    return this.modulus;
  }

  /** 1. */
  get extensionDegree(): number {
    return 1;
  }

  /** `0n`. */
  get zero(): bigint {
    return 0n;
  }

  /** `1n`. */
  get one(): bigint {
    return 1n;
  }

  /** Whether `value` lies from 0 to p − 1. */
  isElement(value: bigint): boolean {
    return value >= 0n && value < this.modulus;
  }

  /** The least residue of an integer. */
  mod(value: bigint): bigint {
    return this.#residues.from(value);
  }

  /** x + y. */
  add(x: bigint, y: bigint): bigint {
    return this.#residues.add(x, y);
  }

  /** x − y. */
  sub(x: bigint, y: bigint): bigint {
    return this.#residues.sub(x, y);
  }

  /** x·y. */
  mul(x: bigint, y: bigint): bigint {
    return this.#residues.mul(x, y);
  }

  /** x/y, or 0 if y is 0. */
  div(x: bigint, y: bigint): bigint {
    return this.#residues.div(x, y, KEEP_ZERO);
  }

  /** base^exponent. A negative exponent inverts first, and 0^0 is an error. */
  exp(base: bigint, exponent: bigint): bigint {
    if (exponent >= LARGE_EXPONENT && this.#residues instanceof PrimeField)
      return this.core.vector([base]).pow(exponent).at(0);
    if (exponent === 0n && this.mod(base) === 0n)
      throw typeError('ERR_ARGAND_RANGE', 'Base and exponent cannot be both 0');
    return this.#residues.pow(base, exponent, KEEP_ZERO);
  }

  /** 1/value, or 0 for 0. */
  inv(value: bigint): bigint {
    return this.#residues.inv(value, KEEP_ZERO);
  }

  /** −value. */
  neg(value: bigint): bigint {
    return this.#residues.neg(value);
  }

  /** A uniform element, from the system's secure generator. */
  rand(): bigint {
    return this.#residues.random();
  }

  /** g^((p−1)/order), for the least g that gives exactly that order, which is a power of two. */
  getRootOfUnity(order: number): bigint {
    if (!isPowerOfTwo(order)) throw rangeError('ERR_ARGAND_RANGE', 'Order of unity must be 2^n');
    const { modulus } = this.core;
    if ((modulus - 1n) % BigInt(order) !== 0n) {
      throw rangeError('ERR_ARGAND_RANGE', `Root of Unity for order ${order} was not found`);
    }
    // Not PrimeField's rootOfUnity, which follows the conventions of the named fields.
    const root = this.#roots.get(order) ?? leastRootOfUnity(order, modulus);
    this.#roots.set(order, root);
    return root;
  }
}

/** Refuses sizes that do not fit together, in galois's words. */
export function requireFit(fits: boolean, message: string): void {
  if (!fits) throw rangeError('ERR_ARGAND_LENGTH', message);
}
