// Polynomial.js 1.6.1: a constructor that also works without `new`, with the field and the trace as global settings.
import { type FieldOperators, fieldFor } from './fields.js';
import { type PolynomialInput, SparsePolynomial, settings } from './polynomial.js';
import { SparseRing } from './terms.js';

export type { FieldOperators, PolynomialInput };

/** A polynomial in x over the field of the last `setField`. `T` is the type of that field's elements. */
export type Polynomial<T = number> = SparsePolynomial<T>;

/** The constructor, and its static members. */
export interface PolynomialConstructor {
  new <T = number>(value?: PolynomialInput): Polynomial<T>;
  <T = number>(value?: PolynomialInput): Polynomial<T>;
  /** What every polynomial inherits. */
  readonly prototype: Polynomial<unknown>;
  /** Unless this is `null`, each division sets it to the products that it subtracted, and then the remainder. */
  get trace(): Polynomial[] | null;
  set trace(value: unknown);
  /** Sets the field of all later calls: `'R'`, `'Q'`, `'C'`, `'H'`, `'Z7'` and the like, or an object of operators. */
  setField<T>(field?: string | FieldOperators<T>): void;
  /** The monic polynomial with these roots. */
  fromRoots<T = number>(roots: readonly unknown[]): Polynomial<T>;
  /** This constructor, for `require(…).default`. */
  readonly default: PolynomialConstructor;
  /** This constructor, for `require(…).Polynomial`. */
  readonly Polynomial: PolynomialConstructor;
}

/**
 * Makes a polynomial from text, a constant, an array with the lowest power first, or an object keyed by exponent.
 *
 * @example
 * Polynomial('3x^2').add('-x^2').toString(); // '2x^2'
 */
export const Polynomial: PolynomialConstructor = /* @__PURE__ */ makeConstructor();

function makeConstructor(): PolynomialConstructor {
  function Polynomial(this: SparsePolynomial<unknown> | undefined, value?: PolynomialInput): SparsePolynomial<unknown> {
    const made = SparsePolynomial.from(value);
    // `this` is a new instance after `new`, and after `Polynomial.call(this)` in a subclass.
    return this instanceof SparsePolynomial && this.coeff === undefined ? Object.assign(this, made) : made;
  }
  SparsePolynomial.prototype.constructor = Polynomial;
  Object.assign(Polynomial, {
    prototype: SparsePolynomial.prototype,
    fromRoots: SparsePolynomial.fromRoots,
    setField(field?: string | FieldOperators<unknown>): void {
      const operators = fieldFor(field);
      if (operators !== undefined) settings.ring = new SparseRing(operators);
    },
    default: Polynomial,
    Polynomial,
  });
  return Object.defineProperties(Polynomial, {
    __esModule: { value: true },
    trace: {
      enumerable: true,
      get: (): unknown => settings.trace,
      set(value: unknown): void {
        settings.trace = value;
      },
    },
  }) as unknown as PolynomialConstructor;
}

export { Polynomial as default, Polynomial as 'module.exports' };
