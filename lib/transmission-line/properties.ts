import { requireOptions } from '../common/checks.js';
import { wrongReceiver } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { Complex, type ComplexLike } from '../complex/index.js';
import {
  type LineEnds,
  type LineProfile,
  type LineStateLike,
  profileOf,
  toState,
  towardLoad,
  towardSource,
} from './profile.js';
import { DECIBELS_PER_NEPER, requireDistance } from './quantities.js';
import {
  amplified,
  impedanceOf,
  type LineState,
  phaseOf,
  resonantSection,
  sectionOf,
  throughSection,
  toLoad,
} from './section.js';
import type { LineConstants, LineModel, Wave } from './wave.js';

/**
 * A line at one frequency, from `line.at(frequency)`. Units are SI, and phasors use exp(+jωt).
 *
 * A load is an impedance: 0 is a short circuit, and `Infinity` an open one. At 0 Hz, each figure is its limit.
 */
export class LineProperties implements LineConstants {
  /** In hertz. */
  readonly frequency: number;
  /** The model that gave these figures. */
  readonly model: LineModel;
  /** R, in ohms per metre. */
  readonly resistance: number;
  /** L, in henries per metre. */
  readonly inductance: number;
  /** G, in siemens per metre. */
  readonly conductance: number;
  /** C, in farads per metre. */
  readonly capacitance: number;
  /** R + jωL, in ohms per metre. */
  readonly seriesImpedance: Complex;
  /** G + jωC, in siemens per metre. */
  readonly shuntAdmittance: Complex;
  /** Z₀, in ohms. */
  readonly characteristicImpedance: Complex;
  /** γ = α + jβ, per metre. */
  readonly propagationConstant: Complex;
  /** α, in nepers per metre. A neper is 20/ln 10 decibels. */
  readonly attenuationConstant: number;
  /** β, in radians per metre. */
  readonly phaseConstant: number;
  /** 2π/β, in metres. */
  readonly wavelength: number;
  /** ω/β, in metres per second. */
  readonly phaseVelocity: number;
  /** dω/dβ, in metres per second. It allows for the way R, L and G change with frequency. */
  readonly groupVelocity: number;
  readonly #wave: Wave;

  /** @internal */
  constructor(frequency: number, model: LineModel, constants: LineConstants, wave: Wave, groupVelocity: number) {
    const omega = 2 * Math.PI * frequency;
    this.frequency = frequency;
    this.model = model;
    this.resistance = constants.resistance;
    this.inductance = constants.inductance;
    this.conductance = constants.conductance;
    this.capacitance = constants.capacitance;
    this.seriesImpedance = new Complex(constants.resistance, omega * constants.inductance);
    this.shuntAdmittance = new Complex(constants.conductance, omega * constants.capacitance);
    this.characteristicImpedance = wave.impedance;
    this.propagationConstant = wave.gamma;
    this.attenuationConstant = wave.gamma.re;
    this.phaseConstant = wave.gamma.im;
    this.wavelength = (2 * Math.PI) / wave.gamma.im;
    this.phaseVelocity = 1 / wave.slowness;
    this.groupVelocity = groupVelocity;
    this.#wave = wave;
  }

  /** The impedance looking into `length` metres of line that end in `load`. An open circuit reads `Infinity`. */
  inputImpedance(length: number, load: ComplexLike): Complex {
    LineProperties.#requireThis(this);
    return impedanceOf(throughSection(sectionOf(this.#wave, requireDistance('length', length)), toLoad(load)));
  }

  /** The input impedance of exactly a quarter of a wavelength: Z₀²/load, if there is no loss. */
  quarterWaveImpedance(load: ComplexLike): Complex {
    LineProperties.#requireThis(this);
    return this.#resonantImpedance(1, toLoad(load));
  }

  /** The input impedance of exactly half a wavelength: the load's, if there is no loss. */
  halfWaveImpedance(load: ComplexLike): Complex {
    LineProperties.#requireThis(this);
    return this.#resonantImpedance(2, toLoad(load));
  }

  /** The reflected voltage over the incident: (load − Z₀)/(load + Z₀), seen `distance` metres before the load. */
  reflectionCoefficient(load: ComplexLike, distance: number = 0): Complex {
    LineProperties.#requireThis(this);
    const { reflected, incident } = this.#wavesAt(load);
    const nepers = 2 * this.#nepers(distance);
    const turn = Complex.fromPolar(1, -phaseOf(this.#wave.gamma, distance));
    return amplified(reflected.div(incident).mul(turn).mul(turn), -nepers);
  }

  /** The largest voltage of the standing wave over its smallest, `distance` metres before the load. */
  standingWaveRatio(load: ComplexLike, distance: number = 0): number {
    LineProperties.#requireThis(this);
    // (1 + |Γ|)/|1 − |Γ||. With a complex Z₀, a passive load can reflect more than 1.
    return 1 / Math.tanh(Math.abs(this.#returnNepers(load, distance)) / 2);
  }

  /** −20·log₁₀|Γ| in decibels, `distance` metres before the load. It is `Infinity` for a match. */
  returnLoss(load: ComplexLike, distance: number = 0): number {
    LineProperties.#requireThis(this);
    return DECIBELS_PER_NEPER * this.#returnNepers(load, distance);
  }

  /** [[A, B], [C, D]], which takes voltage and current at the output of `length` metres to those at its input. */
  abcd(length: number): [[Complex, Complex], [Complex, Complex]] {
    LineProperties.#requireThis(this);
    const { a, b, c, nepers } = sectionOf(this.#wave, requireDistance('length', length));
    return [
      [amplified(a, nepers), amplified(b, nepers)],
      [amplified(c, nepers), amplified(a, nepers)],
    ];
  }

  /** The voltage and current `distance` metres nearer the source than the place where they are `state`. */
  towardSource(distance: number, state: LineStateLike): LineState {
    LineProperties.#requireThis(this);
    return towardSource(this.#wave, requireDistance('distance', distance), toState('state', state));
  }

  /** The voltage and current `distance` metres nearer the load than the place where they are `state`. */
  towardLoad(distance: number, state: LineStateLike): LineState {
    LineProperties.#requireThis(this);
    return towardLoad(this.#wave, requireDistance('distance', distance), toState('state', state));
  }

  /**
   * The voltage and current all along `length` metres.
   *
   * @example
   * line.at(1e8).profile(5, { load: 75 }); // with 1 V at the input
   * line.at(1e8).profile(5, { end: 'output', voltage: 1, current: 0.01 }, { points: 51 });
   */
  profile(length: number, ends: LineEnds, options: { points?: number } = {}): LineProfile {
    LineProperties.#requireThis(this);
    checkOptionNames('LineProperties.profile', options, ['points']);
    return profileOf(this.#wave, length, ends, requireOptions(options).points);
  }

  #nepers(distance: number): number {
    return this.#wave.gamma.re * requireDistance('distance', distance);
  }

  /** −ln|Γ|, which keeps its digits even where nearly all is reflected. */
  #returnNepers(load: ComplexLike, distance: number): number {
    const { reflected, incident, absorbed } = this.#wavesAt(load);
    const size = reflected.abs();
    const ratio = incident.abs() / size;
    const atLoad = ratio > 0.5 && ratio < 2 ? Math.log1p(absorbed / size / size) / 2 : Math.log(ratio);
    return atLoad + 2 * this.#nepers(distance);
  }

  /** Two numbers in the ratio of the waves at a load, and |incident|² − |reflected|². The incident one is never zero. */
  #wavesAt(load: ComplexLike): { reflected: Complex; incident: Complex; absorbed: number } {
    const { voltage, current } = toLoad(load);
    const { impedance } = this.#wave;
    const one = new Complex(1);
    if (current.abs() === 0) return { reflected: one, incident: one, absorbed: 0 };
    if (voltage.abs() === 0 || !impedance.isFinite()) return { reflected: new Complex(-1), incident: one, absorbed: 0 };
    const absorbed = 4 * voltage.mul(impedance.conj()).re;
    return { reflected: voltage.sub(impedance), incident: voltage.add(impedance), absorbed };
  }

  #resonantImpedance(quarters: 1 | 2, load: LineState): Complex {
    const size = this.#wave.impedance.abs();
    // At DC, Z₀ may vanish or diverge. A wavelength is then lossy enough that any load follows it.
    if (size === 0 || size === Infinity) return new Complex(size);
    return impedanceOf(throughSection(resonantSection(this.#wave, quarters), load));
  }

  static #requireThis(self: LineProperties): unknown {
    try {
      return self.#wave;
    } catch {
      throw wrongReceiver('LineProperties', self);
    }
  }
}
