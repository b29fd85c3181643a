import type { Polynomial } from '../polynomial.js';
import type { PolynomialFormatOptions } from '../text/format.js';

/** A polynomial as unit·Π factor^multiplicity. */
export interface Factorization<T> {
  /** The leading coefficient. */
  unit: T;
  /** Monic and distinct, by ascending degree. The linear ones are in the order of their roots. */
  factors: { factor: Polynomial<T>; multiplicity: number }[];
  /** Text such as `2(x + 1)(x - 3)^2`, which `Polynomial.parse` multiplies out again. */
  toString(options?: PolynomialFormatOptions): string;
}

/** One factor, with its multiplicity. */
export type Power<T> = Factorization<T>['factors'][number];

/** The result of `factor`, from its unit as a constant polynomial. Only its data is enumerable, and so compared. */
export function factorization<T>(unit: Polynomial<T>, factors: Power<T>[]): Factorization<T> {
  const write = (options: PolynomialFormatOptions = {}): string => {
    const constant = unit.toString(options);
    if (factors.length === 0) return constant;
    const powers = factors.map(
      ({ factor, multiplicity }: Power<T>): string =>
        bracketed(factor.toString(options)) + (multiplicity > 1 ? `^${multiplicity}` : ''),
    );
    return bracketed(constant).replace(/^(-?)1$/, '$1') + powers.join('');
  };
  return Object.defineProperty({ unit: unit.leadingCoefficient(), factors }, 'toString', { value: write });
}

function bracketed(text: string): string {
  return /[ /]/.test(text) ? `(${text})` : text;
}
