// Operations on polynomials in any arithmetic. Coefficients descend, and the zero polynomial is [].
import { type Arithmetic, absolute, difference } from './arithmetic.js';

/** p without its leading zeros. It is p itself if there are none. */
export function trimmed<T>(numbers: Arithmetic<T>, p: T[]): T[] {
  let start = 0;
  while (start < p.length && numbers.sign(p[start]) === 0) start++;
  return start === 0 ? p : p.slice(start);
}

/** The absolute value of each coefficient. */
export function absolutes<T>(numbers: Arithmetic<T>, p: T[]): T[] {
  return p.map((term: T): T => absolute(numbers, term));
}

/** −p */
export function negated<T>(numbers: Arithmetic<T>, p: T[]): T[] {
  return p.map((term: T): T => numbers.negate(term));
}

/** a + b, trimmed. */
export function sum<T>(numbers: Arithmetic<T>, a: T[], b: T[]): T[] {
  const zero = numbers.of(0);
  const terms: T[] = [];
  for (let k = Math.max(a.length, b.length); k > 0; k--) {
    terms.push(numbers.add(k > a.length ? zero : a[a.length - k], k > b.length ? zero : b[b.length - k]));
  }
  return trimmed(numbers, terms);
}

/** factor·p, which is [] for a factor of zero. */
export function scaled<T>(numbers: Arithmetic<T>, factor: T, p: T[]): T[] {
  return numbers.sign(factor) === 0 ? [] : p.map((term: T): T => numbers.multiply(factor, term));
}

/** a·b. Each sum starts from the lowest power of a, which in doubles gives the bits that flo-poly does. */
export function product<T>(numbers: Arithmetic<T>, a: T[], b: T[]): T[] {
  const terms: T[] = [];
  if (a.length === 0 || b.length === 0) return terms;
  for (let k = 0; k < a.length + b.length - 1; k++) {
    let term = numbers.of(0);
    for (let j = Math.min(k, a.length - 1); j >= 0 && k - j < b.length; j--) {
      term = numbers.add(term, numbers.multiply(a[j], b[k - j]));
    }
    terms.push(term);
  }
  return terms;
}

/** Whether the lists have one length and the same values. */
export function areEqual<T>(numbers: Arithmetic<T>, a: T[], b: T[]): boolean {
  const matches = (term: T, k: number): boolean => term === b[k] || numbers.sign(difference(numbers, term, b[k])) === 0;
  return a.length === b.length && a.every(matches);
}

/** Whether one is a constant times the other, in an exact arithmetic. Zero is a multiple of everything. */
export function areProportional<T>(numbers: Arithmetic<T>, first: T[], second: T[]): boolean {
  const [a, b] = [trimmed(numbers, first), trimmed(numbers, second)];
  return a.length === 0 || b.length === 0 || areEqual(numbers, scaled(numbers, b[0], a), scaled(numbers, a[0], b));
}

/** p′ */
export function derivative<T>(numbers: Arithmetic<T>, p: T[]): T[] {
  const terms: T[] = [];
  for (let k = 0; k < p.length - 1; k++) terms.push(numbers.multiply(p[k], numbers.of(p.length - 1 - k)));
  return terms;
}

/** p(x), by Horner's rule. */
export function valueAt<T>(numbers: Arithmetic<T>, p: T[], x: T): T {
  let value = numbers.of(0);
  for (const term of p) value = numbers.add(numbers.multiply(value, x), term);
  return value;
}

/** The sum of the coefficients. */
export function total<T>(numbers: Arithmetic<T>, p: T[]): T {
  return p.reduce((partial: T, term: T): T => numbers.add(partial, term), numbers.of(0));
}

/** The quotient of p by x − root. */
export function deflated<T>(numbers: Arithmetic<T>, p: T[], root: T): T[] {
  const terms = p.slice(0, -1);
  for (let k = 1; k < terms.length; k++) terms[k] = numbers.add(numbers.multiply(terms[k - 1], root), terms[k]);
  return terms;
}

/** The product of x − root over the roots. */
export function withRoots<T>(numbers: Arithmetic<T>, roots: T[]): T[] {
  const one = numbers.of(1);
  return roots.reduce((p: T[], root: T): T[] => product(numbers, p, [one, numbers.negate(root)]), [one]);
}

/** p(x + offset), by repeated synthetic division. */
export function translated<T>(numbers: Arithmetic<T>, p: T[], offset: T): T[] {
  const terms = p.slice();
  for (let end = terms.length; end > 1; end--) {
    for (let k = 1; k < end; k++) terms[k] = numbers.add(numbers.multiply(terms[k - 1], offset), terms[k]);
  }
  return terms;
}

/** p(factor·x). A coefficient takes one factor at a time, since the power alone might overflow. */
export function stretched<T>(numbers: Arithmetic<T>, p: T[], factor: T): T[] {
  const terms = p.slice();
  for (let end = terms.length - 1; end > 0; end--) {
    for (let k = 0; k < end; k++) terms[k] = numbers.multiply(terms[k], factor);
  }
  return terms;
}

/** p(a·x + b) */
export function substituted<T>(numbers: Arithmetic<T>, p: T[], a: T, b: T): T[] {
  return stretched(numbers, translated(numbers, p, b), a);
}

/** p(−x) */
export function reflected<T>(numbers: Arithmetic<T>, p: T[]): T[] {
  return p.map((term: T, k: number): T => ((p.length - k) % 2 === 0 ? numbers.negate(term) : term));
}

/** How often the sign changes along the coefficients that are not zero. */
export function countSignChanges<T>(numbers: Arithmetic<T>, p: T[]): number {
  const signs = p.map((term: T): number => numbers.sign(term)).filter((sign: number): boolean => sign !== 0);
  return signs.filter((sign: number, k: number): boolean => k > 0 && sign !== signs[k - 1]).length;
}
