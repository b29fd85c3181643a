// The forms in which Quaternion.js takes a quaternion.
import { isArrayLike } from '../../common/arrays.js';
import { requireNumber } from '../../common/checks.js';
import { describe, syntaxError, typeError, wrongType } from '../../common/errors.js';
import type { QuaternionLike } from '../../quaternion/index.js';
import { type Parts, toNumbers } from '../../quaternion/internal.js';

/** A whole quaternion in any form, or its real part. */
export type First = QuaternionLike;

/** After a real part: the coefficient of i, or all three of the others. */
export type Second = number | ArrayLike<number>;

// Any signs, and then a number, a unit, or both in either order with no space between.
const TERM = /([-+\s]*)([ijk]?)((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)?([ijk]?)/iy;

/** The parts that these arguments stand for. With none, all are 0. */
export function partsOf(w: unknown, x: unknown, y: unknown, z: unknown): Parts {
  if (typeof w === 'number') {
    if (typeof x === 'object' && x !== null) return [w, ...toNumbers('x', x, 3)] as Parts;
    return [w, part('x', x), part('y', y), part('z', z)];
  }
  if (w === undefined) return [0, 0, 0, 0];
  // Text is a whole quaternion. As the first of four parts, it would hide the other three.
  if (typeof w === 'string' && z !== undefined) throw wrongType('w', 'a number', w);
  if (typeof w === 'string') return parse(w);
  if (typeof w === 'object' && w !== null) {
    const fields = w as Record<string | number, unknown>;
    if ('w' in w || 'x' in w || 'y' in w || 'z' in w) {
      return [part('w', fields.w), part('x', fields.x), part('y', fields.y), part('z', fields.z)];
    }
    if ('re' in w && 'im' in w) return [part('re', w.re), part('im', w.im), 0, 0];
    if (isArrayLike(w) && w.length === 4) return [part('w', w[0]), part('x', w[1]), part('y', w[2]), part('z', w[3])];
    if (isArrayLike(w) && w.length === 3) return [0, part('x', w[0]), part('y', w[1]), part('z', w[2])];
  }
  throw typeError('ERR_ARGAND_TYPE', 'Invalid object');
}

function part(name: string, value: unknown): number {
  return typeof value === 'number' ? value : requireNumber(name, value ?? 0);
}

function parse(text: string): Parts {
  const parts: Parts = [0, 0, 0, 0];
  const end = text.trimEnd().length;
  let position = 0;
  do {
    TERM.lastIndex = position;
    const { 0: term, 1: signs, 2: unitBefore, 3: digits, 4: unitAfter } = TERM.exec(text) as RegExpExecArray;
    let sign = 1;
    let isSigned = false;
    for (const character of signs) {
      if (character === '-') sign = -sign;
      isSigned ||= character === '-' || character === '+';
    }
    const unit = unitBefore + unitAfter;
    if (unit.length > 1 || (unit === '' && digits === undefined) || (position > 0 && !isSigned)) {
      // Quaternion.js words a sign with nothing after it differently.
      const kind = isSigned && position + signs.length >= end ? 'Parser error' : 'Parse error';
      throw syntaxError(`${kind} in ${describe(text)}`, position);
    }
    parts[unit === '' ? 0 : ' ijk'.indexOf(unit.toLowerCase())] += digits === undefined ? sign : sign * Number(digits);
    position += term.length;
  } while (position < end);
  return parts;
}
