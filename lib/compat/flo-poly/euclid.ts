// Contents, pseudo-division and polynomial remainder sequences, in any arithmetic that divides. The subresultant
// sequence is that of Collins (1967) and Brown and Traub (1971).
import { rangeError } from '../../common/errors.js';
import { derivative, negated, trimmed } from './algebra.js';
import { absolute, type Divisible, difference, power } from './arithmetic.js';

/** The greatest common divisor of a list, which is 0 for an empty one. */
export function commonDivisor<T>(numbers: Divisible<T>, values: T[]): T {
  return values.reduce((divisor: T, value: T): T => numbers.gcd(divisor, value), numbers.of(0));
}

/** The coefficients' common divisor, with the sign of the leading one. It is 1 for []. */
export function contentOf<T>(numbers: Divisible<T>, p: T[]): T {
  if (p.length === 0) return numbers.of(1);
  const terms = trimmed(numbers, p);
  const divisor = commonDivisor(numbers, terms);
  return terms.length > 0 && numbers.sign(terms[0]) < 0 ? numbers.negate(divisor) : divisor;
}

/** p over its content. */
export function primitivePartOf<T>(numbers: Divisible<T>, p: T[]): T[] {
  const content = contentOf(numbers, p);
  return numbers.sign(content) === 0 ? [] : divided(numbers, p, content);
}

/** q and r with m·f = q·g + r, where m is lead(g)^(deg f − deg g + 1), or its absolute value if `isPositive`. */
export function pseudoDivide<T>(numbers: Divisible<T>, f: T[], g: T[], isPositive: boolean): { q: T[]; r: T[] } {
  const [a, b] = [trimmed(numbers, f), requireDivisor(numbers, g)];
  const steps = Math.max(0, a.length - b.length + 1);
  const multiplier = power(numbers, isPositive ? absolute(numbers, b[0]) : b[0], steps);
  const terms = a.map((term: T): T => numbers.multiply(multiplier, term));
  for (let k = 0; k < steps; k++) {
    terms[k] = numbers.divide(terms[k], b[0]);
    for (let j = 1; j < b.length; j++)
      terms[k + j] = difference(numbers, terms[k + j], numbers.multiply(terms[k], b[j]));
  }
  return { q: terms.slice(0, steps), r: trimmed(numbers, terms.slice(steps)) };
}

/** f, g and their pseudo-remainders, with no common factor taken out. */
export function trivialSequence<T>(numbers: Divisible<T>, f: T[], g: T[]): T[][] {
  return sequence(numbers, f, g, (a: T[], b: T[]): T[] => pseudoDivide(numbers, a, b, false).r);
}

/** f, g and the primitive parts of their pseudo-remainders. */
export function primitiveSequence<T>(numbers: Divisible<T>, f: T[], g: T[]): T[][] {
  return sequence(numbers, f, g, (a: T[], b: T[]): T[] =>
    primitivePartOf(numbers, pseudoDivide(numbers, a, b, false).r),
  );
}

/** f, g and their subresultants. With `isSturm`, each has the sign of minus the true remainder instead. */
export function subresultantSequence<T>(numbers: Divisible<T>, f: T[], g: T[], isSturm: boolean): T[][] {
  // The leading coefficients of the last divisor, and of the last subresultant of full degree.
  let [lead, principal] = [numbers.of(1), numbers.of(1)];
  return sequence(numbers, f, g, (a: T[], b: T[]): T[] => {
    const gap = a.length - b.length;
    if (gap < 0) return isSturm ? negated(numbers, a) : a;
    const factor = numbers.multiply(lead, power(numbers, principal, gap));
    const { r } = pseudoDivide(numbers, a, b, isSturm);
    lead = isSturm ? absolute(numbers, b[0]) : b[0];
    if (gap > 0) principal = numbers.divide(power(numbers, lead, gap), power(numbers, principal, gap - 1));
    return divided(numbers, r, isSturm || gap % 2 === 0 ? numbers.negate(factor) : factor);
  });
}

/** The chain of Sturm (1829) for p. That of a constant is the constant alone. */
export function sturmSequence<T>(numbers: Divisible<T>, p: T[]): T[][] {
  const f = trimmed(numbers, p);
  return f.length <= 1 ? [f] : subresultantSequence(numbers, f, derivative(numbers, f), true);
}

function sequence<T>(numbers: Divisible<T>, f: T[], g: T[], next: (a: T[], b: T[]) => T[]): T[][] {
  const members = [trimmed(numbers, f), requireDivisor(numbers, g)];
  for (;;) {
    const remainder = next(members[members.length - 2], members[members.length - 1]);
    if (remainder.length === 0) return members;
    members.push(remainder);
  }
}

function divided<T>(numbers: Divisible<T>, p: T[], divisor: T): T[] {
  return p.map((term: T): T => numbers.divide(term, divisor));
}

function requireDivisor<T>(numbers: Divisible<T>, p: T[]): T[] {
  const divisor = trimmed(numbers, p);
  if (divisor.length === 0) throw rangeError('ERR_ARGAND_DIVISION_BY_ZERO', 'the divisor is the zero polynomial');
  return divisor;
}
