// Cuts the text of a polynomial into tokens.
import { describe, syntaxError } from '../../common/errors.js';
import type { Decimal } from '../rings/ring.js';

/** The operators and brackets, each under its plainest spelling, and the end of the text. */
export type Mark = '+' | '-' | '*' | '/' | '^' | '=' | '(' | ')' | '[' | ']' | '{' | '}' | 'end';

/** A piece of text, and where it starts. */
export type Token = { readonly text: string; readonly position: number } & (
  | { readonly kind: Mark | 'name' | 'superscript' | 'fraction' }
  | { readonly kind: 'number'; readonly value: Decimal }
);

/** The Greek letters that may be spelled out as a variable. Pi is not one, since whoever writes it means a number. */
export const GREEK_NAMES =
  'alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|rho|sigma|tau|phi|chi|psi|omega';

const SPACE = /\s*/y;
const HEXADECIMAL = /0[xX][\da-fA-F]{1,65534}/y;
const NUMBER = /(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+−]?\d+))?/y;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
const VULGAR_FRACTION = /[¼-¾⅐-⅞]/y;
const MARK = /\*\*|[-+*/^=()[\]{}−–×·⋅∙÷⁄]/y;
// A letter, or the name of a Greek one, with a subscript if any.
const namePattern = /* @__PURE__ */ lazyPattern(
  `(?:${GREEK_NAMES}|(?!π)[\\p{Lu}\\p{Ll}\\p{Lo}])(?:_[A-Za-z\\d]+|[₀-₉]+)?`,
  'uy',
);
const SPELLINGS: Readonly<Record<string, Mark>> = {
  '**': '^',
  '−': '-',
  '–': '-',
  '×': '*',
  '·': '*',
  '⋅': '*',
  '∙': '*',
  '÷': '/',
  '⁄': '/',
};

/** Reads one token ahead. */
export class Scanner {
  /** The token that comes next. */
  next: Token;
  readonly #text: string;
  readonly #variable: string | undefined;
  #position = 0;

  /** `variable` is a name to recognise beyond the usual ones. */
  constructor(text: string, variable: string | undefined) {
    this.#text = text;
    this.#variable = variable;
    this.next = this.#scan();
  }

  /** Moves past the next token, and returns it. */
  take(): Token {
    const token = this.next;
    this.next = this.#scan();
    return token;
  }

  /** Moves past the next token if it is of this kind. */
  takeIf(kind: Mark): boolean {
    return this.next.kind === kind && this.take().kind === kind;
  }

  /** With an opening square bracket next, moves past its partner, and returns the text between them. */
  takeQuoted(): string {
    const start = this.#position;
    for (let depth = 1; depth > 0; this.#position++) {
      const character = this.#text[this.#position];
      if (character === undefined) throw syntaxError('expected "]", got the end of the text', this.#position);
      if (character === '[') depth++;
      if (character === ']') depth--;
    }
    const quoted = this.#text.slice(start, this.#position - 1);
    this.take();
    return quoted;
  }

  /** The error for a next token that is not what the grammar needs. */
  unexpected(expected: string): SyntaxError {
    const { kind, text, position } = this.next;
    return syntaxError(
      `expected ${expected}, got ${kind === 'end' ? 'the end of the text' : describe(text)}`,
      position,
    );
  }

  #scan(): Token {
    this.#match(SPACE);
    const position = this.#position;
    if (position === this.#text.length) return { kind: 'end', text: '', position };

    const mark = this.#match(MARK)?.[0];
    if (mark) return { kind: SPELLINGS[mark] ?? mark, text: mark, position };
    const hex = this.#match(HEXADECIMAL)?.[0];
    if (hex) return { kind: 'number', text: hex, position, value: { digits: String(BigInt(hex)), exponent: 0 } };
    const number = this.#match(NUMBER);
    if (number) return { kind: 'number', text: number[0], position, value: this.#decimal(number) };
    if (this.#variable !== undefined && this.#text.startsWith(this.#variable, position)) {
      this.#position += this.#variable.length;
      return { kind: 'name', text: this.#variable, position };
    }
    const name = this.#match(namePattern());
    if (name) return { kind: 'name', text: name[0], position };
    const superscript = this.#match(SUPERSCRIPT);
    if (superscript) return { kind: 'superscript', text: superscript[0], position };
    const fraction = this.#match(VULGAR_FRACTION);
    if (fraction) return { kind: 'fraction', text: fraction[0], position };
    throw syntaxError(`unexpected ${describe(String.fromCodePoint(this.#text.codePointAt(position) ?? 0))}`, position);
  }

  #decimal([, whole, fraction, exponent = '0']: RegExpExecArray): Decimal {
    // To some readers 0.1(6) is a repeating decimal, and to others a product.
    if (fraction !== undefined && this.#match(/\(\d+\)/y)) {
      const position = this.#text.lastIndexOf('(', this.#position - 1);
      throw syntaxError('write a repeating decimal as a fraction, or a product with "*"', position);
    }
    return { digits: whole + (fraction ?? ''), exponent: Number(exponent.replace('−', '-')) - (fraction?.length ?? 0) };
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#position;
    const match = pattern.exec(this.#text);
    if (match) this.#position += match[0].length;
    return match;
  }
}

/** A regular expression that is made at first use. V8 takes milliseconds to expand classes of Unicode letters. */
export function lazyPattern(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return (): RegExp => {
    pattern ??= new RegExp(source, flags);
    return pattern;
  };
}
