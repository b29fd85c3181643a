// Reads a polynomial by recursive descent, expanding it on the way.
//
//   sum      = ["+"] product { ("+" | "-") product }
//   product  = signed { ("*" | "/") signed | power }      two powers side by side multiply
//   signed   = ["-"] power
//   power    = atom [superscript | "^" ["+"] signed]
//   atom     = number | name | "(" sum ")"                also [ ] and { }
import type Fraction from 'fraction.js';
import { requireString, requireWithinLimit } from '../../common/checks.js';
import { describe, rangeError, syntaxError } from '../../common/errors.js';
import { MAX_TEXT_DEGREE, MAX_TEXT_DEPTH, MAX_TEXT_LENGTH } from '../limits.js';
import { reduceInPairs } from '../products.js';
import { rationalRing } from '../rings/rational.js';
import type { Ring } from '../rings/ring.js';
import { leadingOf, type Terms } from '../terms.js';
import { Budget, degreeOf, Expansion, type Shifted } from './expansion.js';
import { type Mark, Scanner, type Token } from './scanner.js';
import { EXACT_NUMBERS, findLongName, inexactReason } from './variable.js';

/** What a text may hold. */
export interface Grammar {
  /** The name of the variable. By default it is the first name in the text. */
  readonly variable?: string | undefined;
  /** Whether `left = right` is allowed, and means left − right. */
  readonly equation?: boolean;
  /** Whether the text must be free of any variable. */
  readonly constant?: boolean;
}

// What the parser of a text shares with the parsers of its exponents.
interface Reading {
  readonly scanner: Scanner;
  readonly budget: Budget;
  depth: number;
}

const CLOSING: Readonly<Record<string, Mark>> = { '(': ')', '[': ']', '{': '}' };

/** The polynomial that `text` stands for. */
export function parse<T>(ring: Ring<T>, text: string, grammar: Grammar = {}): Terms<T> {
  return parseWithVariable(ring, text, grammar).terms;
}

/** The polynomial that `text` stands for, and the name of its variable if it has one. */
export function parseWithVariable<T>(
  ring: Ring<T>,
  text: string,
  grammar: Grammar,
): { terms: Terms<T>; variable: string | undefined } {
  requireWithinLimit('the length of text', requireString('text', text).length, MAX_TEXT_LENGTH);
  const variable = grammar.variable ?? (grammar.constant ? undefined : findLongName(text));
  try {
    const reading = { scanner: new Scanner(text, variable), budget: new Budget(), depth: 0 };
    return new Parser(ring, reading, { ...grammar, variable }).whole();
  } catch (error) {
    // The scanner reads `sqrt` as four names, so its own complaint would miss the cause.
    const position = error instanceof SyntaxError && 'position' in error ? Number(error.position) : -1;
    const reason = inexactReason(
      variable === undefined ? text : text.replaceAll(variable, 'x'.repeat(variable.length)),
      position,
    );
    throw reason === undefined ? error : syntaxError(reason, position);
  }
}

class Parser<T> {
  readonly #ring: Ring<T>;
  readonly #reading: Reading;
  readonly #scanner: Scanner;
  readonly #grammar: Grammar;
  readonly #expand: Expansion<T>;
  #variable: string | undefined;

  constructor(ring: Ring<T>, reading: Reading, grammar: Grammar) {
    this.#ring = ring;
    this.#reading = reading;
    this.#scanner = reading.scanner;
    this.#grammar = grammar;
    this.#expand = new Expansion(ring, reading.budget);
    this.#variable = grammar.variable;
  }

  whole(): { terms: Terms<T>; variable: string | undefined } {
    let value = this.#sum();
    if (this.#grammar.equation && this.#scanner.takeIf('=')) {
      value = this.#expand.sum([value, this.#expand.negate(this.#sum())]);
    }
    if (this.#scanner.next.kind !== 'end') throw this.#scanner.unexpected('an operator or the end of the text');
    return { terms: this.#expand.finish(value), variable: this.#variable };
  }

  #sum(): Shifted<T> {
    this.#scanner.takeIf('+');
    const addends = [this.#product()];
    for (;;) {
      if (this.#scanner.takeIf('+')) addends.push(this.#product());
      else if (this.#scanner.takeIf('-')) addends.push(this.#expand.negate(this.#product()));
      else return addends.length === 1 ? addends[0] : this.#expand.sum(addends);
    }
  }

  #product(): Shifted<T> {
    const multiply = (a: Shifted<T>, b: Shifted<T>): Shifted<T> => this.#expand.product(a, b);
    let factors = [this.#signed()];
    for (;;) {
      const { kind } = this.#scanner.next;
      if (this.#scanner.takeIf('*') || kind === 'name' || kind in CLOSING) {
        factors.push(this.#signed());
      } else if (this.#scanner.takeIf('/')) {
        const { position } = this.#scanner.next;
        factors = [this.#divide(reduceInPairs(factors, multiply), this.#signed(), position)];
      } else {
        return reduceInPairs(factors, multiply);
      }
    }
  }

  #divide(dividend: Shifted<T>, divisor: Shifted<T>, position: number): Shifted<T> {
    if (degreeOf(divisor) > 0) throw syntaxError('a polynomial cannot divide by its variable', position);
    return this.#expand.quotient(dividend, divisor, position);
  }

  #signed(): Shifted<T> {
    return this.#scanner.takeIf('-') ? this.#expand.negate(this.#power()) : this.#power();
  }

  #power(): Shifted<T> {
    const base = this.#atom();
    const { kind, position } = this.#scanner.next;
    if (kind !== '^' && kind !== 'superscript') return base;
    const { text } = this.#scanner.take();
    const exponent = kind === '^' ? this.#exponent(base) : Number(text.normalize('NFKD').replace('−', '-'));
    requireWithinLimit(`the exponent at position ${position}`, Math.abs(exponent), MAX_TEXT_DEGREE);
    const value = this.#expand.power(base, Math.abs(exponent));
    return exponent < 0 ? this.#divide(this.#expand.monomial(this.#ring.field.one), value, position) : value;
  }

  // An exponent is an integer whatever the field, so it is read over the rationals.
  #exponent(base: Shifted<T>): number {
    this.#scanner.takeIf('+');
    const { position } = this.#scanner.next;
    this.#descend(position);
    const { terms } = new Parser<Fraction>(rationalRing, this.#reading, { constant: true }).#signed();
    this.#reading.depth--;
    const { s, n, d } = terms.length === 0 ? rationalRing.field.zero : leadingOf(terms);
    if (d !== 1n)
      throw syntaxError(`${degreeOf(base) > 0 ? '' : `${EXACT_NUMBERS}, so `}an exponent must be an integer`, position);
    return Number(s * n);
  }

  #atom(): Shifted<T> {
    const token = this.#scanner.next;
    if (token.kind === '[' && this.#ring.quoted) {
      return this.#expand.monomial(this.#ring.quoted(this.#scanner.takeQuoted()));
    }
    if (token.kind in CLOSING) return this.#bracket();
    if (token.kind !== 'number' && token.kind !== 'name' && token.kind !== 'fraction') {
      throw this.#scanner.unexpected('a number, a variable or a bracket');
    }
    const value = token.kind === 'number' ? this.#expand.number(token.value) : this.#symbol(token);
    this.#scanner.take();
    return value;
  }

  #bracket(): Shifted<T> {
    const { kind, position } = this.#scanner.take();
    this.#descend(position);
    const value = this.#sum();
    this.#reading.depth--;
    if (!this.#scanner.takeIf(CLOSING[kind])) throw this.#scanner.unexpected(`an operator or "${CLOSING[kind]}"`);
    return value;
  }

  #symbol({ kind, text, position }: Token): Shifted<T> {
    const ring = this.#ring;
    if (kind === 'fraction') {
      const [top, bottom] = text.normalize('NFKD').split('⁄');
      const integer = (digits: string): Shifted<T> => this.#expand.number({ digits, exponent: 0 });
      return this.#divide(integer(top), integer(bottom), position);
    }
    if (text !== this.#variable && (text === 'i' || text === 'j')) {
      if (ring.imaginaryUnit !== undefined) return this.#expand.monomial(ring.imaginaryUnit);
      throw syntaxError(`the imaginary unit ${text} needs the field Complexes, not ${ring.name},`, position);
    }
    if (this.#grammar.constant) throw this.#scanner.unexpected('a number');
    this.#variable ??= text;
    if (text === this.#variable) return this.#expand.monomial(ring.field.one, 1);
    throw syntaxError(`the variable is ${describe(this.#variable)}, but ${describe(text)} is a second name`, position);
  }

  #descend(position: number): void {
    if (++this.#reading.depth <= MAX_TEXT_DEPTH) return;
    throw rangeError(
      'ERR_ARGAND_LIMIT',
      `text must nest at most ${MAX_TEXT_DEPTH} deep, but passes that at position ${position}`,
    );
  }
}
