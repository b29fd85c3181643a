// What each kind of field adds to its ring: how it is written, and how its gcds, roots and factors are found.
import type Fraction from 'fraction.js';
import { requireFunction } from '../common/checks.js';
import { wrongType } from '../common/errors.js';
import { Complex } from '../complex/index.js';
import { PrimeField, polyInterpolate } from '../field/index.js';
import { exponentOf, nearestDouble, timesPowerOfTwo } from '../numbers/index.js';
import { type Coefficient, type RootsOptions, type RootsResult, roots } from '../roots/index.js';
import type { Factor } from './factor/factor.js';
import { factorOverComplexes, factorOverReals } from './factor/numeric.js';
import { type FieldRoot, factorOverPrimeField, rootsOverPrimeField } from './factor/prime.js';
import { factorOverRationals } from './factor/rational.js';
import type { Field } from './field.js';
import { approximateGcd } from './gcd/approximate.js';
import { type Bezout, euclid, extendedEuclid, mapRow } from './gcd/euclid.js';
import { exactExtendedGcd, exactGcd } from './gcd/exact.js';
import { Complexes, Rationals, Reals } from './number-fields.js';
import { complexRing } from './rings/complex.js';
import { CustomRing } from './rings/custom.js';
import { type Gaussian, gaussianRing } from './rings/gaussian.js';
import { PrimeRing } from './rings/prime.js';
import { rationalRing } from './rings/rational.js';
import { realRing } from './rings/real.js';
import type { Ring } from './rings/ring.js';
import { listOf, type Terms } from './terms.js';
import { type Spelling, spellComplex, spellFraction, spellReal, spellText } from './text/format.js';

/** A field with all that is known about its polynomials. A method is absent where the field does not allow it. */
export interface Domain<T> {
  readonly field: Field<T>;
  readonly ring: Ring<T>;
  spell(value: T, unit: string): Spelling;
  gcd(a: Terms<T>, b: Terms<T>): Terms<T>;
  extendedGcd(a: Terms<T>, b: Terms<T>): Bezout<Terms<T>>;
  approximateGcd?(a: Terms<T>, b: Terms<T>, tolerance: number): Terms<T>;
  magnitude?(value: T): number;
  /** Neither `roots` nor `factor` is called for the zero polynomial. */
  roots?(a: Terms<T>, options: RootsOptions): RootsResult | FieldRoot[];
  factor?(a: Terms<T>): Factor<T>[];
  /** Interpolation, where the field has a faster method than Newton's divided differences. */
  interpolate?(xs: readonly T[], ys: readonly T[]): Terms<T>;
}

const FIELD_METHODS = ['add', 'sub', 'mul', 'div', 'neg', 'equals', 'from', 'format'] as const;
const domains = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The domain of a field that a caller gave. */
export function domainOf<T>(field: Field<T>): Domain<T> {
  if (!domains.has(field)) domains.set(field, makeDomain(field));
  return domains.get(field) as Domain<T>;
}

/** Whether the polynomials of two domains mix. */
export function isSameField({ field: a }: Domain<unknown>, { field: b }: Domain<unknown>): boolean {
  return a === b || (a instanceof PrimeField && b instanceof PrimeField && a.modulus === b.modulus);
}

function makeDomain(field: Field<unknown>): Domain<unknown> {
  if (field === Reals) return realDomain();
  if (field === Complexes) return complexDomain();
  if (field === Rationals) return rationalDomain();
  if (field instanceof PrimeField) return primeDomain(field);
  if (typeof field !== 'object' || field === null) {
    throw wrongType('field', 'Reals, Complexes, Rationals, a PrimeField or a Field of your own', field);
  }
  // Each member is read once, so that it stays as it was checked.
  const checked = { zero: field.zero, one: field.one } as Field<unknown>;
  for (const name of ['zero', 'one'] as const) {
    if (checked[name] === undefined) throw wrongType(`field.${name}`, 'an element', checked[name]);
  }
  for (const name of FIELD_METHODS) {
    Object.assign(checked, { [name]: requireFunction(`field.${name}`, field[name]).bind(field) });
  }
  return plainDomain(field, new CustomRing(checked), checked.format);
}

function realDomain(): Domain<number> {
  const widen = (a: Terms<number>): Terms<Complex> => complexRing.join(a, []);
  return {
    ...numberDomain(Reals, realRing, ({ re }: Gaussian): number => toDouble(re)),
    spell: spellReal,
    magnitude: Math.abs,
    factor: factorOverReals,
    approximateGcd: (a: Terms<number>, b: Terms<number>, tolerance: number): Terms<number> =>
      complexRing.split(approximateGcd(widen(a), widen(b), tolerance)).re,
  };
}

function complexDomain(): Domain<Complex> {
  return {
    ...numberDomain(Complexes, complexRing, ({ re, im }: Gaussian): Complex => new Complex(toDouble(re), toDouble(im))),
    spell: spellComplex,
    magnitude: (value: Complex): number => value.abs(),
    factor: factorOverComplexes,
    approximateGcd,
  };
}

function rationalDomain(): Domain<Fraction> {
  return {
    ...numberDomain(Rationals, rationalRing, ({ re }: Gaussian): Fraction => re),
    spell: spellFraction,
    magnitude: (value: Fraction): number => Math.abs(toDouble(value)),
    factor: factorOverRationals,
  };
}

function primeDomain(field: PrimeField): Domain<bigint> {
  const ring = new PrimeRing(field);
  return {
    ...plainDomain<bigint>(field, ring, field.format.bind(field)),
    roots: (a: Terms<bigint>): FieldRoot[] => rootsOverPrimeField(ring, a),
    factor: (a: Terms<bigint>): Factor<bigint>[] => factorOverPrimeField(ring, a),
    interpolate: (xs: readonly bigint[], ys: readonly bigint[]): Terms<bigint> =>
      ring.fromVector(polyInterpolate(field.vector(xs), field.vector(ys))),
  };
}

function plainDomain<T>(field: Field<T>, ring: Ring<T>, format: Field<T>['format']): Domain<T> {
  return {
    field,
    ring,
    spell: (value: T): Spelling => spellText(String(format(value))),
    gcd: (a: Terms<T>, b: Terms<T>): Terms<T> => euclid(ring, a, b),
    extendedGcd: (a: Terms<T>, b: Terms<T>): Bezout<Terms<T>> => extendedEuclid(ring, a, b),
  };
}

// Reals, Complexes and Rationals compute gcds exactly, over the complex rationals. `narrow` rounds a coefficient of the
// result back to the field.
function numberDomain<T extends Coefficient>(
  field: Field<T>,
  ring: Ring<T>,
  narrow: (value: Gaussian) => T,
): Omit<Domain<T>, 'spell'> {
  const up = (a: Terms<T>): Gaussian[] =>
    listOf(a).map((value: T): Gaussian => gaussianRing.element('a coefficient', value));
  const down = (a: Terms<Gaussian>): Terms<T> => ring.normalize(listOf(a).map(narrow));
  return {
    field,
    ring,
    gcd: (a: Terms<T>, b: Terms<T>): Terms<T> => down(exactGcd(up(a), up(b))),
    extendedGcd: (a: Terms<T>, b: Terms<T>): Bezout<Terms<T>> => mapRow(exactExtendedGcd(up(a), up(b)), down),
    roots: (a: Terms<T>, options: RootsOptions): RootsResult => roots(listOf(a), options),
  };
}

function toDouble({ s, n, d }: Fraction): number {
  return nearestDouble(s * n, d);
}

/** The p-norm of some magnitudes, for p from 1 to Infinity. It overflows only if the result does. */
export function normOf(sizes: readonly number[], p: number): number {
  const largest = sizes.reduce((most: number, size: number): number => Math.max(most, size), 0);
  if (p === Infinity || largest === 0 || largest === Infinity) return largest;
  // The sizes are scaled to avoid overflow. Scaling by a power of two is exact, but for a large p only scaling the
  // largest size to exactly 1 keeps the sum in range.
  const unit = p <= 2 ? timesPowerOfTwo(1, exponentOf(largest)) : largest;
  const sum = sizes.reduce((total: number, size: number): number => total + (size / unit) ** p, 0);
  return unit * (p === 2 ? Math.sqrt(sum) : sum ** (1 / p));
}
