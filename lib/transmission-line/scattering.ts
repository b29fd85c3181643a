// S-parameters (Kurokawa, 1965), and the Touchstone 1 format that carries them.
import { copyOf, requireFloat64Array, requireNotEmpty } from '../common/arrays.js';
import { requireOptions, requireString, requireWithinLimit } from '../common/checks.js';
import { outOfRange } from '../common/errors.js';
import { checkOptionNames } from '../common/options.js';
import { Complex, ComplexArray } from '../complex/index.js';
import { requireComplexArray } from '../complex/internal.js';
import { MAX_POINTS } from './limits.js';
import { requireMagnitude, requireNotNegative } from './quantities.js';
import { amplified, type Section } from './section.js';

/** The scattering matrix of a two-port at each frequency. */
export interface SParameters {
  /** In hertz. */
  frequencies: Float64Array;
  /** The resistance of both ports, in ohms. */
  referenceImpedance: number;
  /** The reflection at port 1. */
  s11: ComplexArray;
  /** The transmission from port 1 to port 2. */
  s21: ComplexArray;
  /** The transmission from port 2 to port 1. */
  s12: ComplexArray;
  /** The reflection at port 2. */
  s22: ComplexArray;
}

// The order of a two-port file's columns, which is not that of the matrix's rows.
const COLUMNS = ['s11', 's21', 's12', 's22'] as const;

/** The S-parameters of the section that `sectionAt` gives for each frequency. */
export function scatteringOf(
  frequencies: Float64Array,
  referenceImpedance: number,
  sectionAt: (frequency: number) => Section,
): SParameters {
  const s11 = new ComplexArray(frequencies.length);
  const s21 = new ComplexArray(frequencies.length);
  for (const [index, frequency] of frequencies.entries()) {
    const { a, b, c, nepers } = sectionAt(frequency);
    const [series, shunt] = [b.div(referenceImpedance), c.mul(referenceImpedance)];
    const total = a.mul(2).add(series).add(shunt);
    s11.set(index, series.sub(shunt).div(total));
    s21.set(index, amplified(new Complex(2).div(total), -nepers));
  }
  return { frequencies, referenceImpedance, s11, s21, s12: ComplexArray.from(s21), s22: ComplexArray.from(s11) };
}

/**
 * The text of a Touchstone 1 file, to be saved with the extension `.s2p`. Its numbers read back exactly.
 *
 * The frequencies must rise: in this format, one that does not marks the start of noise data.
 *
 * @example
 * writeFileSync('cable.s2p', toTouchstone(line.sParameters(frequencies, 2.5), { comment: '2.5 m of RG-58' }));
 */
export function toTouchstone(parameters: SParameters, options: { comment?: string } = {}): string {
  checkOptionNames('toTouchstone', options, ['comment']);
  const frequencies = copyOf(requireFloat64Array('frequencies', requireOptions(parameters, 'parameters').frequencies));
  requireNotEmpty('frequencies', frequencies);
  requireWithinLimit('the length of frequencies', frequencies.length, MAX_POINTS);
  const columns = COLUMNS.map(
    (name: (typeof COLUMNS)[number]): Float64Array =>
      requireComplexArray(name, parameters[name], frequencies.length).data,
  );
  const lines = [
    ...commentLines(requireString('comment', requireOptions(options).comment ?? '')),
    `# Hz S RI R ${requireMagnitude('referenceImpedance', parameters.referenceImpedance)}`,
    '! frequency ReS11 ImS11 ReS21 ImS21 ReS12 ImS12 ReS22 ImS22',
  ];
  for (const [index, frequency] of frequencies.entries()) {
    requireNotNegative(`frequencies[${index}]`, frequency);
    if (frequency <= frequencies[index - 1])
      throw outOfRange(`frequencies[${index}]`, 'above the one before it', frequency);
    const parts = columns.flatMap((data: Float64Array): number[] => [data[2 * index], data[2 * index + 1]]);
    const bad = parts.findIndex((part: number): boolean => !Number.isFinite(part));
    if (bad >= 0) throw outOfRange(`${COLUMNS[bad >> 1]}[${index}]`, 'finite', parts[bad]);
    lines.push(`${frequency} ${parts.join(' ')}`);
  }
  return `${lines.join('\n')}\n`;
}

// The format is ASCII. Readers take some comments as data, such as "! Port Impedance", so the mark is doubled.
function commentLines(comment: string): string[] {
  const lines = comment === '' ? [] : comment.split(/\r\n|[\r\n]/);
  return lines.map((line: string): string => `!! ${line.replace(/[^ -~]|!/gu, '?')}`);
}
