import Fraction from 'fraction.js';
import { requireFinite } from '../../common/checks.js';
import { divisionByZero, wrongType } from '../../common/errors.js';
import { bitLength, numeratorsOver, type Ratio, ratioOf, widthOf } from '../../numbers/index.js';
import { listOf, type Terms } from '../terms.js';
import { type Arithmetic, checkedDenominator, checkedProduct, type Height, Ring, requireSteps } from './ring.js';

/** A fraction with its sign in the numerator. */
export function signed({ s, n, d }: Fraction): Ratio {
  return { n: s < 0n ? -n : n, d };
}

/** An object of fraction.js's shape as a ratio; `undefined` for any other value. */
export function readRatio(name: string, value: unknown): Ratio | undefined {
  const { s = 1n, n, d } = (value ?? {}) as { s?: unknown; n?: unknown; d?: unknown };
  if (typeof s !== 'bigint' || typeof n !== 'bigint' || typeof d !== 'bigint') return undefined;
  if (d === 0n) throw divisionByZero(`the denominator of ${name}`);
  return d < 0n ? { n: -s * n, d: -d } : { n: s * n, d };
}

// fraction.js takes a greatest common divisor each time that it makes a fraction, which is wasted on one in lowest terms.
function inLowestTerms(n: bigint, d: bigint): Fraction {
  return Object.assign(new Fraction(0n), n < 0n ? { s: -1n, n: -n, d } : { n, d });
}

/** The polynomials with rational coefficients. */
export class RationalRing extends Ring<Fraction> {
  readonly name: string = 'the rationals';
  override readonly grows: boolean = true;
  readonly field: Arithmetic<Fraction> = {
    zero: Object.freeze(new Fraction(0n)),
    one: Object.freeze(new Fraction(1n)),
    add: (a: Fraction, b: Fraction): Fraction => (a.n === 0n ? b : a.add(b)),
    sub: (a: Fraction, b: Fraction): Fraction => a.sub(b),
    mul: (a: Fraction, b: Fraction): Fraction => a.mul(b),
    div: (a: Fraction, b: Fraction): Fraction => a.div(b),
    neg: (a: Fraction): Fraction => inLowestTerms(-a.s * a.n, a.d),
    equals: (a: Fraction, b: Fraction): boolean => a.n === b.n && a.d === b.d && (a.s === b.s || a.n === 0n),
  };

  element(name: string, value: unknown): Fraction {
    if (typeof value === 'bigint') return new Fraction(value);
    const ratio = typeof value === 'number' ? ratioOf(requireFinite(name, value)) : readRatio(name, value);
    if (ratio === undefined) throw wrongType(name, 'a number, a bigint or a fraction', value);
    return new Fraction(ratio.n, ratio.d);
  }

  override isZero(value: Fraction): boolean {
    return value.n === 0n;
  }

  override raise(base: Fraction, exponent: number): Fraction {
    return inLowestTerms(signed(base).n ** BigInt(exponent), base.d ** BigInt(exponent));
  }

  override bitsOf({ n, d }: Fraction): number {
    return n === 0n ? 0 : binaryLogarithm(n) + binaryLogarithm(d);
  }

  override height(a: Terms<Fraction>): Height {
    const fractions = listOf(a).filter((value: Fraction): boolean => value.n !== 0n);
    const denominator = binaryLogarithm(checkedDenominator(fractions));
    let largest = -denominator;
    for (const { n, d } of fractions) largest = Math.max(largest, binaryLogarithm(n) - binaryLogarithm(d));
    return { numerator: largest + denominator + Math.log2(fractions.length || 1), denominator };
  }

  /** Horner's rule in integers, which leaves one fraction to reduce. */
  override evaluate(a: Terms<Fraction>, x: Fraction): Fraction {
    const { n, d } = signed(x);
    const bits = a.length * (widthOf([n, d]) - 1);
    requireSteps('the evaluation', (a.length * bits) / 64);
    const { numerators, denominator } = this.clear(a);
    let [value, scale] = [0n, 1n];
    for (let k = numerators.length - 1; k >= 0; k--, scale *= d) value = value * n + numerators[k] * scale;
    return new Fraction(value * d, denominator * scale);
  }

  /** The coefficients as integers over their least common denominator. */
  clear(a: Terms<Fraction>): { numerators: bigint[]; denominator: bigint } {
    const ratios = listOf(a).map(signed);
    const denominator = checkedDenominator(ratios);
    return { numerators: numeratorsOver(ratios, denominator), denominator };
  }

  /** The polynomial with these numerators over one denominator. */
  restore(numerators: readonly bigint[], denominator: bigint): Terms<Fraction> {
    const { zero } = this.field;
    return this.normalize(numerators.map((n: bigint): Fraction => (n === 0n ? zero : new Fraction(n, denominator))));
  }

  protected override product(a: Terms<Fraction>, b: Terms<Fraction>): Terms<Fraction> {
    if (a.length === 1 || b.length === 1) return super.product(a, b);
    const left = this.clear(a);
    const right = a === b ? left : this.clear(b);
    return this.restore(checkedProduct(left.numerators, right.numerators), left.denominator * right.denominator);
  }
}

function binaryLogarithm(value: bigint): number {
  const rounded = Number(value);
  return rounded < Infinity ? Math.log2(rounded) : bitLength(value);
}

/** The ring of polynomials over the rationals. */
export const rationalRing: RationalRing = /* @__PURE__ */ new RationalRing();
