// The certified finders' common part: from flo-poly's descending coefficients to enclosures that are apart.

import { hasDefaultFloatMode, inDefaultFloatMode } from '../../backend/float-mode.js';
import { isArrayLike } from '../../common/arrays.js';
import { outOfRange, wrongType } from '../../common/errors.js';
import { hasOnlyZeros } from '../../numbers/index.js';
import { type RealRoot, realRoots } from '../../roots/index.js';
import { MAX_PARTS, readTerms, realRootsExpectingRepeats, type Term } from '../../roots/internal.js';
import { disjoint } from './intervals.js';

type Coefficient = number | number[];

/** What is known of coefficients that are not exact. Each is off by at most `unit` times its error. */
interface Approximation {
  readonly errors: number[];
  readonly unit: number;
  exact(): number[][];
}

/** The roots in the closed range, in enclosures that are apart, or `undefined` for the zero polynomial. */
export function enclose(p: Coefficient[], min: number, max: number, rough?: Approximation): RealRoot[] | undefined {
  if (!hasDefaultFloatMode()) return inDefaultFloatMode(enclose, p, min, max, rough);
  const terms = ascending(p, rough?.errors);
  const isRange = typeof min === 'number' && typeof max === 'number' && min <= max;
  if (!isRange || !areFiniteSums(terms)) {
    // `realRoots` takes coefficients in other forms too, and names what is wrong with the arguments.
    if (rough) return enclose(rough.exact(), min, max);
    if (terms.length === 0) return undefined;
    return min > max ? [] : disjoint(realRoots(terms, { min, max }));
  }
  const found = rough
    ? realRootsExpectingRepeats(terms, min, max, errorsOf(rough, p.length, terms.length), (): Term[] =>
        exactTerms(rough),
      )
    : realRootsExpectingRepeats(terms, min, max);
  return found && disjoint(found);
}

/** The coefficients from the constant up, less the leading ones that are zero and have no error. */
export function ascending(p: Coefficient[], errors?: number[]): Coefficient[] {
  if (!isArrayLike(p)) throw wrongType('p', 'an array of coefficients', p);
  let start = 0;
  while (start < p.length && isZero(p[start]) && !errors?.[start]) start++;
  const terms: Coefficient[] = new Array(p.length - start);
  for (let k = 0; k < terms.length; k++) terms[k] = p[p.length - 1 - k];
  return terms;
}

function isZero(term: Coefficient): boolean {
  return Array.isArray(term) ? hasOnlyZeros(term) : term === 0;
}

// The absolute errors of the lowest `count` of `length` coefficients, ascending.
function errorsOf({ errors, unit }: Approximation, length: number, count: number): number[] {
  const bounds: number[] = new Array(count);
  for (let k = 0, place = length - 1; k < count; k++, place--) {
    bounds[k] = unit * errors[place];
    if (!(bounds[k] >= 0)) throw outOfRange(`the error of coefficient ${place}`, 'at least 0', errors[place]);
  }
  return bounds;
}

// `readTerms` copies every expansion, which is a good part of the time at a low degree, so it is the last resort.
function exactTerms(rough: Approximation): Term[] {
  const terms = ascending(rough.exact());
  return areFiniteSums(terms) ? terms : readTerms(terms);
}

function areFiniteSums(terms: Coefficient[]): boolean {
  for (let k = 0; k < terms.length; k++) {
    const term = terms[k];
    if (Array.isArray(term)) {
      if (term.length > MAX_PARTS) return false;
      for (let index = 0; index < term.length; index++) if (!Number.isFinite(term[index])) return false;
    } else if (!Number.isFinite(term)) return false;
  }
  return true;
}
