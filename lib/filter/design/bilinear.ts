// From an analogue prototype to digital sections: a change of frequency to the wanted band, and then the bilinear
// transform z = (1 + s)/(1 − s). Both act on one root at a time, so no polynomial of high degree is ever formed.
import { Complex } from '../../complex/index.js';
import { amplified, type Factor, pairIntoSections, realFactor } from '../pairing.js';
import type { Band } from './bands.js';
import type { Prototype } from './prototypes.js';

/** A substitution for the prototype's variable. */
interface Substitution {
  /** The roots in s that a real root or a conjugate pair becomes. */
  rootsFor(root: Complex): Complex[];
  /** The digital zeros that a zero at infinity becomes. */
  readonly fromInfinity: readonly Factor[];
  /** The prototype's variable at s = 1, which is z = ∞. */
  readonly atOne: number;
}

// SciPy puts the whole gain in the first section. A gain below this is shared out, or small signals would underflow.
const LEAST_GAIN = 1e-150;

/** Rows of b0 b1 b2 1 a1 a2. */
export function digitalSections({ zeros, poles, gain }: Prototype, band: Band): number[][] {
  const { rootsFor, fromInfinity, atOne } = substitutionFor(band);
  const factorsOf = (roots: readonly Complex[]): Factor[] => roots.flatMap(rootsFor).map(digitalFactor);
  const [allZeros, allPoles] = [withConjugates(zeros), withConjugates(poles)];
  const added = allPoles.slice(allZeros.length).flatMap((): readonly Factor[] => fromInfinity);
  const rows = pairIntoSections([...factorsOf(zeros), ...added], factorsOf(poles));

  // The sections so far are 1 at z = ∞, where the filter must have the prototype's value.
  const growth = (root: Complex | undefined): number => (root ? root.sub(atOne).abs() / root.abs() : 1);
  const terms = [gain, ...allPoles.map((pole: Complex, k: number): number => growth(allZeros[k]) / growth(pole))];
  const rootOfGain = (degree: number): number =>
    terms.reduce((product: number, term: number): number => product * term ** (1 / degree), 1);
  const sharing = rootOfGain(1) < LEAST_GAIN ? rows.length : 1;
  return rows.map((row: number[], index: number): number[] =>
    amplified(row, index < sharing ? rootOfGain(sharing) : 1),
  );
}

function substitutionFor({ type, edges }: Band): Substitution {
  // The bilinear transform takes these analogue frequencies to the edges.
  const [low, high] = edges.map((edge: number): number => Math.tan(Math.PI * edge));
  const [width, centreSquared] = [high - low, low * high];
  switch (type) {
    case 'lowpass':
      return {
        rootsFor: (root: Complex): Complex[] => [root.mul(low)],
        fromInfinity: [realFactor(-1)],
        atOne: 1 / low,
      };
    case 'highpass':
      return {
        rootsFor: (root: Complex): Complex[] => [root.inv().mul(low)],
        fromInfinity: [realFactor(1)],
        atOne: low,
      };
    case 'bandpass':
      return {
        rootsFor: (root: Complex): Complex[] => splitRoot(root.mul(width / 2), centreSquared),
        fromInfinity: [realFactor(-1), realFactor(1)],
        atOne: (1 + centreSquared) / width,
      };
    case 'bandstop':
      return {
        rootsFor: (root: Complex): Complex[] => splitRoot(root.inv().mul(width / 2), centreSquared),
        fromInfinity: [digitalFactor(new Complex(0, Math.sqrt(centreSquared)))],
        atOne: width / (1 + centreSquared),
      };
  }
}

// The roots of s² − 2·mean·s + product. The smaller comes from the larger, since a difference would cancel.
function splitRoot(mean: Complex, product: number): Complex[] {
  const offset = mean.mul(mean).sub(product).sqrt();
  const larger = offset.re * mean.re + offset.im * mean.im >= 0 ? mean.add(offset) : mean.sub(offset);
  const areConjugate = mean.im === 0 && larger.im !== 0;
  return areConjugate ? [larger] : [larger, larger.inv().mul(product)];
}

/**
 * The factor in z of a real root or a conjugate pair in s.
 *
 * A low cutoff puts the pair near z = 1, where the response hangs on the tiny sum 1 + a1 + a2. So that sum is computed
 * from s, and a2 makes up for the rounding of a1. A pair near z = −1 is the mirror image of the pair at 1/s.
 */
function digitalFactor(s: Complex): Factor {
  if (s.im === 0) return realFactor((1 + s.re) / (1 - s.re));
  const side = s.abs() <= 1 ? 1 : -1;
  const { re, im } = side === 1 ? s : s.inv();
  const [squared, scale] = [re ** 2 + im ** 2, 4 / ((1 - re) ** 2 + im ** 2)];
  const a1 = scale * (squared - re) - 2;
  // Zeros on the imaginary axis belong exactly on the unit circle.
  const a2 = re === 0 ? 1 : scale * squared - (1 + a1);
  return { root: new Complex((-side * a1) / 2, (scale * Math.abs(im)) / 2), coefficients: [1, side * a1, a2] };
}

function withConjugates(roots: readonly Complex[]): Complex[] {
  return roots.flatMap((root: Complex): Complex[] => (root.im === 0 ? [root] : [root, root.conj()]));
}
