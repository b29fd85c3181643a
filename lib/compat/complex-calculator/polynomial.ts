// Polynomials over the snapping complex numbers, and their factored form.
import { lengthOfList } from '../../common/arrays.js';
import { typeError, wrongType } from '../../common/errors.js';
import { Complex } from '../../complex/index.js';
import { Complexes, Polynomial as CorePolynomial } from '../../polynomial/index.js';
import { MAX_DEGREE } from '../../polynomial/internal.js';
import { ComplexNumber, display, fromCore, type Pair, toComplexNumber, toCore } from './numbers.js';
import { orderedRoots } from './root-order.js';

/** A coefficient: a real number, a complex one, or the pair of its parts. */
export type Term = number | ComplexNumber | Pair;

/** A polynomial with complex coefficients. An array in its place is the argument of the constructor. */
export class Polynomial {
  /** Index k holds the coefficient of x^k. */
  coefficients: ComplexNumber[];
  /** The highest power; −1 for the zero polynomial. */
  degree: number;

  constructor(coefficients: readonly Term[]) {
    if (!Array.isArray(coefficients)) throw wrongType('coefficients', 'an array', coefficients);
    const length = lengthOfList('coefficients', coefficients, MAX_DEGREE + 1);
    const terms = Array.from({ length }, (_: unknown, k: number): ComplexNumber => toCoefficient(coefficients[k]));
    while (terms.length > 0 && isZero(terms[terms.length - 1])) terms.pop();
    this.coefficients = terms;
    this.degree = terms.length - 1;
  }

  /** Text such as `1 + -2x + (1 + i)x^2`. That of the zero polynomial is empty. */
  textVersion(): string {
    const terms: string[] = [];
    for (const [k, coefficient] of this.coefficients.entries()) {
      if (isZero(coefficient)) continue;
      terms.push(k === 0 ? bracketed(coefficient) : multiplier(coefficient) + (k === 1 ? 'x' : `x^${k}`));
    }
    return terms.join(' + ');
  }

  /** Adds a term of the next higher power, in place. */
  push(coefficient: Term): void {
    this.degree = this.coefficients.push(toCoefficient(coefficient)) - 1;
  }

  /** Logs the text, and returns this polynomial. */
  display(): this {
    return display(this);
  }

  /** The sum. */
  plus(summand: Polynomial | readonly Term[]): Polynomial {
    const [a, b] = [this.coefficients, toPolynomial(summand).coefficients];
    const [longer, shorter] = a.length >= b.length ? [a, b] : [b, a];
    return new Polynomial(
      longer.map((c: ComplexNumber, k: number): Term => (k < shorter.length ? c.plus(shorter[k]) : c)),
    );
  }

  /** The product. */
  times(multiplicand: Polynomial | readonly Term[]): Polynomial {
    return snapped(coreOf(this).mul(coreOf(toPolynomial(multiplicand))));
  }

  /** The quotient and the remainder. */
  division(divisor: Polynomial | readonly Term[]): { quotient: Polynomial; remainder: Polynomial } {
    const core = coreOf(toPolynomial(divisor));
    const { quotient, remainder } = coreOf(this).divmod(core);
    // A term of the quotient is negligible only if its product with the divisor is.
    return { quotient: snapped(quotient, 1 / core.leadingCoefficient().abs()), remainder: snapped(remainder) };
  }

  /** The quotient alone. */
  divide(divisor: Polynomial | readonly Term[]): Polynomial {
    return this.division(divisor).quotient;
  }

  /** The remainder alone. */
  remainder(divisor: Polynomial | readonly Term[]): Polynomial {
    return this.division(divisor).remainder;
  }

  /** The value at a point. */
  evaluate(input: ComplexNumber | number): ComplexNumber {
    const point = typeof input === 'number' ? new Complex(input) : toCore(toComplexNumber('input', input));
    return fromCore(coreOf(this).evaluate(point));
  }

  /** The linear factors, at any degree. A constant logs that it has none, and is returned itself. */
  factor(): Factored | Polynomial {
    const { coefficients, degree } = coreOf(this);
    if (degree < 1) {
      console.log('there are no factors');
      return this;
    }
    const roots = orderedRoots(coefficients).map((root: Complex): ComplexNumber => fromCore(root, root.abs()));
    return new Factored([this.coefficients[degree], ...roots]);
  }

  /** This polynomial, so that any result of `factor` can be expanded. */
  expand(): Polynomial {
    return this;
  }
}

/** A polynomial as a product of linear factors. */
export class Factored {
  /** The leading coefficient, and then the roots. */
  factors: ComplexNumber[];

  constructor(factors: ComplexNumber[]) {
    this.factors = factors;
  }

  /** Text such as `2x(x - 1)(x + -i)`. */
  textVersion(): string {
    const [leading, ...roots] = this.factors;
    return multiplier(leading) + roots.map(linearFactor).join('');
  }

  /** Logs the text, and returns this product. */
  display(): this {
    return display(this);
  }

  /** The product, multiplied out. */
  expand(): Polynomial {
    const [leading, ...roots] = this.factors.map(toCore);
    return snapped(CorePolynomial.fromRoots(roots, Complexes).mul(leading));
  }
}

function toCoefficient(term: Term): ComplexNumber {
  if (typeof term === 'number') return new ComplexNumber(term, 0);
  if (term instanceof ComplexNumber || Array.isArray(term)) return toComplexNumber('a term', term);
  throw typeError('ERR_ARGAND_TYPE', 'Polynomial terms must be a Number, an Array, or a ComplexNumber');
}

function toPolynomial(value: Polynomial | readonly Term[]): Polynomial {
  return value instanceof Polynomial ? value : new Polynomial(value);
}

function coreOf({ coefficients }: Polynomial): CorePolynomial<Complex> {
  return CorePolynomial.from(coefficients.map(toCore), Complexes);
}

function snapped({ coefficients }: CorePolynomial<Complex>, scale?: number): Polynomial {
  return new Polynomial(coefficients.map((c: Complex): ComplexNumber => fromCore(c, scale)));
}

function isZero({ real, imaginary }: ComplexNumber): boolean {
  return real === 0 && imaginary === 0;
}

function bracketed(c: ComplexNumber): string {
  return c.real !== 0 && c.imaginary !== 0 ? `(${c.textVersion()})` : c.textVersion();
}

function multiplier(c: ComplexNumber): string {
  return c.real === 1 && c.imaginary === 0 ? '' : bracketed(c);
}

function linearFactor(root: ComplexNumber): string {
  if (isZero(root)) return 'x';
  if (root.imaginary === 0 && root.real > 0) return `(x - ${root.real})`;
  return `(x + ${fromCore(toCore(root).neg(), 0).textVersion()})`;
}
