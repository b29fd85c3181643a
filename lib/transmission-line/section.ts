// A length of line as a two-port. Its ABCD matrix (Pozar, 2012) is scaled so that no loss can make it overflow.
import { rangeError } from '../common/errors.js';
import { Complex } from '../complex/index.js';
import { toComplex } from '../complex/internal.js';
import { requireNotNegative, toPhasor } from './quantities.js';
import type { Wave } from './wave.js';

/** The phasors at one place on a line. Current counts toward the load. */
export interface LineState {
  /** In volts. */
  voltage: Complex;
  /** In amperes. */
  current: Complex;
}

/** The chain matrix [[a, b], [c, a]]·e^nepers, where a = cosh γl, b = Z₀·sinh γl and c = sinh γl / Z₀. */
export interface Section {
  a: Complex;
  b: Complex;
  c: Complex;
  nepers: number;
}

// Beyond this loss, e^−nepers is zero in a double, and the phase no longer matters.
const OPAQUE = 746;

/** `length` metres of line. */
export function sectionOf({ gamma, series, shunt }: Wave, length: number): Section {
  if (gamma.abs() * length < Number.EPSILON) {
    return { a: new Complex(1), b: series.mul(length), c: shunt.mul(length), nepers: 0 };
  }
  const nepers = gamma.re * length;
  const phase = phaseOf(gamma, length);
  const [cosh, sinh] = hyperbolics(nepers, Math.cos(phase), Math.sin(phase));
  return { a: cosh, b: series.div(gamma).mul(sinh), c: shunt.div(gamma).mul(sinh), nepers };
}

/** A quarter or a half of a wavelength, with its phase exact. */
export function resonantSection({ impedance, damping }: Wave, quarters: 1 | 2): Section {
  const nepers = (damping * quarters * Math.PI) / 2;
  const [cosh, sinh] = quarters === 1 ? hyperbolics(nepers, 0, 1) : hyperbolics(nepers, -1, 0);
  return { a: cosh, b: sinh.mul(impedance), c: sinh.div(impedance), nepers };
}

/** β·length, in radians. */
export function phaseOf(gamma: Complex, length: number): number {
  const phase = gamma.im * length;
  if (phase < Infinity) return phase;
  if (gamma.re * length > OPAQUE) return 0;
  throw rangeError('ERR_ARGAND_LIMIT', `a length of ${length} m has more wavelengths than a double can count`);
}

/** The state at a section's input, given that at its output, but without the factor e^nepers. */
export function throughSection({ a, b, c }: Section, { voltage, current }: LineState): LineState {
  return { voltage: a.mul(voltage).add(b.mul(current)), current: c.mul(voltage).add(a.mul(current)) };
}

/** z·e^nepers. A part that overflows is infinite, and one that is zero stays so. */
export function amplified({ re, im }: Complex, nepers: number): Complex {
  // In halves, since the product may fit where the factor does not.
  const half = Math.exp(nepers / 2);
  return new Complex(re && re * half * half, im && im * half * half);
}

/** A load as a voltage and a current in its ratio, so that an open circuit is no special case. */
export function toLoad(value: unknown): LineState {
  const impedance = toComplex('load', value);
  if (impedance.abs() === Infinity && impedance.re >= 0 && !Number.isNaN(impedance.im)) {
    return { voltage: new Complex(1), current: new Complex(0) };
  }
  requireNotNegative("the load's resistance", impedance.re);
  return { voltage: toPhasor('load', impedance), current: new Complex(1) };
}

/** Voltage over current, and `Infinity` where no current flows. */
export function impedanceOf({ voltage, current }: LineState): Complex {
  return current.abs() === 0 ? new Complex(Infinity) : voltage.div(current).add(new Complex(0));
}

/** cosh and sinh of nepers + j·phase, each times e^−nepers. */
function hyperbolics(nepers: number, cosine: number, sine: number): [Complex, Complex] {
  const odd = -Math.expm1(-2 * nepers) / 2;
  const even = 1 - odd;
  return [new Complex(even * cosine, odd * sine), new Complex(odd * cosine, even * sine)];
}
