// galois never checks that its modulus is a prime, so programs also use it on exponents, modulo p − 1.
import { rangeError } from '../../common/errors.js';
import { PrimeField } from '../../field/index.js';
import { invertMod, mod, PackedField, powMod, randomElements, toBigInt, toElement } from '../../field/internal.js';
import { greatestCommonDivisor } from '../../numbers/index.js';

/** The arithmetic of single elements: a `PrimeField`, or the same methods for a composite modulus. */
export type Residues = Pick<
  PrimeField,
  'modulus' | 'byteLength' | 'from' | 'add' | 'sub' | 'mul' | 'div' | 'neg' | 'inv' | 'pow' | 'random'
>;

/** The integers modulo any number from 2 up. */
export function residuesOf(modulus: bigint): Residues {
  try {
    return new PrimeField(modulus);
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_ARGAND_RANGE' || !(modulus > 1n)) throw error;
    return compositeResidues(toBigInt('modulus', modulus));
  }
}

function compositeResidues(modulus: bigint): Residues {
  const packed = new PackedField(modulus);
  const from = (value: unknown): bigint => toElement('value', value, modulus);
  const inv = (value: unknown): bigint => {
    const element = from(value);
    if (element === 0n) return 0n;
    if (greatestCommonDivisor(element, modulus) === 1n) return invertMod(element, modulus);
    throw rangeError('ERR_ARGAND_DIVISION_BY_ZERO', `${element} has no inverse modulo ${modulus}`);
  };
  return {
    modulus,
    byteLength: packed.byteLength,
    from,
    inv,
    add: (a: unknown, b: unknown): bigint => (from(a) + from(b)) % modulus,
    sub: (a: unknown, b: unknown): bigint => mod(from(a) - from(b), modulus),
    mul: (a: unknown, b: unknown): bigint => (from(a) * from(b)) % modulus,
    div: (a: unknown, b: unknown): bigint => (from(a) * inv(b)) % modulus,
    neg: (a: unknown): bigint => mod(-from(a), modulus),
    pow(base: unknown, exponent: unknown): bigint {
      const power = toBigInt('exponent', exponent);
      return power < 0n ? powMod(inv(base), -power, modulus) : powMod(from(base), power, modulus);
    },
    random: (): bigint => packed.get(randomElements(packed, 1), 0),
  };
}
