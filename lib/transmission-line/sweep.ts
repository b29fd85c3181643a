// A line's figures over many frequencies, as typed arrays.
import { allocate } from '../common/arrays.js';
import { ComplexArray, type ComplexLike } from '../complex/index.js';
import type { LineProperties } from './properties.js';
import { requireDistance } from './quantities.js';
import { toLoad } from './section.js';

const REAL_FIGURES = [
  'resistance',
  'inductance',
  'conductance',
  'capacitance',
  'attenuationConstant',
  'phaseConstant',
  'wavelength',
  'phaseVelocity',
  'groupVelocity',
] as const;
const COMPLEX_FIGURES = [
  'seriesImpedance',
  'shuntAdmittance',
  'characteristicImpedance',
  'propagationConstant',
] as const;

/** The figures of `line.at`, with one entry for each frequency. */
export interface LineSweep
  extends Record<(typeof REAL_FIGURES)[number], Float64Array>,
    Record<(typeof COMPLEX_FIGURES)[number], ComplexArray> {
  /** In hertz. */
  frequencies: Float64Array;
}

/** A {@link LineSweep} with what is seen at the input of a length of line that ends in a load. */
export interface LoadedLineSweep extends LineSweep {
  /** In ohms. */
  inputImpedance: ComplexArray;
  /** Against the line's own characteristic impedance. */
  reflectionCoefficient: ComplexArray;
  /** From the size of the reflection coefficient. */
  standingWaveRatio: Float64Array;
  /** In decibels. */
  returnLoss: Float64Array;
}

/** A length of line, and its load. */
export interface Termination {
  /** In metres. */
  length: number;
  /** In ohms: one impedance, or a function of the frequency. */
  load: ComplexLike | ((frequency: number) => ComplexLike);
}

/** Calls `at` for each frequency, and gathers its figures. */
export function sweepOf(
  frequencies: Float64Array,
  at: (frequency: number, index: number) => LineProperties,
): LineSweep {
  const sweep = { frequencies } as LineSweep;
  for (const name of REAL_FIGURES) sweep[name] = allocate(Float64Array, frequencies.length);
  for (const name of COMPLEX_FIGURES) sweep[name] = new ComplexArray(frequencies.length);
  for (const [index, frequency] of frequencies.entries()) {
    const properties = at(frequency, index);
    for (const name of REAL_FIGURES) sweep[name][index] = properties[name];
    for (const name of COMPLEX_FIGURES) sweep[name].set(index, properties[name]);
  }
  return sweep;
}

/** {@link sweepOf}, with what is seen at the input of a length of line that ends in a load. */
export function loadedSweepOf(
  frequencies: Float64Array,
  at: (frequency: number) => LineProperties,
  { length, load }: Termination,
): LoadedLineSweep {
  requireDistance('length', length);
  if (typeof load !== 'function') toLoad(load);
  const atInput = {
    inputImpedance: new ComplexArray(frequencies.length),
    reflectionCoefficient: new ComplexArray(frequencies.length),
    standingWaveRatio: allocate(Float64Array, frequencies.length),
    returnLoss: allocate(Float64Array, frequencies.length),
  };
  const sweep = sweepOf(frequencies, (frequency: number, index: number): LineProperties => {
    const properties = at(frequency);
    const impedance = typeof load === 'function' ? load(properties.frequency) : load;
    atInput.inputImpedance.set(index, properties.inputImpedance(length, impedance));
    atInput.reflectionCoefficient.set(index, properties.reflectionCoefficient(impedance, length));
    atInput.standingWaveRatio[index] = properties.standingWaveRatio(impedance, length);
    atInput.returnLoss[index] = properties.returnLoss(impedance, length);
    return properties;
  });
  return { ...sweep, ...atInput };
}
