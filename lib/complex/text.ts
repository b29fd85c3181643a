// Complex numbers as text.
import { describe, syntaxError } from '../common/errors.js';
import { type Parts, signOf } from './arithmetic.js';

// A sign, then a number with the imaginary unit before it, after it or absent. Any piece may be missing.
const TERM =
  /([-+]?)\s*([ij]\s*(?:\*\s*)?(?=[\d.])|)(Infinity|NaN|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|)((?:\s*\*)?\s*[ij]|)\s*/iy;

/** The parts of text such as `3-4i`, `2 + j0.5` or `(1e-3+2j)`. */
export function parse(text: string): Parts {
  const source = text
    .replaceAll('−', '-')
    .trimEnd()
    .replace(/^(\s*)\((.*)\)$/s, '$1 $2');
  const parts: (number | undefined)[] = [];
  let position = Math.max(0, source.search(/\S/));
  do {
    TERM.lastIndex = position;
    const [term, sign, before, digits, after] = TERM.exec(source) as RegExpExecArray;
    const slot = before || after ? 1 : 0;
    const value = Number(sign + (digits || 1));
    const isMisspelt = Number.isNaN(value) && digits !== 'NaN';
    const isMalformed = digits ? before && after : after.length !== 1;
    if (isMisspelt || isMalformed || parts[slot] !== undefined || (parts.length > 0 && !sign)) {
      throw syntaxError(`expected a complex number such as 3-4i, but ${describe(text)} goes wrong`, position);
    }
    parts[slot] = value;
    position += term.length;
  } while (position < source.length);
  return [parts[0] ?? 0, parts[1] ?? 0];
}

/** The shortest text that {@link parse} reads as the same parts, signs of zero included. */
export function format(re: number, im: number, unit: string): string {
  const real = Object.is(re, -0) ? '-0' : String(re);
  if (Object.is(im, 0)) return real;
  const imaginary = (Math.abs(im) === 1 ? '' : Math.abs(im)) + unit;
  if (signOf(im) < 0) return `${real === '0' ? '' : real}-${imaginary}`;
  return real === '0' ? imaginary : `${real}+${imaginary}`;
}
