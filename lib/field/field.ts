import { Cache } from '../common/cache.js';
import { requireChoice, requireInteger, requireOptions, requireSize } from '../common/checks.js';
import { describe, outOfRange, rangeError } from '../common/errors.js';
import { finish } from '../common/jobs.js';
import { checkOptionNames } from '../common/options.js';
import { checkReceivers } from '../common/receivers.js';
import {
  endianOf,
  type FieldBytesOptions,
  type FieldInverseOptions,
  type FieldRandomOptions,
  invertElement,
  keepsZero,
  requireBytes,
  requireDividesGroup,
  seedOf,
  toBigInt,
  toElement,
} from './arguments.js';
import { mod, powMod, shortenExponent, sqrtMod } from './integers/modular.js';
import { hasOrder, leastRootOfUnity } from './integers/orders.js';
import { isPrime } from './integers/primes.js';
import { MAX_MODULUS_BITS } from './limits.js';
// biome-ignore lint/suspicious/noImportCycles: see vector.ts.
import { FieldMatrix } from './matrix.js';
import { NAMED_FIELDS, namedGenerator, type PrimeFieldName } from './named.js';
import { byteWidth, decode, requireCanonical } from './packed/bytes.js';
import { PackedField } from './packed/field.js';
import { randomElements } from './packed/random.js';
import { geometricSeries } from './packed/series.js';
// biome-ignore lint/suspicious/noImportCycles: see vector.ts.
import { FieldVector, wordsOfIntegers } from './vector.js';

/** The options of a {@link PrimeField}. */
export interface PrimeFieldOptions {
  /** The element from which {@link PrimeField.rootOfUnity} derives its roots. */
  generator?: bigint;
}

// What an entry of a cache costs, besides its numbers.
const ENTRY_BYTES = 256;
// Moduli that have passed the primality test.
const primes = /* @__PURE__ */ new Cache<bigint, { packed: PackedField; bytes: number }>(2 ** 16);

/**
 * The integers modulo a prime. Its methods take any `bigint` or safe integer, and return least residues.
 *
 * The arithmetic is not constant-time.
 *
 * @example
 * const field = new PrimeField(17n);
 * field.div(1n, 2n); // 9n
 */
export class PrimeField {
  /** The prime p. */
  readonly modulus: bigint;
  /** The generator that was given, or else a named field's. Other fields have none. */
  readonly generator: bigint | undefined;
  /** How many bytes an element takes in `toBytes` and `fromBytes`: the fewest that hold p. */
  readonly byteLength: number;
  /** `0n`. */
  readonly zero: bigint = 0n;
  /** `1n`. */
  readonly one: bigint = 1n;
  readonly #packed: PackedField;
  readonly #roots = new Cache<number, { root: bigint; bytes: number }>(2 ** 15);

  static {
    checkReceivers(this, (value: object): boolean => #packed in value);
  }

  /** The field modulo a prime of up to 8192 bits. A composite is an error. */
  constructor(modulus: bigint, options: PrimeFieldOptions = {}) {
    checkOptionNames('PrimeField', options, ['generator']);
    const { generator } = requireOptions(options);
    this.modulus = toBigInt('modulus', modulus);
    this.#packed = packedFieldOf(this.modulus);
    this.byteLength = byteWidth(this.#packed);
    this.generator = generator === undefined ? namedGenerator(this.modulus) : this.#element('generator', generator);
    if (this.generator === 0n) throw outOfRange('generator', 'non-zero in the field', generator);
  }

  /** A well-known field, with the roots of unity that its ecosystem uses. A curve's name gives its scalar field. */
  static named(name: PrimeFieldName): PrimeField {
    const names = Object.keys(NAMED_FIELDS) as PrimeFieldName[];
    return new PrimeField(NAMED_FIELDS[requireChoice('name', name, names)].modulus);
  }

  /** @internal */
  get packed(): PackedField {
    return this.#packed;
  }

  /** The least residue of an integer. */
  from(value: bigint | number): bigint {
    return this.#element('value', value);
  }

  /** a + b. */
  add(a: bigint | number, b: bigint | number): bigint {
    const sum = this.#element('a', a) + this.#element('b', b);
    return sum < this.modulus ? sum : sum - this.modulus;
  }

  /** a − b. */
  sub(a: bigint | number, b: bigint | number): bigint {
    const difference = this.#element('a', a) - this.#element('b', b);
    return difference < 0n ? difference + this.modulus : difference;
  }

  /** a·b. */
  mul(a: bigint | number, b: bigint | number): bigint {
    return (this.#element('a', a) * this.#element('b', b)) % this.modulus;
  }

  /** a/b. Dividing by zero is an error, or gives zero with `{ zero: 'keep' }`. */
  div(a: bigint | number, b: bigint | number, options: FieldInverseOptions = {}): bigint {
    checkOptionNames('PrimeField.div', options, ['zero']);
    return this.mul(a, this.#invert('b', b, options));
  }

  /** −a. */
  neg(a: bigint | number): bigint {
    return mod(-toBigInt('a', a), this.modulus);
  }

  /** 1/a. Inverting zero is an error, or gives zero with `{ zero: 'keep' }`. */
  inv(a: bigint | number, options: FieldInverseOptions = {}): bigint {
    checkOptionNames('PrimeField.inv', options, ['zero']);
    return this.#invert('a', a, options);
  }

  /** base^exponent. 0^0 is 1. A negative exponent inverts first, as {@link inv} does. */
  pow(base: bigint | number, exponent: bigint | number, options: FieldInverseOptions = {}): bigint {
    checkOptionNames('PrimeField.pow', options, ['zero']);
    keepsZero(options); // a bad option is refused whatever the exponent
    const power = toBigInt('exponent', exponent);
    const element = power < 0n ? this.#invert('base', base, options) : this.#element('base', base);
    return powMod(element, shortenExponent(power, this.modulus), this.modulus);
  }

  /** The lesser of the square roots of `a`, or `undefined` if it has none. */
  sqrt(a: bigint | number): bigint | undefined {
    return sqrtMod(this.#element('a', a), this.modulus);
  }

  /** Whether two integers are the same element. */
  equals(a: bigint | number, b: bigint | number): boolean {
    return this.#element('a', a) === this.#element('b', b);
  }

  /** The least residue, in decimal. */
  format(a: bigint | number): string {
    return String(this.#element('a', a));
  }

  /** A uniform element: cryptographically secure, or else the first of {@link randomVector} with the same `seed`. */
  random(options: FieldRandomOptions = {}): bigint {
    checkOptionNames('PrimeField.random', options, ['seed']);
    return this.#packed.get(randomElements(this.#packed, 1, seedOf(options)), 0);
  }

  /**
   * g^((p−1)/order), whose multiplicative order is exactly `order`, a divisor of p − 1. g is {@link generator} if
   * there is one, and otherwise the least integer that gives that order.
   */
  rootOfUnity(order: number): bigint {
    const { modulus, generator } = this;
    requireDividesGroup('order', requireInteger('order', order, 1), modulus);
    return this.#roots.get(order, (): { root: bigint; bytes: number } => {
      const root = generator
        ? powMod(generator, (modulus - 1n) / BigInt(order), modulus)
        : leastRootOfUnity(order, modulus);
      if (generator && !hasOrder(root, order, modulus)) {
        throw rangeError('ERR_ARGAND_RANGE', `the generator ${describe(generator)} gives no root of order ${order}`);
      }
      return { root, bytes: ENTRY_BYTES + this.byteLength };
    }).root;
  }

  /** A vector of these integers, each reduced. */
  vector(values: Iterable<bigint | number>): FieldVector {
    const words = wordsOfIntegers('values', values, this);
    return FieldVector.wrap(this, values instanceof FieldVector ? this.#packed.copy(words) : words);
  }

  /** A vector of `length` zeros. */
  zeros(length: number): FieldVector {
    return FieldVector.wrap(this, this.#packed.zeros(this.#length(length)));
  }

  /** The vector 1, base, base², …, of `length` elements. */
  powers(base: bigint | number, length: number): FieldVector {
    const series = geometricSeries(this.#packed, 1n, this.#element('base', base), this.#length(length));
    return FieldVector.wrap(this, finish(series));
  }

  /** Uniform elements: cryptographically secure, or else drawn from the SHAKE256 of `seed`. */
  randomVector(length: number, options: FieldRandomOptions = {}): FieldVector {
    checkOptionNames('PrimeField.randomVector', options, ['seed']);
    return FieldVector.wrap(this, randomElements(this.#packed, this.#length(length), seedOf(options)));
  }

  /** Reads what {@link FieldVector.toBytes} writes. A number that is not below p is an error. */
  fromBytes(bytes: Uint8Array, options: FieldBytesOptions = {}): FieldVector {
    checkOptionNames('PrimeField.fromBytes', options, ['endian']);
    const endian = endianOf(options);
    if (requireBytes('bytes', bytes).length % this.byteLength !== 0) {
      const expected = `a length that is a multiple of ${this.byteLength}`;
      throw rangeError('ERR_ARGAND_LENGTH', `bytes must have ${expected}, got ${bytes.length}`);
    }
    return FieldVector.wrap(this, requireCanonical('bytes', this.#packed, decode(this.#packed, bytes, endian)));
  }

  /** A matrix of these rows, which are vectors or integers and have equal lengths. */
  matrix(rows: Iterable<Iterable<bigint | number>>): FieldMatrix;
  /** A matrix filled row by row from a vector or from integers. */
  matrix(elements: Iterable<bigint | number>, columnCount: number): FieldMatrix;
  matrix(values: unknown, columnCount?: number): FieldMatrix {
    return columnCount === undefined
      ? FieldMatrix.fromRows(this, values)
      : FieldMatrix.fromElements(this, values, columnCount);
  }

  #element(name: string, value: unknown): bigint {
    return toElement(name, value, this.modulus);
  }

  #length(length: number): number {
    return requireSize('length', length, 0, this.#packed.maxLength);
  }

  #invert(name: string, value: unknown, options: FieldInverseOptions): bigint {
    return invertElement(name, this.#element(name, value), this.modulus, options);
  }
}

function packedFieldOf(modulus: bigint): PackedField {
  if (modulus >> BigInt(MAX_MODULUS_BITS) > 0n) {
    throw rangeError('ERR_ARGAND_LIMIT', `modulus must have at most ${MAX_MODULUS_BITS} bits`);
  }
  return primes.get(modulus, (): { packed: PackedField; bytes: number } => {
    if (!isPrime(modulus)) throw outOfRange('modulus', 'a prime', modulus);
    const packed = new PackedField(modulus);
    return { packed, bytes: ENTRY_BYTES + 24 * packed.words };
  }).packed;
}
