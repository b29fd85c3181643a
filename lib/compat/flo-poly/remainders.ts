// Pseudo-division and remainder sequences. Expansions are worked on as dyadics, so only a result can overflow.
import type { Dyadic } from '../../numbers/index.js';
import { total } from './algebra.js';
import { bigints, dyadics, lifted, toDyadic, toExpansion, wholeDyadic } from './arithmetic.js';
import { primitiveSequence, pseudoDivide, sturmSequence, subresultantSequence, trivialSequence } from './euclid.js';
import { scaleFloatssToBigintss } from './scale.js';

/** q and r with m·a = q·b + r, where m is lead(b)^(deg a − deg b + 1), or |m| with `positiveMultiplier`. */
export function bPdivTrivial(
  a: bigint[],
  b: bigint[],
  positiveMultiplier: boolean = false,
): { q: bigint[]; r: bigint[] } {
  return pseudoDivide(bigints, a, b, positiveMultiplier);
}

/** {@link bPdivTrivial} in expansions. */
export function ePdivTrivial(
  a: number[][],
  b: number[][],
  positiveMultiplier: boolean = false,
): { q: number[][]; r: number[][] } {
  const { q, r } = pseudoDivide(dyadics, a.map(toDyadic), b.map(toDyadic), positiveMultiplier);
  return { q: q.map(toExpansion), r: r.map(toExpansion) };
}

/** f, g and their pseudo-remainders, whose lengths grow exponentially. */
export function bPremSequenceTrivial(f: bigint[], g: bigint[]): bigint[][] {
  return trivialSequence(bigints, f, g);
}

/** f, g and the primitive parts of their pseudo-remainders. */
export function bPremSequencePrimitive(f: bigint[], g: bigint[]): bigint[][] {
  return primitiveSequence(bigints, f, g);
}

/** {@link bPremSequencePrimitive} in expansions. */
export function ePremSequencePrimitive(f: number[][], g: number[][]): number[][][] {
  return inExpansions(primitiveSequence(dyadics, f.map(toDyadic), g.map(toDyadic)));
}

/** f, g and their subresultants. With `sturm`, the signs are those of a Sturm sequence. */
export function bPremSequenceSubresultant(f: bigint[], g: bigint[], sturm: boolean = false): bigint[][] {
  return subresultantSequence(bigints, f, g, sturm);
}

/** {@link bPremSequenceSubresultant} in expansions. */
export function ePremSequenceSubresultant(f: number[][], g: number[][], sturm: boolean = false): number[][][] {
  return inExpansions(subresultantSequence(dyadics, f.map(toDyadic), g.map(toDyadic), sturm));
}

/** {@link bPremSequenceSubresultant} of polynomials of doubles. The result is in expansions. */
export function premSequenceSubresultant(f: number[], g: number[], sturm: boolean = false): number[][][] {
  return ePremSequenceSubresultant(lifted(f), lifted(g), sturm);
}

/** The Sturm chain of p, in bigints. */
export function bSturmChain(p: bigint[]): bigint[][] {
  return sturmSequence(bigints, p);
}

/** The Sturm chain of a polynomial of doubles. The result is in expansions. */
export function sturmChain(p: number[]): number[][][] {
  return inExpansions(sturmSequence(dyadics, lifted(p).map(toDyadic)));
}

/** The Sturm chain of p in expansions, after p is scaled to integers by a power of two. */
export function eSturmChain(p: number[][]): number[][][] {
  const whole = scaleFloatssToBigintss(p).map((parts: bigint[]): Dyadic => wholeDyadic(total(bigints, parts)));
  return inExpansions(sturmSequence(dyadics, whole));
}

function inExpansions(members: Dyadic[][]): number[][][] {
  return members.map((member: Dyadic[]): number[][] => member.map(toExpansion));
}
