// The original's notation: a sum of terms, highest power first, with no spaces or brackets.
import { requireInteger } from '../../common/checks.js';
import { describe, syntaxError } from '../../common/errors.js';
import { failure } from './errors.js';
import type { Operators } from './fields.js';
import { noTerms, type SparseRing, type Terms } from './terms.js';

const UNITS = ['', 'i', 'j', 'k'];
// Signs, a coefficient and a power of x. A sign belongs to the coefficient after an operator, and in 1e-7.
const TERM = /([-+]*)([^-+x^]*(?:(?<=[\d.][eE]|[*/])[-+][^-+x^]*)*)(x(?:\^(\d+))?)?/y;
const MISSING_FACTOR = /(?:^|[*/])(?:$|[*/])/;

/** The terms of a text. Each factor of a coefficient is read by the field. */
export function parseTerms(field: Operators, source: string): Terms {
  const text = source.replace(/\s+/g, '');
  const terms = noTerms();
  for (let position = 0; position < text.length; ) {
    TERM.lastIndex = position;
    const { 0: term, 1: signs, 2: coefficient, 3: power, 4: digits = '1' } = TERM.exec(text) as RegExpExecArray;
    const exponent = power ? requireInteger('an exponent', Number(digits), 0) : 0;
    const factors = power && coefficient.endsWith('*') ? coefficient.slice(0, -1) : coefficient || (power && '1');
    const isCompound = factors?.includes('*') || factors?.includes('/');
    if (!factors || (isCompound && MISSING_FACTOR.test(factors)) || (position > 0 && signs === '')) {
      throw syntaxError(`expected a polynomial such as 3x^2-1/2x+1, but ${describe(text)} goes wrong`, position);
    }
    const isNegative = signs.length > 1 ? signs.replaceAll('+', '').length % 2 === 1 : signs === '-';
    const signed = isNegative ? `-${factors}` : factors;
    const value = isCompound ? parseProduct(field, signed) : field.parse(signed);
    terms[exponent] = exponent in terms ? field.add(terms[exponent], value) : value;
    position += term.length;
  }
  return terms;
}

/** Text such as `-x^2+0.5x+1`, or the same in LaTeX. */
export function formatTerms(ring: SparseRing, terms: Terms, notation: 'text' | 'latex'): string {
  const { field } = ring;
  let text = '';
  for (const k of ring.exponents(terms).reverse()) {
    const parts = notation === 'latex' && field.latex ? [field.latex(terms[k])] : partsOf(field, terms[k]);
    for (const part of parts) text = append(text, (k > 0 ? withoutOne(part) : part) + powerOfX(k));
  }
  return text || '0';
}

/** Text such as `(1x^2-3)x+1`. */
export function formatHorner(ring: SparseRing, terms: Terms): string {
  const { field } = ring;
  const exponents = ring.exponents(terms).reverse();
  let text = '';
  let brackets = 0;
  for (const [index, k] of exponents.entries()) {
    const parts = partsOf(field, terms[k]);
    text = append(text, parts.length > 1 ? `(${terms[k]})` : parts[0]);
    if (index > 0 && k > 0) {
      text += ')';
      brackets++;
    }
    text += powerOfX(k - (exponents[index + 1] ?? 0));
  }
  return '('.repeat(brackets) + text || '0';
}

function parseProduct(field: Operators, text: string): unknown {
  const pieces = text.split(/([*/])/);
  let value = field.parse(pieces[0]);
  for (let index = 1; index < pieces.length; index += 2) {
    const factor = field.parse(pieces[index + 1]);
    if (pieces[index] === '/' && field.empty(factor)) throw failure('DIV/0');
    value = pieces[index] === '*' ? field.mul(value, factor) : field.div(value, factor);
  }
  return value;
}

function partsOf(field: Operators, coefficient: unknown): string[] {
  if (field.parts === undefined) return [field.text?.(coefficient) ?? String(coefficient)];
  const texts: string[] = [];
  const parts = field.parts(coefficient);
  if (parts[0] !== 0) texts.push(`${parts[0]}`);
  for (let index = 1; index < parts.length; index++) {
    if (parts[index] !== 0) texts.push(withoutOne(`${parts[index]}`) + UNITS[index]);
  }
  return texts;
}

function withoutOne(number: string): string {
  return number === '1' || number === '-1' ? number.slice(0, -1) : number;
}

function powerOfX(exponent: number): string {
  if (exponent === 0) return '';
  return exponent === 1 ? 'x' : `x^${exponent}`;
}

function append(text: string, term: string): string {
  return text === '' || term[0] === '-' ? text + term : `${text}+${term}`;
}
