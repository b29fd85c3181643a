// What `argand coax` prints and writes.
import { type Complex, ComplexArray } from '../../complex/index.js';
import { type Table, tableOfColumns } from '../../io/internal.js';
import { quantity } from '../../plot/internal.js';
import type { CoaxialLine, LineProperties, LineSweep, LoadedLineSweep } from '../../transmission-line/index.js';
import { DECIBELS_PER_NEPER, SPEED_OF_LIGHT } from '../../transmission-line/internal.js';
import { formatCount, formatFields, formatNumber, formatTable } from '../output/text.js';

/** What is seen at the input of a line with a load. */
export interface InputFigures {
  inputImpedance: Complex;
  reflectionCoefficient: Complex;
  standingWaveRatio: number;
  returnLoss: number;
}

type Field = [name: string, value: string];

const DIGITS = 5;
const MOST_ROWS = 11;

/** The line's own figures. */
export function describeLine(line: CoaxialLine, length?: number, load?: Complex): string[] {
  const fields: Field[] = [
    ['Radii', `${measure(line.innerRadius, 'm')} and ${measure(line.outerRadius, 'm')}`],
    ['Nominal impedance', measure(line.nominalImpedance, 'Ω')],
    ['One mode up to', `about ${quantity(line.cutoffFrequency, 'Hz', 2)}`],
  ];
  if (length !== undefined) fields.push(['Length', measure(length, 'm')]);
  if (load !== undefined) fields.push(['Load', ohms(load)]);
  return formatFields(fields);
}

/** The figures at one frequency. */
export function describeFigures(figures: LineProperties, length?: number, input?: InputFigures): string[] {
  const decibels = DECIBELS_PER_NEPER * figures.attenuationConstant;
  const speed = (velocity: number): string => `${number(velocity)} m/s, ${number(velocity / SPEED_OF_LIGHT)} c`;
  const fields: Field[] = [
    ['Frequency', `${measure(figures.frequency, 'Hz')}, ${figures.model} model`],
    ['Resistance', `${measure(figures.resistance, 'Ω')}/m`],
    ['Inductance', `${measure(figures.inductance, 'H')}/m`],
    ['Conductance', `${measure(figures.conductance, 'S')}/m`],
    ['Capacitance', `${measure(figures.capacitance, 'F')}/m`],
    ['Characteristic impedance', ohms(figures.characteristicImpedance)],
    ['Attenuation', `${number(decibels)} dB/m, ${number(figures.attenuationConstant)} Np/m`],
    ['Phase constant', `${number(figures.phaseConstant)} rad/m`],
    ['Wavelength', measure(figures.wavelength, 'm')],
    ['Phase velocity', speed(figures.phaseVelocity)],
    ['Group velocity', speed(figures.groupVelocity)],
  ];
  if (length !== undefined) {
    fields.push(['Matched loss', `${number(decibels * length)} dB`]);
    fields.push(['Group delay', measure(length && length / figures.groupVelocity, 's')]);
  }
  if (input !== undefined) {
    fields.push(
      ['Input impedance', ohms(input.inputImpedance)],
      ['Reflection at the input', complex(input.reflectionCoefficient)],
      ['Standing-wave ratio', number(input.standingWaveRatio)],
      ['Return loss', `${number(input.returnLoss)} dB`],
    );
  }
  return formatFields(fields);
}

/** A few evenly spread rows of a sweep. */
export function describeSweep(sweep: LineSweep | LoadedLineSweep): string[] {
  const { length } = sweep.frequencies;
  const shown = Math.min(length, MOST_ROWS);
  const loaded = 'inputImpedance' in sweep ? sweep : undefined;
  const rows = Array.from({ length: shown }, (_: unknown, row: number): string[] => {
    const index = Math.round((row * (length - 1)) / (shown - 1));
    return [
      measure(sweep.frequencies[index], 'Hz'),
      complex(sweep.characteristicImpedance.at(index)),
      number(DECIBELS_PER_NEPER * sweep.attenuationConstant[index]),
      number(sweep.phaseVelocity[index] / SPEED_OF_LIGHT),
      ...(loaded ? [complex(loaded.inputImpedance.at(index)), number(loaded.standingWaveRatio[index])] : []),
    ];
  });
  const header = ['Frequency', 'Impedance (Ω)', 'Loss (dB/m)', 'Speed (c)', ...(loaded ? ['Input (Ω)', 'SWR'] : [])];
  const note = shown < length ? [`${shown} of ${formatCount(length, 'point')}; --out writes them all.`] : [];
  return [...formatTable(header, rows), ...note];
}

/** A column for each figure, or two for a complex one, in SI units. */
export function sweepTable({ frequencies, ...figures }: LineSweep): Table {
  const columns: Record<string, Float64Array> = { frequency: frequencies };
  for (const [name, values] of Object.entries(figures)) {
    if (values instanceof ComplexArray)
      Object.assign(columns, { [`${name}Re`]: values.real(), [`${name}Im`]: values.imag() });
    else columns[name] = values;
  }
  return tableOfColumns(columns);
}

function number(value: number): string {
  return formatNumber(value, DIGITS).replace('Infinity', '∞');
}

function measure(value: number, unit: string): string {
  return Number.isFinite(value) ? quantity(value, unit, DIGITS) : `${number(value)} ${unit}`;
}

function complex({ re, im }: Complex): string {
  return im === 0 ? number(re) : `${number(re)} ${im < 0 ? '-' : '+'} ${number(Math.abs(im))}j`;
}

function ohms(impedance: Complex): string {
  return `${complex(impedance)} Ω`;
}
