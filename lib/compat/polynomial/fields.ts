// The fields of `setField`. A call uses the field that is set at the time, so an operator also takes the plain numbers
// of a polynomial that was made over R.
import Fraction from 'fraction.js';
import { requireFunction, requireInteger } from '../../common/checks.js';
import { outOfRange } from '../../common/errors.js';
import { invertMod } from '../../field/internal.js';
import { greatestCommonDivisor } from '../../numbers/index.js';
import { Complexes, type Field, Rationals, Reals } from '../../polynomial/index.js';
import { Quaternion } from '../quaternion/index.js';
import { ComplexElement, isReal, readComplex } from './complex-element.js';
import { failure } from './errors.js';

/** A field of your own. */
export interface FieldOperators<T> {
  /** a + b. */
  add(a: T, b: T): T;
  /** a − b. */
  sub(a: T, b: T): T;
  /** a·b. */
  mul(a: T, b: T): T;
  /** a/b. */
  div(a: T, b: T): T;
  /** An element from a coefficient as the caller gave it, from a piece of text, or from an integer. */
  parse(value: T | string | number): T;
  /** Whether the element is zero. */
  empty(a: T): boolean;
  /** It is never called. */
  pow?(a: T, exponent: number): T;
  /** It is never called. */
  equals?(a: T, b: T): boolean;
}

/** What the built-in fields can do besides. */
export interface Operators<T = unknown> extends FieldOperators<T> {
  /** The same field in argand/polynomial, which does long products and exact gcds. */
  core?: Field<unknown>;
  /** The size of an element, in a field that rounds. */
  size?(a: T): number;
  /** The multiples of 1, i, j and k, which are printed as separate terms. */
  parts?(a: T): number[];
  /** b⁻¹·a, where that is not a·b⁻¹. */
  leftDiv?(a: T, b: T): T;
  /** The same as `String(a)`, but quicker. */
  text?(a: T): string;
  /** The element in LaTeX. */
  latex?(a: T): string;
}

// The original turns a number into a fraction with a small denominator. That is kept where it is this accurate.
const FRACTION_TOLERANCE = 1e-10;
const LEAST_SIMPLE_FRACTION = 1e-7;

/** The field R. */
export const reals: Operators<number> = {
  add: (a: number, b: number): number => a + b,
  sub: (a: number, b: number): number => a - b,
  mul: (a: number, b: number): number => a * b,
  div: (a: number, b: number): number => a / b,
  parse: readNumber,
  empty: (a: number): boolean => a === 0,
  core: Reals,
  size: Math.abs,
};

const rationals: Operators<Fraction> = {
  add: (a: Fraction, b: Fraction): Fraction => readFraction(a).add(readFraction(b)),
  sub: (a: Fraction, b: Fraction): Fraction => readFraction(a).sub(readFraction(b)),
  mul: (a: Fraction, b: Fraction): Fraction => readFraction(a).mul(readFraction(b)),
  div: (a: Fraction, b: Fraction): Fraction => readFraction(a).div(readFraction(b)),
  parse: readFraction,
  empty: (a: Fraction): boolean => readFraction(a).n === 0n,
  core: Rationals,
  // fraction.js looks for a repeating decimal even in an integer.
  text: (a: Fraction): string => String(a.d === 1n ? a.s * a.n : a),
  latex: (a: Fraction): string => readFraction(a).toLatex(),
};

const complexes: Operators<ComplexElement> = {
  add: (a: ComplexElement, b: ComplexElement): ComplexElement => new ComplexElement(readComplex(a).add(readComplex(b))),
  sub: (a: ComplexElement, b: ComplexElement): ComplexElement => new ComplexElement(readComplex(a).sub(readComplex(b))),
  mul: (a: ComplexElement, b: ComplexElement): ComplexElement => new ComplexElement(readComplex(a).mul(readComplex(b))),
  div: (a: ComplexElement, b: ComplexElement): ComplexElement => new ComplexElement(readComplex(a).div(readComplex(b))),
  parse: readComplexElement,
  empty: (a: ComplexElement): boolean => readComplexElement(a).isZero(),
  core: Complexes,
  size: (a: ComplexElement): number => readComplex(a).abs(),
  parts: (a: ComplexElement): number[] => readComplexElement(a).toVector(),
};

const quaternions: Operators<Quaternion> = {
  add: (a: Quaternion, b: Quaternion): Quaternion => readQuaternion(a).add(b),
  sub: (a: Quaternion, b: Quaternion): Quaternion => readQuaternion(a).sub(b),
  mul: (a: Quaternion, b: Quaternion): Quaternion => readQuaternion(a).mul(b),
  div: (a: Quaternion, b: Quaternion): Quaternion => readQuaternion(a).div(b),
  parse: readQuaternion,
  empty: (a: Quaternion): boolean => readQuaternion(a).toVector().every(reals.empty),
  parts: (a: Quaternion): number[] => readQuaternion(a).toVector(),
  leftDiv: (a: Quaternion, b: Quaternion): Quaternion => readQuaternion(b).inverse().mul(a),
};

/** The field that an argument of `setField` names; `undefined` if it names none. */
export function fieldFor(field: string | FieldOperators<unknown> | undefined): Operators | undefined {
  if (!field || field === 'R') return reals;
  if (field === 'Q') return rationals;
  if (field === 'C') return complexes;
  if (field === 'H') return quaternions;
  if (typeof field === 'object') return custom(field);
  return /^Z\d+$/.test(field) ? residues(requireInteger('the modulus', Number(field.slice(1)), 1)) : undefined;
}

// Only the six operators are taken, so that no other member of the object passes for one of `Operators`.
function custom(field: FieldOperators<unknown>): Operators {
  const operators = {} as Operators;
  for (const name of ['add', 'sub', 'mul', 'div', 'parse', 'empty'] as const)
    Object.assign(operators, { [name]: requireFunction(`field.${name}`, field[name]).bind(field) });
  return operators;
}

// The integers modulo n, which need not be prime. As in the original, input is kept as written until it is operated on.
function residues(n: number): Operators<number> {
  const modulus = BigInt(n);
  const reduce = (a: number): number => (a % n < 0 ? (a % n) + n : (a % n) + 0);
  const whole = (a: number): bigint => {
    if (!Number.isInteger(a)) throw outOfRange(`a coefficient over Z${n}`, 'an integer', a);
    return BigInt(a);
  };
  const mul = (a: number, b: number): number =>
    reduce(Number.isSafeInteger(a * b) ? a * b : Number((whole(a) * whole(b)) % modulus));
  return {
    add: (a: number, b: number): number => reduce(reduce(a) - n + reduce(b)),
    sub: (a: number, b: number): number => reduce(reduce(a) - reduce(b)),
    mul,
    div(a: number, b: number): number {
      const divisor = reduce(b);
      if (divisor === 1) return reduce(a);
      if (greatestCommonDivisor(whole(divisor), modulus) !== 1n) throw failure('DIV/-');
      return mul(a, Number(invertMod(BigInt(divisor), modulus)));
    },
    parse(value: unknown): number {
      const number = readNumber(value);
      if (Number.isSafeInteger(number)) return number;
      if (Number.isInteger(value) || /^[-+]?\d+$/.test(String(value)))
        return reduce(Number(BigInt(value as string) % modulus));
      throw outOfRange(`a coefficient over Z${n}`, 'an integer', value);
    },
    empty: (a: number): boolean => a % n === 0,
  };
}

function readNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  const number = Number(value);
  if (Number.isNaN(number) && value !== 'NaN') throw outOfRange('a coefficient', 'a number', value);
  return number;
}

function readFraction(value: unknown): Fraction {
  if (value instanceof Fraction) return value;
  if (typeof value === 'string' && /e/i.test(value)) return Rationals.from(value);
  if (typeof value !== 'number' || Number.isInteger(value)) return parseFraction(value);
  if (Number.isFinite(value) && Math.abs(value) >= LEAST_SIMPLE_FRACTION) {
    const simple = new Fraction(value);
    if (Math.abs(simple.valueOf() / value - 1) <= FRACTION_TOLERANCE) return simple;
  }
  return Rationals.from(Number.isFinite(value) ? String(value) : value);
}

// The original lets the errors of fraction.js through, so they keep their class and message, and gain a code.
function parseFraction(value: unknown): Fraction {
  try {
    return new Fraction(value as string);
  } catch (error) {
    if (error instanceof Error && !('code' in error)) Reflect.set(error, 'code', 'ERR_ARGAND_RANGE');
    throw error;
  }
}

function readComplexElement(value: unknown): ComplexElement {
  return value instanceof ComplexElement ? value : new ComplexElement(readComplex(value));
}

function readQuaternion(value: unknown): Quaternion {
  if (value instanceof Quaternion) return value;
  const plain = typeof value === 'string' && isReal(value) ? Number(value) : value;
  return typeof plain === 'number' ? new Quaternion(plain, 0, 0, 0) : new Quaternion(plain as string);
}
