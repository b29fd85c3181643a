import { PrimeField } from '../../lib/field/index.js';
import { Complexes, Polynomial, Rationals, Reals } from '../../lib/polynomial/index.js';
import { seededRandom } from '../support/random.js';

export const real = (text: string) => Polynomial.parse(text);
export const complex = (text: string) => Polynomial.parse(text, Complexes);
export const rational = (text: string) => Polynomial.parse(text, Rationals);
export const modular = (text: string, p: bigint) => Polynomial.parse(text, new PrimeField(p));

export const bn254 = PrimeField.named('bn254');

// GF(4) = {0, 1, w, w + 1} with w² = w + 1, as the numbers 0 to 3.
const NAMES = ['0', '1', 'w', 'w+1'];
const times = (a: number, b: number) => (a && b ? ((a + b - 2) % 3) + 1 : 0);
export const gf4 = {
  zero: 0,
  one: 1,
  add: (a: number, b: number) => a ^ b,
  sub: (a: number, b: number) => a ^ b,
  mul: times,
  div: (a: number, b: number) => times(a, times(b, b)),
  neg: (a: number) => a,
  equals: (a: number, b: number) => a === b,
  from: (value: unknown) => (typeof value === 'string' ? NAMES.indexOf(value) : Number(value) & 3),
  format: (a: number) => NAMES[a],
};

/** Seeded integers from −limit to limit. */
export function randomIntegers(length: number, limit: number, seed: number): number[] {
  const random = seededRandom(seed);
  return Array.from({ length }, () => Math.floor(random() * (2 * limit + 1)) - limit);
}

/** The school product, in bigint. */
export function schoolProduct(a: readonly bigint[], b: readonly bigint[]): bigint[] {
  const product = new Array<bigint>(a.length + b.length - 1).fill(0n);
  for (const [i, x] of a.entries()) for (const [j, y] of b.entries()) product[i + j] += x * y;
  return product;
}

/** The fields in which small integers are computed with exactly. */
export const FIELDS = [
  { name: 'Reals', field: Reals },
  { name: 'Complexes', field: Complexes },
  { name: 'Rationals', field: Rationals },
  { name: 'GF(101)', field: new PrimeField(101n) },
  { name: 'BN254', field: bn254 },
];
