// The wave that a line carries at one frequency: the solution of the telegrapher's equations (Heaviside, 1876), exactly
// and under each simpler model.
import { rangeError } from '../common/errors.js';
import { Complex } from '../complex/index.js';

/**
 * `'general'` is exact. `'lowLoss'` is its expansion for R ≪ ωL and G ≪ ωC. `'ideal'` has perfect conductors and a
 * perfect dielectric.
 */
export type LineModel = 'general' | 'lowLoss' | 'ideal';

/** The distributed constants of a line, per metre. */
export interface LineConstants {
  /** R, in ohms per metre. */
  resistance: number;
  /** L, in henries per metre. */
  inductance: number;
  /** G, in siemens per metre. */
  conductance: number;
  /** C, in farads per metre. */
  capacitance: number;
}

/** The constants at one frequency. `conductance` includes the dielectric's ωC·tan δ, which vanishes at DC. */
export interface Medium extends LineConstants {
  lossTangent: number;
}

/** A travelling wave. At DC each field is its limit as the frequency falls to zero. */
export interface Wave {
  /** γ = α + jβ. */
  gamma: Complex;
  /** Z₀. */
  impedance: Complex;
  /** γ·Z₀ and γ/Z₀. Unlike Z₀, they are finite at DC. */
  series: Complex;
  shunt: Complex;
  /** β/ω, the inverse of the phase velocity. */
  slowness: number;
  /** α/β, in nepers per radian. */
  damping: number;
}

/** The exact wave: γ = √(ZY) and Z₀ = √(Z/Y), for Z = R + jωL and Y = G + jωC. */
export function generalWave(medium: Medium, omega: number): Wave {
  const { resistance, inductance, conductance, capacitance, lossTangent } = medium;
  const series = new Complex(resistance, omega * inductance);
  const shunt = new Complex(conductance, omega * capacitance);
  // Where Z or Y vanishes at DC, its ratio to ω stands in, and the power of ω that was left out decides the limits.
  const seriesVanishes = omega === 0 && resistance === 0;
  const shuntVanishes = omega === 0 && conductance === 0;
  const [gamma, impedance] = rootsOfProductAndRatio(
    seriesVanishes ? new Complex(0, inductance) : series,
    shuntVanishes ? new Complex(lossTangent, 1).mul(capacitance) : shunt,
  );
  const common = { series, shunt, damping: gamma.re / gamma.im };
  if (omega > 0) return { ...common, gamma, impedance, slowness: gamma.im / omega };

  const zero = new Complex(0);
  if (seriesVanishes && shuntVanishes) return { ...common, gamma: zero, impedance, slowness: gamma.im };
  if (seriesVanishes) return { ...common, gamma: zero, impedance: zero, slowness: Infinity };
  if (shuntVanishes) return { ...common, gamma: zero, impedance: new Complex(Infinity, -Infinity), slowness: Infinity };
  return { ...common, gamma, impedance, slowness: (impedance.re * capacitance + inductance / impedance.re) / 2 };
}

/** With Z = √(L/C) and d = R/ωL − G/ωC: α = R/(2Z) + GZ/2, β = ω√(LC)·(1 + d²/8) and Z₀ = Z·(1 − jd/2). */
export function lowLossWave({ resistance, inductance, conductance, capacitance }: Medium, omega: number): Wave {
  const lossless = Math.sqrt(inductance / capacitance);
  const distortion = (resistance / inductance - conductance / capacitance) / omega;
  const slowness = Math.sqrt(inductance * capacitance) * (1 + distortion ** 2 / 8);
  const gamma = new Complex(resistance / (2 * lossless) + (conductance * lossless) / 2, omega * slowness);
  const impedance = new Complex(lossless, 0 - (lossless * distortion) / 2);
  const [series, shunt] = [gamma.mul(impedance), gamma.div(impedance)];
  if (!series.isFinite() || !shunt.isFinite()) {
    throw rangeError('ERR_ARGAND_LIMIT', `the lowLoss model overflows: R/ωL − G/ωC is ${distortion}, far from small`);
  }
  return { gamma, impedance, series, shunt, slowness, damping: gamma.re / gamma.im };
}

/** √(ab) and √(a/b) in the first quadrant's branch. Sizes and directions are kept apart, so that nothing underflows. */
function rootsOfProductAndRatio(a: Complex, b: Complex): [Complex, Complex] {
  const [unitA, unitB] = [a.div(a.abs()), b.div(b.abs())];
  const [rootA, rootB] = [Math.sqrt(a.abs()), Math.sqrt(b.abs())];
  const [ofProduct, ofRatio] = [unitA.mul(unitB).sqrt(), unitA.mul(unitB.conj()).sqrt()];
  return [ofProduct.mul(rootA * rootB), ofRatio.mul(rootA / rootB)];
}
