// Shortcuts for real roots that are repeated, or nearly so, which need no bigints.
//
// This whole folder is optional. Where it returns `undefined`, real/exact.ts finds the same roots, tens of times
// slower. A repeated factor is guessed (approximate-gcd.ts, continued-fraction.ts, rational-reconstruction.ts) and then
// proven by an exact division, so a wrong guess only costs time. The kernel solves the factors and the quotient, and
// enclosures that are apart prove that no two of them share a root. cluster.ts is for roots that are close but
// distinct.

import { type ExpansionPolynomial, exactQuotient, type Power } from '../../numbers/index.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import type { RealRoot } from '../real/bracket.js';
import { writeBalls } from '../real/buffer.js';
import { type Term, toExpansions } from '../real/coefficients.js';
import { simpleRoots } from '../real/floating.js';
import { guessRepeatedRoots, type RepeatGuess } from './approximate-gcd.js';
import { clusteredRoots } from './cluster.js';
import { guessLinearFactor, guessQuadraticFactor } from './continued-fraction.js';
import { guessIntegerFactor } from './rational-reconstruction.js';

interface Split {
  readonly power: Power;
  readonly rest: ExpansionPolynomial;
}

/**
 * The roots in the closed range, if some are repeated or very close and the guesses hold. `first` is the result of
 * {@link guessRepeatedRoots} for these terms, or for approximate ones, if the caller already has it.
 */
export function repeatedRealRoots(
  terms: Term[],
  min: number,
  max: number,
  first?: RepeatGuess,
): RealRoot[] | undefined {
  const p = terms.length > MAX_QUICK_REAL_DEGREE + 1 ? undefined : toExpansions(terms);
  if (!p) return undefined;
  const guess = first ?? guessFor(p, min, max);
  const split = splitOff(p, guess);
  if (split) return rootsOfFactors(split, min, max);
  const centre = guess?.estimates.at(0);
  return centre === undefined ? undefined : clusteredRoots(p, centre, min, max);
}

function rootsOfFactors(first: Split, min: number, max: number): RealRoot[] | undefined {
  const all: RealRoot[] = [];
  for (let split: Split | undefined = first; split; ) {
    const { power, rest }: Split = split;
    if (!insert(all, simpleRoots(power.factor, min, max), power.multiplicity)) return undefined;
    const guess = guessFor(rest, min, max);
    split = guess ? splitOff(rest, guess) : undefined;
    if (split) continue;
    const simple = simpleRoots(rest, min, max);
    if (simple) return insert(all, simple, 1) ? all : undefined;
    // The modular gcd may still find a factor that the floating-point gcd missed.
    if (!guess) split = splitOff(rest, guess);
  }
  return undefined;
}

function guessFor(p: ExpansionPolynomial, min: number, max: number): RepeatGuess | undefined {
  if (p.length <= 2) return undefined;
  writeBalls(p, undefined);
  return guessRepeatedRoots(p.length - 1, min, max);
}

// Tries two guesses. Estimates of the roots give a factor of degree 1 or 2 with any doubles for coefficients. A gcd
// modulo a prime gives a factor of any degree, however ill-conditioned, but only one with small integer coefficients.
function splitOff(p: ExpansionPolynomial, guess: RepeatGuess | undefined): Split | undefined {
  return (guess && splitByEstimates(p, guess)) ?? splitBy(p, guessIntegerFactor(p));
}

function splitByEstimates(p: ExpansionPolynomial, { estimates, multiplicity }: RepeatGuess): Split | undefined {
  let split = estimates.length === 2 ? splitBy(p, guessQuadraticFactor(p, estimates, multiplicity)) : undefined;
  for (const estimate of estimates) split ??= splitBy(p, guessLinearFactor(p, estimate, multiplicity));
  return split;
}

function splitBy(p: ExpansionPolynomial, power: Power | undefined): Split | undefined {
  const rest = power && exactQuotient(p, power);
  return rest && { power, rest };
}

// Merges `found` into the ascending list `all`. Returns false if `found` is undefined, or if two enclosures meet.
function insert(all: RealRoot[], found: RealRoot[] | undefined, multiplicity: number): boolean {
  if (!found) return false;
  for (const root of found) {
    root.multiplicity *= multiplicity;
    let place = all.length;
    for (; place > 0 && all[place - 1].lower > root.upper; place--) all[place] = all[place - 1];
    if (place > 0 && all[place - 1].upper >= root.lower) return false;
    all[place] = root;
  }
  return true;
}
