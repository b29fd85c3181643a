import { requireAttached, requireSameOrDisjoint, typedArrayName } from '../common/arrays.js';
import { requireOptions, requireWithinLimit } from '../common/checks.js';
import { describe, rangeError, typeError, wrongType } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { checkReceivers } from '../common/receivers.js';
import {
  endianOf,
  type FieldBytesOptions,
  type FieldInverseOptions,
  invertElement,
  invertElements,
  keepsZero,
  toBigInt,
  toElement,
} from './arguments.js';
import type { PrimeField } from './field.js';
import { shortenExponent } from './integers/modular.js';
import { MAX_BIGINT_WORDS, MAX_BIGINTS } from './limits.js';
import { encode } from './packed/bytes.js';
import type { Operand } from './packed/field.js';
import { halvesOf, type Packed } from './words.js';

/** Where a result goes. */
export interface FieldOutOptions<Result> {
  /** Receives the result, and is returned. It has the result's field and shape, and may be an input. */
  out?: Result;
}

/**
 * What {@link FieldVector} and {@link FieldMatrix} share: packed elements, and arithmetic on each of them.
 *
 * A second operand has the same shape and modulus, or is one integer that serves for every element.
 */
export abstract class FieldArray {
  /** The field of the elements. */
  readonly field: PrimeField;
  readonly #words: Packed;
  readonly #wordCount: number;

  static {
    checkReceivers(this, (value: object): boolean => #words in value, [
      'wordsOfPeer',
      'resultFor',
      'deliver',
      'unpack',
    ]);
  }

  /** @internal */
  constructor(field: PrimeField, words: Packed) {
    if (field?.packed === undefined || typedArrayName(words) !== 'BigUint64Array') {
      throw typeError('ERR_ARGAND_TYPE', 'vectors and matrices are made by the methods of a PrimeField');
    }
    this.field = field;
    this.#words = words;
    this.#wordCount = words.length;
  }

  /** The sums. */
  add(other: this | bigint | number, options: FieldOutOptions<this> = {}): this {
    checkOptionNames('add', options, ['out']);
    return this.#apply('add', other, options);
  }

  /** The differences. */
  sub(other: this | bigint | number, options: FieldOutOptions<this> = {}): this {
    checkOptionNames('sub', options, ['out']);
    return this.#apply('sub', other, options);
  }

  /** The products, element by element. */
  mul(other: this | bigint | number, options: FieldOutOptions<this> = {}): this {
    checkOptionNames('mul', options, ['out']);
    return this.#apply('mul', other, options);
  }

  /** The quotients. A zero divisor is an error that names its index, or gives zero with `{ zero: 'keep' }`. */
  div(other: this | bigint | number, options: FieldOutOptions<this> & FieldInverseOptions = {}): this {
    checkOptionNames('div', options, ['out', 'zero']);
    const settings = readOptions(options);
    const { modulus, packed } = this.field;
    const divisor = this.#operand('other', other);
    const inverse =
      typeof divisor === 'bigint'
        ? invertElement('other', divisor, modulus, settings)
        : invertElements('other', divisor, packed, settings);
    return this.#run('mul', this.words(), inverse, settings);
  }

  /** The powers. 0^0 is 1. A negative integer inverts first, as {@link inv} does. */
  pow(exponent: this | bigint | number, options: FieldOutOptions<this> & FieldInverseOptions = {}): this {
    checkOptionNames('pow', options, ['out', 'zero']);
    const settings = readOptions(options);
    keepsZero(settings); // a bad option is refused whatever the exponent
    if (typeof exponent === 'object') {
      return this.#run('pow', this.words(), this.#operand('exponent', exponent), settings);
    }
    const { modulus, packed } = this.field;
    const power = toBigInt('exponent', exponent);
    const bases = power < 0n ? invertElements(this.#noun, this.words(), packed, settings) : this.words();
    return this.#run('pow', bases, shortenExponent(power, modulus), settings);
  }

  /** The negatives. */
  neg(options: FieldOutOptions<this> = {}): this {
    return this.mul(-1n, options);
  }

  /**
   * The inverses, for three products each. A zero is an error that names its index, unless `{ zero: 'keep' }`.
   *
   * @example
   * new PrimeField(17n).vector([2, 0, 3]).inv({ zero: 'keep' }); // 9, 0, 6
   */
  inv(options: FieldOutOptions<this> & FieldInverseOptions = {}): this {
    checkOptionNames('inv', options, ['out', 'zero']);
    const settings = readOptions(options);
    return this.deliver(invertElements(this.#noun, this.words(), this.field.packed, settings), settings);
  }

  /** Whether `other` has the same modulus, shape and elements. */
  equals(other: this): boolean {
    if (!this.#isSameKind(other)) throw wrongType('other', `a ${this.kind}`, other);
    if (other.field.modulus !== this.field.modulus || other.shape !== this.shape) return false;
    const [ours, theirs] = [halvesOf(this.words()), halvesOf(other.words('other'))];
    let at = 0;
    while (at < ours.length && ours[at] === theirs[at]) at++;
    return at === ours.length;
  }

  /** Each element as its least residue in `field.byteLength` bytes. A matrix goes row by row. */
  toBytes(options: FieldBytesOptions = {}): Uint8Array {
    checkOptionNames('toBytes', options, ['endian']);
    const endian = endianOf(options);
    return encode(this.field.packed, this.words(), endian);
  }

  /** @internal The name of the class. */
  abstract get kind(): string;

  /** @internal The dimensions, as text that completes "must have …". */
  abstract get shape(): string;

  /** @internal An array of this field and shape around `words`. */
  abstract withWords(words: Packed): this;

  /** @internal The elements. Given a field, it refuses those of any other. */
  words(name: string = this.#noun, field: PrimeField = this.field): Packed {
    if (field.modulus !== this.field.modulus) {
      const moduli = `${describe(field.modulus)}, got one modulo ${describe(this.field.modulus)}`;
      throw rangeError('ERR_ARGAND_FIELD_MISMATCH', `${name} must be in the field modulo ${moduli}`);
    }
    requireAttached(name, this.#words);
    if (this.#words.length !== this.#wordCount) throw rangeError('ERR_ARGAND_LENGTH', `${name} has been resized`);
    return this.#words;
  }

  /** @internal The elements of `other`, which must be like this array. */
  wordsOfPeer(name: string, other: unknown, expected: string = `a ${this.kind}`): Packed {
    if (!this.#isSameKind(other)) throw wrongType(name, expected, other);
    const words = other.words(name, this.field);
    if (other.shape === this.shape) return words;
    throw rangeError('ERR_ARGAND_LENGTH', `${name} must have ${this.shape}, got ${other.shape}`);
  }

  /** @internal The array for a result of this shape: the options' `out`, or a new one. */
  resultFor(options: FieldOutOptions<this>, ...inputs: Operand[]): this {
    const out = this.#outOf(options);
    if (out === undefined) return this.withWords(this.field.packed.zeros(this.field.packed.count(this.words())));
    for (const input of inputs) {
      if (typeof input !== 'bigint') requireSameOrDisjoint(input, out.#words, 'an input and out');
    }
    return out;
  }

  /** @internal A result of this shape that has been computed already, moved to the options' `out` if there is one. */
  deliver(result: Packed, options: FieldOutOptions<this>): this {
    const out = this.#outOf(options);
    out?.words('out').set(result);
    return out ?? this.withWords(result);
  }

  /** @internal Every element, in order. */
  unpack(): bigint[] {
    const { packed } = this.field;
    const words = this.words();
    const limit = Math.min(MAX_BIGINTS, Math.floor(MAX_BIGINT_WORDS / packed.words));
    const values = new Array<bigint>(requireWithinLimit('the number of bigints', packed.count(words), limit));
    for (let index = 0; index < values.length; index++) values[index] = packed.get(words, index);
    return values;
  }

  get #noun(): string {
    return `the ${this.kind}`;
  }

  #isSameKind(value: unknown): value is this {
    return typeof value === 'object' && value !== null && #words in value && value.kind === this.kind;
  }

  #operand(name: string, value: unknown): Operand {
    if (typeof value === 'bigint' || typeof value === 'number') return toElement(name, value, this.field.modulus);
    return this.wordsOfPeer(name, value, `a ${this.kind} or an integer`);
  }

  #outOf({ out }: FieldOutOptions<this>): this | undefined {
    if (out !== undefined) this.wordsOfPeer('out', out);
    return out;
  }

  #apply(operation: 'add' | 'sub' | 'mul', other: unknown, options: FieldOutOptions<this>): this {
    const settings = readOptions(options);
    return this.#run(operation, this.words(), this.#operand('other', other), settings);
  }

  #run(operation: 'add' | 'sub' | 'mul' | 'pow', a: Packed, b: Operand, options: FieldOutOptions<this>): this {
    const result = this.resultFor(options, a, b);
    this.field.packed[operation](result.#words, a, b);
    return result;
  }
}

/** A copy of the options. It is made first, since a getter among them could detach an array that had been checked. */
export function readOptions<Result>(
  options: FieldOutOptions<Result> & FieldInverseOptions,
): FieldOutOptions<Result> & FieldInverseOptions {
  if (options instanceof FieldArray) throw wrongType('options', 'an object such as { out }', options);
  const { out, zero } = requireOptions(options);
  return { out, zero };
}
