// The arithmetic that a text asks for, kept within a budget: a short text can ask for more than any machine can do.
import { requireWithinLimit } from '../../common/checks.js';
import { divisionByZero, rangeError } from '../../common/errors.js';
import { MAX_TEXT_DEGREE, MAX_TEXT_WORK } from '../limits.js';
import { heightOfPower, power, workToMake } from '../products.js';
import type { Decimal, Height, Ring } from '../rings/ring.js';
import { filled, leadingOf, listOf, type Terms } from '../terms.js';

/** The polynomial x^shift·terms. Keeping the shift apart makes each term of a long sum cost one coefficient. */
export interface Shifted<T> {
  readonly shift: number;
  readonly terms: Terms<T>;
}

const BITS_PER_DIGIT = 3.33;
const NO_HEIGHT: Height = { numerator: 0, denominator: 0 };

/** The work that expanding one text may still do. */
export class Budget {
  #left = MAX_TEXT_WORK;

  /** Charges for `length` coefficients before they are computed, and throws if the budget is spent. */
  spend(length: number, height: Height): void {
    this.#left -= workToMake(length, height);
    if (!(this.#left >= 0))
      throw rangeError('ERR_ARGAND_LIMIT', 'the text expands to too many or too long coefficients');
  }
}

/** The degree, which is −1 for zero. */
export function degreeOf<T>({ shift, terms }: Shifted<T>): number {
  return terms.length === 0 ? -1 : shift + terms.length - 1;
}

/** The operations of the grammar, in one ring. */
export class Expansion<T> {
  readonly #ring: Ring<T>;
  readonly #budget: Budget;

  constructor(ring: Ring<T>, budget: Budget) {
    this.#ring = ring;
    this.#budget = budget;
  }

  monomial(coefficient: T, shift: number = 0): Shifted<T> {
    return { shift, terms: this.#ring.normalize([coefficient]) };
  }

  number(decimal: Decimal): Shifted<T> {
    const { digits, exponent } = decimal;
    const numerator = BITS_PER_DIGIT * (digits.length + Math.max(exponent, 0));
    const denominator = BITS_PER_DIGIT * Math.max(-exponent, 0);
    requireWithinLimit('the exponent of a number', Math.abs(exponent), MAX_TEXT_DEGREE);
    this.#budget.spend(1, this.#ring.rounds ? NO_HEIGHT : { numerator, denominator });
    return this.monomial(this.#ring.decimal(decimal));
  }

  negate({ shift, terms }: Shifted<T>): Shifted<T> {
    this.#budget.spend(terms.length, NO_HEIGHT);
    return { shift, terms: this.#ring.neg(terms) };
  }

  sum(addends: readonly Shifted<T>[]): Shifted<T> {
    const ring = this.#ring;
    let [shift, end] = [MAX_TEXT_DEGREE, 0];
    for (const addend of addends) {
      [shift, end] = [Math.min(shift, addend.shift), Math.max(end, addend.shift + addend.terms.length)];
    }
    this.#budget.spend(end - shift, NO_HEIGHT);
    const total = filled(end - shift, ring.field.zero);
    for (const addend of addends) {
      listOf(addend.terms).forEach((value: T, index: number): void => {
        const slot = addend.shift - shift + index;
        if (!ring.isZero(total[slot])) this.#budget.spend(1, ring.height([total[slot], value]));
        total[slot] = ring.field.add(total[slot], value);
      });
    }
    const terms = ring.normalize(total);
    return { shift: terms.length === 0 ? 0 : shift, terms };
  }

  product(a: Shifted<T>, b: Shifted<T>): Shifted<T> {
    if (a.terms.length === 0 || b.terms.length === 0) return { shift: 0, terms: [] };
    requireWithinLimit('the degree in text', degreeOf(a) + degreeOf(b), MAX_TEXT_DEGREE);
    const shift = a.shift + b.shift;
    if (b.terms.length === 1 && leadingOf(b.terms) === this.#ring.field.one) return { shift, terms: a.terms };
    const [left, right] = [this.#ring.height(a.terms), this.#ring.height(b.terms)];
    this.#budget.spend(a.terms.length + b.terms.length - 1, {
      numerator: left.numerator + right.numerator,
      denominator: left.denominator + right.denominator,
    });
    return { shift, terms: this.#ring.mul(a.terms, b.terms) };
  }

  /** `a` over a constant. */
  quotient(a: Shifted<T>, divisor: Shifted<T>, position: number): Shifted<T> {
    if (divisor.terms.length === 0) throw divisionByZero(`the divisor at position ${position}`);
    const [top, bottom] = [this.#ring.height(a.terms), this.#ring.height(divisor.terms)];
    this.#budget.spend(a.terms.length, {
      numerator: top.numerator + bottom.denominator,
      denominator: top.denominator + bottom.numerator,
    });
    return { shift: a.shift, terms: this.#ring.over(a.terms, leadingOf(divisor.terms)) };
  }

  /** `base` to a power that is not negative. */
  power(base: Shifted<T>, exponent: number): Shifted<T> {
    const { shift, terms } = base;
    requireWithinLimit('the degree in text', degreeOf(base) * exponent, MAX_TEXT_DEGREE);
    if (terms.length === 1 && leadingOf(terms) === this.#ring.field.one) return { shift: shift * exponent, terms };
    this.#budget.spend(Math.max(terms.length - 1, 0) * exponent + 1, heightOfPower(this.#ring, terms, exponent));
    return { shift: terms.length === 0 ? 0 : shift * exponent, terms: power(this.#ring, terms, exponent) };
  }

  /** The coefficients from the constant up. */
  finish({ shift, terms }: Shifted<T>): Terms<T> {
    return shift === 0 ? terms : this.#ring.normalize(filled(shift, this.#ring.field.zero).concat(listOf(terms)));
  }
}
