import { type RealInput, toOwnFloat64Array } from '../common/arrays.js';
import { requireChoice, requireOptions } from '../common/checks.js';
import { wrongReceiver } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { MAX_POINTS } from './limits.js';
import { LineProperties } from './properties.js';
import { requireDistance, requireMagnitude, requireNotNegative } from './quantities.js';
import { type SParameters, scatteringOf } from './scattering.js';
import { type Section, sectionOf } from './section.js';
import { type LineSweep, type LoadedLineSweep, loadedSweepOf, sweepOf, type Termination } from './sweep.js';
import { generalWave, type LineConstants, type LineModel, lowLossWave, type Medium, type Wave } from './wave.js';

/** The constants of a {@link TransmissionLine}, per metre. `resistance` and `conductance` are 0 by default. */
export type TransmissionLineOptions = Partial<LineConstants> & Pick<LineConstants, 'inductance' | 'capacitance'>;

/** Chooses a line's model. */
export interface LineModelOptions {
  /** The default is `'general'`. At 0 Hz no loss is low, so there `'lowLoss'` gives the general figures. */
  model?: LineModel;
}

// A lower frequency is taken as DC, so that its products with a line's constants cannot underflow.
const LOWEST_FREQUENCY = 1e-40;
// The step in ln ω of a fourth-order difference, at which truncation and rounding are both near 1e-13.
const LOG_STEP = 1e-3;

/**
 * A uniform two-conductor line. It is immutable.
 *
 * @example
 * const line = new TransmissionLine({ resistance: 0.5, inductance: 250e-9, conductance: 0, capacitance: 100e-12 });
 * line.at(100e6).inputImpedance(2.5, 75);
 */
export class TransmissionLine {
  /** √(L/C) in ohms: the characteristic impedance of the ideal model. */
  readonly nominalImpedance: number;
  /** @internal A copy of the constants, for printing and deep comparisons. */
  readonly constants: object;
  readonly #constants: Medium;

  constructor(constants: TransmissionLineOptions) {
    checkOptionNames('TransmissionLine', constants, ['resistance', 'inductance', 'conductance', 'capacitance']);
    const { resistance = 0, inductance, conductance = 0, capacitance } = requireOptions(constants, 'constants');
    this.#constants = {
      resistance: requireNotNegative('resistance', resistance),
      inductance: requireMagnitude('inductance', inductance),
      conductance: requireNotNegative('conductance', conductance),
      capacitance: requireMagnitude('capacitance', capacitance),
      lossTangent: 0,
    };
    this.constants = { resistance, inductance, conductance, capacitance };
    this.nominalImpedance = Math.sqrt(inductance / capacitance);
  }

  /** The line's figures at `frequency` hertz, and what follows from them for any length and load. */
  at(frequency: number, options: LineModelOptions = {}): LineProperties {
    TransmissionLine.#requireThis(this);
    checkOptionNames('TransmissionLine.at', options, ['model']);
    const omega = angularFrequency(requireNotNegative('frequency', frequency));
    const model = modelAt(omega, modelOf(options));
    const constants = this.#medium(omega, model);
    const wave = waveIn(constants, omega, model);

    // dβ/dω = s + ds/d(ln ω) for the slowness s = β/ω. The second term vanishes at DC.
    const slowness = (steps: number): number => this.#wave(omega * Math.exp(steps * LOG_STEP), model).slowness;
    const change = (steps: number): number => slowness(steps) - slowness(-steps);
    const slope = omega === 0 || model === 'ideal' ? 0 : (8 * change(1) - change(2)) / (12 * LOG_STEP);
    return new LineProperties(frequency, model, constants, wave, 1 / (wave.slowness + slope));
  }

  /**
   * The figures of {@link at} for each frequency. With a `length` and a `load`, also what is seen at the input.
   *
   * @example
   * line.sweep([1e6, 1e7, 1e8], { length: 10, load: 75 }).standingWaveRatio; // Float64Array
   */
  sweep(frequencies: RealInput, options: LineModelOptions & Termination): LoadedLineSweep;
  sweep(frequencies: RealInput, options?: LineModelOptions): LineSweep;
  sweep(frequencies: RealInput, options: LineModelOptions & Partial<Termination> = {}): LineSweep {
    TransmissionLine.#requireThis(this);
    checkOptionNames('TransmissionLine.sweep', options, ['model', 'length', 'load']);
    const model = modelOf(options);
    const at = (frequency: number): LineProperties => this.at(frequency, { model });
    if (options.length === undefined && options.load === undefined) return sweepOf(toFrequencies(frequencies), at);
    return loadedSweepOf(toFrequencies(frequencies), at, options as Termination);
  }

  /** The S-parameters of `length` metres between two ports of `referenceImpedance` ohms, by default 50. */
  sParameters(
    frequencies: RealInput,
    length: number,
    options: LineModelOptions & { referenceImpedance?: number } = {},
  ): SParameters {
    TransmissionLine.#requireThis(this);
    checkOptionNames('TransmissionLine.sParameters', options, ['model', 'referenceImpedance']);
    const model = modelOf(options);
    const { referenceImpedance = 50 } = options;
    requireMagnitude('referenceImpedance', referenceImpedance);
    requireDistance('length', length);
    return scatteringOf(toFrequencies(frequencies), referenceImpedance, (frequency: number): Section => {
      const omega = angularFrequency(frequency);
      return sectionOf(this.#wave(omega, modelAt(omega, model)), length);
    });
  }

  /** @internal The constants with whatever losses depend on the frequency. */
  protected withLosses(constants: Medium, _omega: number): Medium {
    return constants;
  }

  #medium(omega: number, model: LineModel): Medium {
    return model === 'ideal'
      ? { ...this.#constants, resistance: 0, conductance: 0 }
      : this.withLosses(this.#constants, omega);
  }

  #wave(omega: number, model: LineModel): Wave {
    return waveIn(this.#medium(omega, model), omega, model);
  }

  static #requireThis(self: TransmissionLine): unknown {
    try {
      return self.#constants;
    } catch {
      throw wrongReceiver('TransmissionLine', self);
    }
  }
}

function angularFrequency(frequency: number): number {
  return frequency < LOWEST_FREQUENCY ? 0 : 2 * Math.PI * frequency;
}

function modelOf(options: LineModelOptions): LineModel {
  return requireChoice('model', requireOptions(options).model ?? 'general', ['general', 'lowLoss', 'ideal']);
}

function modelAt(omega: number, model: LineModel): LineModel {
  return model === 'lowLoss' && omega === 0 ? 'general' : model;
}

function waveIn(medium: Medium, omega: number, model: LineModel): Wave {
  return model === 'lowLoss' ? lowLossWave(medium, omega) : generalWave(medium, omega);
}

// An argument as a new array of frequencies.
function toFrequencies(frequencies: RealInput): Float64Array {
  const copy = toOwnFloat64Array('frequencies', frequencies, MAX_POINTS);
  for (const [index, frequency] of copy.entries()) requireNotNegative(`frequencies[${index}]`, frequency);
  return copy;
}
