// The constants of a coaxial line in its TEM mode, from its shape and materials (Schelkunoff, 1934).
import { requireOptions } from '../common/checks.js';
import { outOfRange } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { TransmissionLine } from './line.js';
import {
  requireMagnitude,
  requireNotBoth,
  requireNotNegative,
  SPEED_OF_LIGHT,
  VACUUM_PERMEABILITY,
} from './quantities.js';
import { tubeImpedance, wireImpedance } from './skin-effect.js';
import type { Medium } from './wave.js';

/** The material between the conductors. */
export interface Dielectric {
  /** The default is 1. */
  relativePermittivity?: number;
  /** The default is 1. The conductors are always taken to be non-magnetic. */
  relativePermeability?: number;
}

/** A coaxial line's shape in metres, and its materials. With no loss given, it has none. */
export interface CoaxialLineOptions extends Dielectric {
  /** The radius of the inner conductor. */
  innerRadius: number;
  /** The radius of the inside of the shield. */
  outerRadius: number;
  /** R in ohms per metre, the same at every frequency. Give this or `conductivity`. */
  resistance?: number;
  /** Of both conductors, in siemens per metre. It gives R and the internal inductance, with the skin effect. */
  conductivity?: number;
  /** Used with `conductivity`. The default is the inner radius. */
  shieldThickness?: number;
  /** G in siemens per metre, the same at every frequency. Give this or `lossTangent`. */
  conductance?: number;
  /** The dielectric's tan δ, which gives G = ωC·tan δ. */
  lossTangent?: number;
}

const DIELECTRIC_OPTIONS = ['relativePermittivity', 'relativePermeability'] as const;

/**
 * A solid wire inside a tube.
 *
 * @example
 * const cable = new CoaxialLine({ innerRadius: 0.45e-3, outerRadius: 1.57e-3, relativePermittivity: 2.25, conductivity: 5.8e7 });
 * cable.at(1e9).attenuationConstant;
 */
export class CoaxialLine extends TransmissionLine {
  /** In metres. */
  readonly innerRadius: number;
  /** In metres. */
  readonly outerRadius: number;
  /**
   * About where, in hertz, a second mode (TE₁₁) can travel and these figures stop being the whole story: where a
   * wavelength fits round the mean circumference.
   */
  readonly cutoffFrequency: number;
  /** @internal A copy of what the losses depend on, for printing and deep comparisons. */
  readonly materials: object;
  readonly #conductivity: number | undefined;
  readonly #shieldThickness: number;
  readonly #lossTangent: number;

  constructor(options: CoaxialLineOptions) {
    checkOptionNames('CoaxialLine', options, [
      'innerRadius',
      'outerRadius',
      'resistance',
      'conductivity',
      'shieldThickness',
      'conductance',
      'lossTangent',
      ...DIELECTRIC_OPTIONS,
    ]);
    const { innerRadius, outerRadius, resistance, conductance, conductivity } = requireOptions(options);
    const { shieldThickness = innerRadius, lossTangent = 0 } = options;
    requireMagnitude('innerRadius', innerRadius);
    if (requireMagnitude('outerRadius', outerRadius) <= innerRadius) {
      throw outOfRange('outerRadius', `above innerRadius, ${innerRadius}`, outerRadius);
    }
    requireNotBoth(options, 'resistance', 'conductivity');
    requireNotBoth(options, 'conductance', 'lossTangent');
    const { ohmsPerLog, speed } = waveIn(options);
    const impedance = ohmsPerLog * Math.log1p((outerRadius - innerRadius) / innerRadius);
    super({ resistance, inductance: impedance / speed, conductance, capacitance: 1 / (impedance * speed) });

    this.innerRadius = innerRadius;
    this.outerRadius = outerRadius;
    this.cutoffFrequency = speed / (Math.PI * (innerRadius + outerRadius));
    this.#conductivity = conductivity === undefined ? undefined : requireMagnitude('conductivity', conductivity);
    this.#shieldThickness = requireMagnitude('shieldThickness', shieldThickness);
    this.#lossTangent = requireNotNegative('lossTangent', lossTangent);
    this.materials = { conductivity, shieldThickness, lossTangent };
  }

  /** The outer radius that gives a nominal impedance of `impedance` ohms. */
  static outerRadiusFor(impedance: number, options: Dielectric & { innerRadius: number }): number {
    checkOptionNames('CoaxialLine.outerRadiusFor', options, [...DIELECTRIC_OPTIONS, 'innerRadius']);
    const radius = radiusRatio(impedance, options) * requireMagnitude('innerRadius', options.innerRadius);
    return requireMagnitude(`the outer radius for ${impedance} ohms`, radius);
  }

  /** The inner radius that gives a nominal impedance of `impedance` ohms. */
  static innerRadiusFor(impedance: number, options: Dielectric & { outerRadius: number }): number {
    checkOptionNames('CoaxialLine.innerRadiusFor', options, [...DIELECTRIC_OPTIONS, 'outerRadius']);
    const ratio = radiusRatio(impedance, options);
    const radius = requireMagnitude('outerRadius', options.outerRadius) / ratio;
    return requireMagnitude(`the inner radius for ${impedance} ohms`, radius);
  }

  /** @internal */
  protected override withLosses(constants: Medium, omega: number): Medium {
    const lossTangent = this.#lossTangent;
    const conductance = constants.conductance + omega * constants.capacitance * lossTangent;
    const medium = { ...constants, lossTangent, conductance };
    if (this.#conductivity === undefined) return medium;
    const wire = wireImpedance(this.innerRadius, this.#conductivity, omega);
    const shield = tubeImpedance(this.outerRadius, this.#shieldThickness, this.#conductivity, omega);
    medium.resistance = wire.resistance + shield.resistance;
    medium.inductance += wire.inductance + shield.inductance;
    return medium;
  }
}

/** The speed of light in a dielectric, and a line's impedance there for each unit of ln(outer/inner). */
function waveIn(dielectric: Dielectric): { ohmsPerLog: number; speed: number } {
  const { relativePermittivity = 1, relativePermeability = 1 } = requireOptions(dielectric);
  requireMagnitude('relativePermittivity', relativePermittivity);
  requireMagnitude('relativePermeability', relativePermeability);
  const speed = SPEED_OF_LIGHT / Math.sqrt(relativePermittivity * relativePermeability);
  return { ohmsPerLog: (VACUUM_PERMEABILITY * relativePermeability * speed) / (2 * Math.PI), speed };
}

function radiusRatio(impedance: number, dielectric: Dielectric): number {
  return Math.exp(requireMagnitude('impedance', impedance) / waveIn(dielectric).ohmsPerLog);
}
