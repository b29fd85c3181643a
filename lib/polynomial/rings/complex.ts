import { wrongType } from '../../common/errors.js';
import { Complex } from '../../complex/index.js';
import { type ComplexDoubleDouble, multiplyAdd } from '../../numbers/index.js';
import { listOf, type Terms } from '../terms.js';
import { type Pair, PairRing } from './pairs.js';
import { readRatio } from './rational.js';
import { overflow, type RealRing, realRing } from './real.js';
import type { Arithmetic, Decimal } from './ring.js';

/** The polynomials whose coefficients are finite complex numbers. */
class ComplexRing extends PairRing<number, Complex> {
  readonly name: string = 'the complex numbers';
  readonly parts: RealRing = realRing;
  override readonly rounds: boolean = true;
  override readonly imaginaryUnit: Complex = new Complex(0, 1);
  readonly field: Arithmetic<Complex> = {
    zero: new Complex(0),
    one: new Complex(1),
    add: (a: Complex, b: Complex): Complex => a.add(b),
    sub: (a: Complex, b: Complex): Complex => a.sub(b),
    mul: (a: Complex, b: Complex): Complex => a.mul(b),
    div: (a: Complex, b: Complex): Complex => a.div(b),
    neg: (a: Complex): Complex => new Complex(0 - a.re, 0 - a.im),
    equals: (a: Complex, b: Complex): boolean => a.re === b.re && a.im === b.im,
  };

  pair(re: number, im: number): Complex {
    return new Complex(re, im);
  }

  element(name: string, value: unknown): Complex {
    const { re, im } = (value ?? {}) as Partial<Pair<unknown>>;
    if (re !== undefined) return new Complex(realRing.element(`${name}.re`, re), realRing.element(`${name}.im`, im));
    const isReal = typeof value === 'number' || typeof value === 'bigint' || readRatio(name, value) !== undefined;
    if (!isReal) throw wrongType(name, 'a number or { re, im }', value);
    return new Complex(realRing.element(name, value));
  }

  override decimal(decimal: Decimal): Complex {
    return new Complex(realRing.decimal(decimal));
  }

  override raise(base: Complex, exponent: number): Complex {
    return base.pow(exponent);
  }

  override normalize(list: Complex[]): Terms<Complex> {
    for (const [index, value] of list.entries()) {
      if (!value.isFinite()) throw overflow(index);
      if (Object.is(value.re, -0) || Object.is(value.im, -0)) list[index] = new Complex(value.re + 0, value.im + 0);
    }
    return super.normalize(list);
  }

  /** Horner's rule in double-double arithmetic (Dekker 1971), unless that overflows. */
  override evaluate(a: Terms<Complex>, x: Complex): Complex {
    const point: ComplexDoubleDouble = [x.re, x.im];
    const [re, im] = listOf(a).reduceRight<ComplexDoubleDouble>(
      (value: ComplexDoubleDouble, term: Complex): ComplexDoubleDouble => multiplyAdd(value, point, [term.re, term.im]),
      [0, 0],
    );
    return Number.isFinite(re) && Number.isFinite(im) ? new Complex(re, im) : super.evaluate(a, x);
  }
}

/** The ring of polynomials over the complex doubles. */
export const complexRing: ComplexRing = /* @__PURE__ */ new ComplexRing();
