import { requireLength, requireNotEmpty, typedArrayName } from '../common/arrays.js';
import { requireInteger, requireSize, requireWithinLimit, toIndex } from '../common/checks.js';
import { rangeError, wrongType } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { checkReceivers } from '../common/receivers.js';
import { requireIterable, toElement, toPacked } from './arguments.js';
import { FieldArray, type FieldOutOptions, readOptions } from './array.js';
// biome-ignore lint/suspicious/noImportCycles: a field makes vectors, and fromMessage makes a field; neither at load.
import { PrimeField } from './field.js';
import { MAX_ROWS } from './limits.js';
import { requireCanonical } from './packed/bytes.js';
import { joined, repeated, strided } from './packed/layout.js';
import { valueAt } from './packed/series.js';
import type { Packed } from './words.js';

/** A vector on its way to another thread. Its contents are private, and are no format for storage. */
export interface FieldVectorMessage {
  /** Private. */
  readonly argandFieldVector: unknown;
}

interface MessageContents {
  modulus: bigint;
  generator: bigint | undefined;
  words: Packed;
}

/** Elements of a {@link PrimeField}, packed into one buffer. The field's methods make them. */
export class FieldVector extends FieldArray implements Iterable<bigint> {
  /** How many elements there are. */
  readonly length: number;

  static {
    checkReceivers(this, (value: object): boolean => #wrapped in value, ['kind', 'shape', 'withWords']);
  }

  private constructor(field: PrimeField, words: Packed) {
    super(field, words);
    this.length = field.packed.count(words);
  }

  /** @internal A vector around `words`, whose buffer nothing else may hold. */
  static wrap(field: PrimeField, words: Packed): FieldVector {
    return new FieldVector(field, words);
  }

  /** The vector that {@link toMessage} described, around the same memory. */
  static fromMessage(message: FieldVectorMessage): FieldVector {
    const { modulus, generator, words } = (message?.argandFieldVector ?? {}) as MessageContents;
    if (typedArrayName(words) !== 'BigUint64Array') throw wrongType('message', 'the message of toMessage', message);
    const field = new PrimeField(modulus, { generator });
    if (words.length % field.packed.words !== 0) {
      throw rangeError('ERR_ARGAND_LENGTH', 'message must hold whole elements');
    }
    const vector = new FieldVector(field, words);
    requireCanonical('message', field.packed, vector.words('message'));
    return vector;
  }

  /**
   * Σ coefficients[k]·vectors[k], for one or more vectors of equal length.
   *
   * @example
   * FieldVector.combine([u, v], [2, -1]); // 2u − v
   */
  static combine(
    vectors: Iterable<FieldVector>,
    coefficients: FieldVector | Iterable<bigint | number>,
    options: FieldOutOptions<FieldVector> = {},
  ): FieldVector {
    checkOptionNames('FieldVector.combine', options, ['out']);
    const settings = readOptions(options);
    const terms: FieldVector[] = [];
    for (const term of requireIterable('vectors', vectors, 'an array of vectors')) {
      requireWithinLimit('the number of vectors', terms.length + 1, MAX_ROWS);
      // Only a bad term needs its name spelled out.
      terms.push(term instanceof FieldVector ? term : requireVector(`vectors[${terms.length}]`, term));
    }
    const first = requireVector('vectors[0]', terms[0]);
    const weights = wordsOfIntegers('coefficients', coefficients, first.field);
    requireLength('coefficients', { length: first.field.packed.count(weights) }, terms.length);

    const { packed } = first.field;
    const sum = packed.zeros(packed.count(first.words('vectors[0]')));
    for (const [k, term] of terms.entries()) {
      packed.mul(sum, first.wordsOfPeer(`vectors[${k}]`, term), packed.get(weights, k), sum);
    }
    return first.deliver(sum, settings);
  }

  /** The element at `index`. A negative index counts from the end; one outside the vector is an error. */
  at(index: number): bigint {
    return this.field.packed.get(this.words(), toIndex('index', index, this.length));
  }

  /** Replaces the element at `index`, which is read as by {@link at}. */
  set(index: number, value: bigint | number): void {
    const element = toElement('value', value, this.field.modulus);
    this.field.packed.set(this.words(), toIndex('index', index, this.length), element);
  }

  /** Σ this[k]·other[k]. */
  dot(other: FieldVector): bigint {
    const { packed } = this.field;
    return packed.get(packed.matrixProduct(this.words(), this.wordsOfPeer('other', other), 1, this.length, 1), 0);
  }

  /** The sum of the elements. */
  sum(): bigint {
    return valueAt(this.field.packed, this.words(), 1n);
  }

  /** A copy of the elements from `start` up to `end`, which are read as by an array's `slice`. */
  slice(start: number = 0, end: number = this.length): FieldVector {
    const { packed } = this.field;
    const part = packed.view(
      this.words(),
      requireSafe('start', start),
      end === Infinity ? end : requireSafe('end', end),
    );
    return this.withWords(packed.copy(part));
  }

  /** This vector, and then the others. */
  concat(...others: FieldVector[]): FieldVector {
    const parts = others.map(
      (other: FieldVector, k: number): Packed => wordsOfVector(`others[${k}]`, other, this.field),
    );
    return this.withWords(joined(this.field.packed, [this.words(), ...parts]));
  }

  /** This vector, `times` times over. */
  repeat(times: number): FieldVector {
    const { packed } = this.field;
    requireWithinLimit('the length of the result', this.length * requireInteger('times', times, 0), packed.maxLength);
    return this.withWords(repeated(packed, this.words(), times));
  }

  /**
   * Moves each element `places` toward the end, wrapping around. A negative count moves them toward the start.
   *
   * @example
   * field.vector([1, 2, 3, 4]).rotate(1); // 4, 1, 2, 3
   */
  rotate(places: number): FieldVector {
    const { packed } = this.field;
    const words = this.words();
    const cut = this.#wrapped(-requireSafe('places', places));
    return this.withWords(joined(packed, [packed.view(words, cut), packed.view(words, 0, cut)]));
  }

  /**
   * Elements 0, step, 2·step, …, wrapping around, until there are `length` of them.
   *
   * @example
   * field.vector([1, 2, 3, 4, 5]).stride(2, 4); // 1, 3, 5, 2
   */
  stride(step: number, length: number): FieldVector {
    const { packed } = this.field;
    const wrapped = this.#wrapped(requireSafe('step', step));
    requireSize('length', length, 0, packed.maxLength);
    if (length > 0) requireNotEmpty('the FieldVector', this);
    return this.withWords(strided(packed, this.words(), wrapped, length));
  }

  /** The elements, each from 0 to p − 1. */
  toBigInts(): bigint[] {
    return this.unpack();
  }

  /**
   * What `postMessage` needs to move this vector to another thread, with no copy. Once it has been transferred, using
   * it here is an error. Leave out `transfer` to send a copy.
   *
   * @example
   * const { message, transfer } = vector.toMessage();
   * worker.postMessage(message, transfer); // there: FieldVector.fromMessage(message)
   */
  toMessage(): { message: FieldVectorMessage; transfer: ArrayBuffer[] } {
    const contents: MessageContents = {
      modulus: this.field.modulus,
      generator: this.field.generator,
      words: this.words(),
    };
    return { message: { argandFieldVector: contents }, transfer: [contents.words.buffer as ArrayBuffer] };
  }

  /** Each element in turn. */
  *[Symbol.iterator](): IterableIterator<bigint> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  /** @internal */
  get kind(): string {
    return 'FieldVector';
  }

  /** @internal */
  get shape(): string {
    return `length ${this.length}`;
  }

  /** @internal Unlike a matrix, a vector can take words of any length. */
  withWords(words: Packed): this {
    return new FieldVector(this.field, words) as this;
  }

  #wrapped(offset: number): number {
    return this.length && ((offset % this.length) + this.length) % this.length;
  }
}

/** A `FieldVector`. */
export function requireVector(name: string, value: unknown): FieldVector {
  if (!(value instanceof FieldVector)) throw wrongType(name, 'a FieldVector', value);
  return value;
}

/** The elements of a vector over `field`, with no copy. */
export function wordsOfVector(name: string, value: unknown, field: PrimeField): Packed {
  return requireVector(name, value).words(name, field);
}

/** The elements of a vector over `field`, with no copy, or any other integers, packed. */
export function wordsOfIntegers(name: string, values: unknown, field: PrimeField): Packed {
  return values instanceof FieldVector ? values.words(name, field) : toPacked(name, values, field.packed);
}

function requireSafe(name: string, value: number): number {
  return requireInteger(name, value, Number.MIN_SAFE_INTEGER);
}
