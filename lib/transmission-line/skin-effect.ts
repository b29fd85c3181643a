// The internal impedance of round conductors (Schelkunoff, 1934).
//
// Along a round conductor, the field E obeys Bessel's equation. With J = ∫E·r·dr, which is the enclosed current over
// 2πσ, that is dJ/dr = r·E and dE/dr = jκ·J/r, where κ = ωμσ. The impedance per metre is E/(2πσ·|J|) at the surface.
//
// The textbook solution is a ratio of the functions I and K, which overflow at high frequency, and cancel at low
// frequency and in a foil. So the same solution is summed as Taylor series, in steps from the side with no current to
// the surface. It grows that way, so errors shrink; and as κ is only ever multiplied by j, the small imaginary parts
// that hold the inductance keep their own relative accuracy.
import { Complex } from '../complex/index.js';
import { VACUUM_PERMEABILITY } from './quantities.js';
import type { LineConstants } from './wave.js';

// What a conductor adds to a line, per metre.
type InternalImpedance = Pick<LineConstants, 'resistance' | 'inductance'>;

// What lies more skin depths below the surface changes the impedance by under e⁻⁴⁰.
const DEEPEST = 20;
// A step spans at most two skin depths and a quarter of the radius, where 30 terms reach rounding level.
const TERMS = 30;
// With κ·r² this small, the impedance is R + jωL with the values of direct current, to the last bit.
const QUASI_STATIC = 1e-20;

/** A solid wire, whose current returns outside it. */
export function wireImpedance(radius: number, conductivity: number, omega: number): InternalImpedance {
  const kappa = Math.max(omega * VACUUM_PERMEABILITY * conductivity * radius ** 2, QUASI_STATIC);
  const skinDepth = Math.sqrt(2 / kappa);
  const ratio = 2 * DEEPEST * skinDepth < 1 ? surfaceRatio(kappa, 1, -1) : solidRatio(kappa);
  return impedanceOf(ratio, kappa, radius, conductivity);
}

/** A tube of this inner radius, whose current returns inside it. */
export function tubeImpedance(
  radius: number,
  thickness: number,
  conductivity: number,
  omega: number,
): InternalImpedance {
  const wall = thickness / radius;
  const kappa = Math.max(omega * VACUUM_PERMEABILITY * conductivity * radius ** 2, QUASI_STATIC / wall ** 2);
  return impedanceOf(surfaceRatio(kappa, wall, 1), kappa, radius, conductivity);
}

// From here on, lengths are in units of the surface's radius.

function impedanceOf(ratio: Complex, kappa: number, radius: number, conductivity: number): InternalImpedance {
  return {
    resistance: ratio.re / (2 * Math.PI * conductivity * radius ** 2),
    inductance: (VACUUM_PERMEABILITY / (2 * Math.PI)) * (ratio.im / kappa),
  };
}

/** E/J for a solid wire: z·I₀(z)/I₁(z) = 2 + z²/(4 + z²/(6 + …)), with z² = jκ. */
function solidRatio(kappa: number): Complex {
  const square = new Complex(0, kappa);
  const levels = Math.ceil(Math.sqrt(kappa)) + 12;
  let ratio = new Complex(2 * levels);
  for (let level = levels - 1; level >= 1; level--) ratio = square.div(ratio).add(2 * level);
  return ratio;
}

/** E/|J| for a wall that lies outside the surface if `side` is 1, and inside it if `side` is −1. */
function surfaceRatio(kappa: number, wall: number, side: 1 | -1): Complex {
  const skinDepth = Math.sqrt(2 / kappa);
  let fields: Fields = [new Complex(1), new Complex(0)];
  // Counting the depth, not the radius, keeps a skin that is thinner than the radius's rounding.
  for (let depth = Math.min(wall, DEEPEST * skinDepth); depth > 0; ) {
    const radius = 1 + side * depth;
    const step = Math.min(depth, 2 * skinDepth, radius / 4);
    fields = stepped(fields, kappa, radius, -side * step);
    depth -= step;
  }
  return fields[0].div(fields[1].mul(-side));
}

type Fields = [field: Complex, current: Complex];

/** E and J at radius + step. Their Taylor terms follow from the two equations, each multiplied out by r. */
function stepped([field, current]: Fields, kappa: number, radius: number, step: number): Fields {
  const fraction = step / radius;
  let { re: fieldRe, im: fieldIm } = field;
  let { re: currentRe, im: currentIm } = current;
  let [termERe, termEIm, termJRe, termJIm, previousRe, previousIm] = [fieldRe, fieldIm, currentRe, currentIm, 0, 0];
  for (let n = 0; n < TERMS; n++) {
    const toField = fraction / (n + 1);
    const toCurrent = (step * radius) / (n + 1);
    const nextRe = toField * (-kappa * termJIm - n * termERe);
    const nextIm = toField * (kappa * termJRe - n * termEIm);
    termJRe = toCurrent * (termERe + fraction * previousRe);
    termJIm = toCurrent * (termEIm + fraction * previousIm);
    previousRe = termERe;
    previousIm = termEIm;
    termERe = nextRe;
    termEIm = nextIm;
    fieldRe += termERe;
    fieldIm += termEIm;
    currentRe += termJRe;
    currentIm += termJIm;
  }
  return [new Complex(fieldRe, fieldIm), new Complex(currentRe, currentIm)];
}
