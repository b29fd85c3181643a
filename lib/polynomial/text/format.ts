// Polynomials as plain text, as LaTeX and in Horner's form.
import type Fraction from 'fraction.js';
import { requireChoice, requireOptions, requireString } from '../../common/checks.js';
import { outOfRange } from '../../common/errors.js';
import type { Complex } from '../../complex/index.js';
import type { Ring } from '../rings/ring.js';
import { listOf, type Terms } from '../terms.js';
import { GREEK_NAMES, lazyPattern } from './scanner.js';

const variablePattern = /* @__PURE__ */ lazyPattern('^(?![eE]\\d)\\p{L}[\\p{L}\\p{N}_]*$', 'u');

/** How a polynomial is written. */
export interface PolynomialFormatOptions {
  /** The name of the variable; `'x'` by default. */
  variable?: string;
  /** The name of the imaginary unit; `'i'` by default. */
  unit?: 'i' | 'j';
}

/** A coefficient as it is written: its sign, and the rest. */
export interface Spelling {
  readonly isNegative: boolean;
  readonly plain: string;
  readonly latex: string;
  /** A sum needs brackets unless it stands alone. A plain quotient reads better with them before the variable. */
  readonly shape: 'atom' | 'quotient' | 'sum';
}

type Notation = 'plain' | 'latex';

/** A name for the variable. One like `e1` is refused, since after a number it would read as an exponent. */
export function requireVariable(variable: unknown): string {
  const name = requireString('variable', variable);
  if (!variablePattern().test(name)) throw outOfRange('variable', 'a name such as "x" or "omega_1"', name);
  return name;
}

/** The spelling of a double. */
export function spellReal(value: number): Spelling {
  const plain = String(Math.abs(value));
  return { isNegative: value < 0, plain, latex: plain.replace(/e\+?(.+)/, ' \\cdot 10^{$1}'), shape: 'atom' };
}

/** The spelling of a complex number. */
export function spellComplex({ re, im }: Complex, unit: string): Spelling {
  const [real, imaginary] = [spellReal(re), spellReal(im)];
  if (im === 0) return real;
  const withUnit = (notation: Notation): string => (Math.abs(im) === 1 ? '' : imaginary[notation]) + unit;
  if (re === 0) return { ...imaginary, plain: withUnit('plain'), latex: withUnit('latex') };
  const sum = (notation: Notation): string =>
    `${re < 0 ? '-' : ''}${real[notation]} ${im < 0 ? '-' : '+'} ${withUnit(notation)}`;
  return { isNegative: false, plain: sum('plain'), latex: sum('latex'), shape: 'sum' };
}

/** The spelling of a fraction. */
export function spellFraction({ s, n, d }: Fraction): Spelling {
  if (d === 1n) return spellText(String(s * n));
  return { isNegative: s < 0n, plain: `${n}/${d}`, latex: `\\frac{${n}}{${d}}`, shape: 'quotient' };
}

/** The spelling of what a field's `format` gave. Anything but a number goes in square brackets, as the parser takes it. */
export function spellText(text: string): Spelling {
  const [, sign, digits] = /^(-?)(\d+(?:\.\d+)?)$/.exec(text) ?? [];
  if (digits === undefined)
    return { isNegative: false, plain: `[${text}]`, latex: `\\left[${text}\\right]`, shape: 'atom' };
  return { isNegative: sign === '-', plain: digits, latex: digits, shape: 'atom' };
}

/** Writes the polynomials of one ring. */
export class Writer<T> {
  readonly #ring: Ring<T>;
  readonly #spell: (value: T, unit: string) => Spelling;
  readonly #variable: string;
  readonly #unit: string;

  constructor(ring: Ring<T>, spell: (value: T, unit: string) => Spelling, options: PolynomialFormatOptions) {
    this.#ring = ring;
    this.#spell = spell;
    this.#variable = requireVariable(requireOptions(options).variable ?? 'x');
    this.#unit = requireChoice('unit', options.unit ?? (this.#variable === 'i' ? 'j' : 'i'), ['i', 'j']);
    if (this.#unit === this.#variable) throw outOfRange('unit', 'other than the variable', this.#unit);
  }

  /** The terms from the highest down. */
  sum(a: Terms<T>, notation: Notation): string {
    const terms = this.#termsOf(a);
    const written = terms.map(([exponent, value]: [number, T], place: number): string =>
      this.#term(value, this.#power(exponent, notation), notation, place === 0, terms.length === 1),
    );
    return written.join('') || '0';
  }

  /** Nested, as in `(2x - 3)x^2 + 1`. */
  horner(a: Terms<T>): string {
    const terms = this.#termsOf(a);
    const written = terms.map(([exponent, value]: [number, T], place: number): string => {
      const power = this.#power(exponent - (terms[place + 1]?.[0] ?? 0), 'plain');
      if (place === 0) return this.#term(value, power, 'plain', true, terms.length === 1);
      return this.#term(value, '', 'plain', false, false) + (power && `)${power}`);
    });
    const brackets = written.filter((_: string, place: number): boolean => place > 0 && terms[place][0] > 0).length;
    return '('.repeat(brackets) + written.join('') || '0';
  }

  #termsOf(a: Terms<T>): [exponent: number, value: T][] {
    const terms: [number, T][] = [];
    for (const term of listOf(a).entries()) if (!this.#ring.isZero(term[1])) terms.push(term);
    return terms.reverse();
  }

  #power(exponent: number, notation: Notation): string {
    if (exponent === 0) return '';
    const name = notation === 'latex' ? latexName(this.#variable) : this.#variable;
    if (exponent === 1) return name;
    return notation === 'latex' ? `${name}^{${exponent}}` : `${name}^${exponent}`;
  }

  #term(value: T, power: string, notation: Notation, isFirst: boolean, isAlone: boolean): string {
    const { field } = this.#ring;
    const spelling = field.equals(value, field.one) ? spellText('1') : this.#spell(value, this.#unit);
    const { isNegative, shape } = spelling;
    const [minus, plus] = isFirst ? ['-', ''] : [' - ', ' + '];
    const needsBrackets =
      shape === 'sum' ? power !== '' || !isAlone : shape === 'quotient' && power !== '' && notation === 'plain';
    const text = spelling[notation] === '1' && power !== '' ? '' : spelling[notation];
    const [open, close] = notation === 'latex' ? ['\\left(', '\\right)'] : ['(', ')'];
    return (isNegative ? minus : plus) + (needsBrackets ? open + text + close : text) + power;
  }
}

interface Printable {
  toString(options: PolynomialFormatOptions): string;
}

/** A constant times powers of factors, as in `2(x + 1)(x - 3)^2`. */
export function formatProduct(
  unit: Printable,
  factors: readonly { factor: Printable; multiplicity: number }[],
  options: PolynomialFormatOptions,
): string {
  const bracketed = (text: string): string => (/[ /]/.test(text) ? `(${text})` : text);
  const constant = unit.toString(options);
  if (factors.length === 0) return constant;
  let text = bracketed(constant).replace(/^(-?)1$/, '$1');
  for (const { factor, multiplicity } of factors) {
    text += bracketed(factor.toString(options)) + (multiplicity > 1 ? `^${multiplicity}` : '');
  }
  return text;
}

function latexName(variable: string): string {
  const [stem, ...subscripts] = variable.split('_');
  const letter = GREEK_NAMES.split('|').includes(stem) ? `\\${stem}` : stem;
  const name = letter === stem && [...stem].length > 1 ? `\\mathit{${stem}}` : letter;
  return subscripts.length === 0 ? name : `${name}_{${subscripts.join(',')}}`;
}
