// Second-order sections from zeros and poles, by Jackson's (1970) rule, which SciPy's `zpk2sos` calls "nearest": the
// poles nearest the unit circle get the zeros nearest them, and come last if rounding errors allow.
import { requireWithinLimit } from '../common/checks.js';
import { Complex } from '../complex/index.js';
import { type Cascade, leadingZeros } from './cascade.js';
import { MAX_SECTIONS } from './limits.js';
import { orderSections } from './ordering.js';
import { rootsInZ } from './poles.js';

/** A real root, or a pair of conjugate ones. */
export interface Factor {
  /** The root in z. Of a pair, it is the upper one. */
  readonly root: Complex;
  /** Two or three coefficients, by rising powers of 1/z. */
  readonly coefficients: readonly number[];
}

/** The factor 1 − root/z. */
export function realFactor(root: number): Factor {
  return { root: new Complex(root), coefficients: [1, 0 - root] };
}

/** Rows of b0 b1 b2 1 a1 a2, whose numerators are products of the factors as they are. Roots at 0 fill them up. */
export function pairIntoSections(zeros: readonly Factor[], poles: readonly Factor[]): number[][] {
  const count = Math.ceil(Math.max(degreeOf(zeros), degreeOf(poles), 1) / 2);
  const [freeZeros, freePoles] = [zeros, poles].map((factors: readonly Factor[]): Factor[] => [
    ...factors,
    ...Array<Factor>(2 * count - degreeOf(factors)).fill(realFactor(0)),
  ]);
  const rows: number[][] = [];
  while (freePoles.length > 0) {
    const { root, coefficients: a } = takeQuadratic(freePoles, (pole: Complex): number => Math.abs(1 - pole.abs()));
    const { coefficients: b } = takeQuadratic(freeZeros, (zero: Complex): number => zero.sub(root).abs());
    rows.push([...b, ...a]);
  }
  const resonances = poles.map(({ root }: Factor): number => root.arg());
  return orderSections(rows.reverse(), resonances);
}

/** A section's row with its numerator multiplied by `gain`. */
export function amplified(row: readonly number[], gain: number): number[] {
  return row.map((value: number, index: number): number => (index < 3 ? value * gain : value));
}

/** The sections of a cascade of one stage, from its roots. */
export function factorIntoSections({ stages: [{ b, a }], order }: Cascade): number[][] {
  requireWithinLimit('the number of sections', Math.ceil(order / 2), MAX_SECTIONS);
  const delay = leadingZeros(b);
  const delays = Array<Factor>(delay).fill({ root: new Complex(Infinity), coefficients: [0, 1] });
  const rows = pairIntoSections(b[delay] === 0 ? [] : [...factorsOf(b), ...delays], factorsOf(a));
  return [amplified(rows[0], b[delay] / a[0]), ...rows.slice(1)];
}

function factorsOf(coefficients: Float64Array): Factor[] {
  return [...rootsInZ(coefficients).roots].flatMap((root: Complex): Factor[] => {
    if (root.im === 0) return [realFactor(root.re)];
    return root.im > 0 ? [{ root, coefficients: [1, -2 * root.re, root.re ** 2 + root.im ** 2] }] : [];
  });
}

function degreeOf(factors: readonly Factor[]): number {
  return factors.reduce((sum: number, { coefficients }: Factor): number => sum + coefficients.length - 1, 0);
}

// Removes the factor of least cost. If it is real, the next real one joins it: their number is always even.
function takeQuadratic(factors: Factor[], cost: (root: Complex) => number): Factor {
  const take = (candidates: readonly Factor[]): Factor => {
    const best = candidates.reduce((a: Factor, b: Factor): Factor => (cost(b.root) < cost(a.root) ? b : a));
    return factors.splice(factors.indexOf(best), 1)[0];
  };
  const isReal = ({ coefficients }: Factor): boolean => coefficients.length === 2;
  const first = take(factors);
  if (!isReal(first)) return first;
  const [[p, q], [r, s]] = [first.coefficients, take(factors.filter(isReal)).coefficients];
  // Adding 0 turns −0 into 0.
  return { root: first.root, coefficients: [p * r, p * s + q * r, q * s + 0] };
}
