// Repeated roots, and those that nearly are, without bigints. Each repeated factor is guessed, and proven by an exact
// division. Floating point then solves the factors and what is left, and enclosures that are apart prove that no two of
// them share a root.
import { type ExpansionPolynomial, exactQuotient, type Power } from '../../numbers/index.js';
import { guessLinearFactor, guessQuadraticFactor } from '../exact/long-factor.js';
import { guessShortFactor } from '../exact/short-factor.js';
import { MAX_QUICK_REAL_DEGREE } from '../kernels.js';
import { clusteredRoots } from './cluster.js';
import { type Term, toExpansions, writeTerms } from './coefficients.js';
import type { RealRoot } from './exact.js';
import { simpleRoots } from './quick.js';
import { type Suspicion, suspectRepeat } from './suspect.js';

interface Split {
  readonly power: Power;
  readonly rest: ExpansionPolynomial;
}

/**
 * The roots in the closed range, if some are repeated or very close, and the guesses hold. `first` is what
 * {@link suspectRepeat} made of these terms, or of approximate ones, if it has seen them.
 */
export function repeatedRealRoots(terms: Term[], min: number, max: number, first?: Suspicion): RealRoot[] | undefined {
  const p = terms.length > MAX_QUICK_REAL_DEGREE + 1 ? undefined : toExpansions(terms);
  if (!p) return undefined;
  const suspicion = first ?? suspicionOf(p, min, max);
  const split = splitOff(p, suspicion);
  if (split) return rootsOfFactors(split, min, max);
  const centre = suspicion?.estimates.at(0);
  return centre === undefined ? undefined : clusteredRoots(p, centre, min, max);
}

function rootsOfFactors(first: Split, min: number, max: number): RealRoot[] | undefined {
  const all: RealRoot[] = [];
  for (let split: Split | undefined = first; split; ) {
    const { power, rest }: Split = split;
    if (!insert(all, simpleRoots(power.factor, min, max), power.multiplicity)) return undefined;
    const suspicion = suspicionOf(rest, min, max);
    split = suspicion ? splitOff(rest, suspicion) : undefined;
    if (split) continue;
    const simple = simpleRoots(rest, min, max);
    if (simple) return insert(all, simple, 1) ? all : undefined;
    // Residues may find a factor that floating point did not suspect.
    if (!suspicion) split = splitOff(rest, suspicion);
  }
  return undefined;
}

function suspicionOf(p: ExpansionPolynomial, min: number, max: number): Suspicion | undefined {
  if (p.length <= 2) return undefined;
  writeTerms(p, undefined);
  return suspectRepeat(p.length - 1, min, max);
}

// Estimates lead to a long factor of low degree. Residues find a short one of any degree, however ill conditioned.
function splitOff(p: ExpansionPolynomial, suspicion: Suspicion | undefined): Split | undefined {
  return (suspicion && splitByEstimates(p, suspicion)) ?? splitBy(p, guessShortFactor(p));
}

function splitByEstimates(p: ExpansionPolynomial, { estimates, multiplicity }: Suspicion): Split | undefined {
  let split = estimates.length === 2 ? splitBy(p, guessQuadraticFactor(p, estimates, multiplicity)) : undefined;
  for (const estimate of estimates) split ??= splitBy(p, guessLinearFactor(p, estimate, multiplicity));
  return split;
}

function splitBy(p: ExpansionPolynomial, power: Power | undefined): Split | undefined {
  const rest = power && exactQuotient(p, power);
  return rest && { power, rest };
}

// Keeps `all` ascending. It fails if there are no roots to insert, or if two enclosures meet.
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
