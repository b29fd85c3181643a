// Quaternions as text.
import { describe, syntaxError } from '../common/errors.js';
import type { Parts } from './parts.js';

const UNITS = ['', 'i', 'j', 'k'];
// A sign, then a number, a unit, or a number and its unit.
const TERM =
  /([-+−]?)\s*(?:(Infinity|NaN|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)\s*(?:(?:\*\s*)?([ijk]))?|([ijk]))\s*/y;

/** The parts of text such as `1 - 2i + 0.5k`. Terms may come in any order, and those with one unit add up. */
export function parse(text: string): Parts {
  const parts: Parts = [0, 0, 0, 0];
  const start = text.length - text.trimStart().length;
  let position = start;
  do {
    TERM.lastIndex = position;
    const [term, sign, digits = '1', unitAfter, unitAlone] = TERM.exec(text) ?? [];
    if (term === undefined || (position > start && sign === '')) {
      throw syntaxError(`expected a quaternion such as 1 - 2i + 3j - k, but ${describe(text)} goes wrong`, position);
    }
    const place = UNITS.indexOf(unitAfter ?? unitAlone ?? '');
    const value = (sign === '' || sign === '+' ? 1 : -1) * Number(digits);
    if (Math.abs(value) === Infinity && parts[place] === -value) {
      throw syntaxError(`infinite terms cancel in ${describe(text)}`, position);
    }
    parts[place] += value;
    position += term.length;
  } while (position < text.length);
  return parts;
}

/** The shortest text that {@link parse} reads as equal parts. */
export function format(parts: Parts): string {
  let text = '';
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (part === 0) continue;
    const size = Math.abs(part) === 1 && index > 0 ? '' : `${Math.abs(part)}`;
    const sign = text === '' ? (part < 0 ? '-' : '') : part < 0 ? ' - ' : ' + ';
    text += sign + size + UNITS[index];
  }
  return text || '0';
}
